package org.graetz.linalg;

/**
 * The structure of a sparse matrix that is a sum of small dense blocks, one for each cell of a
 * mesh. Any structurally symmetric matrix can be written so. The arrays are kept, and must not
 * change afterwards.
 */
public final class Pattern {
  /** In place of an unknown: that row and column of the block are left out of the matrix. */
  public static final int SKIPPED = -1;

  private final int size;
  public final int[] blockStart;
  public final int[] unknowns;
  final int[] valueStart;
  public final int widestBlock;
  public final double[] centreX;
  public final double[] centreY;

  /**
   * Block b couples {@code unknowns[blockStart[b] .. blockStart[b+1])}, which are distinct.
   *
   * @param centreX with {@code centreY}, where each block lies in the plane; only the ordering uses
   *     it
   */
  public Pattern(int size, int[] blockStart, int[] unknowns, double[] centreX, double[] centreY) {
    this.size = size;
    this.blockStart = blockStart;
    this.unknowns = unknowns;
    this.centreX = centreX;
    this.centreY = centreY;
    this.valueStart = new int[blockStart.length];
    int widest = 0;
    for (int block = 0; block + 1 < blockStart.length; block++) {
      int width = blockStart[block + 1] - blockStart[block];
      valueStart[block + 1] = Math.addExact(valueStart[block], width * width);
      widest = Math.max(widest, width);
    }
    widestBlock = widest;
  }

  /** The count of unknowns. */
  public int size() {
    return size;
  }

  public int blockCount() {
    return blockStart.length - 1;
  }

  public int width(int block) {
    return blockStart[block + 1] - blockStart[block];
  }

  public int unknown(int block, int local) {
    return unknowns[blockStart[block] + local];
  }

  /**
   * Where the block starts in {@link BlockMatrix#values}. Its entry (i, j) is i·width + j further
   * on.
   */
  public int valueStart(int block) {
    return valueStart[block];
  }
}
