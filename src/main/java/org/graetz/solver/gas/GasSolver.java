package org.graetz.solver.gas;

import static org.graetz.solver.Fields.P;
import static org.graetz.solver.Fields.THETA;
import static org.graetz.solver.Fields.U;
import static org.graetz.solver.Fields.V;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.graetz.fem.Form;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.mesh.Slicer;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.GasLimits;
import org.graetz.model.Numbers;
import org.graetz.model.SolveException;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.flow.Parabola;
import org.graetz.solver.FemSettings;
import org.graetz.solver.LinearSystem;
import org.graetz.solver.flow.FlowEquations;
import org.graetz.solver.flow.FlowField;
import org.graetz.solver.flow.FlowSolver;
import org.graetz.solver.flow.Newton;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.thermal.EnergyEquation;

/**
 * Finds all four fields of a gas by Newton's method, from the flow of a long channel or from the
 * solution on another mesh.
 */
public final class GasSolver {
  /** θ at about this r is that of the bulk. */
  private static final double BULK_RADIUS = 0.55;

  /** The first guess keeps the absolute temperature above this share of the inlet's. */
  private static final double COLDEST_GUESS = 0.05;

  /**
   * Newton's method fails for the flow's own sake, and not for want of a good start, from about
   * this Mach number on.
   */
  private static final double NEAR_CHOKING = 0.5;

  /** No steady flow in a straight channel leaves faster, however its expansion cools it. */
  private static final double SURELY_CHOKED = 1.1;

  private final Domain domain;
  private final Case problem;
  private final GasEquations equations;
  private final EnergyEquation energy;
  private final State state;
  private final FemSettings settings;

  /** The outlet's, as the first guess has it. */
  private double guessedMach;

  public GasSolver(Domain domain, EnergyEquation energy, State state, FemSettings settings) {
    this.domain = domain;
    this.energy = energy;
    this.state = state;
    this.settings = settings;
    problem = domain.problem;
    equations = GasEquations.of(problem);
  }

  public void solve(Optional<State> previous) {
    equations.constrain(state);
    if (previous.isPresent()) {
      state.guessFrom(previous.get(), THETA, U, V, P);
    } else {
      guess(1);
    }
    FlowEquations.requireLaminar(problem);
    Newton newton = new Newton(state, new LinearSystem(state, settings, THETA, U, V, P), settings);
    if (!newton.reaches(share -> equations.softened(share).form(energy, state), this::guess)) {
      throw newton.failure(
          guessedMach > NEAR_CHOKING
              ? "The gas would leave at about Mach "
                  + Numbers.rounded(guessedMach, 2)
                  + ", and probably chokes. "
                  + GasLimits.AGAINST_CHOKING
              : "Lower flow.pe, flow.kn or the size of flow.omega; in a physical case, the flow or the heating.");
    }
  }

  /**
   * θ as a developed flow carries it, and then the pressure and the velocity of a long channel at
   * that temperature.
   */
  private void guess(double share) {
    IdealGas gas = equations.gas().softened(share);
    EnergyEquation carried =
        energy.carriedBy(
            new FlowField.Parallel(
                problem.velocity(),
                problem.compressed(new Compressible(gas.omega(), false, false)).source()));
    new LinearSystem(state, settings, THETA).solve(carried.addTo(new Form(), state), THETA);
    WallLine wall = energy.layers.wetted.get(0);
    Slicer slicer = new Slicer(state.mesh(), wall);
    Probe probe = new Probe(state, THETA);
    double[] xs = IntStream.rangeClosed(0, wall.count()).mapToDouble(wall::start).toArray();
    double[] thetas =
        Arrays.stream(xs)
            .map(x -> probe.valueAt(slicer.cellAt(x, BULK_RADIUS), x, BULK_RADIUS))
            .toArray();
    if (Arrays.stream(thetas).anyMatch(theta -> gas.temperature(theta) < COLDEST_GUESS)) {
      throw new SolveException(
          "The wall would cool the gas to about absolute zero, so there is no result. Cool it less: flow.omega = "
              + Numbers.rounded(gas.omega(), 4)
              + " is too far below 0.");
    }
    guessedMach =
        Math.max(
            guessedMach, gas.machOf(gas.temperature(thetas[wall.count()]), thetas[wall.count()]));
    if (guessedMach >= SURELY_CHOKED) {
      throw GasLimits.choked(
          problem, "would leave at about Mach " + Numbers.rounded(guessedMach, 2));
    }
    double[] pressures = new double[xs.length];
    for (int node = wall.count(); node > 0; node--) {
      // The square of the absolute pressure falls almost linearly, so the step is taken in it.
      double absolute = gas.pressure(pressures[node]);
      double push =
          -profile(gas, pressures[node], thetas[node]).pressureGradient()
              * gas.temperature(thetas[node])
              * (xs[node] - xs[node - 1]);
      pressures[node - 1] =
          pressures[node]
              + 2
                  * push
                  / (absolute
                      + Math.sqrt(
                          absolute * absolute + 2 * gas.variation() * gas.epsilon() * push));
    }
    UnivariateFunction p = clamped(xs, pressures);
    UnivariateFunction theta = clamped(xs, thetas);
    double length = FlowSolver.GUESSED_SHARE_OF_DECAY * domain.flow.decayLength();
    state.guess(P, state.space(P).interpolate((x, r) -> p.value(x)));
    state.guess(V, new double[state.space(V).size()]);
    state.guess(
        U,
        state
            .space(U)
            .interpolate(
                (x, r) -> {
                  double developed = profile(gas, p.value(x), theta.value(x)).at(r);
                  return (developed + (1 - developed) * Math.exp((xs[0] - x) / length))
                      / gas.density(p.value(x), theta.value(x));
                }));
  }

  private static UnivariateFunction clamped(double[] xs, double[] values) {
    UnivariateFunction inside = new LinearInterpolator().interpolate(xs, values);
    return x -> inside.value(Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
  }

  private Parabola profile(IdealGas gas, double p, double theta) {
    double slip = Math.max(0, problem.slipLaw().rarefied(gas.freePath(p, theta)).slipLength());
    return Parabola.slipping(problem.crossSection().m(), slip);
  }
}
