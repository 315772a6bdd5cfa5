package org.graetz.model.wall;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;

/** Turns a table into the piecewise linear function on the heated zone. */
final class TableFunction {
  /** Positions this close to an end, relative to the heated length, are that end. */
  static final double SAME = 1e-9;

  private TableFunction() {}

  static WallFunction of(WallProfile.Table table, double length) {
    boolean inZ = table.coordinate() == WallProfile.Coordinate.Z;
    int count = table.points().size();
    double[] x = new double[count];
    double[] f = new double[count];
    for (int i = 0; i < count; i++) {
      double position = table.points().get(i).position();
      // In decimal, z = 0.3 of L = 3 is the station 0.9; in binary it falls one unit short.
      double at =
          inZ
              ? BigDecimal.valueOf(position).multiply(BigDecimal.valueOf(length)).doubleValue()
              : position;
      x[i] =
          Math.abs(at) <= SAME * length ? 0 : Math.abs(at - length) <= SAME * length ? length : at;
      f[i] = table.points().get(i).value();
    }
    if (x[0] != 0 || x[count - 1] != length) {
      String name = inZ ? "z" : "x";
      throw new BadInputException(
          "%s runs from %s = %s to %s. It must span the heated zone: start at %s = 0 and end at %s"
              .formatted(
                  WallProfile.Table.KEYS,
                  name,
                  Numbers.plain(table.points().get(0).position()),
                  Numbers.plain(table.points().get(count - 1).position()),
                  name,
                  inZ ? "1." : Numbers.plain(length) + " (channel.heated)."));
    }
    List<WallFunction.Break> breaks = new ArrayList<>();
    for (int first = 0; first < count; ) {
      int last = first;
      while (last + 1 < count && x[last + 1] == x[first]) {
        last++;
      }
      boolean start = first == 0;
      boolean end = last == count - 1;
      double slopeBefore = start ? 0 : (f[first] - f[first - 1]) / (x[first] - x[first - 1]);
      double slopeAfter = end ? 0 : (f[last + 1] - f[last]) / (x[last + 1] - x[last]);
      var here =
          new WallFunction.Break(
              x[first], start ? 0 : f[first], end ? 0 : f[last], slopeAfter - slopeBefore);
      if (start || end || here.isStep() || here.slopeJump() != 0) {
        breaks.add(here);
      }
      first = last + 1;
    }
    return new WallFunction(
        length,
        at -> interpolate(x, f, at),
        breaks,
        breaks.stream().mapToDouble(WallFunction.Break::x).toArray());
  }

  private static double interpolate(double[] x, double[] f, double at) {
    int found = Arrays.binarySearch(x, at);
    if (found >= 0) {
      return f[found];
    }
    int next = -found - 1;
    return f[next - 1] + (f[next] - f[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
  }
}
