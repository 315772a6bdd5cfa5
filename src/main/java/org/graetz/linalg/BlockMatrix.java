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
}
