package org.graetz.study.converge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.junit.jupiter.api.Test;

class MeshFamilyTest {
  /** 1 + h², whose GCI is a band of 1.25 round the finest value, 2. */
  private static Optional<Boolean> covers(double exact, double itsError) {
    var samples =
        List.of(
            new GridConvergence.Sample(4, 17),
            new GridConvergence.Sample(2, 5),
            new GridConvergence.Sample(1, 2));
    return new MeshFamily.Tracked(
            Measure.MEAN_NU,
            0,
            List.of(17.0, 5.0, 2.0),
            Optional.of(GridConvergence.of(samples, 0, GridConvergence.ExpectedOrder.USUAL)),
            Optional.of(Quantity.of(exact, itsError)),
            Optional.empty())
        .covered();
  }

  @Test
  void aMissWithinTheExactValuesOwnErrorIsUndecided() {
    assertThat(covers(1, 0.1)).contains(true);
    assertThat(covers(0.7, 0.1)).isEmpty();
    assertThat(covers(0.6, 0.1)).contains(false);
  }
}
