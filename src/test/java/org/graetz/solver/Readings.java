package org.graetz.solver;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.solver.channel.FemSolution;

/** Every number that a solve reports, by its name and place. */
final class Readings {
  /**
   * The series fits a source to about this, and has nothing to say where θ_w − θ_b has decayed
   * further.
   */
  private static final double FIT_OF_A_SOURCE = 1e-12;

  /** Where temperatures are read, as shares of the width. */
  private static final double[] ACROSS = {0.07, 0.58, 0.97};

  /** A temperature at a point has no measure. */
  record Key(Optional<Measure> measure, double x, double r) {
    boolean is(Measure other) {
      return measure.equals(Optional.of(other));
    }

    @Override
    public String toString() {
      return measure.map(named -> named + " at " + x).orElse("θ at [" + x + ", " + r + "]");
    }
  }

  private Readings() {}

  static Map<Key, Quantity> of(Solution solution) {
    Case problem = solution.problem();
    Map<Key, Quantity> values = new LinkedHashMap<>();
    Measure.reportedFor(problem, Measure.Scope.CHANNEL)
        .forEach(
            measure -> values.put(new Key(Optional.of(measure), 0, 0), measure.of(solution, 0)));
    Span width = problem.radial().width();
    for (double x : problem.stations()) {
      for (double share : ACROSS) {
        double r = width.from() + share * width.length();
        values.put(
            new Key(Optional.empty(), x, r), PointTemperature.at(solution, new Output.Point(x, r)));
      }
      if (!(solution instanceof FemSolution)
          && problem.source().hasFormula()
          && Math.abs(solution.heatTransfer(x).excess()) < FIT_OF_A_SOURCE) {
        continue;
      }
      Station station = Station.of(solution, x);
      Measure.reportedFor(problem, Measure.Scope.STATION).stream()
          .filter(measure -> !measure.isPosition())
          .forEach(
              measure ->
                  values.put(new Key(Optional.of(measure), x, 0), measure.of(station, problem)));
    }
    return values;
  }
}
