package org.graetz.report.solve;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.Csv;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.data.UserPoints;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.Report;
import org.graetz.report.render.Document;
import org.graetz.report.render.Table;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Place.Transverse;
import org.graetz.study.compare.TrueValues;

/** The result of solve, with the true values at the points of a user's file. */
public record PointsReport(SolveReport solved, Case problem, UserPoints points, TrueValues values)
    implements Report {
  private static final int MOST_PRINTED = 20;

  /** A place, or a value with its bar. */
  private record Column(String name, IntFunction<Quantity> value, boolean hasBar) {}

  private static Column plain(String name, IntToDoubleFunction value) {
    return new Column(name, i -> Quantity.of(value.applyAsDouble(i)), false);
  }

  private static Column field(String name, List<Quantity> values, double factor, double shift) {
    return new Column(name, i -> values.get(i).scaled(factor, shift), true);
  }

  private List<Column> columns() {
    List<Place> places = values.places();
    List<Column> columns = new ArrayList<>();
    points.coordinates().forEach((name, own) -> columns.add(plain("file_" + name, i -> own[i])));
    columns.add(plain("x", i -> places.get(i).x()));
    Transverse.in(problem)
        .forEach(each -> columns.add(plain(each.word(), i -> each.of(places.get(i)))));
    columns.add(field("temperature", values.temperature(), 1, 0));
    columns.add(field("velocity", values.velocity(), 1, 0));
    columns.add(field("pressure", values.pressure(), 1, 0));
    problem
        .output()
        .scales()
        .ifPresent(
            scales -> {
              columns.add(plain("x_metres", i -> places.get(i).x() * scales.halfWidth()));
              for (Transverse each : Transverse.in(problem)) {
                columns.add(
                    plain(
                        each.word() + "_metres", i -> each.of(places.get(i)) * scales.halfWidth()));
              }
              columns.addAll(
                  List.of(
                      field(
                          "temperature_kelvin",
                          values.temperature(),
                          scales.temperatureScale(),
                          scales.inletTemperature()),
                      field("velocity_metres_per_second", values.velocity(), scales.velocity(), 0),
                      field("pressure_pascal", values.pressure(), scales.pressureScale(), 0)));
            });
    return columns;
  }

  private int count() {
    return values.places().size();
  }

  @Override
  public List<String> warnings() {
    Stream<String> cut =
        Stream.of(
                "The JSON lists the first %s of the %s points. With --out, points.csv has them all."
                    .formatted(ComparisonTable.MOST_ROWS, count()))
            .filter(any -> count() > ComparisonTable.MOST_ROWS);
    return Stream.of(
            solved.warnings().stream(), points.warnings().stream(), values.warnings().stream(), cut)
        .flatMap(each -> each)
        .toList();
  }

  @Override
  public boolean succeeded() {
    return solved.succeeded();
  }

  @Override
  public void addTo(Json json) {
    solved.addTo(json);
    List<Column> columns = columns();
    json.putObjects(
        "points",
        IntStream.range(0, Math.min(count(), ComparisonTable.MOST_ROWS))
            .mapToObj(i -> json(columns, i))
            .toList());
  }

  private static Json json(List<Column> columns, int point) {
    Json json = new Json();
    for (Column column : columns) {
      Quantity value = column.value().apply(point);
      json =
          column.hasBar()
              ? json.put(column.name(), value)
              : json.put(column.name(), value.valueOrNaN());
    }
    return json;
  }

  private void write(OutputStream stream) throws IOException {
    List<Column> columns = columns();
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write(
        Csv.line(
            columns.stream()
                .flatMap(
                    each ->
                        Stream.of(each.name(), each.name() + "_error").limit(each.hasBar() ? 2 : 1))
                .toList()));
    for (int point = 0; point < count(); point++) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (Column column : columns) {
        Quantity value = column.value().apply(point);
        line.add(text(value.valueOrNaN()));
        if (column.hasBar()) {
          line.add(text(value.errorOrNaN()));
        }
      }
      out.write(line.toString());
    }
    out.flush();
  }

  /** The shortest text that reads back as the number. The JDK's way is too slow for millions. */
  private static String text(double value) {
    return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
  }

  @Override
  public Document document() {
    boolean physical = problem.output().scales().isPresent();
    List<Column> shown = columns().stream().filter(Column::hasBar).skip(physical ? 3 : 0).toList();
    var table =
        Table.overIndices(Math.min(MOST_PRINTED, count()))
            .column(
                LengthUnit.along(problem).heading("x"),
                i -> Table.number(LengthUnit.along(problem).of(values.places().get(i).x()), 6));
    LengthUnit across = LengthUnit.across(problem);
    for (Transverse each : Transverse.in(problem)) {
      table.column(
          across.heading(each.word()),
          i -> Table.number(across.of(each.of(values.places().get(i))), 6));
    }
    shown.forEach(
        column -> table.column(column.name(), i -> Table.withError(column.value().apply(i))));
    Document document = solved.document().print(table.build("points").withoutEmptyColumns());
    if (count() > MOST_PRINTED) {
      document.print(
          "... and " + (count() - MOST_PRINTED) + " more; --out writes them all to points.csv");
    }
    return document.attach("points.csv", this::write);
  }
}
