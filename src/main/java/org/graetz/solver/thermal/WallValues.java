package org.graetz.solver.thermal;

import static org.graetz.solver.system.Fields.THETA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.graetz.fem.Form;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.fem.wall.WallDerivatives;
import org.graetz.fem.wall.WallTrace;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;
import org.graetz.model.wall.WallFunction;
import org.graetz.solver.section.WallLaw;

/** A wall without a solid, whose condition acts on the fluid itself. */
public final class WallValues implements WallProbe {

  /** Across a shorter resistance, the drop in θ that gives the flux is mostly round-off. */
  private static final double LEAST_ROBIN_LENGTH = 1e-9;

  private final ChannelWall wall;
  private final EnergyEquation equation;
  private final WallTerm term;
  private final WallLine line;
  private final Case problem;
  private final double weight;
  private final FlowProbe flow;
  private final Probe probe;
  private final int order;

  /**
   * For each facet, the first and last of the run between two steps or kinks that it belongs to.
   */
  private final int[] runFirst;

  private final int[] runLast;

  /** For each facet whose flux is not given, the flux along it. */
  private final Map<Integer, WallTrace> fluxes = new HashMap<>();

  WallValues(Case problem, int index, EnergyEquation equation, State state, FlowProbe flow) {
    this.equation = equation;
    this.flow = flow;
    wall = problem.walls().get(index);
    term = equation.walls.get(index);
    line = term.line;
    this.problem = problem;
    weight = problem.crossSection().weight(line.r());
    probe = new Probe(state, THETA);
    order = state.space(THETA).order();
    runFirst = new int[line.count()];
    runLast = new int[line.count()];
    for (int i = 1; i < line.count(); i++) {
      runFirst[i] = wall.function().breakAt(line.start(i)).isPresent() ? i : runFirst[i - 1];
    }
    for (int i = line.count() - 1; i >= 0; i--) {
      runLast[i] = i + 1 < line.count() && runFirst[i + 1] == runFirst[i] ? runLast[i + 1] : i;
    }
    recoverFluxes(state);
  }

  /**
   * The raw gradient is an order less accurate than the flux that the weak form implies (Gresho et
   * al. 1987, the consistent flux). Under a Robin law the flux steps with F, so each run between
   * steps is recovered by itself, from the law; otherwise it comes from the residual of the cells.
   */
  private void recoverFluxes(State state) {
    double[] fromCells = {};
    for (int first = 0, last = 0; first < line.count(); first = ++last) {
      if (term.conditionOf(first).givesHeat()) {
        continue;
      }
      WallLaw law = term.lawOf(first);
      boolean robin = law.epsilon() == 0 && law.length() > LEAST_ROBIN_LENGTH;
      while (last + 1 < line.count()
          && term.conditionOf(last + 1).equals(term.conditionOf(first))
          && !(robin && stepsAt(line.start(last + 1)))) {
        last++;
      }
      if (!robin && fromCells.length == 0) {
        fromCells = state.residualAt(equation.addFluid(new Form(), state), THETA, line.facets());
        Arrays.setAll(fromCells, negated(fromCells));
      }
      double[] moments =
          robin
              ? state.residualAt(term.addExchange(new Form(), first, last + 1), THETA)
              : fromCells;
      // No heat crosses the wall where it meets a level inlet, and that corner's residual is the
      // inlet's own heat.
      boolean meetsInlet =
          first == 0
              && law.isDirichlet()
              && problem.channel().holdsInlet()
              && problem.inletProfile().isEmpty()
              && !wall.clashesWithInlet();
      WallTrace trace =
          new WallTrace(
              state.space(THETA),
              line,
              first,
              last,
              moments,
              meetsInlet ? OptionalDouble.of(0) : OptionalDouble.empty());
      for (int i = first; i <= last; i++) {
        fluxes.put(i, trace);
      }
    }
  }

  private static IntToDoubleFunction negated(double[] values) {
    return index -> -values[index];
  }

  private boolean stepsAt(double x) {
    return wall.function().breakAt(x).filter(WallFunction.Break::isStep).isPresent();
  }

  @Override
  public Value at(double x, boolean before) {
    int index = line.indexAt(x, before);
    WallCondition condition = term.data.conditionBeside(x, before);
    double given = term.data.value(x, before);
    WallTrace trace = fluxes.get(index);
    double flux =
        condition.fixesFlux()
            ? given
            : condition.losesHeat()
                ? afterLoss(index, x, given, condition.resistance())
                : trace == null ? Double.NaN : trace.at(index, x) / weight;
    return new Value(
        flux, condition.fixesTemperature() ? given : acrossJump(index, x, flux), Double.NaN);
  }

  /** Point by point, so that it tends to the given flux itself as the loss vanishes. */
  private double afterLoss(int index, double x, double behind, double resistance) {
    double gas = acrossJump(index, x, 0);
    return (behind - gas) / (resistance + (acrossJump(index, x, 1) - gas));
  }

  /** θ_w, from the gas beside it. */
  private double acrossJump(int index, double x, double flux) {
    double gas = probe.at(Mesh.cellOf(line.facet(index)), x, line.r()).value();
    WallLaw jump = WallLaw.ofJump(problem, flow.freePath(line.cellAt(x), x, line.r()));
    if (jump.epsilon() == 0) {
      return gas + jump.jump(flux / flow.conductivity(line.cellAt(x), x, line.r()), 0, 0, 0);
    }
    WallDerivatives along =
        WallDerivatives.of(probe, order, line, runFirst[index], runLast[index], x);
    return gas
        + jump.jump(
            flux,
            equation.halfPe * flow.massFlux(line.cellAt(x), x, line.r()) * along.slope(),
            along.curvature(),
            flow.source(line.cellAt(x), x, line.r(), true));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<WallFunction.Break> breaks = wall.function().breaks();
    term.warningOfMissedStep(wall).ifPresent(warnings::add);
    if (problem.slipLaw().secondOrderJump() != 0 && breaks.stream().anyMatch(wall::isJunction)) {
      warnings.add(
          "The second-order jump needs a condition where the temperature wall meets a flux wall. The weak form's own, θ_x = 0 at the wall, is taken.");
    }
    return warnings;
  }
}
