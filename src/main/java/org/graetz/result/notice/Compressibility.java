package org.graetz.result.notice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;

/** Where a gas that is solved as incompressible is not nearly so. */
final class Compressibility {
  /** The usual limit of incompressible flow, at which the density changes by about 5 %. */
  private static final double INCOMPRESSIBLE_MACH = 0.3;

  /** A relative change of pressure beyond which the density is not constant. */
  private static final double SMALL_CHANGE = 0.1;

  /** A mean source of this size is about 1 % of a flux wall's heat. */
  private static final double NOTICEABLE_HEATING = 0.02;

  private Compressibility() {}

  /**
   * Where the flow of a gas is not nearly incompressible.
   *
   * @param meanViscous the mean of the heat that friction releases
   */
  static List<Notice> of(PhysicalScales scales, Case problem, double meanViscous) {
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
    double mach = scales.mach().orElse(0);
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
