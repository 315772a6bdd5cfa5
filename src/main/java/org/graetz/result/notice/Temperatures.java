package org.graetz.result.notice;

import static org.graetz.model.Notice.Kind.BOILING;
import static org.graetz.model.Notice.Kind.CHANGING_PROPERTIES;
import static org.graetz.model.Notice.Kind.ENDLESS_DRIFT;
import static org.graetz.model.Notice.Kind.FREEZING;
import static org.graetz.model.Notice.Kind.IMPOSSIBLE_TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.BuiltInGas;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.fluid.Water;
import org.graetz.model.property.Property;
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
      return within(problem, extremes.ofFluid(), extremes.ofAll(), "");
    }
    String solved =
        " within the first " + LengthUnit.along(problem).text(Extremes.lastReported(problem), 3);
    return withDrift(
        within(problem, extremes.ofFluid(), extremes.ofAll(), solved),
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
  static List<Notice> within(Case problem, Span ofFluid, Span ofAll, String where) {
    PhysicalScales scales = problem.output().scales().orElseThrow();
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
    List<Notice> notices = changesOfPhase(scales, kelvin, where);
    if (problem.laws().vary()) {
      beyondBuiltInGas(problem, scales, kelvin).ifPresent(notices::add);
    } else {
      change(scales.fluid(), kelvin, where)
          .ifPresent(
              change ->
                  notices.add(
                      Notice.of(
                          CHANGING_PROPERTIES,
                          "%s, so constant properties are doubtful.%s",
                          change,
                          remedies(problem, scales.fluid().laws()))));
    }
    return notices;
  }

  /**
   * Of a liquid with laws, that of the property which changes most. Of any other fluid, that of its
   * temperature.
   */
  private static Optional<String> change(Fluid fluid, Span kelvin, String where) {
    FluidLaws laws = fluid.laws();
    Property property = laws.changingMost(kelvin);
    boolean ofInlet = laws.taken() == FluidLaws.Taken.INLET;
    String reference = Numbers.rounded(laws.kelvin(), 4);
    if (laws.change(property, kelvin) > SMALL_CHANGE && fluid.pressure().isEmpty()) {
      Span known = Objects.requireNonNull(laws.byProperty().get(property)).span();
      return Optional.of(
          "Between %s K and %s K the %s of %s %s by %s%s %%"
              .formatted(
                  Numbers.rounded(kelvin.from(), 4),
                  Numbers.rounded(kelvin.to(), 4),
                  property.noun(),
                  fluid.boilingPoint().isPresent() ? "water" : "the fluid",
                  ofInlet ? "changes" : "differs from that at " + reference + " K",
                  known.contains(kelvin.from()) && known.contains(kelvin.to()) ? "" : "more than ",
                  Numbers.rounded(100 * laws.change(property, kelvin), 2)));
    }
    double change = Math.max(kelvin.to() - laws.kelvin(), laws.kelvin() - kelvin.from());
    return change <= SMALL_CHANGE * laws.kelvin() || fluid.boilingPoint().isPresent()
        ? Optional.empty()
        : Optional.of(
            (ofInlet
                    ? "The temperature changes by %s K%s, more than 10 %% of the inlet's"
                    : "The temperature differs by %s K%s from that of the properties, more than 10 %% of it")
                .formatted(Numbers.rounded(change, 3), where));
  }

  /** Those that the case has not taken. */
  private static String remedies(Case problem, FluidLaws laws) {
    String mean = "\"mean\" to take them at the mean bulk temperature";
    String needsLaws =
        laws.byProperty().isEmpty()
            ? " That needs formulas in T under [fluid], or fluid.table."
            : "";
    if (problem.duct().isPresent()) {
      return (laws.taken() == FluidLaws.Taken.INLET
              ? " Set physical.properties = " + mean + "."
              : "")
          + " A tube of this hydraulic diameter, with physical.properties = \"variable\", shows how much their change matters."
          + needsLaws;
    }
    return laws.taken() == FluidLaws.Taken.VARIABLE
        ? ""
        : " Set physical.properties = \"variable\" to solve with their change%s.%s"
            .formatted(laws.taken() == FluidLaws.Taken.INLET ? ", or " + mean : "", needsLaws);
  }

  private static Optional<Notice> beyondBuiltInGas(
      Case problem, PhysicalScales scales, Span kelvin) {
    String name = scales.fluid().name();
    return BuiltInGas.named(name)
        .filter(gas -> !gas.covers(kelvin.from()) || !gas.covers(kelvin.to()))
        .filter(
            gas ->
                problem.laws().byProperty().values().stream()
                    .anyMatch(law -> law.text().orElse("").endsWith(name)))
        .map(
            gas ->
                Notice.of(
                    CHANGING_PROPERTIES,
                    "The built-in gas properties hold from 200 K to 1000 K, and the gas has from %s K to %s K. Give fluid.table.",
                    Numbers.rounded(kelvin.from(), 4),
                    Numbers.rounded(kelvin.to(), 4)));
  }

  /** Of water; no other fluid's are known. */
  static List<Notice> changesOfPhase(PhysicalScales scales, Span kelvin, String where) {
    List<Notice> notices = new ArrayList<>();
    if (scales.fluid().boilingPoint().isEmpty()) {
      return notices;
    }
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
    return notices;
  }
}
