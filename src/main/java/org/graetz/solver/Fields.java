package org.graetz.solver;

/** The indices of the fields in a state. A developed flow has the temperature alone. */
final class Fields {
  static final int THETA = 0;
  static final int U = 1;
  static final int V = 2;
  static final int P = 3;

  private Fields() {}
}
