package org.graetz.report.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.mesh.Grids;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Span;
import org.graetz.report.CaseEcho;
import org.graetz.report.chart.Figure;
import org.graetz.report.solve.SolutionFigures;
import org.graetz.result.Solution;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Tally;
import org.graetz.study.compare.Values;
import org.jspecify.annotations.Nullable;

/** Draws where the gaps of a field lie: over the channel, or across it for a profile. */
record GapMap(Solution fem, String theirs) {
  private static final int MOST_ALONG = 160;
  private static final int MOST_ACROSS = 40;

  /** Fewer points than this are probes, between which nothing can be drawn. */
  private static final int LEAST_POINTS = 12;

  private static final int MOST_MARKERS = 400;

  /** Stretches of one coordinate, which are the points' own values if those are few. */
  private record Bins(List<Double> middles, DoubleToIntFunction indexOf) {
    static Bins of(List<Gap> gaps, ToDoubleFunction<Gap> coordinate, int most) {
      DoubleSummaryStatistics range = gaps.stream().mapToDouble(coordinate).summaryStatistics();
      double length = range.getMax() - range.getMin();
      DoubleUnaryOperator snapped =
          at -> range.getMin() + length * Math.rint(1e4 * (at - range.getMin()) / length) / 1e4;
      double[] own =
          gaps.stream()
              .mapToDouble(coordinate)
              .map(snapped)
              .distinct()
              .limit(most + 1L)
              .sorted()
              .toArray();
      if (own.length <= most) {
        return new Bins(
            Arrays.stream(own).boxed().toList(),
            at -> Arrays.binarySearch(own, snapped.applyAsDouble(at)));
      }
      return new Bins(
          Arrays.stream(Grids.evenLines(range.getMin(), range.getMax(), most - 1)).boxed().toList(),
          at -> (int) Math.round((most - 1) * (at - range.getMin()) / length));
    }
  }

  private static boolean varies(List<Gap> gaps, ToDoubleFunction<Gap> coordinate) {
    double first = coordinate.applyAsDouble(gaps.get(0));
    return gaps.stream().anyMatch(gap -> Math.abs(coordinate.applyAsDouble(gap) - first) > 1e-4);
  }

  /** Empty for points on a line along the channel, and for a few probes. */
  List<Figure> of(Tally tally, String suffix) {
    List<Gap> gaps = tally.gaps();
    if (!varies(gaps, Gap::r)) {
      return List.of();
    }
    if (!varies(gaps, Gap::x)) {
      return profile(tally, suffix);
    }
    return gaps.size() < LEAST_POINTS ? List.of() : field(tally, suffix);
  }

  /** In each stretch of a coordinate, the gap that is the largest share. */
  static List<Gap> worstOfEach(List<Gap> gaps, ToDoubleFunction<Gap> coordinate, int most) {
    Bins bins = Bins.of(gaps, coordinate, most);
    @Nullable Gap[] worst = new Gap[bins.middles().size()];
    for (Gap gap : gaps) {
      int bin = bins.indexOf().applyAsInt(coordinate.applyAsDouble(gap));
      Gap known = worst[bin];
      worst[bin] = known == null || Math.abs(gap.share()) > Math.abs(known.share()) ? gap : known;
    }
    return Stream.of(worst).filter(Objects::nonNull).toList();
  }

  private static String difference(Observed quantity) {
    return "difference in " + GapTables.symbol(quantity) + GapTables.bracketedUnit(quantity);
  }

  private List<Figure> profile(Tally tally, String suffix) {
    Observed quantity = tally.quantity();
    List<Gap> gaps = worstOfEach(tally.gaps(), Gap::r, MOST_MARKERS);
    double x = tally.worst().x();
    Values values = Values.plain(fem);
    // Graetz's pressure has been moved to the level of the user's.
    double level =
        tally.worst().ours().valueOrNaN()
            - values.valueOf(quantity, tally.worst().observation().place());
    Span width =
        quantity instanceof Observed.Temperature
            ? fem.problem().radial().width()
            : fem.problem().crossSection().fluid();
    List<Double> rs =
        Arrays.stream(Grids.evenLines(width.from(), width.to(), 100)).boxed().toList();
    String title =
        CaseEcho.title(fem.problem()) + ", at x = " + LengthUnit.along(fem.problem()).text(x, 6);
    return List.of(
        new Figure.Lines(
            "overlay" + suffix,
            title,
            SolutionFigures.R,
            Figure.Axis.linear(GapTables.symbol(quantity) + GapTables.bracketedUnit(quantity)),
            List.of(
                Figure.Curve.of(
                    "Graetz",
                    rs,
                    r -> r,
                    r -> level + values.valueOf(quantity, new Place.Point(x, r)),
                    Figure.Stroke.LINE,
                    0),
                Figure.Curve.of(
                    theirs,
                    gaps,
                    Gap::r,
                    gap -> gap.theirs().valueOrNaN(),
                    Figure.Stroke.MARKERS,
                    1))),
        new Figure.Lines(
            "difference" + suffix,
            title,
            SolutionFigures.R,
            Figure.Axis.linear(difference(quantity)),
            List.of(
                Figure.Curve.of(
                    theirs + " less Graetz",
                    gaps,
                    Gap::r,
                    Gap::difference,
                    Figure.Stroke.LINE_AND_MARKERS,
                    1))));
  }

  private List<Figure> field(Tally tally, String suffix) {
    List<Gap> gaps = tally.gaps();
    Bins along = Bins.of(gaps, Gap::x, MOST_ALONG);
    Bins across = Bins.of(gaps, Gap::r, MOST_ACROSS);
    int columns = along.middles().size();
    double[][] sizes = new double[columns][across.middles().size()];
    Stream.of(sizes).forEach(column -> Arrays.fill(column, -1));
    for (Gap gap : gaps) {
      double[] column = sizes[along.indexOf().applyAsInt(gap.x())];
      int row = across.indexOf().applyAsInt(gap.r());
      column[row] = Math.max(column[row], Math.abs(gap.difference()));
    }
    String title = CaseEcho.title(fem.problem());
    Gap widest = tally.widest();
    Span width = fem.problem().radial().width();
    return List.of(
        new Figure.Contours(
            "error-map" + suffix,
            title,
            SolutionFigures.X,
            SolutionFigures.R.over(width.from(), width.to()),
            Figure.Axis.linear("size of the " + difference(tally.quantity()))
                .over(0, Math.abs(widest.difference())),
            Figure.Grid.of(along.middles(), across.middles(), (i, j) -> nearest(sizes, i, j)),
            List.of(
                Figure.Curve.of(
                    "the largest",
                    List.of(widest),
                    Gap::x,
                    Gap::r,
                    Figure.Stroke.LINE_AND_MARKERS,
                    1))),
        new Figure.Lines(
            "difference" + suffix,
            title,
            SolutionFigures.X,
            Figure.Axis.linear(difference(tally.quantity())),
            List.of(
                Figure.Curve.of(
                    theirs + " less Graetz, at its largest in each section",
                    worstOfEach(gaps, Gap::x, MOST_ALONG),
                    Gap::x,
                    Gap::difference,
                    Figure.Stroke.MARKERS,
                    1))));
  }

  /** A bin without points shows the nearest that has some, in the smallest square round it. */
  private static double nearest(double[][] sizes, int i, int j) {
    for (int reach = 0; ; reach++) {
      double found = -1;
      int closest = Integer.MAX_VALUE;
      for (int a = Math.max(0, i - reach); a <= Math.min(sizes.length - 1, i + reach); a++) {
        for (int b = Math.max(0, j - reach); b <= Math.min(sizes[a].length - 1, j + reach); b++) {
          int distance = (a - i) * (a - i) + (b - j) * (b - j);
          if (sizes[a][b] >= 0 && distance < closest) {
            closest = distance;
            found = sizes[a][b];
          }
        }
      }
      if (found >= 0) {
        return found;
      }
    }
  }
}
