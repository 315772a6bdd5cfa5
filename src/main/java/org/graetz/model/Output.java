package org.graetz.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.fluid.PhysicalScales;

/**
 * What to report.
 *
 * @param stations axial positions; none for the default spread
 * @param omega the temperature scale over the absolute reference temperature, for entropy
 *     generation
 * @param scales present for a case in physical units, whose results are given in SI too
 */
public record Output(
    List<Double> stations,
    OptionalDouble omega,
    Optional<PhysicalScales> scales,
    List<Point> points) {
  /**
   * A place in the fluid or in a solid at which the temperature is wanted.
   *
   * @param across r, or the y and z of a duct
   */
  public record Point(double x, List<Double> across) {
    public Point(double x, double r) {
      this(x, List.of(r));
    }

    public Point(double x, double y, double z) {
      this(x, List.of(y, z));
    }

    public double r() {
      return across.get(0);
    }

    public double y() {
      return across.get(0);
    }

    public double z() {
      return across.get(1);
    }
  }

  /** Without points. */
  public Output(List<Double> stations, OptionalDouble omega, Optional<PhysicalScales> scales) {
    this(stations, omega, scales, List.of());
  }

  public static final int MOST_STATIONS = 10_000;
  public static final Output DEFAULT =
      new Output(List.of(), OptionalDouble.empty(), Optional.empty());

  public Output {
    stations = List.copyOf(stations);
    points = List.copyOf(points);
    if (points.size() > MOST_STATIONS) {
      throw new BadInputException(
          "output.points has " + points.size() + " points: give at most " + MOST_STATIONS + ".");
    }
    if (stations.size() > MOST_STATIONS) {
      throw new BadInputException(
          "output.stations has %s positions: give at most %s."
              .formatted(stations.size(), MOST_STATIONS));
    }
    double given = omega.orElse(1);
    BadInputException.require(
        given != 0 && Double.isFinite(given),
        "output.omega",
        given,
        "give a finite number other than 0, with the sign of flow.br.");
  }
}
