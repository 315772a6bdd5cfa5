package org.graetz.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Workers;
import org.graetz.linalg.ejml.EjmlLu;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.CornerRings;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblyTest {
  /** Every pair of operators, with a coefficient of its own that changes across the channel. */
  private record EveryPair(boolean isUniformAlong) implements Term {
    @Override
    public void addTo(Integrand at) {
      int seed = 0;
      for (Operator test : Operator.values()) {
        for (Operator trial : Operator.values()) {
          seed++;
          for (int q = 0; q < at.count(); q++) {
            at.bilinear(0, test, 0, trial)[q] += Math.cos(seed + 3 * at.r(q));
            at.linear(0, test)[q] += Math.sin(seed * at.r(q));
          }
        }
      }
    }
  }

  /** The mesh has rings too, which take the general way under either term. */
  @ParameterizedTest
  @CsvSource({"false, 1", "true, 2", "false, 3", "true, 6"})
  void rectanglesIntegrateTheSameDirectionByDirection(boolean axisymmetric, int order) {
    Mesh mesh =
        CornerRings.around(
            List.of(new CornerRings.Corner(1, 2, 0.3)),
            Grids.of(new double[] {-1, 0.2, 1, 1.7}, new double[] {0.5, 0.8, 1.3, 2}, false));
    State state = new State(axisymmetric, new Space(mesh, order));
    state.guess(0, new SplittableRandom(order).doubles(state.size()).toArray());
    Assembly assembly = new Assembly(state, Workers.ONE, 0);
    BlockMatrix general = new BlockMatrix(assembly.pattern());
    BlockMatrix separated = new BlockMatrix(assembly.pattern());
    double[] residual = assembly.assemble(new Form().inCells(new EveryPair(false)), general);
    assertAlike(assembly.assemble(new Form().inCells(new EveryPair(true)), separated), residual);
    assertAlike(separated.values(), general.values());
  }

  /** Equal to round-off but not to the bit, which shows that another way was taken. */
  private static void assertAlike(double[] found, double[] expected) {
    assertThat(found).isNotEqualTo(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], within(1e-10 * (10 + Math.abs(expected[i]))));
    }
  }

  /**
   * u = x² + 3r² + x r² has ∇²u = 2 + (m + 1)(6 + 2x), and u_x = 6 + r² at the outlet. The axis is
   * left free.
   */
  @ParameterizedTest
  @CsvSource({
    "false, 0, 3",
    "false, 1, 3",
    "true, 0, 3",
    "true, 1, 3",
    "false, 1, 8",
    "true, 1, 5"
  })
  void aPatchOfSkewedCellsHoldsACubicExactly(boolean triangles, int m, int order) {
    DoubleBinaryOperator exact = (x, r) -> x * x + 3 * r * r + x * r * r;
    Mesh mesh = Patches.skewed(triangles);
    Space space = new Space(mesh, order);
    State state = new State(m == 1, space);
    state.fix(0, Boundary.INLET, exact);
    state.fix(0, Boundary.HIGH, exact);
    Form form =
        new Form()
            .inCells(
                at -> {
                  for (int q = 0; q < at.count(); q++) {
                    double x = at.x(q);
                    double r = at.r(q);
                    at.bilinear(0, Operator.D_X, 0, Operator.D_X)[q] += 1;
                    at.bilinear(0, Operator.D_R, 0, Operator.D_R)[q] += 1;
                    // Convection makes the matrix unsymmetric, so that a transposed one fails.
                    at.bilinear(0, Operator.VALUE, 0, Operator.D_X)[q] += 5;
                    at.linear(0, Operator.VALUE)[q] +=
                        5 * (2 * x + r * r) - 2 - (m + 1) * (6 + 2 * x);
                  }
                })
            .on(
                mesh.facets(Boundary.OUTLET),
                at -> {
                  for (int q = 0; q < at.count(); q++) {
                    at.linear(0, Operator.VALUE)[q] += 6 + at.r(q) * at.r(q);
                  }
                });
    Assembly assembly = new Assembly(state, Workers.ONE, 0);
    BlockMatrix matrix = new BlockMatrix(assembly.pattern());
    double[] residual = assembly.assemble(form, matrix);
    double[] step = new double[residual.length];
    new EjmlLu().analyse(assembly.pattern()).factorise(matrix).solve(residual, step);
    assembly.advance(step, 1);
    assertThat(state.values(0)).containsExactly(space.interpolate(exact), within(1e-10));
    assertThat(assembly.assemble(form, null))
        .containsExactly(new double[step.length], within(1e-10));
  }
}
