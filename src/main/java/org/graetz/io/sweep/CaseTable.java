package org.graetz.io.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.Value;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.TableReader;
import org.graetz.io.units.Measured;
import org.graetz.study.sweep.SweepJob;

/**
 * A table whose header names case keys, with a case in each row. An empty cell keeps the base
 * case's value.
 *
 * @param warnings how the file was read, and what of it is left out
 */
public record CaseTable(List<Map<CaseKey, Value>> rows, List<String> warnings) {
  /** Stands for no table: one row, which changes nothing. */
  public static final CaseTable NONE = new CaseTable(List.of(Map.of()), List.of());

  public static CaseTable read(Path file, Optional<String> sheet) {
    DataTable table =
        TableReader.read(
            file,
            "The table of cases",
            sheet,
            keys -> keys.stream().anyMatch(key -> CaseKey.find(key).isPresent()),
            "case keys, such as flow.pe");
    List<CaseKey> keys = new ArrayList<>();
    for (String name : table.names()) {
      CaseKey key = keyOrRemark(name);
      keys.add(
          CaseKey.isRemark(key.key()) && keys.contains(key)
              ? CaseKey.remark(name + " " + (keys.size() + 1))
              : key);
    }
    if (Set.copyOf(keys).size() < keys.size()) {
      throw table.refusal("names a key in two columns. Remove one.");
    }
    List<Map<CaseKey, Value>> rows = new ArrayList<>();
    for (DataTable.Row row : table.rows()) {
      Map<CaseKey, Value> values = new TreeMap<>();
      for (int column = 0; column < keys.size(); column++) {
        if (!row.cell(column).isEmpty()) {
          values.put(keys.get(column), value(file, table, row, column, keys.get(column)));
        }
      }
      rows.add(values);
    }
    List<String> warnings = new ArrayList<>(table.notes());
    List<Integer> idle =
        table.columns(
            column -> CaseKey.isRemark(keys.get(column).key()) && table.hasNumbers(column));
    if (!idle.isEmpty()) {
      warnings.add(
          table.remark(
              "These columns are no case keys, so their numbers are remarks and set nothing: "
                  + table.quoted(idle)
                  + "."));
    }
    return new CaseTable(rows, warnings);
  }

  /** A unit in the header applies to each plain number below it. */
  private static Value value(
      Path file, DataTable table, DataTable.Row row, int column, CaseKey key) {
    String text = row.text(column);
    if (CaseKey.isRemark(key.key())) {
      return new Value.Text(text);
    }
    OptionalDouble number = table.numberIfAny(row, column);
    return number.isPresent()
        ? Value.of(new Measured(number.getAsDouble(), table.unit(column).orElse("")))
        : CaseInput.beside(file, key, Value.parse(key.key(), text));
  }

  /** A remark must not take the name of a column of the results. */
  private static CaseKey keyOrRemark(String name) {
    Optional<CaseKey> known = CaseKey.find(name).or(() -> CaseKey.find(DataTable.key(name)));
    if (known.isPresent()) {
      return known.get();
    }
    if (CaseKey.isNearMiss(name)) {
      return CaseKey.named(name);
    }
    String own = CaseKey.remark(name).key().toLowerCase(Locale.ROOT);
    boolean taken =
        own.matches("case|method|status|reason|warnings")
            || Stream.of(SweepJob.values())
                .map(SweepJob::allColumns)
                .anyMatch(
                    columns -> columns.results().contains(own) || columns.details().contains(own));
    return CaseKey.remark(taken ? "table " + name : name);
  }
}
