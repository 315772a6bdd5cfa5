package org.graetz.study.diagnose;

import java.util.EnumSet;
import java.util.Locale;

/** A usual mistake. Its name in lower case, with dashes, is the one in the JSON. */
public enum Cause {
  PLANAR,
  AXISYMMETRIC,
  SHIFTED,
  DIAMETER,
  CELSIUS,
  SIGN,
  PLUG_FLOW,
  UNIFORM_INLET,
  CONSTANT_PROPERTIES,
  VARIABLE_PROPERTIES,
  ISOTHERMAL_PERIMETER,
  ISOFLUX_PERIMETER,
  HEATED_SIDES,
  FLUX_AREA,
  NU_ON_RADIUS,
  NU_ON_OTHER_LENGTH,
  NU_ON_UNDERSIDE,
  NU_ON_AREA_MEAN,
  NU_ON_FIXED_TEMPERATURE,
  THETA_FROM_WALL,
  LOCAL_NU,
  LOG_MEAN_NU,
  MEAN_NU,
  OVERALL_NU,
  PE_ON_HALF_WIDTH,
  PE_ON_HYDRAULIC_DIAMETER;

  /** Whether the run has solved another problem than the case. */
  boolean isAnotherCase() {
    return EnumSet.of(
            PLANAR,
            AXISYMMETRIC,
            DIAMETER,
            PLUG_FLOW,
            UNIFORM_INLET,
            CONSTANT_PROPERTIES,
            VARIABLE_PROPERTIES,
            ISOTHERMAL_PERIMETER,
            ISOFLUX_PERIMETER,
            HEATED_SIDES)
        .contains(this);
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
