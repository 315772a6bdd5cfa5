package org.graetz.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graetz.io.OutputFolder;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.report.chart.Figure;

/**
 * All that a report says, in order. Each block names the formats that show it, and each format has
 * one renderer. The terminal's account is short, so most blocks are for the files alone.
 */
public final class Document {
  /** Where a block is shown. */
  public enum Format {
    TERMINAL,

    /** The HTML page. */
    PAGE,

    /** A LaTeX fragment of its own, for a paper to input. */
    PAPER,

    CSV
  }

  /** One thing in the document. */
  sealed interface Block {}

  /** The kinds of text. */
  enum Kind {
    HEADING,
    PARAGRAPH,
    WARNING,
    CODE
  }

  record Text(Kind kind, Phrase text, Set<Format> formats) implements Block {}

  record Listed(Table table, Set<Format> formats) implements Block {}

  record Shown(Figure figure) implements Block {}

  /** A paragraph of the page that is a LaTeX fragment too. */
  record Quotable(String name, Phrase text) implements Block {}

  /** A file in a format of its own, such as a mesh. */
  record Attached(String name, OutputFolder.Content content) implements Block {}

  /** What the page is called, and the finding that it opens with. */
  record Head(String name, String title, Phrase conclusion, List<String> warnings)
      implements Block {}

  /** All the tables of the page once more, as one Markdown file and one LaTeX article. */
  record Collected() implements Block {}

  private record Deferred(Consumer<Document> content) implements Block {}

  private final List<Block> blocks = new ArrayList<>();

  private Document add(Block block) {
    blocks.add(block);
    return this;
  }

  private Document add(Kind kind, Phrase text, Format... formats) {
    return add(new Text(kind, text, Set.of(formats)));
  }

  /** Lines for the terminal. An empty text is an empty line. */
  public Document print(String lines) {
    return add(Kind.PARAGRAPH, Phrase.text(lines), Format.TERMINAL);
  }

  public Document print(Table table) {
    return table(table, Format.TERMINAL);
  }

  /** A part that costs time, and is worked out only if files are written. */
  public Document inFiles(Consumer<Document> content) {
    return add(new Deferred(content));
  }

  /** Gives the document a page, report.html, which opens with its conclusion and its warnings. */
  public Document page(String title, Phrase conclusion, List<String> warnings) {
    return page("report", title, conclusion, warnings);
  }

  public Document page(String name, String title, Phrase conclusion, List<String> warnings) {
    return add(new Head(name, title, conclusion, warnings));
  }

  public Document heading(String text) {
    return add(Kind.HEADING, Phrase.text(text), Format.PAGE);
  }

  public Document paragraph(String text) {
    return paragraph(Phrase.text(text));
  }

  public Document paragraph(Phrase text) {
    return add(Kind.PARAGRAPH, text, Format.PAGE);
  }

  public Document quotable(String name, Phrase text) {
    return add(new Quotable(name, text));
  }

  public Document code(String text) {
    return add(Kind.CODE, Phrase.text(text), Format.PAGE);
  }

  /** Those of this place in the document. The LaTeX fragments repeat them. */
  public Document warnings(List<String> warnings) {
    warnings.forEach(warning -> add(Kind.WARNING, Phrase.text(warning), Format.PAGE));
    return this;
  }

  /** On the page, and in files of its own. */
  public Document figure(Figure figure) {
    return add(new Shown(figure));
  }

  /** On the page and for a paper. */
  public Document table(Table table) {
    return table(table, Format.PAGE, Format.PAPER);
  }

  public Document table(Table table, Format... formats) {
    return add(new Listed(table, Set.of(formats)));
  }

  /** On the terminal too. */
  public Document mainTable(Table table) {
    return table(table, Format.TERMINAL, Format.PAGE, Format.PAPER);
  }

  public Document data(Table table) {
    return table(table, Format.CSV);
  }

  public Document attach(String name, OutputFolder.Content content) {
    return add(new Attached(name, content));
  }

  public Document collectTables() {
    return add(new Collected());
  }

  public Document append(Document other) {
    blocks.addAll(other.blocks);
    return this;
  }

  /** The closing section of a study: its case, and the command that made it. */
  public Document provenance(LoadedCase loaded, String command) {
    heading("The case and the command");
    loaded.notes().forEach(this::paragraph);
    return code(command).keys(loaded);
  }

  /** The closing section of a single case. */
  public Document provenance(LoadedCase loaded) {
    heading("The case");
    loaded.notes().forEach(this::paragraph);
    return keys(loaded);
  }

  private Document keys(LoadedCase loaded) {
    return loaded.scales().isEmpty()
        ? code(loaded.toml())
        : code(loaded.input().toml())
            .paragraph("In Graetz's dimensionless keys, that is:")
            .code(loaded.toml());
  }

  /** Without the parts that are deferred. */
  List<Block> blocksAtHand() {
    return blocks;
  }

  List<Block> allBlocks() {
    List<Block> all = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Deferred deferred) {
        Document part = new Document();
        deferred.content().accept(part);
        all.addAll(part.allBlocks());
      } else {
        all.add(block);
      }
    }
    return all;
  }
}
