package org.graetz.result.peak;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.model.Case;

/**
 * Where the gap between two solutions is measured. Their errors swing along a cell, and may cross
 * at the very point that is asked about, so the gaps near it count too.
 */
public final class Neighbourhood {
  /** The point itself, and the four of Gauss's rule, which no regular grid puts on its lines. */
  private static final double[] SHARES = {0, -0.8611, -0.3400, 0.3400, 0.8611};

  private Neighbourhood() {}

  /** From the point itself to this far on either side. */
  public static DoubleStream of(double point, double reach) {
    return Arrays.stream(SHARES).map(share -> point + share * reach);
  }

  /**
   * Within half a cell of this length, and within a quarter of the way to the nearest break or end.
   */
  public static DoubleStream along(Case problem, double x, double cell) {
    return of(x, Math.min(cell / 2, problem.distanceToBreak(x) / 4));
  }

  /**
   * The widest of a gap along the channel and across it, where it keeps within half of the way to
   * the nearest face.
   */
  public static double widest(
      Case problem, double x, double r, double cell, DoubleBinaryOperator gap) {
    double toFace =
        problem.radial().layers().stream()
            .flatMap(layer -> Stream.of(layer.span().from(), layer.span().to()))
            .mapToDouble(face -> Math.abs(face - r))
            .min()
            .orElseThrow();
    return widest(
        DoubleStream.concat(
            along(problem, x, cell).map(at -> gap.applyAsDouble(at, r)),
            of(r, toFace / 2).skip(1).map(at -> gap.applyAsDouble(x, at))));
  }

  /** The first is the point itself; a neighbour without a value does not count. */
  public static double wider(double sofar, double next) {
    return next > sofar ? next : sofar;
  }

  public static double widest(DoubleStream gaps) {
    return gaps.reduce(Neighbourhood::wider).orElseThrow();
  }
}
