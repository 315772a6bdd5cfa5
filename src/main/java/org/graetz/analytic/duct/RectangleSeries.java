package org.graetz.analytic.duct;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.flow.ViscousHeating;
import org.graetz.model.geometry.Duct;

/**
 * A rectangle by separation of variables, with slip, jump and insulated sides. Here s runs along
 * its longer side and t along its shorter, each from 0.
 *
 * <p>The velocity is that between plates, less modes in t that decay from both ends. Nu needs only
 * means of θ, which Green's identity turns into integrals with the g of −∇²g = v under the wall's
 * homogeneous condition. That g is a double series.
 */
final class RectangleSeries {
  /**
   * The velocity's modes cost little, and its shear converges slowly at the ends, so it has so many
   * for each of the temperature's.
   */
  private static final int VELOCITY_MODES_EACH = 8;

  private static final int POINTS = 12;

  private final Case problem;
  private final Duct duct;
  private final double length;
  private final double depth;
  private final double slip;

  /** The names of the sides at s = 0, s = length, t = 0 and t = depth. */
  private final List<String> sides;

  private final int modes;
  private final List<RobinMode> shear;

  /** G. */
  final double gradient;

  /** With so many modes of the temperature across the shorter side. */
  RectangleSeries(Case problem, int modes) {
    this.problem = problem;
    this.modes = modes;
    duct = problem.duct().orElseThrow();
    boolean wide = duct.outline().width() >= duct.outline().height();
    length = Math.max(duct.outline().width(), duct.outline().height());
    depth = Math.min(duct.outline().width(), duct.outline().height());
    sides =
        wide
            ? List.of(Duct.SIDES, Duct.SIDES, Duct.BOTTOM, Duct.TOP)
            : List.of(Duct.BOTTOM, Duct.TOP, Duct.SIDES, Duct.SIDES);
    slip = problem.slipLaw().slipLength();
    shear =
        IntStream.range(0, VELOCITY_MODES_EACH * modes)
            .mapToObj(n -> RobinMode.of(2 * n, depth, slip, slip))
            .toList();
    double lost =
        shear.stream()
            .mapToDouble(
                mode ->
                    atEnds(mode)
                        * mode.integral()
                        * -2
                        * Math.expm1(-mode.wavenumber() * length)
                        / mode.wavenumber())
            .sum();
    gradient = length * depth / (length * depth * depth * (depth / 12 + slip / 2) - lost);
  }

  /** A mode's share of the flow between plates under a unit G. */
  private static double amplitude(RobinMode mode) {
    return mode.integral() / (mode.wavenumber() * mode.wavenumber());
  }

  /** The factor on its e^(−κs) + e^(−κ(length − s)), which the ends take away. */
  private double atEnds(RobinMode mode) {
    double far = Math.exp(-mode.wavenumber() * length);
    return amplitude(mode) / (1 + far + slip * mode.wavenumber() * (1 - far));
  }

  /** v and its two derivatives, by s and then by t. */
  private double[][][] velocity(double[] ss, double[] ts) {
    double[][][] field = new double[ss.length][ts.length][];
    for (double[][] column : field) {
      Arrays.setAll(
          column,
          j ->
              new double[] {
                gradient * (ts[j] * (depth - ts[j]) + slip * depth) / 2,
                0,
                gradient * (depth / 2 - ts[j])
              });
    }
    for (RobinMode mode : shear) {
      double[] value = Arrays.stream(ts).map(mode::at).toArray();
      double[] slope = Arrays.stream(ts).map(mode::slope).toArray();
      double size = gradient * atEnds(mode);
      for (int i = 0; i < ss.length; i++) {
        double near = size * Math.exp(-mode.wavenumber() * ss[i]);
        double far = size * Math.exp(-mode.wavenumber() * (length - ss[i]));
        for (int j = 0; Math.abs(near + far) > 1e-20 && j < ts.length; j++) {
          field[i][j][0] -= (near + far) * value[j];
          field[i][j][1] += (near - far) * mode.wavenumber() * value[j];
          field[i][j][2] -= (near + far) * slope[j];
        }
      }
    }
    return field;
  }

  double peak() {
    return velocity(new double[] {length / 2}, new double[] {depth / 2})[0][0][0];
  }

  /** Gauss points and their weights, on panels that shrink toward both ends. */
  private double[][] rule(double extent) {
    TreeSet<Double> ends = new TreeSet<>(List.of(0.0, extent / 2, extent));
    for (double reach = depth / (VELOCITY_MODES_EACH * modes); reach < extent / 2; reach *= 2.5) {
      ends.addAll(List.of(reach, extent - reach));
    }
    Double[] at = ends.toArray(Double[]::new);
    GaussRule gauss = new GaussRule(POINTS);
    double[][] rule = new double[2][POINTS * (at.length - 1)];
    Arrays.setAll(rule[0], i -> gauss.point(i % POINTS, at[i / POINTS], at[i / POINTS + 1]));
    Arrays.setAll(rule[1], i -> gauss.weight(i % POINTS, at[i / POINTS], at[i / POINTS + 1]));
    return rule;
  }

  private double heats(int side) {
    return duct.heats(sides.get(side)) ? 1 : 0;
  }

  private double resistance(int side) {
    return heats(side) == 0 || duct.perimeter() == Duct.Perimeter.ISOFLUX
        ? Double.POSITIVE_INFINITY
        : problem.slipLaw().jumpLength();
  }

  /** The parabola whose outward slope is 1 at each heated end, and 0 at an insulated one. */
  private double parabola(int firstSide, double x, double extent) {
    return x * ((heats(firstSide) + heats(firstSide + 1)) * x / (2 * extent) - heats(firstSide));
  }

  double nu() {
    double[][] along = rule(length);
    double[][] across = rule(depth);
    double[][][] v = velocity(along[0], across[0]);
    ViscousHeating heat = problem.heating();
    double area = length * depth;
    double perimeter = depth * (heats(0) + heats(1)) + length * (heats(2) + heats(3));
    double[][] sources = new double[along[0].length][across[0].length];
    double released = 0;
    // The integrals of P, P·v and P·S, where P is the sum of the two parabolas.
    double[] ofParabolas = new double[3];
    for (int i = 0; i < sources.length; i++) {
      for (int j = 0; j < sources[i].length; j++) {
        double weight = along[1][i] * across[1][j];
        sources[i][j] =
            weight
                * heat.of(
                    v[i][j][1] * v[i][j][1] + v[i][j][2] * v[i][j][2], -gradient * v[i][j][0]);
        released += sources[i][j];
        double both = parabola(0, along[0][i], length) + parabola(2, across[0][j], depth);
        ofParabolas[0] += both * weight;
        ofParabolas[1] += both * weight * v[i][j][0];
        ofParabolas[2] += both * sources[i][j];
      }
    }
    boolean fluxWall = problem.wall().heated().fixesFlux();
    double rise = fluxWall ? (perimeter + released) / area : 0;
    double bulk =
        carried(rise, along[0], across[0], heat.scale() == 0 ? new double[0][] : sources) / area;
    if (duct.perimeter() == Duct.Perimeter.ISOTHERMAL) {
      return 2 * (fluxWall ? 1 : -released / perimeter) / -bulk;
    }
    // θ = P + ψ, where ψ has no flux and no mean.
    double onWall =
        (ofParabolas[2]
                - rise * ofParabolas[1]
                + perimeter / area * ofParabolas[0]
                + parabolasAlongWall())
            / perimeter;
    return 2 / (problem.slipLaw().jumpLength() + onWall - bulk - ofParabolas[1] / area);
  }

  private double parabolasAlongWall() {
    GaussRule gauss = new GaussRule(2);
    double ofLong = gauss.integrate(s -> parabola(0, s, length), 0, length);
    double ofShort = gauss.integrate(t -> parabola(2, t, depth), 0, depth);
    return (heats(0) + heats(1)) * ofShort
        + heats(1) * depth * parabola(0, length, length)
        + (heats(2) + heats(3)) * ofLong
        + heats(3) * length * parabola(2, depth, depth);
  }

  /** ∫ g (S − rise·v), from the weighted sources at the points; none if there is no S. */
  private double carried(double rise, double[] ss, double[] ts, double[][] sources) {
    List<RobinMode> inT =
        IntStream.range(0, modes)
            .mapToObj(l -> RobinMode.of(l, depth, resistance(2), resistance(3)))
            .toList();
    List<RobinMode> used = shear.subList(0, modes);
    double[][] overlaps =
        inT.stream()
            .map(mode -> used.stream().mapToDouble(mode::overlap).toArray())
            .toArray(double[][]::new);
    double[][] sourcesInT =
        inT.stream()
            .map(
                mode -> {
                  double[] values = Arrays.stream(ts).map(mode::at).toArray();
                  return Arrays.stream(sources)
                      .mapToDouble(column -> dot(column, values))
                      .toArray();
                })
            .toArray(double[][]::new);
    double[] amplitudes = used.stream().mapToDouble(RectangleSeries::amplitude).toArray();
    double sum = 0;
    // Between like ends, only the even modes take part.
    for (int k = 0; k < modes * length / depth; k += resistance(0) == resistance(1) ? 2 : 1) {
      RobinMode inS = RobinMode.of(k, length, resistance(0), resistance(1));
      double[] ofShear = projected(inS, used, amplitudes);
      double[] values =
          sources.length == 0 ? new double[0] : Arrays.stream(ss).map(inS::at).toArray();
      for (int l = 0; l < modes; l++) {
        double squared = Math.pow(inS.wavenumber(), 2) + Math.pow(inT.get(l).wavenumber(), 2);
        double ofVelocity = gradient * dot(ofShear, overlaps[l]);
        sum +=
            squared == 0
                ? 0
                : ofVelocity * (dot(values, sourcesInT[l]) - rise * ofVelocity) / squared;
      }
    }
    return sum;
  }

  /**
   * The integral of a mode in s with the amplitude f(s) of each velocity mode, by Green's identity
   * on f″ = κ²(f − its share between plates).
   */
  private double[] projected(RobinMode inS, List<RobinMode> used, double[] amplitudes) {
    double integral = inS.integral();
    double values = inS.at(0) + inS.at(length);
    double slopes = inS.slope(0) - inS.slope(length);
    double[] projections = new double[used.size()];
    Arrays.setAll(
        projections,
        n -> {
          double rate = used.get(n).wavenumber();
          double slopeAtEnd = atEnds(used.get(n)) * rate * -Math.expm1(-rate * length);
          return (rate * rate * amplitudes[n] * integral + slopeAtEnd * (slip * slopes - values))
              / (rate * rate + inS.wavenumber() * inS.wavenumber());
        });
    return projections;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
