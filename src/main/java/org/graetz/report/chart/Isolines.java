package org.graetz.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a grid, taken as linear on triangles, at a level. */
public final class Isolines {
  private Isolines() {}

  /**
   * The polygons on which the values reach the level. Whole cells in a row are merged, which keeps
   * an SVG small.
   */
  static List<List<Figure.Point>> regions(Figure.Grid grid, double level) {
    List<List<Figure.Point>> polygons = new ArrayList<>();
    for (int j = 0; j + 1 < grid.ys().size(); j++) {
      int runStart = 0;
      for (int i = 0; i < grid.xs().size(); i++) {
        if (i + 1 < grid.xs().size() && isAbove(grid, i, j, level)) {
          continue;
        }
        if (i > runStart) {
          polygons.add(
              List.of(
                  corner(grid, runStart, j),
                  corner(grid, i, j),
                  corner(grid, i, j + 1),
                  corner(grid, runStart, j + 1)));
        }
        runStart = i + 1;
        for (int half = 0; half < 2 && i + 1 < grid.xs().size(); half++) {
          List<Figure.Point> part = clip(grid, i, j, half, level, true);
          if (part.size() > 2) {
            polygons.add(part);
          }
        }
      }
    }
    return polygons;
  }

  /** The same on triangles, leaving out those that lie wholly above a second level. */
  static List<List<Figure.Point>> regions(
      List<List<Figure.Sample>> triangles, double level, double covered) {
    return triangles.stream()
        .filter(corners -> corners.stream().anyMatch(corner -> corner.value() < covered))
        .map(corners -> clip(corners, level, true))
        .filter(part -> part.size() > 2)
        .toList();
  }

  /** The segments of the level's contour, each of two points. */
  public static List<List<Figure.Point>> segments(Figure.Grid grid, double level) {
    int columns = grid.xs().size() - 1;
    return IntStream.range(0, 2 * columns * (grid.ys().size() - 1))
        .mapToObj(k -> clip(grid, k / 2 % columns, k / 2 / columns, k % 2, level, false))
        .filter(points -> points.size() == 2)
        .toList();
  }

  private static boolean isAbove(Figure.Grid grid, int i, int j, double level) {
    return IntStream.range(0, 4).allMatch(k -> grid.at(i + k % 2, j + k / 2).value() >= level);
  }

  private static Figure.Point corner(Figure.Grid grid, int i, int j) {
    return new Figure.Point(grid.xs().get(i), grid.ys().get(j));
  }

  /** Where the level crosses a triangle's edges, with or without the corners above it. */
  private static List<Figure.Point> clip(
      Figure.Grid grid, int i, int j, int half, double level, boolean withCorners) {
    List<Figure.Sample> corners =
        half == 0
            ? List.of(grid.at(i, j), grid.at(i + 1, j), grid.at(i + 1, j + 1))
            : List.of(grid.at(i, j), grid.at(i + 1, j + 1), grid.at(i, j + 1));
    return clip(corners, level, withCorners);
  }

  private static List<Figure.Point> clip(
      List<Figure.Sample> corners, double level, boolean withCorners) {
    List<Figure.Point> points = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Figure.Sample a = corners.get(k);
      Figure.Sample b = corners.get((k + 1) % 3);
      double start = a.value();
      double end = b.value();
      if (Double.isNaN(start)) {
        return List.of();
      }

      if (withCorners && start >= level) {
        points.add(new Figure.Point(a.x(), a.y()));
      }
      double t = (level - start) / (end - start);
      if ((start >= level) != (end >= level)) {
        points.add(new Figure.Point(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y())));
      }
    }
    return points;
  }
}
