package org.graetz.solver.thermal;

import static org.graetz.solver.system.Fields.THETA;

import java.util.Arrays;
import java.util.List;
import org.graetz.fem.ErrorNorms;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Jet;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Posedness;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.geometry.Face;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.Solid;
import org.graetz.model.wall.WallCondition;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.section.WallLaw;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;

/**
 * A smooth θ, made exact by its sources and wall data, on the channel 0 ≤ x ≤ 2. It takes the
 * case's shape, velocity, Pe, kinds of wall, solids and jump law, so that its errors measure the
 * solver's order on them.
 */
public final class Manufactured implements KnownSolution {
  public static final double LENGTH = 2;

  /**
   * θ is the sum of cos(k(x − 2))·R(r) over these k. So θ_x vanishes at the outlet, as the Ventcel
   * condition needs.
   */
  private static final double[] WAVENUMBERS = {1.7, 0.9};

  /**
   * Between two walls the profiles are centred this far off the middle, so that the walls differ.
   */
  private static final double OFF_CENTRE = 0.3;

  private final Case problem;
  private final double origin;

  public Manufactured(Case problem) {
    if (problem.regime().isSolved() || Posedness.needsModes(problem)) {
      throw new BadInputException(
          "The manufactured solution needs a developed flow, and b2 ≤ 0 on a temperature wall. Change flow.inlet, flow.local_creep or flow.slip.");
    }
    this.problem =
        problem.with(problem.flow().withoutSource()).with(problem.channel().withFixedEnds());
    Posedness.requireDeveloped(this.problem);
    origin = problem.crossSection().centre() + (problem.walls().size() > 1 ? OFF_CENTRE : 0);
  }

  /** Lines through every face, with so many even cells to a half-width or to a solid. */
  public static double[] evenLines(Case problem, int cells) {
    return problem.radial().layers().stream()
        .flatMapToDouble(
            layer ->
                Arrays.stream(
                    Grids.evenLines(
                        layer.span().from(),
                        layer.span().to(),
                        layer.isFluid() ? cells * problem.walls().size() : cells)))
        .distinct()
        .toArray();
  }

  /** R, R′ and R″ of one term in the fluid. */
  private double[] inFluid(int term, double r) {
    double s = r - origin;
    return term == 0
        ? new double[] {Math.cos(2 * s), -2 * Math.sin(2 * s), -4 * Math.cos(2 * s)}
        : new double[] {s * s, 2 * s, 2};
  }

  /**
   * The same anywhere. In a solid it starts from the gas's flux, and its temperature with the jump.
   */
  private double[] profile(int term, double r) {
    for (ChannelWall wall : problem.walls()) {
      Face face = wall.face();
      double d = r - face.r();
      if (wall.solid().isPresent() && face.normal() * d > 0) {
        double[] gas = inFluid(term, face.r());
        double slope = gas[1] / wall.solid().get().conductivity();
        double bend = 1 / wall.solid().get().conductivity();
        return new double[] {
          gas[0]
              + problem.slipLaw().jumpLength() * face.normal() * gas[1]
              + slope * Math.sin(d)
              + bend * (1 - Math.cos(d)),
          slope * Math.cos(d) + bend * Math.sin(d),
          bend * Math.cos(d) - slope * Math.sin(d)
        };
      }
    }
    return inFluid(term, r);
  }

  /** θ, θ_x, θ_r, θ_xx and the radial Laplacian. */
  private double[] exact(double x, double r) {
    double[] theta = new double[5];
    for (int term = 0; term < WAVENUMBERS.length; term++) {
      double k = WAVENUMBERS[term];
      double along = Math.cos(k * (x - LENGTH));
      double[] across = profile(term, r);
      theta[0] += along * across[0];
      theta[1] -= k * Math.sin(k * (x - LENGTH)) * across[0];
      theta[2] += along * across[1];
      theta[3] -= k * k * along * across[0];
      theta[4] += along * (across[2] + (problem.crossSection().axisymmetric() ? across[1] / r : 0));
    }
    return theta;
  }

  private double convection(double r, double[] theta) {
    return problem.flow().pe() / 2 * problem.velocity().at(r) * theta[1];
  }

  private double exactSource(double x, double r) {
    double[] theta = exact(x, r);
    return convection(r, theta) - theta[3] - theta[4];
  }

  @Override
  public Result solveOn(Mesh mesh, int order, FemSettings settings) {
    FlowField flow =
        new FlowField() {
          @Override
          public Jet along(Integrand at) {
            return at.given(q -> problem.velocity().at(at.r(q)));
          }

          @Override
          public Jet source(Integrand at) {
            return at.given(q -> exactSource(at.x(q), at.r(q)));
          }
        };
    LayeredMesh layers = new LayeredMesh(problem, mesh);
    State state = new State(problem.crossSection().axisymmetric(), new Space(layers.mesh, order));
    EnergyEquation equation =
        new EnergyEquation(
            problem,
            flow,
            new ThermalBoundary(
                problem.walls().stream().<WallData>map(ExactWall::new).toList(),
                problem.channel().fixesInlet(),
                r -> exact(0, r)[0],
                0),
            layers,
            problem.mesh().stabilisation() == MeshOptions.Stabilisation.SUPG);
    equation.constrain(state);
    new LinearSystem(state, settings, THETA).solve(equation.addTo(new Form(), state), THETA);
    return new Result(
        state.size(), List.of(ErrorNorms.of(state, THETA, this::exact, layers.jump.negate())));
  }

  private final class ExactWall implements WallData {
    private final ChannelWall wall;
    private final double conductivity;

    ExactWall(ChannelWall wall) {
      this.wall = wall;
      conductivity = wall.solid().map(Solid::conductivity).orElse(1.0);
    }

    @Override
    public WallCondition conditionAt(double x) {
      return wall.heated();
    }

    @Override
    public double value(double x, boolean before) {
      double r = wall.face().r();
      double[] theta = exact(x, wall.outside());
      double flux = wall.face().normal() * conductivity * theta[2];
      return conditionAt(x).fixesFlux()
          ? flux
          : theta[0]
              + WallLaw.atOutside(problem, wall)
                  .behind(conditionAt(x))
                  .jump(flux, convection(r, theta), theta[3], exactSource(x, r));
    }

    @Override
    public double heatWithin(double x, double r) {
      double[] theta = exact(x, r);
      return -conductivity * (theta[3] + theta[4]);
    }

    @Override
    public double[] cuts(double from, double to) {
      return new double[] {from, to};
    }
  }
}
