package org.graetz.solver.thermal;

import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.Fields.THETA;

import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.State;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;
import org.graetz.solver.flow.FlowField;
import org.graetz.solver.section.WallLaw;

/**
 * One wall's part of the weak form, ∫ q w along it, for any condition. A given flux is a load. Any
 * other condition gives q by its {@link WallLaw}: a Robin condition, or with ε a Ventcel one, whose
 * θ_xx is integrated by parts along the wall. Where ℓ = 0 the nodal values are fixed instead.
 */
final class WallTerm {
  /** A relative step in the mean free path, for the derivatives of a wall law. */
  private static final double NUDGE = 1e-7;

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
    for (int q = 0; q < at.count(); q++) {
      WallCondition condition = data.conditionAt(at.x(q));
      if (condition.fixesFlux() || isDirichlet(condition)) {
        continue;
      }
      WallLaw law = jump.behind(condition);
      if (problem.regime().expands()) {
        law = WallLaw.ofJump(problem, flow.freePath(at, q)).behind(condition);
        addVariation(at, q, law, condition);
      }
      at.bilinear(THETA, VALUE, THETA, VALUE)[q] += 1 / law.length();
      at.linear(THETA, VALUE)[q] += data.value(at.x(q), false) / law.length();
      double second = law.epsilon() / law.length();
      if (second != 0) {
        at.bilinear(THETA, VALUE, THETA, D_X)[q] -= second * halfPe * flow.along(at, q);
        at.bilinear(THETA, D_X, THETA, D_X)[q] -= second * law.conduction();
        at.linear(THETA, VALUE)[q] -= second * flow.source(at, q);
      }
    }
  }

  /**
   * What a law that follows the mean free path adds: Newton's part of the jump, and the slope of
   * the factor on θ_xx, from the integration by parts.
   */
  private void addVariation(Integrand at, int q, WallLaw law, WallCondition condition) {
    double step = NUDGE * flow.freePath(at, q);
    WallLaw next = WallLaw.ofJump(problem, flow.freePath(at, q) + step).behind(condition);
    flow.addFreePathDerivative(
        at,
        q,
        (at.state(THETA, VALUE)[q] - data.value(at.x(q), false))
            * (1 / next.length() - 1 / law.length())
            / step);
    if (law.epsilon() != 0) {
      double rate = (next.epsilon() / next.length() - law.epsilon() / law.length()) / step;
      at.bilinear(THETA, VALUE, THETA, D_X)[q] -=
          rate * flow.freePathSlope(at, q) * law.conduction();
    }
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
