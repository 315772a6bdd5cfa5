package org.graetz.solver.axial;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.linalg.Vectors;

/**
 * The solution at one x, as the weights of the fields of {@link ZoneModes}: its modes, and then
 * θ_F, θ_s and φ₀.
 */
public final class Cut {
  /** A linear function of a nodal field, such as its mean on a wall. */
  public static final class Reader {
    private final double[] onBasis;
    private final IdentityHashMap<ZoneModes, double[]> byZone = new IdentityHashMap<>();

    /** By its value on each field of the basis. */
    public Reader(double[] onBasis) {
      this.onBasis = onBasis;
    }

    private double[] onFields(ZoneModes zone) {
      return byZone.computeIfAbsent(
          zone, absent -> fields(zone).mapToDouble(field -> Vectors.dot(onBasis, field)).toArray());
    }
  }

  private final ZoneModes zone;
  final double[] values;
  private final double[] slopes;
  private final double[] curvatures;

  /** {@code level} has the Taylor coefficients of F, and {@code rise} is G. */
  Cut(ZoneModes zone, double[] amplitudes, double[] level, double rise) {
    this.zone = zone;
    int count = amplitudes.length;
    values = Arrays.copyOf(amplitudes, count + 3);
    slopes = new double[count + 3];
    curvatures = new double[count + 3];
    for (int mode = 0; mode < count; mode++) {
      slopes[mode] = zone.rates[mode] * values[mode] + zone.forcing[mode] * level[1];
      curvatures[mode] = zone.rates[mode] * slopes[mode] + zone.forcing[mode] * 2 * level[2];
    }
    values[count] = level[0];
    slopes[count] = level[1];
    curvatures[count] = 2 * level[2];
    values[count + 1] = 1;
    values[count + 2] = rise;
    slopes[count + 2] = zone.rateOfRise * rise + zone.risePerLevel * level[0] + zone.riseOfSource;
    curvatures[count + 2] = zone.rateOfRise * slopes[count + 2] + zone.risePerLevel * level[1];
  }

  private static Stream<double[]> fields(ZoneModes zone) {

    return Stream.concat(
        Arrays.stream(zone.shapes), Stream.of(zone.ofWall, zone.ofSource, zone.ofRise));
  }

  public double value(Reader of) {
    return Vectors.dot(values, of.onFields(zone));
  }

  /** Its derivative by x. */
  public double slope(Reader of) {
    return Vectors.dot(slopes, of.onFields(zone));
  }

  public double curvature(Reader of) {
    return Vectors.dot(curvatures, of.onFields(zone));
  }

  /** The sum of the sizes of the terms of {@link #value}, which its round-off goes by. */
  public double size(Reader of) {
    double[] terms = of.onFields(zone);
    return IntStream.range(0, terms.length).mapToDouble(i -> Math.abs(values[i] * terms[i])).sum();
  }

  /** θ in the basis. */
  public double[] coordinates() {
    return combined(values);
  }

  /** θ_x in the basis. */
  public double[] slopeCoordinates() {
    return combined(slopes);
  }

  private double[] combined(double[] weights) {
    double[] sum = new double[zone.ofWall.length];
    List<double[]> fields = fields(zone).toList();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        Vectors.add(sum, weights[i], fields.get(i));
      }
    }
    return sum;
  }

  /** F. */
  double level() {
    return values[values.length - 3];
  }

  /** G′. */
  double drift() {
    return slopes[slopes.length - 1];
  }
}
