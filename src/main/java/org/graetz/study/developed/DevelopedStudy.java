package org.graetz.study.developed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;

/**
 * Judges claims by the developed state, each of its own case.
 *
 * @param against names whose they are, for a sentence
 * @param remarks the warnings of the solves, and on how friction factors were read
 */
public record DevelopedStudy(
    String against, List<Row> rows, Criterion criterion, List<String> remarks) {
  /** A duct's default mesh settles any limit above this share. */
  private static final double TIGHT_LIMIT = 1e-5;

  private static final double FINEST_TOLERANCE = 1e-9;
  private static final double DARCY_OVER_FANNING = 4;

  /** A claim beside Graetz's value. */
  public record Row(Claim claim, Gap gap) {}

  public static DevelopedStudy of(
      String against, List<Claim> claims, Criterion criterion, FemSettings settings) {
    double share =
        criterion.limit().filter(Criterion.Limit::isShare).map(Criterion.Limit::size).orElse(1.0);
    DevelopedValues ours =
        new DevelopedValues(
            claims,
            share < TIGHT_LIMIT && settings.tolerance().isEmpty()
                ? settings.withTolerance(Math.max(FINEST_TOLERANCE, share / 10))
                : settings);
    double deviations = CompareStudy.deviationsAmong(claims.size());
    List<String> remarks = new ArrayList<>(ours.warnings());
    List<Row> rows = new ArrayList<>();
    claims.stream()
        .collect(Collectors.groupingBy(Claim::column, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (column, some) -> {
              double factor =
                  column.measure() == Measure.DEVELOPED_PO
                      ? toDarcy(column, some, ours, remarks)
                      : 1;
              for (Claim claim : some) {
                rows.add(
                    new Row(claim, Gap.of(claim.observation(factor, deviations), ours.of(claim))));
              }
            });
    DevelopedStudy study = new DevelopedStudy(against, rows, criterion, remarks);
    study.requireOursInEachColumn();
    // This refuses what cannot be judged.
    study.comparison();
    return study;
  }

  /** A column that does not name its friction factor is of the one that it is nearer to. */
  private static double toDarcy(
      Claim.Column column, List<Claim> claims, DevelopedValues ours, List<String> remarks) {
    boolean nearFanning =
        claims.stream()
            .mapToDouble(claim -> claim.value().valueOrNaN() / ours.of(claim).valueOrNaN())
            .allMatch(ratio -> ratio > 0.5 / DARCY_OVER_FANNING && ratio < 2 / DARCY_OVER_FANNING);
    if (column.friction() == Claim.Friction.UNSTATED) {
      remarks.add(
          "The column \"%s\" does not name its friction factor. By its size it is read as %s. Name it fRe_Darcy or fRe_Fanning to settle that."
              .formatted(
                  column.name(),
                  nearFanning
                      ? "Fanning's, and is multiplied by 4 to give Darcy's, which Po is"
                      : "Darcy's, which Po is, and not as Fanning's"));
      return nearFanning ? DARCY_OVER_FANNING : 1;
    }
    if (column.friction() == Claim.Friction.DARCY && nearFanning) {
      remarks.add(
          "Po is Darcy's f·Re, and the given %s is nearer to Fanning's, a quarter of that. If it is Fanning's, multiply it by 4, or name a table's column fRe_Fanning."
              .formatted(column.name()));
    }
    return column.friction() == Claim.Friction.FANNING ? DARCY_OVER_FANNING : 1;
  }

  private void requireOursInEachColumn() {
    columns()
        .forEach(
            (column, some) -> {
              if (some.stream().allMatch(row -> row.gap().ours().whyMissing().isPresent())) {
                throw new BadInputException(
                    "Graetz has no %s in this case. %s Pick another quantity."
                        .formatted(
                            column.measure().column(),
                            some.get(0).gap().ours().whyMissing().orElseThrow()));
              }
            });
  }

  public Map<Claim.Column, List<Row>> columns() {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.claim().column(), LinkedHashMap::new, Collectors.toList()));
  }

  public DevelopedStudy judgedBy(Criterion other) {
    return new DevelopedStudy(against, rows, other, remarks);
  }

  public Comparison comparison() {
    return comparisonOf(rows, criterion);
  }

  private static Comparison comparisonOf(List<Row> some, Criterion rule) {
    return new Comparison(
        some.stream().map(Row::gap).toList(), List.of(), rule, LengthUnit.HALF_WIDTHS);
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

  public Row rowOf(Gap gap) {
    return rows.stream().filter(row -> row.gap().equals(gap)).findFirst().orElseThrow();
  }

  public List<String> warnings() {
    return Stream.concat(remarks.stream(), comparison().warnings().stream()).distinct().toList();
  }
}
