package org.graetz.study.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;

/** How some numbers change with some keys: a parabola through three solves for each key. */
public final class Sensitivities {
  /** A step that leaves a key's range on both sides is halved up to so often. */
  private static final int HALVINGS = 8;

  /**
   * The first order is not enough where the second, over one standard uncertainty, is above this
   * share of it. For a result that goes as 1/x, the first order is then 4 % too small.
   */
  public static final double BENDS = 0.1;

  /** A key, and the change over which its slopes are taken. */
  public record Step(NumericKey key, double size) {}

  /**
   * The slopes that are wanted of one case. {@code keys} must state the model's centre. Without
   * steps, no model is made.
   */
  public record Request(
      Supplier<QuickModel> model,
      AdjustableCase keys,
      List<Step> steps,
      List<? extends Probe> probes) {
    double[] read(Variant solved) {
      return probes.stream().mapToDouble(probe -> probe.of(solved)).toArray();
    }
  }

  /** The numbers where one key is moved by this offset. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(double offset, double[] values) {}

  private final Map<Probe, Integer> indices = new HashMap<>();
  private final double[] centre;
  private final Map<String, List<Sample>> samples = new HashMap<>();

  private Sensitivities(Request request, Iterator<List<Sample>> solved) {
    for (int i = 0; i < request.probes().size(); i++) {
      indices.put(request.probes().get(i), i);
    }
    centre = request.steps().isEmpty() ? new double[0] : solved.next().get(0).values();
    request.steps().forEach(step -> samples.put(step.key().name(), solved.next()));
  }

  /** One for each request. Their solves all run side by side. */
  public static List<Sensitivities> of(List<Request> requests, CaseRunner runner) {
    List<Function<FemSettings, List<Sample>>> work = new ArrayList<>();
    for (Request request : requests) {
      if (!request.steps().isEmpty()) {
        QuickModel model = request.model().get();
        work.add(own -> List.of(new Sample(0, request.read(model.atCentre(own)))));
        request.steps().forEach(step -> work.add(own -> samples(request, model, step, own)));
      }
    }
    Iterator<List<Sample>> solved = runner.all(work).iterator();
    return requests.stream().map(request -> new Sensitivities(request, solved)).toList();
  }

  /** A step to either side; or two to one side, where the other has no case or no solution. */
  private static List<Sample> samples(
      Request request, QuickModel model, Step step, FemSettings settings) {
    NumericKey key = step.key();
    String why = "";
    for (int halvings = 0; halvings <= HALVINGS; halvings++) {
      double size = Math.scalb(step.size(), -halvings);
      List<Sample> found = new ArrayList<>();
      for (double offset : new double[] {size, -size, 2 * size, -2 * size}) {
        try {
          AdjustableCase moved = request.keys().with(List.of(key.at(key.value() + offset)));
          found.add(new Sample(offset, request.read(model.at(moved, settings))));
        } catch (BadInputException | SolveException none) {
          why = String.valueOf(none.getMessage());
        }
        if (found.size() == 2) {
          return found;
        }
      }
    }
    throw new BadInputException(
        "%s = %s cannot be varied in this case, so it can neither have an uncertainty nor be fitted. %s"
            .formatted(key.name(), key.text(6), why));
  }

  /** By the quick model. */
  public double atCentre(Probe probe) {
    return centre[Objects.requireNonNull(indices.get(probe))];
  }

  private List<Sample> samplesOf(String key) {
    return Objects.requireNonNull(samples.get(key));
  }

  private double secant(Probe probe, Sample to) {
    return (to.values()[Objects.requireNonNull(indices.get(probe))] - atCentre(probe))
        / to.offset();
  }

  /** Half the second derivative. */
  private double curvature(Probe probe, String key) {
    Sample one = samplesOf(key).get(0);
    Sample other = samplesOf(key).get(1);
    return (secant(probe, one) - secant(probe, other)) / (one.offset() - other.offset());
  }

  /** NaN if the number does not exist in one of the three cases. */
  public double slope(Probe probe, String key) {
    Sample one = samplesOf(key).get(0);
    return secant(probe, one) - curvature(probe, key) * one.offset();
  }

  /** To first order. */
  public Budget budget(Probe probe, List<UncertainKey> keys) {
    Budget sum = Budget.NONE;
    for (UncertainKey each : keys) {
      sum = sum.plus(slope(probe, each.name()), each.error());
    }
    return sum;
  }

  /**
   * The key that bends a number most, if the first order is not enough for it.
   *
   * @param beside an uncertainty that the number has anyway, beside which a bend does not matter
   * @param noise the size of a bend that may be the solves' own error
   */
  public Optional<UncertainKey> bentBy(
      Probe probe, List<UncertainKey> keys, double beside, double noise) {
    ToDoubleFunction<UncertainKey> bend =
        key -> Math.abs(curvature(probe, key.name())) * key.deviation() * key.deviation();
    double all = keys.stream().mapToDouble(bend).sum();
    return all > BENDS * Math.hypot(budget(probe, keys).total(), beside) && !(all <= noise)
        ? keys.stream().max(Comparator.comparingDouble(bend))
        : Optional.empty();
  }

  private boolean isInRange(UncertainKey key) {
    List<Sample> both = samplesOf(key.name());
    return both.get(0).offset() == -both.get(1).offset()
        && Math.abs(both.get(0).offset()) >= key.deviation();
  }

  /** A warning for each key whose standard uncertainty reaches past the end of its range. */
  public List<String> oneSided(List<UncertainKey> keys) {
    return keys.stream()
        .filter(key -> !isInRange(key))
        .map(
            key ->
                "%s = %s lies within its uncertainty of a value that is out of range, or has no solution. Its error cannot then be normal, so the first order is only a rough guide."
                    .formatted(key.name(), key.key().text(6)))
        .toList();
  }
}
