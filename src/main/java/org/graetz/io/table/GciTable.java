package org.graetz.io.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graetz.io.NumberText;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.converge.GridConvergence;

/** Reads the table of gci. Its meshes may run down the rows, or across the columns. */
public final class GciTable {
  /** Columns that say which case a run has solved. */
  private static final String CONDITIONS = "re|pe|pr|kn|br|(?:flow|channel|gas|physical)\\..*";

  /** Columns that describe a run, and are no result of it. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?:n[_ ]?|num[_ ]?|number of )?(?:cells?|nodes?|elements?|elems?|faces|vertices|points|dofs?|unknowns|iterations|iters?|steps)"
              + "|n|n[xyzr]|no\\.?|id|index|level|mesh|grid|run|case|order|ratio|refinement|d[xyzrt]"
              + "|(?:cpu|wall|run|solve)?[_ ]?time|cpu.*|y\\+|yplus|seconds|memory|ram|mesh\\..*|"
              + CONDITIONS);

  private static final int LEAST_MESHES = 3;
  private static final int MOST_MESHES = 1000;

  /**
   * What the flags say of the table.
   *
   * @param size picks the column of sizes, or with a dimension that of counts
   * @param ratio by which each mesh is refined, where the meshes have only names
   * @param columns of values; all if it is empty
   */
  public record Picks(
      OptionalInt dimension,
      Optional<String> size,
      OptionalDouble ratio,
      List<String> columns,
      Optional<String> sheet) {
    public Picks {
      if (dimension.orElse(1) < 1 || dimension.orElse(1) > 3) {
        throw BadInputException.of("--dim", dimension.getAsInt(), "give 1, 2 or 3.");
      }
      if (!(ratio.orElse(2) > 1 && ratio.orElse(2) <= 100)) {
        throw BadInputException.of(
            "--ratio",
            ratio.getAsDouble(),
            "give the cell size of one mesh over that of the next finer, above 1 and up to 100, such as 2.");
      }
    }
  }

  /** One quantity on each mesh, and the name of the column that it is from. */
  public record Study(String column, List<GridConvergence.Sample> samples) {}

  private final DataTable table;
  private final MeshSizes.Column meshes;
  private final List<String> warnings;
  private final Set<Integer> values;

  private GciTable(DataTable table, Picks picks, List<String> warnings) {
    this.table = table;
    this.warnings = warnings;
    meshes = new MeshSizes(table, picks.dimension(), picks.ratio(), warnings).find(picks.size());
    values =
        new TreeSet<>(
            table.columns(
                column -> column != meshes.index() && !table.keyOf(column).equals("cells")));
  }

  /** By the name of each quantity. */
  public static Map<String, Study> read(Path file, Picks picks, List<String> warnings) {
    DataTable table =
        TableReader.readAny(
            file,
            "The table",
            picks.sheet(),
            keys -> keys.size() > 1 && (keys.contains("h") || keys.contains("cells")),
            MOST_MESHES);
    warnings.addAll(table.notes());
    return new GciTable(withMeshesInRows(table, picks, warnings), picks, warnings)
        .studies(picks.columns());
  }

  private static DataTable withMeshesInRows(DataTable table, Picks picks, List<String> warnings) {
    DataTable turned = table.transposed();
    boolean labelled = !table.hasNumbers(0);
    List<Integer> across = table.columns(column -> column > 0 && isMesh(table, turned, column));
    if (!labelled || across.size() < LEAST_MESHES || MeshSizes.named(table).orElse(0) > 0) {
      return table;
    }
    if (picks.size().isPresent() && turned.column(DataTable.key(picks.size().get())).isEmpty()) {
      throw table.refusal(
          "has its meshes across the columns, so no column holds cell sizes. Leave out --size, and give the factor by which each is refined, as in --ratio 2.");
    }
    // Here a cell that is no number is still refused with its own line.
    for (DataTable.Row row : table.rows()) {
      if (across.stream().anyMatch(column -> row.cell(column).isNumeric())) {
        across.stream()
            .filter(column -> !row.isBlank(column))
            .forEach(column -> table.number(row, column));
      }
    }
    List<Integer> unused = table.columns(column -> column > 0 && !across.contains(column));
    warnings.add("The meshes run across the columns." + table.notUsed(unused));
    return turned.withRows(across.stream().map(column -> turned.rows().get(column - 1)).toList());
  }

  /** By its name, or as a row of sizes or counts has a number under it. */
  private static boolean isMesh(DataTable table, DataTable turned, int column) {
    OptionalInt sizes = MeshSizes.named(turned);
    return sizes.isPresent()
        ? turned.rows().get(column - 1).cell(sizes.getAsInt()).isNumeric()
        : MeshName.of(table.names().get(column)).isPresent();
  }

  private Map<String, Study> studies(List<String> picked) {
    if (table.rows().size() < LEAST_MESHES) {
      throw table.refusal(
          "has %s meshes. Give 3 to %s; an order needs three."
              .formatted(table.rows().size(), MOST_MESHES));
    }
    Map<String, List<DataTable.Row>> groups = groups();
    List<Integer> chosen =
        picked.stream().map(name -> table.picked("--column", name)).distinct().toList();
    List<Integer> unused =
        values.stream()
            .filter(
                column ->
                    chosen.isEmpty()
                        ? BOOKKEEPING.matcher(table.keyOf(column)).matches()
                        : !chosen.contains(column))
            .toList();
    unused.forEach(values::remove);
    Map<String, Study> studies = new LinkedHashMap<>();
    for (int column : chosen.isEmpty() ? values : chosen) {
      String name = table.names().get(column);
      groups.forEach(
          (group, rows) ->
              add(studies, column, groups.size() > 1 ? name + " (" + group + ")" : name, rows));
    }
    String skipped =
        unused.isEmpty()
            ? ""
            : (chosen.isEmpty()
                    ? "By their names, these columns describe the runs and are skipped: %s. Pick one that is a result with --column."
                    : "Not used: %s.")
                .formatted(table.quoted(unused));
    if (studies.isEmpty()) {
      throw table.refusal(
          ("has no column of values on three meshes. Add one beside the sizes, or fill in its blanks. "
                  + skipped)
              .strip());
    }
    if (!skipped.isEmpty()) {
      warnings.add(skipped);
    }
    return studies;
  }

  private Optional<DataTable.Row> firstRepeat(List<DataTable.Row> rows) {
    Set<Double> seen = new HashSet<>();
    return rows.stream().filter(row -> !seen.add(meshes.size().applyAsDouble(row))).findFirst();
  }

  /** The rows that agree in these columns, by what they have there. */
  private Map<String, List<DataTable.Row>> groupedBy(List<Integer> columns) {
    return table.rows().stream()
        .collect(
            Collectors.groupingBy(
                row ->
                    columns.stream()
                        .map(column -> table.names().get(column) + " = " + row.text(column))
                        .collect(Collectors.joining(", ")),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private boolean isStudy(List<DataTable.Row> rows) {
    return rows.size() >= LEAST_MESHES && firstRepeat(rows).isEmpty();
  }

  private int rowsInStudies(List<Integer> columns) {
    return groupedBy(columns).values().stream().filter(this::isStudy).mapToInt(List::size).sum();
  }

  /** The rows of each study. Runs of different cases are never one study if they can be parted. */
  private Map<String, List<DataTable.Row>> groups() {
    List<Integer> conditions =
        values.stream()
            .filter(column -> table.keyOf(column).matches(CONDITIONS) && table.varies(column))
            .toList();
    if (!conditions.isEmpty() && rowsInStudies(conditions) > 0) {
      return partedBy(conditions);
    }
    Optional<DataTable.Row> repeat = firstRepeat(table.rows());
    if (repeat.isEmpty()) {
      if (!conditions.isEmpty()) {
        warnings.add(
            "The rows differ in %s. If they are different cases, they are no mesh study, and the GCI means nothing."
                .formatted(table.quoted(conditions)));
      }
      return Map.of("", table.rows());
    }
    return values.stream()
        .map(List::of)
        .max(Comparator.comparingInt(this::rowsInStudies))
        .filter(columns -> rowsInStudies(columns) > 0)
        .map(this::partedBy)
        .orElseThrow(
            () ->
                table.refusal(
                    repeat.get(),
                    meshes.index(),
                    "is not a new positive size. Give each mesh once, or a column that tells the studies apart."));
  }

  private Map<String, List<DataTable.Row>> partedBy(List<Integer> columns) {
    Map<String, List<DataTable.Row>> groups = groupedBy(columns);
    List<String> others =
        groups.entrySet().stream()
            .filter(group -> !isStudy(group.getValue()))
            .map(group -> linesOf(group.getValue()) + " (" + group.getKey() + ")")
            .toList();
    groups.values().removeIf(rows -> !isStudy(rows));
    columns.forEach(values::remove);
    warnings.add(
        "The table holds several cases. A study is made of the rows with %s."
            .formatted(String.join("; and one of those with ", groups.keySet())));
    if (!others.isEmpty()) {
      warnings.add(
          "Left out, as their cases lack three different meshes: "
              + String.join(", ", others)
              + ".");
    }
    return groups;
  }

  private static String linesOf(List<DataTable.Row> rows) {
    return DataTable.lines(rows.stream().map(DataTable.Row::line).toList());
  }

  private void add(Map<String, Study> studies, int column, String name, List<DataTable.Row> rows) {
    List<DataTable.Row> filled = rows.stream().filter(row -> !row.isBlank(column)).toList();
    if (filled.stream().allMatch(row -> table.numberIfAny(row, column).isEmpty())) {
      warnings.add("The column " + NumberText.quoted(name) + " holds no numbers, and is skipped.");
      return;
    }
    if (filled.size() < rows.size()) {
      warnings.add(
          "The column %s has values on %s of the %s meshes, and %s."
              .formatted(
                  NumberText.quoted(name),
                  filled.size(),
                  rows.size(),
                  filled.size() < LEAST_MESHES ? "is skipped" : "only those are used"));
    }
    if (filled.size() < LEAST_MESHES) {
      return;
    }
    List<GridConvergence.Sample> samples =
        filled.stream()
            .map(
                row ->
                    new GridConvergence.Sample(
                        meshes.size().applyAsDouble(row), table.number(row, column)))
            .toList();
    if (studies.put(name, new Study(table.names().get(column), samples)) != null) {
      throw table.refusal("has two columns named " + NumberText.quoted(name) + ". Rename one.");
    }
  }

  /** Whether a column with this key describes a run, and is no result of it. */
  public static boolean describesRun(String key) {
    return BOOKKEEPING.matcher(key).matches();
  }

  /** The samples alone. */
  public static Map<String, List<GridConvergence.Sample>> samples(Map<String, Study> studies) {
    Map<String, List<GridConvergence.Sample>> samples = new LinkedHashMap<>();
    studies.forEach((name, study) -> samples.put(name, study.samples()));
    return samples;
  }
}
