package org.graetz.cli;

import java.util.ArrayList;
import java.util.List;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.report.Report;
import org.graetz.report.converge.ConvergeReport;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.converge.ConvergenceStudy;
import org.graetz.study.converge.MeshFamily;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Make a mesh-convergence report.",
    footer = {
      "%nExamples:",
      "  graetz converge examples/microtube.toml --out out/",
      "  graetz converge --set flow.pe=2 --set mesh.order=3 --manufactured"
    })
final class ConvergeCommand extends ReportCommand {
  @Mixin CaseOptions problem;

  @Option(
      names = "--levels",
      paramLabel = "N",
      description =
          "Meshes in each family, 3 to 8. By default 4, or 3 for a duct, an imported mesh or a developing flow.")
  @Nullable Integer levels;

  @Option(
      names = "--refine",
      paramLabel = "WHAT",
      split = ",",
      description = "Any of both, along, across and order. All that apply by default.")
  List<String> refine = new ArrayList<>();

  @Option(
      names = "--manufactured",
      description = "Measure the error norms on a manufactured solution instead.")
  boolean manufactured;

  @Mixin SolverOptions solver;

  @Override
  Report report() {
    LoadedCase loaded = problem.load();
    boolean costly =
        loaded.definition().mesh().imported().isPresent()
            || loaded.definition().duct().isPresent()
            || loaded.definition().regime().isSolved();
    int count = levels != null ? levels : costly ? 3 : 4;
    List<MeshFamily.Direction> directions =
        !refine.isEmpty()
            ? refine.stream()
                .map(word -> Spelling.choose("--refine", word, MeshFamily.Direction.class))
                .distinct()
                .toList()
            : ConvergenceStudy.applicable(loaded.definition());
    FemSettings settings = solver.settings(err());
    return new ConvergeReport(
        loaded,
        manufactured
            ? ConvergenceStudy.manufactured(loaded.definition(), count, settings)
            : ConvergenceStudy.of(loaded.definition(), count, directions, settings),
        commandLine());
  }
}
