package org.graetz.io.gci;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.layout.Provenance;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.GciTable;
import org.graetz.io.vtk.CellGeometry;
import org.graetz.io.vtk.Storage;
import org.graetz.io.vtk.VtkArray;
import org.graetz.io.vtk.VtkFiles;
import org.graetz.io.vtk.VtkGrid;
import org.graetz.model.basic.BadInputException;

/** Reads the VTK file of one mesh, as the mean of each array over its cells. */
final class MeshField {
  private static final String ROLE = "The field";
  private static final List<String> AXES = List.of("x", "y", "z");

  /** A solver prints at least so many digits, and drops the zeros at their end. */
  private static final int LEAST_DIGITS = 6;

  /** By the dimension of the cells, from 1. */
  private static final List<String> WEIGHTS =
      List.of(
          "length.",
          "area. In a plane through the axis of a tube, that is not the mean by volume.",
          "volume.");

  /** One component of an array, with the weight of each of its values. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Column(VtkArray array, int component, double[] weights) {
    String name() {
      return array.name() + (array.components() == 1 ? "" : "_" + AXES.get(component));
    }

    double mean() {
      return IntStream.range(0, weights.length)
              .filter(i -> weights[i] > 0)
              .mapToDouble(i -> weights[i] * array.values()[i * array.components() + component])
              .sum()
          / Arrays.stream(weights).sum();
    }
  }

  private final Path file;
  private final String source;
  private final GciTable.Picks picks;
  private final List<String> warnings;
  private final VtkGrid grid;
  private final CellGeometry geometry;

  MeshField(Path file, GciTable.Picks picks, List<String> warnings) {
    this.file = file;
    this.picks = picks;
    this.warnings = warnings;
    source = TextFiles.source(ROLE, file);
    if (picks.sheet().isPresent() || picks.size().isPresent()) {
      throw new BadInputException(source + " is no table, so leave out --sheet and --size.");
    }
    grid = VtkFiles.read(file, ROLE);
    geometry = CellGeometry.of(grid);
  }

  MeshFile read() {
    int count = (int) Arrays.stream(geometry.sizes()).filter(size -> size > 0).count();
    if (count == 0) {
      throw new BadInputException(
          source + " has no cells to take a mean over. Write the mesh with its values.");
    }
    grid.notes().forEach(note -> warnings.add(source + ": " + note));
    Map<String, MeshFile.Result> means = new LinkedHashMap<>();
    chosen(columns()).forEach(column -> means.put("mean " + column.name(), mean(column)));
    boolean whole = isWholeMesh();
    warnings.add(
        "The means are weighted by "
            + (geometry.dimension() == 2 && !whole
                ? "area."
                : WEIGHTS.get(geometry.dimension() - 1)));
    return new MeshFile(
        file,
        new MeshFile.Fineness(
            OptionalDouble.empty(),
            whole ? OptionalDouble.of(count) : OptionalDouble.empty(),
            OptionalDouble.of(count),
            whole || geometry.dimension() == 1 ? "cells" : "faces"),
        means,
        Map.of());
  }

  /**
   * The faces of a patch grow more slowly than the cells, so with --dim their count would give a
   * false order. A solver in two dimensions writes one z, and OpenFOAM is never such a solver.
   */
  private boolean isWholeMesh() {
    double[] points = grid.points();
    return switch (geometry.dimension()) {
      case 1 -> picks.dimension().orElse(2) == 1;
      case 2 ->
          picks.dimension().orElse(2) <= 2
              && !grid.byOpenFoam()
              && IntStream.range(0, grid.pointCount())
                  .allMatch(i -> points[3 * i + 2] == points[2]);
      default -> true;
    };
  }

  /** Cell values come before point values of the same name. */
  private List<Column> columns() {
    List<Column> all = new ArrayList<>();
    grid.cellData().forEach(array -> add(array, geometry.sizes(), all));
    grid.pointData().forEach(array -> add(array, geometry.pointShares(), all));
    return all;
  }

  private static void add(VtkArray array, double[] weights, List<Column> all) {
    if (array.components() <= AXES.size()
        && all.stream().noneMatch(other -> other.array().name().equals(array.name()))) {
      IntStream.range(0, array.components()).forEach(i -> all.add(new Column(array, i, weights)));
    }
  }

  private List<Column> chosen(List<Column> all) {
    if (all.isEmpty()) {
      throw new BadInputException(source + " has a mesh and no values. Write it with its fields.");
    }
    List<String> names = all.stream().map(Column::name).toList();
    if (!picks.columns().isEmpty()) {
      DataTable header =
          DataTable.of(source, names, List.of(names), Provenance.Writer.OTHER_SOLVER, List.of());
      return picks.columns().stream()
          .map(name -> all.get(header.picked("--column", name)))
          .toList();
    }
    List<Column> scalars = all.stream().filter(column -> column.array().components() == 1).toList();
    List<String> skipped =
        all.stream().filter(column -> !scalars.contains(column)).map(Column::name).toList();
    if (scalars.isEmpty()) {
      throw new BadInputException(
          "%s has no scalar result. Pick one of %s with --column."
              .formatted(source, NumberText.quoted(skipped)));
    }
    if (!skipped.isEmpty()) {
      warnings.add(
          "These are parts of vectors, and are skipped: %s. Pick one with --column."
              .formatted(NumberText.quoted(skipped)));
    }
    return scalars;
  }

  private MeshFile.Result mean(Column column) {
    double mean = column.mean();
    if (!Double.isFinite(mean)) {
      throw new BadInputException(
          "%s has values of %s that are not finite. See whether the run diverged, or pick other arrays with --column."
              .formatted(source, NumberText.quoted(column.name())));
    }
    Storage own = column.array().storage();
    return new MeshFile.Result(
        mean, new Storage(own.single(), Math.max(LEAST_DIGITS, own.digits())).rounding(mean), 0);
  }
}
