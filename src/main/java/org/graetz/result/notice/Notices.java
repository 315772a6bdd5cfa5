package org.graetz.result.notice;

import static org.graetz.model.Notice.Kind.END_LOSS;
import static org.graetz.model.Notice.Kind.HIDDEN_POLE;
import static org.graetz.model.Notice.Kind.UNHEATED_STRETCHES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.Posedness;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;
import org.graetz.result.Developed;
import org.graetz.result.EndLoss;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.result.Singularities;
import org.graetz.result.Solution;

/**
 * All the warnings about the physics of a case. None depends on the stations, so every command that
 * solves the case finds the same ones. Only an endless zone that goes on heating is checked up to
 * its last station. What a method has to say of itself is in {@link Solution#warnings}.
 */
public final class Notices {
  private static final String HELD_PROFILE =
      "the inlet passes whatever heat it takes to hold flow.inlet_profile";

  private static final double NOTICEABLE_FLOW = 0.01;

  private Notices() {}

  /** Those that are known before the case is solved. The other two lists start with them. */
  public static List<Notice> of(Case problem) {
    List<Notice> notices = new ArrayList<>(Posedness.notices(problem));
    problem.output().scales().flatMap(Notices::movedFlow).ifPresent(notices::add);
    if (problem.duct().isEmpty()
        && problem.output().scales().isPresent()
        && !problem.laws().vary()) {
      notices.addAll(
          Compressibility.along(
              problem, problem.source().meanViscous(), problem.radial().poiseuille()));
    }
    return notices;
  }

  public static List<Notice> of(Solution solution) {
    Case problem = solution.problem();
    List<Notice> notices = of(problem);
    if (problem.duct().isPresent()) {
      notices.addAll(
          Compressibility.along(
              problem,
              solution.balance().source().meanViscous(),
              solution.poiseuille().valueOrNaN()));
    }
    if (problem.laws().vary()) {
      problem
          .output()
          .scales()
          .ifPresent(scales -> notices.addAll(Compressibility.withLaws(solution, scales)));
    }
    FlowEntrance.of(problem).ifPresent(notices::add);
    // A gas knows where along the channel it is rarefied, which says more than its case does.
    for (Notice local : solution.hydrodynamics().map(Hydrodynamics::notices).orElse(List.of())) {
      notices.removeIf(general -> general.kind() == local.kind());
      notices.add(local);
    }
    if (solution.hasTemperatures()) {
      notices.addAll(Temperatures.of(solution));
    }
    if (solution.hasTemperatures() && !solution.problem().isUnheated()) {
      Buoyancy.of(solution).ifPresent(notices::add);
      Friction.of(solution).ifPresent(notices::add);
      Friction.atCorner(solution).ifPresent(notices::add);
      endLoss(solution).ifPresent(notices::add);
      hiddenPole(solution).ifPresent(notices::add);
      unheatedStretches(solution).ifPresent(notices::add);
    }
    return onFrictionOnce(notices);
  }

  public static List<Notice> of(Developed state, Case problem) {
    List<Notice> notices = of(problem);
    problem
        .output()
        .scales()
        .ifPresent(scales -> notices.addAll(new DevelopedNotices(state, problem, scales).all()));
    return onFrictionOnce(notices);
  }

  /** That a gas lacks the work of expansion already says that friction matters, and what to do. */
  private static List<Notice> onFrictionOnce(List<Notice> notices) {
    boolean said =
        notices.stream().anyMatch(notice -> notice.kind() == Notice.Kind.NO_EXPANSION_WORK);
    return notices.stream()
        .filter(notice -> !said || notice.kind() != Notice.Kind.FRICTION)
        .toList();
  }

  public static List<String> texts(Solution solution) {
    return texts(of(solution));
  }

  public static List<String> texts(Developed state, Case problem) {
    return texts(of(state, problem));
  }

  public static List<String> texts(List<Notice> notices) {
    return notices.stream().map(Notice::text).toList();
  }

  /**
   * A velocity or a Reynolds number counts at the temperature of the properties, and so is another
   * mass flow than at the inlet's.
   */
  private static Optional<Notice> movedFlow(PhysicalScales scales) {
    FluidLaws laws = scales.fluid().laws();
    return laws.setsMassFlow()
        .map(property -> 1 / laws.relative(property, scales.inletTemperature()))
        .filter(ratio -> Math.abs(ratio - 1) > NOTICEABLE_FLOW)
        .map(
            ratio ->
                Notice.of(
                    Notice.Kind.MOVED_FLOW,
                    "The flow that is given counts with the %s at %s K, so the mass flow is %s times that with the inlet's properties. If the flow was meant at the inlet, give physical.mass_flow.",
                    laws.setsMassFlow().orElseThrow().noun(),
                    Numbers.rounded(laws.kelvin(), 5),
                    Numbers.rounded(ratio, 3)));
  }

  private static Optional<Notice> hiddenPole(Solution solution) {
    Case problem = solution.problem();
    return Singularities.besideHiddenPoles(problem).stream()
        .findFirst()
        .filter(x -> Singularities.whyNoMeanNu(problem, x).isEmpty())
        .map(
            x ->
                Notice.of(
                    HIDDEN_POLE,
                    "Where the wall's profile is zero, as at x = %s, Nu may have a pole too near to resolve. The means of Nu pass over such a pole, and a finer solve that finds it gives none.",
                    LengthUnit.along(problem).text(x, 6)));
  }

  private static Optional<Notice> endLoss(Solution solution) {
    if (EndLoss.heatsForEver(solution)) {
      return lossBesideEndlessHeating(solution);
    }
    EndLoss loss = EndLoss.of(solution);
    boolean atInlet = Math.abs(loss.atInlet()) > EndLoss.NOTICEABLE;
    boolean atOutlet = Math.abs(loss.atOutlet()) > EndLoss.NOTICEABLE;
    if (!atInlet && !atOutlet) {
      return Optional.empty();
    }
    String inlet = crossing(loss.atInlet(), "inlet");
    String outlet = crossing(loss.atOutlet(), "outlet");
    String both =
        "%s and %s, a net loss of %s".formatted(inlet, outlet, percent(loss.net().valueOrNaN()));
    return Optional.of(
        Notice.of(
            END_LOSS,
            "Of the heat put in, %s. That follows from the conditions at the ends: %s.",
            atInlet && atOutlet ? both : atInlet ? inlet : outlet,
            adviceOnEnds(solution.problem(), atOutlet)));
  }

  private static String adviceOnEnds(Case problem, boolean atOutlet) {
    String usual =
        problem.regime().expands()
            ? "longer unheated zones lessen it"
            : problem.inletProfile().isPresent()
                ? HELD_PROFILE
                : "set channel.ends = \"danckwerts\" if no heat is conducted through them, or lengthen the unheated zones";
    return atOutlet ? usual + ". With channel.ends = \"outflow\" none crosses the outlet" : usual;
  }

  /** Its share of endless heat is zero, but the temperatures lack it all the same. */
  private static Optional<Notice> lossBesideEndlessHeating(Solution solution) {
    Case problem = solution.problem();
    if (!problem.channel().fixesInlet() || Double.isInfinite(problem.channel().upstream())) {
      return Optional.empty();
    }
    double perHalfWidth =
        problem.flow().pe()
            / 2
            * solution.balance().area()
            * solution.balance().gradientWithoutLoss(-HeatSource.farUpstream());
    double length = solution.outOfInlet().valueOrNaN() / perHalfWidth;
    return length > EndLoss.NOTICEABLE * Channel.DEFAULT.heated()
        ? Optional.of(
            Notice.of(
                END_LOSS,
                "As much heat as the zone puts in up to x = %s is conducted out through the inlet plane. That follows from the condition there: %s.",
                LengthUnit.along(problem).text(length, 2),
                problem.inletProfile().isPresent()
                    ? HELD_PROFILE
                    : "set channel.ends = \"danckwerts\" if no heat is conducted through it, or lengthen the upstream zone"))
        : Optional.empty();
  }

  private static String crossing(double share, String end) {
    return "%s is conducted %s through the %s plane"
        .formatted(percent(Math.abs(share)), share > 0 ? "out" : "in", end);
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + " %";
  }

  private static Optional<Notice> unheatedStretches(Solution solution) {
    Case problem = solution.problem();
    double heated = problem.mainWall().heatedShare();
    return heated > 0 && heated < 1 && solution.meanNu() instanceof Quantity.Known
        ? Optional.of(
            Notice.of(
                UNHEATED_STRETCHES,
                "The mean Nu covers x = 0 to %s, of which %s takes no heat and counts as Nu = 0. Over the heaters alone it is %s times as large.",
                LengthUnit.along(problem).text(problem.channel().heated()),
                percent(1 - heated),
                Numbers.rounded(1 / heated, 5)))
        : Optional.empty();
  }
}
