package org.graetz.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.graetz.model.Case;
import org.graetz.model.Numbers;

/**
 * The numbers that a solve reports, with the method's warnings and one for each missing value.
 *
 * @param ofChannel the quantities of the whole channel that this case reports, in the registry's
 *     order
 */
public record Summary(
    Map<Measure, Quantity> ofChannel,
    List<Station> stations,
    List<PointTemperature> points,
    List<String> warnings) {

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
    Set<String> warnings = new LinkedHashSet<>(solution.warnings());
    warnings.addAll(misses.list());
    warnings.addAll(missing.list());
    return new Summary(
        Collections.unmodifiableMap(ofChannel), stations, points, List.copyOf(warnings));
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
