package org.graetz.solver.flow;

import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.result.notice.LawLimits;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.FlowField;

/**
 * A use of the {@link FlowEquations}, which brings their material, their inlet and a first guess.
 * The elements are Taylor–Hood's: the velocity has the temperature's order, and the pressure one
 * less.
 */
abstract sealed class SolvedFlow implements FlowModel permits DevelopingFlow, GasFlow {
  private static final double HIGHEST_REYNOLDS = 2000;

  /**
   * The slowest disturbance sets the flow's decay length, and most of the change is over in about
   * half of it.
   */
  private static final double GUESSED_SHARE_OF_DECAY = 0.5;

  final Domain domain;
  final Case problem;
  final FlowEquations equations;

  SolvedFlow(Domain domain, Material material, double creepPerGradient) {
    this.domain = domain;
    problem = domain.problem;
    equations = new FlowEquations(problem, material.following(domain), creepPerGradient, 1);
  }

  /** Prescribes the velocity along the channel wherever that is known. */
  abstract void constrainAlong(State state, LayeredMesh layers);

  /** The inlet's terms, of which one is −ρu in the equation of continuity. */
  abstract void addInflow(Integrand at, FlowEquations softened);

  /** Puts a start for Newton's method into the state, for this share of the nonlinear terms. */
  abstract void guess(EnergyEquation energy, State state, double share, FemSettings settings);

  /** What the user may do where Newton's method fails. */
  abstract String advice();

  /**
   * The state is that of the last stage that was reached, whose θ shows where the whole is heading.
   */
  private String adviceOnLaws(State state) {
    DoubleSummaryStatistics range =
        Arrays.stream(state.values(THETA)).map(theta -> theta + domain.offset).summaryStatistics();
    return (problem.mesh().isFixed()
            ? "The given mesh may be too coarse for these laws: try without mesh.cells and mesh.file. "
            : "")
        + LawLimits.passedBy(problem, new Span(range.getMin(), range.getMax()))
            .map(passed -> "Its unconverged temperatures suggest this cause. " + passed)
            .orElse(
                "There may be no steady flow, as where viscous heating runs away or a law has a step. Heat or cool the fluid less, or smooth the law.")
        + (problem.regime().expands() ? " " + advice() : "");
  }

  /** A guess at u, in which a uniform inlet relaxes to this developed value. */
  final double relaxed(double developed, double x) {
    return !problem.regime().entersUniform()
        ? developed
        : developed
            + (1 - developed)
                * Math.exp(
                    (domain.span.from() - x) / (GUESSED_SHARE_OF_DECAY * domain.flowDecayLength));
  }

  @Override
  public final State newState(Space temperature) {
    BadInputException.require(
        temperature.order() >= 2,
        "mesh.order",
        temperature.order(),
        "Taylor–Hood elements for a developing flow start at order 2.");
    Space pressure = new Space(temperature.mesh(), temperature.order() - 1);
    return new State(
        problem.crossSection().axisymmetric(), temperature, temperature, temperature, pressure);
  }

  @Override
  public final FlowField field() {
    return equations;
  }

  final void constrain(State state, LayeredMesh layers) {
    IntStream.of(U, V, P).forEach(field -> state.confine(field, layers.fluid));
    state.fix(V, layers.wettedFacets(), (x, r) -> 0);
    Stream.of(Boundary.values()).forEach(side -> state.fix(V, side, (x, r) -> 0));
    constrainAlong(state, layers);
  }

  /** With the energy equation, if the flow depends on the temperature. */
  final Form form(EnergyEquation energy, State state, double share) {
    FlowEquations softened = equations.softened(share);
    LayeredMesh layers = energy.layers;
    Form form =
        softened
            .form(layers)
            .on(layers.facets(Boundary.INLET, layers.fluid), at -> addInflow(at, softened));
    return equations.isCoupled() ? energy.carriedBy(softened).addTo(form, state) : form;
  }

  @Override
  public void solve(
      EnergyEquation energy, State state, Optional<State> previous, FemSettings settings) {
    constrain(state, energy.layers);
    int[] fields = IntStream.rangeClosed(equations.isCoupled() ? THETA : U, P).toArray();
    previous.ifPresentOrElse(
        other -> state.guessFrom(other, fields), () -> guess(energy, state, 1, settings));
    double reynolds = problem.flow().pe() / problem.gas().pr();
    BadInputException.require(
        reynolds <= HIGHEST_REYNOLDS * (1 + 1e-9),
        "flow.pe",
        problem.flow().pe(),
        "Re = Pe/Pr = %s, and a developing flow is solved up to Re = 2000. Lower flow.pe%s%s."
            .formatted(
                Numbers.rounded(reynolds, 4),
                problem.neverDevelops() ? "" : ", or take flow.inlet = \"developed\"",
                problem.laws().vary() && problem.output().scales().isEmpty()
                    ? ", or give gas.pr the fluid's Prandtl number"
                    : ""));
    Newton newton =
        new Newton(
            state,
            new LinearSystem(state, settings, fields),
            problem.laws().vary() ? Newton.Stepping.DAMPED : Newton.Stepping.WHOLE,
            settings);
    if (!newton.reaches(
        share -> form(energy, state, share), share -> guess(energy, state, share, settings))) {
      throw newton.failure(problem.laws().vary() ? adviceOnLaws(state) : advice());
    }
    if (problem.source().vanishes() && problem.hasIdleWalls()) {
      // The flow's round-off is then all of θ, and no correction is small beside that.
      state.clear(THETA);
    }
  }
}
