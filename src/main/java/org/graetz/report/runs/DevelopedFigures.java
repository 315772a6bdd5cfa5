package org.graetz.report.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.report.Notation;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.Symbols;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observed;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.Claim;
import org.graetz.study.runs.RunsStudy.Row;

/** Draws both sides, and their gap, against the number that changes most often among the rows. */
record DevelopedFigures(List<Row> rows, String title, String whose) {
  /** Positive numbers that span this factor get a logarithmic axis. */
  private static final double WIDE = 100;

  /** None if no number changes. */
  List<Figure> all() {
    Optional<Run.Setting> varied =
        settings()
            .filter(setting -> setting.number().isPresent() && count(setting.key()) > 1)
            .max(Comparator.comparingLong(setting -> count(setting.key())));
    List<Figure> figures = new ArrayList<>();
    varied.ifPresent(
        along ->
            rows.stream()
                .map(row -> row.claim().column().measure().orElseThrow())
                .distinct()
                .forEach(measure -> figures.addAll(of(measure, along))));
    return figures;
  }

  private Stream<Run.Setting> settings() {
    return rows.stream().flatMap(row -> row.claim().run().settings().stream()).distinct();
  }

  private long count(String key) {
    return settings().filter(setting -> setting.key().equals(key)).count();
  }

  private List<Figure> of(Measure measure, Run.Setting along) {
    ToDoubleFunction<Row> x =
        row ->
            row.claim().run().settings().stream()
                .filter(setting -> setting.key().equals(along.key()))
                .flatMapToDouble(setting -> setting.number().stream())
                .findFirst()
                .orElse(Double.NaN);
    List<Row> shown =
        rows.stream()
            .filter(row -> row.claim().column().measure().orElseThrow() == measure)
            .filter(row -> !Double.isNaN(x.applyAsDouble(row)))
            .sorted(Comparator.comparingDouble(x))
            .toList();
    Map<String, List<Row>> series =
        shown.stream()
            .collect(
                Collectors.groupingBy(
                    row -> label(row.claim(), along), LinkedHashMap::new, Collectors.toList()));
    List<Figure.Curve> values = new ArrayList<>();
    List<Figure.Curve> gaps = new ArrayList<>();
    series.forEach(
        (label, some) -> {
          int colour = gaps.size();
          ToDoubleFunction<Row> ours = row -> row.gap().ours().valueOrNaN();
          ToDoubleFunction<Row> theirs = row -> row.gap().theirs().valueOrNaN();
          ToDoubleFunction<Row> gap = row -> 100 * row.gap().share();
          values.add(
              Figure.Curve.of(label + ", Graetz", some, x, ours, Figure.Stroke.LINE, colour));
          values.add(
              Figure.Curve.of(
                  label + ", " + whose, some, x, theirs, Figure.Stroke.MARKERS, colour));
          gaps.add(Figure.Curve.of(label, some, x, gap, Figure.Stroke.MARKERS, colour));
        });
    DoubleSummaryStatistics range = shown.stream().mapToDouble(x).summaryStatistics();
    Figure.Axis across =
        new Figure.Axis(
            Symbols.of(along.key()) + (along.text().isEmpty() ? "" : " (" + along.text() + ")"),
            range.getMin() > 0 && range.getMax() >= WIDE * range.getMin(),
            Optional.empty());
    String suffix = Notation.suffix(new Observed.Result(measure));
    Figure.Axis value = Figure.Axis.linear(Symbols.withUnit(measure.field()));
    Figure.Axis share = Figure.Axis.linear("gap in " + Symbols.of(measure) + " (%)");
    return shown.isEmpty()
        ? List.of()
        : List.of(
            new Figure.Lines("overlay" + suffix, title, across, value, values),
            new Figure.Lines("difference" + suffix, title, across, share, gaps));
  }

  /** The column, and whatever else changes among the rows. */
  private String label(Claim claim, Run.Setting along) {
    return Stream.concat(
            Stream.of(claim.column().name()),
            claim.run().settings().stream()
                .filter(setting -> !setting.key().equals(along.key()) && count(setting.key()) > 1)
                .map(setting -> Symbols.of(setting.key()) + " = " + setting.shown()))
        .collect(Collectors.joining(", "));
  }
}
