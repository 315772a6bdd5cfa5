package org.graetz.model.flow;

import org.graetz.model.basic.BadInputException;

/** The thermal creep velocity at the wall, over the mean velocity. */
public sealed interface Creep {
  Creep NONE = new Given(0);

  /** A stated u_c/U. */
  record Given(double velocity) implements Creep {
    public Given {
      BadInputException.require(
          Math.abs(velocity) <= 100,
          "flow.creep",
          velocity,
          "give u_c/U from -100 to 100, or \"coupled\".");
    }
  }

  /** The u_c/U that the developed axial temperature gradient drives. */
  record Coupled() implements Creep {}
}
