package org.graetz.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.graetz.io.gci.MeshFiles;
import org.graetz.io.table.GciTable;
import org.graetz.io.table.InletTemperature;
import org.graetz.io.vtk.VtkFiles;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Report;
import org.graetz.report.converge.ErrorOrdersReport;
import org.graetz.report.converge.GciReport;
import org.graetz.study.converge.ErrorOrders;
import org.graetz.study.converge.GridConvergence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find the order and the grid convergence index of another solver's numbers.",
    footer = {
      "%nExamples:",
      "  graetz gci examples/grids.csv --dim 2",
      "  graetz gci coarse.dat medium.dat fine.dat --ratio 2"
    })
final class GciCommand extends ReportCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A table with a column h or cells, and columns of values; or three or more tables or VTK files, one for each mesh.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--cells",
      paramLabel = "N",
      split = ",",
      description = "The count of cells of each file's mesh, such as 150,600,2400. It needs --dim.")
  List<String> cells = new ArrayList<>();

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The meshes' dimension, for a column of cells.")
  @Nullable Integer dimension;

  @Option(
      names = "--order",
      paramLabel = "P",
      description =
          "The formal order of your scheme. Without it, observed orders from 0.7 to 4.5 count as expected.")
  @Nullable Double formalOrder;

  @Option(
      names = "--exact",
      paramLabel = "VALUE",
      description =
          "The exact value, such as 0 for a column of errors. It gives the orders of the true errors, and no GCI.")
  @Nullable Double exact;

  @Option(
      names = "--size",
      paramLabel = "COLUMN",
      description =
          "The name or the number of the column of cell sizes; with --dim, of cell counts.")
  @Nullable String size;

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "The name or the number of a column of values; all by default.")
  List<String> picked = new ArrayList<>();

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description = "The factor by which each mesh is refined, where the meshes have only names.")
  @Nullable Double ratio;

  @Option(
      names = {"--inlet-temperature", "--inlet"},
      paramLabel = "T",
      description = "Such as '20 degC'. The GCI of a temperature is then a share of its rise.")
  @Nullable String inlet;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by its name or its number.")
  @Nullable String sheet;

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  Report report() {
    List<String> warnings = new ArrayList<>();
    GciTable.Picks picks =
        new GciTable.Picks(
            dimension == null ? OptionalInt.empty() : OptionalInt.of(dimension),
            Optional.ofNullable(size),
            optional(ratio),
            picked,
            Optional.ofNullable(sheet));
    Map<String, GciTable.Study> studies =
        files.size() == 1 && cells.isEmpty() && !VtkFiles.isVtk(files.get(0))
            ? GciTable.read(files.get(0), picks, warnings)
            : MeshFiles.read(files, picks, cells, warnings);
    Map<String, List<GridConvergence.Sample>> columns = GciTable.samples(studies);
    if (exact != null) {
      if (!Double.isFinite(exact)) {
        throw BadInputException.of("--exact", exact, "give a finite number.");
      }
      return new ErrorOrdersReport(ErrorOrders.of(columns, exact), warnings);
    }
    Map<String, GridConvergence> analyses =
        GridConvergence.ofEach(
            columns,
            optional(formalOrder),
            InletTemperature.of(studies, Optional.ofNullable(inlet), warnings));
    return new GciReport(columns, analyses, warnings, commandLine());
  }
}
