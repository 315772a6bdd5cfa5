package org.graetz.model.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.formula.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WallFunctionTest {
  private static WallFunction formula(String text) {
    return WallFunction.of(new WallProfile.Formula("wall.formula", text, Parameters.NONE), 10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1 +",
        "(z",
        "z)",
        "y",
        "1/2z",
        "1/z",
        "log(z - 0.5)",
        "z^-0.5",
        "sin(1/(z + 1e-7))",
        "min(z)"
      })
  void aBadFormulaIsRefusedByName(String text) {
    assertThatThrownBy(() -> formula(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("wall.formula");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> formula("(".repeat(101) + "z" + ")".repeat(101)))
        .hasMessageContaining("100 deep");
  }

  @Property(tries = 50, seed = "1")
  void theStepsAndKinksOfAFormulaAreFound(
      @ForAll @IntRange(min = 1, max = 49) int stepAt,
      @ForAll @IntRange(min = 50, max = 99) int kinkAt) {
    double step = stepAt / 10.0;
    double kink = kinkAt / 10.0;
    WallFunction function = formula("2*step(x - " + step + ") + abs(x - " + kink + ")");
    assertThat(function.breaks())
        .extracting(WallFunction.Break::x)
        .containsExactly(0.0, step, kink, 10.0);
    assertThat(function.breaks().get(1).jump()).isCloseTo(2, within(1e-8));
    assertThat(function.breaks().get(2).isStep()).isFalse();
    assertThat(function.integral(0, 10))
        .isCloseTo(2 * (10 - step) + (kink * kink + (10 - kink) * (10 - kink)) / 2, within(1e-9));
  }

  @Property(tries = 50, seed = "4")
  void aSlightKinkIsFoundToo(@ForAll @IntRange(min = 1, max = 99) int kinkAt) {
    double kink = kinkAt / 10.0;
    assertThat(formula("1 + 0.001*abs(x - " + kink + ")").breaks())
        .extracting(WallFunction.Break::x)
        .containsExactly(0.0, kink, 10.0);
  }

  @Property(tries = 60, seed = "3")
  void theStepsOfAConditionAreFoundHoweverSmall(
      @ForAll @IntRange(min = 1, max = 49) int riseAt,
      @ForAll @IntRange(min = 50, max = 99) int fallAt,
      @ForAll @IntRange(min = -6, max = 1) int decade,
      @ForAll boolean strict) {
    double rise = riseAt / 10.0;
    double fall = fallAt / 10.0;
    double height = Math.pow(10, decade);
    String less = strict ? " < " : " <= ";
    WallFunction function =
        formula("if((" + rise + less + "x)*(x" + less + fall + "), 1 + " + height + ", 1)");
    assertThat(function.breaks())
        .extracting(WallFunction.Break::x)
        .containsExactly(0.0, rise, fall, 10.0);
    assertThat(function.breaks().get(1).jump()).isCloseTo(height, within(1e-12));
    assertThat(function.breaks().get(2).jump()).isCloseTo(-height, within(1e-12));
    assertThat(function.integral(0, 10)).isCloseTo(10 + height * (fall - rise), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "if(x < 4, x, 4); 4; 0",
        "if(x > 4, sqrt(x - 4), 0); 4; 0",
        "if(x < pi, x, 0); 3.14159265359; -3.14159265359"
      })
  void aConditionIsAStepOnlyWhereItsBranchesDiffer(String text, double x, double jump) {
    List<WallFunction.Break> breaks = formula(text).breaks();
    assertThat(breaks).hasSize(3);
    assertThat(breaks.get(1).x()).isCloseTo(x, within(1e-10));
    assertThat(breaks.get(1).jump()).isCloseTo(jump, within(1e-9));
    assertThat(breaks.get(1).isStep()).isEqualTo(jump != 0);
  }

  @Property(tries = 50, seed = "2")
  void theExponentialProfileHasUnitMean(@ForAll @DoubleRange(min = -200, max = 200) double n) {
    assertThat(WallFunction.of(new WallProfile.Exponential(n), 7).integral(0, 7))
        .isCloseTo(7, within(1e-11));
  }

  @Property(tries = 300, seed = "5")
  void anyTextIsAFormulaOrAClearError(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> parts =
        List.of(
            "z", "x", "1", "2.5", "e", "+", "-", "*", "/", "^", "(", ")", ",", "sin", "min", " ",
            ".", "%", "$");
    String text =
        random
            .ints(1 + random.nextInt(7), 0, parts.size())
            .mapToObj(parts::get)
            .collect(Collectors.joining());
    try {
      assertThat(formula(text).value(5)).isFinite();
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("wall.formula");
    }
  }
}
