package org.graetz.report.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.Value;
import org.graetz.io.sweep.SweepFolder;
import org.graetz.io.sweep.SweepPlan;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Notation;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.report.uncertainty.BudgetTable;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.Method;
import org.graetz.study.sweep.SweepJob;

/** The tables of a sweep for a page and a paper, read back from its CSV files. */
final class SweepTables {
  /** The stations of more cases are for a program to read. */
  private static final int MOST_CASES_WITH_STATIONS = 200;

  private static final List<Measure> AT_STATIONS =
      List.of(
          Measure.BULK,
          Measure.BULK_KELVIN,
          Measure.WALL,
          Measure.WALL_KELVIN,
          Measure.OUTSIDE,
          Measure.OUTSIDE_KELVIN,
          Measure.FLUX,
          Measure.HEAT_FLUX,
          Measure.NU,
          Measure.H);

  private static final List<Measure> FOR_DESIGNER =
      List.of(Measure.THERMAL_RESISTANCE, Measure.PUMPING_POWER, Measure.PEAK_KELVIN);

  /** A CSV file. */
  private record Sheet(List<String> header, List<List<String>> rows) {
    static Sheet of(List<List<String>> lines) {
      return new Sheet(lines.get(0), lines.subList(1, lines.size()));
    }

    String text(List<String> row, String column) {
      return header.contains(column) ? row.get(header.indexOf(column)) : "";
    }

    double number(List<String> row, String column) {
      return NumberText.parse(text(row, column)).orElse(Double.NaN);
    }

    Quantity quantity(List<String> row, Measure measure) {
      return Quantity.ofFinite(
          number(row, measure.column()), number(row, measure.column() + "_error"), "");
    }

    double uncertainty(List<String> row, Measure measure) {
      return number(row, measure.column() + "_uncertainty");
    }

    boolean hasUncertainties() {
      return header.stream()
          .anyMatch(name -> name.endsWith("_uncertainty") && name.matches("[a-z_]+"));
    }

    boolean knows(List<String> row, Measure measure) {
      return quantity(row, measure) instanceof Quantity.Known;
    }

    /** Whether a column with a unit says all that this one does. Nu and Po are read in any case. */
    boolean isToldInSi(Measure measure) {
      return !measure.symbol().matches(".*(Nu|Po)")
          && measure.inSi().stream()
              .anyMatch(
                  twin -> rows.stream().allMatch(row -> knows(row, twin) || !knows(row, measure)));
    }

    List<String> methods() {
      return rows.stream().map(row -> text(row, "method")).distinct().toList();
    }
  }

  private final SweepFolder folder;
  private final Optional<SweepPlan> plan;
  private final List<String> keys;
  private final boolean developed;
  private final Sheet results;

  SweepTables(SweepFolder folder, Optional<SweepPlan> plan) {
    this.folder = folder;
    this.plan = plan;
    keys = folder.manifest().keys();
    developed = folder.manifest().job() == SweepJob.DEVELOPED;
    results = Sheet.of(folder.read(false));
  }

  /** For each method, a sentence on the least and the greatest Nu of its rows that are ok. */
  Phrase ranges() {
    Measure nu = developed ? Measure.DEVELOPED_NU : Measure.MEAN_NU;
    Phrase ranges = Phrase.text("");
    for (String method : results.methods()) {
      List<Quantity> sorted =
          results.rows().stream()
              .filter(row -> results.text(row, "method").equals(method))
              .filter(row -> isOk(row) && isInRange(results, row))
              .map(row -> results.quantity(row, nu))
              .filter(Quantity.Known.class::isInstance)
              .sorted(Comparator.comparingDouble(Quantity::valueOrNaN))
              .toList();
      if (sorted.size() > 1) {
        String which = results.rows().stream().allMatch(this::isOk) ? "" : " that are ok";
        ranges =
            ranges
                .then(" By " + inWords(method) + ", the ")
                .then(sorted.size() + " values of ")
                .then(Notation.of(nu))
                .then("%s run from $%s$ to ".formatted(which, Digits.supported(sorted.get(0))))
                .then(Phrase.math(Digits.supported(sorted.get(sorted.size() - 1))))
                .then(".");
      }
    }
    return ranges;
  }

  private static String inWords(String method) {
    return Notation.of(method(method));
  }

  private boolean isInRange(Sheet sheet, List<String> row) {
    return plan.map(
            known ->
                known.isInRange(
                    (int) sheet.number(row, "case") - 1,
                    method(sheet.text(row, "method")),
                    NumberText.parse(sheet.text(row, "x"))))
        .orElse(true);
  }

  private static Method method(String word) {
    return Spelling.choose("method", word, Method.class);
  }

  private boolean isOk(List<String> row) {
    return results.text(row, "status").equals("ok");
  }

  /** The results, and the stations of a small sweep. */
  List<Table> all() {
    Table main =
        table(
            "results",
            developed ? "Fully developed values" : "Results for the whole channel",
            results,
            Measure.in(developed ? Measure.Scope.DEVELOPED : Measure.Scope.CHANNEL),
            this::addStatus);
    if (folder.manifest().job() != SweepJob.SOLVE
        || folder.manifest().cases() > MOST_CASES_WITH_STATIONS) {
      return List.of(main);
    }
    Sheet stations = Sheet.of(folder.read(true));
    return List.of(
        main,
        table("stations", "Local results", stations, AT_STATIONS, table -> addX(table, stations)));
  }

  /** For the terminal; empty unless some case has a thermal resistance. */
  Optional<Table> forDesigner() {
    if (results.rows().stream().noneMatch(row -> results.knows(row, Measure.THERMAL_RESISTANCE))) {
      return Optional.empty();
    }
    var table = Table.over(results.rows().stream().filter(row -> isInRange(results, row)).toList());
    for (String key : keys) {
      table.column(
          key.replaceFirst("^physical\\.", ""),
          row -> given(results.text(row, key), digits(results, key)));
    }
    if (results.methods().size() > 1) {
      table.column("method", row -> Table.text(results.text(row, "method")));
    }
    addStatus(table);
    for (Measure measure : FOR_DESIGNER) {
      table.column(
          measure.symbol() + " (" + unit(plan, measure) + ")",
          row -> brief(results.quantity(row, measure)));
      if (results.hasUncertainties()) {
        table.column("its u", row -> BudgetTable.uncertainty(results.uncertainty(row, measure)));
      }
    }
    return Optional.of(table.build("results").withoutEmptyColumns());
  }

  /** Four digits tell designs apart, and the fluid's properties have no more. */
  private static Table.Cell brief(Quantity value) {
    return value.errorOrNaN() < 5e-5 * Math.abs(value.valueOrNaN())
        ? Table.number(value.valueOrNaN(), 4)
        : Table.supported(value);
  }

  /** A merge that is given only the folder cannot tell whether its cases lie between plates. */
  static String unit(Optional<SweepPlan> plan, Measure measure) {
    return measure.unit().equals(measure.unitPerDepth())
        ? measure.unit()
        : plan.map(known -> known.unitOf(measure))
            .orElse(measure.unit() + ", or " + measure.unitPerDepth() + " between plates");
  }

  private static int digits(Sheet sheet, String key) {
    return SweepFigures.digitsToTellApart(
        sheet.rows().stream().map(row -> sheet.text(row, key)), 6);
  }

  private void addStatus(Table.Builder<List<String>> table) {
    if (!results.rows().stream().allMatch(this::isOk)) {
      table.column(
          "status",
          row ->
              isOk(row)
                  ? Table.text("ok")
                  : Table.alert(results.text(row, "status").replace('-', ' ')));
    }
  }

  /** In the metric unit that suits them, if every row has a length. */
  private static void addX(Table.Builder<List<String>> table, Sheet stations) {
    double farthest =
        stations.rows().stream()
            .mapToDouble(row -> Math.abs(stations.number(row, "x_metres")))
            .max()
            .orElse(Double.NaN);
    if (Double.isNaN(farthest)) {
      table.column(Phrase.math("x/a"), row -> Table.plain(stations.number(row, "x")));
    } else {
      table.length("x", LengthUnit.metric(1, farthest), row -> stations.number(row, "x_metres"));
    }
  }

  private Table table(
      String name,
      String subject,
      Sheet sheet,
      List<Measure> measures,
      Consumer<Table.Builder<List<String>>> moreKeys) {
    List<List<String>> rows = sheet.rows().stream().filter(row -> isInRange(sheet, row)).toList();
    var table = Table.over(rows);
    for (String key : keys) {
      int digits = digits(sheet, key);
      table.column(Notation.of(key), row -> given(sheet.text(row, key), digits));
    }
    List<String> methods = sheet.methods();
    if (methods.size() > 1) {
      table.column(
          "method",
          row -> Table.text(inWords(sheet.text(row, "method")).replaceFirst("^the ", "")));
    }
    moreKeys.accept(table);
    table.endKeys();
    List<Measure> known =
        measures.stream()
            .filter(measure -> sheet.rows().stream().anyMatch(row -> sheet.knows(row, measure)))
            .filter(measure -> !sheet.isToldInSi(measure))
            // The last columns of a wide table are out of view.
            .sorted(Comparator.comparing(measure -> !FOR_DESIGNER.contains(measure)))
            .toList();
    for (Measure measure : known) {
      Function<Quantity, Table.Cell> cell =
          measure.isLocal() && measure != Measure.NU ? Table::supported : Table::withError;
      table.column(
          Notation.of(measure, unit(plan, measure)),
          row -> cell.apply(sheet.quantity(row, measure)));
      if (sheet.hasUncertainties()) {
        table.column(
            Phrase.of("its $u$"), row -> BudgetTable.uncertainty(sheet.uncertainty(row, measure)));
      }
    }
    return table.build(
        name,
        Phrase.of(subject + (methods.size() == 1 ? ", by " + inWords(methods.get(0)) : ""))
            .then(keys.isEmpty() ? "" : ", against ")
            .then(Phrase.join(", ", keys.stream().map(Notation::of).toList()))
            .then(fixedKeys())
            .then(".")
            .then(Notation.key(known))
            .then(
                sheet.hasUncertainties()
                    ? " A bar beside a value is its numerical error alone, and $u$ is the standard uncertainty that the inputs give it."
                    : "")
            .then(Notation.outOfRange(sheet.rows().size() - rows.size())));
  }

  /** A varied value, which may be a user's text. */
  private static Table.Cell given(String text, int digits) {
    OptionalDouble number = NumberText.parse(text);
    return number.isPresent()
        ? Table.plain(number.getAsDouble())
            .shownAs(Phrase.math(Numbers.rounded(number.getAsDouble(), digits)))
        : Table.text(Phrase.name(text.replaceFirst("^'(?=[-=+@])", "")));
  }

  private Phrase fixedKeys() {
    if (plan.isEmpty()) {
      return Phrase.text("");
    }
    List<Phrase> fixed = new ArrayList<>();
    for (var given : plan.get().base().values().entrySet()) {
      String key = given.getKey().key();
      Value value = given.getValue();
      if (!keys.contains(key) && !key.matches("\\w+\\.stations|output\\.points")) {
        String typed = value instanceof Value.Text text ? text.value() : value.toml();
        fixed.add(Notation.of(key).then(" = ").then(Phrase.name(typed)));
      }
    }
    return Phrase.text(" (")
        .then(Phrase.join(", ", fixed))
        .then(
            fixed.isEmpty()
                ? "the default case of Graetz)"
                : "; all other keys have their defaults)");
  }
}
