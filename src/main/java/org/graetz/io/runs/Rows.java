package org.graetz.io.runs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.RunColumn;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.Precisions;
import org.graetz.io.uncertain.UncertainCase;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.Claim;

/** A table of runs while it is read: each row's case, and what is to be said of its columns. */
final class Rows {
  private static final int MOST_RUNS = 1000;

  final DataTable table;
  final RowCases cases;
  final List<String> readings = new ArrayList<>();
  final Set<String> warnings;
  final Set<Integer> unused;
  private final CaseInput base;
  private final List<Integer> labels;
  private final Map<List<Object>, Run> runs = new HashMap<>();
  private final List<LoadedCase> loaded = new ArrayList<>();

  Rows(DataTable table, CaseInput base, RowCases cases) {
    this.table = table;
    this.base = base;
    this.cases = cases;
    labels = table.columns(column -> RunColumn.isLabel(table, column));
    warnings = new LinkedHashSet<>(table.omissions());
    unused = new TreeSet<>(table.columns(column -> !cases.keys().containsKey(column)));
    cases.keys().forEach((column, key) -> readings.add(reading(column, key)));
  }

  private String reading(int column, CaseKey key) {
    return table.quoted(column)
        + " is "
        + key.key()
        + table.unit(column).filter(any -> key.isPhysical()).map(unit -> " in " + unit).orElse("")
        + key.uncertainKey()
            .map(
                any ->
                    ", which is each run's own"
                        + (cases.coverage() == 1
                            ? ""
                            : ", of " + Numbers.plain(cases.coverage()) + " standard deviations"))
            .orElse("");
  }

  /** The user's name for the run of a row; empty if there is none. */
  String label(DataTable.Row row) {
    return labels.isEmpty() ? "" : row.text(labels.get(0));
  }

  /** Rows with equal keys and labels get the same run, which is then solved once. */
  Run run(DataTable.Row row, CaseInput input, String label) {
    List<Object> identity = List.of(input.values(), label);
    Run known = runs.get(identity);
    if (known != null) {
      return known;
    }
    if (runs.size() == MOST_RUNS) {
      throw table.refusal(
          "has more than %s different cases. Split it, or take a sweep.".formatted(MOST_RUNS));
    }
    UncertainCase keys =
        inLine(row, () -> UncertainCase.of(input, cases.uncertainties(row), runs.size() + 1));
    Run run = new Run(keys, label, cases.settings(row));
    runs.put(identity, run);
    loaded.add(keys.loaded());
    return run;
  }

  <T> T inLine(DataTable.Row row, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException refusal) {
      throw table.refusal("has no valid case in line " + row.line() + ": " + refusal.getMessage());
    }
  }

  /**
   * The rows of a part of the table that have a value in this column. A warning names the others.
   */
  List<DataTable.Row> filled(DataTable part, int column) {
    unused.remove(column);
    warnOfBlanks(part, column, "Left out, as it has no ");
    List<DataTable.Row> rows = part.filled(column).toList();
    // This names the line of a cell that is no number.
    rows.forEach(row -> table.number(row, column));
    return rows;
  }

  private void warnOfBlanks(DataTable part, int column, String opening) {
    List<Integer> lines =
        part.rows().stream().filter(row -> row.isBlank(column)).map(DataTable.Row::line).toList();
    if (!lines.isEmpty()) {
      warnings.add(
          table.remark(opening + table.quoted(column) + ": " + DataTable.lines(lines) + "."));
    }
  }

  List<Integer> unexplained() {
    return RunColumn.unexplained(table, unused);
  }

  /** {@code opening} starts the note on how the columns are read, and {@code more} follow it. */
  RunsTable finish(List<Claim> claims, String opening, Collection<String> more) {
    if (claims.isEmpty()) {
      throw table.refusal("has no values to compare. Fill in its columns.");
    }
    cases
        .keys()
        .keySet()
        .forEach(
            column -> warnOfBlanks(table, column, "The case's own value is used, as there is no "));
    Precisions.overlooked(table, unused).ifPresent(warnings::add);
    Set<String> notes = new LinkedHashSet<>(table.readings());
    notes.add("%s: %s.%s".formatted(opening, String.join("; ", readings), table.notUsed(unused)));
    notes.addAll(more);
    loaded.forEach(each -> warnings.addAll(each.warnings()));
    return new RunsTable(
        echo().withNotes(List.copyOf(notes)),
        claims,
        Set.copyOf(cases.keys().values()),
        List.copyOf(warnings));
  }

  private LoadedCase echo() {
    try {
      return CaseLoader.load(base).usingUncertainties();
    } catch (BadInputException incomplete) {
      return loaded.get(0).withNotes(List.of("This is the first row's case."));
    }
  }
}
