package org.graetz.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Channel;
import org.graetz.model.Numbers;
import org.graetz.model.Output;
import org.graetz.study.Comparison;
import org.graetz.study.GridConvergence;
import org.graetz.study.Measure;

/** Reads the tables of compare --data and of gci. */
public final class UserData {
  private static final List<String> NU_NAMES =
      List.of("nu", "nusselt", "nu_x", "nux", "local nu", "local_nu", "nusselt number");

  private UserData() {}

  /**
   * A column x or z, and columns named as in the results. A lone column of another name is taken
   * for Nu, with a warning.
   */
  public static List<Comparison.Datum> forComparison(
      Path file, Channel channel, List<String> warnings) {
    DataTable table =
        TableReader.read(
            file,
            "--data",
            keys -> keys.size() > 1 && (keys.contains("x") || keys.contains("z")),
            "a column x or z, and one such as nu");
    boolean inX = table.column("x").isPresent();
    int position = table.column(inX ? "x" : "z").orElseThrow();
    table.requireDimensionless(position, inX ? "in half-widths" : "as x/L");
    Map<Integer, Measure> columns = new TreeMap<>();
    NU_NAMES.forEach(
        name -> table.column(name).ifPresent(column -> columns.put(column, Measure.NU)));
    Stream.of(Measure.values())
        .filter(Measure::isLocal)
        .forEach(
            measure ->
                table.column(measure.field()).ifPresent(column -> columns.put(column, measure)));
    if (columns.isEmpty() && table.names().size() == 2) {
      columns.put(1 - position, Measure.NU);
      warnings.add(
          "The column "
              + NumberText.quoted(table.names().get(1 - position))
              + " is taken for the local Nu.");
    }
    if (columns.isEmpty()) {
      throw table.refusal(
          "has no column to compare. Name one nu, bulk, wall, flux, entropy_thermal, po or centre_velocity.");
    }
    if (table.rows().size() > Output.MOST_STATIONS) {
      throw table.refusal(
          "has " + table.rows().size() + " rows. Give at most " + Output.MOST_STATIONS + ".");
    }
    columns
        .keySet()
        .forEach(
            column ->
                table.requireDimensionless(column, "in the dimensionless form of docs/model.md"));
    List<Comparison.Datum> data = new ArrayList<>();
    for (DataTable.Row row : table.rows()) {
      double x =
          inX || channel.endlessHeating()
              ? table.number(row, position)
              : BigDecimal.valueOf(table.number(row, position))
                  .multiply(BigDecimal.valueOf(channel.heated()))
                  .doubleValue();
      if (!channel.span().contains(x) || (!inX && channel.endlessHeating())) {
        throw table.refusal(
            row,
            position,
            "is outside the channel, which runs from x = "
                + Numbers.plain(channel.span().from())
                + " to "
                + Numbers.plain(channel.span().to())
                + ". Give x in half-widths, or z = x/L on a finite heated zone.");
      }
      columns.forEach(
          (column, measure) -> {
            if (!row.cells().get(column).isEmpty()) {
              data.add(new Comparison.Datum(measure, x + 0.0, table.number(row, column)));
            }
          });
    }
    if (data.isEmpty()) {
      throw table.refusal("has no values to compare. Fill in its columns.");
    }
    return data;
  }

  /** By column name: its value on each mesh. The size is the column h, or cells^(−1/dimension). */
  public static Map<String, List<GridConvergence.Sample>> forGci(
      Path file, OptionalInt dimension, List<String> warnings) {
    DataTable table =
        TableReader.read(
            file,
            "The table",
            keys -> keys.size() > 1 && (keys.contains("h") || keys.contains("cells")),
            "a column h or cells, and columns of values");
    boolean byCells = table.column("h").isEmpty();
    int sizeColumn = table.column(byCells ? "cells" : "h").orElseThrow();
    if (byCells && dimension.isEmpty()) {
      throw table.refusal(
          "gives its meshes by cells, so the order depends on their dimension. Add --dim 1, 2 or 3.");
    }
    if (table.rows().size() < 3 || table.rows().size() > 1000) {
      throw table.refusal(
          "has " + table.rows().size() + " meshes. Give 3 to 1000; an order needs three.");
    }
    List<Double> sizes = new ArrayList<>();
    for (DataTable.Row row : table.rows()) {
      double given = table.number(row, sizeColumn);
      if (byCells
          && (given != Math.rint(given)
              || row.cells().get(sizeColumn).matches("\\d{1,3}[.,]\\d{3}"))) {
        throw table.refusal(
            row,
            sizeColumn,
            "is not plainly a whole count. Write it without a thousands separator.");
      }
      double h = byCells ? Math.pow(given, -1.0 / dimension.getAsInt()) : given;
      if (!(given > 0) || sizes.contains(h)) {
        throw table.refusal(row, sizeColumn, "is not a new positive size. Give each mesh once.");
      }
      sizes.add(h);
    }
    Map<String, List<GridConvergence.Sample>> columns = new LinkedHashMap<>();
    for (int column = 0; column < table.names().size(); column++) {
      int index = column;
      String name = table.names().get(column);
      if (List.of("h", "cells").contains(DataTable.key(name))) {
        continue;
      }
      if (table.rows().stream().allMatch(row -> table.numberIfAny(row, index).isEmpty())) {
        warnings.add(
            "The column " + NumberText.quoted(name) + " holds no numbers, and is skipped.");
        continue;
      }
      double[] values = table.numbers(column);
      if (columns.put(
              name,
              IntStream.range(0, values.length)
                  .mapToObj(i -> new GridConvergence.Sample(sizes.get(i), values[i]))
                  .toList())
          != null) {
        throw table.refusal("has two columns named " + NumberText.quoted(name) + ". Rename one.");
      }
    }
    if (columns.isEmpty()) {
      throw table.refusal("has no column of values. Add one beside the sizes.");
    }
    List<Double> sorted = sizes.stream().sorted().toList();
    if (Math.min(sorted.get(1) / sorted.get(0), sorted.get(2) / sorted.get(1)) < 1.3) {
      warnings.add(
          "A refinement ratio is below 1.3, the least that Celik et al. advise, so the order may be noise.");
    }
    return columns;
  }
}
