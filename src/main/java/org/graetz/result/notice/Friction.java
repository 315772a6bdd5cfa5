package org.graetz.result.notice;

import static org.graetz.model.Notice.Kind.FRICTION;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.basic.Numbers;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Singularities;
import org.graetz.result.Solution;

/**
 * Where friction, and with it the work of expansion, decides Nu although the user has not asked for
 * it: a physical case and a gas have their Br without giving one. However small that is, it takes
 * over once the fluid has all but reached the temperature of its wall.
 */
final class Friction {
  /** Friction's heat over that through the walls, at which it moves Nu by about 3 %. */
  static final double NOTICEABLE = 0.05;

  /**
   * ∫Φ over a decade of distance from the corner, in Stokes flow with unit velocity through one
   * side of a right angle and none on the other (Taylor's corner flow): ln 10 · π/(π²/4 − 1).
   */
  private static final double CORNER_HEAT_PER_DECADE =
      Math.log(10) * Math.PI / (Math.PI * Math.PI / 4 - 1);

  /** Of the bulk's rise. Ten decades of this reach the default accuracy of a solved flow. */
  private static final double VISIBLE_PER_DECADE = 1e-4;

  private static final int SAMPLES = 40;
  private static final int HALVINGS = 12;

  private Friction() {}

  static Optional<Notice> of(Solution solution) {
    Case problem = solution.problem();
    boolean gas = problem.regime().expands();
    if (problem.flow().br() == 0 || (problem.output().scales().isEmpty() && !gas)) {
      return Optional.empty();
    }
    if (problem.hasIdleWalls()) {
      return Optional.of(
              Notice.of(
                  FRICTION,
                  "The wall is at the inlet's temperature, so Nu is a ratio of two small numbers that expansion and friction set. It is huge beside the inlet, which rules its means: use the flux and the temperatures instead."))
          .filter(notice -> gas && !problem.wall().heated().givesHeat());
    }
    double length = Math.min(problem.channel().heated(), solution.extent().to());
    double before = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double x = length * (i + 0.5) / SAMPLES;
      if (rules(solution, x)) {
        return Optional.of(
            notice(
                problem,
                i == 0 && rules(solution, x / 100)
                    ? 0
                    : start(at -> rules(solution, at), before, x)));
      }
      before = x;
    }
    return Optional.empty();
  }

  /**
   * An inlet that conducts nothing keeps the unbounded heat of a sharp corner in the channel,
   * unless the wall holds the fluid's temperature.
   */
  static Optional<Notice> atCorner(Solution solution) {
    Case problem = solution.problem();
    if (!Singularities.hasSharpCorner(problem) || problem.channel().holdsInlet()) {
      return Optional.empty();
    }
    double rise =
        CORNER_HEAT_PER_DECADE
            * Math.abs(problem.heating().scale())
            * problem.walls().stream()
                .filter(wall -> !wall.holdsGas(wall.conditionAt(problem.channel().span().from())))
                .mapToDouble(problem::wettedPerimeter)
                .sum()
            / (problem.flow().pe() / 2 * solution.balance().area());
    double end = Math.min(problem.channel().heated(), solution.extent().to());
    if (!(rise > VISIBLE_PER_DECADE * Math.abs(solution.heatTransfer(end).bulk()))) {
      return Optional.empty();
    }
    return Optional.of(
        Notice.of(
            Notice.Kind.CORNER_FRICTION,
            "Where a uniform inlet meets a wall without slip, friction releases heat without bound, and this inlet lets none of it out. So the bulk temperature has no limit: it moves by up to %s for each tenfold refinement at that corner, which the error bars do not cover. Set flow.inlet = \"developed\", or %s.",
            problem
                .output()
                .scales()
                .map(
                    scales -> Numbers.rounded(rise * Math.abs(scales.temperatureScale()), 2) + " K")
                .orElse(Numbers.rounded(rise, 2)),
            Singularities.withoutFriction(problem)));
  }

  /** A given flux counts by its mean, as a stretch between two heaters has no Nu to move. */
  private static boolean rules(Solution solution, double x) {
    Case problem = solution.problem();
    double throughWalls = 0;
    for (int index = 0; index < problem.walls().size(); index++) {
      ChannelWall wall = problem.walls().get(index);
      boolean losesUnevenHeat = wall.heated().losesHeat() && wall.function().level().isEmpty();
      throughWalls +=
          wall.heated().fixesFlux() || losesUnevenHeat
              ? problem.heatedPerimeter(wall) * wall.function().meanSize()
              : problem.wettedPerimeter(wall)
                  * Math.abs(solution.heatTransfer(x).walls().get(index).flux());
    }
    double released =
        problem.neverDevelops()
            ? solution.meanViscousSource(x).valueOrNaN()
            : solution.balance().source().meanViscous();
    return solution.balance().area() * Math.abs(released) > NOTICEABLE * throughWalls;
  }

  private static double start(DoublePredicate holds, double before, double after) {
    for (int i = 0; i < HALVINGS; i++) {
      double middle = 0.5 * (before + after);
      if (holds.test(middle)) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return after;
  }

  static Notice notice(Case problem, double from) {
    return Notice.of(
        FRICTION,
        "%s so little heat passes the wall that Nu and its means are shaped by %s%s. %s",
        from == 0
            ? "All along the heated zone"
            : "From about x = " + LengthUnit.along(problem).text(from, 2) + " on,",
        cause(problem),
        problem.wall().heated().fixesFlux()
                && problem.flow().br() > 0
                && !problem.flow().pressureWork()
            ? ""
            : ", which can also give Nu a pole",
        cure(problem));
  }

  static String cause(Case problem) {
    return "%s (Br = %s)"
        .formatted(
            problem.flow().pressureWork() ? "friction and the work of expansion" : "friction",
            Numbers.rounded(problem.flow().br(), 2));
  }

  static String cure(Case problem) {
    return "For the Nu of the wall's heat alone, set %s.viscous_heating = false."
        .formatted(problem.output().scales().isPresent() ? "physical" : "flow");
  }
}
