package org.graetz.cli;

import org.graetz.io.Spelling;
import org.graetz.io.casefile.CaseInput;
import org.graetz.job.Solving;
import org.graetz.report.Report;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the fully developed state.",
    footer = {
      "%nExamples:",
      "  graetz developed --set flow.pe=10 --set flow.kn=0.06 --set flow.slip=deissler",
      "  graetz developed --set flow.pe=1000 --set channel.shape=rectangle --set channel.aspect=0.5"
    })
final class DevelopedCommand extends ReportCommand {
  private enum Way {
    FEM,
    ANALYTIC
  }

  @Mixin CaseOptions problem;

  @Option(names = "--method", paramLabel = "NAME", description = "fem (default) or analytic.")
  String method = "fem";

  @Option(
      names = "--tol",
      paramLabel = "REL",
      description =
          "Refine a duct's mesh until every error bar is within this; exit 1 if one is not.")
  @Nullable Double tolerance;

  @Mixin SolverOptions solver;

  @Override
  Report report() {
    FemSettings settings = solver.settings(err());
    return report(
        problem.input(), method, tolerance == null ? settings : settings.withTolerance(tolerance));
  }

  static Report report(CaseInput input, String method, FemSettings settings) {
    Way way = Spelling.choose("--method", method, Way.class);
    return Solving.developed(input, way == Way.FEM ? Method.FEM : Method.SERIES, settings);
  }
}
