package org.graetz.io.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graetz.io.NumberText;
import org.graetz.io.layout.Provenance;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.table.ColumnName;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.QuantityNames;
import org.graetz.io.table.UncertaintyColumn;
import org.graetz.io.table.ValueColumn;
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
    Placing places,
    ComparisonTable.What what,
    List<String> warnings) {
  private static final String AXIS = "(?i).*(?:cent(?:re|er)|axis).*";
  private static final String WALL = "(?i).*wall.*";

  private Optional<Measure> asked() {
    return what.quantity().filter(any -> what.field().isEmpty());
  }

  /** By column. They are those that are picked, or else those that are named as results. */
  Map<Integer, Observed> find() {
    List<Integer> picked = what.columns().stream().map(this::picked).distinct().toList();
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

  /** The name of a vector picks its component along the channel. */
  private int picked(String name) {
    OptionalInt axial = QuantityNames.axialVelocity(table, places.axis());
    return axial.isPresent()
            && table.names().stream().noneMatch(name::equalsIgnoreCase)
            && table
                .names()
                .get(axial.getAsInt())
                .matches("(?i)" + Pattern.quote(name) + "[_:]?[0-2xyz]")
        ? axial.getAsInt()
        : table.picked("--column", name);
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
    if (found.isEmpty() || what.field().isPresent() || (places.isField() && asked().isEmpty())) {
      Map<Integer, Observed> fields = fieldValues(others);
      found = fields.isEmpty() && what.field().isEmpty() ? found : fields;
    } else if (asked().isEmpty()) {
      addTemperatures(others, found);
    }
    List<Integer> numeric =
        others.stream()
            .filter(table::hasNumbers)
            .filter(column -> !UncertaintyColumn.isNamedSo(table.keyOf(column)))
            .filter(column -> !table.keyOf(column).equals(ColumnMap.UNUSED))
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

  /**
   * Near a wall the flow is little more than its boundary condition, so a temperature comes alone.
   */
  private Map<Integer, Observed> fieldValues(List<Integer> columns) {
    Map<Integer, Observed> found = each(columns, this::fieldValue);
    // A run of the flow alone may carry a temperature that it never solved for.
    Predicate<Integer> isHeat = column -> QuantityNames.isTemperature(table.quantityOf(column));
    if (problem.isUnheated() && !found.keySet().stream().allMatch(isHeat)) {
      found.keySet().removeIf(isHeat);
    }
    if (found.keySet().stream().anyMatch(isHeat) && !places.isField()) {
      found
          .entrySet()
          .removeIf(
              each ->
                  isFlow(each.getValue())
                      && !radius(each.getKey())
                          .equals(OptionalDouble.of(problem.crossSection().centre())));
    }
    return found;
  }

  private static boolean isFlow(Observed quantity) {
    return quantity instanceof Observed.Velocity || quantity instanceof Observed.Pressure;
  }

  /** A station's own pressure is dimensionless, and only a person gives that. */
  private boolean isLocalPressure(int column) {
    String name = table.quantityOf(column);
    return QuantityNames.isPressure(name)
        && (QuantityNames.measureOf(name).isEmpty()
            || ColumnName.of(name).unit().isPresent()
            || table.provenance().isExport()
            || places.isField());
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
                asked()
                    .filter(
                        wanted ->
                            wanted.column().endsWith("_nu") && QuantityNames.isSomeMeanNu(name)))
        .filter(own -> !isLocalPressure(column))
        .filter(own -> asked().map(wanted -> isTwin(wanted, own)).orElse(isComparable(own)));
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

  /** Which field a column holds by its name. The curves of a plot all share one. */
  private Optional<FieldKind> kindOf(int column) {
    String name = table.quantityOf(column);
    OptionalInt axial = QuantityNames.axialVelocity(table, places.axis());
    if (axial.isPresent() && name.equals(table.quantityOf(axial.getAsInt()))) {
      return Optional.of(FieldKind.VELOCITY);
    }
    return QuantityNames.isTemperature(name)
        ? Optional.of(FieldKind.TEMPERATURE)
        : Optional.of(FieldKind.PRESSURE).filter(any -> isLocalPressure(column));
  }

  private Optional<Observed> fieldValue(int column) {
    return kindOf(column)
        .filter(kind -> kind == what.field().orElse(kind))
        .flatMap(kind -> fieldValue(column, kind));
  }

  /** Its meaning comes from --quantity or from where it is taken. */
  private Optional<Observed> fieldValue(int column, FieldKind kind) {
    String name = table.quantityOf(column);
    boolean physical = problem.output().scales().isPresent();
    if (kind == FieldKind.PRESSURE) {
      return Optional.<Observed>of(new Observed.Pressure(physical))
          .filter(any -> asked().map(wanted -> wanted == Measure.PRESSURE).orElse(true))
          .or(
              () ->
                  asked()
                      .filter(wanted -> inSi(wanted).unit().equals("Pa"))
                      .map(Observed.Result::new));
    }
    if (asked().isPresent()) {
      return asked()
          .filter(wanted -> inSi(wanted).unit().equals(kind == FieldKind.TEMPERATURE ? "K" : "m/s"))
          .map(Observed.Result::new);
    }
    OptionalDouble r = radius(column);
    if (kind == FieldKind.VELOCITY && problem.duct().isPresent()) {
      return Optional.<Observed>of(new Observed.Velocity(false)).filter(any -> places.isField());
    }
    if (kind == FieldKind.VELOCITY) {
      return r.equals(OptionalDouble.of(problem.crossSection().centre()))
          ? Optional.of(new Observed.Result(Measure.CENTRE_VELOCITY))
          : Optional.<Observed>of(new Observed.Velocity(false))
              .filter(
                  any ->
                      places.isField() || r.stream().anyMatch(problem.radial().width()::contains));
    }
    boolean inKelvin = physical && !QuantityNames.isTheta(name);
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
    if (places.isField() || places.lineRadius().isPresent() || problem.duct().isPresent()) {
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
    if (own.isEmpty() || isLocalPressure(column)) {
      return fieldValue(column)
          .or(() -> ofUnknown(column, true))
          .orElseThrow(() -> whereIsIt(column));
    }
    if (asked().isEmpty() || picked.size() > 1) {
      return new Observed.Result(own.get());
    }
    if (!isTwin(asked().get(), own.get())) {
      warnings.add(
          "The column %s is named as %s, and is taken for %s, as --quantity says."
              .formatted(table.quoted(column), own.get().column(), asked().get().column()));
    }
    return new Observed.Result(asked().get());
  }

  /** It is what --quantity says, or else the local Nu, unless its name or its size denies that. */
  private Optional<Observed> ofUnknown(int column, boolean picked) {
    String name = table.quantityOf(column);
    String quoted = table.quoted(column);
    if (what.field().isPresent()) {
      return fieldValue(column, what.field().get());
    }
    if (places.isField() && asked().equals(Optional.of(Measure.PRESSURE))) {
      return fieldValue(column, FieldKind.PRESSURE);
    }
    if (asked().isEmpty() && QuantityNames.isVelocity(name)) {
      throw table.refusal(
          kindOf(column).isPresent()
              ? "does not say where the velocity %s is taken. Give %s."
                  .formatted(
                      quoted,
                      problem.duct().isPresent()
                          ? "it the columns y and z"
                          : "its distance from the axis, as in --radius 0")
              : "has the velocity %s, and Graetz compares the one along the channel, which runs along %s."
                  .formatted(quoted, places.axis()));
    }
    if (asked().isEmpty() && places.isField() && QuantityNames.measureOf(name).isEmpty()) {
      warnings.add(
          "The column %s is taken for the temperature. If it is not, add --quantity velocity or --quantity pressure."
              .formatted(quoted));
      return fieldValue(column, FieldKind.TEMPERATURE);
    }
    if (asked().isEmpty()
        && QuantityNames.measureOf(name).isEmpty()
        && ColumnUnits.looksLikeKelvin(table, column, problem)) {
      throw whereIsIt(column);
    }
    if (asked().isEmpty() && !QuantityNames.mayBeNu(name)) {
      if (picked && !QuantityNames.isTemperature(name)) {
        throw table.refusal(
            "does not say what %s holds. Add --quantity with a field of the stations, such as log_mean_nu or wall_kelvin."
                .formatted(quoted));
      }
      return Optional.empty();
    }
    warnings.add(
        "The column %s is taken for %s."
            .formatted(quoted, asked().map(Measure::column).orElse("the local Nu")));
    return Optional.of(new Observed.Result(asked().orElse(Measure.NU)));
  }

  private BadInputException whereIsIt(int column) {
    boolean physical = problem.output().scales().isPresent();
    boolean named = QuantityNames.isTemperature(table.quantityOf(column));
    return table.refusal(
        "does not say where the temperature in %s is taken. If it is on the wall, add --quantity %s; if it is the bulk's, --quantity %s. %s"
            .formatted(
                table.quoted(column),
                physical ? "wall_kelvin" : "wall",
                physical ? "bulk_kelvin" : "bulk",
                problem.duct().isPresent()
                    ? "Those are means round the section, as outside is of the underside. For a point, name the column T, and add the columns y and z."
                    : "For the axis or another line in the fluid, %sgive the distance from the axis, as in --radius 0."
                        .formatted(named ? "" : "name the column T, and ")));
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
    if (places.isField() && !quantity.isField()) {
      throw table.refusal(
          (problem.duct().isPresent()
                  ? "has points across the duct, and %s has one value in each cross-section. Give it with x alone"
                      .formatted(name)
                  : "varies in both directions, along the channel and across it, and %s has one value in each cross-section. Export one wall or one line for it"
                      .formatted(name))
              + "; or judge the field, with --quantity temperature, velocity or pressure.");
    }
    OptionalDouble r = radius(column);
    boolean byLabel = r.isPresent() && places.lineRadius().isEmpty();
    if (byLabel
        && asked().isEmpty()
        && QuantityNames.measureOf(table.quantityOf(column)).isEmpty()) {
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
          "The file's line lies at r = %s, which is %s, and its values are compared with %s all the same. The wall is at r = %s."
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
