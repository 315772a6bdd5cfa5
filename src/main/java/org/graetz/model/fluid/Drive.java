package org.graetz.model.fluid;

/** The pressures that drive a flow whose speed only a solve can tell. */
public sealed interface Drive {
  /** Along a duct, in Pa/m. */
  record Gradient(double pascalsPerMetre) implements Drive {}

  /** A gas's pressure at the inlet, over that at the outlet. */
  record PressureRatio(double ratio) implements Drive {}
}
