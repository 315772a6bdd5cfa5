package org.graetz.result;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.Numbers;
import org.graetz.model.Posedness;
import org.graetz.model.geometry.Span;

/**
 * The numbers that a solve reports, with every warning: the model's, the method's, and one for each
 * missing value.
 *
 * @param ofChannel the quantities of the whole channel that this case reports, in the registry's
 *     order
 */
public record Summary(
    Map<Measure, Quantity> ofChannel,
    List<Station> stations,
    List<PointTemperature> points,
    List<String> warnings) {

  /** The hottest place is sought at so many points. */
  private static final int SAMPLES = 100;

  public static Summary of(Solution solution) {
    return of(solution, OptionalDouble.empty());
  }

  /** With a warning too for each number that misses the relative tolerance, if there is one. */
  public static Summary of(Solution solution, OptionalDouble tolerance) {
    Case problem = solution.problem();
    Map<Measure, Quantity> ofChannel = new EnumMap<>(Measure.class);
    Measure.reportedFor(problem, Measure.Scope.CHANNEL)
        .forEach(measure -> ofChannel.put(measure, measure.of(solution, 0)));
    List<Station> stations = problem.stations().stream().map(x -> Station.of(solution, x)).toList();
    ToleranceWarnings misses = new ToleranceWarnings(tolerance);
    MissingValues missing = new MissingValues();
    ofChannel.forEach(
        (measure, quantity) -> {
          misses.check(measure, "", quantity);
          missing.check(quantity);
        });
    List<Measure> local = Measure.reportedFor(problem, Measure.Scope.STATION);
    for (Station station : stations) {
      for (Measure measure : local) {
        misses.check(
            measure, " at x = " + Numbers.plain(station.x()), measure.of(station, problem));
        if (solution.hasTemperatures()) {
          missing.check(measure.of(station, problem));
        }
      }
    }
    List<PointTemperature> points = PointTemperature.of(solution);
    for (PointTemperature at : points) {
      misses.check(
          "the temperature",
          " at [" + Numbers.plain(at.point().x()) + ", " + Numbers.plain(at.point().r()) + "]",
          at.temperature());
      missing.check(at.temperature());
    }
    Set<String> warnings = new LinkedHashSet<>(Posedness.warnings(problem));
    warnings.addAll(solution.warnings());
    DoubleStream.concat(
            DoubleStream.of(problem.channel().heated())
                .filter(end -> ofChannel.get(Measure.MEAN_NU) instanceof Quantity.Known),
            stations.stream()
                .filter(at -> Measure.RUNNING_MEAN_NU.of(at, problem) instanceof Quantity.Known)
                .mapToDouble(Station::x))
        .forEach(end -> Singularities.warningOfMeanTo(problem, end).ifPresent(warnings::add));
    warnings.addAll(misses.list());
    warnings.addAll(missing.list());
    problem
        .output()
        .scales()
        .ifPresent(scales -> warnings.addAll(scales.warningsFor(rangeOfTheta(solution))));
    return new Summary(
        Collections.unmodifiableMap(ofChannel), stations, points, List.copyOf(warnings));
  }

  /**
   * Of the inlet, the bulk and the wetted faces, at the stations and all along a finite heated
   * zone.
   */
  private static Span rangeOfTheta(Solution solution) {
    Case problem = solution.problem();
    DoubleStream along =
        IntStream.rangeClosed(1, problem.channel().endlessHeating() ? 0 : SAMPLES)
            .mapToDouble(i -> problem.channel().heated() * ((double) i / SAMPLES));
    DoubleSummaryStatistics range =
        DoubleStream.concat(along, problem.stations().stream().mapToDouble(x -> x))
            .mapToObj(solution::heatTransfer)
            .flatMapToDouble(
                section ->
                    DoubleStream.concat(
                        DoubleStream.of(0, section.bulk()),
                        section.walls().stream().mapToDouble(WallState::temperature)))
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Span(range.getMin(), range.getMax());
  }

  public Quantity meanNu() {
    return Objects.requireNonNull(ofChannel.get(Measure.MEAN_NU));
  }

  public Quantity entranceLength() {
    return Objects.requireNonNull(ofChannel.get(Measure.ENTRANCE_LENGTH));
  }

  /** One warning serves all the stations that share a cause. */
  private static final class MissingValues {
    private final Map<String, Set<String>> reasonsByCause = new LinkedHashMap<>();

    void check(Quantity quantity) {
      if (quantity instanceof Quantity.Missing missing) {
        reasonsByCause
            .computeIfAbsent(missing.cause(), absent -> new LinkedHashSet<>())
            .add(missing.reason());
      }
    }

    List<String> list() {
      return reasonsByCause.values().stream()
          .map(
              alike ->
                  alike.iterator().next()
                      + (alike.size() > 1
                          ? " The same holds at " + (alike.size() - 1) + " more of the stations."
                          : ""))
          .toList();
    }
  }
}
