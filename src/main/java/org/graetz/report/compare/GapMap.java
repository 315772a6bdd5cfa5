package org.graetz.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.SectionPlan;
import org.graetz.report.CaseEcho;
import org.graetz.report.Notation;
import org.graetz.report.chart.Figure;
import org.graetz.report.solve.SolutionFigures;
import org.graetz.result.Solution;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Place.Transverse;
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
    List<Transverse> across =
        Transverse.in(fem.problem()).stream().filter(each -> varies(gaps, each::of)).toList();
    boolean along = varies(gaps, Gap::x);
    if (across.size() == 1 && !along) {
      return profile(tally, across.get(0), suffix);
    }
    if (across.isEmpty() || gaps.size() < LEAST_POINTS) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>();
    if (along) {
      figures.add(alongChannel(tally, across.get(across.size() - 1), across.size() > 1, suffix));
    }
    if (across.size() > 1) {
      figures.add(section(tally, along, suffix));
    }
    if (along) {
      figures.add(largestAlong(tally, suffix));
    }
    return figures;
  }

  private static Figure.Axis axis(Transverse coordinate) {
    return Figure.Axis.linear(coordinate.word() + "/a");
  }

  /** Of the fluid, or of the fluid with its solids. */
  private Span width(Transverse coordinate, boolean whole) {
    Case problem = fem.problem();
    return problem
        .duct()
        .map(SectionPlan::of)
        .map(plan -> whole ? plan.whole() : plan.fluid())
        .map(area -> coordinate == Transverse.Y ? area.ys() : area.zs())
        .orElseGet(() -> whole ? problem.radial().width() : problem.crossSection().fluid());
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
    return "difference in " + Notation.symbol(quantity) + Notation.bracketedUnit(quantity);
  }

  private List<Figure> profile(Tally tally, Transverse across, String suffix) {
    Observed quantity = tally.quantity();
    List<Gap> gaps = worstOfEach(tally.gaps(), across::of, MOST_MARKERS);
    Place line = tally.worst().place();
    double x = line.x();
    Values values = Values.plain(fem);
    // Graetz's pressure has been moved to the level of the user's.
    double level =
        tally.worst().ours().valueOrNaN()
            - values.valueOf(quantity, tally.worst().observation().place());
    Span width = width(across, quantity instanceof Observed.Temperature);
    List<Double> rs =
        Arrays.stream(Grids.evenLines(width.from(), width.to(), 100)).boxed().toList();
    String title =
        CaseEcho.title(fem.problem()) + ", at x = " + LengthUnit.along(fem.problem()).text(x, 6);
    return List.of(
        new Figure.Lines(
            "overlay" + suffix,
            title,
            axis(across),
            Figure.Axis.linear(Notation.symbol(quantity) + Notation.bracketedUnit(quantity)),
            List.of(
                Figure.Curve.of(
                    "Graetz",
                    rs,
                    r -> r,
                    r ->
                        level
                            + values.valueOf(
                                quantity,
                                across == Transverse.Z
                                    ? new Place.Point(x, line.y(), r)
                                    : new Place.Point(x, r, line.z())),
                    Figure.Stroke.LINE,
                    0),
                Figure.Curve.of(
                    theirs,
                    gaps,
                    across::of,
                    gap -> gap.theirs().valueOrNaN(),
                    Figure.Stroke.MARKERS,
                    1))),
        new Figure.Lines(
            "difference" + suffix,
            title,
            axis(across),
            Figure.Axis.linear(difference(quantity)),
            List.of(
                Figure.Curve.of(
                    theirs + " less Graetz",
                    gaps,
                    across::of,
                    Gap::difference,
                    Figure.Stroke.LINE_AND_MARKERS,
                    1))));
  }

  /** In each bin of two coordinates, the largest size of the difference. */
  private static Figure.Grid largest(
      List<Gap> gaps, ToDoubleFunction<Gap> right, int mostRight, ToDoubleFunction<Gap> up) {
    Bins columns = Bins.of(gaps, right, mostRight);
    Bins rows = Bins.of(gaps, up, MOST_ACROSS);
    double[][] sizes = new double[columns.middles().size()][rows.middles().size()];
    Stream.of(sizes).forEach(column -> Arrays.fill(column, -1));
    for (Gap gap : gaps) {
      double[] column = sizes[columns.indexOf().applyAsInt(right.applyAsDouble(gap))];
      int row = rows.indexOf().applyAsInt(up.applyAsDouble(gap));
      column[row] = Math.max(column[row], Math.abs(gap.difference()));
    }
    return Figure.Grid.of(columns.middles(), rows.middles(), (i, j) -> nearest(sizes, i, j));
  }

  private static Figure.Axis sizes(Tally tally) {
    return Figure.Axis.linear("size of the " + difference(tally.quantity()))
        .over(0, Math.abs(tally.widest().difference()));
  }

  private static Figure.Curve widest(
      Tally tally, ToDoubleFunction<Gap> right, ToDoubleFunction<Gap> up) {
    return Figure.Curve.of(
        "the largest", List.of(tally.widest()), right, up, Figure.Stroke.LINE_AND_MARKERS, 1);
  }

  /**
   * {@code deep} if the points also spread over the width of a duct, which is seen from its side.
   */
  private Figure alongChannel(Tally tally, Transverse up, boolean deep, String suffix) {
    Span width = width(up, true);
    return new Figure.Contours(
        "error-map" + suffix,
        CaseEcho.title(fem.problem()) + (deep ? "; the largest over the width" : ""),
        SolutionFigures.X,
        axis(up).over(width.from(), width.to()),
        sizes(tally),
        largest(tally.gaps(), Gap::x, MOST_ALONG, up::of),
        List.of(widest(tally, Gap::x, up::of)));
  }

  /** A duct as it is seen along its length. */
  private Figure section(Tally tally, boolean deep, String suffix) {
    SectionPlan plan = SectionPlan.of(fem.problem().duct().orElseThrow());
    Figure.Grid grid = largest(tally.gaps(), Transverse.Y::of, MOST_ACROSS, Transverse.Z::of);
    Span ys = plan.whole().ys();
    Span zs = plan.whole().zs();
    // Without this, the nearest point would colour what lies beyond a slanted or a curved wall.
    double slack = Math.max(ys.length(), zs.length()) / MOST_ACROSS;
    return new Figure.Contours(
        "error-section" + suffix,
        CaseEcho.title(fem.problem())
            + (deep
                ? "; the largest along the channel"
                : ", at x = " + LengthUnit.along(fem.problem()).text(tally.worst().x(), 6)),
        axis(Transverse.Y).over(ys.from(), ys.to()),
        axis(Transverse.Z).over(zs.from(), zs.to()),
        sizes(tally),
        Figure.Grid.of(
            grid.xs(),
            grid.ys(),
            (i, j) ->
                plan.whole().holds(grid.xs().get(i), grid.ys().get(j), slack)
                    ? grid.values().get(j).get(i)
                    : Double.NaN),
        List.of(
            new Figure.Curve(
                "the wall",
                plan.fluid().edges().stream()
                    .flatMap(
                        edge ->
                            Stream.of(
                                new Figure.Point(edge.fromY(), edge.fromZ()),
                                new Figure.Point(edge.toY(), edge.toZ()),
                                Figure.Point.BREAK))
                    .toList(),
                Figure.Stroke.LINE,
                -1),
            widest(tally, Transverse.Y::of, Transverse.Z::of)));
  }

  private Figure largestAlong(Tally tally, String suffix) {
    return new Figure.Lines(
        "difference" + suffix,
        CaseEcho.title(fem.problem()),
        SolutionFigures.X,
        Figure.Axis.linear(difference(tally.quantity())),
        List.of(
            Figure.Curve.of(
                theirs + " less Graetz, at its largest in each section",
                worstOfEach(tally.gaps(), Gap::x, MOST_ALONG),
                Gap::x,
                Gap::difference,
                Figure.Stroke.MARKERS,
                1)));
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
