package org.graetz.study.compare;

import java.util.List;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;

/** What the finite elements are held against, in one quantity: another method, or a formula. */
public sealed interface Reference permits Reference.OfMethod, UserFormula {
  Measure measure();

  /** At the station x; a quantity of the whole channel takes no notice of it. */
  Quantity at(double x);

  default Observation observationAt(double x) {
    return Observation.of(measure(), new Place.Station(x), at(x));
  }

  /** Over the heated zone, where the quantity is the local Nu. */
  Quantity meanNu();

  /** What changes sign at a pole of the local Nu. */
  double excess(double x);

  List<String> warnings();

  /** The same, where it may take from this solution what only a solve can tell. */
  default Reference beside(Solution solved) {
    return this;
  }

  /** As {@link Solution#isInRange}. */
  default boolean isInRange(double x) {
    return true;
  }

  /** A solution by another method. */
  record OfMethod(Solution solution, Measure measure) implements Reference {
    @Override
    public Quantity at(double x) {
      return measure.of(solution, x);
    }

    @Override
    public boolean isInRange(double x) {
      return solution.isInRange(x);
    }

    @Override
    public Quantity meanNu() {
      return solution.meanNu();
    }

    @Override
    public double excess(double x) {
      return solution.heatTransfer(x).excess();
    }

    @Override
    public List<String> warnings() {
      return solution.warnings();
    }
  }
}
