package org.graetz.model.basic;

/** Picks a few of many items, the same ones each time. */
public final class Sampling {
  /** Its multiples keep time with no structured mesh, as a fixed stride may. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private Sampling() {}

  /** The index of the nth pick among so many items. */
  public static int index(int nth, int count) {
    double share = (nth * GOLDEN) % 1;
    return (int) (share * count);
  }
}
