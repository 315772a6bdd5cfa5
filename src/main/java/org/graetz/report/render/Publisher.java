package org.graetz.report.render;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.OutputFolder;
import org.graetz.report.chart.FigureFiles;
import org.graetz.report.chart.FigureStyle;

/**
 * Writes the files of a document into the output folder. Where nothing can be drawn, everything
 * else is still written.
 */
public final class Publisher {
  private final OutputFolder folder;
  private final FigureFiles figures;

  public Publisher(OutputFolder folder, FigureStyle style) {
    this.folder = folder;
    figures = new FigureFiles(folder, style);
  }

  /** Of figures that could not be drawn. */
  public List<String> warnings() {
    return figures.warnings();
  }

  /**
   * A LaTeX fragment leaves its page, so it repeats these warnings and those within the page. The
   * figures come last, since drawing may fail.
   */
  public void publish(Document document, List<String> ofReport) {
    List<Document.Block> blocks = document.allBlocks();
    Optional<Document.Head> head = only(Document.Head.class, blocks).findFirst();
    List<String> warnings =
        Stream.concat(
                head.map(Document.Head::warnings).orElse(ofReport).stream(),
                only(Document.Text.class, blocks)
                    .filter(text -> text.kind() == Document.Kind.WARNING)
                    .map(text -> text.text().plain()))
            .distinct()
            .toList();
    tables(blocks, Document.Format.CSV)
        .forEach(table -> folder.write(table.name() + ".csv", TableFormats.csv(table)));
    only(Document.Attached.class, blocks)
        .forEach(file -> folder.write(file.name(), file.content()));
    only(Document.Quotable.class, blocks)
        .forEach(
            quote -> folder.write(quote.name() + ".tex", Latex.paragraph(quote.text(), warnings)));
    tables(blocks, Document.Format.PAPER)
        .forEach(
            table ->
                folder.write(
                    table.name() + ".tex",
                    Latex.comments(warnings) + LatexTable.fragment(table, folderName())));
    only(Document.Collected.class, blocks)
        .forEach(all -> collect(all.name(), tables(blocks, Document.Format.PAGE), warnings));
    head.ifPresentOrElse(
        page -> folder.write(page.name() + ".html", Html.of(page, blocks, figures::write)),
        () -> only(Document.Shown.class, blocks).forEach(shown -> figures.write(shown.figure())));
  }

  private void collect(String name, List<Table> tables, List<String> warnings) {
    folder.write(
        name + ".md",
        tables.stream().map(TableFormats::markdown).collect(Collectors.joining("\n")));
    folder.write(
        name + ".tex", Latex.comments(warnings) + LatexTable.document(tables, folderName()));
  }

  private static <T> Stream<T> only(Class<T> kind, List<Document.Block> blocks) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast);
  }

  private static List<Table> tables(List<Document.Block> blocks, Document.Format format) {
    return only(Document.Listed.class, blocks)
        .filter(listed -> listed.formats().contains(format))
        .map(Document.Listed::table)
        .toList();
  }

  private String folderName() {
    return String.valueOf(folder.path().toAbsolutePath().normalize().getFileName());
  }
}
