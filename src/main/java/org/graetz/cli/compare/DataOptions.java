package org.graetz.cli.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.table.Precisions;
import org.graetz.model.basic.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The user's table, and what it does not say itself. */
public final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "Your table, VTK file or solver's export. Several, one for each mesh, make a mesh study.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by its name or its number.")
  @Nullable String sheet;

  @Option(
      names = "--position",
      paramLabel = "COLUMN",
      description = "The name or the number of the table's column of positions.")
  @Nullable String position;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "The unit of the table's positions: m, mm or another length, half-widths, D, L for x/L, x* or Gz.")
  @Nullable String unit;

  @Option(
      names = "--origin",
      paramLabel = "X",
      description = "Where heating starts, in the table's coordinate.")
  @Nullable String origin;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "How far from the axis the table's line lies, if it has no column for that.")
  @Nullable String radius;

  @Option(
      names = "--at",
      paramLabel = "X",
      description =
          "The station of a profile across the channel that does not give its own, such as '10 mm'.")
  @Nullable String at;

  @Option(
      names = "--mirror",
      description = "Swap the sides of plates: the wall and the midplane, or two different walls.")
  boolean mirror;

  @Mixin StanceOptions section = new StanceOptions();

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "The name or the number of a column of values to compare.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--value-unit",
      paramLabel = "UNIT",
      description = "The unit of values that have none, such as degC.")
  @Nullable String valueUnit;

  @Option(
      names = "--map",
      paramLabel = "COLUMN=NAME",
      description =
          "What one of your columns holds: a case key, a result, or a sensor with its place, as in 'TC1=T_outside @ 5 mm'.")
  List<String> map = new ArrayList<>();

  @Option(
      names = "--uncertainty",
      paramLabel = "U",
      description =
          "The standard uncertainty of readings that have no column of it, such as '0.3 K' or '2 %%'.")
  List<String> uncertainties = new ArrayList<>();

  @Option(
      names = "--coverage",
      paramLabel = "K",
      description = "How many standard deviations the readings' uncertainties are; 1 by default.")
  @Nullable Double coverage;

  /** The one file of a comparison by the developed state; empty if none is given. */
  public Optional<Path> file() {
    if (files.size() > 1) {
      throw new BadInputException(
          "--data is given %s times, and the developed state is held against one table. Run it once for each."
              .formatted(files.size()));
    }
    return files().stream().findFirst();
  }

  public List<Path> files() {
    if (files.isEmpty() && !picks(Optional.empty()).equals(ComparisonTable.Picks.NONE)) {
      throw new BadInputException(
          "--unit, --position, --column, --sheet, --origin, --radius, --at, --mirror, --up, --centre, --value-unit, --map, --uncertainty and --coverage describe a table. Add --data FILE, or remove them.");
    }
    return files;
  }

  public ComparisonTable.Picks picks(Optional<String> quantity) {
    return new ComparisonTable.Picks(
        Optional.ofNullable(sheet),
        new ComparisonTable.Where(
            Optional.ofNullable(position),
            Optional.ofNullable(unit),
            Optional.ofNullable(origin),
            Optional.ofNullable(radius),
            Optional.ofNullable(at),
            mirror,
            section.stance()),
        ComparisonTable.What.of(columns, "--quantity", quantity, Optional.ofNullable(valueUnit)),
        new ColumnMap(map),
        new Precisions.Said(
            uncertainties,
            coverage == null ? OptionalDouble.empty() : OptionalDouble.of(coverage)));
  }
}
