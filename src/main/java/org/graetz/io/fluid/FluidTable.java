package org.graetz.io.fluid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.NumberText;
import org.graetz.io.table.ColumnName;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.TableReader;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.property.Property;
import org.graetz.model.property.TableLaw;

/** The user's table of a fluid's properties against its temperature. */
public final class FluidTable {
  private static final String KEY = "fluid.table";
  private static final Pattern TEMPERATURE = Pattern.compile("t|temp(?:erature)?|kelvin");

  private static final Pattern BEFORE_UNIT = Pattern.compile("[,/_] ?| in ");

  /** A bare column of temperatures that starts below this may be in °C as well as in K. */
  private static final double SURELY_KELVIN = 200;

  private final DataTable table;
  private final List<Integer> used = new ArrayList<>();
  private final List<String> readings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<Property, TableLaw> laws = new EnumMap<>(Property.class);

  public FluidTable(Path file) {
    table =
        TableReader.readAny(
            file,
            KEY,
            Optional.empty(),
            keys ->
                keys.size() > 1
                    && keys.stream().anyMatch(key -> TEMPERATURE.matcher(words(key)).matches()),
            TableLaw.MOST_POINTS);
    warnings.addAll(table.notes());
    int temperature =
        column(TEMPERATURE, "temperature", Dimension.TEMPERATURE)
            .orElseThrow(() -> lacks("temperature"));
    if (nameOf(temperature, Dimension.TEMPERATURE).unit().isEmpty()
        && table.numbersIfAny(temperature).anyMatch(value -> value < SURELY_KELVIN)) {
      throw table.refusal(
          "has temperatures without a unit under %s. Put it behind the name, as in T (degC) or T (K)."
              .formatted(table.quoted(temperature)));
    }
    ToDoubleFunction<DataTable.Row> kelvin =
        inSi(temperature, "temperature", Dimension.TEMPERATURE);
    for (Property property : Property.values()) {
      column(namesOf(property), property.noun(), FluidFormula.dimensionOf(property))
          .ifPresent(
              column -> {
                ToDoubleFunction<DataTable.Row> value =
                    inSi(column, property.noun(), FluidFormula.dimensionOf(property));
                laws.put(
                    property,
                    new TableLaw(
                        table.source(),
                        property,
                        table
                            .filled(column)
                            .map(
                                row ->
                                    new TableLaw.Point(
                                        kelvin.applyAsDouble(row), value.applyAsDouble(row)))
                            .toList()));
              });
    }
    if (laws.isEmpty()) {
      throw lacks("density, viscosity, conductivity or specific heat");
    }
  }

  private static Pattern namesOf(Property property) {
    return Pattern.compile(
        switch (property) {
          case DENSITY -> "(?:mass )?density|dmass|rho|ρ";
          case VISCOSITY -> "(?:dyn(?:amic)? |absolute )?visc(?:osity)?|mu|μ|µ|eta|η";
          case CONDUCTIVITY -> "(?:therm(?:al)? )?cond(?:uctivity)?|k|lambda|λ|kappa";
          case SPECIFIC_HEAT ->
              "(?:isobaric )?(?:specific heat(?: capacity)?|heat capacity)|c ?p(?:mass)?";
        });
  }

  private static String words(String key) {
    return key.replaceAll("[\\s_.,/-]+", " ").strip();
  }

  /**
   * The unit in brackets, or else one of this dimension behind a comma, a slash or an underscore,
   * as in mu_cP.
   */
  private ColumnName nameOf(int column, Dimension dimension) {
    String name = table.names().get(column);
    for (Matcher mark = BEFORE_UNIT.matcher(name); mark.find(); ) {
      if (dimension.has(name.substring(mark.end()))) {
        return new ColumnName(
            name.substring(0, mark.start()).toLowerCase(Locale.ROOT),
            Optional.of(name.substring(mark.end())));
      }
    }
    return new ColumnName(table.keyOf(column), table.unit(column));
  }

  /** It may have two of its names, as a word and its symbol. */
  private OptionalInt column(Pattern names, String noun, Dimension dimension) {
    String once = "(?:" + names.pattern() + ")";
    List<Integer> found =
        table.columns(
            column ->
                table.filled(column).findAny().isPresent()
                    && words(nameOf(column, dimension).key()).matches(once + "(?: " + once + ")?"));
    if (found.size() > 1) {
      throw table.refusal(
          "has the %s in more than one column: %s. Keep one of them."
              .formatted(noun, table.quoted(found)));
    }
    used.addAll(found);
    return found.stream().mapToInt(column -> column).findFirst();
  }

  /** The refusal of a table that has no column for this. */
  public BadInputException lacks(String noun) {
    return table.refusal(
        "has no %s among its columns %s. Name them as in: T (K), density (kg/m3), viscosity (Pa*s), conductivity (W/(m*K)), specific heat (J/(kg*K))."
            .formatted(noun, table.listing()));
  }

  private ToDoubleFunction<DataTable.Row> inSi(int column, String noun, Dimension dimension) {
    Optional<String> given = nameOf(column, dimension).unit();
    if (given.isEmpty()) {
      warnings.add(
          "The column %s of %s has no unit, and is read in %s."
              .formatted(table.quoted(column), KEY, dimension.si()));
    }
    String unit = given.orElse(dimension.si());
    double size =
        dimension
            .sizeOf(unit)
            .orElseThrow(
                () ->
                    table.refusal(
                        "has the %s in %s. The units are %s."
                            .formatted(noun, NumberText.quoted(unit), dimension.listing())));
    double zero = dimension == Dimension.TEMPERATURE ? Dimension.zeroOf(unit) : 0;
    readings.add("%s is the %s in %s".formatted(table.quoted(column), noun, unit));
    return row -> {
      double value = (table.number(row, column) + zero) * size;
      if (!(value > 0)) {
        throw table.refusal(
            row,
            column,
            "The %s must be above %s.".formatted(noun, zero == 0 ? "zero" : "absolute zero"));
      }
      return value;
    };
  }

  /** In SI. */
  public Map<Property, TableLaw> laws() {
    return Collections.unmodifiableMap(laws);
  }

  public String note() {
    return "In %s, %s. Between its rows each property is a monotonic cubic, the viscosity in its logarithm.%s"
        .formatted(
            KEY,
            String.join("; ", readings),
            table.notUsed(table.columns(column -> !used.contains(column))));
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
