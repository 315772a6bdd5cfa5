package org.graetz;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.data.UserPoints;
import org.graetz.model.LengthUnit;
import org.graetz.model.Output;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.compare.VerdictText;
import org.graetz.report.solve.SolveReport;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Summary;
import org.graetz.result.notice.Notices;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Curve;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.TrueValues;
import org.graetz.study.uncertainty.Propagation;

/** A solved case. A value that does not exist is empty. Threads may share it. */
public final class Result {
  private final Solution solution;
  private final Summary summary;
  private final SolveReport report;

  private final List<String> ofReading;

  Result(SolveReport report) {
    this.report = report;
    solution = report.solved().solution();
    summary = report.solved().summary();
    ofReading = report.loaded().warnings();
  }

  /**
   * A quantity of the whole channel by its name in the JSON, such as "mean_nu" or "mean_h".
   *
   * @throws GraetzException if there is no such quantity
   */
  public Optional<Estimate> value(String name) {
    return Optional.ofNullable(summary.ofChannel().get(named(name, Measure.Scope.CHANNEL)))
        .flatMap(Estimate::of);
  }

  /**
   * A quantity of a station by its name in the JSON, such as "bejan" or "wall_kelvin", at any x in
   * the channel, in half-widths.
   *
   * @throws GraetzException if there is no such quantity, or x is outside the channel
   */
  public Optional<Estimate> value(String name, double x) {
    return at(x, ofStation(name));
  }

  private static Measure ofStation(String name) {
    return named(
        name.equals(Measure.RUNNING_MEAN_NU.column()) ? Measure.RUNNING_MEAN_NU.field() : name,
        Measure.Scope.STATION);
  }

  /**
   * What the keys {@code uncertainty.KEY} give to a quantity of the whole channel; empty if the
   * case has none.
   *
   * @throws GraetzException if there is no such quantity
   */
  public Optional<Uncertainty> uncertainty(String name) {
    return Uncertainty.of(
        report.propagation(), named(name, Measure.Scope.CHANNEL), Propagation.WHOLE);
  }

  /**
   * The same for a quantity of a station.
   *
   * @throws GraetzException if there is no such quantity, or x is none of the {@link #stations}
   */
  public Optional<Uncertainty> uncertainty(String name, double x) {
    return GraetzCase.guarded(
        () -> {
          BadInputException.require(
              stations().contains(x),
              "The query's x",
              x,
              "uncertainties are found at the stations alone. Add it to those.");
          return Uncertainty.of(report.propagation(), ofStation(name), new Place.Station(x));
        });
  }

  /** The names that {@link #value(String)} has for this case. */
  public List<String> names() {
    return summary.ofChannel().keySet().stream().map(Measure::column).toList();
  }

  /** The names that {@link #value(String, double)} has for this case. */
  public List<String> stationNames() {
    return Measure.reportedFor(solution.problem(), Measure.Scope.STATION).stream()
        .map(Measure::column)
        .toList();
  }

  /** The positions of the stations, in half-widths. */
  public List<Double> stations() {
    return solution.problem().stations();
  }

  /**
   * The temperature θ at a point of the fluid or of a solid, in half-widths.
   *
   * @throws GraetzException if the point is outside the channel, or that is a duct
   */
  public Optional<Estimate> temperature(double x, double r) {
    return temperature(new Output.Point(x, r));
  }

  /**
   * The same in a duct or its substrate. Its y runs across the width and its z up the height, from
   * the centre of the box round the fluid, in half hydraulic diameters.
   *
   * @throws GraetzException if the point is outside the duct and its solids, or there is no duct
   */
  public Optional<Estimate> temperature(double x, double y, double z) {
    return temperature(new Output.Point(x, y, z));
  }

  private synchronized Optional<Estimate> temperature(Output.Point point) {
    return GraetzCase.guarded(
        () -> {
          boolean isDuct = solution.body().isPresent();
          if (point.across().size() != (isDuct ? 2 : 1)) {
            throw new BadInputException(
                isDuct
                    ? "A duct has no r. Call temperature(x, y, z)."
                    : "Only a duct has y and z. Call temperature(x, r).");
          }
          solution.problem().requireInside("The query", point);
          return Estimate.of(PointTemperature.at(solution, point));
        });
  }

  /**
   * The true values at the nodes of a VTK file, or at the rows of a table of points, in their
   * order.
   *
   * @throws GraetzException if the file cannot be read, or its points do not fit the channel
   */
  public List<PointValues> atPoints(DataFile file) {
    return atPlaces(file, false);
  }

  /** The same at the centroids of the cells of a VTK file. */
  public List<PointValues> atCentroids(DataFile file) {
    return atPlaces(file, true);
  }

  private synchronized List<PointValues> atPlaces(DataFile file, boolean centroids) {
    return GraetzCase.guarded(
        () -> {
          List<Place> places =
              UserPoints.read(file.path(), solution.problem(), file.picks(), centroids).places();
          TrueValues values =
              TrueValues.of(solution, places, solution.problem().output().scales().isPresent());
          return IntStream.range(0, places.size())
              .mapToObj(
                  i ->
                      new PointValues(
                          places.get(i).x(),
                          places.get(i).r(),
                          Estimate.of(values.temperature().get(i)),
                          Estimate.of(values.velocity().get(i)),
                          Estimate.of(values.pressure().get(i))))
              .toList();
        });
  }

  private static Measure named(String name, Measure.Scope scope) {
    return GraetzCase.guarded(() -> Measure.require("The quantity", name, Measure.in(scope)));
  }

  /** The mean of Nu over the heated zone. */
  public Optional<Estimate> meanNu() {
    return Estimate.of(summary.meanNu());
  }

  /** The thermal entrance length, in half-widths. */
  public Optional<Estimate> entranceLength() {
    return Estimate.of(summary.entranceLength());
  }

  /**
   * The local Nu at any x in the channel. The mesh is made for the stations, so it is most accurate
   * there.
   */
  public Optional<Estimate> nu(double x) {
    return at(x, Measure.NU);
  }

  /** The bulk temperature θ_b at x. */
  public Optional<Estimate> bulk(double x) {
    return at(x, Measure.BULK);
  }

  /** The wall temperature θ_w at x. */
  public Optional<Estimate> wall(double x) {
    return at(x, Measure.WALL);
  }

  /** The wall flux θ_r at x. */
  public Optional<Estimate> flux(double x) {
    return at(x, Measure.FLUX);
  }

  private Optional<Estimate> at(double x, Measure measure) {
    return Estimate.of(quantity(x, measure));
  }

  private synchronized Quantity quantity(double x, Measure measure) {
    return GraetzCase.guarded(
        () -> {
          solution.problem().requireInside("The query", x);
          return measure.of(solution, x);
        });
  }

  /**
   * Compares the local Nu with another result's: at this one's stations if its case gives any, and
   * otherwise along its whole curve. They must lie in both channels. The agreement has the warnings
   * of both.
   */
  public Agreement compareWith(Result reference) {
    return GraetzCase.guarded(
        () -> {
          Curve curve = new Curve(solution.problem(), Criterion.NONE);
          Curve.Judged judged = curve.judge(x -> gapTo(reference, x), Optional.empty());
          List<String> own = cautions();
          List<String> ofReference =
              reference.cautions().stream()
                  .filter(warning -> !own.contains(warning))
                  .map(warning -> "In the reference: " + warning)
                  .toList();
          return new Agreement(
              new VerdictText(
                  judged.comparison(),
                  "the reference",
                  LengthUnit.across(solution.problem()),
                  false),
              Stream.of(own, ofReference, judged.warnings(), judged.comparison().warnings())
                  .flatMap(List::stream)
                  .toList());
        });
  }

  /** The warnings on the case and its solution, without those on single missing values. */
  private synchronized List<String> cautions() {
    return Stream.of(ofReading, Notices.texts(solution), solution.warnings())
        .flatMap(List::stream)
        .toList();
  }

  /** A reference without error bars has an unknown error, so no gap to it can be called real. */
  private Gap gapTo(Result reference, double x) {
    Quantity theirs = reference.quantity(x, Measure.NU);
    Quantity own = quantity(x, Measure.NU);
    if (reference.solution instanceof MeshSolution && own instanceof Quantity.Known known) {
      own = Quantity.of(known.value());
    }
    return Gap.of(Observation.of(Measure.NU, new Place.Station(x), theirs), own);
  }

  /** False if a tolerance was set and not reached. */
  public boolean metTolerance() {
    return report.succeeded();
  }

  /** Where the model is stretched, and why values are missing. Read them before citing a number. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** Everything that {@code solve --json} prints. */
  public synchronized String toJson() {
    return Reports.json(report);
  }

  /** What {@code solve} prints, and the warnings. */
  @Override
  public synchronized String toString() {
    return Reports.text(report);
  }
}
