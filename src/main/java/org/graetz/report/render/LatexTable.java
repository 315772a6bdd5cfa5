package org.graetz.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table as floats that fit a two-column article. A float cannot break, so a long or wide table is
 * cut into several under one number. Widths are estimated, in digits of the footnote size, and a
 * float that still comes out too wide is scaled down.
 */
final class LatexTable {
  /** Both are a sixth more than there is room for, since slight scaling reads better than a cut. */
  private static final int COLUMN_WIDTH = 62;

  private static final int PAGE_WIDTH = 130;
  private static final int GUTTER = 2;

  /** Longer text is wrapped. */
  private static final int TEXT_WIDTH = 40;

  /** With a caption, these fill a letter page of 12-point type. */
  private static final int MOST_LINES = 34;

  /** LaTeX stops when about fifty floats are waiting for a page. */
  private static final int MOST_WAITING = 8;

  private final Table table;
  private final int[] widths;

  private LatexTable(Table table) {
    this.table = table;
    widths = IntStream.range(0, table.columns().size()).map(this::widest).toArray();
  }

  private int widest(int column) {
    int ofCells =
        table.rows().stream().mapToInt(row -> width(row.get(column).shown())).max().orElse(0);
    return Math.min(TEXT_WIDTH, Math.max(width(table.heads().get(column)), ofCells));
  }

  /** For \input. Its label is tab:FOLDER:NAME, so that the tables of two runs do not clash. */
  static String fragment(Table table, String folder) {
    return "% Needs \\usepackage{booktabs,graphicx}.\n"
        + new LatexTable(table.abridged())
            .floats("tab:" + Table.safeName(folder) + ":" + Table.safeName(table.name()));
  }

  /** A whole article of these tables. */
  static String document(List<Table> tables, String folder) {
    return tables.stream()
        .map(table -> fragment(table, folder))
        .collect(
            Collectors.joining(
                "\n",
                "\\documentclass[twocolumn]{article}\n\\usepackage{booktabs,graphicx}\n\\extrafloats{200}\n\\begin{document}\n",
                "\\end{document}\n"));
  }

  private String floats(String label) {
    List<List<Integer>> groups = columnGroups();
    boolean wide = groups.size() > 1 || width(groups.get(0)) > COLUMN_WIDTH;
    StringBuilder latex = new StringBuilder();
    int count = 0;
    for (List<Integer> columns : groups) {
      for (List<List<Table.Cell>> rows : rowGroups(columns)) {
        latex
            .append(count > 0 && count % MOST_WAITING == 0 ? "\\clearpage\n" : "")
            .append(wide ? "\\begin{table*}[tp]\n" : "\\begin{table}[htbp]\n")
            .append(
                count == 0
                    ? "\\caption{" + Latex.of(table.caption()) + "}\n\\label{" + label + "}\n"
                    : "\\addtocounter{table}{-1}\n\\caption[]{Continued.}\n")
            .append("\\smallskip\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n")
            .append("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n")
            .append(tabular(columns, rows))
            .append(wide ? "}\n\\end{table*}\n" : "}\n\\end{table}\n");
        count++;
      }
    }
    return latex + (count > MOST_WAITING ? "\\clearpage\n" : "");
  }

  /** Each group repeats the columns that say which row is which. */
  private List<List<Integer>> columnGroups() {
    List<Integer> keys = IntStream.range(0, Math.min(table.keys(), widths.length)).boxed().toList();
    List<Integer> repeated = width(keys) > PAGE_WIDTH / 2 ? keys.subList(0, 1) : keys;
    int rest = width(IntStream.range(repeated.size(), widths.length).boxed().toList());
    int room = PAGE_WIDTH - width(repeated);
    // Even shares, so that no column is left over by itself.
    double share = rest / Math.ceil((double) rest / room);
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> group = new ArrayList<>(repeated);
    for (int column = repeated.size(); column < widths.length; column++) {
      int used = width(group) - width(repeated);
      if (used > 0 && (used >= share || used + widths[column] + GUTTER > room)) {
        groups.add(group);
        group = new ArrayList<>(repeated);
      }
      group.add(column);
    }
    groups.add(group);
    return groups;
  }

  private List<List<List<Table.Cell>>> rowGroups(List<Integer> columns) {
    int[] heights =
        table.rows().stream()
            .mapToInt(
                row -> columns.stream().mapToInt(c -> lines(row.get(c).shown())).max().orElse(1))
            .toArray();
    double total = IntStream.of(heights).sum();
    double share = total / Math.ceil(total / MOST_LINES);
    List<List<List<Table.Cell>>> groups = new ArrayList<>();
    int start = 0;
    int used = 0;
    for (int row = 0; row < heights.length; row++) {
      if (used > 0 && (used >= share || used + heights[row] > MOST_LINES)) {
        groups.add(table.rows().subList(start, row));
        start = row;
        used = 0;
      }
      used += heights[row];
    }
    groups.add(table.rows().subList(start, heights.length));
    return groups;
  }

  private String tabular(List<Integer> columns, List<List<Table.Cell>> rows) {
    return columns.stream()
            .map(column -> table.isNumeric(column) ? "r" : "l")
            .collect(Collectors.joining("", "\\begin{tabular}{@{}", "@{}}\n\\toprule\n"))
        + line(columns.stream().map(table.heads()::get).toList())
        + "\\midrule\n"
        + rows.stream()
            .map(row -> line(columns.stream().map(column -> row.get(column).shown()).toList()))
            .collect(Collectors.joining())
        + "\\bottomrule\n\\end{tabular}";
  }

  private static String line(List<Phrase> cells) {
    return cells.stream().map(LatexTable::cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(Phrase text) {
    return lines(text) > 1
        ? "\\parbox[t]{" + TEXT_WIDTH / 2 + "em}{\\raggedright " + Latex.of(text) + "\\strut}"
        : Latex.of(text);
  }

  private int width(List<Integer> columns) {
    return columns.stream().mapToInt(column -> widths[column] + GUTTER).sum();
  }

  private static int width(Phrase phrase) {
    return phrase.parts().stream()
        .mapToInt(
            part ->
                part.math()
                    ? part.text()
                        .replace(" +/- ", "+/-")
                        .replaceAll("(?<=\\d)e(?=-?\\d)", " x10")
                        .length()
                    // A character that LaTeX lacks is spelt out as its code.
                    : part.text().codePoints().map(c -> c < 0x400 || c == '–' ? 1 : 9).sum())
        .sum();
  }

  /** Ragged lines are not full. */
  private static int lines(Phrase phrase) {
    int width = width(phrase);
    return width <= TEXT_WIDTH ? 1 : (int) Math.ceil(width / (0.85 * TEXT_WIDTH));
  }
}
