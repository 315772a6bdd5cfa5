package org.graetz.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the developed state of a channel with a uniform flux, which is known exactly, as a mesh of
 * another solver. It has a = 0.5 mm, Pe = 133.3 and U = 0.02 m/s, and is heated from end to end.
 *
 * @param error in kelvin, at x and r in half-widths
 */
record MadeField(boolean tube, DoubleBinaryOperator error) {
  static final double LENGTH = 20;
  private static final double PE = 400 / 3.0;
  private static final double KELVIN = 5000 * 5e-4 / 0.6;

  /** Gives x and two coordinates across, in half-widths, from three shares of a box. */
  interface Shape {
    double[] at(double along, double across, double round);
  }

  static final Shape PLANE = (s, t, u) -> new double[] {LENGTH * s, t, 0};
  static final Shape WEDGE = (s, t, u) -> ring(s, t, Math.toRadians(u - 0.5));
  static final Shape WHOLE = (s, t, u) -> ring(s, t, 2 * Math.PI * u);
  static final Shape GAP = (s, t, u) -> new double[] {LENGTH * s, 2 * t - 1, u};
  static final Shape HALF_GAP = (s, t, u) -> new double[] {LENGTH * s, t, u};

  private static double[] ring(double s, double r, double angle) {
    return new double[] {LENGTH * s, r * Math.cos(angle), r * Math.sin(angle)};
  }

  /** The case whose solution this is. */
  String keys() {
    return "src/test/resources/solver-runs/%s-flux.toml --set physical.upstream=0 --set physical.downstream=0 --set physical.heated=10mm --set flow.inlet_profile=%s"
        .formatted(tube ? "tube" : "plates", tube ? "r^2-r^4/4-7/24" : "3*r^2/4-r^4/8-39/280");
  }

  double kelvin(double x, double r) {
    double s = r * r;
    double theta =
        tube
            ? 4 * x / PE + s - s * s / 4 - 7 / 24.0
            : 2 * x / PE + 0.75 * s - s * s / 8 - 39 / 280.0;
    return 293.15 + KELVIN * theta + error.applyAsDouble(x, r);
  }

  double speed(double r) {
    return 0.02 * (tube ? 2 : 1.5) * (1 - r * r);
  }

  /** Hagen and Poiseuille's, above a level of 7 Pa at the outlet. */
  double pascals(double x) {
    return 7 + (tube ? 8 : 3) * 0.04 * (LENGTH - x);
  }

  /**
   * A legacy file with values at the nodes.
   *
   * @param cells along, across and round; with none round, they are quadrilaterals
   * @param toFile turns a point into the file's coordinates
   */
  Path write(Path file, Shape shape, int[] cells, UnaryOperator<double[]> toFile)
      throws IOException {
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k <= cells[2]; k++) {
      for (int j = 0; j <= cells[1]; j++) {
        for (int i = 0; i <= cells[0]; i++) {
          points.add(
              shape.at(
                  (double) i / cells[0],
                  (double) j / cells[1],
                  (double) k / Math.max(1, cells[2])));
        }
      }
    }
    double[] zero = toFile.apply(new double[3]);
    double[] step = toFile.apply(new double[] {1, 0, 0});
    ToDoubleFunction<double[]> r = at -> tube ? Math.hypot(at[1], at[2]) : at[1];
    Function<Function<double[], double[]>, String> all =
        values ->
            points.stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .mapToObj(value -> value + "\n")
                .collect(Collectors.joining());
    return Files.writeString(
        file,
        "# vtk DataFile Version 3.0\nmade\nASCII\nDATASET STRUCTURED_GRID\nDIMENSIONS %s %s %s\nPOINTS %s double\n%sPOINT_DATA %4$s\nFIELD f 3\nT 1 %4$s double\n%sU 3 %4$s double\n%sp 1 %4$s double\n%s"
            .formatted(
                cells[0] + 1,
                cells[1] + 1,
                cells[2] + 1,
                points.size(),
                all.apply(toFile),
                all.apply(at -> new double[] {kelvin(at[0], r.applyAsDouble(at))}),
                all.apply(
                    at ->
                        IntStream.range(0, 3)
                            .mapToDouble(
                                i -> Math.signum(step[i] - zero[i]) * speed(r.applyAsDouble(at)))
                            .toArray()),
                all.apply(at -> new double[] {pascals(at[0])})));
  }
}
