package org.graetz.study.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.graetz.study.Method;
import org.graetz.study.SolvedCase;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;

/**
 * The uncertainty that the keys of a case give to each of its results. It is no part of their
 * numerical error bars.
 *
 * @param results in the order in which they are reported; only those that have a value
 */
public record Propagation(
    List<UncertainKey> keys, Map<Probe.At, Spread> results, List<String> warnings) {
  public static final Propagation NONE = new Propagation(List.of(), Map.of(), List.of());
  public static final Place WHOLE = new Place.Channel();

  /** A warning names up to so many quantities. */
  private static final int MOST_NAMED = 4;

  /** A result with its numerical error bar, and beside that its budget. */
  public record Spread(Quantity value, Budget budget) {}

  /** Of all that solve reports. */
  public static Propagation of(AdjustableCase keys, SolvedCase solved, FemSettings settings) {
    if (keys.uncertain().isEmpty()) {
      return NONE;
    }
    Case problem = solved.solution().problem();
    Summary summary = solved.summary();
    Map<Probe.At, Quantity> values = new LinkedHashMap<>();
    summary
        .ofChannel()
        .forEach((measure, value) -> values.put(new Probe.At(measure, WHOLE), value));
    solved
        .solution()
        .developedNu()
        .ifPresent(nu -> values.put(new Probe.At(Measure.DEVELOPED_NU, WHOLE), Quantity.of(nu)));
    for (Measure measure : Measure.reportedFor(problem, Measure.Scope.STATION)) {
      for (Station station : summary.stations()) {
        values.put(
            new Probe.At(measure, new Place.Station(station.x())), measure.of(station, problem));
      }
    }
    for (PointTemperature at : summary.points()) {
      values.put(probe(at, false), at.temperature());
      at.kelvin(problem).ifPresent(kelvin -> values.put(probe(at, true), kelvin));
    }
    // Some results hardly move, and their slopes would be lost in the error of the first level.
    return of(
        keys,
        QuickModel.ofChannel(
            variant -> new Morph(problem, variant), problem, solved.method(), 1, settings),
        values,
        settings);
  }

  /** Of all that developed reports. */
  public static Propagation of(
      AdjustableCase keys, Case problem, Method method, Developed state, FemSettings settings) {
    if (keys.uncertain().isEmpty()) {
      return NONE;
    }
    Map<Probe.At, Quantity> values = new LinkedHashMap<>();
    for (Measure measure : Measure.reportedFor(problem, Measure.Scope.DEVELOPED)) {
      values.put(new Probe.At(measure, WHOLE), measure.of(state, problem));
    }
    return of(keys, QuickModel.ofDeveloped(problem, method), values, settings);
  }

  public static Probe.At probe(PointTemperature at, boolean inKelvin) {
    Output.Point point = at.point();
    return new Probe.At(
        new Observed.Temperature(inKelvin),
        new Place.Point(point.x(), point.y(), point.across().size() > 1 ? point.z() : Double.NaN));
  }

  private static Propagation of(
      AdjustableCase keys, QuickModel model, Map<Probe.At, Quantity> values, FemSettings settings) {
    values.values().removeIf(Quantity.Missing.class::isInstance);
    List<UncertainKey> uncertain = keys.uncertain();
    var request =
        new Sensitivities.Request(
            () -> model,
            keys,
            uncertain.stream().map(UncertainKey::step).toList(),
            List.copyOf(values.keySet()));
    Sensitivities slopes = Sensitivities.of(List.of(request), CaseRunner.beside(settings)).get(0);
    Map<Probe.At, Spread> results = new LinkedHashMap<>();
    Map<String, Set<String>> bent = new LinkedHashMap<>();
    Set<String> lost = new LinkedHashSet<>();
    values.forEach(
        (probe, value) -> {
          Budget budget = slopes.budget(probe, uncertain);
          results.put(probe, new Spread(value, budget));
          if (Double.isNaN(budget.total())) {
            lost.add(probe.quantity().column());
          }
          slopes
              .bentBy(probe, uncertain, 0, noise(value, slopes.atCentre(probe)))
              .ifPresent(
                  key ->
                      bent.computeIfAbsent(key.name(), any -> new LinkedHashSet<>())
                          .add(probe.quantity().column()));
        });
    List<String> warnings = new ArrayList<>(slopes.oneSided(uncertain));
    bent.forEach((key, quantities) -> warnings.add(notLinear(some(quantities), key)));
    if (!lost.isEmpty()) {
      warnings.add(
          "There is no uncertainty of %s, which ceases to exist within one standard uncertainty of the inputs."
              .formatted(some(lost)));
    }
    return new Propagation(uncertain, results, warnings);
  }

  /** What a difference between two quick solves of this value may owe to their errors. */
  public static double noise(Quantity value, double quick) {
    return Math.abs(quick - value.valueOrNaN())
        + (Double.isNaN(value.errorOrNaN()) ? 0 : value.errorOrNaN())
        + ErrorBudget.ROUND_OFF * (1 + Math.abs(quick));
  }

  private static String notLinear(String what, String key) {
    return "The first order is not enough for %s: over the uncertainty of %s it is far from linear. Its true spread is lopsided, and may be wider than the one given. Sample it with a sweep."
        .formatted(what, key);
  }

  private static String some(Set<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  public boolean isEmpty() {
    return keys.isEmpty();
  }

  /** The standard uncertainty of a result; NaN if it has none. */
  public double of(Probe.At probe) {
    Spread spread = results.get(probe);
    return spread == null ? Double.NaN : spread.budget().total();
  }

  public double of(Measure measure, Place place) {
    return of(new Probe.At(measure, place));
  }
}
