package org.graetz.study.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Place;
import org.graetz.study.experiment.Experiment;
import org.graetz.study.uncertainty.Morph;

/**
 * Judges claims, each by the solution of its own case.
 *
 * @param against names whose they are, for a sentence
 * @param remarks the warnings of the solves, and on how friction factors were read
 */
public record RunsStudy(
    String against,
    List<Row> rows,
    Criterion criterion,
    Experiment experiment,
    List<String> remarks) {
  /** A claim beside Graetz's value, with the case that was solved for it. */
  public record Row(Claim claim, Case problem, Gap gap) {
    /** Such as " at x = 5 mm in run A". */
    public String place() {
      return (gap.place() instanceof Place.Channel || gap.place() instanceof Place.Stretch
              ? ""
              : " at x = " + LengthUnit.along(problem).text(gap.x(), 6))
          + claim.run().place();
    }
  }

  public static RunsStudy of(
      String against, List<Claim> claims, Criterion criterion, FemSettings settings) {
    RunSet set = new RunSet(claims, Morph.Ends.CARRY_IT);
    RunSet.Solved solved = set.solve(List.of(), set.settingsFor(criterion, settings));
    return of(against, set, solved, Experiment.of(solved.runs(), settings), criterion);
  }

  public static RunsStudy of(
      String against,
      RunSet set,
      RunSet.Solved solved,
      Experiment experiment,
      Criterion criterion) {
    List<Row> rows = set.rows(solved.runs());
    List<Gap> gaps = experiment.widened(rows.stream().map(Row::gap).toList());
    RunsStudy study =
        new RunsStudy(
            against,
            IntStream.range(0, rows.size())
                .mapToObj(i -> new Row(rows.get(i).claim(), rows.get(i).problem(), gaps.get(i)))
                .toList(),
            criterion,
            experiment,
            solved.remarks());
    study.requireOursInEachColumn();
    // This refuses what cannot be judged.
    study.comparison();
    return study;
  }

  public boolean isDeveloped() {
    return rows.get(0).claim().isDeveloped();
  }

  private void requireOursInEachColumn() {
    columns()
        .forEach(
            (column, some) -> {
              if (some.stream().allMatch(row -> row.gap().ours().whyMissing().isPresent())) {
                throw new BadInputException(
                    "Graetz has no %s in this case. %s Pick another quantity."
                        .formatted(
                            column.quantity().column(),
                            some.get(0).gap().ours().whyMissing().orElseThrow()));
              }
            });
  }

  public Map<Claim.Column, List<Row>> columns() {
    return byColumn(rows);
  }

  static Map<Claim.Column, List<Row>> byColumn(List<Row> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.claim().column(), LinkedHashMap::new, Collectors.toList()));
  }

  public RunsStudy judgedBy(Criterion other) {
    return new RunsStudy(against, rows, other, experiment, remarks);
  }

  public Comparison comparison() {
    return comparisonOf(rows, criterion);
  }

  private Comparison comparisonOf(List<Row> some, Criterion rule) {
    return new Comparison(
        some.stream().map(Row::gap).toList(),
        List.of(),
        rule,
        LengthUnit.along(some.get(0).problem()),
        experiment.test());
  }

  /** Several columns may be of Nu, and one that is right must not dilute the RMS of another. */
  private Stream<Comparison> eachColumn(Criterion rule) {
    return columns().values().stream()
        .filter(
            some ->
                rule.limit().stream()
                    .allMatch(limit -> limit.appliesTo(some.get(0).gap().quantity())))
        .map(some -> comparisonOf(some, rule));
  }

  public boolean passed() {
    return comparison().passed() && eachColumn(criterion).allMatch(Comparison::passed);
  }

  /** That of the worst column. */
  public double rmsGap() {
    return eachColumn(Criterion.NONE).mapToDouble(Comparison::rmsGap).max().orElseThrow();
  }

  /** What the worst column holds against the criterion's limit. */
  public double measured(Criterion.Limit limit) {
    return eachColumn(criterion).mapToDouble(each -> each.measured(limit)).max().orElseThrow();
  }

  @SuppressWarnings("ReferenceEquality") // Equal observations may stand in several runs.
  public Row rowOf(Gap gap) {
    return rows.stream()
        .filter(row -> row.gap().observation() == gap.observation())
        .findFirst()
        .orElseThrow();
  }

  public List<String> warnings() {
    return Stream.of(remarks, comparison().warnings(), experiment.warnings())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
