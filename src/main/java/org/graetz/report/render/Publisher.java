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
    for (Table table : tables(blocks, Document.Format.CSV)) {
      folder.write(table.name() + ".csv", TableFormats.csv(table));
    }
    only(Document.Attached.class, blocks)
        .forEach(file -> folder.write(file.name(), file.content()));
    only(Document.Quotable.class, blocks)
        .forEach(
            text -> folder.write(text.name() + ".tex", Latex.paragraph(text.text(), warnings)));
    String comments = Latex.comments(warnings);
    for (Table table : tables(blocks, Document.Format.PAPER)) {
      folder.write(table.name() + ".tex", comments + LatexTable.fragment(table, folderName()));
    }
    if (blocks.contains(new Document.Collected())) {
      List<Table> tables = tables(blocks, Document.Format.PAGE);
      folder.write(
          "tables.md",
          tables.stream().map(TableFormats::markdown).collect(Collectors.joining("\n")));
      folder.write("tables.tex", comments + LatexTable.document(tables, folderName()));
    }
    head.ifPresentOrElse(
        page -> folder.write(page.name() + ".html", Html.of(page, blocks, figures::write)),
        () -> only(Document.Shown.class, blocks).forEach(shown -> figures.write(shown.figure())));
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
