package org.graetz.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.graetz.model.basic.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  private static double atNine(String text) {
    return Expression.parse("f", text, List.of("x")).at(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -x^2; -81
          2^3^2; 512
          2^-1*4; 2
          x - 4 - 3; 2
          x/3/3; 1
          2*-x + +1; -17
          -x % 4 * 2; -2
          x**2 + x.^2 + 2.^3; 170
          x.*2 + 18./x + x./3; 23
          2×x − 3·2; 12
          1e-1*X + 1.D1 + .5; 11.4
          {[(x + 1)*2] + 1}*sqrt[4]; 42
          ln(e) + cos(pi) + cos(π); -1
          φ; 1.61803398874
          max(x, 4) - min(x, 4) + pow(2, 3); 13
          step(x - 9) + step(-1) + sign(-x) + signum(x); 1
          floor(-1.5) + 10*ceil(1.5) + abs(-x); 27
          1 + cos^2(pi/3); 1.25
          sin^2 x + cos^2 x; 1
          cos(pi/3)^2; 0.25
          sqrt x + 7; 10
          2*sqrt x; 6
          log10 10^x; 9
          ln exp -x; -9
          sqrtx + sqrt4 + sqrt.25; 5.5
          (x < 9) + 2*(x <= 9) + 4*(x > 9) + 8*(x >= 9) + 16*(x == 9) + 32*(x != 9); 26
          (x ≤ 8) + 2*(x ≥ 8) + 4*(x ~= 8); 6
          1 + 1 < x - 6; 1
          if(x > 1, 2, sqrt(-1)) + if(x < 1, 0/0, 3); 5
          exp(-1/0) + tanh(x/0); 1
          """)
  void formulasMeanWhatAScientistExpects(String text, double value) {
    assertThat(atNine(text)).isCloseTo(value, within(1e-14));
  }

  /** The values are those of Python's math module. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          exp(0.3); 1.3498588075760032
          expm1(0.3); 0.3498588075760031
          log(0.3); -1.2039728043259361
          ln(0.3); -1.2039728043259361
          log1p(0.3); 0.26236426446749106
          log2(0.3); -1.7369655941662063
          log10(0.3); -0.5228787452803376
          sqrt(0.3); 0.5477225575051661
          cbrt(0.3); 0.6694329500821695
          sin(0.3); 0.29552020666133955
          cos(0.3); 0.955336489125606
          tan(0.3); 0.30933624960962325
          cot(0.3); 3.2327281437658275
          sec(0.3); 1.0467516015380856
          csc(0.3); 3.383863361824123
          asin(0.3); 0.3046926540153975
          acos(0.3); 1.2661036727794992
          atan(0.3); 0.2914567944778671
          sinh(0.3); 0.3045202934471426
          cosh(0.3); 1.0453385141288605
          tanh(0.3); 0.2913126124515909
          coth(0.3); 3.4327384303217414
          sech(0.3); 0.9566279119002483
          csch(0.3); 3.283853396698424
          asinh(0.3); 0.29567304756342244
          atanh(0.3); 0.30951960420311175
          asech(0.3); 1.8738202425274144
          acsch(0.3); 1.918896472098531
          erf(0.3); 0.3286267594591274
          erfc(0.3); 0.6713732405408726
          acosh(3); 1.762747174039086
          acosh(1e+200); 461.2101657793691
          asinh(-1e+200); -461.2101657793691
          asinh(-1e-12); -1e-12
          atanh(1e-12); 1e-12
          erf(-2); -0.9953222650189527
          erfc(5); 1.5374597944280351e-12
          erfc(-1); 1.842700792949715
          acoth(-3); -0.34657359027997264
          """)
  void eachFunctionHasItsValue(String text, double value) {
    assertThat(atNine(text)).isCloseTo(value, within(1e-14 * Math.abs(value)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0/0",
        "x % 0",
        "acosh(-1e20)",
        "acosh(0.5)",
        "atanh(2)",
        "erf(0/0)",
        "sqrt(-x) < 1",
        "if(log(-x), 1, 2)",
        "step(0/0)"
      })
  void whatHasNoValueNeverGainsOne(String text) {
    assertThat(atNine(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 + tan^-1(x); character 5; atan(u) for the inverse function, 1/tan(u)
          sin pi*x; character 1; sin(pi)*... or sin(pi*...)
          2*ln x/2; character 3; ln(x)/... or ln(x/...)
          1/2x; character 4; product with *
          x(1 - x); character 2; product with *
          1 + y; character 5; Write the formula in x
          log100; character 1; not a known name
          log2.5; character 1; log2(...)
          2*atan2(x, 1); character 3; The functions are exp
          2*(x + 1; character 3; never closed
          (x + 1]; character 7; Close it with ")"
          x + 1); character 6; never opened
          x +; the end; a value is missing
          x * / 2; character 5; a value is missing
          0,5*x; character 2; decimals with a point
          1 + if(x, 1); character 5; Give it 3
          1 < x < 2; character 7; (a < u)*(u < b)
          if(x = 1, 2, 3); character 6; compare with ==
          x²; character 2; no meaning
          """)
  void anErrorPointsAtItsPlaceAndShowsTheFix(String text, String place, String fix) {
    assertThatThrownBy(() -> atNine(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f = \"" + text + "\": at " + place)
        .hasMessageContaining(fix);
  }

  @Test
  void aVariableHidesAConstantInAnyLetterCase() {
    assertThat(
            Expression.parse("f", "E*ha + 1e1 + step*step(1)", List.of("e", "Ha", "step"))
                .at(2, 3, 4))
        .isEqualTo(20);
  }

  @Test
  void theLongestFormulasDoNotOverflowTheStack() {
    assertThat(atNine("x" + "+1".repeat(4999))).isEqualTo(5008);
    assertThat(atNine("-".repeat(9999) + "x")).isEqualTo(-9);
    assertThat(atNine("1^(".repeat(100) + "x" + ")".repeat(100))).isEqualTo(1);
    for (String deep : List.of("1^", "ln ", "(", "ln(")) {
      assertThatThrownBy(() -> atNine(deep.repeat(3000) + "x")).hasMessageContaining("100 deep");
    }
    assertThatThrownBy(() -> atNine("1".repeat(10_001))).hasMessageContaining("Shorten it");
  }

  @Test
  void threadsShareOneFormula() {
    Expression square = Expression.parse("f", "x*x", List.of("x"));
    assertThat(IntStream.range(0, 100_000).parallel().allMatch(i -> square.at(i) == (double) i * i))
        .isTrue();
  }
}
