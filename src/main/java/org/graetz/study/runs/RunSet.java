package org.graetz.study.runs;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Truth;
import org.graetz.study.experiment.Run;
import org.graetz.study.experiment.RunProbes;
import org.graetz.study.experiment.SolvedRun;
import org.graetz.study.uncertainty.AdjustableCase;
import org.graetz.study.uncertainty.Morph;
import org.graetz.study.uncertainty.NumericKey;
import org.graetz.study.uncertainty.Variant;

/** Some claims by their runs. Each run is solved once, whatever is claimed of it. */
public final class RunSet {
  /** A duct's default mesh settles any limit on its developed state above this share. */
  private static final double TIGHT_WHEN_DEVELOPED = 1e-5;

  private static final double DARCY_OVER_FANNING = 4;

  /** The curves of more runs would hide each other. */
  private static final int MOST_TRACED = 6;

  /**
   * All runs beside their solutions.
   *
   * @param remarks the warnings of the solves, and on how friction factors were read
   */
  public record Solved(List<SolvedRun> runs, List<String> remarks) {}

  private final List<Claim> claims;
  private final Map<Run, List<Claim>> byRun;
  private final List<RunProbes> probes;
  private final boolean isDeveloped;

  public RunSet(List<Claim> claims, Morph.Ends ends) {
    this.claims = claims;
    isDeveloped = claims.get(0).isDeveloped();
    byRun =
        claims.stream()
            .collect(Collectors.groupingBy(Claim::run, LinkedHashMap::new, Collectors.toList()));
    probes =
        byRun.entrySet().stream()
            .map(
                run ->
                    new RunProbes(
                        run.getKey().keys().stated(),
                        ends,
                        run.getValue().stream().map(Claim::observation).toList(),
                        byRun.size() <= MOST_TRACED))
            .toList();
  }

  public List<Run> runs() {
    return List.copyOf(byRun.keySet());
  }

  /**
   * Whether these values are in range in every run, and leave each of its places in the channel.
   */
  public boolean allows(List<NumericKey> values) {
    List<Run> runs = runs();
    try {
      for (int i = 0; i < runs.size(); i++) {
        Case moved = runs.get(i).keys().with(values).stated();
        Morph morph = probes.get(i).morphTo(moved);
        if (probes.get(i).observations().stream()
            .map(Observation::place)
            .filter(place -> place instanceof Place.Station || place instanceof Place.Point)
            .anyMatch(place -> !moved.channel().span().contains(morph.unmoved(place.x())))) {
          return false;
        }
      }
      return true;
    } catch (BadInputException outOfRange) {
      return false;
    }
  }

  /** Fine enough that it is not the mesh that fails a tight limit. */
  public FemSettings settingsFor(Criterion criterion, FemSettings given) {
    double share =
        criterion.limit().filter(Criterion.Limit::isShare).map(Criterion.Limit::size).orElse(1.0);
    boolean refines =
        isDeveloped || runs().stream().noneMatch(run -> run.keys().stated().mesh().isFixed());
    return refines
            && share < (isDeveloped ? TIGHT_WHEN_DEVELOPED : CompareStudy.TIGHT_LIMIT)
            && given.tolerance().isEmpty()
        ? CompareStudy.settling(share, given)
        : given;
  }

  /** With these values for some keys of every run. */
  public Solved solve(List<NumericKey> values, FemSettings settings) {
    List<Run> runs = runs();
    List<AdjustableCase> keys =
        runs.stream()
            .map(run -> values.isEmpty() ? run.keys() : inRun(run, () -> run.keys().with(values)))
            .toList();
    List<Function<FemSettings, Case>> flows = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      Case stated = keys.get(i).stated();
      flows.add(
          any ->
              inRun(run, () -> isDeveloped ? DrivenFlow.developed(stated) : DrivenFlow.of(stated)));
    }
    List<Case> found = CaseRunner.beside(settings).all(flows);
    RunWarnings warnings = new RunWarnings();
    List<SolvedRun> solved = new ArrayList<>();
    for (int index = 0; index < runs.size(); index++) {
      int i = index;
      SolvedRun posed =
          new SolvedRun(runs.get(i), keys.get(i), found.get(i), probes.get(i), List.of(), Map.of());
      solved.add(
          inRun(
              runs.get(i),
              () ->
                  isDeveloped
                      ? developed(posed, settings, warnings)
                      : along(posed, settings, warnings)));
    }
    List<String> remarks = new ArrayList<>(warnings.sentences());
    return new Solved(withDarcysFactor(solved, remarks), remarks);
  }

  private <T> T inRun(Run run, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | SolveException failure) {
      if (claims.size() == 1 || run.place().isEmpty()) {
        throw failure;
      }
      String message = "In " + RunWarnings.name(run) + ": " + failure.getMessage();
      throw failure instanceof SolveException
          ? new SolveException(message, failure)
          : new BadInputException(message, failure);
    }
  }

  private SolvedRun developed(SolvedRun posed, FemSettings settings, RunWarnings warnings) {
    Case problem = posed.problem();
    Developed state = Method.FEM.developed(problem, settings);
    warnings.add(
        posed.run(),
        Stream.of(
                Notices.texts(state, problem),
                state.warnings(problem),
                state.misses(settings.tolerance()))
            .flatMap(List::stream)
            .toList());
    return posed.withGaps(
        posed.probes().observations().stream()
            .map(
                each ->
                    withLeeway(
                        Gap.of(
                            each,
                            DevelopedValues.bounded(
                                ((Observed.Result) each.quantity()).measure().of(state, problem)))))
            .toList());
  }

  private SolvedRun along(SolvedRun posed, FemSettings settings, RunWarnings warnings) {
    RunProbes own = posed.probes();
    Morph morph = own.morphTo(posed.problem());
    List<Observation> moved =
        own.observations().stream().map(each -> each.movedTo(morph.of(each.place()))).toList();
    Case problem = CompareStudy.posedFor(posed.problem(), moved);
    Solution solution = Method.FEM.solve(problem, settings);
    warnings.add(
        posed.run(),
        Stream.concat(Notices.texts(solution).stream(), solution.warnings().stream()).toList());
    Truth truth = new Truth(solution);
    return new SolvedRun(
        posed.run(),
        posed.keys(),
        problem,
        own,
        moved.stream().map(each -> withLeeway(truth.judge(each))).toList(),
        own.read(Variant.of(morph, solution)));
  }

  private Gap withLeeway(Gap gap) {
    return gap.withBars(
        gap.ours(),
        gap.observation().precision().reach(CompareStudy.deviationsAmong(claims.size())));
  }

  /** Each claim with its gap, in the order of the claims' columns. */
  List<RunsStudy.Row> rows(List<SolvedRun> solved) {
    var found = new IdentityHashMap<Claim, RunsStudy.Row>();
    for (SolvedRun each : solved) {
      List<Claim> own = Objects.requireNonNull(byRun.get(each.run()));
      for (int i = 0; i < own.size(); i++) {
        found.put(own.get(i), new RunsStudy.Row(own.get(i), each.problem(), each.gaps().get(i)));
      }
    }
    return claims.stream().map(claim -> Objects.requireNonNull(found.get(claim))).toList();
  }

  private List<SolvedRun> withDarcysFactor(List<SolvedRun> solved, List<String> remarks) {
    var converted = new IdentityHashMap<Gap, Gap>();
    RunsStudy.byColumn(rows(solved))
        .forEach(
            (column, rows) -> {
              if (column.measure().equals(Optional.of(Measure.DEVELOPED_PO))
                  && isFannings(column, rows, remarks)) {
                for (RunsStudy.Row row : rows) {
                  Gap gap = row.gap();
                  converted.put(
                      gap,
                      withLeeway(Gap.of(gap.observation().times(DARCY_OVER_FANNING), gap.ours())));
                }
              }
            });
    return solved.stream()
        .map(
            run ->
                run.withGaps(
                    run.gaps().stream().map(gap -> converted.getOrDefault(gap, gap)).toList()))
        .toList();
  }

  /** A column that does not name its friction factor is of the one that it is nearer to. */
  private static boolean isFannings(
      Claim.Column column, List<RunsStudy.Row> rows, List<String> remarks) {
    boolean nearFanning =
        rows.stream()
            .mapToDouble(row -> row.gap().theirs().valueOrNaN() / row.gap().ours().valueOrNaN())
            .allMatch(ratio -> ratio > 0.5 / DARCY_OVER_FANNING && ratio < 2 / DARCY_OVER_FANNING);
    if (column.friction() == Claim.Friction.UNSTATED) {
      remarks.add(
          "The column \"%s\" does not name its friction factor. By its size it is read as %s. Name it fRe_Darcy or fRe_Fanning to settle that."
              .formatted(
                  column.name(),
                  nearFanning
                      ? "Fanning's, and is multiplied by 4 to give Darcy's, which Po is"
                      : "Darcy's, which Po is, and not as Fanning's"));
      return nearFanning;
    }
    if (column.friction() == Claim.Friction.DARCY && nearFanning) {
      remarks.add(
          "Po is Darcy's f·Re, and the given %s is nearer to Fanning's, a quarter of that. If it is Fanning's, multiply it by 4, or name a table's column fRe_Fanning."
              .formatted(column.name()));
    }
    return column.friction() == Claim.Friction.FANNING;
  }
}
