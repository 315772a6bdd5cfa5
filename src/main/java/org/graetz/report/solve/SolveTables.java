package org.graetz.report.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
    return List.of(
            channel(),
            stations("stations", "Local results", columns.main(), false),
            stations("stations-all", "All local results", columns.all(), true),
            points())
        .stream()
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private Table channel() {
    return Table.of(
        "summary",
        caption("Results for the whole channel"),
        ChannelValue.of(solved.summary().ofChannel(), problem()).stream()
            .filter(value -> coversChannel() && value.quantity() instanceof Quantity.Known)
            .toList(),
        List.<Table.Column<ChannelValue>>of(
            new Table.Column<>("quantity", value -> Table.text(Notation.meaning(value.measure()))),
            new Table.Column<>("symbol", value -> Table.text(value.symbol())),
            new Table.Column<>("value", value -> Table.withError(value.quantity()))));
  }

  private Table stations(String name, String subject, List<Measure> measures, boolean allBars) {
    List<Station> stations = inRange();
    LengthUnit along = LengthUnit.along(problem());
    List<Measure> known =
        measures.stream()
            .filter(measure -> measure != Measure.X_METRES)
            .filter(
                measure ->
                    stations.stream()
                        .anyMatch(at -> measure.of(at, problem()) instanceof Quantity.Known))
            .toList();
    List<Table.Column<Station>> columns =
        new ArrayList<>(
            List.of(
                new Table.Column<>(
                    Notation.ofLength("x", along), at -> Table.plain(along.of(at.x())))));
    for (Measure measure : known) {
      Function<Quantity, Table.Cell> cell =
          measure == Measure.X_STAR
              ? star -> Table.number(star.valueOrNaN(), 4)
              : allBars || measure == Measure.NU ? Table::withError : Table::supported;
      columns.add(
          new Table.Column<>(Notation.of(measure), at -> cell.apply(measure.of(at, problem()))));
    }
    return Table.of(
        name, caption(subject).then(Notation.key(known)).then(leftOut()), stations, columns);
  }

  private Table points() {
    LengthUnit along = LengthUnit.along(problem());
    LengthUnit across = LengthUnit.across(problem());
    return Table.of(
        "points",
        caption("The temperature at chosen points"),
        solved.summary().points().stream()
            .filter(at -> solved.solution().isInRange(at.point().x()))
            .toList(),
        List.<Table.Column<PointTemperature>>of(
            new Table.Column<>(
                Notation.ofLength("x", along), at -> Table.plain(along.of(at.point().x()))),
            new Table.Column<>(
                Notation.ofLength("r", across), at -> Table.plain(across.of(at.point().r()))),
            new Table.Column<>(
                along.isMetric() ? Phrase.of("$T$ (K)") : Phrase.math("θ"),
                at -> Table.withError(inOwnUnits(at)))));
  }

  /** For the console. */
  Table briefPoints() {
    LengthUnit along = LengthUnit.along(problem());
    LengthUnit across = LengthUnit.across(problem());
    return Table.of(
            "points",
            "",
            solved.summary().points(),
            List.<Table.Column<PointTemperature>>of(
                new Table.Column<>(along.heading("x"), at -> Table.plain(along.of(at.point().x()))),
                new Table.Column<>(
                    across.heading("r"), at -> Table.plain(across.of(at.point().r()))),
                new Table.Column<>(
                    along.isMetric() ? "temperature (K)" : "temperature",
                    at -> Table.besideBar(inOwnUnits(at))),
                new Table.Column<>(
                    along.isMetric() ? "error (K)" : "temperature_error",
                    at -> Table.bar(inOwnUnits(at)))))
        .withoutEmptyColumns();
  }

  private Quantity inOwnUnits(PointTemperature at) {
    return at.kelvin(problem()).orElse(at.temperature());
  }
}
