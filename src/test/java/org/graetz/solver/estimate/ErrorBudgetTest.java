package org.graetz.solver.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** What a bar promises, on levels whose true errors are known. */
class ErrorBudgetTest {
  private static final ErrorBudget BUDGET = ErrorBudget.leaving(0);
  private static final double TRUTH = 3;

  private static double barOf(double reported, double coarse, double fine) {
    return BUDGET.bar(TRUTH + reported, Math.abs(reported - fine), Math.abs(coarse - fine));
  }

  @Property(seed = "1")
  void itCoversWheneverTheFineLevelBeatsEitherRougherOne(
      @ForAll @DoubleRange(min = -1, max = 1) double reported,
      @ForAll @DoubleRange(min = -1, max = 1) double coarse,
      @ForAll @DoubleRange(min = -0.4, max = 0.4) double share,
      @ForAll boolean ofCoarse) {
    double fine = share * (ofCoarse ? coarse : reported);
    assertThat(barOf(reported, coarse, fine)).isGreaterThanOrEqualTo(Math.abs(reported));
  }

  @Test
  void itIsNoWiderThanThatTakes() {
    assertThat(barOf(1, 0.5, 0.4)).isCloseTo(1, within(1e-9));
    assertThat(barOf(0.4, 1, 0.4)).isCloseTo(0.4, within(1e-9));
    assertThat(barOf(0.5, 1, 0.5)).as("a level that is too little better").isLessThan(0.5);
  }

  @Test
  void levelsThatAgreeExactlyLeaveTheRoundOffAndWhatIterationsLeft() {
    assertThat(BUDGET.bar(-TRUTH, 0, 0)).isBetween(1e-13, 1e-11);
    assertThat(ErrorBudget.leaving(1e-6).bar(-TRUTH, 0, 0)).isCloseTo(3e-6, withinPercentage(0.01));
  }

  @Test
  void theLikelyErrorIsTheTrueOneIfTheFineLevelIsExact() {
    assertThat(BUDGET.likely().bar(TRUTH, 0.01, 5)).isCloseTo(0.01, within(1e-9));
  }
}
