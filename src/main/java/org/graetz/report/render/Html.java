package org.graetz.report.render;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graetz.io.Spelling;
import org.graetz.io.json.Json;
import org.graetz.report.chart.Figure;

/**
 * A page as one self-contained HTML file. The template escapes every value but the Base64 of a
 * figure and the phrases, which are escaped here.
 */
final class Html {
  /** A table with more rows or more characters is folded away. */
  private static final int MOST_OPEN_ROWS = 16;

  private static final int MOST_OPEN_CHARACTERS = 900;

  private Html() {}

  /**
   * The whole file.
   *
   * @param svg draws a figure, if it can be drawn
   */
  static String of(
      Document.Head head, List<Document.Block> blocks, Function<Figure, Optional<String>> svg) {
    List<Map<String, Object>> shown = new ArrayList<>();
    head.warnings().forEach(text -> shown.add(model(Document.Kind.WARNING, Phrase.text(text))));
    blocks.forEach(block -> model(block, svg).ifPresent(shown::add));
    Map<String, Object> model =
        Map.ofEntries(
            Map.entry("title", head.title()),
            Map.entry("conclusion", of(head.conclusion())),
            Map.entry("version", Json.version()),
            Map.entry("blocks", shown));
    try (Reader template =
        new InputStreamReader(
            Objects.requireNonNull(Html.class.getResourceAsStream("page.mustache")),
            StandardCharsets.UTF_8)) {
      return Mustache.compiler().compile(template).execute(model).replaceAll("\n{2,}", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> model(Document.Kind kind, Phrase text) {
    return Map.of(Spelling.word(kind), List.of(of(text)));
  }

  /** Empty for a block that is not on the page. */
  private static Optional<Map<String, Object>> model(
      Document.Block block, Function<Figure, Optional<String>> svg) {
    if (block instanceof Document.Text text && text.formats().contains(Document.Format.PAGE)) {
      return Optional.of(model(text.kind(), text.text()));
    }
    if (block instanceof Document.Quotable quote) {
      return Optional.of(model(Document.Kind.PARAGRAPH, quote.text()));
    }
    if (block instanceof Document.Listed listed
        && listed.formats().contains(Document.Format.PAGE)) {
      return Optional.of(Map.of("table", model(listed.table().abridged())));
    }
    if (block instanceof Document.Shown shown) {
      return Optional.of(model(shown.figure().title(), svg.apply(shown.figure())));
    }
    return Optional.empty();
  }

  private static Map<String, Object> model(String title, Optional<String> svg) {
    if (svg.isEmpty()) {
      return model(
          Document.Kind.WARNING, Phrase.text("A figure is missing here: Java cannot draw it."));
    }
    String data = Base64.getEncoder().encodeToString(svg.get().getBytes(StandardCharsets.UTF_8));
    return Map.of("figure", Map.of("title", title, "data", data));
  }

  private static Map<String, Object> model(Table table) {
    List<Map<String, String>> columns = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      String style = table.isNumeric(column) ? "number" : "text";
      columns.add(Map.of("text", of(table.heads().get(column)), "style", style));
    }
    var rows =
        table.rows().stream().map(row -> Map.of("cells", row.stream().map(Html::model).toList()));
    return Map.ofEntries(
        Map.entry("caption", of(table.caption())),
        Map.entry("folded", isLong(table)),
        Map.entry("count", table.rows().size()),
        Map.entry("columns", columns),
        Map.entry("rows", rows.toList()));
  }

  private static boolean isLong(Table table) {
    return table.rows().size() > MOST_OPEN_ROWS
        || table.rows().stream()
                .flatMap(List::stream)
                .mapToInt(cell -> cell.shown().plain().length())
                .sum()
            > MOST_OPEN_CHARACTERS;
  }

  /** A number stays in the form that a program reads, so that it can be copied. */
  private static Map<String, String> model(Table.Cell cell) {
    return Map.of(
        "text",
        cell.style() == Table.Style.NUMBER
            ? escape(cell.shown().plain().replace("+/-", "±"))
            : of(cell.shown()),
        "style",
        Spelling.word(cell.style()));
  }

  private static String of(Phrase phrase) {
    return phrase.parts().stream()
        .map(part -> part.math() ? math(part.text()) : escape(part.text()))
        .collect(Collectors.joining());
  }

  private static String math(String text) {
    return MathRun.split(text).stream()
        .map(Html::of)
        .collect(Collectors.joining("", "<span class=\"math\">", "</span>"));
  }

  private static String of(MathRun run) {
    String text = escape(run.text().replace('-', '−'));
    return switch (run.kind()) {
      case VARIABLE -> "<i>" + text + "</i>";
      case SUBSCRIPT -> "<sub>" + text + "</sub>";
      case SUPERSCRIPT -> "<sup>" + text + "</sup>";
      case WORD, SIGN -> text;
    };
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
