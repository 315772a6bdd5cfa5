package org.graetz.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts on gaps whose sizes are known, each from both sides of its limit. */
class ComparisonTest {
  private static Gap gap(Measure measure, double x, Quantity theirs, Quantity ours) {
    return Gap.of(Observation.of(measure, new Place.Station(x), theirs), ours);
  }

  /** Against Graetz's Nu = 4 ± 0.125. The numbers are exact in binary. */
  private static Gap nu(double x, double theirs) {
    return gap(Measure.NU, x, Quantity.of(theirs), Quantity.of(4, 0.125));
  }

  private static Comparison atPoints(Criterion criterion, Gap... gaps) {
    return new Comparison(List.of(gaps), List.of(), criterion, LengthUnit.HALF_WIDTHS);
  }

  private static Criterion limited(double size, String unit, Criterion.Norm norm) {
    return new Criterion(Optional.of(new Criterion.Limit(size, unit)), norm, Criterion.EVERYWHERE);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.25, true", "3, 0.25, true", "5, 0.249, false", "3, 0.249, false", "4, 0, true"})
  void aGapOfEitherSignPassesUpToItsLimit(double theirs, double limit, boolean passes) {
    assertThat(atPoints(Criterion.within(limit), nu(1, 4), nu(2, theirs)).passed())
        .isEqualTo(passes);
  }

  @Test
  void theWorstPointAndTheRangeLeaveOutWhatCannotBeCompared() {
    Quantity none = new Quantity.Missing("It has a pole.");
    Comparison found =
        atPoints(
            Criterion.within(1), nu(1, 4.5), nu(2, 3), nu(3, 4), gap(Measure.NU, 4, none, none));
    assertThat(found.worst().x()).isEqualTo(2);
    assertThat(found.worst().share()).isEqualTo(-0.25);
    assertThat(found.largestGap()).isEqualTo(0.25);
    assertThat(found.range()).isEqualTo(new Span(1, 3));
    assertThat(found.passed()).isTrue();
    assertThat(found.warnings())
        .containsExactly("1 of 4 points cannot be compared. It has a pole.");
  }

  @Test
  void aValueThatOnlyOneSideHasIsWithinNoLimit() {
    Gap theirsMissing = gap(Measure.NU, 2, new Quantity.Missing("No."), Quantity.of(4, 0.1));
    Gap oursMissing = gap(Measure.NU, 2, Quantity.of(4), new Quantity.Missing("No."));
    for (Gap oneSided : List.of(theirsMissing, oursMissing)) {
      Comparison found = atPoints(Criterion.within(1), nu(1, 4), oneSided);
      assertThat(found.passed()).isFalse();
      assertThat(found.oneSided()).containsExactly(oneSided);
      assertThat(found.warnings()).singleElement().asString().startsWith("1 of 2 points");
      assertThat(atPoints(Criterion.NONE, nu(1, 4), oneSided).passed()).isTrue();
    }
    assertThatThrownBy(() -> atPoints(Criterion.NONE, theirsMissing))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("The reference has no value at x = 2.");
  }

  /** The share is x/8 on [0, 1], whose root mean square is 1/(8√3), however it is sampled. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 3})
  void theRmsOfACurveIsAMeanOverItsLength(double crowding) {
    List<Gap> curve =
        IntStream.rangeClosed(0, 400)
            .mapToDouble(i -> Math.pow(i / 400.0, crowding))
            .mapToObj(x -> nu(7 + x, 4 + x / 2))
            .toList();
    Comparison found =
        new Comparison(
            List.of(nu(0, 40)),
            curve,
            limited(0.073, "", Criterion.Norm.RMS),
            LengthUnit.HALF_WIDTHS);
    assertThat(found.rmsGap()).isCloseTo(1 / (8 * Math.sqrt(3)), withinPercentage(0.02));
    assertThat(found.passed()).isTrue();
    assertThat(found.isWithin(Criterion.Limit.ofShare(0.072))).isFalse();
    assertThat(found.largestGap()).isEqualTo(0.125);
  }

  @Test
  void aQuantityThatIsRightDoesNotDiluteTheRmsOfOneThatIsWrong() {
    Gap right = gap(Measure.BULK, 1, Quantity.of(2), Quantity.of(2, 1e-6));
    assertThat(
            atPoints(Criterion.NONE, nu(1, 5), nu(2, 4), nu(50, 4), nu(51, 4), right, right)
                .rmsGap())
        .isEqualTo(0.125);
  }

  @Test
  void aLimitInKelvinJudgesTemperaturesAloneAndSaysSo() {
    Gap warm = gap(Measure.WALL_KELVIN, 1, Quantity.of(301), Quantity.of(300, 0.01));
    Gap cold = gap(Measure.WALL_KELVIN, 2, Quantity.of(298), Quantity.of(300, 0.01));
    Comparison found = atPoints(limited(2.5, "K", Criterion.Norm.MAX), warm, cold, nu(1, 40));
    assertThat(found.passed()).isTrue();
    assertThat(found.isWithin(new Criterion.Limit(1.5, "K"))).isFalse();
    assertThat(found.largestDifferenceIn("K")).contains(cold);
    assertThat(found.warnings())
        .singleElement()
        .asString()
        .contains("that of nu, so the verdict does not cover");
    assertThatThrownBy(() -> atPoints(limited(1, "K", Criterion.Norm.MAX), nu(1, 4)))
        .hasMessageContaining("nothing that is compared has that unit");
  }

  /** The gap is 0.25 of the value, and Graetz's bar 1/32 of it. */
  @ParameterizedTest
  @CsvSource({"0.218, false", "0.21875, true", "0.25, true", "0.281, true", "0.28125, false"})
  void aVerdictIsUncertainWhereGraetzsOwnBarReachesTheLimit(double limit, boolean uncertain) {
    assertThat(atPoints(Criterion.within(limit), nu(1, 5)).warnings())
        .hasSize(uncertain ? 1 : 0)
        .allMatch(warning -> warning.contains("the verdict is not certain"));
  }

  @ParameterizedTest
  @CsvSource({"4.375, AGREE", "3.625, AGREE", "4.376, DISAGREE", "3.624, DISAGREE"})
  void aGapIsRealBeyondTheSumOfBothBars(double theirs, Comparison.Finding finding) {
    Gap gap = gap(Measure.NU, 1, Quantity.of(theirs, 0.25), Quantity.of(4, 0.125));
    assertThat(atPoints(Criterion.NONE, nu(0.5, 4), gap).finding()).isEqualTo(finding);
    assertThat(gap.explained()).isEqualTo(0.375 / 4);
    assertThat(gap.theirs()).isEqualTo(Quantity.of(theirs, 0.25));
  }

  @Test
  void withoutGraetzsBarsALimitIsJudgedButNoGapIsCalledReal() {
    Comparison found =
        atPoints(Criterion.within(0.3), gap(Measure.NU, 1, Quantity.of(5), Quantity.of(4)));
    assertThat(found.finding()).isEqualTo(Comparison.Finding.UNDECIDED);
    assertThat(found.passed()).isTrue();
    assertThat(found.isWithin(Criterion.Limit.ofShare(0.2))).isFalse();
  }

  @Test
  void aFailureWithinTheReferencesOwnBarSaysSo() {
    Gap rough = gap(Measure.NU, 3, Quantity.of(4.5, 0.5), Quantity.of(4, 1e-6));
    assertThat(atPoints(Criterion.within(0.01), rough).warnings())
        .singleElement()
        .asString()
        .contains("no gap is real: at x = 3 ");
    assertThat(atPoints(Criterion.within(0.2), rough).warnings()).isEmpty();
  }

  @Test
  void aValueThatTheCasePrescribesIsNoCheckOfTheSolver() {
    Gap prescribed = gap(Measure.FLUX, 1, Quantity.of(1), Quantity.of(1, 0));
    assertThat(atPoints(Criterion.NONE, prescribed, nu(1, 4)).warnings())
        .singleElement()
        .asString()
        .contains("flux follows from the case itself");
  }

  @Test
  void aShareIsOfTheRiseOfATemperatureAndOfTheTypicalValueBesideAZero() {
    Observation claimed =
        Observation.of(Measure.WALL_KELVIN, new Place.Station(1), Quantity.of(301));
    assertThat(new Gap(claimed, Quantity.of(300, 0), 20, 0, 0).share()).isEqualTo(0.05);
    Gap onInsulation = gap(Measure.FLUX, -1, Quantity.of(-0.5), Quantity.of(0, 0));
    assertThat(onInsulation.among(4).share()).isEqualTo(-0.125);
    assertThat(onInsulation.share()).isEqualTo(-1);
    Gap bothZero = gap(Measure.FLUX, -1, Quantity.of(0), Quantity.of(0, 0));
    assertThat(bothZero.share()).isZero();
    assertThat(bothZero.explained()).isZero();
    assertThat(atPoints(Criterion.within(0), bothZero).passed()).isTrue();
  }

  @Test
  void onlyAStandardUncertaintyReachesFurtherByChance() {
    assertThat(new Precision.Standard(0.25, 0.125).reach(3)).isEqualTo(0.875);
    assertThat(new Precision.Bound(0.25).reach(3)).isEqualTo(0.25);
    assertThat(new Precision.Rounding(0.25, 0.125).times(4))
        .isEqualTo(new Precision.Rounding(1, 0.5));
    assertThat(new Precision.Rounding(0.25, 0.125).reach(3)).isEqualTo(0.25);
    assertThat(new Precision.Unstated().reach(3)).isNaN();
  }
}
