package org.graetz.linalg;

import java.util.Arrays;

/**
 * A sparse matrix kept as the unassembled sum of its blocks, so that threads fill it without
 * sharing an entry.
 */
public final class BlockMatrix {
  private final Pattern pattern;
  private final double[] values;

  /** The zero matrix. */
  public BlockMatrix(Pattern pattern) {
    this.pattern = pattern;
    this.values = new double[pattern.valueStart(pattern.blockCount())];
  }

  public Pattern pattern() {
    return pattern;
  }

  /** The entries themselves, for assembly to write; see {@link Pattern#valueStart}. */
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

  /** Adds what one block gives to a vector. */
  interface BlockTerm {
    void add(int block, double[] sum);
  }

  /**
   * Sums over the blocks in two halves, at once if there are threads for it, and always in the same
   * order.
   */
  void sumOverBlocks(double[] sum, double[] spare, Workers workers, BlockTerm term) {
    int half = pattern.blockCount() / 2;
    workers.both(
        () -> sumRange(0, half, sum, term),
        () -> sumRange(half, pattern.blockCount(), spare, term));
    add(sum, spare, workers);
  }

  private static void sumRange(int from, int to, double[] sum, BlockTerm term) {
    Arrays.fill(sum, 0);
    for (int block = from; block < to; block++) {
      term.add(block, sum);
    }
  }

  private static void add(double[] target, double[] other, Workers workers) {
    workers.split(
        target.length,
        Workers.VECTOR_GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            target[i] += other[i];
          }
        });
  }

  /** Writes b − Ax, and spoils {@code spare}. */
  void residual(double[] b, double[] x, double[] residual, double[] spare, Workers workers) {
    sumOverBlocks(residual, spare, workers, (block, sum) -> subtractBlock(block, x, sum));
    add(residual, b, workers);
  }

  private void subtractBlock(int block, double[] x, double[] residual) {
    int[] unknowns = pattern.unknowns;
    int first = pattern.blockStart[block];
    int width = pattern.width(block);
    for (int i = 0; i < width; i++) {
      if (unknowns[first + i] == Pattern.SKIPPED) {
        continue;
      }
      int row = pattern.valueStart(block) + i * width;
      double sum = 0;
      for (int j = 0; j < width; j++) {
        if (unknowns[first + j] != Pattern.SKIPPED) {
          sum += values[row + j] * x[unknowns[first + j]];
        }
      }
      residual[unknowns[first + i]] -= sum;
    }
  }
}
