package org.graetz.linalg.multifrontal;

import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Pattern;

/** Sums a front from the matrix's blocks and from what its children leave. It serves one thread. */
final class FrontAssembler {
  private final EliminationTree tree;
  private final double[] blockValues;
  private final double[] scale;

  /** For each position, its row in the front in hand. */
  private final int[] local;

  /** For each row of the child or block in hand, its row in the front. */
  private int[] map = new int[0];

  /** The same, as the start of a column in one part of the front. */
  private int[] columnStart = new int[0];

  private int[] kept = new int[0];
  private double[] blockScale = new double[0];

  /** Row and column i of the matrix are both multiplied by {@code scale[i]}. */
  FrontAssembler(EliminationTree tree, BlockMatrix matrix, double[] scale) {
    this.tree = tree;
    this.blockValues = matrix.values();
    this.scale = scale;
    local = new int[tree.position.length];
  }

  /** The front's rows are the node's own, then those that its children delayed, then its border. */
  void assemble(Supernode node, Front front, Front[] children) {
    int own = node.end - node.first;
    for (int i = 0; i < own; i++) {
      local[node.first + i] = i;
      front.rows[i] = node.first + i;
      front.columns[i] = node.first + i;
    }
    for (int i = 0; i < node.border.length; i++) {
      local[node.border[i]] = front.summed + i;
    }
    if (map.length < front.size + tree.pattern.widestBlock) {
      map = new int[2 * front.size + tree.pattern.widestBlock];
      columnStart = new int[map.length];
      kept = new int[map.length];
      blockScale = new double[map.length];
    }
    int place = own;
    for (int i = 0; i < children.length; i++) {
      Front child = children[i];
      int[] border = node.children.get(i).border;
      if (child.pivots < child.summed) {
        addDelayed(front, child, border, place);
        place += child.summed - child.pivots;
      }
      addCorner(front, child.corner, border);
    }
    for (int i = tree.blocksFrom[node.first]; i < tree.blocksFrom[node.end]; i++) {
      addBlock(front, tree.blocks[i]);
    }
  }

  /** The child's delayed rows and columns take those of the front from {@code place} on. */
  private void addDelayed(Front front, Front child, int[] border, int place) {
    int delayed = child.summed - child.pivots;
    System.arraycopy(child.rows, child.pivots, front.rows, place, delayed);
    System.arraycopy(child.columns, child.pivots, front.columns, place, delayed);
    double[] source = child.left.values;
    double[] f = front.left.values;
    for (int j = 0; j < delayed; j++) {
      int from = child.pivots + j;
      System.arraycopy(
          source,
          child.left.index(child.pivots, from),
          f,
          front.left.index(place, place + j),
          delayed);
      for (int i = 0; i < border.length; i++) {
        int to = local[border[i]];
        f[front.left.index(to, place + j)] = source[child.left.index(child.summed + i, from)];
        int inRow =
            to < front.summed
                ? front.left.index(place + j, to)
                : front.top.index(to - front.summed, place + j);
        f[inRow] = source[child.top.index(i, from)];
      }
    }
  }

  /** A border is sorted, so the rows that the front will eliminate come first in it. */
  private void addCorner(Front front, Dense corner, int[] border) {
    int count = border.length;
    int summed = front.summed;
    int inner = 0;
    for (int i = 0; i < count; i++) {
      int row = local[border[i]];
      map[i] = row;
      if (row < summed) {
        columnStart[inner++] = front.left.index(0, row);
      } else {
        columnStart[i] = (row - summed) * front.border - summed;
      }
    }
    scatter(corner, 0, count, 0, inner, front.left.values);
    scatter(corner, inner, count, inner, count, front.corner.values);
    for (int i = 0; i < count; i++) {
      columnStart[i] = map[i] - summed;
      map[i] = i < inner ? front.top.index(0, map[i]) : 0;
    }
    scatter(corner, 0, inner, inner, count, front.top.values);
  }

  private void scatter(
      Dense source, int fromRow, int toRow, int fromColumn, int toColumn, double[] target) {
    double[] values = source.values;
    int[] rows = map;
    int j = fromColumn;
    for (; j + 1 < toColumn; j += 2) {
      int from = j * source.columnStep;
      int next = from + source.columnStep;
      int to = columnStart[j];
      int nextTo = columnStart[j + 1];
      for (int i = fromRow; i < toRow; i++) {
        int row = rows[i];
        target[to + row] += values[from + i];
        target[nextTo + row] += values[next + i];
      }
    }
    if (j < toColumn) {
      int from = j * source.columnStep;
      int to = columnStart[j];
      for (int i = fromRow; i < toRow; i++) {
        target[to + rows[i]] += values[from + i];
      }
    }
  }

  /** The block's unknowns are listed with those that the front will eliminate first. */
  private void addBlock(Front front, int block) {
    Pattern pattern = tree.pattern;
    int width = pattern.width(block);
    int summed = front.summed;
    int inner = 0;
    int outer = width;
    for (int i = 0; i < width; i++) {
      int unknown = pattern.unknown(block, i);
      if (unknown != Pattern.SKIPPED) {
        int row = local[tree.position[unknown]];
        int place = row < summed ? inner++ : --outer;
        kept[place] = i;
        map[place] = row;
        blockScale[place] = scale[unknown];
      }
    }

    for (int j = 0; j < width; j++) {
      columnStart[j] =
          j < inner ? front.left.index(0, map[j]) : front.corner.index(-summed, map[j] - summed);
    }
    int start = pattern.valueStart(block);
    for (int i = 0; i < inner; i++) {
      addRow(start + kept[i] * width, i, 0, inner, columnStart, front.left.values, map[i]);
      addRow(
          start + kept[i] * width,
          i,
          outer,
          width,
          map,
          front.top.values,
          front.top.index(-summed, map[i]));
    }
    for (int i = width - 1; i >= outer; i--) {
      addRow(start + kept[i] * width, i, 0, inner, columnStart, front.left.values, map[i]);
      addRow(start + kept[i] * width, i, outer, width, columnStart, front.corner.values, map[i]);
    }
  }

  /** Adds a part of one row of the block, with the entry of column j at offset + places[j]. */
  private void addRow(
      int start, int row, int from, int to, int[] places, double[] target, int offset) {
    double rowScale = blockScale[row];
    for (int j = from; j < to; j++) {
      target[offset + places[j]] += blockScale[j] * rowScale * blockValues[start + kept[j]];
    }
  }
}
