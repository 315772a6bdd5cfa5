package org.graetz.linalg.multifrontal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Substitution;
import org.graetz.linalg.Workers;

/**
 * The numeric phase of the multifrontal method: it takes one matrix through its fronts, leaves
 * first.
 */
final class Factorisation {
  private final EliminationTree tree;
  private final BlockMatrix matrix;
  private final double[] scale;
  private final DenseKernels kernels;
  private final Workers workers;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();
  private final List<double[]> idleCorners = new ArrayList<>();

  private Factorisation(
      EliminationTree tree,
      BlockMatrix matrix,
      double[] scale,
      DenseKernels kernels,
      Workers workers) {
    this.tree = tree;
    this.matrix = matrix;
    this.scale = scale;
    this.kernels = kernels;
    this.workers = workers;
  }

  /** Factorises the matrix with row and column i both multiplied by {@code scale[i]}. */
  static Substitution of(
      EliminationTree tree,
      BlockMatrix matrix,
      double[] scale,
      DenseKernels kernels,
      Workers workers) {
    Finished top =
        new Factorisation(tree, matrix, scale, kernels, workers).factoriseInParallel(tree.root);
    Front root = top.front();
    FrontFactors factors = top.factors();
    if (root.pivots < root.summed) {
      throw new LinearSolveException(
          "The matrix is singular: "
              + (root.summed - root.pivots)
              + " of its columns have no pivot.");
    }
    return new Substitution(
        tree.position, factors.smallestPivot, (b, x) -> factors.solve(b, x, workers));
  }

  /** A subtree's factors, and its top front with the Schur complement still in it. */
  private record Finished(FrontFactors factors, Front front) {}

  private Finished factoriseInParallel(Supernode node) {
    if (!node.isLarge()) {
      return inWorkspace(workspace -> workspace.subtree(node, borrowCorner(node)));
    }
    Workers.Pair<Finished, Finished> halves =
        workers.pair(
            () -> factoriseInParallel(node.children.get(0)),
            () -> factoriseInParallel(node.children.get(1)));
    Finished joined =
        inWorkspace(
            workspace -> workspace.join(node, borrowCorner(node), halves.first(), halves.second()));
    synchronized (idleCorners) {
      idleCorners.add(halves.first().front().corner.values);
      idleCorners.add(halves.second().front().corner.values);
    }
    return joined;
  }

  private Finished inWorkspace(Function<Workspace, Finished> work) {
    Workspace found = idle.poll();
    Workspace workspace = found != null ? found : new Workspace();
    Finished finished = work.apply(workspace);
    idle.add(workspace);
    return finished;
  }

  private static int cornerEntries(Supernode node) {
    return Math.multiplyExact(node.border.length, node.border.length);
  }

  /** The smallest idle array that is large enough, since fresh memory is slow to touch. */
  private double[] borrowCorner(Supernode node) {
    int entries = cornerEntries(node);
    synchronized (idleCorners) {
      int best = -1;
      for (int i = 0; i < idleCorners.size(); i++) {
        int length = idleCorners.get(i).length;
        if (length >= entries && (best < 0 || length < idleCorners.get(best).length)) {
          best = i;
        }
      }
      if (best >= 0) {
        return idleCorners.remove(best);
      }
    }
    return new double[entries];
  }

  /** What one thread needs for one subtree. */
  private final class Workspace {
    private static final Front[] NO_FRONTS = {};
    private static final FrontFactors[] NO_FACTORS = {};

    private final FrontAssembler assembler = new FrontAssembler(tree, matrix, scale);

    /** Two corners for each depth: a child's stays where it is until its parent has taken it in. */
    private final List<double[][]> cornersByDepth = new ArrayList<>();

    /**
     * A subtree's factors share one array, which is too large for the garbage collector to copy.
     */
    private double[] storage = {};

    private int used;

    Finished subtree(Supernode node, double[] corner) {
      storage = new double[Math.toIntExact(node.subtreeEntries)];
      used = 0;
      return factorise(node, corner, 0);
    }

    Finished join(Supernode node, double[] corner, Finished one, Finished other) {
      storage = new double[0];
      used = 0;
      return finish(node, corner, one, other, workers);
    }

    private Finished factorise(Supernode node, double[] corner, int depth) {
      if (node.children.isEmpty()) {
        return finish(node, corner, NO_FRONTS, NO_FACTORS, Workers.ONE);
      }
      if (cornersByDepth.size() == depth) {
        cornersByDepth.add(new double[2][0]);
      }
      return finish(node, corner, child(node, 0, depth), child(node, 1, depth), Workers.ONE);
    }

    private Finished child(Supernode parent, int index, int depth) {
      Supernode node = parent.children.get(index);
      double[][] corners = cornersByDepth.get(depth);
      int entries = cornerEntries(node);
      if (corners[index].length < entries) {
        // With room to spare, so that the next front, a little larger, fits too.
        corners[index] = new double[entries + entries / 2];
      }
      return factorise(node, corners[index], depth + 1);
    }

    private Finished finish(
        Supernode node, double[] corner, Finished one, Finished other, Workers helpers) {
      return finish(
          node,
          corner,
          new Front[] {one.front(), other.front()},
          new FrontFactors[] {one.factors(), other.factors()},
          helpers);
    }

    private Finished finish(
        Supernode node,
        double[] corner,
        Front[] children,
        FrontFactors[] childFactors,
        Workers helpers) {
      int summed = node.end - node.first;
      for (Front child : children) {
        summed += child.summed - child.pivots;
      }
      int entries = Math.toIntExact(Front.entries(summed, node.border.length));
      if (entries > storage.length - used) {
        // A front above the subtrees has an array to itself. Within one, delayed pivots have
        // outgrown the analysis.
        storage = new double[Math.max(entries, storage.length / 8)];
        used = 0;
      }
      Arrays.fill(corner, 0, cornerEntries(node), 0);
      Front front = new Front(summed, node.border.length, storage, used, corner, kernels, helpers);
      used += entries;
      assembler.assemble(node, front, children);
      front.eliminate();
      return new Finished(new FrontFactors(node, childFactors, front), front);
    }
  }
}
