package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.converge.GridConvergence;

/**
 * The true errors of one run on several meshes, and the order at which they fall.
 *
 * @param meshes from the coarsest on
 * @param finest the whole comparison of the last, to which a limit applies
 * @param expected the formal order of the user's scheme
 */
public record MeshStudy(List<Mesh> meshes, CompareStudy finest, OptionalDouble expected) {
  /** An order is seen only while the bars are below this share of the error. */
  private static final double NOISE = 0.2;

  /** The tolerance that Graetz then solves to, as a share of the RMS gap, and its limits. */
  private static final double SHARPER = 0.02;

  private static final Span TOLERANCES = new Span(1e-9, 2e-5);

  /** The values of one file, with the size of its cells in any unit. */
  public record Run(String name, double size, List<Observation> observations) {}

  /** The same, judged. */
  public record Mesh(String name, double size, Comparison comparison) {}

  /**
   * How the RMS error of one quantity falls.
   *
   * @param tallies of each mesh
   * @param orders from each mesh to the next
   */
  public record Trend(List<Tally> tallies, List<Double> orders) {
    public Observed quantity() {
      return tallies.get(0).quantity();
    }

    public Tally finest() {
      return tallies.get(tallies.size() - 1);
    }

    public double lastOrder() {
      return orders.get(orders.size() - 1);
    }

    /** False if the error on the finest mesh is lost in the bars and the file's digits. */
    public boolean isClear() {
      return Double.isFinite(lastOrder())
          && !(finest().rmsBars() > NOISE * finest().rmsDifference());
    }
  }

  /** {@code runs} go from the coarsest to the finest. */
  public static MeshStudy of(
      Case problem,
      List<Run> runs,
      Criterion criterion,
      OptionalDouble expected,
      FemSettings settings) {
    double order = expected.orElse(1);
    BadInputException.require(
        order > 0 && order <= 20,
        "--order",
        order,
        "give the formal order of your scheme, such as 2.");
    MeshStudy first = judged(problem, runs, criterion, expected, settings);
    OptionalDouble blurred =
        first.trends().stream()
            .filter(each -> !each.isClear())
            .mapToDouble(each -> each.finest().rmsShare())
            .max();
    if (blurred.isEmpty() || settings.tolerance().isPresent() || problem.mesh().isFixed()) {
      return first;
    }
    double tolerance =
        Math.max(TOLERANCES.from(), Math.min(TOLERANCES.to(), SHARPER * blurred.getAsDouble()));
    return judged(problem, runs, criterion, expected, settings.withTolerance(tolerance));
  }

  private static MeshStudy judged(
      Case problem,
      List<Run> runs,
      Criterion criterion,
      OptionalDouble expected,
      FemSettings settings) {
    Run last = runs.get(runs.size() - 1);
    CompareStudy finest =
        CompareStudy.of(problem, "the finest mesh", last.observations(), criterion, settings);
    List<Mesh> meshes = new ArrayList<>();
    for (Run run : runs.subList(0, runs.size() - 1)) {
      List<Observation> inside = CompareStudy.inWindow(problem, run.observations(), criterion);
      meshes.add(
          new Mesh(
              run.name(), run.size(), TableGaps.of(finest.fem(), inside, criterion).comparison()));
    }
    meshes.add(new Mesh(last.name(), last.size(), finest.comparison()));
    MeshStudy study = new MeshStudy(meshes, finest, expected);
    if (study.trends().isEmpty()) {
      throw new BadInputException(
          "The files of --data have no quantity in common. Give one file of the same kind for each mesh; to judge different exports, run compare once for each.");
    }
    return study;
  }

  /** Of each quantity that all the meshes have, from the largest RMS gap on the finest. */
  public List<Trend> trends() {
    return finest.comparison().tallies().stream()
        .sorted(Comparator.comparingDouble(Tally::rmsShare).reversed())
        .map(
            own ->
                meshes.stream()
                    .flatMap(mesh -> mesh.comparison().tallies().stream())
                    .filter(each -> each.quantity().equals(own.quantity()))
                    .toList())
        .filter(tallies -> tallies.size() == meshes.size())
        .map(
            tallies ->
                new Trend(
                    tallies,
                    IntStream.range(1, meshes.size()).mapToObj(i -> order(tallies, i)).toList()))
        .toList();
  }

  private double order(List<Tally> tallies, int finer) {
    return Math.log(tallies.get(finer - 1).rmsShare() / tallies.get(finer).rmsShare())
        / Math.log(meshes.get(finer - 1).size() / meshes.get(finer).size());
  }

  /** Those whose last order is not near the expected one. */
  public List<Trend> offOrder() {
    return trends().stream()
        .filter(each -> each.isClear() && expected.isPresent())
        .filter(
            each ->
                !GridConvergence.ExpectedOrder.near(expected.getAsDouble())
                    .admits(each.lastOrder()))
        .toList();
  }

  /** True too if no order is expected. One that cannot be seen is not shown to be right. */
  public boolean isOrderAsExpected() {
    return expected.isEmpty()
        || (offOrder().isEmpty() && trends().stream().anyMatch(Trend::isClear));
  }

  public boolean passed() {
    return isOrderAsExpected() && finest.comparison().passed();
  }

  /** What may spoil an order. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Trend trend : trends()) {
      String name = trend.quantity().column();
      if (!trend.isClear()) {
        warnings.add(
            "On the finest mesh the error of %s is hardly above Graetz's error bars and the file's digits, so its order says little. Write more digits, or leave out singular places with --from and --to."
                .formatted(name));
      }
      DoubleSummaryStatistics lengths =
          trend.tallies().stream().mapToDouble(each -> each.range().length()).summaryStatistics();
      boolean mixed =
          trend.tallies().stream()
                  .map(each -> each.worst().observation().place().getClass())
                  .distinct()
                  .count()
              > 1;
      if (mixed || lengths.getMin() < lengths.getMax() / 2) {
        warnings.add(
            "The files cover different places with %s, so their errors may not be comparable."
                .formatted(name));
      }
    }
    return warnings;
  }
}
