package org.graetz.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.graetz.Cases;
import org.graetz.fem.Assembly;
import org.graetz.fem.Form;
import org.graetz.fem.Jet;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Vectors;
import org.graetz.linalg.Workers;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.EnergyEquation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The equations take any laws, and differentiate them without being told how. */
class MaterialLawsTest {
  private static final double BETA = 0.4;
  private static final String CHANNEL =
      " channel.upstream=0 channel.heated=2 channel.downstream=0 flow.pe=5";

  /** k = c = 1 + βθ. */
  private static class Conducting implements Material {
    @Override
    public Jet conductivity(FlowPoint at) {
      return at.value(THETA).times(BETA).plus(1);
    }

    @Override
    public Jet specificHeat(FlowPoint at) {
      return conductivity(at);
    }
  }

  private static final class AllVary extends Conducting {
    @Override
    public Jet density(FlowPoint at) {
      return at.value(P).times(0.1).plus(1).over(conductivity(at));
    }

    @Override
    public Jet viscosity(FlowPoint at) {
      return at.value(THETA).apply(Math::exp, Math::exp);
    }

    @Override
    public Jet freePath(FlowPoint at) {
      return density(at).sqrt().inverse();
    }

    @Override
    public Jet creepMobility(FlowPoint at) {
      return viscosity(at);
    }
  }

  private static Mesh grid(int cells) {
    return Grids.of(Grids.evenLines(0, 2, cells), Grids.evenLines(0, 1, cells), false);
  }

  private static State state(Case problem, Mesh mesh) {
    Space space = new Space(mesh, 2);
    return new State(
        problem.crossSection().axisymmetric(), space, space, space, new Space(mesh, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.shape=tube channel.ends=danckwerts",
        "channel.shape=plates wall.kind=convective wall.biot=2"
      })
  void theMatrixIsTheDerivativeOfTheResidual(String keys) {
    Case problem = Cases.of(keys + CHANNEL + " flow.kn=0.05 flow.br=0.3 flow.pressure_work=true");
    LayeredMesh layers = new LayeredMesh(problem, grid(3));
    State state = state(problem, layers.mesh);
    FlowEquations flow = new FlowEquations(problem, new AllVary(), 0.7, 1);
    Form form =
        EnergyEquation.of(new Domain(problem), flow, layers, false).addTo(flow.form(layers), state);
    Assembly assembly = new Assembly(state, Workers.ONE, THETA, U, V, P);
    SplittableRandom random = new SplittableRandom(7);
    assembly.advance(random.doubles(state.size(), -0.5, 0.5).toArray(), 1);
    double[] direction = random.doubles(state.size(), -1, 1).toArray();
    BlockMatrix matrix = new BlockMatrix(assembly.pattern());
    assembly.assemble(form, matrix);
    double step = 1e-5;
    assembly.advance(direction, -step);
    double[] before = assembly.assemble(form, null);
    assembly.advance(direction, 2 * step);
    double[] slope =
        Vectors.times(0.5 / step, Vectors.plus(before, -1, assembly.assemble(form, null)));
    assertThat(matrix.times(direction))
        .containsExactly(slope, within(1e-7 * Vectors.largest(slope)));
  }

  /**
   * Kirchhoff's transform: with k = c = 1 + βθ, θ + βθ²/2 solves the equation of constant
   * properties.
   */
  @ParameterizedTest
  @ValueSource(strings = {"tube", "plates"})
  void aVaryingConductivityGivesTheTransformedField(String shape) {
    double coarse = gapToTransform(shape, 16);
    double fine = gapToTransform(shape, 32);
    assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(2.9);
    assertThat(fine).isLessThan(1e-5);
  }

  private static double gapToTransform(String shape, int cells) {
    // The flux starts and ends at zero, so the field is smooth and the outlet takes no heat.
    Case problem = Cases.of("channel.shape=" + shape + CHANNEL + " wall.formula=sin(pi*z)^4");
    double[] constant = temperatures(problem, Material.CONSTANT, cells);
    double[] varying = temperatures(problem, new Conducting(), cells);
    return Vectors.largest(
        Vectors.plus(
            Arrays.stream(varying).map(theta -> theta + BETA * theta * theta / 2).toArray(),
            -1,
            constant));
  }

  private static double[] temperatures(Case problem, Material material, int cells) {
    LayeredMesh layers = new LayeredMesh(problem, grid(cells));
    State state = state(problem, layers.mesh);
    state.guess(U, state.space(U).interpolate((x, r) -> problem.velocity().at(r)));
    EnergyEquation energy =
        EnergyEquation.of(
            new Domain(problem), new FlowEquations(problem, material, 0, 1), layers, false);
    energy.constrain(state);
    LinearSystem system = new LinearSystem(state, FemSettings.defaults(), THETA);
    for (int iteration = 0; iteration < 6; iteration++) {
      LinearSystem.Linearisation linear = system.linearise(energy.addTo(new Form(), state));
      system.assembly.advance(system.step(linear.factors, linear.residual), 1);
    }
    return state.values(THETA);
  }
}
