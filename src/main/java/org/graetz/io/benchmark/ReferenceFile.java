package org.graetz.io.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.io.TextFiles;
import org.graetz.io.casefile.BatchRequest;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.Entries;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.Value;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.TableReader;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.formula.Expression;
import org.graetz.result.Measure;
import org.graetz.study.Method;
import org.graetz.study.verify.Check;

/**
 * Turns a file of reference values into checks: JSON lines of whole cases, or the table of the
 * isothermal tube.
 */
final class ReferenceFile {
  /** Stands for Pe = ∞ in the finite elements; axial conduction then moves Nu by under 1e-6. */
  private static final double HIGH_PE = 1e6;

  private final String benchmark;
  private final String source;
  private final Entries entry;
  private final Path file;
  private final CaseInput base;

  ReferenceFile(String benchmark, String source, Entries entry, Path namedIn, CaseInput base) {
    this.benchmark = benchmark;
    this.source = source;
    this.entry =
        entry.allowing(
            "file",
            "note",
            "groups",
            "fields",
            "analytic",
            "analytic_relative",
            "fem_relative",
            "bars_cover",
            "misprinted_source",
            "corrected_source");
    this.file = namedIn.resolveSibling(entry.required("file")).normalize();
    this.base = base;
  }

  List<Check> checks() {
    List<Check> checks = file.toString().endsWith(".jsonl") ? fromCases() : fromTable();
    if (checks.isEmpty()) {
      throw entry.refusal("selects nothing from its file. Check its groups and fields.");
    }
    return checks;
  }

  private Check check(
      String name,
      LoadedCase loaded,
      Measure measure,
      double x,
      Optional<Method> analytic,
      Check.Printed printed,
      Optional<Check.Printed> corrected,
      Check.Tolerance own) {
    Function<String, Check.Tolerance> tolerance =
        key -> new Check.Tolerance(own.absolute(), own.relative() + entry.number(key).orElse(0));
    var matches =
        new Check.Matches(
            Expression.parse("value", "q", List.of("q")),
            Optional.of(printed),
            corrected,
            tolerance.apply("analytic_relative"),
            tolerance.apply("fem_relative"),
            Optional.of(own).filter(any -> entry.text("bars_cover").equals(Optional.of("true"))));
    return new Check(
        benchmark,
        name,
        source,
        entry.text("note").orElse(""),
        List.of(
            new Check.Term(
                "q", loaded.toml(), loaded.definition(), measure, x, OptionalDouble.empty())),
        analytic,
        matches);
  }

  private List<Check> fromCases() {
    List<Check> checks = new ArrayList<>();
    List<String> lines = TextFiles.lines(file, "The reference file", TableReader.MOST_MEBIBYTES);
    for (int line = 0; line < lines.size(); line++) {
      Map<String, Value> leaves = leaves(lines.get(line), line + 1);
      String group = leaves.getOrDefault("/group", new Value.Text("")).plain();
      if (!entry.texts("groups").contains(group)) {
        continue;
      }
      List<Map.Entry<String, Value>> keys =
          leaves.entrySet().stream()
              .filter(leaf -> leaf.getKey().startsWith("/set/"))
              .map(leaf -> Map.entry(leaf.getKey().substring("/set/".length()), leaf.getValue()))
              .toList();
      LoadedCase loaded = CaseLoader.load(base.withAll(keys, file));
      for (String path : leaves.keySet()) {
        String field = path.substring(path.lastIndexOf('/') + 1);
        if (path.startsWith("/expect/") && entry.texts("fields").contains(field)) {
          boolean local = path.startsWith("/expect/stations/");
          double x = local ? number(leaves, path.replaceFirst("[^/]*$", "x")) : 0;
          Measure measure =
              local
                  ? Measure.ofStation(entry.place() + " field", field)
                  : Measure.require(entry.place() + " field", field, List.of(Measure.values()));
          measure =
              local || !measure.isLocal()
                  ? measure.asSolvedFor(loaded.definition())
                  : measure.whenDeveloped().orElse(measure);
          double value = number(leaves, path);
          String place = local ? " at x = " + Numbers.plain(x) : "";
          checks.add(
              check(
                  "%s, line %s: %s%s".formatted(group, line + 1, field, place),
                  loaded,
                  measure,
                  x,
                  BenchmarkFile.analytic(entry),
                  new Check.Printed(Numbers.plain(value), value),
                  Optional.empty(),
                  new Check.Tolerance(0, number(leaves, "/uncertainty"))));
        }
      }
    }
    return checks;
  }

  private double number(Map<String, Value> leaves, String path) {
    if (leaves.get(path) instanceof Value.Num number) {
      return number.value();
    }
    throw new BadInputException(
        "\"" + file + "\" has a case without a number at " + path + ". Add it.");
  }

  /** The values of a JSON line by their paths. The arrays of the case's keys stay whole. */
  private Map<String, Value> leaves(String text, int line) {
    Map<String, Value> leaves = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String path = parser.getParsingContext().pathAsPointer().toString();
        if (token.isScalarValue() || (token == JsonToken.START_ARRAY && path.startsWith("/set/"))) {
          leaves.put(
              path,
              token == JsonToken.VALUE_NULL
                  ? new Value.Text("null")
                  : BatchRequest.valueAt(parser, path));
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          "\"" + file + "\", line " + line + ", is not JSON. Give one whole object a line.", e);
    }
    return leaves;
  }

  /** Columns: quantity, pe, x_star = x/(2 Pe), value, source. */
  private List<Check> fromTable() {
    DataTable table =
        TableReader.read(
            file,
            "The reference file",
            Optional.empty(),
            Stream.of("quantity", "pe", "x_star", "value", "source").map(DataTable::key).toList()
                ::equals,
            "quantity, pe, x_star, value and source");
    ToDoubleFunction<DataTable.Row> peOf = row -> table.numberIfAny(row, 1).orElse(HIGH_PE);
    List<Check> checks = new ArrayList<>();
    for (DataTable.Row row : table.rows()) {
      List<String> cells = row.cells();
      boolean local = !cells.get(2).isEmpty();
      boolean endless = table.numberIfAny(row, 1).isEmpty();
      double pe = peOf.applyAsDouble(row);
      List<Double> stations =
          table.rows().stream()
              .filter(other -> local && peOf.applyAsDouble(other) == pe && !other.text(2).isEmpty())
              .map(other -> 2 * pe * table.number(other, 2))
              .distinct()
              .toList();
      boolean misprinted = !endless && entry.texts("misprinted_source").contains(cells.get(4));
      Optional<Check.Printed> corrected =
          table.rows().stream()
              .filter(
                  other -> misprinted && entry.texts("corrected_source").contains(other.text(4)))
              .filter(other -> other.cells().subList(0, 3).equals(cells.subList(0, 3)))
              .findFirst()
              .map(other -> new Check.Printed(other.text(3), table.number(other, 3)));
      String place = local ? ", x* = " + cells.get(2) : "";
      checks.add(
          check(
              "%s: %s, Pe = %s%s".formatted(cells.get(4), cells.get(0), cells.get(1), place),
              CaseLoader.load(
                  base.with(CaseKey.FLOW_PE, pe).with(CaseKey.OUTPUT_STATIONS, Value.of(stations))),
              local ? Measure.NU : Measure.DEVELOPED_NU,
              local ? 2 * pe * table.number(row, 2) : 0,
              Optional.of(endless ? Method.GRAETZ : Method.SERIES),
              new Check.Printed(cells.get(3), table.number(row, 3)),
              corrected,
              new Check.Tolerance(
                  BenchmarkFile.lastDigit(corrected.map(Check.Printed::text).orElse(cells.get(3))),
                  0)));
    }
    return checks;
  }
}
