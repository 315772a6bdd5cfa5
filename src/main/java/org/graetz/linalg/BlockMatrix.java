package org.graetz.linalg;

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
  double[] sumOverBlocks(int length, Workers workers, BlockTerm term) {
    double[][] sums = new double[2][];
    int half = (pattern.blockCount() + 1) / 2;
    workers.split(
        2,
        1,
        (part, next) -> {
          double[] sum = new double[length];
          for (int block = part * half;
              block < Math.min(pattern.blockCount(), next * half);
              block++) {
            term.add(block, sum);
          }
          sums[part] = sum;
        });
    add(sums[0], sums[1]);
    return sums[0];
  }

  private static void add(double[] target, double[] other) {
    for (int i = 0; i < target.length; i++) {
      target[i] += other[i];
    }
  }

  /** b − Ax. */
  double[] residual(double[] b, double[] x, Workers workers) {
    double[] residual =
        sumOverBlocks(b.length, workers, (block, sum) -> subtractBlock(block, x, sum));
    add(residual, b);
    return residual;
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
