package org.graetz;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.frame.SectionSearch;
import org.graetz.io.gci.MeshRuns;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.table.GciTable;
import org.graetz.io.table.Precisions;

/**
 * A table or a field of another solver or of an experiment, in any layout that the commands read,
 * with what the file itself does not say. It is immutable. A column is picked by its name, or by
 * its number from 1.
 */
public final class DataFile {
  /** What the user has said of the file. Each use fills a new one. */
  private static final class Said {
    Optional<String> position = Optional.empty();
    Optional<String> unit = Optional.empty();
    List<String> columns = List.of();
    Optional<String> quantity = Optional.empty();
    Optional<String> at = Optional.empty();
    boolean mirror;
    Optional<String> up = Optional.empty();
    Optional<String> centre = Optional.empty();
    Optional<String> sheet = Optional.empty();
    Optional<String> origin = Optional.empty();
    Optional<String> radius = Optional.empty();
    Optional<String> valueUnit = Optional.empty();
    OptionalDouble ratio = OptionalDouble.empty();
    Optional<String> inlet = Optional.empty();
    List<String> cells = List.of();
    OptionalInt dimension = OptionalInt.empty();
    List<String> map = new ArrayList<>();
    List<String> uncertainties = new ArrayList<>();
    OptionalDouble coverage = OptionalDouble.empty();
  }

  private final Path path;
  private final Consumer<Said> statements;

  private DataFile(Path path, Consumer<Said> statements) {
    this.path = path;
    this.statements = statements;
  }

  /** The file, with its columns known by their names. It is read when it is used. */
  public static DataFile of(Path path) {
    return new DataFile(path, said -> {});
  }

  /** A copy with this column of positions; in a table of meshes, of their sizes or cell counts. */
  public DataFile position(String column) {
    return with(said -> said.position = Optional.of(column));
  }

  /** A copy whose positions are in this unit, as for {@code --unit}: "mm", "D", "x*" and so on. */
  public DataFile unit(String unit) {
    return with(said -> said.unit = Optional.of(unit));
  }

  /** A copy with these columns of values alone. */
  public DataFile columns(String... columns) {
    List<String> picked = List.of(columns);
    return with(said -> said.columns = picked);
  }

  /**
   * A copy whose values are this field of the stations, such as "wall_kelvin"; or the
   * "temperature", "velocity" or "pressure" at their points.
   */
  public DataFile quantity(String name) {
    DataFile copy = with(said -> said.quantity = Optional.of(name));
    GraetzCase.guarded(copy::picks);
    return copy;
  }

  /** A copy that is a profile across the channel at this station, such as "10 mm". */
  public DataFile at(String station) {
    return with(said -> said.at = Optional.of(station));
  }

  /** A copy whose values are in this unit, such as "degC", where they give none. */
  public DataFile valueUnit(String unit) {
    return with(said -> said.valueUnit = Optional.of(unit));
  }

  /** A copy in whose coordinate heating starts here, such as "5 mm". */
  public DataFile origin(String position) {
    return with(said -> said.origin = Optional.of(position));
  }

  /** A copy whose rows lie this far from the axis, such as "0" or "0.2 mm". */
  public DataFile radius(String distance) {
    return with(said -> said.radius = Optional.of(distance));
  }

  /** A copy with the sides of plates swapped: the wall and the midplane, or two different walls. */
  public DataFile mirrored() {
    return with(said -> said.mirror = true);
  }

  /** A copy in which this coordinate, such as "y" or "-z", runs from a duct's bottom to its top. */
  public DataFile up(String coordinate) {
    return with(said -> said.up = Optional.of(coordinate));
  }

  /** A copy with the centre of a duct at these two coordinates across it, in the file's order. */
  public DataFile centre(String first, String second) {
    return with(said -> said.centre = Optional.of(first + "," + second));
  }

  /** A copy that is read from this sheet of a workbook, by its name or its number. */
  public DataFile sheet(String name) {
    return with(said -> said.sheet = Optional.of(name));
  }

  /** A copy whose meshes have only names, and are each refined by this factor. */
  public DataFile ratio(double refinement) {
    return with(said -> said.ratio = OptionalDouble.of(refinement));
  }

  /** A copy that is of a mesh with so many cells, in so many dimensions, where it does not tell. */
  public DataFile cells(long count, int dimension) {
    return with(
        said -> {
          said.cells = List.of(String.valueOf(count));
          said.dimension = OptionalInt.of(dimension);
        });
  }

  /**
   * A copy in whose mesh study a temperature is judged by its rise from this, such as "20 degC".
   */
  public DataFile inletTemperature(String temperature) {
    return with(said -> said.inlet = Optional.of(temperature));
  }

  /**
   * A copy in which a column counts as if it had another name, as for {@code --map}: a case key, a
   * result, or a sensor with its place, such as "T_outside (degC) @ 5 mm".
   */
  public DataFile map(String column, String name) {
    return with(said -> said.map.add(column + "=" + name));
  }

  /**
   * A copy whose readings have this standard uncertainty, such as "0.3 K", where they give none.
   */
  public DataFile uncertainty(String uncertainty) {
    return with(said -> said.uncertainties.add(uncertainty));
  }

  /** A copy whose uncertainties are so many standard deviations. */
  public DataFile coverage(double factor) {
    return with(said -> said.coverage = OptionalDouble.of(factor));
  }

  private DataFile with(Consumer<Said> statement) {
    return new DataFile(path, statements.andThen(statement));
  }

  private Said said() {
    Said said = new Said();
    statements.accept(said);
    return said;
  }

  Path path() {
    return path;
  }

  ComparisonTable.Picks picks() {
    Said said = said();
    return new ComparisonTable.Picks(
        said.sheet,
        new ComparisonTable.Where(
            said.position,
            said.unit,
            said.origin,
            said.radius,
            said.at,
            said.mirror,
            new SectionSearch.Stance(said.up, said.centre)),
        ComparisonTable.What.of(said.columns, "The quantity", said.quantity, said.valueUnit),
        new ColumnMap(said.map),
        new Precisions.Said(said.uncertainties, said.coverage));
  }

  GciTable.Picks meshes(OptionalInt dimension) {
    Said said = said();
    return new GciTable.Picks(dimension, said.position, said.ratio, said.columns, said.sheet);
  }

  /** How the files of several meshes are read. What one of them says holds for all. */
  static GciTable.Picks meshes(List<DataFile> files, OptionalInt dimension) {
    List<Said> all = files.stream().map(DataFile::said).toList();
    MeshRuns.Sizes sizes = sizes(files);
    return new GciTable.Picks(
        dimension.isPresent() ? dimension : sizes.dimension(),
        all.stream().flatMap(said -> said.position.stream()).findFirst(),
        sizes.ratio(),
        all.stream().flatMap(said -> said.columns.stream()).distinct().toList(),
        all.stream().flatMap(said -> said.sheet.stream()).findFirst());
  }

  /** What the files of several meshes say of their sizes. Any one may give the ratio. */
  static MeshRuns.Sizes sizes(List<DataFile> files) {
    List<Said> all = files.stream().map(DataFile::said).toList();
    return new MeshRuns.Sizes(
        all.stream().flatMapToInt(said -> said.dimension.stream()).findFirst(),
        all.stream().flatMapToDouble(said -> said.ratio.stream()).findFirst(),
        all.stream().flatMap(said -> said.cells.stream()).toList());
  }

  Optional<String> inlet() {
    return said().inlet;
  }

  /** The file's path. */
  @Override
  public String toString() {
    return path.toString();
  }
}
