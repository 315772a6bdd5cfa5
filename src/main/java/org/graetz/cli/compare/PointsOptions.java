package org.graetz.cli.compare;

import java.nio.file.Path;
import java.util.Optional;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.data.UserPoints;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The user's own points, at which solve gives the true values. */
public final class PointsOptions {
  @Option(
      names = "--points",
      paramLabel = "FILE",
      description =
          "Give the temperature, the velocity and the pressure at the nodes of this VTK file, or at the rows of this table.")
  @Nullable Path file;

  @Option(
      names = "--centroids",
      description = "Take the centroids of its cells in place of its nodes.")
  boolean centroids;

  @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of its coordinates.")
  @Nullable String unit;

  @Option(
      names = "--origin",
      paramLabel = "X",
      description = "Where heating starts, in its coordinate.")
  @Nullable String origin;

  @Option(
      names = "--position",
      paramLabel = "NAME",
      description = "Its coordinate along the channel.")
  @Nullable String position;

  @Option(
      names = "--at",
      paramLabel = "X",
      description = "The station of points that lie across the channel and do not give their own.")
  @Nullable String at;

  @Option(
      names = "--mirror",
      description = "Swap the sides of plates: the wall and the midplane, or two different walls.")
  boolean mirror;

  @Mixin StanceOptions section = new StanceOptions();

  /** Empty if no file is named. */
  public Optional<UserPoints> read(Case problem) {
    ComparisonTable.Picks none = ComparisonTable.Picks.NONE;
    ComparisonTable.Where where =
        new ComparisonTable.Where(
            Optional.ofNullable(position),
            Optional.ofNullable(unit),
            Optional.ofNullable(origin),
            Optional.empty(),
            Optional.ofNullable(at),
            mirror,
            section.stance());
    if (file == null) {
      if (centroids || !where.equals(none.where())) {
        throw new BadInputException(
            "--centroids, --unit, --origin, --position, --at, --mirror, --up and --centre describe a file of points. Add --points FILE, or remove them.");
      }
      return Optional.empty();
    }
    if (!problem.output().points().isEmpty()) {
      throw new BadInputException(
          "--points and output.points both list points. Remove one, as with --set 'output.points=[]'.");
    }
    return Optional.of(
        UserPoints.read(
            file, problem, new ComparisonTable.Picks(none.sheet(), where, none.what()), centroids));
  }
}
