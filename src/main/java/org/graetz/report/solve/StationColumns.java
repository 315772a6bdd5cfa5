package org.graetz.report.solve;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Feature;
import org.graetz.report.render.Table;
import org.graetz.report.uncertainty.PropagationReport;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Station;
import org.graetz.study.compare.Place;
import org.graetz.study.uncertainty.Propagation;

/** The stations of a case as JSON, as CSV and for the console. */
record StationColumns(Case problem, List<Measure> all) {
  /** The console has room for the main quantities only. */
  private static final Set<Measure> NOT_ON_CONSOLE =
      EnumSet.of(
          Measure.OVERALL_NU,
          Measure.ENTROPY_THERMAL,
          Measure.ENTROPY_VISCOUS,
          Measure.SLIP_VELOCITY,
          Measure.SLIP_VELOCITY_METRES_PER_SECOND,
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
          Measure.WALL_MAX,
          Measure.FLUX,
          Measure.CENTRE_VELOCITY,
          Measure.PRESSURE_RATIO,
          Measure.OUTSIDE,
          Measure.OPPOSITE_WALL,
          Measure.OPPOSITE_FLUX,
          Measure.OPPOSITE_OUTSIDE);

  /** These say nothing of a case without heating, which has room for its pressure drop instead. */
  private static final Set<Measure> OF_HEATING = EnumSet.of(Measure.X_STAR, Measure.HEAT_FLUX);

  StationColumns(Case problem) {
    this(problem, Measure.reportedFor(problem, Measure.Scope.STATION));
  }

  Json json(Station station, PropagationReport spread) {
    Json json = new Json().put("x", station.x());
    Place place = new Place.Station(station.x());
    all.forEach(measure -> spread.put(json, measure, place, measure.of(station, problem)));
    return json;
  }

  /** Every quantity with its error bound, for CSV. */
  Table full(String name, List<Station> stations, Propagation spread) {
    var table = Table.over(stations).length("x", LengthUnit.HALF_WIDTHS, Station::x);
    for (Measure measure : all) {
      table.column(measure.column(), at -> Table.besideBar(measure.of(at, problem)));
      if (stations.stream().anyMatch(station -> measure.of(station, problem).errorOrNaN() >= 0)) {
        table.column(measure.column() + "_error", at -> Table.bar(measure.of(at, problem)));
      }
      if (!spread.isEmpty()) {
        table.plain(
            measure.column() + "_uncertainty", at -> spread.of(measure, new Place.Station(at.x())));
      }
    }
    return table.build(name);
  }

  List<Measure> main() {
    return all.stream().filter(this::isOnConsole).toList();
  }

  Table brief(List<Station> stations) {
    var table = Table.over(stations).length("x", LengthUnit.along(problem), Station::x);
    for (Measure measure : main()) {
      Function<Station, Quantity> value = at -> measure.of(at, problem);
      String name = symbol(measure) + (measure.unit().isEmpty() ? "" : " (" + measure.unit() + ")");
      switch (measure) {
        case NU ->
            table
                .column("Nu", value.andThen(Table::besideBar))
                .column("Nu error", value.andThen(Table::bar));
        case X_STAR -> table.column(name, at -> Table.number(value.apply(at).valueOrNaN(), 4));
        default -> table.column(name, value.andThen(Table::supported));
      }
    }
    return table.build("stations").withoutEmptyColumns();
  }

  private String symbol(Measure measure) {
    if (measure != Measure.PRESSURE_PASCAL) {
      return measure.symbol();
    }
    return problem.regime().expands() ? "abs. pressure" : "pressure above last";
  }

  /** The entropy is shown where the user has asked for it, by giving Ω. */
  private boolean isOnConsole(Measure measure) {
    boolean asked =
        problem.output().scales().isEmpty()
            && problem.has(Feature.DISSIPATION)
            && !problem.regime().expands();
    boolean repeatsWall =
        (measure == Measure.WALL_MAX || measure == Measure.WALL_MAX_KELVIN)
            && !variesRoundWall(problem);
    return !NOT_ON_CONSOLE.contains(measure)
        && !repeatsWall
        && !(problem.isUnheated()
            ? OF_HEATING.contains(measure)
            : measure == Measure.PRESSURE_DROP_PASCAL)
        && !(problem.output().scales().isPresent() && SHOWN_IN_SI.contains(measure))
        && (asked || !EnumSet.of(Measure.ENTROPY, Measure.BEJAN).contains(measure));
  }

  /** Whether θ_w differs from place to place in one cross-section of a duct. */
  static boolean variesRoundWall(Case problem) {
    return problem.has(Feature.SUBSTRATE)
        || problem.duct().stream()
            .anyMatch(duct -> !duct.evensOut() || problem.has(Feature.CONVECTIVE_WALL));
  }
}
