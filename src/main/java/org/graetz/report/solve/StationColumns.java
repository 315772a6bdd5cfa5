package org.graetz.report.solve;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Feature;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Station;

/** The stations of a case as JSON, as CSV and for the console. */
final class StationColumns {
  /** The console has room for the main quantities only. */
  private static final Set<Measure> NOT_ON_CONSOLE =
      EnumSet.of(
          Measure.OVERALL_NU,
          Measure.ENTROPY_THERMAL,
          Measure.ENTROPY_VISCOUS,
          Measure.SLIP_VELOCITY,
          Measure.PRESSURE_DROP,
          Measure.PRESSURE,
          Measure.MASS_FLOW,
          Measure.X_METRES,
          Measure.OPPOSITE_HEAT_FLUX);

  /** A physical case shows these in SI units alone. */
  private static final Set<Measure> SHOWN_IN_SI =
      EnumSet.of(
          Measure.BULK,
          Measure.WALL,
          Measure.FLUX,
          Measure.PRESSURE_RATIO,
          Measure.OUTSIDE,
          Measure.OPPOSITE_WALL,
          Measure.OPPOSITE_FLUX,
          Measure.OPPOSITE_OUTSIDE);

  private final Case problem;
  private final List<Measure> measures;

  StationColumns(Case problem) {
    this.problem = problem;
    measures = Measure.reportedFor(problem, Measure.Scope.STATION);
  }

  Json json(Station station) {
    Json json = new Json().put("x", station.x());
    measures.forEach(measure -> json.put(measure.column(), measure.of(station, problem)));
    return json;
  }

  /** Every quantity with its error bound, for CSV. */
  Table full(String name, List<Station> stations) {
    List<Table.Column<Station>> columns = startingWithX(LengthUnit.HALF_WIDTHS);
    for (Measure measure : measures) {
      columns.add(column(measure.column(), measure, Table::besideBar));
      if (stations.stream().anyMatch(station -> measure.of(station, problem).errorOrNaN() >= 0)) {
        columns.add(column(measure.column() + "_error", measure, Table::bar));
      }
    }
    return Table.of(name, "", stations, columns);
  }

  List<Measure> all() {
    return measures;
  }

  List<Measure> main() {
    return measures.stream().filter(this::isOnConsole).toList();
  }

  Table brief(List<Station> stations) {
    List<Table.Column<Station>> columns = startingWithX(LengthUnit.along(problem));
    for (Measure measure : measures) {
      if (measure == Measure.NU) {
        columns.add(column("Nu", measure, Table::besideBar));
        columns.add(column("Nu error", measure, Table::bar));
      } else if (isOnConsole(measure)) {
        String unit = measure.unit().isEmpty() ? "" : " (" + measure.unit() + ")";
        columns.add(
            column(
                measure.symbol() + unit,
                measure,
                measure == Measure.X_STAR
                    ? star -> Table.number(star.valueOrNaN(), 4)
                    : Table::supported));
      }
    }
    return Table.of("stations", "", stations, columns).withoutEmptyColumns();
  }

  /** The entropy is shown where the user has asked for it, by giving Ω. */
  private boolean isOnConsole(Measure measure) {
    boolean asked =
        problem.output().scales().isEmpty()
            && problem.has(Feature.DISSIPATION)
            && !problem.regime().expands();
    return !NOT_ON_CONSOLE.contains(measure)
        && !(problem.output().scales().isPresent() && SHOWN_IN_SI.contains(measure))
        && (asked || !EnumSet.of(Measure.ENTROPY, Measure.BEJAN).contains(measure));
  }

  private static List<Table.Column<Station>> startingWithX(LengthUnit unit) {
    return new ArrayList<>(
        List.of(
            new Table.Column<>(unit.heading("x"), station -> Table.plain(unit.of(station.x())))));
  }

  private Table.Column<Station> column(
      String name, Measure measure, Function<Quantity, Table.Cell> cell) {
    return new Table.Column<>(name, station -> cell.apply(measure.of(station, problem)));
  }
}
