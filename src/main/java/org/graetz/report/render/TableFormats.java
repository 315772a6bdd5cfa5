package org.graetz.report.render;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.Csv;

/** A table as CSV and Markdown. Users' text stays text in each. */
final class TableFormats {
  private TableFormats() {}

  static String csv(Table table) {
    return Csv.line(table.columns().stream().map(Csv::text).toList())
        + table.rows().stream()
            .map(row -> Csv.line(row.stream().map(TableFormats::csv).toList()))
            .collect(Collectors.joining());
  }

  private static String csv(Table.Cell cell) {
    return cell.style() == Table.Style.NUMBER ? Csv.number(cell.exact()) : Csv.text(cell.text());
  }

  static String markdown(Table table) {
    Function<Stream<String>, String> line =
        cells -> cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    UnaryOperator<String> escape = text -> text.replaceAll("[\\\\`*_\\[\\]<>|&$~]", "\\\\$0");
    return "**"
        + escape.apply(table.caption().plain())
        + "**\n\n"
        + line.apply(table.columns().stream().map(escape))
        + line.apply(
            IntStream.range(0, table.columns().size())
                .mapToObj(column -> table.isNumeric(column) ? "---:" : "---"))
        + table.rows().stream()
            .map(row -> line.apply(row.stream().map(Table.Cell::text).map(escape)))
            .collect(Collectors.joining());
  }
}
