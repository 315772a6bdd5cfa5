package org.graetz.report.render;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A document as plain text. */
public final class Terminal {
  private Terminal() {}

  /** An empty line stands before each table. */
  public static String of(Document document) {
    StringBuilder text = new StringBuilder();
    for (Document.Block block : document.blocksAtHand()) {
      if (block instanceof Document.Text lines
          && lines.formats().contains(Document.Format.TERMINAL)) {
        text.append(lines.text().plain().replaceFirst("\n$", "")).append('\n');
      } else if (block instanceof Document.Listed listed
          && listed.formats().contains(Document.Format.TERMINAL)) {
        text.append(text.isEmpty() ? "" : "\n").append(of(listed.table()));
      }
    }
    return text.toString();
  }

  private static String of(Table table) {
    List<List<String>> lines =
        Stream.concat(
                Stream.of(table.columns()),
                table.rows().stream().map(row -> row.stream().map(Table.Cell::text).toList()))
            .toList();
    int[] widths =
        IntStream.range(0, table.columns().size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow())
            .toArray();
    List<Boolean> numeric = IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append(
              IntStream.range(0, widths.length)
                  .mapToObj(
                      column -> {
                        String padding = " ".repeat(widths[column] - line.get(column).length());
                        return numeric.get(column)
                            ? padding + line.get(column)
                            : line.get(column) + padding;
                      })
                  .collect(Collectors.joining("  "))
                  .stripTrailing())
          .append('\n');
    }
    return text.toString();
  }
}
