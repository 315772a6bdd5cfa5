package org.graetz.report.render;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graetz.io.OutputFolder;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.FigureFiles;
import org.graetz.report.chart.FigureStyle;

/**
 * Writes tables, figures and pages into the output folder. Where nothing can be drawn, everything
 * else is still written.
 */
public final class Publisher {
  private final OutputFolder folder;
  private final FigureFiles figures;

  public Publisher(OutputFolder folder) {
    this(folder, FigureStyle.REPORT);
  }

  public Publisher(OutputFolder folder, FigureStyle style) {
    this.folder = folder;
    figures = new FigureFiles(folder, style);
  }

  public OutputFolder folder() {
    return folder;
  }

  public List<String> warnings() {
    return figures.warnings();
  }

  public void csv(Table table) {
    folder.write(table.name() + ".csv", TableFormats.csv(table));
  }

  /** Writes the figure's files, and returns an SVG for a page. */
  public Optional<String> figure(Figure figure) {
    return figures.write(figure);
  }

  /** The table as a fragment for LaTeX's input, which leaves its page but not its warnings. */
  public void latex(Table table, List<String> warnings) {
    folder.write(
        table.name() + ".tex", Latex.comments(warnings) + LatexTable.fragment(table, folderName()));
  }

  private String folderName() {
    return String.valueOf(folder.path().toAbsolutePath().normalize().getFileName());
  }

  /** The page's tables: a CSV file for each, and all of them as Markdown and as a LaTeX article. */
  public void tables(Page page, String name) {
    tables(page, page.tables(), name);
  }

  /** The same where programs get other tables than people, such as dimensionless ones. */
  public void tables(Page page, List<Table> forPrograms, String name) {
    forPrograms.forEach(this::csv);
    folder.write(
        name + ".md",
        page.tables().stream().map(TableFormats::markdown).collect(Collectors.joining("\n")));
    folder.write(
        name + ".tex",
        Latex.comments(page.warnings()) + LatexTable.document(page.tables(), folderName()));
  }

  /** As {@link #html}, and each of its tables as a LaTeX fragment. */
  public void page(Page page, String name) {
    page.tables().forEach(table -> latex(table, page.warnings()));
    html(page, name);
  }

  /** One self-contained HTML file, and each of its figures by itself too. */
  public void html(Page page, String name) {
    folder.write(name + ".html", Html.of(page, this::figure));
  }
}
