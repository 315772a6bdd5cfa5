package org.graetz.study.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.FieldPoints;
import org.graetz.study.Method;
import org.graetz.study.SolvedCase;
import org.graetz.study.compare.Place;
import org.graetz.study.uncertainty.AdjustableCase;
import org.graetz.study.uncertainty.Propagation;

/** What a sweep does with each case, and the columns that it fills. */
public enum SweepJob {
  /** The whole channel, with a detail row for each station. */
  SOLVE("stations"),

  /** The developed state, with a detail row for each point across the channel. */
  DEVELOPED("profiles"),

  /**
   * The whole channel's quantities, with a detail row for each point of a grid over the channel.
   */
  FIELD("field");

  private static final int FIELD_CELLS_ALONG = 150;
  private static final int FIELD_CELLS_ACROSS = 25;

  private final String detailName;

  SweepJob(String detailName) {
    this.detailName = detailName;
  }

  /** The name of the detail rows' file, without its ending. */
  public String detailName() {
    return detailName;
  }

  /** The names of the numbers in a row of results, and in a detail row. */
  public record Columns(List<String> results, List<String> details) {}

  /**
   * The columns of format 1. Every table has them, in this order, and a saved case that does not
   * name its columns has exactly these.
   */
  public Columns firstColumns() {
    return switch (this) {
      case SOLVE ->
          columns(
              "mean_nu mean_nu_error entrance_length entrance_length_error developed_nu flow_entrance_length flow_entrance_length_error energy_imbalance unknowns",
              "x bulk bulk_error wall wall_error flux flux_error nu nu_error entropy_thermal entropy_thermal_error centre_velocity centre_velocity_error po po_error entropy");
      case DEVELOPED -> columns("nu nu_error po slip_velocity", "r velocity temperature");
      case FIELD -> columns("mean_nu mean_nu_error", "x r theta");
    };
  }

  private static Columns columns(String results, String details) {
    return new Columns(List.of(results.split(" ", -1)), List.of(details.split(" ", -1)));
  }

  /** Those, and then the rest of the registry. */
  public Columns allColumns() {
    Columns first = firstColumns();
    return switch (this) {
      case SOLVE ->
          new Columns(
              with(first.results(), Measure.Scope.CHANNEL),
              with(first.details(), Measure.Scope.STATION));
      case DEVELOPED ->
          new Columns(with(first.results(), Measure.Scope.DEVELOPED), first.details());
      case FIELD ->
          new Columns(with(first.results(), Measure.Scope.CHANNEL), FieldPoints.ALL_COLUMNS);
    };
  }

  private static List<String> with(List<String> first, Measure.Scope scope) {
    return Stream.concat(
            first.stream(),
            Measure.in(scope).stream()
                .flatMap(
                    measure ->
                        Stream.of("", "_error", "_uncertainty").map(measure.column()::concat)))
        .distinct()
        .toList();
  }

  /** Opens the reason of a row that is no fault of its case. Saved sweeps hold these words. */
  public static final String PROGRAM_FAILED = "The program failed on this case: ";

  /** How a case ended. */
  public enum Status {
    OK,
    TOLERANCE_NOT_MET,
    FAILED
  }

  /** One case by one method, in {@link #allColumns}. NaN marks a value that does not exist. */
  public record Outcome(
      Status status,
      String reason,
      List<String> warnings,
      List<Double> results,
      List<List<Double>> details) {

    /** With these warnings before its own. */
    public Outcome warning(List<String> more) {
      return new Outcome(
          status,
          reason,
          Stream.concat(more.stream(), warnings.stream()).distinct().toList(),
          results,
          details);
    }
  }

  public Outcome failure(String reason) {
    return new Outcome(
        Status.FAILED, reason, List.of(), new Row(allColumns().results()).cells(), List.of());
  }

  /** {@code problem} is the case of those keys, with its flow found. */
  public Outcome run(AdjustableCase keys, Case problem, Method method, FemSettings settings) {

    Row results = new Row(allColumns().results());
    if (this == DEVELOPED) {
      Developed state = method.developed(problem, settings);
      Propagation spread = Propagation.of(keys, problem, method, state, settings);
      Measure.in(Measure.Scope.DEVELOPED)
          .forEach(
              measure ->
                  results.put(
                      measure, measure.of(state, problem), spread.of(measure, Propagation.WHOLE)));
      return new Outcome(
          state.misses(settings.tolerance()).isEmpty() ? Status.OK : Status.TOLERANCE_NOT_MET,
          "",
          Stream.of(
                  Notices.texts(state, problem),
                  state.warnings(problem),
                  state.misses(settings.tolerance()),
                  spread.warnings())
              .flatMap(List::stream)
              .toList(),
          results.cells(),
          state.profile().stream()
              .map(point -> List.of(point.r(), point.velocity(), point.temperature()))
              .toList());
    }
    if (this == FIELD && problem.duct().isPresent()) {
      throw new BadInputException(
          "The job \"field\" gives θ over x and r, and a duct has no r. Take the job \"solve\"; solve --out writes the field of one duct.");
    }
    SolvedCase solved = SolvedCase.of(problem, method, settings);
    Solution solution = solved.solution();
    Propagation spread = Propagation.of(keys, solved, settings);
    solved
        .summary()
        .ofChannel()
        .forEach(
            (measure, value) -> results.put(measure, value, spread.of(measure, Propagation.WHOLE)));
    results.put("developed_nu", solution.developedNu().orElse(Double.NaN));
    results.put("energy_imbalance", solution.energyImbalance().orElse(Double.NaN));
    solution.unknowns().ifPresent(count -> results.put("unknowns", count));
    return new Outcome(
        solved.metTolerance() ? Status.OK : Status.TOLERANCE_NOT_MET,
        "",
        Stream.concat(solved.warnings().stream(), spread.warnings().stream()).toList(),
        results.cells(),
        this == SOLVE ? stations(solved.summary(), problem, spread) : field(solution));
  }

  private List<List<Double>> stations(Summary summary, Case problem, Propagation spread) {
    List<String> columns = allColumns().details();
    List<Measure> measures = new ArrayList<>(Measure.in(Measure.Scope.STATION));
    if (problem.duct().isEmpty()) {
      // They would only repeat the wall's temperature.
      measures.removeAll(List.of(Measure.WALL_MAX, Measure.WALL_MAX_KELVIN));
    }
    List<List<Double>> rows = new ArrayList<>();
    for (Station station : summary.stations()) {
      Row row = new Row(columns);
      row.put("x", station.x());
      Place place = new Place.Station(station.x());
      measures.forEach(
          measure -> row.put(measure, measure.of(station, problem), spread.of(measure, place)));
      rows.add(row.cells());
    }
    return rows;
  }

  private static List<List<Double>> field(Solution solution) {
    Span span = solution.extent();
    Span across = solution.problem().radial().width();
    return Arrays.stream(Grids.evenLines(span.from(), span.to(), FIELD_CELLS_ALONG))
        .boxed()
        .flatMap(
            x ->
                Arrays.stream(Grids.evenLines(across.from(), across.to(), FIELD_CELLS_ACROSS))
                    .mapToObj(r -> FieldPoints.at(solution, x, r)))
        .toList();
  }

  /**
   * A row that is filled by the names of its columns. It passes over a number that has no column.
   */
  private record Row(List<String> columns, List<Double> cells) {
    Row(List<String> columns) {
      this(columns, new ArrayList<>(Collections.nCopies(columns.size(), Double.NaN)));
    }

    void put(String column, double value) {
      int place = columns.indexOf(column);
      if (place >= 0) {
        cells.set(place, value);
      }
    }

    void put(Measure measure, Quantity quantity, double uncertainty) {
      put(measure.column(), quantity.valueOrNaN());
      put(measure.column() + "_error", quantity.errorOrNaN());
      if (!Double.isNaN(uncertainty)) {
        put(measure.column() + "_uncertainty", uncertainty);
      }
    }
  }
}
