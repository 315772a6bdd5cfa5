package org.graetz.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;

/**
 * Names, in one sentence, every reported result whose bound is above a relative tolerance, or that
 * has no bound. It knows no floors, and covers the numbers that refinement does not steer by.
 */
final class ToleranceWarnings {
  private static final int MOST_PLACES = 8;

  /** The share is the bound over the value, and NaN without a bound. */
  private record Miss(String place, double share) {}

  private final OptionalDouble tolerance;
  private final Map<String, List<Miss>> byName = new LinkedHashMap<>();

  ToleranceWarnings(OptionalDouble tolerance) {
    this.tolerance = tolerance;
  }

  /**
   * The place is empty for a number of the whole channel. A value in SI stands with its
   * dimensionless one if it has one, and a temperature counts from the inlet's. The place of a peak
   * is as sharp as the peak is, whatever the mesh, and the end loss is a share already.
   */
  void check(Case problem, Measure measure, String place, Quantity quantity) {
    if (measure == Measure.END_LOSS) {
      check(measure.column(), place, quantity, 1);
    } else if (!measure.restatesAnother() && !measure.isPosition() && measure != Measure.PEAK_X) {
      double origin =
          measure.unit().equals("K")
              ? problem.output().scales().orElseThrow().inletTemperature()
              : 0;
      check(measure.column(), place, quantity, Math.abs(quantity.valueOrNaN() - origin));
    }
  }

  void check(String name, String place, Quantity quantity) {
    check(name, place, quantity, Math.abs(quantity.valueOrNaN()));
  }

  private void check(String name, String place, Quantity quantity, double size) {
    double error = quantity.errorOrNaN();
    if (tolerance.isPresent()
        && quantity instanceof Quantity.Known
        && !(error <= tolerance.getAsDouble() * size)) {
      byName
          .computeIfAbsent(place.isEmpty() ? name : name + " at ", absent -> new ArrayList<>())
          .add(new Miss(place, error / size));
    }
  }

  Optional<String> sentence() {
    if (byName.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The tolerance %s does not hold %s."
            .formatted(
                Numbers.plain(tolerance.orElseThrow()),
                byName.entrySet().stream()
                    .map(
                        named ->
                            "for %s%s (%s)"
                                .formatted(
                                    named.getKey(),
                                    places(named.getValue()),
                                    worst(named.getValue())))
                    .collect(Collectors.joining("; "))));
  }

  private static String places(List<Miss> misses) {
    String listed =
        misses.stream().limit(MOST_PLACES).map(Miss::place).collect(Collectors.joining(", "));
    return listed.replace(", x = ", ", ")
        + (misses.size() > MOST_PLACES ? " and " + (misses.size() - MOST_PLACES) + " more" : "");
  }

  private static String worst(List<Miss> misses) {
    double share = misses.stream().mapToDouble(Miss::share).reduce(0, Math::max);
    if (Double.isNaN(share)) {
      return "no error bound";
    }
    return share >= 1
        ? "an error bound above the value"
        : "relative error up to " + Numbers.rounded(share, 2);
  }
}
