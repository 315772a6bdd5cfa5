package org.graetz.result.notice;

import static org.graetz.model.Notice.Kind.BOILING;
import static org.graetz.model.Notice.Kind.CHANGING_PROPERTIES;
import static org.graetz.model.Notice.Kind.ENDLESS_DRIFT;
import static org.graetz.model.Notice.Kind.FREEZING;
import static org.graetz.model.Notice.Kind.IMPOSSIBLE_TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.fluid.Water;
import org.graetz.result.Extremes;
import org.graetz.result.Solution;

/** Temperatures at which the fluid is not what the model takes it for. */
final class Temperatures {
  /** Beyond this relative change a property is not constant. */
  private static final double SMALL_CHANGE = 0.1;

  private Temperatures() {}

  static List<Notice> of(Solution solution) {
    Case problem = solution.problem();
    if (problem.output().scales().isEmpty()) {
      return List.of();
    }
    PhysicalScales scales = problem.output().scales().get();
    Extremes extremes = Extremes.of(solution);
    if (!problem.channel().endlessHeating() || solution.balance().endlessDrift() == 0) {
      return within(scales, extremes.ofFluid(), extremes.ofAll(), "");
    }
    String solved =
        " within the first " + LengthUnit.along(problem).text(Extremes.lastReported(problem), 3);
    return withDrift(
        within(scales, extremes.ofFluid(), extremes.ofAll(), solved),
        problem.inletBulk(),
        solution.balance().endlessDrift(),
        scales);
  }

  /**
   * Adds that an endless heated zone goes on to pass every limit. Unless that is found already, it
   * says by where the bulk alone has passed the first.
   *
   * @param start θ_b on the inlet
   * @param gradient of θ far downstream
   */
  static List<Notice> withDrift(
      List<Notice> found, double start, double gradient, PhysicalScales scales) {
    double perHalfWidth = gradient * scales.temperatureScale();
    double inlet = scales.inletTemperature();
    boolean water = scales.fluid().boilingPoint().isPresent();
    double limit =
        perHalfWidth > 0
            ? scales.fluid().boilingPoint().orElse((1 + SMALL_CHANGE) * inlet)
            : water ? Water.FREEZING : (1 - SMALL_CHANGE) * inlet;
    double length = Math.max(0, (limit - inlet - start * scales.temperatureScale()) / perHalfWidth);
    boolean passed =
        found.stream().anyMatch(notice -> !water || notice.kind() != CHANGING_PROPERTIES);
    String outcome =
        !water
            ? "constant properties are doubtful"
            : perHalfWidth > 0 ? "the water would boil" : "the water would freeze";
    Notice drift =
        Notice.of(
            ENDLESS_DRIFT,
            "Along the endless heated zone the temperature %s without bound%s. Give physical.heated a length to have all its temperatures checked.",
            perHalfWidth > 0 ? "rises" : "falls",
            passed
                ? ""
                : ", so %s by x = %s at the latest"
                    .formatted(
                        outcome, LengthUnit.metric(scales.halfWidth(), length).text(length, 2)));
    return Stream.concat(found.stream(), Stream.of(drift)).toList();
  }

  /**
   * For these ranges of θ, in the fluid and with the solids.
   *
   * @param where follows a temperature, as in "it reaches 400 K at the inlet"
   */
  static List<Notice> within(PhysicalScales scales, Span ofFluid, Span ofAll, String where) {
    double coldest = scales.kelvin(ofAll).from();
    if (coldest <= 0) {
      return List.of(
          Notice.of(
              IMPOSSIBLE_TEMPERATURE,
              "This case is impossible: the temperature would fall to %s K%s, below absolute zero. The flow cannot give up so much heat, so cool it less, or over a shorter length.",
              Numbers.rounded(coldest, 3),
              where));
    }
    Span kelvin = scales.kelvin(ofFluid);
    if (scales.fluid().boilingPoint().isPresent()) {
      return ofWater(scales, kelvin, where);
    }
    double inlet = scales.inletTemperature();
    double change = Math.max(kelvin.to() - inlet, inlet - kelvin.from());
    return change > SMALL_CHANGE * inlet
        ? List.of(
            Notice.of(
                CHANGING_PROPERTIES,
                "The temperature changes by %s K%s, more than 10 %% of the inlet's, so constant properties are doubtful.",
                Numbers.rounded(change, 3),
                where))
        : List.of();
  }

  private static List<Notice> ofWater(PhysicalScales scales, Span kelvin, String where) {
    List<Notice> notices = new ArrayList<>();
    String coldest = Numbers.rounded(kelvin.from(), 4);
    String hottest = Numbers.rounded(kelvin.to(), 4);
    double boils = scales.fluid().boilingPoint().orElseThrow();
    if (kelvin.to() > boils) {
      notices.add(
          Notice.of(
              BOILING,
              "The water would boil: it reaches %s K%s, and its boiling point is %s K. That is at physical.pressure, which is 1 atm unless it is given.",
              hottest,
              where,
              Numbers.rounded(boils, 5)));
    }
    if (kelvin.from() < Water.FREEZING) {
      notices.add(
          Notice.of(FREEZING, "The water would freeze: it reaches %s K%s.", coldest, where));
    }
    double change =
        Math.max(
            Water.changeOfViscosity(scales.inletTemperature(), kelvin.from()),
            Water.changeOfViscosity(scales.inletTemperature(), kelvin.to()));
    if (change > SMALL_CHANGE) {
      notices.add(
          Notice.of(
              CHANGING_PROPERTIES,
              "Between %s K and %s K the viscosity of water changes by %s%s %%, so constant properties are doubtful.",
              coldest,
              hottest,
              Water.KELVIN.contains(kelvin.from()) && Water.KELVIN.contains(kelvin.to())
                  ? ""
                  : "more than ",
              Numbers.rounded(100 * change, 2)));
    }
    return notices;
  }
}
