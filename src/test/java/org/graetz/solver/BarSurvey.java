package org.graetz.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.SolveException;
import org.graetz.report.render.Digits;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Singularities;
import org.graetz.result.Solution;
import org.graetz.solver.accuracy.EstimatedSolution;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;

/**
 * Holds every bar of a solve against a truth whose own bar is at most a tenth of it: the series, or
 * else a far tighter solve. That truth gets no allowance, so a wider bar on it cannot ease the
 * test. It can only add to the count of values without a truth.
 */
final class BarSurvey {
  private static final double SHARPER = 10;

  /**
   * These get a tighter solve wherever the series is not sharp enough. Under a tolerance it seldom
   * is, so then all values do.
   */
  private static final Set<Measure> CHIEF = EnumSet.of(Measure.NU, Measure.MEAN_NU);

  private static final Quantity UNRESOLVED = new Quantity.Missing("It is too small to resolve.");

  final List<String> misses = Collections.synchronizedList(new ArrayList<>());

  /** The cases that warn of missing their accuracy. */
  final List<String> inaccurate = Collections.synchronizedList(new ArrayList<>());

  /** The cases whose default reports a higher order than 2. */
  final AtomicInteger raised = new AtomicInteger();

  /** The values that only one side has, for a reason that {@link #isExcused} accepts. */
  final AtomicInteger withheld = new AtomicInteger();

  final AtomicInteger compared = new AtomicInteger();

  /** These must still agree within both bars. */
  final AtomicInteger withoutTruth = new AtomicInteger();

  /** Bar over true error, for each local and mean Nu. */
  private final List<Double> overestimates = Collections.synchronizedList(new ArrayList<>());

  double medianOverestimate() {
    return overestimates.stream().sorted().toList().get(overestimates.size() / 2);
  }

  /** It is printed at once, since a long survey takes most of an hour. */
  void miss(String description) {
    misses.add("\n" + description);
    System.out.println(description);
  }

  void survey(String keys, OptionalDouble tolerance) {
    Case problem = Cases.of(keys);
    FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);
    FemSolution fem =
        FiniteElements.solve(
            problem,
            tolerance.isEmpty() ? settings : settings.withTolerance(tolerance.getAsDouble()));
    if (tolerance.isEmpty()
        && problem.mesh().order().isEmpty()
        && !problem.regime().isSolved()
        && fem.onMesh().filter(solved -> solved.space().order() > 2).isPresent()) {
      raised.incrementAndGet();
    }
    fem.warnings().stream()
        .filter(warning -> warning.matches(".* is not (reached|met):.*"))
        .forEach(warning -> inaccurate.add("\n" + keys + ": " + warning));
    Case automatic = problem.with(MeshOptions.DEFAULT);
    Lazy<Map<Readings.Key, Quantity>> tighter =
        new Lazy<>(() -> tighter(automatic, tolerance.isPresent(), settings));
    boolean hasSeries = Series.whyNot(automatic).isEmpty();
    Map<Readings.Key, Quantity> first =
        hasSeries ? Readings.of(Series.of(automatic)) : tighter.get();
    Readings.of(fem)
        .forEach(
            (key, found) -> {
              Quantity truth =
                  key.is(Measure.MASS_FLOW)
                      ? Quantity.of(1, 0)
                      : first.getOrDefault(key, UNRESOLVED);
              if (truth.whyMissing().orElse("").contains("cannot be told")) {
                // A difference that lies within the series' own error leaves no truth there.
                truth = tighter.get().getOrDefault(key, UNRESOLVED);
              } else if (hasSeries
                  && found.errorOrNaN() > 0
                  && !isSharp(truth, found)
                  && (tolerance.isPresent() || CHIEF.stream().anyMatch(key::is))) {
                Quantity other = tighter.get().getOrDefault(key, UNRESOLVED);
                truth = isSharp(other, found) && agree(truth, other) ? other : truth;
              }
              judge(keys, problem, key, found, truth);
            });
  }

  /** On grid lines without rings, of other orders and densities than a solve's own. */
  static Solution tight(Case problem, boolean tightest, FemSettings settings) {
    MeshSolver solver = new MeshSolver(problem, settings);
    // Grid lines that run deeper into a junction make the matrix singular.
    double depth = problem.has(Feature.JUNCTION) && problem.flow().pe() < 5 ? 4 : 1;
    double along = tightest ? 1.7 : 1.3;
    int order = tightest ? 7 : 6;
    // Four fields on the meshes of a developing flow would not fit in memory.
    List<Resolution> levels =
        problem.regime().expands()
            ? List.of(Resolution.of(6, 1.2, 0.7, 0.3), Resolution.of(7, 1.2, 0.7, 0.12))
            : problem.regime().isSolved()
                ? List.of(Resolution.of(5, 2.3, 1.3, 0.1), Resolution.of(7, 2.3, 1.1, 0.03))
                : List.of(
                    Resolution.of(order, along, 1.1, 0.1 * depth),
                    Resolution.of(order + 2, along, 1.1, 0.03 * depth));
    MeshSolution coarse = solver.solveLevel(levels.get(0));
    MeshSolution fine = solver.solveLevel(levels.get(1));
    return new EstimatedSolution(fine, coarse, fine);
  }

  private static Map<Readings.Key, Quantity> tighter(
      Case problem, boolean tightest, FemSettings settings) {
    try {
      return Readings.of(tight(problem, tightest, settings));
    } catch (SolveException noTruth) {
      return Map.of();
    }
  }

  private static boolean isSharp(Quantity truth, Quantity found) {
    return SHARPER * truth.errorOrNaN() <= found.errorOrNaN();
  }

  /**
   * A value that only one side has is in no agreement. One without a bar counts as exact, which is
   * the harder test.
   */
  private static boolean agree(Quantity one, Quantity other) {
    return Math.abs(one.valueOrNaN() - other.valueOrNaN()) <= barOf(one) + barOf(other);
  }

  private static double barOf(Quantity value) {
    return Double.isNaN(value.errorOrNaN()) ? 0 : value.errorOrNaN();
  }

  void judge(String keys, Case problem, Readings.Key key, Quantity found, Quantity truth) {
    if (!(found instanceof Quantity.Known) && !(truth instanceof Quantity.Known)) {
      return;
    }
    if (isExcused(problem, key, found, truth)) {
      withheld.incrementAndGet();
      return;
    }
    boolean sharp = isSharp(truth, found);
    // A bar of zero marks a value that the case prescribes.
    if (found.errorOrNaN() != 0) {
      (sharp ? compared : withoutTruth).incrementAndGet();
    }
    Quantity exact = sharp ? Quantity.of(truth.valueOrNaN(), 0) : truth;
    if (Double.isNaN(found.errorOrNaN())
        || !agree(found, exact)
        || !agree(asPrinted(found), exact)) {
      miss(keys + ": " + key + " is " + found + ", and the truth is " + truth);
    }
    double error = Math.abs(found.valueOrNaN() - truth.valueOrNaN());
    if (sharp && error > 0 && CHIEF.stream().anyMatch(key::is)) {
      overestimates.add(found.errorOrNaN() / error);
    }
  }

  private static Quantity asPrinted(Quantity found) {
    double printed = Double.parseDouble(Digits.besideBar(found));
    return Quantity.of(printed, Double.parseDouble(Digits.bar(found)) + Math.ulp(printed));
  }

  /**
   * A value may be withheld, with its warning, on a mesh that the user has fixed; where only one
   * method resolves a pole of Nu right beside a zero of the wall's profile, of which the other
   * warns; upstream, where the temperatures decay into round-off; and where an endless zone settles
   * only beyond the mesh, or within the bar of the peak. The truth may be too poor to judge by, or
   * have under two digits of what the solver cannot resolve.
   */
  private static boolean isExcused(Case problem, Readings.Key key, Quantity found, Quantity exact) {
    String reason = found.whyMissing().orElse("");
    return (!reason.isEmpty() && problem.mesh().isFixed())
        || isHiddenPole(problem, reason + exact.whyMissing().orElse(""))
        || reason.contains("has not settled")
        || (key.is(Measure.PEAK_X) && reason.contains("cannot be told"))
        || (key.x() < 0 && reason.contains("too small to resolve"))
        || (key.is(Measure.ENTRANCE_LENGTH)
            && (reason.contains("up to x")
                || (exact instanceof Quantity.Known && Double.isNaN(exact.errorOrNaN()))))
        || (reason.contains("too small to resolve")
            && exact.errorOrNaN() >= 0.01 * Math.abs(exact.valueOrNaN()))
        || exact.whyMissing().orElse("").contains("too small to resolve");
  }

  /** The reason gives the pole's place to three digits. */
  private static boolean isHiddenPole(Case problem, String reason) {
    Matcher pole =
        Pattern.compile("near x = ([-+.e\\d]+)(, where Nu has a pole| θ_w − θ_b is too small)")
            .matcher(reason);
    if (!pole.find()) {
      return false;
    }
    double x = Double.parseDouble(pole.group(1));
    return Singularities.besideHiddenPoles(problem).stream()
        .anyMatch(zero -> Math.abs(x - zero) <= 1e-3 + 5e-3 * zero);
  }
}
