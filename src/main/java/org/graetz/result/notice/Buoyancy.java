package org.graetz.result.notice;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Shape;
import org.graetz.model.property.Property;
import org.graetz.result.Extremes;
import org.graetz.result.Section;
import org.graetz.result.Solution;

/**
 * Where gravity would stir the flow in a horizontal channel. Petukhov and Polyakov (Heat Transfer
 * in Turbulent Mixed Convection, 1988) fit their laminar measurements in uniformly heated
 * horizontal tubes by
 *
 * <pre>
 * Nu/Nu₀ = (1 + (Ra/B)⁴)^0.045,     Ra = gβqd⁴/(kνα)
 * B = 5000/x* up to x* = 0.0017,  and 18000 + 55 x*^−1.7 beyond
 * </pre>
 *
 * Any other channel takes its hydraulic diameter for d, and any other wall its local flux.
 */
final class Buoyancy {
  private static final double GRAVITY = 9.80665;

  /** The rise of Nu that draws a warning. */
  private static final double NOTICEABLE = 0.01;

  private static final int SAMPLES = 12;

  /** A wall at one x, without units. */
  record Heated(double x, double flux, double wall, double bulk) {}

  private Buoyancy() {}

  static Optional<Notice> of(Solution solution) {
    Case problem = solution.problem();
    double length =
        problem.channel().endlessHeating()
            ? Extremes.lastReported(problem)
            : problem.channel().heated();
    return among(
        problem,
        places(length)
            .boxed()
            .flatMap(
                x -> {
                  Section section = solution.heatTransfer(x);
                  return section.walls().stream()
                      .map(wall -> new Heated(x, wall.flux(), wall.temperature(), section.bulk()));
                }));
  }

  /**
   * Spread over a length, more closely near its start, where a wall of given temperature passes
   * most of its heat.
   */
  static DoubleStream places(double length) {
    return IntStream.range(0, SAMPLES).mapToDouble(i -> length * Math.pow((i + 0.9) / SAMPLES, 2));
  }

  /** The stream is read only for a physical case whose density has a law. */
  static Optional<Notice> among(Case problem, Stream<Heated> places) {
    Optional<PhysicalScales> scales =
        problem
            .output()
            .scales()
            .filter(known -> known.fluid().laws().byProperty().containsKey(Property.DENSITY));
    if (scales.isEmpty()) {
      return Optional.empty();
    }
    ToDoubleFunction<Heated> rayleigh = at -> rayleigh(problem, scales.get(), at);
    ToDoubleFunction<Heated> limit = at -> limit(problem.xStar(at.x()));
    ToDoubleFunction<Heated> gain =
        at ->
            Math.pow(1 + Math.pow(rayleigh.applyAsDouble(at) / limit.applyAsDouble(at), 4), 0.045)
                - 1;
    return places
        .filter(at -> gain.applyAsDouble(at) > NOTICEABLE)
        .max(Comparator.comparingDouble(gain))
        .map(
            at ->
                Notice.of(
                    Notice.Kind.BUOYANCY,
                    "The model has no buoyancy, and in a horizontal channel that would raise Nu by roughly %s %%%s. There the Rayleigh number gβqd⁴/(kνα) is %s, and the limit of Petukhov and Polyakov for a uniformly heated tube%s is %s. A narrower channel or a smaller flux lessens it.",
                    Numbers.rounded(100 * gain.applyAsDouble(at), 1),
                    Double.isFinite(at.x())
                        ? " near x = " + LengthUnit.along(problem).text(at.x(), 2)
                        : " far downstream",
                    Numbers.rounded(rayleigh.applyAsDouble(at), 2),
                    problem.shape() == Shape.TUBE ? "" : " of this hydraulic diameter",
                    Numbers.rounded(limit.applyAsDouble(at), 2)));
  }

  private static double limit(double xStar) {
    return xStar < 1.7e-3 ? 5e3 / xStar : 1.8e4 + 55 * Math.pow(xStar, -1.7);
  }

  /**
   * With the properties halfway between the wall and the bulk if their laws hold there, and a gas
   * at the pressure of its case.
   */
  private static double rayleigh(Case problem, PhysicalScales scales, Heated at) {
    Fluid fluid = scales.fluid();
    double film = scales.kelvin((at.wall() + at.bulk()) / 2);
    double kelvin = fluid.laws().holdAt(film) ? film : fluid.laws().kelvin();
    double density = fluid.density() * fluid.laws().relative(Property.DENSITY, kelvin);
    double conductivity =
        fluid.conductivity() * fluid.laws().relative(Property.CONDUCTIVITY, kelvin);
    double kinematic =
        fluid.viscosity() * fluid.laws().relative(Property.VISCOSITY, kelvin) / density;
    double diffusivity =
        conductivity
            / (density
                * fluid.specificHeat()
                * fluid.laws().relative(Property.SPECIFIC_HEAT, kelvin));
    return Math.abs(GRAVITY * fluid.laws().expansion(kelvin) * at.flux() * scales.heatFluxScale())
        * Math.pow(problem.hydraulicDiameter() * scales.halfWidth(), 4)
        / (conductivity * kinematic * diffusivity);
  }
}
