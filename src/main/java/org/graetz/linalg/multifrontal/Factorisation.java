package org.graetz.linalg.multifrontal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.SpareArrays;
import org.graetz.linalg.Substitution;
import org.graetz.linalg.Workers;

/**
 * The numeric phase of the multifrontal method: it takes one matrix through its fronts, leaves
 * first.
 */
final class Factorisation {
  /** Small fronts share arrays of this length, which one factorisation can leave to the next. */
  private static final int SLAB = 250_000;

  private final EliminationTree tree;
  private final BlockMatrix matrix;
  private final double[] scale;
  private final DenseKernels kernels;
  private final Workers workers;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();
  private final Queue<double[]> storage = new ConcurrentLinkedQueue<>();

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
    Factorisation work = new Factorisation(tree, matrix, scale, kernels, workers);
    Finished top = work.factoriseInParallel(tree.root);
    work.idle.forEach(Workspace::release);
    Front root = top.front();
    FrontFactors factors = top.factors();
    if (root.pivots < root.summed) {
      throw new LinearSolveException(
          "The matrix is singular: "
              + (root.summed - root.pivots)
              + " of its columns have no pivot.");
    }
    return new Substitution(
        tree.position,
        factors.smallestPivot,
        (b, x) -> factors.solve(b, x, workers),
        List.copyOf(work.storage));
  }

  /** A subtree's factors, and its top front with the Schur complement still in it. */
  private record Finished(FrontFactors factors, Front front) {}

  private Finished factoriseInParallel(Supernode node) {
    if (!node.isLarge()) {
      return inWorkspace(
          workspace -> workspace.factorise(node, SpareArrays.take(cornerEntries(node)), 0));
    }
    Workers.Pair<Finished, Finished> halves =
        workers.pair(
            () -> factoriseInParallel(node.children.get(0)),
            () -> factoriseInParallel(node.children.get(1)));
    Finished joined =
        inWorkspace(
            workspace ->
                workspace.finish(
                    node,
                    SpareArrays.take(cornerEntries(node)),
                    halves.first(),
                    halves.second(),
                    workers));
    SpareArrays.give(halves.first().front().corner.values);
    SpareArrays.give(halves.second().front().corner.values);
    return joined;
  }

  private Finished inWorkspace(Function<Workspace, Finished> work) {
    Workspace found = idle.poll();
    Workspace workspace = found != null ? found : new Workspace();
    Finished finished = work.apply(workspace);
    idle.add(workspace);
    return finished;
  }

  private double[] stored(double[] array) {
    storage.add(array);
    return array;
  }

  private static int cornerEntries(Supernode node) {
    return Math.multiplyExact(node.border.length, node.border.length);
  }

  /** What one thread needs for one subtree. */
  private final class Workspace {
    private static final Front[] NO_FRONTS = {};
    private static final FrontFactors[] NO_FACTORS = {};

    private final FrontAssembler assembler = new FrontAssembler(tree, matrix, scale);

    /** Two corners for each depth: a child's stays where it is until its parent has taken it in. */
    private final List<double[][]> cornersByDepth = new ArrayList<>();

    /** The array in which the next small front's factors go, from {@link #used} on. */
    private double[] slab = {};

    private int used;

    void release() {
      cornersByDepth.stream().flatMap(Arrays::stream).forEach(SpareArrays::give);
    }

    Finished factorise(Supernode node, double[] corner, int depth) {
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
        SpareArrays.give(corners[index]);
        corners[index] = SpareArrays.take(entries + entries / 2);
      }
      return factorise(node, corners[index], depth + 1);
    }

    Finished finish(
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
      boolean shares = entries <= SLAB / 8;
      if (shares && entries > slab.length - used) {
        slab =
            stored(
                SpareArrays.take(
                    (int) Math.max(entries, Math.min(SLAB, tree.root.subtreeEntries))));
        used = 0;
      }
      double[] factors = shares ? slab : stored(SpareArrays.zeros(entries));
      int start = shares ? used : 0;
      if (shares) {
        used += entries;
        Arrays.fill(slab, start, used, 0);
      }
      Arrays.fill(corner, 0, cornerEntries(node), 0);
      Front front = new Front(summed, node.border.length, factors, start, corner, kernels, helpers);
      assembler.assemble(node, front, children);
      front.eliminate();
      return new Finished(new FrontFactors(node, childFactors, front), front);
    }
  }
}
