package org.graetz.solver.thermal;

import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.THETA;

import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Jet;
import org.graetz.fem.State;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;
import org.graetz.solver.section.WallLaw;

/**
 * One wall's part of the weak form, ∫ q w along it, for any condition. A given flux is a load. Any
 * other condition gives q by its {@link WallLaw}: a Robin condition, or with ε a Ventcel one, whose
 * θ_xx is integrated by parts along the wall. Where ℓ = 0 the nodal values are fixed instead.
 */
final class WallTerm {

  final WallData data;
  final WallLine line;
  private final Case problem;
  private final WallLaw jump;
  private final double halfPe;
  private final FlowField flow;

  WallTerm(WallData data, WallLine line, Case problem, ChannelWall wall, FlowField flow) {
    this.problem = problem;
    this.data = data;
    this.line = line;
    jump = WallLaw.atOutside(problem, wall);
    halfPe = problem.flow().pe() / 2;
    this.flow = flow;
  }

  Form addTo(Form form) {
    return addExchange(
        form.on(line.facets(0, line.count()), this::addGivenFlux, data::cuts), 0, line.count());
  }

  /** The Robin or Ventcel part on a range of facets. Its residual is the flux that enters there. */
  Form addExchange(Form form, int from, int to) {
    return form.on(line.facets(from, to), this::addExchange, data::cuts);
  }

  private void addGivenFlux(Integrand at) {
    double[] load = at.linear(THETA, VALUE);
    for (int q = 0; q < at.count(); q++) {
      load[q] += data.conditionAt(at.x(q)).fixesFlux() ? data.value(at.x(q), false) : 0;
    }
  }

  private void addExchange(Integrand at) {
    // Where the flux or the nodal values are given, nothing passes by this law.
    Jet resistance =
        at.given(
            q -> {
              WallCondition condition = data.conditionAt(at.x(q));
              return isDirichlet(condition) ? Double.POSITIVE_INFINITY : condition.resistance();
            });
    if (IntStream.range(0, at.count()).allMatch(q -> Double.isInfinite(resistance.at(q)))) {
      return;
    }
    Jet freePath = flow.freePath(at);
    Jet conductance = jumpLength(freePath).over(flow.conductivity(at)).plus(resistance).inverse();
    at.add(THETA, VALUE, conductance, THETA, VALUE);
    at.add(THETA, VALUE, conductance.times(at.given(q -> -data.value(at.x(q), false))));
    if (jump.epsilon() != 0) {
      Jet second = secondOrder(freePath, resistance);
      // Integrating θ_xx by parts leaves the slope of its factor too.
      Jet slope = secondOrder(flow.freePathAlongX(at), resistance).slope();
      at.add(
          THETA,
          VALUE,
          second.times(flow.along(at)).times(-halfPe).minus(slope.times(jump.conduction())),
          THETA,
          D_X);
      at.add(THETA, D_X, second.times(-jump.conduction()), THETA, D_X);
      at.add(THETA, VALUE, second.times(flow.source(at)));
    }
  }

  /** 2 b1 Kn + mε, where ε goes as the square of the mean free path. */
  private Jet jumpLength(Jet freePath) {
    double ofCurvature = problem.crossSection().m() * jump.epsilon();
    return freePath.times(ofCurvature).plus(jump.length() - ofCurvature).times(freePath);
  }

  /** ε/ℓ. */
  private Jet secondOrder(Jet freePath, Jet resistance) {
    return freePath
        .times(freePath)
        .times(jump.epsilon())
        .over(jumpLength(freePath).plus(resistance));
  }

  /** That of a facet, by its middle. */
  WallCondition conditionOf(int index) {
    return data.conditionAt(line.middle(index));
  }

  WallLaw lawOf(int index) {
    return jump.behind(conditionOf(index));
  }

  private boolean isDirichlet(WallCondition condition) {
    return jump.behind(condition).isDirichlet();
  }

  boolean isDirichlet(int index) {
    return index >= 0 && index < line.count() && isDirichlet(conditionOf(index));
  }

  /** Present if a step of this wall falls inside a facet. */
  Optional<String> warningOfMissedStep(ChannelWall wall) {
    boolean heldAtNodes = IntStream.range(0, line.count()).anyMatch(this::isDirichlet);
    return wall.function().breaks().stream()
        .filter(at -> at.isStep() && !line.hasNodeAt(at.x()))
        .findFirst()
        .map(
            at ->
                "The step in the wall condition at x = "
                    + LengthUnit.along(problem).text(at.x(), 6)
                    + " lies inside an element edge. "
                    + (heldAtNodes
                        ? "The wall temperature holds at the nodes only"
                        : wall.isHeatedWithin()
                            ? "The heat is spread over those cells"
                            : "It is integrated exactly")
                    + ", but values near it converge slowly: put a node there.");
  }

  /** Fixes θ on the facets where no resistance lies between it and F. */
  void constrain(State state) {
    for (int index = 0; index < line.count(); index++) {
      if (isDirichlet(index)) {
        int here = index;
        state
            .space(THETA)
            .forEachNode(
                line.facet(index), (dof, x, r) -> state.fix(THETA, dof, nodalValue(here, x)));
      }
    }
  }

  private double nodalValue(int index, double x) {
    if (x == line.start(index)) {
      return atCorner(index);
    }
    return x == line.start(index + 1) ? atCorner(index + 1) : data.value(x, false);
  }

  /**
   * On a step, the mean of both sides weighted by their facets, which leaves the step where it is
   * on average.
   */
  private double atCorner(int node) {
    double x = line.start(node);
    double before = isDirichlet(node - 1) ? x - line.start(node - 1) : 0;
    double after = isDirichlet(node) ? line.start(node + 1) - x : 0;
    // An imported mesh may have the end of the temperature wall inside a facet.
    double valueBefore =
        data.value(
            before > 0 && !isDirichlet(data.conditionBeside(x, true)) ? line.middle(node - 1) : x,
            true);
    double valueAfter =
        data.value(
            after > 0 && !isDirichlet(data.conditionBeside(x, false)) ? line.middle(node) : x,
            false);
    return after == 0
        ? valueBefore
        : valueAfter + (valueBefore - valueAfter) * before / (before + after);
  }
}
