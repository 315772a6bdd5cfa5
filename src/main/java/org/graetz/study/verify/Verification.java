package org.graetz.study.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;

/** Runs checks, solving each distinct case once by each method. */
public final class Verification {
  /** Only {@code FAILED} fails a run. */
  public enum Status {
    PASSED,

    /** The printed value is wrong, as the catalogue records, and the corrected one holds. */
    MISPRINT,

    /** The claim does not hold, as the catalogue records. */
    REFUTED,
    FAILED
  }

  /**
   * For a claim, the values are the least margin of its inequalities, which is negative if one
   * fails.
   *
   * @param notices about the physics of the check's cases, as the finite elements find them
   */
  public record Outcome(
      Check check,
      Status status,
      double analytic,
      double fem,
      String detail,
      List<Notice> notices) {}

  private record Job(String caseId, Method method, boolean developed, OptionalDouble tol) {
    FemSettings on(FemSettings settings) {
      return tol.isPresent() ? settings.withTolerance(tol.getAsDouble()) : settings;
    }
  }

  private record Reading(Job job, Measure measure, double x) {}

  private final Map<Reading, Quantity> readings = new ConcurrentHashMap<>();

  private final Map<Job, List<Notice>> notices = new ConcurrentHashMap<>();

  private Verification() {}

  public static List<Outcome> run(List<Check> checks, CaseRunner runner) {
    Map<Job, List<Check.Term>> jobs = new LinkedHashMap<>();
    for (Check check : checks) {
      for (Check.Term term : check.terms()) {
        for (Method method : methods(check)) {
          jobs.computeIfAbsent(job(term, method), absent -> new ArrayList<>()).add(term);
        }
      }
    }
    // Developing flows take longest, so they start first.
    List<Map.Entry<Job, List<Check.Term>>> queue =
        jobs.entrySet().stream()
            .sorted(
                Comparator.comparing(
                    entry -> !entry.getValue().get(0).problem().regime().isSolved()))
            .toList();
    Verification verification = new Verification();
    runner.forEach(
        queue.size(),
        index -> verification.read(queue.get(index).getKey(), queue.get(index).getValue(), runner));
    return checks.stream().map(verification::judge).toList();
  }

  private Outcome outcome(Check check, Status status, double analytic, double fem, String detail) {
    List<Notice> found =
        check.terms().stream()
            .flatMap(term -> notices.getOrDefault(job(term, Method.FEM), List.of()).stream())
            .distinct()
            .toList();
    return new Outcome(check, status, analytic, fem, detail, found);
  }

  private static List<Method> methods(Check check) {
    return Stream.concat(Stream.of(Method.FEM), check.analytic().stream()).toList();
  }

  private static Job job(Check.Term term, Method method) {
    return new Job(
        term.caseId(), method, term.measure().scope() == Measure.Scope.DEVELOPED, term.tol());
  }

  private void read(Job job, List<Check.Term> terms, CaseRunner runner) {
    try {
      keep(job, terms, solve(job, DrivenFlow.of(terms.get(0).problem()), runner));
    } catch (BadInputException | SolveException e) {
      keep(job, terms, term -> new Quantity.Missing(String.valueOf(e.getMessage())));
    }
  }

  private void keep(Job job, List<Check.Term> terms, Function<Check.Term, Quantity> reader) {
    terms.forEach(
        term -> readings.put(new Reading(job, term.measure(), term.x()), reader.apply(term)));
  }

  private Function<Check.Term, Quantity> solve(Job job, Case problem, CaseRunner runner) {
    if (job.developed()) {
      Developed state = runner.run(settings -> job.method().developed(problem, job.on(settings)));
      notices.put(job, Notices.of(state, problem));
      return term -> term.measure().of(state, problem);
    }
    // A check has a tolerance of its own, and no use for the bars of a fixed mesh.
    boolean fixed = problem.mesh().isFixed();
    Solution solution =
        runner.run(
            settings ->
                job.method()
                    .solve(problem, fixed ? settings.withoutEstimates() : job.on(settings)));
    if (job.method() == Method.FEM) {
      notices.put(job, Notices.of(solution));
    }
    Map<Double, Station> stations = new HashMap<>();
    Function<Double, Station> at = x -> stations.computeIfAbsent(x, key -> Station.of(solution, x));
    return term ->
        term.measure().isLocal()
            ? term.measure().of(at.apply(term.x()), problem)
            : term.measure().of(solution, 0);
  }

  private List<Quantity> values(Check check, Method method) {
    return check.terms().stream()
        .map(
            term ->
                Objects.requireNonNull(
                    readings.get(new Reading(job(term, method), term.measure(), term.x()))))
        .toList();
  }

  private double[] numbers(Check check, Method method) {
    return values(check, method).stream().mapToDouble(Quantity::valueOrNaN).toArray();
  }

  private Outcome judge(Check check) {
    double[] byFem = numbers(check, Method.FEM);
    Optional<double[]> byFormula = check.analytic().map(method -> numbers(check, method));
    String trouble =
        methods(check).stream()
            .flatMap(method -> values(check, method).stream())
            .flatMap(value -> value.whyMissing().stream())
            .findFirst()
            .orElse("");
    if (check.criterion() instanceof Check.Claim claim) {
      ToDoubleFunction<double[]> margin =
          values ->
              claim.inequalities().stream()
                  .mapToDouble(one -> one.greater().at(values) - one.less().at(values))
                  .min()
                  .orElseThrow();
      double fem = margin.applyAsDouble(byFem);
      double analytic = byFormula.map(margin::applyAsDouble).orElse(Double.NaN);
      boolean asRecorded =
          claim.knownFalse() ? fem < 0 : fem > 0 && (byFormula.isEmpty() || analytic > 0);
      String shown =
          IntStream.range(0, byFem.length)
              .mapToObj(i -> check.terms().get(i).name() + " = " + Numbers.rounded(byFem[i], 6))
              .collect(Collectors.joining(", "));
      Status status =
          !asRecorded ? Status.FAILED : claim.knownFalse() ? Status.REFUTED : Status.PASSED;
      String detail = (trouble + " By finite elements: " + shown + ".").strip();
      return outcome(check, status, analytic, fem, detail);
    }
    Check.Matches matches = (Check.Matches) check.criterion();
    if (matches.printed().isEmpty()
        && values(check, Method.FEM).stream().allMatch(value -> value.errorOrNaN() == 0)) {
      return outcome(
          check,
          Status.FAILED,
          Double.NaN,
          matches.value().at(byFem),
          "This check cannot fail: both methods take that value from the case. Give a printed value, or check another quantity.");
    }
    double fem = matches.value().at(byFem);
    double analytic = byFormula.map(matches.value()::at).orElse(Double.NaN);
    DoublePredicate holds =
        target ->
            Math.abs(fem - target) <= matches.ofFem().around(target)
                && (byFormula.isEmpty()
                    || Math.abs(analytic - target) <= matches.ofAnalytic().around(target));
    double bar = values(check, Method.FEM).get(0).errorOrNaN();
    double wanted = matches.target(analytic);
    if (trouble.isEmpty()
        && matches.beyondBar().stream()
            .anyMatch(own -> !(Math.abs(fem - wanted) <= bar + own.around(wanted)))) {
      String detail =
          Double.isNaN(bar)
              ? "It has no error bar."
              : "Its error bar of %s does not cover the gap.".formatted(Numbers.rounded(bar, 2));
      return outcome(check, Status.FAILED, analytic, fem, detail);
    }
    boolean printedHolds = holds.test(matches.printed().map(Check.Printed::value).orElse(analytic));
    if (matches.corrected().isEmpty()) {
      return outcome(check, printedHolds ? Status.PASSED : Status.FAILED, analytic, fem, trouble);
    }
    if (printedHolds) {
      String detail = "It is recorded as a misprint, but the printed value holds.";
      return outcome(check, Status.FAILED, analytic, fem, detail);
    }
    boolean correctedHolds = holds.test(matches.corrected().get().value());
    return outcome(check, correctedHolds ? Status.MISPRINT : Status.FAILED, analytic, fem, trouble);
  }
}
