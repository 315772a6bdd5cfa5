package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Output;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;

/**
 * Solves a case, and judges a formula, a method or a table by it.
 *
 * @param against names that, for a sentence
 * @param reference absent for a table, which has values at its rows only
 * @param hint another reading under which a formula would fit
 * @param remarks the warnings that come from the observations
 */
public record CompareStudy(
    String against,
    Solution fem,
    Optional<Reference> reference,
    Comparison comparison,
    Optional<String> hint,
    List<String> remarks) {
  /** The default mesh settles any limit above this share. */
  private static final double TIGHT_LIMIT = 2e-3;

  private static final double FINEST_TOLERANCE = 1e-9;

  /** How often chance alone may make a gap look real, among readings with uncertainties. */
  private static final double FALSE_ALARMS = 0.01;

  public static CompareStudy of(
      Case problem,
      Candidate candidate,
      Optional<Measure> quantity,
      Criterion criterion,
      FemSettings settings) {
    Curve curve = new Curve(problem, criterion);
    Case posed = curve.posed();
    Reference reference = candidate.of(posed, quantity, settings);
    return solve(
        posed,
        criterion,
        settings,
        fem -> {
          Curve.Judged judged = curve.judge(new Truth(fem), reference);
          return new CompareStudy(
              candidate.name(),
              fem,
              Optional.of(reference),
              judged.comparison(),
              candidate.hint(fem, reference, judged.comparison()),
              Stream.concat(reference.warnings().stream(), judged.warnings().stream()).toList());
        });
  }

  public static CompareStudy of(
      Case problem, List<Observation> observations, Criterion criterion, FemSettings settings) {
    List<Observation> inside =
        observations.stream()
            .filter(each -> criterion.window().contains(each.place().x()))
            .toList();
    if (inside.isEmpty()) {
      LengthUnit unit = LengthUnit.along(problem);
      var places = observations.stream().mapToDouble(each -> each.place().x()).summaryStatistics();
      throw new BadInputException(
          "--from and --to leave no row of the table, which runs from x = %s to %s. Widen them."
              .formatted(unit.text(places.getMin()), unit.text(places.getMax())));
    }
    return solve(
        problem.withStations(stationsOf(inside)),
        criterion,
        settings,
        fem -> ofTable(fem, inside, criterion));
  }

  /** Finely enough that it is not the mesh that fails a tight limit. */
  private static CompareStudy solve(
      Case problem,
      Criterion criterion,
      FemSettings settings,
      Function<Solution, CompareStudy> judge) {
    Function<Double, CompareStudy> toShare =
        share ->
            judge.apply(
                Method.FEM.solve(
                    problem,
                    share < TIGHT_LIMIT
                        ? settings.withTolerance(Math.max(FINEST_TOLERANCE, share / 10))
                        : settings));
    Optional<Criterion.Limit> limit =
        criterion
            .limit()
            .filter(any -> settings.tolerance().isEmpty() && !problem.mesh().isFixed());
    CompareStudy first =
        toShare.apply(
            limit.filter(Criterion.Limit::isShare).map(Criterion.Limit::size).orElse(1.0));
    // Which share a difference is, only a solution tells.
    Optional<Criterion.Limit> difference = limit.filter(given -> !given.isShare());
    return difference
        .flatMap(given -> first.comparison.largestDifferenceIn(given.unit()))
        .map(gap -> difference.orElseThrow().size() / gap.scale())
        .filter(share -> share < TIGHT_LIMIT)
        .map(toShare)
        .orElse(first);
  }

  /**
   * Those that steer the mesh: every position, or as many as a case may have, evenly among them.
   */
  private static List<Double> stationsOf(List<Observation> observations) {
    List<Double> all = observations.stream().map(each -> each.place().x()).distinct().toList();
    if (all.size() <= Output.MOST_STATIONS) {
      return all;
    }
    List<Double> sorted = all.stream().sorted().toList();
    int kept = Output.MOST_STATIONS / 10;
    return IntStream.rangeClosed(0, kept)
        .mapToObj(i -> sorted.get(i * (sorted.size() - 1) / kept))
        .toList();
  }

  private static CompareStudy ofTable(
      Solution fem, List<Observation> observations, Criterion criterion) {
    // Bonferroni's bound, which holds however the readings are correlated.
    double deviations =
        -new NormalDistribution(null, 0, 1)
            .inverseCumulativeProbability(FALSE_ALARMS / 2 / observations.size());
    Truth truth = new Truth(fem);
    List<Gap> gaps = new ArrayList<>();
    int excused = 0;
    for (Observation observation : observations) {
      Gap gap = truth.judge(observation, deviations);
      Gap moved = gap.isReal() ? withPlaceRounded(truth, fem.problem(), gap) : gap;
      excused += gap.isReal() && !moved.isReal() ? 1 : 0;
      gaps.add(moved.isReal() ? gap : moved);
    }
    Map<Observed, Double> largest =
        gaps.stream()
            .filter(Gap::hasBothValues)
            .collect(
                Collectors.toMap(
                    Gap::quantity, gap -> Math.abs(gap.ours().valueOrNaN()), Math::max));
    gaps.replaceAll(gap -> gap.among(largest.getOrDefault(gap.quantity(), 0.0)));
    Comparison comparison =
        new Comparison(gaps, List.of(), criterion, LengthUnit.along(fem.problem()));
    List<String> remarks = new ArrayList<>(shortValue(comparison).stream().toList());
    if (excused > 0 && !comparison.disagrees()) {
      remarks.add(
          "At %s of the points the gap is explained only if the table's positions are rounded, as their digits allow. Their error bars include that."
              .formatted(excused));
    }
    return new CompareStudy(
        "the table", fem, Optional.empty(), comparison, Optional.empty(), remarks);
  }

  /** With the leeway widened by how much Graetz's value changes over the rounding of the place. */
  private static Gap withPlaceRounded(Truth truth, Case problem, Gap gap) {
    double rounding = gap.observation().xRounding();
    double change =
        DoubleStream.of(gap.x() - rounding, gap.x() + rounding)
            .filter(problem.channel().span()::contains)
            .mapToObj(x -> truth.of(gap.quantity(), gap.observation().place().movedTo(x)))
            .mapToDouble(beside -> Math.abs(beside.valueOrNaN() - gap.ours().valueOrNaN()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return gap.withBars(gap.ours(), gap.leeway() + change);
  }

  /** A warning if the two agree only because a value has fewer digits than its column. */
  private static Optional<String> shortValue(Comparison comparison) {
    return comparison.points().stream()
        .filter(
            gap ->
                gap.observation().precision() instanceof Precision.Rounding rounding
                    && gap.withBars(gap.ours(), gap.leeway() - rounding.own() + rounding.ofColumn())
                        .isReal())
        .findFirst()
        .filter(gap -> !comparison.disagrees())
        .map(
            gap ->
                "They agree only because the value of %s at x = %s has fewer digits than the others in its column. If zeros were dropped from its end, they disagree."
                    .formatted(gap.quantity().column(), comparison.unit().text(gap.x())));
  }

  /** The mean of Nu over the heated zone, where it is the local Nu that is compared. */
  public Optional<Gap> meanNu() {
    return reference
        .filter(other -> other.measure() == Measure.NU)
        .map(other -> Observation.of(Measure.MEAN_NU, new Place.Channel(), other.meanNu()))
        .map(new Truth(fem)::judge)
        .filter(Gap::hasBothValues);
  }

  /** Those about the physics and the method, and then those about the comparison. */
  public List<String> warnings() {
    return Stream.of(
            Notices.texts(fem),
            fem.warnings(),
            remarks,
            comparison.warnings(),
            hint.stream().toList())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
