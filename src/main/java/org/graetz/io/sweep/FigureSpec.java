package org.graetz.io.sweep;

import java.util.List;
import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.casefile.Entries;
import org.graetz.io.casefile.Value;
import org.graetz.model.basic.Span;
import org.graetz.study.sweep.SweepJob;

/**
 * A figure to draw from a sweep's tables, as a sweep file describes it.
 *
 * @param x with {@code y}, an expression in the table's columns, with _ for the dot of a key
 * @param details whether it is drawn from the detail rows and not from the results
 * @param only keeps the rows on which each of these columns has the value; such as flow.br=0.1
 * @param contours for the job "field": the values of θ to draw
 */
public record FigureSpec(
    String title, boolean details, Axis x, Axis y, List<Condition> only, List<Double> contours) {

  /** An expression, and how its axis looks. */
  public record Axis(String expression, String label, boolean logarithmic, Optional<Span> range) {}

  /** A column and the value that it must have. */
  public record Condition(String column, String value) {}

  static FigureSpec read(Entries entries, SweepJob job) {
    entries.allowing(
        "title",
        "from",
        "x",
        "y",
        "x_label",
        "y_label",
        "x_range",
        "y_range",
        "log",
        "only",
        "contours");
    String from = entries.text("from").orElse("results");
    if (!from.equals("results") && !from.equals(job.detailName())) {
      throw entries.refusal(
          "has from = " + NumberText.quoted(from) + ". Give results or " + job.detailName() + ".");
    }
    List<Condition> only =
        entries.texts("only").stream().map(text -> condition(entries, text)).toList();
    return new FigureSpec(
        entries.text("title").orElse(""),
        !from.equals("results"),
        axis(entries, "x"),
        axis(entries, "y"),
        only,
        numbers(entries, "contours"));
  }

  private static Condition condition(Entries entries, String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw entries.refusal("has only = " + NumberText.quoted(text) + ". Write column=value.");
    }
    return new Condition(sides[0].strip(), Value.parse(sides[0], sides[1]).plain());
  }

  private static Axis axis(Entries entries, String name) {
    List<Double> range = numbers(entries, name + "_range");
    if (!range.isEmpty() && (range.size() != 2 || range.get(0) >= range.get(1))) {
      throw entries.refusal(
          "has a " + name + "_range that is not [low, high]. Give two rising numbers.");
    }
    return new Axis(
        entries.required(name),
        entries.text(name + "_label").orElse(entries.required(name)),
        entries.text("log").orElse("").contains(name),
        range.isEmpty() ? Optional.empty() : Optional.of(new Span(range.get(0), range.get(1))));
  }

  private static List<Double> numbers(Entries entries, String key) {
    return entries.texts(key).stream()
        .map(
            text ->
                entries.number(
                    text, "has %s in %s. Give numbers.".formatted(NumberText.quoted(text), key)))
        .toList();
  }
}
