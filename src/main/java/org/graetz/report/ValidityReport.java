package org.graetz.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graetz.io.Json;
import org.graetz.io.Spelling;
import org.graetz.model.Numbers;
import org.graetz.study.ValidityMap;

/** The result of validity. */
public record ValidityReport(ValidityMap map, String against, ValidityMap.Target target)
    implements Report {
  /** Below this the map would show the finite elements' own error. */
  private static final double LEAST_SHOWN = 1e-5;

  @Override
  public List<String> warnings() {
    return map.warnings();
  }

  @Override
  public void addTo(Json json) {
    json.put("against", against)
        .put("quantity", Spelling.word(target).replace('-', '_'))
        .put("limit", map.limit())
        .put("x", map.x().key())
        .put("y", map.y().key())
        .putNumbers("x_values", map.x().values())
        .putNumbers("y_values", map.y().values())
        .putNumbers("errors", map.errors().stream().flatMap(List::stream).toList())
        .putObjects(
            "boundary",
            map.boundary().stream()
                .map(
                    crossing ->
                        new Json()
                            .put("y", crossing.y())
                            .put("x", crossing.x())
                            .put("valid", crossing.validBelow() ? "below" : "above"))
                .toList());
  }

  private String subject() {
    return "Error of "
        + against
        + " in "
        + (target == ValidityMap.Target.NU ? "local Nu" : "mean Nu");
  }

  public Table boundary(String name) {
    return Table.of(
        name,
        subject() + ": where it reaches " + Numbers.rounded(100 * map.limit(), 4) + " %",
        map.boundary(),
        List.of(
            new Table.Column<>(map.y().key(), crossing -> Table.number(crossing.y(), 4)),
            new Table.Column<>(map.x().key(), crossing -> Table.number(crossing.x(), 3)),
            new Table.Column<>(
                "valid", crossing -> Table.text(crossing.validBelow() ? "below" : "above"))));
  }

  @Override
  public String text() {
    return boundary("").caption() + "\n\n" + TableFormats.text(boundary(""));
  }

  public Figure figure(String name) {
    Function<ValidityMap.Axis, Figure.Axis> axis =
        given -> new Figure.Axis(given.key(), given.logarithmic(), Optional.empty());
    double top =
        map.errors().stream()
            .flatMap(List::stream)
            .filter(Double::isFinite)
            .max(Double::compare)
            .orElse(1.0);
    return new Figure.Contours(
        name,
        subject() + ", against finite elements",
        axis.apply(map.x()),
        axis.apply(map.y()),
        Figure.Axis.log("relative error")
            .over(Math.min(LEAST_SHOWN, map.limit() / 10), Math.max(top, map.limit())),
        new Figure.Grid(map.x().values(), map.y().values(), map.errors()),
        List.of(
            Figure.Curve.of(
                "error of " + Numbers.rounded(100 * map.limit(), 4) + " %, by root finding",
                map.boundary(),
                ValidityMap.Crossing::x,
                ValidityMap.Crossing::y,
                map.boundary().stream().map(ValidityMap.Crossing::y).distinct().count()
                        == map.boundary().size()
                    ? Figure.Stroke.LINE_AND_MARKERS
                    : Figure.Stroke.MARKERS,
                -1)));
  }

  @Override
  public void publish(Publisher publisher) {
    publisher.csv(boundary("boundary"));
    int columns = map.x().values().size();
    publisher.csv(
        new Table(
            "errors",
            "",
            List.of(map.x().key(), map.y().key(), "error"),
            IntStream.range(0, columns * map.y().values().size())
                .mapToObj(
                    k ->
                        List.of(
                            Table.plain(map.x().values().get(k % columns)),
                            Table.plain(map.y().values().get(k / columns)),
                            Table.plain(map.errors().get(k / columns).get(k % columns))))
                .toList()));
    publisher.figure(figure("validity"));
  }
}
