package org.graetz.fem;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Pattern;
import org.graetz.linalg.Vectors;
import org.graetz.linalg.Workers;
import org.graetz.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** The matrix and residual of a weak form, for the free values of some fields of a state. */
public final class Assembly {

  private final State state;
  private final int[] fields;
  private final Workers workers;

  /** By field and degree of freedom. */
  private final int[][] unknownOf;

  private final int[] blockStart;
  private final int[] blockUnknowns;
  private final Pattern pattern;
  private final Queue<Integration> idle = new ConcurrentLinkedQueue<>();

  /**
   * Each cell's part of the residual, laid out like its unknowns. Summing afterwards makes the
   * digits independent of the threads.
   */
  private final double[] cellResiduals;

  /** The state's prescribed values must all be set by now. */
  public Assembly(State state, Workers workers, int... fields) {
    this.state = state;
    this.fields = fields.clone();
    this.workers = workers;
    Mesh mesh = state.mesh();
    unknownOf = new int[state.spaces.size()][];
    int size = 0;
    for (int field : fields) {
      unknownOf[field] = new int[state.space(field).size()];
      for (int dof = 0; dof < unknownOf[field].length; dof++) {
        unknownOf[field][dof] = state.fixed[field].get(dof) ? Pattern.SKIPPED : size++;
      }
    }
    blockStart = new int[mesh.cellCount() + 1];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      blockStart[cell + 1] = blockStart[cell] + width(cell);
    }
    blockUnknowns = new int[blockStart[mesh.cellCount()]];
    double[] centreX = new double[mesh.cellCount()];
    double[] centreR = new double[mesh.cellCount()];
    workers.split(
        mesh.cellCount(),
        Workers.VECTOR_GRAIN,
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            describe(cell, centreX, centreR);
          }
        });
    pattern = new Pattern(size, blockStart, blockUnknowns, centreX, centreR);
    cellResiduals = new double[blockUnknowns.length];
  }

  private int width(int cell) {
    int width = 0;
    for (int field : fields) {
      width += state.space(field).dofCount(cell);
    }
    return width;
  }

  /**
   * A cell stands at the middle of its bounding box, so that cells in one row or column of a grid
   * tie exactly.
   */
  private void describe(int cell, double[] centreX, double[] centreR) {
    int next = blockStart[cell];
    for (int field : fields) {
      Space space = state.space(field);
      for (int i = 0; i < space.dofCount(cell); i++) {
        blockUnknowns[next++] = unknownOf[field][space.dof(cell, i)];
      }
    }
    Mesh mesh = state.mesh();
    centreX[cell] = mesh.leastX(cell) + mesh.greatestX(cell);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < mesh.nodeCount(cell); i++) {
      double r = mesh.r(mesh.node(cell, i));
      low = r < low ? r : low;
      high = r > high ? r : high;
    }
    centreR[cell] = low + high;
  }

  public Pattern pattern() {
    return pattern;
  }

  /**
   * The residual at the state as it is now. With a matrix, which must be zero, also its derivative.
   */
  public double[] assemble(Form form, @Nullable BlockMatrix matrix) {
    Arrays.fill(cellResiduals, 0);
    Consumer<Contraction> add =
        batch -> {
          int[] cells = batch.integrand.points.cells;
          batch.addResidual(fields, cellResiduals, lane -> blockStart[cells[lane]]);
          if (matrix != null) {
            batch.addMatrix(fields, matrix.values(), lane -> pattern.valueStart(cells[lane]));
          }
        };
    workers.split(
        pattern.blockCount(),
        Integration.BATCH,
        (from, to) ->
            withIntegration(
                matrix != null,
                integration -> form.forCells(integration, from, to, cell -> true, add)));
    withIntegration(matrix != null, integration -> form.forFacets(integration, add));
    double[] residual = new double[pattern.size()];
    for (int entry = 0; entry < blockUnknowns.length; entry++) {
      if (blockUnknowns[entry] != Pattern.SKIPPED) {
        residual[blockUnknowns[entry]] += cellResiduals[entry];
      }
    }
    return residual;
  }

  private void withIntegration(boolean needsMatrix, Consumer<Integration> work) {
    Integration found = idle.poll();
    Integration integration = found != null ? found : state.integration(0);
    integration.needsMatrix = needsMatrix;
    work.accept(integration);
    idle.add(integration);
  }

  /** Adds a multiple of the step to the state. */
  public void advance(double[] step, double multiple) {
    for (int field : fields) {
      double[] values = state.values[field];
      double[] remainders = state.remainders[field];
      for (int dof = 0; dof < values.length; dof++) {
        if (unknownOf[field][dof] != Pattern.SKIPPED) {
          double change = multiple * step[unknownOf[field][dof]];
          double next = values[dof] + change;
          remainders[dof] = change - (next - values[dof]);
          values[dof] = next;
        }
      }
    }
  }

  /** The largest entry of the step in one field, over that field's largest value. */
  public double relativeSize(double[] step, int field) {
    return relativeSize(step, field, Double.MIN_NORMAL);
  }

  /** The same, where the field counts as no smaller than {@code least}. */
  public double relativeSize(double[] step, int field, double least) {
    double change = 0;
    double size = least;
    for (int dof = 0; dof < unknownOf[field].length; dof++) {
      size = Vectors.larger(size, state.values[field][dof]);
      if (unknownOf[field][dof] != Pattern.SKIPPED) {
        change = Vectors.larger(change, step[unknownOf[field][dof]]);
      }
    }
    return change / size;
  }
}
