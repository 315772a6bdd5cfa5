package org.graetz.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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
    List<List<String>> lines = new ArrayList<>(List.of(table.columns()));
    table.rows().forEach(row -> lines.add(row.stream().map(Table.Cell::text).toList()));
    List<StringBuilder> padded = lines.stream().map(line -> new StringBuilder()).toList();
    for (int i = 0; i < table.columns().size(); i++) {
      int column = i;
      int width = lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow();
      boolean numeric = table.isNumeric(column);
      for (int line = 0; line < lines.size(); line++) {
        String cell = lines.get(line).get(column);
        String padding = " ".repeat(width - cell.length());
        padded.get(line).append(numeric ? padding + cell : cell + padding).append("  ");
      }
    }
    return padded.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
