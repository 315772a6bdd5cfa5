package org.graetz.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;

/**
 * Finds the cell size of each mesh in the table of gci: from a column of sizes, one of counts, or
 * the meshes' names. Read the wrong way round, a diverging study would converge.
 */
record MeshSizes(
    DataTable table, OptionalInt dimension, OptionalDouble ratio, List<String> warnings) {
  private static final List<String> COUNTS = List.of("cells", "elements", "nodes");
  private static final String SIZES =
      "(?:(?:mesh|cell|element|grid|max)[_ ]?)?(?:size|spacing)|h_?max|delta|[dδ][xyzr]?(?<!d)";
  private static final String OTHER_COUNTS =
      "(?:n[_ ]?|num[_ ]?|(?:number|no\\.?) of |total )?(?:cells|elements|nodes|dofs|unknowns)|(?:cell|element|node)[_ ]count|n";
  private static final String NAMES = "mesh|grid|level|name|refinement|case|run";

  /** Sizes that span less than this factor are no refinement. */
  private static final double LEAST_RANGE = 1.1;

  /** A count goes as h^(−d), with d from 1 to 3; graded meshes stray a little from it. */
  private static final Span DIMENSIONS = new Span(0.8, 3.3);

  private static final double OFF_DIMENSION = 0.15;
  private static final int FEWEST_CELLS = 10;

  /** The column that tells the meshes apart, and the size that it gives each. */
  record Column(int index, ToDoubleFunction<DataTable.Row> size) {}

  /** The first column that is named as one of sizes or of counts. */
  static OptionalInt named(DataTable table) {
    return first(table, "h|" + SIZES + "|" + OTHER_COUNTS);
  }

  private static OptionalInt first(DataTable table, String keys) {
    return IntStream.range(0, table.names().size())
        .filter(column -> table.keyOf(column).matches(keys))
        .findFirst();
  }

  Column find(Optional<String> picked) {
    if (ratio.isPresent() && (picked.isPresent() || hasSizesOrCounts())) {
      throw table.refusal(
          "gives its meshes by their sizes or counts, and --ratio is for those that have only names. Leave it out.");
    }
    if (picked.isPresent()) {
      return byColumn(table.picked("--size", picked.get()), true);
    }
    if (ratio.isEmpty() && (table.column("h").isPresent() || table.column("cells").isPresent())) {
      return byHOrCells();
    }
    OptionalInt other =
        first(table, SIZES).isPresent() ? first(table, SIZES) : first(table, OTHER_COUNTS);
    if (ratio.isEmpty() && other.isPresent()) {
      return byColumn(other.getAsInt(), false);
    }
    return table.hasHeader() || ratio.isPresent() || isWords(0) ? byNames() : byColumn(0, false);
  }

  private boolean hasSizesOrCounts() {
    return first(table, SIZES + "|" + OTHER_COUNTS).isPresent()
        || table.column("h").stream().anyMatch(this::isCellSize);
  }

  private boolean isWords(int column) {
    return table.rows().stream().allMatch(row -> row.cell(column).isWord());
  }

  private Column byHOrCells() {
    OptionalInt h = table.column("h");
    if (h.isPresent() && (table.rows().size() < 3 || isCellSize(h.getAsInt()))) {
      return ofSizes(h.getAsInt());
    }
    OptionalInt counts =
        table.column("cells").isPresent() ? table.column("cells") : first(table, OTHER_COUNTS);
    if (counts.isEmpty()) {
      throw table.refusal(
          "has a column h that is no cell size: it has a unit of heat, hardly changes, or grows with the counts. Give the sizes as h, or the counts as cells.");
    }
    if (h.isPresent()) {
      warnings.add(
          "The column h has a unit of heat, hardly changes, or grows with the counts. So it is taken for a result, and the sizes come from cells.");
    }
    if (dimension.isEmpty()) {
      throw table.refusal(
          "gives its meshes by cells, so the order depends on their dimension. Add --dim 1, 2 or 3.");
    }
    return ofCounts(counts.getAsInt());
  }

  /**
   * Whether the column h is a cell size, and not, say, a heat transfer coefficient. One that
   * shrinks as the counts grow, but not in step with them, may be either.
   */
  private boolean isCellSize(int column) {
    Comparator<DataTable.Row> bySize = Comparator.comparingDouble(row -> table.number(row, column));
    DataTable.Row finest = table.rows().stream().min(bySize).orElseThrow();
    DataTable.Row coarsest = table.rows().stream().max(bySize).orElseThrow();
    double range = table.number(coarsest, column) / table.number(finest, column);
    double implied =
        COUNTS.stream()
            .flatMapToInt(name -> table.column(name).stream())
            .mapToDouble(
                count ->
                    table.numberIfAny(finest, count).orElse(Double.NaN)
                        / table.numberIfAny(coarsest, count).orElse(Double.NaN))
            .map(growth -> Math.log(growth) / Math.log(range))
            .findFirst()
            .orElse(Double.NaN);
    if (table.unit(column).filter(unit -> unit.contains("W")).isPresent()
        || (table.number(finest, column) > 0 && range < LEAST_RANGE)
        || implied < 0) {
      return false;
    }
    if (dimension.isPresent()
        && table.column("cells").isPresent()
        && Math.abs(implied / dimension.getAsInt() - 1) > OFF_DIMENSION) {
      throw table.refusal(
          "has a column h that does not go as cells^(-1/%s). If h is the cell size, leave out --dim. If it is a result, rename it."
              .formatted(dimension.getAsInt()));
    }
    if (Double.isFinite(implied) && !DIMENSIONS.contains(implied)) {
      warnings.add(
          "The column h is taken for the cell size, although the counts do not grow in step with it. If it is a result, rename it.");
    }
    return true;
  }

  /** Its name tells sizes from counts; failing that --dim does, or whole numbers do. */
  private Column byColumn(int column, boolean picked) {
    String key = table.keyOf(column);
    String name = table.quoted(column);
    boolean whole =
        Arrays.stream(table.numbers(column))
            .allMatch(value -> value == Math.rint(value) && value > 1);
    // People call a mesh of 10,000 cells one of that size.
    boolean eitherWay =
        key.matches("(?:mesh|grid)?[_ ]?size")
            && table.unit(column).isEmpty()
            && whole
            && (dimension.isPresent()
                || Arrays.stream(table.numbers(column)).allMatch(value -> value >= FEWEST_CELLS));
    boolean counts =
        eitherWay
            || (!key.matches("h|" + SIZES)
                && (key.matches(OTHER_COUNTS)
                    || dimension.isPresent()
                    || (whole && (table.hasHeader() || !picked))));
    if (counts && dimension.isEmpty()) {
      throw table.refusal(
          "seems to give its meshes by the counts in %s. Add --dim 1, 2 or 3; or %s if they are cell sizes."
              .formatted(name, table.hasHeader() ? "name it h" : "--size " + (column + 1)));
    }
    warnings.add(
        "The column %s is taken for the %s."
            .formatted(
                name,
                counts
                    ? "count of cells, in " + dimension.getAsInt() + " dimensions"
                    : "cell size"));
    return counts ? ofCounts(column) : ofSizes(column);
  }

  private Column ofSizes(int column) {
    return new Column(column, row -> positive(row, column, table.number(row, column)));
  }

  private Column ofCounts(int column) {
    return new Column(
        column,
        row -> {
          double count = table.number(row, column);
          if (count != Math.rint(count) || row.text(column).matches("\\d{1,3}[.,]\\d{3}")) {
            throw table.refusal(
                row,
                column,
                "is not plainly a whole count. Write it without a thousands separator.");
          }
          return Math.pow(positive(row, column, count), -1.0 / dimension.orElseThrow());
        });
  }

  private double positive(DataTable.Row row, int column, double number) {
    if (!(number > 0)) {
      throw table.refusal(row, column, "is not a new positive size. Give each mesh once.");
    }
    return number;
  }

  private Column byNames() {
    int column =
        Stream.of(
                table.columns(i -> kindOf(i).isPresent()),
                table.columns(i -> table.keyOf(i).matches(NAMES)),
                table.columns(this::isWords))
            .flatMap(List::stream)
            .findFirst()
            .orElseThrow(this::noSizes);
    MeshName.Kind kind = kindOf(column).orElse(MeshName.Kind.LABEL);
    ToDoubleFunction<DataTable.Row> number =
        row -> MeshName.of(row.text(column)).orElseThrow().number();
    if (kind == MeshName.Kind.LABEL && !table.hasHeader() && table.names().size() > 3) {
      throw table.refusal(
          "has no header, and its meshes may run down or across. If its first row holds cell sizes or counts, start that row with h or cells. Otherwise add a header.");
    }
    if (kind == MeshName.Kind.RANK || kind == MeshName.Kind.LABEL) {
      if (ratio.isEmpty()) {
        throw noSizes();
      }
      return byRatio(
          column,
          Optional.of(Comparator.comparingDouble(number))
              .filter(order -> kind == MeshName.Kind.RANK));
    }
    if (ratio.isPresent() || (kind == MeshName.Kind.COUNT && dimension.isEmpty())) {
      throw table.refusal(
          kind == MeshName.Kind.COUNT
              ? "names its meshes by counts, so it needs no --ratio. Give --dim 1 if those count along one side, or --dim 2 or 3 if they count all cells."
              : "names its meshes by their sizes. Leave out --ratio.");
    }
    warnings.add(
        kind == MeshName.Kind.COUNT
            ? "The names of the meshes are taken for counts of cells, with --dim "
                + dimension.getAsInt()
                + "."
            : "The cell sizes are taken from the names of the meshes.");
    double power =
        switch (kind) {
          case COUNT -> -1.0 / dimension.orElseThrow();
          case GRID -> -1.0 / refinedSides(column);
          default -> 1;
        };
    return new Column(
        column, row -> Math.pow(positive(row, column, number.applyAsDouble(row)), power));
  }

  /** Of grids such as 40x10, how many of the sides change. */
  private long refinedSides(int column) {
    List<List<Double>> grids =
        table.rows().stream()
            .map(row -> MeshName.of(row.text(column)).orElseThrow().numbers())
            .toList();
    int sides = grids.stream().mapToInt(List::size).min().orElseThrow();
    long refined =
        IntStream.range(0, sides)
            .filter(side -> grids.stream().map(grid -> grid.get(side)).distinct().count() > 1)
            .count();
    if (refined < sides) {
      warnings.add(
          "The meshes are not refined in every direction, so the GCI leaves out the error of the others.");
    }
    return Math.max(1, refined);
  }

  /** What all the names in a column tell, if they tell the same kind of thing. */
  private Optional<MeshName.Kind> kindOf(int column) {
    List<Optional<MeshName.Kind>> kinds =
        table.rows().stream()
            .map(row -> MeshName.of(row.text(column)).map(MeshName::kind))
            .distinct()
            .toList();
    return kinds.size() == 1 ? kinds.get(0) : Optional.empty();
  }

  /** The finest mesh has the size 1. */
  private Column byRatio(int column, Optional<Comparator<DataTable.Row>> coarseFirst) {
    List<String> names =
        coarseFirst
            .map(order -> table.rows().stream().sorted(order))
            .orElseGet(table.rows()::stream)
            .map(row -> row.text(column))
            .distinct()
            .toList();
    warnings.add(
        "From coarse to fine the meshes are taken to be %s, each refined by %s.%s"
            .formatted(
                NumberText.quoted(names),
                Numbers.plain(ratio.orElseThrow()),
                coarseFirst.isPresent()
                    ? ""
                    : " Their names do not tell, so that is the order of the table. If the finest is first, turn it round."));
    return new Column(
        column,
        row -> Math.pow(ratio.orElseThrow(), names.size() - 1 - names.indexOf(row.text(column))));
  }

  private BadInputException noSizes() {
    return table.refusal(
        "has no column h or cells. If its meshes have only names, list them in a column, and give the factor by which each is refined, as in --ratio 2. If a column holds their cell sizes or counts, pick it with --size. The columns are "
            + table.listing()
            + ".");
  }
}
