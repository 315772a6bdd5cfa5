package org.graetz.cli;

import java.util.ArrayList;
import java.util.List;
import org.graetz.cli.compare.JUnitOption;
import org.graetz.io.benchmark.Catalogue;
import org.graetz.report.Report;
import org.graetz.report.verify.VerifyReport;
import org.graetz.study.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check published and reference values, by formula and by finite elements.",
    footer = {
      "%nExamples:",
      "  graetz verify --out out/",
      "  graetz verify cetin-zeinali my-benchmark.toml"
    })
final class VerifyCommand extends ReportCommand {
  @Parameters(
      paramLabel = "NAME",
      description =
          "Built-in benchmarks, or your own files or folders. All built-in ones by default.")
  List<String> names = new ArrayList<>();

  @Mixin JUnitOption junit;
  @Mixin SolverOptions solver;

  @Override
  Report report() {
    return new VerifyReport(
        Verification.run(Catalogue.load(names), solver.runner(err())), commandLine());
  }
}
