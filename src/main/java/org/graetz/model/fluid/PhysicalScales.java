package org.graetz.model.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.Notice.Kind;
import org.graetz.model.Numbers;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.geometry.Span;
import org.graetz.model.wall.WallCondition;

/**
 * The size, the speed and the temperatures of a case in SI: what its dimensionless numbers follow
 * from, and what turns its results back.
 *
 * @param temperatureScale the kelvin of one unit of θ
 * @param hasLength whether the heated length is the user's, and not the default
 * @param drive present as long as the velocity is only a first guess at what these pressures drive
 */
public record PhysicalScales(
    Fluid fluid,
    double halfWidth,
    double velocity,
    double inletTemperature,
    double temperatureScale,
    boolean hasLength,
    Optional<Drive> drive) {
  /** The usual limit of incompressible flow, at which the density changes by about 5 %. */
  private static final double INCOMPRESSIBLE_MACH = 0.3;

  /** A relative change of pressure beyond which the density is not constant. */
  private static final double SMALL_CHANGE = 0.1;

  /** A mean source of this size is about 1 % of a flux wall's heat. */
  private static final double NOTICEABLE_HEATING = 0.02;

  /** With the velocity settled, at so many times this one. */
  public PhysicalScales withVelocityTimes(double factor) {
    return new PhysicalScales(
        fluid,
        halfWidth,
        factor * velocity,
        inletTemperature,
        temperatureScale,
        hasLength,
        Optional.empty());
  }

  public double peclet() {
    return 2 * halfWidth * velocity * fluid.density() * fluid.specificHeat() / fluid.conductivity();
  }

  /** In the definition that goes with this condition of the heated wall. */
  public double brinkman(WallCondition heated) {
    return fluid.viscosity()
        * velocity
        * velocity
        / (fluid.conductivity() * temperatureScale * heated.heatingPerBrinkman());
  }

  /** Ω, the temperature scale over the absolute temperature. */
  public double omega() {
    return temperatureScale / inletTemperature;
  }

  /** On the width 2a, as Pe is. */
  public double reynolds() {
    return fluid.density() * velocity * 2 * halfWidth / fluid.viscosity();
  }

  public OptionalDouble mach() {
    return fluid.speedOfSound().isPresent()
        ? OptionalDouble.of(velocity / fluid.speedOfSound().getAsDouble())
        : OptionalDouble.empty();
  }

  /** Bi of an outside heat transfer coefficient in W/(m²·K). */
  public double biot(double coefficient) {
    return coefficient * halfWidth / fluid.conductivity();
  }

  public double theta(double kelvin) {
    return (kelvin - inletTemperature) / temperatureScale;
  }

  /** From the colder end of a range of θ to the hotter. */
  public Span kelvin(Span theta) {
    double one = inletTemperature + temperatureScale * theta.from();
    double other = inletTemperature + temperatureScale * theta.to();
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  /** The W/m² of a unit flux. */
  public double heatFluxScale() {
    return fluid.conductivity() * temperatureScale / halfWidth;
  }

  /** The fall of pressure, in Pa/m, of a unit Po. */
  public double gradientScale(Geometry section) {
    return fluid.viscosity()
        * velocity
        / (2 * Math.pow(section.hydraulicDiameter() * halfWidth, 2));
  }

  /** The W/(m²·K) of a unit Nu. */
  public double coefficientScale(Geometry section) {
    return fluid.conductivity() / (section.hydraulicDiameter() * halfWidth);
  }

  /**
   * Where the flow of a gas is not nearly incompressible.
   *
   * @param meanViscous the mean of the heat that friction releases
   */
  public List<Notice> notices(Case problem, double meanViscous) {
    List<Notice> notices = new ArrayList<>();
    if (problem.regime().expands()) {
      return notices;
    }
    if (fluid.pressure().isPresent()
        && !problem.flow().pressureWork()
        && Math.abs(meanViscous) > NOTICEABLE_HEATING) {
      notices.add(
          Notice.of(
              Kind.NO_EXPANSION_WORK,
              "Viscous heating matters in this case, and in a gas the work of expansion cancels it in the mean. That work is left out, so the temperatures are too high: set flow.pressure_work = true. For the Nu of the wall's heat alone, set physical.viscous_heating = false in its place."));
    }
    double mach = mach().orElse(0);
    if (mach > INCOMPRESSIBLE_MACH) {
      notices.add(
          Notice.of(
              Kind.FAST_GAS,
              "The Mach number is %s, above 0.3, so the flow is not nearly incompressible.",
              Numbers.rounded(mach, 2)));
    }
    return notices;
  }

  /** Present if the pressure of a gas falls much along the whole channel, at this Po. */
  public Optional<Notice> expansion(Case problem, double po) {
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
            * gradientScale(problem.geometry())
            * halfWidth
            * length
            / fluid.pressure().orElse(Double.POSITIVE_INFINITY);
    return Optional.of(share)
        .filter(fall -> fall > SMALL_CHANGE && !problem.regime().expands())
        .map(
            fall ->
                Notice.of(
                    Kind.EXPANDING_GAS,
                    "The pressure falls by %s %% along the channel, so the gas is not nearly incompressible. Set flow.compressible = true, or give physical.inlet_pressure and physical.outlet_pressure.",
                    Numbers.rounded(100 * fall, 2)));
  }
}
