package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.BuiltInLaw;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.formula.Parameters;
import org.graetz.model.property.FormulaLaw;
import org.graetz.model.property.Law;
import org.graetz.model.property.Property;
import org.graetz.model.property.PropertyLaws;
import org.graetz.model.property.RelativeLaw;
import org.graetz.model.property.TableLaw;

/** Reads the dimensionless laws of the fluid's properties, and writes them back. */
final class PropertyKeys {
  /**
   * As a physical case resolves to: the kelvin as a line in θ, and a formula in T or the name of a
   * built-in fluid.
   */
  private static final Pattern IN_KELVIN =
      Pattern.compile(
          "(?is)\\s*T\\s*=\\s*([\\d.]++(?:e-?\\d++)?)\\s*([+-])\\s*([\\d.]++(?:e-?\\d++)?)\\s*\\*\\s*theta\\s*;(.*)");

  private PropertyKeys() {}

  static CaseKey key(Property property) {
    return CaseKey.named(property.key());
  }

  /** A law without a temperature in it is none. */
  static PropertyLaws read(CaseInput input, Parameters parameters) {
    Map<Property, RelativeLaw> laws = new EnumMap<>(Property.class);
    for (Property property : Property.values()) {
      input
          .get(key(property))
          .flatMap(
              value ->
                  value instanceof Value.Items
                      ? Optional.of(ofPoints(input, property))
                      : ofText(input, property, parameters))
          .ifPresent(law -> laws.put(property, law));
    }
    return new PropertyLaws(laws);
  }

  private static RelativeLaw ofPoints(CaseInput input, Property property) {
    String fix =
        "give a formula in theta, or pairs [theta, value] that reach to θ = 0, such as [[0, 1], [1, 0.5]].";
    TableLaw table =
        new TableLaw(
            property.key(), property, input.pairs(key(property), fix, TableLaw.Point::new));
    if (!table.span().contains(0)) {
      throw input.refusal(key(property), fix);
    }
    return new RelativeLaw(table);
  }

  private static Optional<RelativeLaw> ofText(
      CaseInput input, Property property, Parameters parameters) {
    String text = input.text(key(property)).orElseThrow();
    Matcher parts = IN_KELVIN.matcher(text);
    if (!parts.matches()) {
      return Optional.of(new FormulaLaw(property.key(), text, "theta", parameters, 0))
          .filter(law -> law.formula().uses("theta"))
          .map(law -> new RelativeLaw(law, 0, 1, text));
    }
    String fix =
        "give the inlet's kelvin, at which the law must hold, and those of one θ, as in \"T = 293.15 + 50*theta; water\".";
    double origin = input.number(key(property), new Value.Text(parts.group(1)), fix);
    double scale =
        input.number(key(property), new Value.Text(parts.group(2) + parts.group(3)), fix);
    String formula = parts.group(4).strip();
    Law law =
        BuiltInLaw.of(formula, property)
            .<Law>map(BuiltInLaw::tabulated)
            .orElseGet(() -> new FormulaLaw(property.key(), formula, "T", parameters, origin));
    if (scale == 0 || !law.span().contains(origin)) {
      throw input.refusal(key(property), fix);
    }
    return Optional.of(new RelativeLaw(law, origin, scale, text));
  }

  /** The value of a key for a formula in T, or for a built-in fluid. */
  static Value inKelvin(String formula, PhysicalScales scales) {
    return new Value.Text(
        "T = %s %s %s*theta; %s"
            .formatted(
                Numbers.plain(scales.inletTemperature()),
                scales.temperatureScale() < 0 ? "-" : "+",
                Numbers.plain(Math.abs(scales.temperatureScale())),
                formula));
  }

  /** The value of a key for a table, whose temperatures this function turns into θ. */
  static Value pairs(TableLaw table, DoubleUnaryOperator theta) {
    return new Value.Items(
        table.points().stream()
            .map(at -> Value.of(List.of(theta.applyAsDouble(at.temperature()), at.value())))
            .toList());
  }

  static Value value(RelativeLaw law) {
    return law.text()
        .<Value>map(Value.Text::new)
        .orElseGet(() -> pairs((TableLaw) law.stated(), theta -> theta));
  }

  /**
   * How each law was read that the user has given, and that is not 1 at the inlet or does not vary.
   */
  static List<String> notes(CaseInput given, PropertyLaws laws) {
    List<String> notes = new ArrayList<>();
    for (Property property : Property.values()) {
      Optional<RelativeLaw> law = laws.of(property);
      boolean typedInTheta =
          given.text(key(property)).filter(text -> !IN_KELVIN.matcher(text).matches()).isPresent();
      if (typedInTheta && law.isEmpty()) {
        notes.add(
            "%s has no theta in it, so the %s is the inlet's everywhere."
                .formatted(given.stated(key(property)), property.noun()));
      } else if (typedInTheta && Math.abs(law.get().stated().at(0) - 1) > 1e-12) {
        notes.add(
            "%s is %s at θ = 0, and is divided by that: Pe, Pr and Br are those of the inlet."
                .formatted(property.key(), Numbers.rounded(law.get().stated().at(0), 7)));
      }
    }
    return notes;
  }
}
