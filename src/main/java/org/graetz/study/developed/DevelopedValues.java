package org.graetz.study.developed;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;

/** Graetz's side of some claims. Each of their cases is solved once. */
public final class DevelopedValues {
  /** The flow across a tube, plates or an annulus has no bound, and is good to these. */
  private static final double RELATIVE_ROUND_OFF = 1e-9;

  private static final double ABSOLUTE_ROUND_OFF = 1e-12;

  private record Warning(String text, String place) {}

  private final IdentityHashMap<Case, Map<Measure, Quantity>> values = new IdentityHashMap<>();

  /** By their words without the numbers, which change from case to case. */
  private final Map<String, List<Warning>> warnings = new LinkedHashMap<>();

  DevelopedValues(List<Claim> claims, FemSettings settings) {
    for (Claim claim : claims) {
      try {
        if (!values.containsKey(claim.problem())) {
          values.put(claim.problem(), solve(claim, settings));
        }
      } catch (BadInputException | SolveException failure) {
        if (claims.size() == 1 || claim.settings().isEmpty()) {
          throw failure;
        }
        String message = "In the row" + claim.place() + ": " + failure.getMessage();
        throw failure instanceof SolveException
            ? new SolveException(message, failure)
            : new BadInputException(message, failure);
      }
    }
  }

  /** The quantity of the developed state with this name, which {@code asker} has given. */
  public static Measure named(String asker, String name) {
    List<Measure> all = Measure.in(Measure.Scope.DEVELOPED);
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s \"%s\" is no quantity of the developed state. Give one of %s."
                        .formatted(
                            asker,
                            name,
                            all.stream().map(Measure::column).collect(Collectors.joining(", ")))));
  }

  public static boolean has(String name) {
    return find(name).isPresent();
  }

  private static Optional<Measure> find(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    return Measure.in(Measure.Scope.DEVELOPED).stream()
        .filter(measure -> measure.column().equals(plain) || measure.field().equals(plain))
        .findFirst();
  }

  private Map<Measure, Quantity> solve(Claim claim, FemSettings settings) {
    Case problem = DrivenFlow.developed(claim.problem());
    Developed state = Method.FEM.developed(problem, settings);
    Stream.of(
            Notices.texts(state, problem),
            state.warnings(problem),
            state.misses(settings.tolerance()))
        .flatMap(List::stream)
        .forEach(
            text ->
                warnings
                    .computeIfAbsent(text.replaceAll("\\d[\\d.e-]*", ""), any -> new ArrayList<>())
                    .add(new Warning(text, claim.place())));
    return Measure.in(Measure.Scope.DEVELOPED).stream()
        .collect(Collectors.toMap(each -> each, each -> bounded(each.of(state, problem))));
  }

  private static Quantity bounded(Quantity quantity) {
    double value = quantity.valueOrNaN();
    return Double.isNaN(value) || !Double.isNaN(quantity.errorOrNaN())
        ? quantity
        : Quantity.of(
            Math.abs(value) < ABSOLUTE_ROUND_OFF ? 0 : value,
            RELATIVE_ROUND_OFF * Math.abs(value) + ABSOLUTE_ROUND_OFF);
  }

  Quantity of(Claim claim) {
    Map<Measure, Quantity> state = Objects.requireNonNull(values.get(claim.problem()));
    return Objects.requireNonNull(state.get(claim.column().measure()));
  }

  /** One of each kind. It says where it holds, unless it is the same in every case. */
  List<String> warnings() {
    return warnings.values().stream().map(this::sentence).toList();
  }

  private String sentence(List<Warning> alike) {
    Warning first = alike.get(0);
    long same = alike.stream().filter(each -> each.text().equals(first.text())).count();
    if (same >= values.size() || first.place().isEmpty()) {
      return first.text();
    }
    long rows = alike.stream().map(Warning::place).distinct().count();
    return (rows == 1 ? "In the row" : "In " + rows + " rows, such as that")
        + first.place()
        + ": "
        + first.text();
  }
}
