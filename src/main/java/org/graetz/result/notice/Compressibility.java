package org.graetz.result.notice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;
import org.graetz.model.property.Property;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Solution;

/** Where a gas that is solved as incompressible is not nearly so. */
final class Compressibility {
  /** The usual limit of incompressible flow, at which the density changes by about 5 %. */
  private static final double INCOMPRESSIBLE_MACH = 0.3;

  /** A relative change of pressure beyond which the density is not constant. */
  private static final double SMALL_CHANGE = 0.1;

  /** A mean source of this size is about 1 % of a flux wall's heat. */
  private static final double NOTICEABLE_HEATING = 0.02;

  private static final int STEPS = 20;

  private Compressibility() {}

  /**
   * Where the flow of a gas is not nearly incompressible.
   *
   * @param meanViscous the mean of the heat that friction releases
   */
  static List<Notice> of(PhysicalScales scales, Case problem, double meanViscous) {
    return of(scales, problem, meanViscous, scales.mach().orElse(0));
  }

  /**
   * From the solved flow, since a gas that warms grows faster and more viscous than it is at the
   * inlet.
   */
  static List<Notice> withLaws(Solution solution, PhysicalScales scales) {
    Case problem = solution.problem();
    Span span = problem.channel().span();
    double fastest =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(
                step -> solution.heatTransfer(span.from() + span.length() * step / STEPS).bulk())
            .map(
                bulk ->
                    1
                        / problem.laws().at(Property.DENSITY, bulk)
                        / Math.sqrt(scales.kelvin(bulk) / scales.inletTemperature()))
            .reduce(1, Math::max);
    // The pressure may have no value on the inlet itself.
    double start = span.from() + span.length() / 1000;
    Hydrodynamics flow = solution.hydrodynamics().orElseThrow();
    double gradient =
        (flow.section(start).pressure() - flow.section(span.to()).pressure()) / (span.to() - start);
    return Stream.concat(
            of(scales, problem, problem.source().meanViscous(), fastest * scales.mach().orElse(0))
                .stream(),
            expansion(scales, problem, 2 * Math.pow(problem.hydraulicDiameter(), 2) * gradient)
                .stream())
        .toList();
  }

  private static List<Notice> of(
      PhysicalScales scales, Case problem, double meanViscous, double mach) {
    List<Notice> notices = new ArrayList<>();
    if (problem.regime().expands()) {
      return notices;
    }
    if (scales.fluid().pressure().isPresent()
        && !problem.flow().pressureWork()
        && Math.abs(meanViscous) > NOTICEABLE_HEATING) {
      notices.add(
          Notice.of(
              Notice.Kind.NO_EXPANSION_WORK,
              "Viscous heating matters in this case, and in a gas the work of expansion cancels it in the mean. That work is left out, so the temperatures are too high: set flow.pressure_work = true.%s",
              problem.isUnheated()
                  ? ""
                  : " For the Nu of the wall's heat alone, set physical.viscous_heating = false in its place."));
    }
    if (mach > INCOMPRESSIBLE_MACH) {
      notices.add(
          Notice.of(
              Notice.Kind.FAST_GAS,
              "The Mach number is %s, above 0.3, so the flow is not nearly incompressible.",
              Numbers.rounded(mach, 2)));
    }
    return notices;
  }

  /** Those and the fall of pressure at this Po; none unless the case is physical. */
  static List<Notice> along(Case problem, double meanViscous, double po) {
    return problem.output().scales().stream()
        .flatMap(
            scales ->
                Stream.concat(
                    of(scales, problem, meanViscous).stream(),
                    expansion(scales, problem, po).stream()))
        .toList();
  }

  /** Present if the pressure of a gas falls much along the whole channel, at this Po. */
  static Optional<Notice> expansion(PhysicalScales scales, Case problem, double po) {
    Channel channel = problem.channel();
    double length =
        DoubleStream.of(
                channel.upstream(),
                channel.heated(),
                channel.endlessHeating() ? 0 : channel.downstream())
            .filter(Double::isFinite)
            .sum();
    double share =
        Math.abs(po)
            * scales.gradientScale(problem.geometry())
            * scales.halfWidth()
            * length
            / scales.fluid().pressure().orElse(Double.POSITIVE_INFINITY);
    return Optional.of(share)
        .filter(fall -> fall > SMALL_CHANGE && !problem.regime().expands())
        .map(
            fall ->
                Notice.of(
                    Notice.Kind.EXPANDING_GAS,
                    "The pressure falls by %s %% along the channel, so the gas is not nearly incompressible. %s",
                    Numbers.rounded(100 * fall, 2),
                    problem.duct().isPresent()
                        ? "A duct is solved as incompressible only; a tube or plates of its hydraulic diameter, with flow.compressible = true, show how much that matters."
                        : "Set flow.compressible = true, or give physical.inlet_pressure and physical.outlet_pressure."));
  }
}
