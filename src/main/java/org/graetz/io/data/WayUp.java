package org.graetz.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graetz.io.frame.DuctFrame;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.QuantityNames;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Sampling;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Values;

/**
 * Tells from a field's values how it lies in a duct, when its points fit in several ways. Only the
 * pattern of the values counts, and not their size or their zero, so a wrong run gains nothing.
 *
 * @param values gives a whole column of the table
 * @param truth a quick solution of the case; empty if the file's values are not to be read
 */
record WayUp(
    List<double[]> points,
    DataTable table,
    IntFunction<double[]> values,
    Optional<Supplier<Values>> truth) {
  private static final int SAMPLE = 400;

  /** A frame is ruled out if it leaves this many times as much of the pattern as the best. */
  private static final double CLEARLY = 1.5;

  /** Frames that the values do not tell apart may differ by this share of the true field. */
  private static final double TOLERATED = 0.02;

  /**
   * A run that leaves more of the pattern in every frame is wrong in all, and is judged so that its
   * mistake can be named.
   */
  private static final double MISMATCH = 0.1;

  private static final double ALIKE = 1e-4;

  /**
   * The true fields at the sample in one frame.
   *
   * @param left the share of the pattern of the file's values that they do not explain
   */
  private record Fit(DuctFrame frame, List<double[]> fields, double left) {}

  /** Of frames from the plainest on. */
  DuctFrame settled(List<DuctFrame> frames) {
    if (frames.size() == 1) {
      return frames.get(0);
    }
    List<Fit> fits =
        truth.stream()
            .flatMap(solved -> frames.stream().flatMap(frame -> fit(frame, solved).stream()))
            .toList();
    if (fits.size() < frames.size()) {
      return frames
          .get(0)
          .withWarning(
              "The points fit the section in %s ways, and no temperature or velocity tells them apart. They are read as by %s; another is %s."
                  .formatted(frames.size(), frames.get(0).flags(), frames.get(1).flags()));
    }
    double least = fits.stream().mapToDouble(Fit::left).min().orElseThrow();
    List<Fit> close = fits.stream().filter(fit -> fit.left() <= CLEARLY * least).toList();
    Fit taken = close.get(0);
    Fit rival =
        close.stream().max(Comparator.comparingDouble(fit -> apart(taken, fit))).orElseThrow();
    double apart = apart(taken, rival);
    if (apart > TOLERATED && least > MISMATCH && least < 1) {
      return taken
          .frame()
          .withWarning(
              "The points fit the section in several ways, and in none do the values match the case. They are read as by %s; another is %s."
                  .formatted(taken.frame().flags(), rival.frame().flags()));
    }
    if (apart > TOLERATED) {
      throw table.refusal(
          "fits the section in several ways, and its values do not show which is meant. Say which coordinate is up and where the centre of the channel lies, as in %s, or %s."
              .formatted(taken.frame().flags(), rival.frame().flags()));
    }
    return apart < ALIKE
        ? taken.frame()
        : taken
            .frame()
            .withWarning(
                "The values also fit as by %s, which moves Graetz's by up to %s %%. They are read as by %s."
                    .formatted(
                        rival.frame().flags(),
                        Numbers.rounded(100 * apart, 2),
                        taken.frame().flags()));
  }

  /** Empty if the file has neither a temperature nor a velocity at these points. */
  private Optional<Fit> fit(DuctFrame frame, Supplier<Values> solved) {
    int count = points.get(0).length;
    List<Place> places = frame.places(points.stream().map(WayUp::sample).toList());
    double[] xs = places.stream().mapToDouble(Place::x).toArray();
    Map<Observed, OptionalInt> columns = new LinkedHashMap<>();
    columns.put(
        new Observed.Temperature(false),
        table.columns(column -> QuantityNames.isTemperature(table.quantityOf(column))).stream()
            .mapToInt(column -> column)
            .findFirst());
    columns.put(new Observed.Velocity(false), QuantityNames.axialVelocity(table, frame.axis()));
    List<double[]> fields = new ArrayList<>();
    DoubleSummaryStatistics left = new DoubleSummaryStatistics();
    columns.forEach(
        (field, column) -> {
          double[] theirs = column.isPresent() ? values.apply(column.getAsInt()) : new double[0];
          if (theirs.length == count) {
            double[] ours = solved.get().valuesOf(field, places);
            fields.add(ours);
            left.accept(unexplained(sample(theirs), ours, xs));
          }
        });
    return Optional.of(new Fit(frame, fields, left.getAverage())).filter(any -> !fields.isEmpty());
  }

  private static double[] sample(double[] all) {
    return IntStream.range(0, SAMPLE)
        .mapToDouble(i -> all[Sampling.index(i, all.length)])
        .toArray();
  }

  /** The sine of the angle between two fields, once each has lost its straight line in x. */
  private static double unexplained(double[] theirs, double[] ours, double[] xs) {
    int[] known =
        IntStream.range(0, SAMPLE).filter(i -> Double.isFinite(theirs[i] + ours[i])).toArray();
    UnaryOperator<double[]> centred =
        all -> {
          double mean =
              Arrays.stream(known).mapToDouble(i -> all[i] - all[known[0]]).average().orElse(0);
          return Arrays.stream(known).mapToDouble(i -> all[i] - all[known[0]] - mean).toArray();
        };
    double[] line = centred.apply(xs);
    double[] pattern = without(centred.apply(theirs), line);
    double[] rest = without(pattern, without(centred.apply(ours), line));
    return dot(pattern, pattern) > 0 ? Math.sqrt(dot(rest, rest) / dot(pattern, pattern)) : 1;
  }

  private static double[] without(double[] field, double[] part) {
    double share = dot(part, part) > 0 ? dot(field, part) / dot(part, part) : 0;
    return IntStream.range(0, field.length).mapToDouble(i -> field[i] - share * part[i]).toArray();
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }

  /** The largest difference of their true fields, as a share of those. */
  private static double apart(Fit one, Fit other) {
    double apart = 0;
    for (int field = 0; field < Math.min(one.fields().size(), other.fields().size()); field++) {
      double[] first = one.fields().get(field);
      double[] second = other.fields().get(field);
      double size = Arrays.stream(first).filter(Double::isFinite).map(Math::abs).max().orElse(0);
      for (int i = 0; i < first.length; i++) {
        double share = Math.abs(first[i] - second[i]) / size;
        apart = share > apart ? share : apart;
      }
    }
    return apart;
  }
}
