package org.graetz.cli;

import java.util.Locale;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.gmsh.GmshReader;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Report;
import org.graetz.report.solve.MeshReport;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.system.FemSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Describe a Gmsh file, given in place of the case file, or write the mesh of a case.",
    footer = {
      "%nExamples:",
      "  graetz mesh meshes/short-channel.msh",
      "  graetz mesh examples/microtube.toml --out out/"
    })
final class MeshCommand extends ReportCommand {
  @Mixin CaseOptions problem;

  @Override
  Report report() {
    if (problem.file != null
        && !problem.file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
      if (!problem.assignments.isEmpty()) {
        throw new BadInputException(
            "--set has no effect on a Gmsh file. To hold it against a case, give --set mesh.file="
                + problem.file
                + " in its place.");
      }
      return new MeshReport.OfFile(GmshReader.read(problem.file, "The mesh"));
    }
    LoadedCase loaded = problem.load();
    if (loaded.definition().duct().isPresent()) {
      throw new BadInputException(
          "mesh writes the cells in x and r of a tube, plates or an annulus, and channel.shape = \"%s\" has none. For a duct, solve --out writes field.vtu; to describe a Gmsh section, give mesh that file."
              .formatted(Spelling.word(loaded.definition().shape())));
    }
    MeshSolver solver = new MeshSolver(loaded.definition(), FemSettings.defaults());
    return new MeshReport.OfCase(
        loaded, loaded.definition().mesh().imported().orElseGet(solver::caseMesh), solver.span());
  }
}
