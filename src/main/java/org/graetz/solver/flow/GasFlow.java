package org.graetz.solver.flow;

import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Operator;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.mesh.Slicer;
import org.graetz.mesh.WallLine;
import org.graetz.model.GasLimits;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.flow.Parabola;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.FlowField;

/**
 * The flow of an ideal gas. Continuity carries its pressure along the channel, and so needs an
 * inflow value: the inlet prescribes the mass flux weakly, and leaves u free with τ_xx = 0.
 */
final class GasFlow extends SolvedFlow {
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

  private final IdealGas law;

  /** The outlet's, as the first guess has it. */
  private double guessedMach;

  GasFlow(Domain domain) {
    this(domain, domain.problem.idealGas().orElseThrow());
  }

  private GasFlow(Domain domain, IdealGas law) {
    super(
        domain,
        new Material.Ideal(law),
        domain.problem.regime().localCreep() ? law.creepPerGradient() : 0);
    this.law = law;
  }

  @Override
  void constrainAlong(State state, LayeredMesh layers) {}

  @Override
  void addInflow(Integrand at, FlowEquations softened) {
    at.add(P, Operator.VALUE, at.constant(-1));
  }

  @Override
  String advice() {
    return guessedMach > NEAR_CHOKING
        ? "The gas would leave at about Mach %s, and probably chokes. %s"
            .formatted(Numbers.rounded(guessedMach, 2), GasLimits.AGAINST_CHOKING)
        : "Lower flow.pe, flow.kn or the size of flow.omega; in a physical case, the flow or the heating.";
  }

  @Override
  public void solve(
      EnergyEquation energy, State state, Optional<State> previous, FemSettings settings) {
    super.solve(energy, state, previous, settings);
    probe(state, new Sections(problem.crossSection(), energy.layers, state.space(THETA).order()))
        .requireUnchoked();
  }

  @Override
  public MeshGas probe(State state, Sections sections) {
    return new MeshGas(domain, equations, state, sections);
  }

  /**
   * From the boundary alone, so that the balance is that of the total energy and checks the
   * momentum equation too.
   */
  @Override
  public double heatReleased(State state, LayeredMesh layers) {
    return MechanicalEnergy.of(equations, state, layers).released();
  }

  /**
   * θ as a developed flow carries it, and then the pressure and the velocity of a long channel at
   * that temperature.
   */
  @Override
  void guess(EnergyEquation energy, State state, double share, FemSettings settings) {
    IdealGas gas = law.softened(share);
    EnergyEquation carried =
        energy.carriedBy(
            new FlowField.Parallel(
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

    state.guess(P, state.space(P).interpolate((x, r) -> p.value(x)));
    state.guess(V, new double[state.space(V).size()]);
    state.guess(
        U,
        state
            .space(U)
            .interpolate(
                (x, r) ->
                    relaxed(profile(gas, p.value(x), theta.value(x)).at(r), x)
                        / gas.density(p.value(x), theta.value(x))));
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
