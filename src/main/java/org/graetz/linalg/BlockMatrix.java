package org.graetz.linalg;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A sparse matrix kept as the unassembled sum of its blocks, so that threads fill it without
 * sharing an entry.
 */
public final class BlockMatrix {
  private final Pattern pattern;
  private double[] values;

  /** The zero matrix. */
  public BlockMatrix(Pattern pattern) {
    this(pattern, new double[pattern.valueStart(pattern.blockCount())]);
  }

  private BlockMatrix(Pattern pattern, double[] values) {
    this.pattern = pattern;
    this.values = values;
  }

  /** The zero matrix in one of the {@link SpareArrays}, which may be longer than it needs. */
  public static BlockMatrix borrowing(Pattern pattern) {
    return new BlockMatrix(pattern, SpareArrays.zeros(pattern.valueStart(pattern.blockCount())));
  }

  /** Leaves its array to the next matrix. Any later use of this one fails. */
  public void release() {
    SpareArrays.give(values);
    values = new double[0];
  }

  public Pattern pattern() {
    return pattern;
  }

  /**
   * The entries themselves, for assembly to write; see {@link Pattern#valueStart}. Skipped ones too
   * must be finite.
   */
  public double[] values() {
    return values;
  }

  /** Takes one entry of one block. */
  public interface EntryConsumer {
    void accept(int row, int column, double value);
  }

  /** Visits every entry of every block. The matrix is their sum. */
  public void forEachEntry(EntryConsumer consumer) {
    for (int block = 0; block < pattern.blockCount(); block++) {
      int width = pattern.width(block);
      for (int entry = 0; entry < width * width; entry++) {
        int row = pattern.unknown(block, entry / width);
        int column = pattern.unknown(block, entry % width);
        if (row != Pattern.SKIPPED && column != Pattern.SKIPPED) {
          consumer.accept(row, column, values[pattern.valueStart(block) + entry]);
        }
      }
    }
  }

  /** Writes b − Ax, and spoils {@code spare}. */
  void residual(double[] b, double[] x, double[] residual, double[] spare, Workers workers) {
    multiplyInHalves(x, false, residual, spare, workers);
    workers.split(
        b.length,
        Workers.VECTOR_GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            residual[i] = b[i] - (residual[i] + spare[i]);
          }
        });
  }

  /** Writes the product with x of the blocks' magnitudes, and spoils {@code spare}. */
  void magnitudesTimes(double[] x, double[] product, double[] spare, Workers workers) {
    multiplyInHalves(x, true, product, spare, workers);
    for (int i = 0; i < product.length; i++) {
      product[i] += spare[i];
    }
  }

  /** Always in two halves, so that the order of the sums does not depend on the threads. */
  private void multiplyInHalves(
      double[] x, boolean magnitudes, double[] first, double[] second, Workers workers) {
    int half = pattern.blockCount() / 2;
    workers.both(
        () -> multiply(0, half, x, magnitudes, first),
        () -> multiply(half, pattern.blockCount(), x, magnitudes, second));
  }

  private void multiply(int from, int to, double[] x, boolean magnitudes, double[] product) {
    Arrays.fill(product, 0);
    double[] local = new double[pattern.widestBlock];
    for (int block = from; block < to; block++) {
      multiplyBlock(block, x, magnitudes, local, product);
    }
  }

  private void multiplyBlock(
      int block, double[] x, boolean magnitudes, double[] local, double[] product) {
    int[] unknowns = pattern.unknowns;
    int first = pattern.blockStart[block];
    int width = pattern.width(block);
    for (int j = 0; j < width; j++) {
      int unknown = unknowns[first + j];
      local[j] = unknown == Pattern.SKIPPED ? 0 : x[unknown];
    }
    double[] entries = values;
    for (int i = 0, row = pattern.valueStart(block); i < width; i++, row += width) {
      // Three sums do not wait for each other.
      double sum = 0;
      double second = 0;
      double third = 0;
      int j = 0;
      for (; j + 2 < width; j += 3) {
        sum += (magnitudes ? Math.abs(entries[row + j]) : entries[row + j]) * local[j];
        second +=
            (magnitudes ? Math.abs(entries[row + j + 1]) : entries[row + j + 1]) * local[j + 1];
        third +=
            (magnitudes ? Math.abs(entries[row + j + 2]) : entries[row + j + 2]) * local[j + 2];
      }
      for (; j < width; j++) {
        sum += (magnitudes ? Math.abs(entries[row + j]) : entries[row + j]) * local[j];
      }
      int unknown = unknowns[first + i];
      if (unknown != Pattern.SKIPPED) {
        product[unknown] += sum + second + third;
      }
    }
  }

  /** Writes the sum of the blocks' magnitudes at each place of the diagonal. */
  void diagonalMagnitudes(double[] diagonal) {
    Arrays.fill(diagonal, 0);
    int[] unknowns = pattern.unknowns;
    for (int block = 0; block < pattern.blockCount(); block++) {
      int first = pattern.blockStart[block];
      int width = pattern.width(block);
      for (int i = 0, at = pattern.valueStart(block); i < width; i++, at += width + 1) {
        if (unknowns[first + i] != Pattern.SKIPPED) {
          diagonal[unknowns[first + i]] += Math.abs(values[at]);
        }
      }
    }
  }

  /** This + factor · other, which has the same pattern. */
  public BlockMatrix plus(double factor, BlockMatrix other) {
    BlockMatrix sum = new BlockMatrix(pattern);
    for (int i = 0; i < sum.values.length; i++) {
      sum.values[i] = values[i] + factor * other.values[i];
    }
    return sum;
  }

  public double[] times(double[] x) {
    double[] product = new double[x.length];
    multiply(0, pattern.blockCount(), x, false, product);
    return product;
  }

  /** The same matrix without its blocks of zeros, for quicker products. */
  public BlockMatrix withoutZeros() {
    int[] kept = IntStream.range(0, pattern.blockCount()).filter(block -> !isZero(block)).toArray();
    if (kept.length == pattern.blockCount()) {
      return this;
    }
    int[] starts = new int[kept.length + 1];
    Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + pattern.width(kept[i - 1]));
    int[] unknowns =
        Arrays.stream(kept)
            .flatMap(
                block ->
                    Arrays.stream(
                        pattern.unknowns, pattern.blockStart[block], pattern.blockStart[block + 1]))
            .toArray();
    BlockMatrix compact =
        new BlockMatrix(
            new Pattern(
                pattern.size(),
                starts,
                unknowns,
                new double[kept.length],
                new double[kept.length]));
    for (int i = 0; i < kept.length; i++) {
      int width = pattern.width(kept[i]);
      System.arraycopy(
          values,
          pattern.valueStart(kept[i]),
          compact.values,
          compact.pattern.valueStart(i),
          width * width);
    }
    return compact;
  }

  private boolean isZero(int block) {
    for (int at = pattern.valueStart(block); at < pattern.valueStart(block + 1); at++) {
      if (values[at] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Cuts these unknowns off from all others, so that a zero load leaves each of them at zero. */
  public void isolate(BitSet unknowns) {
    for (int block = 0; block < pattern.blockCount(); block++) {
      int width = pattern.width(block);
      int start = pattern.valueStart(block);
      for (int i = 0; i < width; i++) {
        boolean isCut = unknowns.get(pattern.unknown(block, i));
        for (int j = 0; isCut && j < width; j++) {
          values[start + i * width + j] = i == j ? 1 : 0;
          values[start + j * width + i] = i == j ? 1 : 0;
        }
      }
    }
  }
}
