package org.graetz.cli;

import java.util.Optional;
import org.graetz.cli.compare.PointsOptions;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.UserPoints;
import org.graetz.report.Report;
import org.graetz.report.solve.PointsReport;
import org.graetz.report.solve.SolveReport;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.graetz.study.SolvedCase;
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
    LoadedCase loaded = problem.load();
    Optional<UserPoints> own = points.read(loaded.definition());
    SolvedCase solved =
        SolvedCase.of(
            loaded.definition(),
            chosen,
            tolerance == null ? settings : settings.withTolerance(tolerance));
    if (own.isEmpty()) {
      return new SolveReport(loaded, solved);
    }
    return new PointsReport(
        new SolveReport(loaded.withNotes(own.get().notes()), solved),
        loaded.definition(),
        own.get(),
        TrueValues.of(solved.solution(), own.get().places(), false));
  }
}
