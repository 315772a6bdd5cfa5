package org.graetz.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graetz.io.RunFolder;
import org.graetz.io.benchmark.Catalogue;
import org.graetz.io.sweep.StudyFile;
import org.graetz.io.sweep.SweepPlan;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Report;
import org.graetz.report.sweep.GalleryReport;
import org.graetz.study.CaseRunner;
import org.graetz.study.sweep.SweepRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run the sweeps and maps of study files, and put their figures on one page.",
    footer = {"%nExample:", "  graetz gallery benchmarks/papers --out out/"})
final class GalleryCommand extends ReportCommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Study files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Mixin SolverOptions solver;

  @Override
  Report report() {
    Map<String, StudyFile> studies = new LinkedHashMap<>();
    for (Path file : paths.stream().flatMap(path -> Catalogue.tomlFiles(path).stream()).toList()) {
      if (studies.put(Catalogue.nameOf(file), StudyFile.read(file)) != null) {
        throw new BadInputException(
            "Two study files are named " + file.getFileName() + ". Rename one.");
      }
    }
    RunFolder root = requiredFolder();
    CaseRunner runner = solver.runner(err());
    GalleryReport gallery = new GalleryReport();
    studies.forEach(
        (name, study) -> {
          gallery.startSection(name, study);
          if (study.validity().isPresent()) {
            err().println(name);
            gallery.add(name, ValidityCommand.run(study.base(), study.validity().get(), runner));
          } else {
            SweepPlan plan = study.plan();
            RunFolder folder = root.subfolder(name);
            gallery.add(
                name,
                SweepCommand.run(
                    folder, plan, SweepRun.Shard.ALL, study.figures(), runner, name, err()));
          }
        });
    return gallery;
  }
}
