package org.graetz.solver.system;

import org.graetz.model.flow.FlowRegime;

/** The indices of the fields in a state. A developed flow has the temperature alone. */
public final class Fields {
  public static final int THETA = 0;
  public static final int U = 1;
  public static final int V = 2;
  public static final int P = 3;

  private Fields() {}

  /** The most fields that one linear system has. */
  public static int coupled(FlowRegime regime) {
    return regime.localCreep() || regime.expands() ? 4 : regime.isSolved() ? 3 : 1;
  }
}
