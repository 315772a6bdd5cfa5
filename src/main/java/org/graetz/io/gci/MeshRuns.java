package org.graetz.io.gci;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graetz.io.data.CellCount;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.table.GciTable;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.compare.MeshStudy;

/** The files of a mesh study against the truth, from the coarsest mesh to the finest. */
public record MeshRuns(List<MeshStudy.Run> runs, List<String> notes, List<String> warnings) {
  /**
   * What the flags say of the meshes.
   *
   * @param cells the count of each file's mesh, as it is typed; may be empty
   */
  public record Sizes(OptionalInt dimension, OptionalDouble ratio, List<String> cells) {
    public static final Sizes NONE =
        new Sizes(OptionalInt.empty(), OptionalDouble.empty(), List.of());
  }

  /** {@code reader} gives the observations of the file at each index. */
  public static MeshRuns read(List<Path> paths, Sizes sizes, IntFunction<ComparisonTable> reader) {
    MeshFiles.requireDistinct(paths);
    List<Double> cells = MeshFiles.counts(sizes.cells(), paths.size());
    List<ComparisonTable> tables = IntStream.range(0, paths.size()).mapToObj(reader).toList();
    List<CellCount> counts = tables.stream().flatMap(table -> table.size().stream()).toList();
    boolean counted = counts.size() == tables.size() && cells.isEmpty();
    if (!counted && cells.isEmpty() && sizes.ratio().isEmpty()) {
      throw new BadInputException(
          "Several files of --data make a mesh study, and these have no cells to count. Give the factor by which each mesh is refined, as in --ratio 2; or their counts, as in --cells 150,600,2400 --dim 2.");
    }
    List<MeshFile> files = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      ComparisonTable table = tables.get(i);
      OptionalDouble count = table.size().stream().mapToDouble(CellCount::count).findFirst();
      boolean faces = table.size().filter(CellCount::onSurface).isPresent();
      files.add(
          new MeshFile(
              paths.get(i),
              new MeshFile.Fineness(
                  OptionalDouble.empty(),
                  count,
                  OptionalDouble.of(table.observations().size()),
                  count.isEmpty() ? "values" : faces ? "faces" : "cells"),
              Map.of(),
              Map.of()));
    }
    List<String> warnings = new ArrayList<>();
    OptionalInt dimension =
        counted && sizes.ratio().isEmpty()
            ? dimension(counts, sizes.dimension(), warnings)
            : sizes.dimension();
    GciTable.Picks picks =
        new GciTable.Picks(dimension, Optional.empty(), sizes.ratio(), List.of(), Optional.empty());
    List<String> said = new ArrayList<>();
    List<MeshOrder.Sized> sorted = new MeshOrder(files, picks, said).sorted(cells);
    List<String> notes = new ArrayList<>();
    // Counts leave no doubt of the order, and a ratio may.
    (sizes.ratio().isEmpty() ? notes : warnings).addAll(said);
    List<ComparisonTable> inOrder =
        sorted.stream().map(each -> tables.get(paths.indexOf(each.file().path()))).toList();
    inOrder.forEach(table -> warnings.addAll(table.warnings()));
    notes.addAll(inOrder.get(inOrder.size() - 1).notes());
    double finest = sorted.get(sorted.size() - 1).h();
    return new MeshRuns(
        IntStream.range(0, sorted.size())
            .mapToObj(
                i ->
                    new MeshStudy.Run(
                        sorted.get(i).file().path().toString(),
                        sorted.get(i).h() / finest,
                        inOrder.get(i).observations()))
            .toList(),
        notes,
        warnings);
  }

  /** That of the cells or faces which are counted. The user gives that of the whole mesh. */
  private static OptionalInt dimension(
      List<CellCount> counts, OptionalInt given, List<String> warnings) {
    CellCount first = counts.get(0);
    if (counts.stream().anyMatch(each -> each.onSurface() != first.onSurface())) {
      throw new BadInputException(
          "Some files of --data hold a whole mesh and others a patch, so their errors cannot be compared. Give files of one kind.");
    }
    OptionalInt seen =
        counts.stream().allMatch(each -> each.dimension().equals(first.dimension()))
            ? first.dimension()
            : OptionalInt.empty();
    if (given.isEmpty() || given.getAsInt() < 1 || given.getAsInt() > 3) {
      return given.isPresent() ? given : seen;
    }
    int own = Math.max(1, given.getAsInt() - (first.onSurface() ? 1 : 0));
    if (seen.orElse(own) != own) {
      warnings.add(
          "By --dim %s the %s are refined in %s directions, but in the files they lie side by side in %s. A wedge, or a mesh that is one cell deep, has --dim 2."
              .formatted(
                  given.getAsInt(), first.onSurface() ? "faces" : "cells", own, seen.getAsInt()));
    }
    return OptionalInt.of(own);
  }
}
