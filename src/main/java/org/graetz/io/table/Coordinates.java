package org.graetz.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.io.frame.Frame;
import org.graetz.io.layout.Provenance;
import org.graetz.model.basic.BadInputException;

/**
 * The columns of a table that say where its rows lie.
 *
 * @param across the coordinates across the channel, with the one that is likeliest to run from wall
 *     to wall first
 */
public record Coordinates(DataTable table, int along, List<Integer> across) {
  /** A coordinate may scatter by this share of the line's length, from rounding. */
  private static final double SCATTER = 1e-5;

  /** On the axis it is zero but for this share. */
  private static final double ROUND_OFF = 1e-9;

  /** {@code picked} is the column that the user has named as the one along the channel. */
  public static Coordinates of(DataTable table, OptionalInt picked) {
    int along = picked.orElseGet(() -> choose(table));
    refuseHistory(table, along);

    List<Integer> across =
        (isInSpace(table) ? named(table, "r", "y", "x", "z") : named(table, "x"))
            .filter(column -> !table.keyOf(column).equals(table.keyOf(along)))
            .filter(column -> table.names().size() > 2 || !table.keyOf(column).equals("y"))
            .sorted(
                Comparator.comparing(
                    column -> !table.keyOf(column).equals("r") && !table.varies(column)))
            .toList();
    boolean radial = !across.isEmpty() && table.keyOf(across.get(0)).equals("r");
    return new Coordinates(table, along, radial ? across.subList(0, 1) : across);
  }

  /**
   * Whether its x and z are coordinates of a point, and not a position beside its share of the
   * heated zone.
   */
  private static boolean isInSpace(DataTable table) {
    return named(table, "y", "r").findAny().isPresent();
  }

  private static Stream<Integer> named(DataTable table, String... keys) {
    return Stream.of(keys).flatMap(key -> table.column(key).stream().boxed());
  }

  /** Of x, z and y, the coordinate that varies most, or else the first that is there. */
  private static int choose(DataTable table) {
    List<Integer> candidates = named(table, "x", "z").toList();
    if (candidates.isEmpty() && !table.hasHeader() && table.names().size() == 2) {
      return 0;
    }
    if (candidates.isEmpty()) {
      refuseHistory(table, 0);
      if (isInSpace(table)) {
        return named(table, "r", "y").findFirst().orElseThrow();
      }
      throw table.refusal(
          "has no column x or z. Name the positions along the channel so; for compare, --position NAME picks them too, and --developed judges values that have none. The columns are "
              + table.listing()
              + ".");
    }
    return Stream.concat(candidates.stream(), named(table, "y").filter(y -> candidates.size() == 2))
        .filter(table::varies)
        .max(Comparator.comparingDouble(column -> isInSpace(table) ? table.range(column) : 0))
        .orElse(candidates.get(0));
  }

  private static void refuseHistory(DataTable table, int column) {
    if (table.keyOf(column).matches("time|iter(?:ation)?s?|flow[-_ ]time")
        || table.provenance().writer() == Provenance.Writer.MONITOR) {
      throw table.refusal(
          "is a history over time, and compare reads values at places. Of histories it knows OpenFOAM's probes, and its areaAverage and weightedAverage on a patch. Export the patch itself, or a line along the channel.");
    }
  }

  public static BadInputException profileAcross(DataTable table, int column) {
    return table.refusal(
        "seems to be a profile across the channel, in %s. Say where it lies, as in --at '10 mm'; or give it a column x with that position, and name the distance from the axis r.%s"
            .formatted(
                table.quoted(column),
                table.keyOf(column).equals("y")
                    ? " Only if the channel itself runs along y, name that column x."
                    : ""));
  }

  /**
   * How far a row lies from the axis, or between plates to which side of the midplane.
   *
   * @param size of one unit of each column
   */
  public double radius(DataTable.Row row, boolean round, IntToDoubleFunction size) {
    double r =
        across.stream()
            .limit(round ? across.size() : 1)
            .mapToDouble(column -> size.applyAsDouble(column) * table.number(row, column))
            .reduce(Math::hypot)
            .orElse(0);
    return round ? Math.abs(r) : r;
  }

  /** Every one of them, from left to right. */
  public List<Integer> all() {
    return Stream.concat(Stream.of(along), across.stream()).sorted().toList();
  }

  /** Refuses a table that has only a coordinate across the channel. */
  public Coordinates requireAlong() {
    if (table.keyOf(along).equals("r") || (table.keyOf(along).equals("y") && across.isEmpty())) {
      throw profileAcross(table, along);
    }
    return this;
  }

  /** Whether the rows lie on one line, which is too long to be a profile across the channel. */
  public boolean isPlainLine() {
    double radius =
        across.stream().flatMapToDouble(table::numbersIfAny).map(Math::abs).max().orElse(0);
    double length = table.range(along);
    return across.isEmpty()
        || (!table.keyOf(along).equals("y")
            && (length > radius || radius == 0 || table.keyOf(across.get(0)).equals("r"))
            && across.stream()
                .allMatch(
                    column -> table.range(column) <= Frame.SCATTER * radius + ROUND_OFF * length));
  }

  /** Refuses rows that do not lie on one line along the channel. */
  Coordinates requireLine() {
    requireAlong();
    if (across.stream().anyMatch(column -> table.range(column) > SCATTER * table.range(along))) {
      throw notALine();
    }
    return this;
  }

  private BadInputException notALine() {
    return table.refusal(variesInBoth() + ". Export one line along the channel, on its wall.");
  }

  private String variesInBoth() {
    return "varies in both "
        + table.quoted(
            Stream.concat(Stream.of(along), across.stream().filter(table::varies))
                .limit(2)
                .toList());
  }
}
