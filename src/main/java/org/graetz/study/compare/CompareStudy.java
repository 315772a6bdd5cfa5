package org.graetz.study.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.graetz.study.statistics.ChiSquare;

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
  public static final double TIGHT_LIMIT = 2e-3;

  private static final double FINEST_TOLERANCE = 1e-9;

  /** Up to so many positions, each steers the mesh. Of more, only a spread does. */
  private static final int FEW_POSITIONS = 40;

  private static final int SPREAD = 8;

  /** That spread is taken from at most about so many of the observations. */
  private static final int SAMPLE = 10_000;

  public static CompareStudy of(
      Case problem,
      Candidate candidate,
      Optional<Measure> quantity,
      Criterion criterion,
      FemSettings settings) {
    Curve curve = new Curve(problem, criterion);
    Case posed = curve.posed();
    Reference given = candidate.of(posed, quantity, settings);
    return solve(
        posed,
        criterion,
        settings,
        fem -> {
          Reference reference = given.beside(fem);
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
      Case problem,
      String against,
      List<Observation> observations,
      Criterion criterion,
      FemSettings settings) {
    List<Observation> inside = inWindow(problem, observations, criterion);
    return solve(
        posedFor(problem, inside),
        criterion,
        settings,
        fem -> settings.timed("comparison", () -> ofTable(fem, against, inside, criterion)));
  }

  static List<Observation> inWindow(
      Case problem, List<Observation> observations, Criterion criterion) {
    if (criterion.window().equals(Criterion.EVERYWHERE)) {
      return observations;
    }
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
    return inside;
  }

  /** With a tolerance well below a limit of this share. */
  public static FemSettings settling(double share, FemSettings settings) {
    return settings.withTolerance(Math.max(FINEST_TOLERANCE, share / 10));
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
                    problem, share < TIGHT_LIMIT ? settling(share, settings) : settings));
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

  public static Case posedFor(Case problem, List<Observation> observations) {
    return posedFor(
        problem,
        observations.stream().map(Observation::place).toList(),
        observations.stream()
            .map(Observation::quantity)
            .anyMatch(each -> !each.isField() && !each.isJudgedByTheRise()));
  }

  /**
   * The case with the stations that make its mesh fit for these places.
   *
   * @param sharp whether a flux or Nu is wanted, which need small cells where they lie near a step
   */
  public static Case posedFor(Case problem, List<Place> places, boolean sharp) {
    int stride = sharp ? 1 : 1 + places.size() / SAMPLE;
    double[] xs =
        IntStream.iterate(0, i -> i < places.size(), i -> i + stride)
            .mapToObj(places::get)
            .filter(place -> place instanceof Place.Point || place instanceof Place.Station)
            .mapToDouble(Place::x)
            .sorted()
            .distinct()
            .toArray();
    if (xs.length == 0) {
      return problem;
    }
    // A duct's modes are exact along it. A station beside its inlet would have its section refined
    // for the digits of a θ that is nothing beside the rise, by which its points are judged.
    boolean ofDuct = problem.duct().isPresent() && !sharp;
    DoubleStream kept = Arrays.stream(xs);
    if (xs.length > FEW_POSITIONS || stride > 1 || ofDuct) {
      DoubleStream besideSteps =
          problem.walls().stream()
              .flatMap(wall -> wall.function().breaks().stream())
              .filter(at -> sharp && at.isStep())
              .mapToInt(at -> Math.abs(Arrays.binarySearch(xs, at.x()) + 1))
              .flatMap(i -> IntStream.of(i - 2, i - 1, i))
              .filter(i -> i >= 0 && i < xs.length)
              .mapToDouble(i -> xs[i]);
      // An endless channel is solved as far as its stations reach, and a pressure counts from the
      // last.
      DoubleSummaryStatistics reach = places.stream().mapToDouble(Place::x).summaryStatistics();
      Span span = problem.channel().span();
      kept =
          Stream.of(
                  ofDuct
                      ? problem.stations().stream().mapToDouble(x -> x)
                      : IntStream.range(0, SPREAD)
                          .mapToDouble(i -> xs[(2 * i + 1) * xs.length / (2 * SPREAD)]),
                  besideSteps,
                  DoubleStream.of(reach.getMin()).filter(x -> Double.isInfinite(span.from())),
                  DoubleStream.of(reach.getMax())
                      .filter(x -> sharp || Double.isInfinite(span.to())))
              .flatMapToDouble(part -> part);
    }
    return problem.withStations(kept.sorted().distinct().boxed().toList());
  }

  /** How far chance may reach: Bonferroni's bound, which holds however readings are correlated. */
  public static double deviationsAmong(int readings) {
    return -new NormalDistribution(null, 0, 1)
        .inverseCumulativeProbability(ChiSquare.SIGNIFICANCE / 2 / readings);
  }

  static CompareStudy ofTable(
      Solution fem, String against, List<Observation> observations, Criterion criterion) {
    TableGaps found = TableGaps.of(fem, observations, criterion);
    return new CompareStudy(
        against, fem, Optional.empty(), found.comparison(), Optional.empty(), found.remarks());
  }

  /** With these gaps in place of those at its rows, and the test of them. */
  public CompareStudy tested(List<Gap> gaps, Optional<ChiSquare> test, List<String> warnings) {
    return new CompareStudy(
        against,
        fem,
        reference,
        new Comparison(gaps, List.of(), comparison.criterion(), comparison.unit(), test),
        hint,
        Stream.concat(remarks.stream(), warnings.stream()).toList());
  }

  /** Present if it is the user's own formula that is judged. */
  public Optional<UserFormula> formula() {
    return reference
        .filter(any -> against.equals(new Candidate.Formula("").name()))
        .map(UserFormula.class::cast);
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
