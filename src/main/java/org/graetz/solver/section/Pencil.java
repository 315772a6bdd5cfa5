package org.graetz.solver.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Vectors;

/**
 * A symmetric matrix of a section, factorised: conduction across it, and terms without gradients
 * beside that.
 *
 * <p>Behind weak walls a uniform θ is nearly a null vector, and the round-off of conduction would
 * swamp what the walls take from it. So θ is split into a level and a rest that vanishes at one
 * node, and the level's row is formed from the other terms alone.
 */
final class Pencil {
  /** Each correction at least halves the error, and most gain five digits or more. */
  private static final int MOST_CORRECTIONS = 12;

  /** θ at node i is level + rest[i]. */
  static final class Split {
    final double level;
    final double[] rest;

    /** The error that an iteration may have left, over the size of θ. */
    final double roundOff;

    Split(double level, double[] rest, double roundOff) {
      this.level = level;
      this.rest = rest;
      this.roundOff = roundOff;
    }

    double[] sum() {
      return Arrays.stream(rest).map(value -> level + value).toArray();
    }

    double size() {
      return Math.abs(level) + Vectors.largest(rest);
    }

    /** This + step, whose size it keeps as its error. */
    Split plus(Split step) {
      return new Split(
          level + step.level,
          Vectors.plus(rest, 1, step.rest),
          step.size() / Math.max(size(), step.size() + Double.MIN_NORMAL));
    }
  }

  private final SectionSpace.Conduction conduction;
  private final BlockMatrix beside;
  private final BitSet pinned;
  private final boolean hasLevel;
  private final SectionSpace.Factors factors;

  /** The rest that goes with a unit level, and what then remains of the level's own equation. */
  private final double[] ofUnitLevel;

  private final double remainder;

  /**
   * @param pinned the nodes at which the rest vanishes
   * @param hasLevel false if the field itself vanishes there
   */
  Pencil(
      SectionSpace space,
      SectionSpace.Conduction conduction,
      BlockMatrix beside,
      BitSet pinned,
      boolean hasLevel) {
    this.conduction = conduction;
    this.beside = beside;
    this.pinned = pinned;
    this.hasLevel = hasLevel;
    BlockMatrix matrix = conduction.matrix().plus(1, beside);
    matrix.isolate(pinned);
    factors = space.factorise(matrix, pinned);
    double[] timesOne = beside.times(Vectors.filled(space.size(), 1));
    ofUnitLevel = hasLevel ? restOf(Vectors.times(-1, timesOne)).rest : new double[space.size()];
    remainder = hasLevel ? Vectors.sum(timesOne) + Vectors.dot(timesOne, ofUnitLevel) : 1;
  }

  int negativeCount() {
    return factors.negativeCount().getAsInt() + (remainder < 0 ? 1 : 0);
  }

  Split solve(double[] load) {
    return corrected(load, this::substitute);
  }

  /**
   * The solution with a level of zero, which meets the equation of every node but the pinned ones.
   */
  Split restOf(double[] load) {
    return corrected(load, this::substituteRest);
  }

  /** One pass through the factors, which leaves their round-off in the solution. */
  Split substitute(double[] load) {
    double level = hasLevel ? (Vectors.sum(load) + Vectors.dot(ofUnitLevel, load)) / remainder : 0;
    return new Split(level, Vectors.plus(substituteRest(load).rest, level, ofUnitLevel), 1);
  }

  private Split substituteRest(double[] load) {
    double[] free = load.clone();
    pinned.stream().forEach(node -> free[node] = 0);
    return new Split(0, factors.solution().apply(free), 1);
  }

  private Split corrected(double[] load, Function<double[], Split> substitution) {
    Split theta = substitution.apply(load);
    for (int count = 1; ; count++) {
      double[] product =
          Vectors.plus(conduction.product().apply(theta.rest), 1, beside.times(theta.sum()));
      Split next = theta.plus(substitution.apply(Vectors.plus(load, -1, product)));
      double gain = next.roundOff / theta.roundOff;
      if (!(gain < 0.5) || count == MOST_CORRECTIONS) {
        return next;
      }
      if (gain * next.roundOff < Math.ulp(1.0)) {
        return new Split(next.level, next.rest, gain * next.roundOff);
      }
      theta = next;
    }
  }
}
