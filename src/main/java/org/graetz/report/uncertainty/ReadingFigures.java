package org.graetz.report.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.CaseEcho;
import org.graetz.report.Notation;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.Symbols;
import org.graetz.study.compare.Observed;
import org.graetz.study.experiment.Experiment;
import org.graetz.study.experiment.Reading;
import org.graetz.study.experiment.Reduction;
import org.graetz.study.experiment.Run;
import org.graetz.study.uncertainty.Morph;

/**
 * Draws readings with their bars, the model with its band, the residuals, and the readings' Nu. A
 * bar or a band is one standard uncertainty to either side.
 *
 * @param theirs what the other side is, such as "reading"
 * @param problem the case whose units and title the figures have
 */
record ReadingFigures(Experiment experiment, Case problem, String theirs) {
  /** The bars of one run stand so far apart. On an axis of real numbers they keep their places. */
  private static final double APART = 0.08;

  private static final int LONGEST_AXIS = 50;

  /** The x of a run's own case, in the unit of another. */
  static double position(double x, Case own, Case shown) {
    return LengthUnit.along(shown).of(x * Morph.halfWidths(own, shown));
  }

  /** What some readings are drawn against, and which of them belong together. */
  private record Abscissa(
      Figure.Axis axis,
      ToDoubleFunction<Reading> of,
      Function<Reading, String> series,
      double apart) {}

  /** The position, where some run has several; or else the one number that changes, or the run. */
  private Abscissa abscissa(List<Reading> readings) {
    List<Run> runs = readings.stream().map(Reading::run).distinct().toList();
    boolean arePlaced = readings.stream().allMatch(each -> !Double.isNaN(each.gap().x()));
    if (arePlaced && (runs.size() == 1 || readings.size() > runs.size())) {
      return new Abscissa(
          Figure.Axis.linear(
              LengthUnit.along(problem).isMetric()
                  ? LengthUnit.along(problem).heading("x")
                  : "x/a"),
          each -> position(each.gap().x(), each.problem(), problem),
          each -> experiment.traces().isEmpty() ? "" : name(each.run()),
          0);
    }
    List<Run.Setting> changing =
        runs.get(0).settings().stream()
            .filter(first -> runs.stream().anyMatch(run -> !run.settings().contains(first)))
            .toList();
    if (changing.size() == 1
        && runs.stream().allMatch(run -> number(run, changing.get(0)).isPresent())) {
      Run.Setting along = changing.get(0);
      return new Abscissa(
          Figure.Axis.linear(
              Symbols.of(along.key()) + (along.text().isEmpty() ? "" : " (" + along.text() + ")")),
          each -> number(each.run(), along).orElseThrow(),
          each -> "",
          0);
    }
    return new Abscissa(
        Figure.Axis.linear(runsAxis(runs)).over(0, runs.size() + 1),
        each -> runs.indexOf(each.run()) + 1,
        each -> "",
        APART);
  }

  /** With the runs' names, where those are no numbers and fit on a line. */
  private static String runsAxis(List<Run> runs) {
    String names =
        IntStream.range(0, runs.size())
            .mapToObj(i -> (i + 1) + " = " + runs.get(i).label())
            .collect(Collectors.joining(", "));
    boolean areNamed =
        IntStream.range(0, runs.size()).anyMatch(i -> !runs.get(i).label().matches("|" + (i + 1)));
    return areNamed && names.length() <= LONGEST_AXIS
        ? "run (" + names + ")"
        : "run, in the table's order";
  }

  /** Such as "run A", or "flow.pe = 300". */
  private static String name(Run run) {
    return run.place().replaceFirst("^ (?:in|at) ", "");
  }

  private static OptionalDouble number(Run run, Run.Setting like) {
    return run.settings().stream()
        .filter(each -> each.key().equals(like.key()))
        .flatMapToDouble(each -> each.number().stream())
        .findFirst();
  }

  private String title() {
    return experiment.readings().stream().allMatch(each -> each.run().settings().isEmpty())
        ? CaseEcho.title(problem)
        : "Runs with cases of their own";
  }

  /** Markers, each with its bar. */
  private List<Figure.Curve> withBars(
      String label,
      List<Reading> readings,
      ToDoubleFunction<Reading> x,
      ToDoubleFunction<Reading> y,
      ToDoubleFunction<Reading> uncertainty,
      int colour) {
    List<Figure.Point> bars = new ArrayList<>();
    for (Reading each : readings) {
      double half = experiment.isWeighed() ? uncertainty.applyAsDouble(each) : 0;
      if (half > 0) {
        bars.add(new Figure.Point(x.applyAsDouble(each), y.applyAsDouble(each) - half));
        bars.add(new Figure.Point(x.applyAsDouble(each), y.applyAsDouble(each) + half));
        bars.add(Figure.Point.BREAK);
      }
    }
    return List.of(
        new Figure.Curve("", bars, Figure.Stroke.LINE, colour),
        Figure.Curve.of(
            label + (bars.isEmpty() ? "" : " ± u"), readings, x, y, Figure.Stroke.MARKERS, colour));
  }

  /** Round the model's value, or round zero. */
  private Figure.Curve band(
      String label,
      Experiment.Trace trace,
      ToDoubleFunction<Experiment.Sample> middle,
      int colour) {
    List<Figure.Point> outline = new ArrayList<>();
    for (Experiment.Sample at : trace.samples()) {
      if (Double.isFinite(at.value() + at.uncertainty())) {
        double x = position(at.x(), trace.problem(), problem);
        outline.add(0, new Figure.Point(x, middle.applyAsDouble(at) - at.uncertainty()));
        outline.add(new Figure.Point(x, middle.applyAsDouble(at) + at.uncertainty()));
      }
    }
    boolean isWide = trace.samples().stream().anyMatch(at -> at.uncertainty() > 0);
    return new Figure.Curve(
        isWide ? label : "", isWide ? outline : List.of(), Figure.Stroke.AREA, colour);
  }

  private static <K> Map<K, List<Reading>> grouped(
      List<Reading> readings, Function<Reading, K> key) {
    return readings.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  List<Figure> ofReadings() {
    List<Figure> figures = new ArrayList<>();
    grouped(experiment.readings(), each -> each.gap().quantity())
        .forEach(
            (quantity, readings) ->
                figures.addAll(readings.size() > 1 ? ofOne(quantity, readings) : List.of()));
    return figures;
  }

  private List<Figure> ofOne(Observed quantity, List<Reading> readings) {
    Abscissa along = abscissa(readings);
    Map<String, List<Reading>> series = grouped(readings, along.series());
    List<Figure.Curve> values = new ArrayList<>();
    List<Figure.Curve> residuals = new ArrayList<>();
    residuals.add(
        Figure.Curve.of(
            "",
            readings.stream().sorted(Comparator.comparingDouble(along.of())).toList(),
            along.of(),
            each -> 0,
            Figure.Stroke.GUIDE,
            -1));
    int index = 0;
    for (Map.Entry<String, List<Reading>> entry : series.entrySet()) {
      List<Reading> own = entry.getValue();
      boolean isAlone = series.size() == 1;
      int ofModel = index++;
      int ofReadings = isAlone ? 1 : ofModel;
      String model = isAlone ? "Graetz" : "Graetz, " + entry.getKey();
      String name = isAlone ? theirs : entry.getKey();
      Optional<Experiment.Trace> trace =
          experiment.traces().stream()
              .filter(
                  each ->
                      each.quantity().equals(quantity)
                          && own.stream().allMatch(reading -> reading.run().equals(each.run())))
              .findFirst();
      if (trace.isPresent()) {
        Experiment.Trace line = trace.get();
        String ofBand = isAlone ? "its band, ± u" : "";
        Figure.Curve roundZero = band("Graetz's band, ± u", line, at -> 0, ofModel);
        values.add(
            Figure.Curve.of(
                model,
                line.samples(),
                at -> position(at.x(), line.problem(), problem),
                Experiment.Sample::value,
                Figure.Stroke.LINE,
                ofModel));
        values.add(band(ofBand, line, Experiment.Sample::value, ofModel));
        // Several bands round zero would hide each other, so each is then a dashed outline.
        residuals.add(
            isAlone
                ? roundZero
                : new Figure.Curve(
                    roundZero.label().isEmpty() ? "" : "band of " + name,
                    roundZero.points(),
                    Figure.Stroke.DASHED,
                    ofModel));
      } else {

        ToDoubleFunction<Reading> beside = each -> along.of().applyAsDouble(each) - along.apart();
        values.addAll(
            withBars(
                "Graetz",
                own,
                beside,
                each -> each.gap().ours().valueOrNaN(),
                each -> each.ofModel().total(),
                ofModel));
        if (own.stream().anyMatch(each -> each.ofModel().total() > 0)) {
          residuals.addAll(
              withBars("Graetz", own, beside, each -> 0, each -> each.ofModel().total(), ofModel));
        }
      }
      ToDoubleFunction<Reading> uncertainty = each -> each.residual().ofReading();
      values.addAll(
          withBars(
              name,
              own,
              along.of(),
              each -> each.gap().theirs().valueOrNaN(),
              uncertainty,
              ofReadings));
      residuals.addAll(
          withBars(
              name, own, along.of(), each -> each.gap().difference(), uncertainty, ofReadings));
    }
    String symbol = Notation.symbol(quantity);
    String unit = Notation.bracketedUnit(quantity);
    String suffix = Notation.suffix(quantity);
    return List.of(
        new Figure.Lines(
            "overlay" + suffix, title(), along.axis(), Figure.Axis.linear(symbol + unit), values),
        new Figure.Lines(
            "difference" + suffix,
            title(),
            along.axis(),
            Figure.Axis.linear(theirs + " − Graetz, in " + symbol + unit),
            residuals));
  }

  List<Figure> ofNusselts() {
    List<Reading> reduced =
        experiment.readings().stream().filter(each -> !each.nusselts().isEmpty()).toList();
    if (reduced.size() < 2) {
      return List.of();
    }
    Abscissa along = abscissa(reduced);
    Map<String, List<Reading>> series = grouped(reduced, along.series());
    List<Figure> figures = new ArrayList<>();
    series.forEach(
        (run, own) ->
            figures.add(
                series.size() == 1
                    ? ofNusselts("nusselt", title(), own, along)
                    : ofNusselts(
                        "nusselt-" + (figures.size() + 1), "The readings of " + run, own, along)));
    return figures;
  }

  private Figure ofNusselts(String name, String title, List<Reading> reduced, Abscissa along) {

    List<Figure.Curve> curves = new ArrayList<>();
    curves.add(
        Figure.Curve.of("Graetz", reduced, along.of(), Reading::ownNu, Figure.Stroke.MARKERS, 0));
    for (Reduction.Kind kind : Reduction.Kind.values()) {
      List<Reading> own = reduced.stream().filter(each -> each.nusselt(kind).isPresent()).toList();
      double shift = kind == Reduction.Kind.USUAL ? -along.apart() : along.apart();
      curves.addAll(
          withBars(
              kind.words(),
              own,
              each -> along.of().applyAsDouble(each) + shift,
              each -> each.nusselt(kind).orElseThrow().value(),
              each -> each.nusselt(kind).orElseThrow().budget().total(),
              kind == Reduction.Kind.CORRECTED ? 2 : 1));
    }
    return new Figure.Lines(name, title, along.axis(), Figure.Axis.linear("Nu"), curves);
  }
}
