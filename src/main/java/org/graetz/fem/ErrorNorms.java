package org.graetz.fem;

import java.util.function.IntPredicate;
import org.graetz.mesh.Mesh;

/**
 * The error of a field against a known one: in L2 and the H1 seminorm, both with the weight r^m,
 * and at worst.
 */
public record ErrorNorms(double l2, double h1, double max) {

  /** A known field. */
  public interface Exact {
    /** The value and its x and r derivatives. */
    double[] at(double x, double r);
  }

  /** Over some of the cells. The maximum is taken at the quadrature points. */
  public static ErrorNorms of(State state, int field, Exact exact, IntPredicate region) {
    Mesh mesh = state.mesh();
    double[] sums = new double[3];
    state
        .integration(1)
        .forCells(
            0,
            mesh.cellCount(),
            region,
            false,
            batch -> {
              Integrand here = batch.integrand;
              for (int q = 0; q < here.count(); q++) {
                double[] known = exact.at(here.x(q), here.r(q));
                double error = here.state(field, Operator.VALUE)[q] - known[0];
                double alongX = here.state(field, Operator.D_X)[q] - known[1];
                double alongR = here.state(field, Operator.D_R)[q] - known[2];
                sums[0] += here.weight(q) * error * error;
                sums[1] += here.weight(q) * (alongX * alongX + alongR * alongR);
                sums[2] = Math.max(sums[2], Math.abs(error));
              }
            });
    return new ErrorNorms(Math.sqrt(sums[0]), Math.sqrt(sums[1]), sums[2]);
  }
}
