package org.graetz.cli.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.graetz.io.gci.MeshRuns;
import org.graetz.model.basic.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What compare must know of the meshes, where --data is given several times. */
public final class MeshStudyOptions {
  @Option(
      names = "--order",
      paramLabel = "P",
      description = "With several --data: exit 1 unless the error falls at about this order.")
  @Nullable Double order;

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The meshes' dimension; a wedge has 2. VTK files show it themselves.")
  @Nullable Integer dimension;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description = "The factor by which each mesh is refined, if the files have no cells.")
  @Nullable Double ratio;

  @Option(
      names = "--cells",
      paramLabel = "N",
      split = ",",
      description =
          "Or the count of cells of each file's mesh, such as 150,600,2400. It needs --dim.")
  List<String> cells = new ArrayList<>();

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public OptionalDouble expectedOrder() {
    return optional(order);
  }

  public MeshRuns.Sizes sizes() {
    return new MeshRuns.Sizes(
        dimension == null ? OptionalInt.empty() : OptionalInt.of(dimension),
        optional(ratio),
        cells);
  }

  /** For any comparison but a mesh study. */
  public void requireUnused() {
    if (order != null || !sizes().equals(MeshRuns.Sizes.NONE)) {
      throw new BadInputException(
          "--order, --dim, --ratio and --cells describe a mesh study. Give --data once for each mesh, or remove them.");
    }
  }
}
