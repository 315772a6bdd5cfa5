package org.graetz.model.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.graetz.model.basic.Span;

/**
 * Looks at a source on a fine grid, for the few lines along and across the channel that pass
 * through all its features. They are the pivots of a cross approximation: each is where the source
 * differs most from what the earlier lines explain.
 */
record SourceSurvey(List<Double> xs, List<Double> rs) {
  private static final int ALONG_A_ZONE = 1500;
  private static final int ACROSS = 300;
  private static final int MOST_LINES = 8;

  /** What is left below this share of the largest value needs no line of its own. */
  private static final double EXPLAINED = 1e-7;

  static final SourceSurvey NONE = new SourceSurvey(List.of(), List.of());

  static SourceSurvey of(DoubleBinaryOperator source, List<Span> zones, Span gap) {
    double[] xs =
        zones.stream()
            .flatMapToDouble(zone -> Arrays.stream(middles(zone, ALONG_A_ZONE)))
            .toArray();
    double[] rs = middles(gap, ACROSS);
    double[][] rest = new double[xs.length][rs.length];
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < rs.length; j++) {
        rest[i][j] = source.applyAsDouble(xs[i], rs[j]);
      }
    }
    SourceSurvey survey = new SourceSurvey(new ArrayList<>(), new ArrayList<>());
    double first = 0;
    while (survey.xs.size() < MOST_LINES) {
      int place = placeOfLargest(rest);
      double[] row = rest[place / ACROSS].clone();
      double pivot = row[place % ACROSS];
      first = Math.max(first, Math.abs(pivot));
      if (!(Math.abs(pivot) > EXPLAINED * first)) {
        break;
      }
      survey.xs.add(xs[place / ACROSS]);
      survey.rs.add(rs[place % ACROSS]);
      for (double[] other : rest) {
        double factor = other[place % ACROSS] / pivot;
        for (int j = 0; j < ACROSS; j++) {
          other[j] -= factor * row[j];
        }
      }
    }
    return survey;
  }

  private static double[] middles(Span span, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> span.from() + span.length() * (i + 0.5) / count)
        .toArray();
  }

  /** The row times {@link #ACROSS}, plus the column. */
  private static int placeOfLargest(double[][] values) {
    int place = 0;
    double largest = 0;
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < ACROSS; j++) {
        if (Math.abs(values[i][j]) > largest) {
          largest = Math.abs(values[i][j]);
          place = i * ACROSS + j;
        }
      }
    }
    return place;
  }
}
