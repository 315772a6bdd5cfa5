package org.graetz.solver.system;

import org.graetz.model.Case;

/** The indices of the fields in a state. A developed flow has the temperature alone. */
public final class Fields {
  public static final int THETA = 0;
  public static final int U = 1;
  public static final int V = 2;
  public static final int P = 3;

  private Fields() {}

  /** The most fields that one linear system has. */
  public static int coupled(Case problem) {
    return problem.regime().localCreep() || problem.neverDevelops()
        ? 4
        : problem.regime().isSolved() ? 3 : 1;
  }
}
