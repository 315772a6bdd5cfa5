package org.graetz.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.units.LengthFlag;
import org.graetz.report.Report;
import org.graetz.report.edge.EdgeReport;
import org.graetz.study.edge.EdgeStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Study a step in the wall condition.",
    footer = {"%nExample:", "  graetz edge --set flow.pe=10 --smooth 0.1,0.01 --out out/"})
final class EdgeCommand extends ReportCommand {
  @Mixin CaseOptions problem;

  @Option(
      names = "--at",
      paramLabel = "X",
      description =
          "The step's position, in half-widths or with a unit, as in '1 mm'. The first step by default.")
  @Nullable String position;

  @Option(
      names = "--smooth",
      paramLabel = "WIDTH",
      split = ",",
      description = "Also solve with the step spread over these widths, which may have units too.")
  List<String> widths = new ArrayList<>();

  @Mixin SolverOptions solver;

  @Override
  Report report() {
    LoadedCase loaded = problem.load();
    return new EdgeReport(
        loaded,
        EdgeStudy.of(
            loaded.definition(),
            position == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(LengthFlag.halfWidths("--at", position, loaded.definition())),
            widths.stream()
                .map(width -> LengthFlag.halfWidths("--smooth", width, loaded.definition()))
                .toList(),
            solver.settings(err())),
        commandLine());
  }
}
