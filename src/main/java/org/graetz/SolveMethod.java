package org.graetz;

/** The ways to solve a case. Later releases may add to them. */
public enum SolveMethod {
  /** Finite elements, with error estimates. */
  FEM,

  /** The exact series. */
  SERIES,

  /** The approximate closed form for a flux wall. */
  CLOSED_FORM
}
