package org.graetz.fem;

/** What a weak form applies to a trial or a test function. */
public enum Operator {
  VALUE(0),
  D_X(1),
  D_R(2),

  /** The Laplacian inside a cell, with its axisymmetric term. */
  LAPLACIAN(3);

  static final int COUNT = 4;

  final int slot;

  Operator(int slot) {
    this.slot = slot;
  }
}
