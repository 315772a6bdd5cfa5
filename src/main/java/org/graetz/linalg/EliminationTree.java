package org.graetz.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The symbolic analysis: the fronts of a pattern under nested dissection, and the blocks that each
 * takes in.
 */
final class EliminationTree {
  final Pattern pattern;
  final int[] position;

  /**
   * The blocks, sorted by their earliest unknown; those of position p start at {@code
   * blocksFrom[p]}.
   */
  final int[] blocks;

  final int[] blocksFrom;
  final Supernode root;

  private final Queue<int[]> idleScratch = new ConcurrentLinkedQueue<>();

  EliminationTree(Pattern pattern, Workers workers) {
    this.pattern = pattern;
    Dissection dissection = new Dissection(pattern, workers);
    position = dissection.position;
    int[] earliest = new int[pattern.blockCount()];
    // Blocks without an unknown gather behind the last position.
    blocksFrom = new int[pattern.size() + 3];
    for (int block = 0; block < earliest.length; block++) {
      earliest[block] = earliest(block);
      blocksFrom[earliest[block] + 2]++;
    }
    for (int p = 2; p < blocksFrom.length; p++) {
      blocksFrom[p] += blocksFrom[p - 1];
    }
    blocks = new int[earliest.length];
    for (int block = 0; block < earliest.length; block++) {
      blocks[blocksFrom[earliest[block] + 1]++] = block;
    }
    root = analyseInParallel(dissection.root, workers);
    idleScratch.clear();
  }

  private int earliest(int block) {
    int earliest = pattern.size();
    for (int entry = pattern.blockStart[block]; entry < pattern.blockStart[block + 1]; entry++) {
      if (pattern.unknowns[entry] != Pattern.SKIPPED) {
        earliest = Math.min(earliest, position[pattern.unknowns[entry]]);
      }
    }
    return earliest;
  }

  private Supernode analyseInParallel(Dissection.Node node, Workers workers) {
    Dissection.Node left = node.left;
    Dissection.Node right = node.right;
    Supernode[] halves = new Supernode[2];
    boolean large = node.end - node.start > 20_000;
    if (large && left != null && right != null) {
      workers.both(
          () -> halves[0] = analyseInParallel(left, workers),
          () -> halves[1] = analyseInParallel(right, workers));
    }
    int[] idle = idleScratch.poll();
    int[] scratch = idle != null ? idle : new int[2 * pattern.size()];
    Supernode front =
        halves[0] == null
            ? analyse(node, scratch)
            : front(node, List.of(halves[0], halves[1]), scratch);
    idleScratch.add(scratch);
    return front;
  }

  private Supernode analyse(Dissection.Node node, int[] scratch) {
    return front(
        node,
        node.left == null || node.right == null
            ? List.of()
            : List.of(analyse(node.left, scratch), analyse(node.right, scratch)),
        scratch);
  }

  /** The first half of the scratch marks the positions seen, and the second lists them. */
  private Supernode front(Dissection.Node node, List<Supernode> children, int[] scratch) {
    int size = pattern.size();
    int next = size;
    for (int i = 0; i < children.size(); i++) {
      for (int p : children.get(i).border) {
        next = note(p, node.end, scratch, next);
      }
    }
    for (int i = blocksFrom[node.first]; i < blocksFrom[node.end]; i++) {
      for (int entry = pattern.blockStart[blocks[i]];
          entry < pattern.blockStart[blocks[i] + 1];
          entry++) {
        int unknown = pattern.unknowns[entry];
        if (unknown != Pattern.SKIPPED) {
          next = note(position[unknown], node.end, scratch, next);
        }
      }
    }
    int[] border = Arrays.copyOfRange(scratch, size, next);
    for (int p : border) {
      scratch[p] = 0;
    }
    return new Supernode(node.first, node.end, border, children);
  }

  private static int note(int p, int end, int[] scratch, int next) {
    if (p < end || scratch[p] != 0) {
      return next;
    }
    scratch[p] = 1;
    scratch[next] = p;
    return next + 1;
  }
}
