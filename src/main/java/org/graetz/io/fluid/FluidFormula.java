package org.graetz.io.fluid;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.Numbers;
import org.graetz.model.property.Property;

/** A property as a formula in the kelvin T, in SI or with a unit behind it. */
public final class FluidFormula {
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\p{L}_])[Tt](?![\\p{L}\\d_])");

  /** No unit is longer. */
  private static final int LONGEST_UNIT = 40;

  private FluidFormula() {}

  public static Dimension dimensionOf(Property property) {
    return switch (property) {
      case DENSITY -> Dimension.DENSITY;
      case VISCOSITY -> Dimension.VISCOSITY;
      case CONDUCTIVITY -> Dimension.CONDUCTIVITY;
      case SPECIFIC_HEAT -> Dimension.SPECIFIC_HEAT;
    };
  }

  /**
   * The formula that gives the value in SI; empty for a text without T, or a number with its unit.
   */
  public static Optional<String> inSi(Property property, String given) {
    String text = given.strip();
    Dimension dimension = dimensionOf(property);
    if (dimension.parse(text).isPresent() || !VARIABLE.matcher(text).find()) {
      return Optional.empty();
    }
    for (int space = text.indexOf(' ', text.length() - LONGEST_UNIT);
        space > 0;
        space = text.indexOf(' ', space + 1)) {
      OptionalDouble size =
          Character.isLetter(text.charAt(space + 1))
              ? dimension.sizeOf(text.substring(space + 1))
              : OptionalDouble.empty();
      if (size.isPresent()) {
        String formula = text.substring(0, space).strip();
        return Optional.of(
            size.getAsDouble() == 1
                ? formula
                : "(%s)*%s".formatted(formula, Numbers.plain(size.getAsDouble())));
      }
    }
    return Optional.of(text);
  }
}
