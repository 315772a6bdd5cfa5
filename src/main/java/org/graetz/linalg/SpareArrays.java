package org.graetz.linalg;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Large arrays that one factorisation has done with, for the next to fill. Fresh memory takes
 * several times as long to touch, and a run of solves would otherwise grow by the sum of them all.
 * They are held weakly, so the collector takes them whenever it needs room.
 */
public final class SpareArrays {
  /** A shorter array is cheaper to make than to find. */
  private static final int SHORTEST = 4096;

  private static final List<WeakReference<double[]>> SPARE = new ArrayList<>();

  private SpareArrays() {}

  /** An array of at least this length and at most twice that, with any contents. */
  public static double[] take(int length) {
    return find(length).orElseGet(() -> new double[length]);
  }

  /** The same, with zeros up to that length. */
  public static double[] zeros(int length) {
    Optional<double[]> spare = find(length);
    spare.ifPresent(array -> Arrays.fill(array, 0, length, 0));
    return spare.orElseGet(() -> new double[length]);
  }

  /** Nothing may read or write the array afterwards. */
  public static synchronized void give(double[] array) {
    if (array.length >= SHORTEST) {
      SPARE.add(new WeakReference<>(array));
    }
  }

  /** The last one that fits, as it may still be in the processor's cache. */
  private static synchronized Optional<double[]> find(int length) {
    for (int i = SPARE.size() - 1; length >= SHORTEST && i >= 0; i--) {
      double[] array = SPARE.get(i).get();
      if (array == null) {
        SPARE.remove(i);
      } else if (array.length >= length && array.length / 2 <= length) {
        SPARE.remove(i);
        return Optional.of(array);
      }
    }
    return Optional.empty();
  }
}
