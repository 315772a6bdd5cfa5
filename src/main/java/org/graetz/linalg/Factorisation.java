package org.graetz.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The numeric phase of the multifrontal method: it assembles and eliminates the fronts of one
 * matrix, leaves first.
 */
final class Factorisation {
  /** Factors are kept in arrays so large that the garbage collector never copies them. */
  private static final int SLAB = 1 << 22;

  private final EliminationTree tree;
  private final AtomicLong unallocated;
  private final double[] blockValues;
  private final double[] scale;
  private final DenseKernels kernels;
  private final Workers workers;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();
  private final List<Front> idleFronts = new ArrayList<>();
  private final AtomicInteger widestFront = new AtomicInteger();

  private Factorisation(
      EliminationTree tree,
      BlockMatrix matrix,
      double[] scale,
      DenseKernels kernels,
      Workers workers) {
    this.tree = tree;
    this.unallocated = new AtomicLong(tree.root.subtreeEntries);
    this.blockValues = matrix.values();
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
    Factorisation job = new Factorisation(tree, matrix, scale, kernels, workers);
    Finished top = job.factoriseInParallel(tree.root);
    Front root = top.front();
    FrontFactors factors = top.factors();
    if (root.pivots < root.summed) {
      throw new LinearSolveException(
          "The matrix is singular: "
              + (root.summed - root.pivots)
              + " of its columns have no pivot.");
    }
    int widest = job.widestFront.get();
    return new Substitution(
        tree.position,
        factors.smallestPivot,
        (b, x) -> {
          double[] work = new double[widest];
          factors.forwardInParallel(b, widest, workers);
          factors.backward(b, x, work, workers);
        });
  }

  /** A subtree's factors, and its top front with the Schur complement still in it. */
  private record Finished(FrontFactors factors, Front front) {}

  private Finished factoriseInParallel(Supernode node) {
    Finished[] halves = new Finished[node.isLarge() ? 2 : 0];
    if (node.isLarge()) {
      workers.both(
          () -> halves[0] = factoriseInParallel(node.children.get(0)),
          () -> halves[1] = factoriseInParallel(node.children.get(1)));
    }
    Workspace workspace = borrow();
    long size = node.end - node.first + (long) node.border.length;
    Front front = borrowFront(size * size);
    FrontFactors factors =
        node.isLarge()
            ? workspace.finish(
                node,
                front,
                new Front[] {halves[0].front(), halves[1].front()},
                new FrontFactors[] {halves[0].factors(), halves[1].factors()},
                workers)
            : workspace.factorise(node, front, 0);
    idle.add(workspace);
    synchronized (idleFronts) {
      for (Finished half : halves) {
        idleFronts.add(half.front());
      }
    }
    return new Finished(factors, front);
  }

  /** The smallest idle front that is large enough, since fresh memory is slow to touch. */
  private Front borrowFront(long entries) {
    synchronized (idleFronts) {
      Front best = null;
      for (Front front : idleFronts) {
        if (front.values.length >= entries
            && (best == null || front.values.length < best.values.length)) {
          best = front;
        }
      }
      if (best == null) {
        return new Front();
      }
      idleFronts.remove(best);
      return best;
    }
  }

  /**
   * Storage for at least so many entries of the factors. Near the end, fronts that are no longer
   * needed serve.
   */
  private double[] nextSlab(int entries) {
    long left = unallocated.get();
    boolean nearTheEnd = 8 * left < tree.root.subtreeEntries;
    double[] idleValues = nearTheEnd ? borrowFront(entries).values : new double[0];
    double[] slab =
        idleValues.length >= entries
            ? idleValues
            : new double
                [(int)
                    Math.max(
                        entries, Math.max(1 << 14, Math.min(SLAB, left / (4L * workers.count()))))];
    unallocated.addAndGet(-slab.length);
    return slab;
  }

  private Workspace borrow() {
    Workspace found = idle.poll();
    return found != null ? found : new Workspace();
  }

  /** What one thread needs for one subtree. */
  private final class Workspace {
    private static final FrontFactors[] NO_CHILDREN = {};

    /** For each position, its row in the front in hand. */
    private final int[] local = new int[tree.position.length];

    /**
     * Two fronts for each depth: a child's stays where it is until its parent has taken the Schur
     * complement.
     */
    private final List<Front[]> frontsByDepth = new ArrayList<>();

    private int[] map = new int[0];
    private double[] blockScale = new double[0];
    private double[] storage = new double[0];
    private int used;

    FrontFactors factorise(Supernode node, Front front, int depth) {
      if (frontsByDepth.size() == depth) {
        frontsByDepth.add(new Front[] {new Front(), new Front()});
      }
      Front[] fronts = frontsByDepth.get(depth);
      FrontFactors[] children = node.children.isEmpty() ? NO_CHILDREN : new FrontFactors[2];
      for (int i = 0; i < children.length; i++) {
        children[i] = factorise(node.children.get(i), fronts[i], depth + 1);
      }
      return finish(node, front, fronts, children, Workers.ONE);
    }

    FrontFactors finish(
        Supernode node,
        Front front,
        Front[] childFronts,
        FrontFactors[] children,
        Workers helpers) {
      int own = node.end - node.first;
      int summed = own;
      for (int i = 0; i < children.length; i++) {
        summed += childFronts[i].summed - childFronts[i].pivots;
      }
      front.reset(summed, node.border.length);
      number(node, front);
      int delayed = own;
      for (int i = 0; i < children.length; i++) {
        delayed = addChild(front, childFronts[i], node.children.get(i).border, delayed);
      }
      for (int i = tree.blocksFrom[node.first]; i < tree.blocksFrom[node.end]; i++) {
        addBlock(front, tree.blocks[i]);
      }
      front.eliminate(kernels, helpers);
      int entries = FrontFactors.entries(front);
      if (used + entries > storage.length) {
        storage = nextSlab(entries);
        used = 0;
      }
      used += entries;
      return new FrontFactors(node, children, front, storage, used - entries);
    }

    private void number(Supernode node, Front front) {
      for (int p = node.first; p < node.end; p++) {
        local[p] = p - node.first;
        front.rows[p - node.first] = p;
        front.columns[p - node.first] = p;
      }
      for (int i = 0; i < node.border.length; i++) {
        local[node.border[i]] = front.summed + i;
      }
      if (map.length < front.size) {
        map = new int[front.size];
        widestFront.accumulateAndGet(front.size, Math::max);
      }
    }

    /**
     * Adds a child's Schur complement. Its delayed pivots take the rows from {@code place} on;
     * returns the next free one.
     */
    private int addChild(Front front, Front child, int[] border, int place) {
      int delayed = child.summed - child.pivots;
      for (int i = 0; i < delayed; i++) {
        map[i] = place + i;
        front.rows[place + i] = child.rows[child.pivots + i];
        front.columns[place + i] = child.columns[child.pivots + i];
      }
      for (int i = 0; i < border.length; i++) {
        map[delayed + i] = local[border[i]];
      }
      int count = delayed + border.length;
      for (int j = 0; j < count; j++) {
        addColumn(
            child.values,
            (child.pivots + j) * child.size + child.pivots,
            count,
            map,
            front.values,
            map[j] * front.size);
      }
      return place + delayed;
    }

    private static void addColumn(
        double[] source, int from, int count, int[] map, double[] target, int column) {
      for (int i = 0; i < count; i++) {
        target[column + map[i]] += source[from + i];
      }
    }

    private void addBlock(Front front, int block) {
      Pattern pattern = tree.pattern;
      int width = pattern.width(block);
      if (blockScale.length < width) {
        blockScale = new double[width];
        map = new int[Math.max(map.length, width)];
        widestFront.accumulateAndGet(width, Math::max);
      }
      for (int i = 0; i < width; i++) {
        int unknown = pattern.unknown(block, i);
        map[i] = unknown == Pattern.SKIPPED ? -1 : local[tree.position[unknown]];
        blockScale[i] = unknown == Pattern.SKIPPED ? 0 : scale[unknown];
      }
      double[] f = front.values;
      for (int i = 0; i < width; i++) {
        int row = pattern.valueStart(block) + i * width;
        for (int j = 0; map[i] >= 0 && j < width; j++) {
          if (map[j] >= 0) {
            f[map[j] * front.size + map[i]] += blockScale[i] * blockScale[j] * blockValues[row + j];
          }
        }
      }
    }
  }
}
