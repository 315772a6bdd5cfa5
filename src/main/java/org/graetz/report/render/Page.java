package org.graetz.report.render;

import java.util.ArrayList;
import java.util.List;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.report.chart.Figure;

/** The content of one HTML page, in order. It opens with its conclusion and its warnings. */
public final class Page {
  /** One thing on the page. */
  sealed interface Block {}

  /** The kinds of text. */
  enum Kind {
    HEADING,
    PARAGRAPH,
    WARNING,
    CODE
  }

  record Text(Kind kind, Phrase text) implements Block {}

  record Shown(Figure figure) implements Block {}

  record Listed(Table table) implements Block {}

  final String title;
  final Phrase conclusion;
  final List<Block> blocks = new ArrayList<>();

  public Page(String title, Phrase conclusion, List<String> warnings) {
    this.title = title;
    this.conclusion = conclusion;
    warnings.forEach(warning -> blocks.add(new Text(Kind.WARNING, Phrase.text(warning))));
  }

  private Page add(Block block) {
    blocks.add(block);
    return this;
  }

  public Page heading(String text) {
    return add(new Text(Kind.HEADING, Phrase.text(text)));
  }

  public Page paragraph(String text) {
    return paragraph(Phrase.text(text));
  }

  public Page paragraph(Phrase text) {
    return add(new Text(Kind.PARAGRAPH, text));
  }

  public Page code(String text) {
    return add(new Text(Kind.CODE, Phrase.text(text)));
  }

  public Page warnings(List<String> warnings) {
    warnings.forEach(warning -> add(new Text(Kind.WARNING, Phrase.text(warning))));
    return this;
  }

  public Page figure(Figure figure) {
    return add(new Shown(figure));
  }

  public Page table(Table table) {
    return add(new Listed(table));
  }

  /** Goes on with all that the other page has after its conclusion. */
  public Page append(Page other) {
    blocks.addAll(other.blocks);
    return this;
  }

  /** The closing section of a study: its case, and the command that made it. */
  public Page provenance(LoadedCase loaded, String command) {
    heading("The case and the command");
    loaded.notes().forEach(this::paragraph);
    return code(command).keys(loaded);
  }

  /** The closing section of a single case. */
  public Page provenance(LoadedCase loaded) {
    heading("The case");
    loaded.notes().forEach(this::paragraph);
    return keys(loaded);
  }

  private Page keys(LoadedCase loaded) {
    return loaded.scales().isEmpty()
        ? code(loaded.toml())
        : code(loaded.input().toml())
            .paragraph("In Graetz's dimensionless keys, that is:")
            .code(loaded.toml());
  }

  List<String> warnings() {
    return blocks.stream()
        .filter(block -> block instanceof Text text && text.kind() == Kind.WARNING)
        .map(block -> ((Text) block).text().plain())
        .distinct()
        .toList();
  }

  public List<Table> tables() {
    return blocks.stream()
        .filter(Listed.class::isInstance)
        .map(block -> ((Listed) block).table())
        .toList();
  }
}
