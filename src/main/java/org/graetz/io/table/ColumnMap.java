package org.graetz.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.BadInputException;

/**
 * What the user says that some columns hold, where their names do not tell.
 *
 * @param entries each COLUMN=NAME, where NAME is what Graetz would have the column called
 */
public record ColumnMap(List<String> entries) {
  public static final ColumnMap NONE = new ColumnMap(List.of());

  /** The NAME of a column that is to be passed over. */
  public static final String UNUSED = "unused";

  /** Such as "T_wall @ 5 mm (degC)": a name, a position, and a unit before or behind that. */
  private static final Pattern PLACED =
      Pattern.compile("(.*?)\\s*@\\s*(?:x\\s*=\\s*)?([-+]?[\\d.][^(\\[]*?)\\s*([(\\[].*)?");

  /** The position behind the @ of a column's name. */
  public static Optional<String> positionOf(DataTable table, int column) {
    return parts(table.quantityOf(column)).map(found -> found.group(2));
  }

  /** Refuses a column among these unused ones that has been given a name which nothing knows. */
  public static void requireUsed(DataTable table, Collection<Integer> unused) {
    for (int column : unused) {
      String name = table.keyOf(column);
      if (isMapped(table, column) && !name.equals(UNUSED) && !name.contains(".")) {
        throw new BadInputException(
            "--map calls the column %s %s, which is no case key, and no result that this table can give. Give a key in full, such as physical.inlet_temperature; a result, such as T_wall; or %s."
                .formatted(table.quoted(column), NumberText.quoted(name), UNUSED));
      }
    }
  }

  public static boolean isMapped(DataTable table, int column) {
    return table.curvesOf().isEmpty()
        && !table.quantityOf(column).equals(inOrder(table.names().get(column)));
  }

  private static Optional<Matcher> parts(String name) {
    return Optional.of(name)
        .filter(text -> text.contains("@") && text.length() < 200)
        .map(PLACED::matcher)
        .filter(Matcher::matches);
  }

  /** With the unit before the position, where {@link ColumnName} looks for it. */
  private static String inOrder(String name) {
    return parts(name)
        .map(
            found ->
                "%s %s @ %s"
                    .formatted(
                        found.group(1), Objects.toString(found.group(3), ""), found.group(2)))
        .orElse(name);
  }

  /** Whether a line with these keys has a column that is mapped. */
  public boolean isHeader(List<String> keys) {
    return entries.stream().anyMatch(entry -> keys.contains(DataTable.key(split(entry).get(0))));
  }

  private static List<String> split(String entry) {
    String plain = TextFiles.plain(entry).replaceAll("@\\s*x\\s*=(?=[^=]*$)", "@");
    int equals = plain.lastIndexOf('=');
    if (equals < 1 || plain.substring(equals + 1).isBlank()) {
      throw new BadInputException(
          "--map %s: write COLUMN=NAME, such as 'T_in_C=physical.inlet_temperature' or 'TC1=T_outside (degC) @ 5 mm'."
              .formatted(NumberText.quoted(entry)));
    }
    return List.of(plain.substring(0, equals).strip(), plain.substring(equals + 1).strip());
  }

  public DataTable applyTo(DataTable table) {
    List<String> meanings =
        new ArrayList<>(table.names().stream().map(ColumnMap::inOrder).toList());
    Set<Integer> mapped = new HashSet<>();
    for (String entry : entries) {
      int column = table.picked("--map", split(entry).get(0));
      if (!mapped.add(column)) {
        throw new BadInputException(
            "--map names the column %s twice. Keep one.".formatted(table.quoted(column)));
      }
      String name = inOrder(split(entry).get(1));
      Optional<String> unit =
          ColumnName.of(meanings.get(column)).unit().or(() -> unitAtEnd(table.names().get(column)));
      meanings.set(
          column,
          ColumnName.of(name).unit().isPresent()
                  || unit.isEmpty()
                  || name.matches(".*[)\\]](?: @.*)?")
              ? name
              : name.replaceFirst(
                  "(?=\\s+@|$)", Matcher.quoteReplacement(" [" + unit.get() + "]")));
    }
    return meanings.equals(table.names()) ? table : table.meaning(meanings);
  }

  /**
   * The longest end of a name such as mass_flow_g_min that reads as a unit. An "in" is an inlet.
   */
  private static Optional<String> unitAtEnd(String name) {
    List<String> words =
        List.of(name.replaceFirst("\\s*[(\\[].*", "").strip().split("[_/\\s]+", -1));
    return IntStream.range(1, words.size())
        .mapToObj(
            first -> String.join("/", words.subList(first, words.size())).replaceAll("/per/", "/"))
        .map(
            unit ->
                unit.replaceFirst("^(?:deg/?)?([CF])$", "deg$1")
                    .replaceFirst("^(?:pct|percent)$", "%"))
        .filter(
            unit -> unit.equals("%") || (!unit.matches("in|w") && Dimension.of(unit).isPresent()))
        .findFirst();
  }
}
