package org.graetz.study.sweep;

import java.util.List;
import java.util.OptionalDouble;
import org.graetz.analytic.Leveque;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.Method;
import org.graetz.study.uncertainty.AdjustableCase;

/** The cases of a sweep, and what is done with each. */
public interface Sweep {
  /** A case, with what reading it has warned of. */
  record Posed(AdjustableCase keys, List<String> warnings) {
    public Case problem() {
      return keys.stated();
    }
  }

  int size();

  /**
   * The index of the case to solve in this turn. Cases that can share a factorisation follow each
   * other.
   */
  default int inTurn(int turn) {
    return turn;
  }

  /** How many cases in a row, by their turns, differ only in Br. */
  default int stepsOfBr() {
    return 1;
  }

  /** Refuses a case that is bad input. */
  Posed pose(int index);

  /** Why a case is refused, in the keys and units that it was given in. */
  String reason(int index, RuntimeException refusal);

  /** The number of a case and its varied values, as the tables show them. */
  List<String> leadingCells(int index);

  List<Method> methods();

  SweepJob job();

  OptionalDouble tolerance();

  /**
   * Whether a method has something to say of a case at x, or without an x of its whole heated zone.
   * Only the Lévêque limit has a range along the channel, and it costs nothing to set up.
   */
  default boolean isInRange(int index, Method method, OptionalDouble x) {
    if (method != Method.LEVEQUE) {
      return true;
    }
    try {
      Case problem = pose(index).problem();
      return new Leveque(problem).isInRange(x.orElse(problem.channel().heated()));
    } catch (BadInputException refused) {
      // Its row has no numbers, and must stay to show that it failed.
      return true;
    }
  }
}
