package org.graetz.report.render;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Map<String, Object> model =
        Map.of(
            "title", head.title(),
            "conclusion", of(head.conclusion()),
            "version", Json.version(),
            "blocks",
                Stream.concat(
                        head.warnings().stream()
                            .map(warning -> model(Document.Kind.WARNING, Phrase.text(warning))),
                        blocks.stream().flatMap(block -> model(block, svg).stream()))
                    .toList());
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
      return svg.apply(shown.figure())
          .map(drawn -> Base64.getEncoder().encodeToString(drawn.getBytes(StandardCharsets.UTF_8)))
          .<Map<String, Object>>map(
              data -> Map.of("figure", Map.of("title", shown.figure().title(), "data", data)))
          .or(
              () ->
                  Optional.of(
                      model(
                          Document.Kind.WARNING,
                          Phrase.text("A figure is missing here: Java cannot draw it."))));
    }
    return Optional.empty();
  }

  private static Map<String, Object> model(Table table) {
    return Map.of(
        "caption", of(table.caption()),
        "folded", isLong(table),
        "count", table.rows().size(),
        "columns",
            IntStream.range(0, table.columns().size())
                .mapToObj(
                    column ->
                        Map.of(
                            "text",
                            of(table.heads().get(column)),
                            "style",
                            table.isNumeric(column) ? "number" : "text"))
                .toList(),
        "rows",
            table.rows().stream()
                .map(row -> Map.of("cells", row.stream().map(Html::model).toList()))
                .toList());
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
        .map(
            part ->
                part.math()
                    ? MathRun.split(part.text()).stream()
                        .map(Html::of)
                        .collect(Collectors.joining("", "<span class=\"math\">", "</span>"))
                    : escape(part.text()))
        .collect(Collectors.joining());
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
