package org.graetz.study.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Shape;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Values;

/**
 * What many mistakes do alike: they scale the values, add to them, or change the flow. Each has one
 * number that is fitted. A pattern names no cause, but one that fits far better than a cause speaks
 * against that.
 */
final class Patterns {
  /** The flow is sought from this share of the case's to its inverse. */
  private static final double SLOWEST = 0.1;

  private static final double NOTHING = 0.01;

  private Patterns() {}

  private static boolean isThermal(Observed quantity) {
    return Misreadings.isTemperature(quantity) || Misreadings.isFlux(quantity);
  }

  /**
   * The t for which the way from Graetz's values to those of a trial, taken t times, meets the
   * user's best; NaN if that trial changes nothing.
   */
  private static double fit(List<List<Gap>> sample, Trial towards) {
    double along = 0;
    double square = 0;
    for (List<Gap> gaps : sample) {
      double[] there = towards.expected().apply(gaps);
      for (int i = 0; i < there.length; i++) {
        Gap gap = gaps.get(i);
        double step = (there[i] - Trial.ours(gap)) / gap.scale();
        if (Double.isFinite(step)) {
          along += step * gap.difference() / gap.scale();
          square += step * step;
        }
      }
    }
    return along / square;
  }

  /** Those that need no further solution. {@code worst} is the quantity that misses most. */
  static List<Trial> plain(Case problem, List<List<Gap>> sample, Observed worst) {
    Predicate<Observed> scaled = isThermal(worst) ? Patterns::isThermal : worst::equals;
    ToDoubleFunction<Gap> departure =
        gap -> Trial.ours(gap) - Misreadings.unheated(gap.quantity(), problem);
    double more =
        fit(sample, Trial.of(scaled, gap -> Trial.ours(gap) + departure.applyAsDouble(gap), ""));
    Predicate<Observed> raised =
        worst.isJudgedByTheRise()
            ? each -> each.unit().equals(worst.unit()) && each.isJudgedByTheRise()
            : worst::equals;
    double offset = fit(sample, Trial.of(raised, gap -> Trial.ours(gap) + 1, ""));
    boolean kinematic =
        worst.unit().equals("Pa")
            && Math.abs((1 + more) * problem.output().scales().orElseThrow().fluid().density() - 1)
                < 10 * NOTHING;
    String factor = Numbers.rounded(1 + more, 3);
    return List.of(
        Trial.of(
            scaled,
            gap -> Trial.ours(gap) + more * departure.applyAsDouble(gap),
            Math.abs(1 + more) < NOTHING && isThermal(worst)
                ? "nothing heats the fluid"
                : Misreadings.isTemperature(worst)
                    ? "the temperatures depart from the inlet's %s times as far as Graetz's"
                        .formatted(factor)
                    : "the values are %s times Graetz's".formatted(factor)
                        + (kinematic ? "; if they are p/ρ, add --value-unit m2/s2" : "")),
        Trial.of(
            raised,
            gap -> Trial.ours(gap) + offset,
            "the values lie %s %s Graetz's throughout"
                .formatted(
                    (Numbers.rounded(Math.abs(offset), 3) + " " + worst.unit()).strip(),
                    offset < 0 ? "below" : "above")));
  }

  /** A file of plates seldom says which of its sides is the wall. Empty for another channel. */
  static Optional<Trial> mirrored(Values values) {
    Case problem = values.problem();
    return Optional.of(
            Trial.of(
                any -> true,
                gap -> {
                  Observed quantity = gap.quantity();
                  if (quantity instanceof Observed.Pressure) {
                    return Trial.ours(gap);
                  }
                  boolean centre = quantity.column().startsWith("centre");
                  boolean onWall = quantity.column().matches("(?:opposite_)?wall(?:_kelvin)?");
                  double r =
                      onWall
                          ? (quantity.column().startsWith("opposite") ? -1 : 1)
                          : centre ? 0 : gap.r();
                  boolean inSi = !quantity.unit().isEmpty();
                  Observed field =
                      onWall
                          ? new Observed.Temperature(inSi)
                          : centre ? new Observed.Velocity(inSi) : quantity;
                  return Double.isNaN(r)
                      ? Trial.ours(gap)
                      : values.valueOf(
                          field, new Place.Point(gap.x(), problem.radial().mirrored(r)));
                },
                "the values fit the other side, as if the file's %s were swapped; if they are, add --mirror"
                    .formatted(problem.walls().size() == 1 ? "wall and midplane" : "two walls")))
        .filter(any -> problem.shape() == Shape.PLATES);
  }

  /** Temperatures are nearly linear in the inverse of the velocity, so two secant steps find it. */
  static Optional<Trial> ofFlow(OtherCases cases, List<List<Gap>> sample) {
    double inverse = 0.5;
    Optional<Trial> other = cases.faster(1 / inverse, "");
    for (int step = 0; step < 2 && other.isPresent(); step++) {

      inverse = 1 + (inverse - 1) * fit(sample, other.get());
      other =
          inverse > SLOWEST && inverse < 1 / SLOWEST
              ? cases.faster(
                  1 / inverse,
                  "the values fit a flow %s times as fast"
                      .formatted(Numbers.rounded(1 / inverse, 3)))
              : Optional.empty();
    }
    return other;
  }
}
