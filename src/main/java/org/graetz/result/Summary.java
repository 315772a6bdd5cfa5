package org.graetz.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;

/**
 * The numbers that a solve reports.
 *
 * @param ofChannel the quantities of the whole channel that this case reports, in the registry's
 *     order
 * @param warnings one for each cause of missing values
 * @param misses names the numbers that miss the relative tolerance, if there is one
 */
public record Summary(
    Map<Measure, Quantity> ofChannel,
    List<Station> stations,
    List<PointTemperature> points,
    List<String> warnings,
    Optional<String> misses) {

  public static Summary of(Solution solution) {
    return of(solution, OptionalDouble.empty());
  }

  public static Summary of(Solution solution, OptionalDouble tolerance) {
    Case problem = solution.problem();
    ToleranceWarnings misses = new ToleranceWarnings(tolerance);
    MissingValues missing = new MissingValues();
    Map<Measure, Quantity> ofChannel = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.reportedFor(problem, Measure.Scope.CHANNEL)) {
      Quantity quantity = measure.of(solution, 0);
      ofChannel.put(measure, quantity);
      misses.check(problem, measure, "", quantity);
      missing.check("", quantity);
    }
    List<Station> stations = problem.stations().stream().map(x -> Station.of(solution, x)).toList();
    List<Measure> local = Measure.reportedFor(problem, Measure.Scope.STATION);
    for (Station station : stations) {
      String place = "x = " + LengthUnit.along(problem).text(station.x());
      for (Measure measure : local) {
        Quantity quantity = measure.of(station, problem);
        misses.check(problem, measure, place, quantity);
        if (solution.hasTemperatures()) {
          missing.check(place, quantity);
        }
      }
    }
    List<PointTemperature> points = PointTemperature.of(solution);
    for (PointTemperature at : points) {
      String place = PointTemperature.place(problem, at.point());
      misses.check("the temperature", place, at.temperature());
      missing.check(place, at.temperature());
    }
    return new Summary(
        Collections.unmodifiableMap(ofChannel),
        stations,
        points,
        missing.list(),
        misses.sentence());
  }

  public Quantity meanNu() {
    return Objects.requireNonNull(ofChannel.get(Measure.MEAN_NU));
  }

  public Quantity entranceLength() {
    return Objects.requireNonNull(ofChannel.get(Measure.ENTRANCE_LENGTH));
  }

  /** One warning serves all the values that share a cause. */
  private static final class MissingValues {
    /** The first value, and what else is missing, and where. */
    private record Alike(Quantity.Missing first, Set<String> whats, Set<String> places) {
      String warning() {
        if (whats.isEmpty()) {
          return first.reason();
        }
        String count = String.valueOf(places.size());
        return whats.equals(Set.of(first.what()))
            ? "%s The same holds at %s more of the stations.".formatted(first.reason(), count)
            : "%s For the same reason there is no %s at %s of the stations."
                .formatted(first.reason(), String.join(" or ", whats), count);
      }
    }

    private final Map<String, Alike> byCause = new LinkedHashMap<>();

    void check(String place, Quantity quantity) {
      if (quantity instanceof Quantity.Missing missing) {
        Alike alike =
            byCause.computeIfAbsent(
                missing.cause(),
                absent -> new Alike(missing, new LinkedHashSet<>(), new HashSet<>()));
        if (!missing.equals(alike.first()) && !missing.what().isEmpty()) {
          alike.whats().add(missing.what());
          alike.places().add(place);
        }
      }
    }

    List<String> list() {
      return byCause.values().stream().map(Alike::warning).toList();
    }
  }
}
