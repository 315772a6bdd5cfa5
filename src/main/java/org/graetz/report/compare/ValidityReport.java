package org.graetz.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graetz.io.Spelling;
import org.graetz.io.json.Json;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Notation;
import org.graetz.report.Report;
import org.graetz.report.chart.Figure;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.validity.ValidityMap;

/**
 * The result of validity.
 *
 * @param caseName what all cases of the map have in common
 * @param coverage a sentence on the range of x that a local quantity is judged over, behind a space
 */
public record ValidityReport(
    ValidityMap map, String against, Optional<Measure> target, String caseName, String coverage)
    implements Report {
  /** From what the verdict of each case covers. */
  public static String coverage(Set<String> ranges) {
    if (ranges.size() < 2) {
      return ranges.stream().map(range -> " " + range).findFirst().orElse("");
    }
    return ranges.iterator().next().contains(VerdictText.WHOLE_CURVE)
        ? " This covers the whole curve of each case, from x = 1 half-width or its first default station to its last."
        : " This covers the stations of each case.";
  }

  @Override
  public List<String> warnings() {
    return map.warnings();
  }

  @Override
  public void addTo(Json json) {
    IntStream rows = IntStream.range(0, map.y().values().size());
    json.put("against", against)
        .put("quantity", target.map(Measure::field).orElse("that of the correlation"))
        .put("limit", map.limit())
        .put("verdict", verdict() + coverage)
        .putTexts("valid", rows.mapToObj(row -> Spelling.word(map.verdict(row))).toList())
        .put("x", map.x().key())
        .put("y", map.y().key())
        .putNumbers("x_values", map.x().values())
        .putNumbers("y_values", map.y().values())
        .putNumbers("errors", map.errors().stream().flatMap(List::stream).toList())
        .putObjects(
            "boundary",
            map.boundary().stream()
                .map(at -> new Json().put("y", at.y()).put("x", at.x()).put("valid", validSide(at)))
                .toList());
  }

  String subject() {
    Optional<String> name = target.map(it -> it == Measure.NU ? "local Nu" : it.symbol());
    return "Error of %s in %s".formatted(against, name.orElse("its own Nu"));
  }

  String within() {
    return "within " + Numbers.rounded(100 * map.limit(), 4) + " %";
  }

  private int blanks() {
    return IntStream.range(0, map.errors().size()).map(map::blanks).sum();
  }

  /** A sentence with a space before it, so that no verdict is read as covering these cases. */
  private String unknown() {
    return blanks() == 0
        ? ""
        : " Nothing is known at %s of the %s points, where no error could be found."
            .formatted(blanks(), map.x().values().size() * map.y().values().size());
  }

  /** Where the approximation holds, in a few words. */
  private String side(String x) {
    String solved = blanks() > 0 ? " that could be compared" : "";
    return switch (map.region()) {
      case EVERYWHERE -> "at every point of the map" + solved;
      case NOWHERE -> "at no point of the map" + solved;
      case BELOW_THE_BOUNDARY -> "where " + x + " is below the boundary";
      case ABOVE_THE_BOUNDARY -> "where " + x + " is above the boundary";
      case IN_PATCHES -> "on a part of the map only";
    };
  }

  String verdict() {
    return subject() + ": it is " + within() + " " + side(map.x().key()) + "." + unknown();
  }

  /** The verdict with symbols, and with its case. */
  public Phrase conclusion() {
    String[] side = side("\n").split("\n", -1);
    return Phrase.text("Against finite elements, ")
        .then(Notation.ofReference(against))
        .then(" is " + within() + " in ")
        .then(target.map(Notation::of).orElse(Phrase.of("its own $Nu$")))
        .then(" " + side[0])
        .then(side.length > 1 ? symbol(map.x()).then(side[1]) : Phrase.text(""))
        .then(
            caseName.isEmpty()
                ? Phrase.text(".")
                : Phrase.text(" (").then(Notation.ofTitle(caseName)).then(")."))
        .then(unknown())
        .then(Phrase.text(coverage));
  }

  /** The {@link #boundary} for a page and a paper, with each bar beside its value. */
  public Table shownBoundary(String name) {
    return Table.over(boundaryRows())
        .column(symbol(map.y()), row -> gridValue(row.y()))
        .column(symbol(map.x()).then(" at the boundary"), row -> Table.withError(row.x()))
        .column("valid", row -> Table.text(row.valid().replace('-', ' ')))
        .build(name, Phrase.text("The boundary of validity. ").then(conclusion()))
        .withoutEmptyColumns();
  }

  public Table boundary(String name) {
    return Table.over(boundaryRows())
        .column(map.y().key(), row -> Table.number(row.y(), 4))
        .column(map.x().key(), row -> Table.besideBar(row.x()))
        .column("valid", row -> Table.text(row.valid()))
        .column(map.x().key() + "_error", row -> Table.bar(row.x()))
        .build(name);
  }

  private record BoundaryRow(double y, Quantity x, String valid) {}

  /** A row for each crossing, and one for each y that has none. */
  private List<BoundaryRow> boundaryRows() {
    List<BoundaryRow> rows = new ArrayList<>();
    for (int row = 0; row < map.y().values().size(); row++) {
      double y = map.y().values().get(row);
      List<ValidityMap.Crossing> crossings =
          map.boundary().stream().filter(crossing -> crossing.y() == y).toList();
      crossings.forEach(at -> rows.add(new BoundaryRow(y, at.x(), validSide(at))));
      if (crossings.isEmpty()) {
        rows.add(
            new BoundaryRow(
                y, new Quantity.Missing("No crossing."), Spelling.word(map.verdict(row))));
      }
    }
    return rows;
  }

  private static String validSide(ValidityMap.Crossing crossing) {
    return crossing.validBelow() ? "below" : "above";
  }

  @Override
  public Document document() {
    return new Document()
        .print(verdict() + coverage)
        .print(boundary("").withoutEmptyColumns())
        .inFiles(this::addPage);
  }

  public Figure figure(String name) {
    return ValidityFigures.of(name, this);
  }

  private void addPage(Document page) {
    int columns = map.x().values().size();
    Table errors =
        Table.overIndices(columns * map.y().values().size())
            .column(
                map.x().key(), symbol(map.x()), k -> gridValue(map.x().values().get(k % columns)))
            .column(
                map.y().key(), symbol(map.y()), k -> gridValue(map.y().values().get(k / columns)))
            .column(
                "error",
                Phrase.text("relative error"),
                k -> Table.number(map.errors().get(k / columns).get(k % columns), 2))
            .build(
                "errors",
                Phrase.text("The relative error at each point of the map. ").then(conclusion()));
    page.page("Validity map", conclusion(), warnings())
        .figure(figure("validity"))
        .paragraph(
            "The map covers its grid only, and a crossing and its return between two grid points go unseen.")
        .table(shownBoundary("boundary"))
        .data(boundary("boundary"))
        .table(errors)
        .data(errors);
  }

  /** The key of a physical axis has its unit after it, as in "physical.diameter (mm)". */
  static Phrase symbol(ValidityMap.Axis axis) {
    String[] keyAndUnit = axis.key().split(" ", 2);
    return Notation.of(keyAndUnit[0])
        .then(Phrase.text(keyAndUnit.length > 1 ? " " + keyAndUnit[1] : ""));
  }

  private static Table.Cell gridValue(double value) {
    return Table.plain(value).shownAs(Phrase.math(Numbers.rounded(value, 6)));
  }
}
