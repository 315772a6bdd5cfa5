package org.graetz.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.Feature;
import org.graetz.model.MeshOptions;
import org.graetz.report.render.Digits;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Singularities;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.solver.accuracy.EstimatedSolution;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;

/** Holds every bar of a solve against the series, or else against a far tighter solve. */
final class BarSurvey {
  /**
   * The series fits a source to about this, and cannot judge a station at which θ_w − θ_b has
   * decayed further.
   */
  private static final double FIT_OF_A_SOURCE = 1e-12;

  final List<String> misses = Collections.synchronizedList(new ArrayList<>());

  /** The cases that warn of missing their accuracy. */
  final List<String> inaccurate = Collections.synchronizedList(new ArrayList<>());

  /** The cases whose default reports a higher order than 2. */
  final AtomicInteger raised = new AtomicInteger();

  /** The values that only one side has, for a reason that {@link #isExcused} accepts. */
  final AtomicInteger withheld = new AtomicInteger();

  final AtomicInteger compared = new AtomicInteger();

  /** Bar over true error, for each local and mean Nu. */
  final List<Double> overestimates = Collections.synchronizedList(new ArrayList<>());

  double medianOverestimate() {
    return overestimates.stream().sorted().toList().get(overestimates.size() / 2);
  }

  /** It is printed at once, since a long survey takes most of an hour. */
  void miss(String description) {
    misses.add(description);
    System.out.println(description.strip());
  }

  void survey(String keys, OptionalDouble tolerance) {
    Case problem = Cases.of(keys);
    FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);
    FemSolution fem =
        FiniteElements.solve(
            problem,
            tolerance.isEmpty() ? settings : settings.withTolerance(tolerance.getAsDouble()));
    Solution truth = truthOf(problem.with(MeshOptions.DEFAULT), settings);

    if (tolerance.isEmpty()
        && problem.mesh().order().isEmpty()
        && !problem.regime().isSolved()
        && fem.onMesh().filter(solved -> solved.space().order() > 2).isPresent()) {
      raised.incrementAndGet();
    }
    fem.warnings().stream()
        .filter(warning -> warning.matches(".* is not (reached|met):.*"))
        .forEach(warning -> inaccurate.add("\n" + keys + ": " + warning));
    for (Measure measure : Measure.reportedFor(problem, Measure.Scope.CHANNEL)) {
      judge(keys, problem, measure, 0, measure.of(fem, 0), measure.of(truth, 0));
    }
    for (double x : problem.stations()) {
      for (double share : new double[] {0.07, 0.58, 0.97}) {
        double r = problem.radial().width().from() + share * problem.radial().width().length();
        double error = Math.abs(fem.temperature(x, r) - truth.temperature(x, r));
        compared.incrementAndGet();
        if (!(error <= fem.temperatureError(x, r) + truth.temperatureError(x, r))) {
          miss(
              "\n"
                  + keys
                  + ": θ at ["
                  + x
                  + ", "
                  + r
                  + "] is off by "
                  + error
                  + ", and its bar is "
                  + fem.temperatureError(x, r));
        }
      }
      if (problem.source().hasFormula()
          && Math.abs(truth.heatTransfer(x).excess()) < FIT_OF_A_SOURCE) {
        continue;
      }
      Station found = Station.of(fem, x);
      Station exact = Station.of(truth, x);
      for (Measure measure : Measure.reportedFor(problem, Measure.Scope.STATION)) {
        if (!measure.isPosition()) {
          judge(keys, problem, measure, x, measure.of(found, problem), measure.of(exact, problem));
        }
      }
    }
  }

  /**
   * The tighter solves are on grid lines without rings, of other orders and densities than a
   * solve's own.
   */
  private static Solution truthOf(Case problem, FemSettings settings) {
    if (Series.whyNot(problem).isEmpty()) {
      return Series.of(problem);
    }
    MeshSolver solver = new MeshSolver(problem, settings);
    if (problem.regime().expands()) {
      // Four fields on the meshes below would not fit in memory.
      MeshSolution rough = solver.solveAt(Resolution.of(5, 1.2, 0.7, 0.3));
      MeshSolution best = solver.solveAt(Resolution.of(7, 1.2, 0.7, 0.25));
      return new EstimatedSolution(best, best, rough);
    }
    boolean flows = problem.regime().isSolved();
    // Grid lines that run deeper into a junction make the matrix singular.
    double depth = problem.has(Feature.JUNCTION) && problem.flow().pe() < 5 ? 4 : 1;
    MeshSolution rough =
        solver.solveAt(
            flows ? Resolution.of(5, 2.3, 1.3, 0.1) : Resolution.of(6, 1.3, 1.1, 0.1 * depth));
    MeshSolution best =
        solver.solveAt(
            flows ? Resolution.of(7, 2.3, 1.1, 0.03) : Resolution.of(8, 1.3, 1.1, 0.03 * depth));
    return new EstimatedSolution(best, best, rough);
  }

  private void judge(
      String keys, Case problem, Measure measure, double x, Quantity found, Quantity exact) {
    if (!(found instanceof Quantity.Known) && !(exact instanceof Quantity.Known)) {
      return;
    }
    if (isExcused(problem, measure, x, found, exact)) {
      withheld.incrementAndGet();
      return;
    }
    compared.incrementAndGet();
    // Any other value that only one method has makes the error NaN, which counts as a miss.
    double error = Math.abs(found.valueOrNaN() - exact.valueOrNaN());
    if (!(error <= found.errorOrNaN() + barOf(exact)) || !holdsAsPrinted(found, exact)) {
      miss(
          "\n"
              + keys
              + ": "
              + measure
              + " at "
              + x
              + " is "
              + found
              + ", and the truth is "
              + exact);
    }
    if ((measure == Measure.NU || measure == Measure.MEAN_NU) && error > 0) {
      overestimates.add(found.errorOrNaN() / error);
    }
  }

  /**
   * A value may be withheld, with its warning, on a mesh that the user has fixed; where only one
   * method resolves a pole of Nu right beside a zero of the wall's profile, of which the other
   * warns; upstream, where the temperatures decay into round-off; and where an endless zone settles
   * only beyond the mesh. The truth may be too poor to judge by.
   */
  private static boolean isExcused(
      Case problem, Measure measure, double x, Quantity found, Quantity exact) {
    String reason = found.whyMissing().orElse("");
    return (!reason.isEmpty() && problem.mesh().isFixed())
        || isHiddenPole(problem, reason + exact.whyMissing().orElse(""))
        || reason.contains("has not settled as far as")
        || (x < 0 && reason.contains("too small to resolve"))
        || (measure == Measure.ENTRANCE_LENGTH
            && (reason.contains("up to x")
                || (exact instanceof Quantity.Known && Double.isNaN(exact.errorOrNaN()))))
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

  /** A truth without a bar counts as exact, which is the harder test. */
  private static double barOf(Quantity exact) {
    return Double.isNaN(exact.errorOrNaN()) ? 0 : exact.errorOrNaN();
  }

  private static boolean holdsAsPrinted(Quantity found, Quantity exact) {
    double printed = Double.parseDouble(Digits.besideBar(found));
    return Math.abs(printed - exact.valueOrNaN())
        <= Double.parseDouble(Digits.bar(found)) + barOf(exact) + Math.ulp(printed);
  }
}
