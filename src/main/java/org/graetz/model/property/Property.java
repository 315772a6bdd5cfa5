package org.graetz.model.property;

import java.util.Locale;

/** The properties of a fluid that may follow its temperature. */
public enum Property {
  DENSITY,
  VISCOSITY,
  CONDUCTIVITY,
  SPECIFIC_HEAT;

  /** The last part of its keys, such as specific_heat. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Of its dimensionless law. */
  public String key() {
    return "properties." + word();
  }

  /** As it stands in a sentence. */
  public String noun() {
    return word().replace('_', ' ');
  }
}
