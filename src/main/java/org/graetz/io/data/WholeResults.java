package org.graetz.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.NumberText;
import org.graetz.io.layout.Provenance;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.QuantityNames;
import org.graetz.io.table.ValueColumn;
import org.graetz.io.units.LengthFlag;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;

/**
 * Results that have no position of their own, such as the mean wall temperature or the outlet's
 * bulk.
 */
final class WholeResults {
  private static final Pattern OPERATION = Pattern.compile("(\\w+)\\((\\w+)\\)");
  private static final String MEAN_WALL =
      "(?:mean|average|avg)_(?:wall(?:_kelvin|_temperature)?|t_?w(?:all)?)|t_?w(?:all)?_(?:mean|average|avg)";
  private static final String MEAN_FLUX = "(?:mean|average|avg)_(?:wall_)?(?:heat_)?flux";
  private static final String OUTLET =
      "(?:outlet|exit)_(?:bulk(?:_kelvin|_temperature)?|temperature|t)|(?:t|bulk)_?(?:outlet|exit)";

  /** A quantity at its place, and both in words. */
  record Meaning(Observed quantity, Place place, String words) {}

  private WholeResults() {}

  static String plain(String key) {
    return key.replaceAll("[-\\s.:]+", "_");
  }

  private static Optional<Measure> ofChannel(String key) {
    return Measure.named(plain(key)).filter(measure -> measure.scope() == Measure.Scope.CHANNEL);
  }

  /** Whether each of these keys names such a result. */
  static boolean namesAll(List<String> keys) {
    return !keys.isEmpty()
        && keys.stream()
            .allMatch(
                key ->
                    ofChannel(key).isPresent()
                        || plain(key).matches(String.join("|", MEAN_WALL, MEAN_FLUX, OUTLET)));
  }

  /** Of a table that has only such columns; empty for any other. */
  static Optional<ComparisonTable> ofRow(
      DataTable table, Case problem, ComparisonTable.Picks picks) {
    if (!namesAll(table.names().stream().map(DataTable::key).toList())) {
      return Optional.empty();
    }
    if (table.rows().size() > 1) {
      throw table.refusal(
          "has %s rows of results of the whole channel, and no case key to tell them apart. Add columns of the keys that differ. For repeated readings add --uncertainty, and for a row for each mesh use gci."
              .formatted(table.rows().size()));
    }
    Map<Integer, Meaning> meanings = new TreeMap<>();
    for (int column : pickedOrAll(table, picks.what())) {
      meanings.put(column, meaningOf(plain(table.keyOf(column)), table.source(), problem));
    }
    return Optional.of(
        observed(table, problem, meanings, picks.what(), table.omissions(), Optional.empty()));
  }

  /** Of a key that names such a result, in the file {@code source}. */
  static Meaning meaningOf(String key, String source, Case problem) {
    if (ofChannel(key).isPresent()) {
      return new Meaning(
          new Observed.Result(ofChannel(key).get()), new Place.Channel(), "of the whole channel");
    }
    Measure ofStation =
        key.matches(OUTLET) ? Measure.BULK : key.matches(MEAN_FLUX) ? Measure.FLUX : Measure.WALL;
    Observed own =
        new Observed.Result(
            problem.output().scales().isPresent() ? ofStation.inSi().orElseThrow() : ofStation);
    return key.matches(OUTLET)
        ? new Meaning(own, outlet(source, problem), "at the outlet")
        : new Meaning(own, heated(source, problem), "in the mean over the heated zone");
  }

  private static List<Integer> pickedOrAll(DataTable table, ComparisonTable.What what) {
    return what.columns().isEmpty()
        ? table.columns(column -> true)
        : what.columns().stream().map(name -> table.picked("--column", name)).toList();
  }

  private static Place outlet(String source, Case problem) {
    double x = problem.channel().span().to();
    if (Double.isInfinite(x)) {
      throw new BadInputException(
          source + " is of the outlet, and the case's channel has no end. Give it its length.");
    }
    return new Place.Station(x);
  }

  private static Place heated(String source, Case problem) {
    if (problem.channel().endlessHeating()) {
      throw new BadInputException(
          source + " is of the heated zone, and the case's has no end. Give it its length.");
    }
    return new Place.Stretch(new Span(0, problem.channel().heated()));
  }

  /** Where a patch lies: by the flags, or else by its name. */
  private static Place placeOf(
      FoamHistory history, Case problem, ComparisonTable.Where where, Span window) {
    Channel channel = problem.channel();
    String name = history.patch().toLowerCase(Locale.ROOT);
    if (where.at().isPresent()) {
      double x = LengthFlag.halfWidths("--at", where.at().get(), problem);
      problem.requireInside("--at", x);
      return new Place.Station(x);
    }
    if (name.matches(".*(?:outlet|outflow|exit).*") && !name.contains("wall")) {
      return outlet(history.source(), problem);
    }
    if (name.matches(".*(?:inlet|inflow).*")
        && !name.contains("wall")
        && Double.isFinite(channel.upstream())) {
      return new Place.Station(channel.span().from());
    }
    if (Double.isFinite(window.length()) && window.length() > 0) {
      problem.requireInside("--from", window.from());
      problem.requireInside("--to", window.to());
      return new Place.Stretch(window);
    }
    if (name.matches("(?!.*un_?heat).*(?:heat|hot).*")
        || (name.contains("wall") && !channel.hasOuterZone())) {
      return heated(history.source(), problem);
    }
    throw new BadInputException(
        "%s is of the patch %s, whose name does not say where it lies. For a stretch of the wall give its ends, with --from and --to; for a cross-section give --at."
            .formatted(history.source(), NumberText.quoted(history.patch())));
  }

  /** Of OpenFOAM's surfaceFieldValue. */
  static ComparisonTable ofPatch(
      FoamHistory history, Case problem, ComparisonTable.Picks picks, Span window) {
    List<String> headings = history.headings();
    List<String> values = history.values(headings.size());
    // A name in round brackets would be read as a unit.
    DataTable table =
        DataTable.of(
            history.source(),
            headings.stream()
                .map(heading -> OPERATION.matcher(heading).replaceFirst("$1 of $2"))
                .toList(),
            List.of(values),
            Provenance.Writer.OPEN_FOAM,
            List.of(history.note()));
    Place place = placeOf(history, problem, picks.where(), window);
    Map<Integer, Meaning> meanings = new TreeMap<>();
    for (int column : pickedOrAll(table, picks.what())) {
      Matcher heading = OPERATION.matcher(headings.get(column));
      if (heading.matches()) {
        quantityOf(heading.group(1), heading.group(2), history, place, problem)
            .ifPresent(
                quantity ->
                    meanings.put(
                        column, new Meaning(quantity, place, words(quantity, place, problem))));
      }
    }
    if (meanings.isEmpty()) {
      throw table.refusal(
          "has %s, and none to compare. On a wall Graetz knows the areaAverage of T and of wallHeatFlux. On a cross-section it knows the areaAverage of T and p, and the weightedAverage of T with the weight phi."
              .formatted(table.listing()));
    }
    Optional<CellCount> size =
        history
            .entry("Faces")
            .filter(text -> text.matches("[1-9]\\d{0,8}"))
            .map(text -> new CellCount(Integer.parseInt(text), OptionalInt.empty(), true));
    return observed(table, problem, meanings, picks.what(), history.warnings(), size);
  }

  private static Optional<Observed> quantityOf(
      String operation, String field, FoamHistory history, Place place, Case problem) {
    boolean physical = problem.output().scales().isPresent();
    boolean onWall = place instanceof Place.Stretch;
    boolean temperature = QuantityNames.isTemperature(field);
    String weight = history.entry("Weight field").orElse("").replaceAll("^\\d*\\(|\\)$", "");
    boolean byFlow =
        (operation.equals("weightedAverage") && weight.equals("phi"))
            || (operation.equals("weightedAreaAverage") && weight.equals("U"));
    Function<Measure, Optional<Observed>> result =
        measure ->
            Optional.of(new Observed.Result(physical ? measure.inSi().orElseThrow() : measure));
    if (byFlow && temperature && !onWall) {
      return result.apply(Measure.BULK);
    }
    if (!operation.equals("areaAverage")) {
      return Optional.empty();
    }
    if (QuantityNames.isPressure(field) && !onWall) {
      return Optional.of(new Observed.Pressure(physical));
    }
    if (onWall
        && problem.has(Feature.SUBSTRATE)
        && history.patch().matches("(?i)(?!.*fluid).*(?:heat|hot|base|bottom|under).*")) {
      // Such a patch of a heat sink is its underside, whose flux is not that of the wetted wall.
      return result.apply(Measure.OUTSIDE).filter(any -> temperature);
    }
    if (temperature) {
      return onWall ? result.apply(Measure.WALL) : Optional.of(new Observed.Temperature(physical));
    }
    return onWall && field.equals("wallHeatFlux") ? result.apply(Measure.FLUX) : Optional.empty();
  }

  private static String words(Observed quantity, Place place, Case problem) {
    LengthUnit unit = LengthUnit.along(problem);
    return place instanceof Place.Stretch stretch
        ? "in the mean from x = %s to %s"
            .formatted(unit.text(stretch.span().from()), unit.text(stretch.span().to()))
        : (quantity.isField() ? "in the mean over the section " : "")
            + "at x = "
            + unit.text(place.x());
  }

  private static ComparisonTable observed(
      DataTable table,
      Case problem,
      Map<Integer, Meaning> meanings,
      ComparisonTable.What what,
      List<String> earlier,
      Optional<CellCount> size) {
    List<String> warnings = new ArrayList<>(earlier);
    Map<Integer, Observed> quantities = new TreeMap<>();
    meanings.forEach((column, meaning) -> quantities.put(column, meaning.quantity()));
    DataTable.Row row = table.rows().get(0);
    List<Observation> observations = new ArrayList<>();
    List<String> readings = new ArrayList<>();
    for (ValueColumn column : ComparedColumns.inUnits(table, problem, quantities, what, warnings)) {
      Meaning meaning = Objects.requireNonNull(meanings.get(column.index()));
      observations.add(
          new Observation(
              column.quantity(),
              meaning.place(),
              Quantity.of(column.value(table, row)),
              table.roundings(column.index()).apply(row).times(column.factor()),
              0));
      readings.add(column.reading() + ", " + meaning.words());
    }
    List<String> notes = new ArrayList<>(table.readings());
    notes.add(
        "In the table, "
            + String.join("; ", readings)
            + "."
            + table.notUsed(table.columns(column -> !meanings.containsKey(column))));
    return new ComparisonTable(observations, "table", notes, warnings, size);
  }
}
