package org.graetz.report.compare;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graetz.model.basic.Numbers;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.Symbols;
import org.graetz.study.validity.ValidityMap;

/** Draws a validity map. */
public final class ValidityFigures {
  /** Below this the map would show the finite elements' own error. */
  private static final double LEAST_SHOWN = 1e-5;

  private static final int GREEN = 2;
  private static final int BLACK = -1;

  private ValidityFigures() {}

  /** The parts that the titles of all cases share, which leaves out whatever the map varies. */
  public static String caseName(Collection<String> titles) {
    List<List<String>> parts = titles.stream().map(title -> List.of(title.split("[,:] "))).toList();
    return parts.stream()
        .limit(1)
        .flatMap(List::stream)
        .filter(part -> parts.stream().allMatch(other -> other.contains(part)))
        .collect(Collectors.joining(", "));
  }

  static Figure of(String name, ValidityReport report) {
    ValidityMap map = report.map();
    Function<ValidityMap.Axis, Figure.Axis> axis =
        given ->
            new Figure.Axis(
                ValidityReport.symbol(given).plain(), given.logarithmic(), Optional.empty());
    var errors =
        map.errors().stream()
            .flatMap(List::stream)
            .mapToDouble(error -> error)
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Figure.Contours(
        name,
        (report.caseName().isEmpty() ? "" : report.caseName() + ". ")
            + report.verdict().replace(map.x().key(), ValidityReport.symbol(map.x()).plain()),
        axis.apply(map.x()),
        axis.apply(map.y()),
        Figure.Axis.log(
                "relative error"
                    + report.target().map(measure -> " in " + Symbols.of(measure)).orElse(""))
            .over(
                Math.min(Math.max(LEAST_SHOWN, errors.getMin()), map.limit() / 10),
                Math.max(errors.getMax(), map.limit())),
        new Figure.Grid(map.x().values(), map.y().values(), map.errors()),
        curves(report));
  }

  private static List<Figure.Curve> curves(ValidityReport report) {
    ValidArea area = new ValidArea(report.map());
    String limit = Numbers.rounded(100 * report.map().limit(), 4) + " %";
    String inCase = report.caseName().isEmpty() ? "" : " (" + report.caseName() + ")";
    return List.of(
        new Figure.Curve(
            "valid: " + report.against() + " is within " + limit + inCase,
            area.polygons(),
            Figure.Stroke.AREA,
            GREEN),
        new Figure.Curve(
            "boundary: an error of " + limit + " against finite elements",
            area.boundary(),
            Figure.Stroke.LINE_AND_MARKERS,
            BLACK),
        new Figure.Curve(
            "a single case within " + limit + inCase,
            area.loneCases(),
            Figure.Stroke.MARKERS,
            GREEN));
  }
}
