package org.graetz.cli.compare;

import java.util.List;
import java.util.Optional;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.runs.RunsTable;
import org.graetz.job.Judging;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Report;
import org.graetz.report.runs.RunsReport;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.UserFormula;
import org.graetz.study.runs.CandidateClaim;
import org.graetz.study.runs.DevelopedValues;
import org.graetz.study.runs.RunsStudy;
import picocli.CommandLine.Option;

/** The part of compare that judges by the fully developed state. */
public final class DevelopedOption {
  @Option(
      names = "--developed",
      description =
          "Judge by the fully developed state, in any shape. --quantity is then nu, po, h or another of its fields.")
  boolean developed;

  /**
   * The flag says so. Or else what is judged has no position: a table of annuli, or a table or a
   * formula for a duct.
   */
  public boolean appliesTo(
      CaseInput input,
      Optional<Candidate> chosen,
      DataOptions data,
      Optional<String> quantity,
      CriterionOptions verdict) {
    if (developed) {
      return true;
    }
    boolean named = quantity.filter(DevelopedValues::has).isPresent();
    if (!data.files().isEmpty()) {
      return RunsTable.isDeveloped(data.files().get(0), input, data.picks(Optional.empty()), named);
    }
    if (!CaseLoader.isDuct(input)
        || !(chosen.orElse(null) instanceof Candidate.Formula formula)
        || (quantity.isPresent() && !named)
        || verdict.from != null
        || verdict.to != null) {
      return false;
    }
    Case problem = CaseLoader.load(input).definition();
    return problem.output().stations().isEmpty()
        && UserFormula.typed(problem, formula.text(), Measure.NU).position().isEmpty();
  }

  /** Of the table, or else of the candidate, which is the analytical method by default. */
  public Report report(
      CaseInput input,
      Optional<Candidate> chosen,
      DataOptions data,
      Optional<String> quantity,
      CriterionOptions verdict,
      FemSettings settings) {
    if (verdict.from != null || verdict.to != null) {
      throw new BadInputException(
          "--from and --to limit x, and the developed state has no position. Leave them out.");
    }
    Optional<Measure> asked = quantity.map(name -> DevelopedValues.named("--quantity", name));
    if (data.file().isPresent()) {
      return new Judging(input, verdict.text(), settings)
          .ofRuns(
              RunsTable.ofDeveloped(data.file().get(), input, data.picks(Optional.empty()), asked));
    }
    LoadedCase loaded = CaseLoader.load(input).map(DrivenFlow::developed);
    Criterion criterion = verdict.criterion(loaded.definition());
    Candidate candidate = chosen.orElse(new Candidate.ByMethod(Method.SERIES));
    CandidateClaim claim =
        CandidateClaim.of(
            loaded.definition(), candidate, asked.orElse(Measure.DEVELOPED_NU), settings);
    return RunsReport.of(
        developed
            ? loaded
            : loaded.withNotes(
                List.of(
                    "The formula has no position, so it is held against the developed state. To judge it along the duct, give stations or --from.")),
        claim,
        RunsStudy.of(candidate.name(), List.of(claim.claim()), criterion, settings));
  }
}
