package org.graetz.io.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graetz.io.table.DataTable;
import org.graetz.result.Measure;

/** Finds which columns of a table hold values of the developed state. */
record DevelopedColumns(
    DataTable table, Set<Integer> keyColumns, List<String> picked, Optional<Measure> asked) {
  Optional<DevelopedName> byName(int column) {
    return DevelopedName.of(table.quantityOf(column), table.unit(column));
  }

  /** By the index of each. */
  Map<Integer, DevelopedName> find() {
    List<Integer> chosen =
        picked.isEmpty()
            ? unpicked()
            : picked.stream().map(name -> table.picked("--column", name)).toList();
    if (chosen.isEmpty()) {
      throw table.refusal(
          "has no column of %s. Name one so, or pick it with --column and --quantity. The columns are %s."
              .formatted(
                  asked.map(Measure::column).orElse("values, such as Nu, Nu_T, Po or fRe"),
                  table.listing()));
    }
    Map<Integer, DevelopedName> found = new LinkedHashMap<>();
    chosen.forEach(column -> found.put(column, meaning(column)));
    return found;
  }

  /** With --quantity, a lone column of numbers needs no known name. */
  private List<Integer> unpicked() {
    List<Integer> others = table.columns(column -> !keyColumns.contains(column));
    List<Integer> named =
        others.stream().filter(column -> byName(column).filter(this::isAsked).isPresent()).toList();
    List<Integer> numeric = others.stream().filter(table::hasNumbers).toList();
    return named.isEmpty() && asked.isPresent() && numeric.size() == 1 ? numeric : named;
  }

  private boolean isAsked(DevelopedName name) {
    return asked.map(name.measure()::equals).orElse(true);
  }

  private DevelopedName meaning(int column) {
    Optional<DevelopedName> named = byName(column);
    if (keyColumns.contains(column)) {
      throw table.refusal(
          "has a case key in %s, and no values. Pick another --column."
              .formatted(table.quoted(column)));
    }
    if (named.isPresent() && !isAsked(named.get())) {
      throw table.refusal(
          "has the column %s, which by its name is %s. Leave out --quantity, or rename the column."
              .formatted(table.quoted(column), named.get().measure().column()));
    }
    return named
        .or(
            () ->
                asked.map(
                    measure ->
                        DevelopedName.as(measure, table.quantityOf(column), table.unit(column))))
        .orElseThrow(
            () ->
                table.refusal(
                    "does not say what %s holds. Add --quantity, such as nu or po."
                        .formatted(table.quoted(column))));
  }
}
