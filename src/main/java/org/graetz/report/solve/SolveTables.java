package org.graetz.report.solve;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.Notation;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Station;
import org.graetz.study.SolvedCase;

/** The tables of solve for a page and a paper. */
record SolveTables(SolvedCase solved) {

  private Case problem() {
    return solved.solution().problem();
  }

  private Phrase caption(String subject) {
    return Notation.caption(subject + ", by " + Notation.of(solved.method()), problem())
        .then(solved.metTolerance() ? "" : " The tolerance was not met.")
        .then(
            solved.method().usesElements() && solved.solution().error(0).isEmpty()
                ? " The errors were not estimated."
                : "");
  }

  /** The stations at which the method has something to say. */
  List<Station> inRange() {
    return solved.summary().stations().stream()
        .filter(station -> solved.solution().isInRange(station.x()))
        .toList();
  }

  String leftOut() {
    return Notation.outOfRange(solved.summary().stations().size() - inRange().size());
  }

  /** Whether the method has something to say of the whole heated zone. */
  boolean coversChannel() {
    return solved.solution().isInRange(problem().channel().heated());
  }

  /** Those that have rows. */
  List<Table> all() {
    StationColumns columns = new StationColumns(problem());
    return Stream.of(
            channel(),
            stations("stations", "Local results", columns.main(), false),
            stations("stations-all", "All local results", columns.all(), true),
            points())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  List<ChannelValue> known() {
    return ChannelValue.of(solved.summary().ofChannel(), problem()).stream()
        .filter(value -> coversChannel() && value.quantity() instanceof Quantity.Known)
        .toList();
  }

  private Table channel() {
    return Table.over(known())
        .column("quantity", value -> Table.text(Notation.meaning(value.measure())))
        .column("symbol", value -> Table.text(value.symbol()))
        .column("value", value -> Table.withError(value.quantity()))
        .build("summary", caption("Results for the whole channel"));
  }

  private Table stations(String name, String subject, List<Measure> measures, boolean allBars) {
    List<Station> stations = inRange();
    List<Measure> known =
        measures.stream()
            .filter(measure -> measure != Measure.X_METRES)
            .filter(
                measure ->
                    stations.stream()
                        .anyMatch(at -> measure.of(at, problem()) instanceof Quantity.Known))
            .toList();
    var table = Table.over(stations).length("x", LengthUnit.along(problem()), Station::x);
    for (Measure measure : known) {
      Function<Quantity, Table.Cell> cell =
          measure == Measure.X_STAR
              ? star -> Table.number(star.valueOrNaN(), 4)
              : allBars || measure == Measure.NU ? Table::withError : Table::supported;
      table.column(Notation.of(measure), at -> cell.apply(measure.of(at, problem())));
    }
    return table.build(
        name,
        caption(subject).then(Notation.key(known)).then(Notation.means(problem())).then(leftOut()));
  }

  /** The coordinates of a point across the channel, in the order of their names. */
  SortedMap<String, ToDoubleFunction<PointTemperature>> across() {
    return new TreeMap<>(
        problem().duct().isPresent()
            ? Map.<String, ToDoubleFunction<PointTemperature>>of(
                "y", at -> at.point().y(), "z", at -> at.point().z())
            : Map.<String, ToDoubleFunction<PointTemperature>>of("r", at -> at.point().r()));
  }

  private Table.Builder<PointTemperature> placed(List<PointTemperature> points) {
    var table = Table.over(points).length("x", LengthUnit.along(problem()), at -> at.point().x());
    across().forEach((name, of) -> table.length(name, LengthUnit.across(problem()), of));
    return table;
  }

  private boolean isMetric() {
    return LengthUnit.along(problem()).isMetric();
  }

  private Table points() {
    List<PointTemperature> inRange =
        solved.summary().points().stream()
            .filter(at -> solved.solution().isInRange(at.point().x()))
            .toList();
    Phrase head = isMetric() ? Phrase.of("$T$ (K)") : Phrase.math("θ");
    return placed(inRange)
        .column(head, at -> Table.withError(inOwnUnits(at)))
        .build("points", caption("The temperature at chosen points"));
  }

  /** For the console. */
  Table briefPoints() {
    return placed(solved.summary().points())
        .column(
            isMetric() ? "temperature (K)" : "temperature", at -> Table.besideBar(inOwnUnits(at)))
        .column(isMetric() ? "error (K)" : "temperature_error", at -> Table.bar(inOwnUnits(at)))
        .build("points")
        .withoutEmptyColumns();
  }

  private Quantity inOwnUnits(PointTemperature at) {
    return at.kelvin(problem()).orElse(at.temperature());
  }
}
