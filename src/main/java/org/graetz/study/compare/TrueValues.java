package org.graetz.study.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;

/** The fields of a solution at the user's own points. */
public record TrueValues(
    List<Place> places,
    List<Quantity> temperature,
    List<Quantity> velocity,
    List<Quantity> pressure) {
  public static TrueValues of(Solution solution, List<Place> places, boolean inSi) {
    Truth truth = new Truth(solution);
    Function<Observed, List<Quantity>> all = field -> truth.at(field, places);
    return new TrueValues(
        places,
        all.apply(new Observed.Temperature(inSi)),
        all.apply(new Observed.Velocity(inSi)),
        all.apply(new Observed.Pressure(inSi)));
  }

  /** For each field that lacks values, how many and why. */
  public List<String> warnings() {
    return Stream.of(temperature, velocity, pressure)
        .map(values -> values.stream().filter(Quantity.Missing.class::isInstance).toList())
        .filter(missing -> !missing.isEmpty())
        .map(
            missing ->
                "%s of the %s points lack a value. %s"
                    .formatted(
                        missing.size(), places.size(), missing.get(0).whyMissing().orElseThrow()))
        .distinct()
        .toList();
  }
}
