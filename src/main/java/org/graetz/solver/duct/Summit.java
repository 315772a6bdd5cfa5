package org.graetz.solver.duct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.Mesh;
import org.graetz.result.peak.Neighbourhood;

/** The top of the velocity over a section. */
final class Summit {
  /** The peak is sought in the cells whose nodes come this near to the fastest. */
  private static final double NEAR_PEAK = 0.97;

  private final Mesh mesh;
  private final Space space;
  private final double[] values;
  private final Probe velocity;

  Summit(State state, int field) {
    mesh = state.mesh();
    space = state.space(field);
    values = state.values(field);
    velocity = new Probe(state, field);
  }

  double height() {
    return cellsNearPeak().mapToDouble(this::peakIn).max().orElseThrow();
  }

  /** The widest gap between this velocity and another's, wherever the peak may lie. */
  double gapNearPeak(Summit other) {
    return cellsNearPeak()
        .boxed()
        .flatMapToDouble(
            cell ->
                Neighbourhood.of(0.5, 0.5)
                    .map(
                        share -> {
                          Probe own = inSquare(velocity, cell, share, share);
                          return Math.abs(own.value() - other.velocity.search(own.x(), own.r()));
                        }))
        .reduce(0, Neighbourhood::wider);
  }

  private IntStream cellsNearPeak() {

    double fastest = Arrays.stream(values).max().orElseThrow();
    return IntStream.range(0, mesh.cellCount())
        .filter(
            cell ->
                IntStream.range(0, space.dofCount(cell))
                    .anyMatch(local -> values[space.dof(cell, local)] > NEAR_PEAK * fastest));
  }

  /** By a compass search over the unit square, which a triangle is a squeezed form of. */
  private double peakIn(int cell) {
    double s = 0.5;
    double t = 0.5;
    double best = inSquare(velocity, cell, s, t).value();
    for (double step = 0.25, tries = 0; step > 1e-7 && tries < 400; tries++) {
      boolean moved = false;
      for (int way = 0; way < 4; way++) {
        double nextS = Math.max(0, Math.min(1, s + (way == 0 ? step : way == 1 ? -step : 0)));
        double nextT = Math.max(0, Math.min(1, t + (way == 2 ? step : way == 3 ? -step : 0)));
        double value = inSquare(velocity, cell, nextS, nextT).value();
        if (value > best) {
          best = value;
          s = nextS;
          t = nextT;
          moved = true;
        }
      }
      step = moved ? step : step / 2;
    }
    return best;
  }

  private Probe inSquare(Probe probe, int cell, double s, double t) {
    return probe.atReference(cell, mesh.kind(cell).corners() == 3 ? s * (1 - t) : s, t);
  }
}
