package org.graetz.cli;

import java.util.List;
import java.util.Optional;
import org.graetz.cli.compare.PointsOptions;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.UserPoints;
import org.graetz.io.uncertain.UncertainCase;
import org.graetz.job.Solving;
import org.graetz.report.Report;
import org.graetz.report.solve.PointsReport;
import org.graetz.report.solve.SolveReport;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.TrueValues;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Solve one case, with error bars.",
    footer = {
      "%nExamples:",
      "  graetz solve examples/microtube.toml --out out/",
      "  graetz solve --set flow.pe=100 --set 'output.stations=[1,10]' --tol 1e-7",
      "  graetz solve examples/temperature-step.toml --method series"
    })
final class SolveCommand extends ReportCommand {
  @Mixin CaseOptions problem;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "fem (default), series or closed-form; or a limit: graetz, leveque, conduction-limit, developed-limit; or for a compressible case arkilic or incompressible; or where properties vary, constant-properties.")
  String method = "fem";

  @Option(
      names = "--tol",
      paramLabel = "REL",
      description = "Refine the finite elements until the relative errors are below this.")
  @Nullable Double tolerance;

  @Mixin PointsOptions points;
  @Mixin EstimateOption estimates;

  @Mixin SolverOptions solver;

  @Override
  Report report() {
    Method chosen = Spelling.choose("--method", method, Method.class);
    FemSettings settings = estimates.applyTo(solver.settings(err()));
    UncertainCase keys = UncertainCase.of(problem.input());
    LoadedCase loaded = keys.loaded().map(DrivenFlow::of);
    Optional<UserPoints> own = points.read(loaded.definition());
    SolveReport report =
        Solving.alongChannel(
            keys,
            loaded.withNotes(own.map(UserPoints::notes).orElse(List.of())),
            chosen,
            tolerance == null ? settings : settings.withTolerance(tolerance));
    return own.isEmpty()
        ? report
        : new PointsReport(
            report,
            loaded.definition(),
            own.get(),
            TrueValues.of(report.solved().solution(), own.get().places(), false));
  }
}
