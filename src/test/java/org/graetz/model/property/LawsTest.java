package org.graetz.model.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graetz.model.fluid.BuiltInLaw;
import org.graetz.model.formula.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawsTest {
  private static TableLaw table(
      Property property, DoubleUnaryOperator function, double... temperatures) {
    return new TableLaw(
        "key",
        property,
        Arrays.stream(temperatures)
            .mapToObj(at -> new TableLaw.Point(at, function.applyAsDouble(at)))
            .toList());
  }

  private static RelativeLaw formula(String text) {
    return new RelativeLaw(new FormulaLaw("key", text, "theta", Parameters.NONE, 0), 0, 1, text);
  }

  private static double errorOfTable(int pieces) {
    DoubleUnaryOperator exact = t -> 2 + Math.sin(t);
    TableLaw law =
        table(
            Property.DENSITY,
            exact,
            IntStream.rangeClosed(0, pieces)
                .mapToDouble(i -> Math.pow((double) i / pieces, 1.2))
                .toArray());
    return IntStream.rangeClosed(0, 999)
        .mapToDouble(i -> Math.abs(law.at(i / 999.0) - exact.applyAsDouble(i / 999.0)))
        .max()
        .orElseThrow();
  }

  @Test
  void aTableConvergesAtTheThirdOrder() {
    assertThat(Math.log(errorOfTable(20) / errorOfTable(40)) / Math.log(2))
        .isCloseTo(3, within(0.15));
    assertThat(errorOfTable(40)).isLessThan(2e-6);
  }

  @Test
  void twoRowsAreALineAndForAViscosityAnExponential() {
    assertThat(table(Property.CONDUCTIVITY, t -> 1 + t, 4, 0).at(1)).isCloseTo(2, within(1e-14));
    assertThat(table(Property.VISCOSITY, Math::exp, 0, 4).at(1)).isCloseTo(Math.E, within(1e-14));
  }

  @Test
  void aRoughTableStaysBetweenItsRowsAndHasTheSlopeOfItsValues() {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      double[] knots = random.doubles(2 + random.nextInt(12), -3, 9).sorted().toArray();
      TableLaw law =
          table(
              trial % 2 == 0 ? Property.VISCOSITY : Property.DENSITY,
              t -> Math.exp(3 * random.nextGaussian()),
              knots);
      for (int piece = 1; piece < knots.length; piece++) {
        double step = 1e-6 * (knots[piece] - knots[piece - 1]);
        double at = knots[piece - 1] + 1e6 * step * (0.01 + 0.98 * random.nextDouble());
        double one = law.points().get(piece - 1).value();
        double other = law.points().get(piece).value();
        assertThat(law.at(at)).isBetween(Math.min(one, other), Math.max(one, other));
        assertThat(law.slope(at) * ((at + step) - (at - step)))
            .isCloseTo(law.at(at + step) - law.at(at - step), within(1e-11 * (one + other)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"water", "air", "nitrogen", "argon", "helium"})
  void theTableOfABuiltInLawKeepsSixDigits(String fluid) {
    for (Property property : Property.values()) {
      BuiltInLaw law = BuiltInLaw.of(fluid, property).orElseThrow();
      TableLaw table = law.tabulated();
      new Random(3)
          .doubles(300, 254, fluid.equals("water") ? 383 : 950)
          .forEach(
              kelvin ->
                  assertThat(table.at(kelvin)).isCloseTo(law.at(kelvin), withinPercentage(1e-4)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1-theta/2, 2",
    "(1-theta)^2, 0.999",
    "sqrt(3-theta), 3",
    "1/(4-theta), 4",
    "exp(theta), 13.8155"
  })
  void aFormulaEndsWhereItVanishesOrHasNoBound(String text, double end) {
    assertThat(formula(text).span().to()).isCloseTo(end, within(1e-4));
  }

  @Test
  void beyondItsEndALawStaysPositiveAndKeepsASlope() {
    RelativeLaw law = new RelativeLaw(table(Property.DENSITY, t -> 2 - t, 0, 1));
    for (double theta : new double[] {-50, -0.3, 0, 0.5, 1, 1.3, 50}) {
      assertThat(law.at(theta)).isBetween(0.5 / Math.E, Math.E);
      assertThat(law.slope(theta))
          .isCloseTo((law.at(theta + 1e-7) - law.at(theta - 1e-7)) / 2e-7, within(1e-6));
    }
  }

  @Test
  void theEnthalpyFindsANarrowPeakAndIsTurnedBack() {
    Enthalpy enthalpy = new Enthalpy(formula("1+20*exp(-((theta-0.37)/0.01)^2)"));
    assertThat(enthalpy.at(1)).isCloseTo(1 + 0.2 * Math.sqrt(Math.PI), within(1e-9));
    assertThat(enthalpy.rise(0.36, enthalpy.at(0.39) - enthalpy.at(0.36)))
        .isCloseTo(0.03, within(1e-9));
    assertThat(new Enthalpy(formula("1+theta")).rise(1, 2e-200))
        .isCloseTo(1e-200, withinPercentage(1e-10));
  }

  @Test
  void aLawThatIsNotPositiveAtTheInletOrHasATemperatureTwiceIsRefused() {
    assertThatThrownBy(() -> formula("theta"))
        .hasMessageContaining("key = \"theta\" is 0 at the inlet");
    assertThatThrownBy(() -> table(Property.DENSITY, t -> 1, 0, 1, 1))
        .hasMessageContaining("each of them once");
    assertThatThrownBy(() -> table(Property.DENSITY, t -> -t, 1, 2))
        .hasMessageContaining("the density -1");
  }
}
