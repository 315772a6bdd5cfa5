package org.graetz.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graetz.cli.compare.CandidateOptions;
import org.graetz.cli.compare.CriterionOptions;
import org.graetz.cli.compare.DataOptions;
import org.graetz.cli.compare.DevelopedOption;
import org.graetz.cli.compare.JUnitOption;
import org.graetz.cli.compare.MeshStudyOptions;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.ComparisonTable;
import org.graetz.job.Judging;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Report;
import org.graetz.report.compare.CompareReport;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Criterion;
import org.graetz.study.diagnose.Diagnosis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Judge a formula, a series, your CFD run or your experiment by Graetz's solution.",
    footer = {
      "%nExamples:",
      "  graetz compare examples/microtube.toml --against closed-form --out out/",
      "  graetz compare --set flow.pe=10 --formula '48/11' --within 0.01",
      "  graetz compare --set flow.pe=2e4 --set wall.kind=temperature --correlation hausen",
      "  graetz compare examples/etched-channel.toml --developed --quantity po --formula 64",
      "  graetz compare examples/openfoam/tube.toml --data examples/openfoam/fine.vtu --within '0.1 K'",
      "  graetz compare examples/experiment/rig.toml --data examples/experiment/readings.csv"
    })
final class CompareCommand extends ReportCommand {
  @Mixin CaseOptions problem;

  @Mixin CandidateOptions candidate;

  @Option(
      names = "--quantity",
      paramLabel = "FIELD",
      description =
          "A field of the stations, such as log_mean_nu or wall; nu by default. For the points of --data also temperature, velocity or pressure.")
  @Nullable String quantity;

  @Mixin DevelopedOption developed;
  @Mixin DataOptions data;
  @Mixin MeshStudyOptions meshes;
  @Mixin CriterionOptions verdict;

  @Option(
      names = "--tol",
      paramLabel = "REL",
      description = "The finite elements' own tolerance; by default fine enough for --within.")
  @Nullable Double tolerance;

  @Mixin JUnitOption junit;
  @Mixin SolverOptions solver;

  @Override
  Report report() {
    Optional<Candidate> chosen = candidate.chosen();
    List<Path> files = data.files();
    if (files.size() < 2) {
      meshes.requireUnused();
    }
    if (chosen.isPresent() && !files.isEmpty()) {
      throw new BadInputException(
          "--against, --formula, --correlation and --data each name the reference. Give one of them.");
    }
    FemSettings given = solver.settings(err());
    FemSettings settings = tolerance == null ? given : given.withTolerance(tolerance);
    CaseInput input = problem.input();
    if (developed.appliesTo(input, chosen, data, Optional.ofNullable(quantity), verdict)) {
      return developed.report(
          input, chosen, data, Optional.ofNullable(quantity), verdict, settings);
    }

    if (!files.isEmpty()) {
      Judging judging = new Judging(input, verdict.text(), settings);
      ComparisonTable.Picks picks = data.picks(Optional.ofNullable(quantity));
      return files.size() == 1
          ? judging.ofFile(files.get(0), picks)
          : judging.ofMeshes(files, any -> picks, meshes.sizes(), meshes.expectedOrder());
    }
    LoadedCase loaded = CaseLoader.load(input).map(DrivenFlow::of);
    Criterion criterion = verdict.criterion(loaded.definition());

    CompareStudy study =
        CompareStudy.of(
            loaded.definition(),
            chosen.orElse(new Candidate.ByMethod(Method.usualReference(loaded.definition()))),
            Optional.ofNullable(quantity).map(name -> Measure.ofStation("--quantity", name)),
            criterion,
            settings);
    return new CompareReport(loaded, study, Diagnosis.of(study, settings), List.of());
  }
}
