package org.graetz.study.diagnose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Duct;
import org.graetz.result.Measure;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.UserFormula;
import org.graetz.study.compare.Values;

/** The mistakes that leave a run right, and only its numbers in another meaning. */
final class Misreadings {
  private static final double CELSIUS_ZERO = 273.15;

  /** Fluent's reference temperature, unless the user sets another. Its length is then 1 m. */
  private static final double FLUENTS_KELVIN = 288.16;

  private static final double LEAST_FACTOR = 0.05;

  private static final Set<Measure> LOCAL = Set.of(Measure.NU, Measure.H);

  /** The kinds of Nu that are taken for each other. */
  private static final List<Map.Entry<Measure, Cause>> KINDS =
      List.of(
          Map.entry(Measure.NU, Cause.LOCAL_NU),
          Map.entry(Measure.LOG_MEAN_NU, Cause.LOG_MEAN_NU),
          Map.entry(Measure.RUNNING_MEAN_NU, Cause.MEAN_NU),
          Map.entry(Measure.OVERALL_NU, Cause.OVERALL_NU));

  private final Values values;
  private final Case problem;
  private final List<Observed> quantities;
  private final List<Suspect> suspects = new ArrayList<>();

  private Misreadings(Values values, List<Observed> quantities) {
    this.values = values;
    this.quantities = quantities;
    problem = values.problem();
  }

  /** Those that would change one of these quantities. */
  static List<Suspect> of(Values values, List<Observed> quantities, Optional<UserFormula> formula) {
    Misreadings found = new Misreadings(values, quantities);
    found.ofTemperatures();
    found.ofNusselt();
    found.problem.duct().ifPresent(found::ofDuct);
    formula.filter(own -> own.uses("pe") || own.uses("re")).ifPresent(found::ofPeclet);
    return found.suspects;
  }

  private void add(
      Cause cause, Predicate<Observed> which, ToDoubleFunction<Gap> expected, String words) {
    if (quantities.stream().anyMatch(which)) {
      suspects.add(new Suspect(cause, Trial.of(which, expected, words)));
    }
  }

  static boolean isTemperature(Observed quantity) {
    return quantity.isJudgedByTheRise()
        || quantity
            .column()
            .matches("bulk|(?:opposite_)?(?:wall|outside)|wall_max|peak_temperature");
  }

  static boolean isFlux(Observed quantity) {
    return quantity.column().endsWith("flux");
  }

  private static boolean isNusselt(Observed quantity) {
    return quantity.column().matches("(?:.*_)?nu");
  }

  /** Nu, or h. */
  static boolean isCoefficient(Observed quantity) {
    return quantity.column().matches("(?:.*_)?(?:nu|h)");
  }

  /** The value that a temperature, or a flux, has without any heating. */
  static double unheated(Observed quantity, Case problem) {
    return quantity.unit().equals("K")
        ? problem.output().scales().orElseThrow().inletTemperature()
        : 0;
  }

  private void ofTemperatures() {
    add(
        Cause.CELSIUS,
        quantity -> quantity.unit().equals("K"),
        gap -> Trial.ours(gap) - CELSIUS_ZERO,
        "The temperatures are in °C, and were read as kelvin. Add --value-unit degC.");
    add(
        Cause.SIGN,
        quantity -> isFlux(quantity) || isCoefficient(quantity),
        gap -> -Trial.ours(gap),
        "The heat flux, and what is formed from it, has the other sign. Graetz counts heat that enters the fluid as positive.");
    add(
        Cause.SIGN,
        Misreadings::isFlux,
        gap -> -Trial.ours(gap),
        "The heat flux has the other sign. Graetz counts heat that enters the fluid as positive.");
    if (quantities.stream().anyMatch(Misreadings::isTemperature)) {
      add(
          Cause.SIGN,
          quantity -> isTemperature(quantity) || isFlux(quantity),
          gap -> 2 * unheated(gap.quantity(), problem) - Trial.ours(gap),
          "The heat goes the other way: the fluid is cooled where the case heats it, or heated where the case cools it. Check the sign of the wall's condition.");
    }
    if (!problem.mainWall().heated().givesHeat()) {
      add(
          Cause.THETA_FROM_WALL,
          quantity -> isTemperature(quantity) && quantity.unit().isEmpty(),
          gap -> 1 - Trial.ours(gap),
          "θ counts from the wall, so that it is 1 at the inlet and 0 at the wall. Graetz's is 0 at the inlet, so give 1 − θ.");
    }
  }

  private double at(Gap gap, Measure measure) {
    return values.valueOf(new Observed.Result(measure), gap.observation().place());
  }

  /** Graetz's value with the wall's excess taken over this θ in place of the bulk's. */
  private double over(Gap gap, double theta) {
    double wall = at(gap, Measure.WALL);
    return Trial.ours(gap) * (wall - at(gap, Measure.BULK)) / (wall - theta);
  }

  private void ofNusselt() {
    double diameter = problem.hydraulicDiameter();
    for (double length : DoubleStream.of(diameter / 2, 1).distinct().toArray()) {
      add(
          Cause.NU_ON_RADIUS,
          Misreadings::isNusselt,
          gap -> Trial.ours(gap) * length / diameter,
          "Nu is formed on a length of %s times the hydraulic diameter, such as the radius or the gap. Multiply it by %s."
              .formatted(
                  Numbers.rounded(length / diameter, 3), Numbers.rounded(diameter / length, 3)));
    }
    Predicate<Observed> local = Misreadings::isLocalCoefficient;
    add(
        Cause.NU_ON_AREA_MEAN,
        local,
        gap ->
            over(gap, values.valueOf(new Observed.Temperature(false), gap.observation().place())),
        "It is formed on the mean temperature over the section's area. The bulk temperature is weighted by the velocity.");
    String fixed =
        "It is formed on a fixed temperature, as Fluent's is, and not on the local bulk temperature. That is ";
    add(Cause.NU_ON_FIXED_TEMPERATURE, local, gap -> over(gap, 0), fixed + "the inlet's.");
    problem
        .output()
        .scales()
        .ifPresent(
            scales -> {
              double theta = scales.theta(FLUENTS_KELVIN);
              add(
                  Cause.NU_ON_FIXED_TEMPERATURE,
                  local,
                  gap -> over(gap, theta),
                  fixed + "its default of 288.16 K.");
              add(
                  Cause.NU_ON_FIXED_TEMPERATURE,
                  local,
                  gap ->
                      over(gap, theta)
                          / (isNusselt(gap.quantity()) ? diameter * scales.halfWidth() : 1),
                  fixed + "its default of 288.16 K, with its default length of 1 m.");
            });
    for (Map.Entry<Measure, Cause> kind : KINDS) {
      add(
          kind.getValue(),
          quantity ->
              quantity instanceof Observed.Result result
                  && result.measure() != kind.getKey()
                  && KINDS.stream().anyMatch(other -> other.getKey() == result.measure()),
          gap -> at(gap, kind.getKey()),
          "The values are those of %s. If that is what they are for, add --quantity %1$s."
              .formatted(kind.getKey().column()));
    }
  }

  private void ofDuct(Duct duct) {
    Map<String, Double> lengths = new LinkedHashMap<>();
    lengths.put("the channel's width", duct.outline().width());
    lengths.put("the channel's height", duct.outline().height());
    lengths.put("the root of the section's area", Math.sqrt(duct.flowArea()));
    lengths.forEach(
        (name, length) -> {
          double factor = length / duct.hydraulicDiameter();
          add(
              Cause.NU_ON_OTHER_LENGTH,
              quantity -> isNusselt(quantity) && isTelling(factor),
              gap -> factor * Trial.ours(gap),
              "Nu is formed on %s, and Graetz's on the hydraulic diameter. Multiply it by %s."
                  .formatted(name, Numbers.rounded(1 / factor, 4)));
        });
    if (!duct.rim().hasSolid()) {
      return;
    }
    add(
        Cause.NU_ON_UNDERSIDE,
        Misreadings::isLocalCoefficient,
        gap ->
            Trial.ours(gap)
                * (at(gap, Measure.WALL) - at(gap, Measure.BULK))
                / (at(gap, Measure.OUTSIDE) - at(gap, Measure.BULK)),
        "It is formed on the temperature of the underside, and Graetz's on that of the wetted wall.");
    double areas = duct.rim().wetted() / duct.rim().heated();
    if (!problem.wall().heated().givesHeat() || !isTelling(areas)) {
      return;
    }
    String ratio =
        "The wetted area is %s times the underside's.".formatted(Numbers.rounded(areas, 4));
    add(
        Cause.FLUX_AREA,
        quantity -> isFlux(quantity) || isCoefficient(quantity),
        gap -> areas * Trial.ours(gap),
        "The flux, and what is formed from it, is per unit area of the underside, and Graetz's is per unit wetted area. "
            + ratio);
    for (double factor : new double[] {areas, 1 / areas}) {
      add(
          Cause.FLUX_AREA,
          quantity -> isTemperature(quantity) || isFlux(quantity),
          gap ->
              Trial.ours(gap)
                  + (factor - 1) * (Trial.ours(gap) - unheated(gap.quantity(), problem)),
          (factor == areas
                  ? "The run takes in as much heat as if the case's flux were per unit wetted area, and it is per unit area of the underside. "
                  : "The run has put on its underside the flux that belongs on the wetted wall. ")
              + ratio);
    }
  }

  /** A factor near 1 is what any coarse mesh gives, so it shows no mistake. */
  private static boolean isTelling(double factor) {
    return Math.abs(Math.log(factor)) > LEAST_FACTOR;
  }

  private static boolean isLocalCoefficient(Observed quantity) {
    return quantity instanceof Observed.Result result && LOCAL.contains(result.measure());
  }

  private void ofPeclet(UserFormula formula) {
    BiConsumer<Cause, Double> onLength =
        (cause, factor) ->
            add(
                cause,
                quantity -> factor != 1,
                gap -> Trial.ours(gap) + Trial.theirs(gap) - formula.value(gap.x(), factor),
                "The formula has its Pe and Re on another length than %s. Write %s*pe for its Pe."
                    .formatted(formula.pecletLength(), Numbers.plain(factor)));
    onLength.accept(Cause.PE_ON_HALF_WIDTH, 0.5);
    onLength.accept(Cause.PE_ON_HYDRAULIC_DIAMETER, problem.hydraulicDiameter() / 2);
  }
}
