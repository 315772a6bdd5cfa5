package org.graetz.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.graetz.io.NumberText;
import org.graetz.io.layout.Provenance;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observed;

/** Finds which columns of a table are compared, and which quantity each holds. */
record ColumnMeanings(
    DataTable table,
    Case problem,
    RowPlaces places,
    Optional<Measure> asked,
    List<String> warnings) {
  private static final String AXIS = "(?i).*(?:cent(?:re|er)|axis).*";
  private static final String WALL = "(?i).*wall.*";

  /** By column. They are those that are picked, or else those that are named as results. */
  Map<Integer, Observed> find(List<String> picks) {
    List<Integer> picked =
        picks.stream().map(name -> table.picked("--column", name)).distinct().toList();
    Map<Integer, Observed> found =
        picked.isEmpty()
            ? unpicked()
            : each(picked, column -> Optional.of(ofPicked(column, picked)));
    if (picked.isEmpty()
        && table.curvesOf().isEmpty()
        && found.values().stream().distinct().count() < found.size()) {
      throw table.refusal(
          "has several columns of the same quantity, which may belong to different cases. Pick one with --column and its number: "
              + table.listing()
              + ".");
    }
    found.forEach(this::check);
    return found;
  }

  private static Map<Integer, Observed> each(
      List<Integer> columns, IntFunction<Optional<Observed>> meaning) {
    Map<Integer, Observed> found = new TreeMap<>();
    columns.forEach(column -> meaning.apply(column).ifPresent(what -> found.put(column, what)));
    return found;
  }

  private Map<Integer, Observed> unpicked() {
    List<Integer> others = table.columns(column -> !places.columns().contains(column));
    Map<Integer, Observed> found =
        each(others, column -> namedResult(column).map(Observed.Result::new));
    if (found.isEmpty()) {
      found = each(others, this::fieldValue);
    } else if (asked.isEmpty()) {
      addTemperatures(others, found);
    }
    List<Integer> numeric =
        others.stream()
            .filter(table::hasNumbers)
            .filter(column -> !UncertaintyColumn.isNamedSo(table.keyOf(column)))
            .toList();
    if (found.isEmpty() && (numeric.size() == 1 || table.curvesOf().isPresent())) {
      found = each(numeric, column -> ofUnknown(column, false));
    }
    if (found.isEmpty()) {
      throw others.stream()
          .filter(column -> QuantityNames.isTemperature(table.quantityOf(column)))
          .findFirst()
          .map(this::whereIsIt)
          .orElseGet(this::nothingToCompare);
    }
    return found;
  }

  /** Beside a flux that the case prescribes, the temperature is all that can be wrong. */
  private void addTemperatures(List<Integer> columns, Map<Integer, Observed> found) {
    boolean physical = problem.output().scales().isPresent();
    for (int column : columns) {
      String name = table.quantityOf(column);
      if (!QuantityNames.isTemperature(name)) {
        continue;
      }
      boolean inKelvin =
          ColumnName.of(name).unit().isPresent()
              || ColumnUnits.looksLikeKelvin(table, column, problem);
      fieldValue(column)
          .filter(
              any ->
                  QuantityNames.isTheta(name)
                      || physical == inKelvin
                      || (physical && table.provenance().isExport()))
          .filter(quantity -> !found.containsValue(quantity))
          .ifPresentOrElse(
              quantity -> found.put(column, quantity),
              () ->
                  warnings.add(
                      "The temperature in %s is not compared, so the verdict does not cover it. Pick it with --column."
                          .formatted(table.quoted(column))));
    }
  }

  private Optional<Measure> namedResult(int column) {
    String name = table.quantityOf(column);
    return QuantityNames.measureOf(name)
        .or(
            () ->
                asked.filter(
                    wanted -> wanted.column().endsWith("_nu") && QuantityNames.isSomeMeanNu(name)))
        .filter(own -> asked.map(wanted -> isTwin(wanted, own)).orElse(isComparable(own)));
  }

  private static boolean isTwin(Measure one, Measure other) {
    return one.inSi().orElse(one) == other.inSi().orElse(other);
  }

  private boolean isComparable(Measure measure) {
    return measure == Measure.PO
        || measure == Measure.CENTRE_VELOCITY
        || Measure.reportedFor(problem, Measure.Scope.STATION).contains(measure);
  }

  private static Observed inSi(Measure measure) {
    return ValueColumn.inSi(new Observed.Result(measure));
  }

  /** A temperature or a velocity, whose meaning comes from --quantity or from where it is taken. */
  private Optional<Observed> fieldValue(int column) {
    String name = table.quantityOf(column);
    boolean temperature = QuantityNames.isTemperature(name);
    if (!temperature && !QuantityNames.isVelocity(name)) {
      return Optional.empty();
    }
    if (asked.isPresent()) {
      return asked
          .filter(wanted -> inSi(wanted).unit().equals(temperature ? "K" : "m/s"))
          .map(Observed.Result::new);
    }
    OptionalDouble r = radius(column);
    if (!temperature) {
      return r.equals(OptionalDouble.of(problem.crossSection().centre()))
          ? Optional.of(new Observed.Result(Measure.CENTRE_VELOCITY))
          : Optional.empty();
    }
    boolean inKelvin = problem.output().scales().isPresent() && !QuantityNames.isTheta(name);
    if (r.isEmpty()) {
      return places.isField() ? Optional.of(new Observed.Temperature(inKelvin)) : Optional.empty();
    }
    return Optional.of(
        ofFace(r.getAsDouble())
            .filter(face -> inKelvin || !problem.radial().width().contains(r.getAsDouble()))
            .map(face -> inKelvin ? inSi(face) : new Observed.Result(face))
            .orElse(new Observed.Temperature(inKelvin)));
  }

  /** A line outside the channel is taken for the wall of a channel of another size. */
  private Optional<Measure> ofFace(double r) {
    List<ChannelWall> walls = problem.walls();
    for (int index = 0; index < walls.size(); index++) {
      if (r == walls.get(index).face().r()) {
        return Optional.of(index == 0 ? Measure.WALL : Measure.OPPOSITE_WALL);
      }
      if (r == walls.get(index).outside()) {
        return Optional.of(index == 0 ? Measure.OUTSIDE : Measure.OPPOSITE_OUTSIDE);
      }
    }
    return Optional.of(Measure.WALL).filter(wall -> !problem.radial().width().contains(r));
  }

  /** Of the line that a column lies on: by the coordinates, or by what the file calls it. */
  OptionalDouble radius(int column) {
    if (places.isField() || places.lineRadius().isPresent()) {
      return places.lineRadius();
    }
    String label = table.labelOf(column);
    if (label.matches(AXIS) == label.matches(WALL)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        label.matches(AXIS) ? problem.crossSection().centre() : problem.mainWall().face().r());
  }

  /** Among several picked columns, --quantity is for those whose names do not tell. */
  private Observed ofPicked(int column, List<Integer> picked) {
    Optional<Measure> own = QuantityNames.measureOf(table.quantityOf(column));
    if (own.isEmpty()) {
      return fieldValue(column)
          .or(() -> ofUnknown(column, true))
          .orElseThrow(() -> whereIsIt(column));
    }
    if (asked.isEmpty() || picked.size() > 1) {
      return new Observed.Result(own.get());
    }
    if (!isTwin(asked.get(), own.get())) {
      warnings.add(
          "The column %s is named as %s, and is taken for %s, as --quantity says."
              .formatted(table.quoted(column), own.get().column(), asked.get().column()));
    }
    return new Observed.Result(asked.get());
  }

  /** It is what --quantity says, or else the local Nu, unless its name or its size denies that. */
  private Optional<Observed> ofUnknown(int column, boolean picked) {
    String name = table.quantityOf(column);
    String quoted = table.quoted(column);
    if (asked.isEmpty() && QuantityNames.isVelocity(name)) {
      throw table.refusal(
          "does not say where the velocity %s is taken, and Graetz compares the one on the axis alone. If it is that, add --radius 0."
              .formatted(quoted));
    }
    if (asked.isEmpty()
        && QuantityNames.measureOf(name).isEmpty()
        && ColumnUnits.looksLikeKelvin(table, column, problem)) {
      throw whereIsIt(column);
    }
    if (asked.isEmpty() && !QuantityNames.mayBeNu(name)) {
      if (picked && !QuantityNames.isTemperature(name)) {
        throw table.refusal(
            "does not say what %s holds. Add --quantity with a field of the stations, such as log_mean_nu or wall_kelvin."
                .formatted(quoted));
      }
      return Optional.empty();
    }
    warnings.add(
        "The column %s is taken for %s."
            .formatted(quoted, asked.map(Measure::column).orElse("the local Nu")));
    return Optional.of(new Observed.Result(asked.orElse(Measure.NU)));
  }

  private BadInputException whereIsIt(int column) {
    boolean physical = problem.output().scales().isPresent();
    boolean named = QuantityNames.isTemperature(table.quantityOf(column));
    return table.refusal(
        "does not say where the temperature in %s is taken. If it is on the wall, add --quantity %s; if it is the bulk's, --quantity %s. For the axis or another line in the fluid, %sgive the distance from the axis, as in --radius 0."
            .formatted(
                table.quoted(column),
                physical ? "wall_kelvin" : "wall",
                physical ? "bulk_kelvin" : "bulk",
                named ? "" : "name the column T, and "));
  }

  private BadInputException nothingToCompare() {
    return table.refusal(
        "has the columns %s, and none to compare. Pick one with --column, and say what it is with --quantity; or name it as a result of this case: %s."
            .formatted(
                table.listing(),
                Measure.in(Measure.Scope.STATION).stream()
                    .filter(measure -> isComparable(measure) && !measure.isPosition())
                    .map(Measure::column)
                    .collect(Collectors.joining(", "))));
  }

  /** Refuses or warns where the file itself speaks against the meaning. */
  private void check(int column, Observed quantity) {
    String quoted = table.quoted(column);
    String name = quantity.column();
    if (places.isField() && !(quantity instanceof Observed.Temperature)) {
      throw places.notALine();
    }
    OptionalDouble r = radius(column);
    boolean byLabel = r.isPresent() && places.lineRadius().isEmpty();
    if (byLabel && asked.isEmpty() && QuantityNames.measureOf(table.quantityOf(column)).isEmpty()) {
      warnings.add(
          "The column %s is taken to lie on the %s, as the file marks its line as %s. If it does not, give its distance from the axis with --radius."
              .formatted(
                  quoted,
                  table.labelOf(column).matches(AXIS) ? "axis" : "wall",
                  NumberText.quoted(table.labelOf(column))));
    }
    if (r.isPresent() && isElsewhere(name, r.getAsDouble())) {
      LengthUnit unit = LengthUnit.across(problem);
      warnings.add(
          "The table's line lies at r = %s, which is %s, and its values are compared with %s all the same. The wall is at r = %s."
              .formatted(
                  unit.text(r.getAsDouble(), 4),
                  name.startsWith("centre") ? "off the axis" : "on no wall",
                  name,
                  unit.text(problem.mainWall().face().r(), 4)));
    }
    if (name.matches("nu|h")
        && (table.provenance().writer() == Provenance.Writer.FLUENT
            || QuantityNames.isFluents(table.quantityOf(column)))) {
      warnings.add(
          "Fluent forms its Nu and h on a fixed reference temperature, and Nu on a reference length. Graetz forms them on the bulk temperature and the hydraulic diameter, so %s may be another quantity. Compare the wall's temperature or flux in its place."
              .formatted(quoted));
    }
  }

  private boolean isElsewhere(String quantity, double r) {
    boolean onAFace = problem.radial().width().contains(r) && ofFace(r).isPresent();
    return quantity.matches(".*(?:wall|outside).*")
        ? !onAFace
        : quantity.startsWith("centre") && r != problem.crossSection().centre();
  }
}
