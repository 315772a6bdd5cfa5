package org.graetz.model.wall;

import java.util.List;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.Parameters;

/** The shape F of the heating as the user states it, in z = x/L or in x. */
public sealed interface WallProfile {

  /** Whether F is more than straight pieces. */
  default boolean isCurved() {
    return this instanceof Exponential || this instanceof Formula;
  }

  /** F = 1. */
  record Uniform() implements WallProfile {}

  /** F = 4 min(z, 1−z). */
  record Triangular() implements WallProfile {}

  /** F = n e^(−nz) / (1 − e^(−n)), which is 1 at n = 0. */
  record Exponential(double n) implements WallProfile {
    public Exponential {
      BadInputException.require(
          Math.abs(n) <= 200, "wall.n", n, "give an exponent from -200 to 200.");
    }

    public double at(double z) {
      return n == 0 ? 1 : -n * Math.exp(-n * z) / Math.expm1(-n);
    }
  }

  /** The user's expression in z or x. */
  record Formula(String key, String text, Parameters parameters) implements WallProfile {
    public Expression parsed() {
      return Expression.parse(key, text, List.of("z", "x"), parameters);
    }
  }

  /** The axial coordinate of a table. */
  enum Coordinate {
    Z,
    X
  }

  /** One row of a table. */
  record Point(double position, double value) {}

  /** Linear between the points, which cover the heated zone. A repeated position is a step. */
  record Table(Coordinate coordinate, List<Point> points) implements WallProfile {
    public static final int MOST_POINTS = 100_000;
    static final String KEYS = "wall.points or wall.table";

    public Table {
      points = List.copyOf(points);
      if (points.size() < 2 || points.size() > MOST_POINTS) {
        throw new BadInputException(
            KEYS + " has " + points.size() + " points: give 2 to " + MOST_POINTS + ".");
      }
      for (int i = 0; i < points.size(); i++) {
        Point point = points.get(i);
        if (!Double.isFinite(point.position()) || !(Math.abs(point.value()) <= 1e12)) {
          throw badPoint(i, point, "give a finite position, and a value from -1e12 to 1e12.");
        }
        if (i > 0 && point.position() < points.get(i - 1).position()) {
          throw badPoint(
              i, point, "it lies before the point above it. Sort the points by position.");
        }
        if (i > 1 && point.position() == points.get(i - 2).position()) {
          throw badPoint(i, point, "its position stands three times. A step takes two points.");
        }
      }
    }

    /** Whether these positions are the ends of a heated zone, but for round-off. */
    public static boolean spans(Span positions, double length) {
      return Math.max(Math.abs(positions.from()), Math.abs(positions.to() - length))
          <= TableFunction.SAME * length;
    }

    private static BadInputException badPoint(int index, Point point, String problem) {
      return new BadInputException(
          KEYS
              + ", point "
              + (index + 1)
              + " = ["
              + Numbers.plain(point.position())
              + ", "
              + Numbers.plain(point.value())
              + "]: "
              + problem);
    }
  }
}
