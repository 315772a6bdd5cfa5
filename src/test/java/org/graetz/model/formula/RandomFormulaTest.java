package org.graetz.model.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graetz.model.basic.BadInputException;

class RandomFormulaTest {
  private static final List<String> VARIABLES = List.of("x", "z");
  private static final double X = 1.7;
  private static final double Z = -0.3;

  private enum Binding {
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    OPERAND
  }

  /** A tree printed with no more brackets than it needs, and its value by Java's own arithmetic. */
  private record Printed(String text, Binding binding, double value) {
    String as(Binding needed) {
      return binding.compareTo(needed) >= 0 ? text : "(" + text + ")";
    }
  }

  private static String pick(Random random, String... spellings) {
    return spellings[random.nextInt(spellings.length)];
  }

  private static Printed leaf(Random random) {
    double number = random.nextInt(40) / 8.0;
    return switch (random.nextInt(4)) {
      case 0 -> new Printed(pick(random, "x", "X"), Binding.OPERAND, X);
      case 1 -> new Printed("z", Binding.OPERAND, Z);
      case 2 -> new Printed(pick(random, "pi", "π"), Binding.OPERAND, Math.PI);
      default -> new Printed(Double.toString(number), Binding.OPERAND, number);
    };
  }

  private static Printed tree(Random random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return leaf(random);
    }
    Printed a = tree(random, depth - 1);
    Printed b = tree(random, depth - 1);
    Printed c = leaf(random);
    double u = a.value();
    double v = b.value();
    Printed printed =
        switch (random.nextInt(12)) {
          case 0 ->
              new Printed(a.as(Binding.SUM) + " + " + b.as(Binding.PRODUCT), Binding.SUM, u + v);
          case 1 ->
              new Printed(a.as(Binding.SUM) + "-" + b.as(Binding.PRODUCT), Binding.SUM, u - v);
          case 2 -> product(a, pick(random, "*", ".*"), b, u * v);
          case 3 -> product(a, pick(random, "/", " ./ "), b, u / v);
          case 4 -> product(a, "%", b, u % v);
          case 5 -> new Printed("-" + a.as(Binding.SIGN), Binding.SIGN, -u);
          case 6 ->
              new Printed(
                  a.as(Binding.OPERAND) + pick(random, "^", "**", ".^") + b.as(Binding.SIGN),
                  Binding.POWER,
                  Math.pow(u, v));
          case 7 ->
              new Printed(
                  a.as(Binding.SUM) + "<" + b.as(Binding.SUM), Binding.COMPARISON, u < v ? 1 : 0);
          case 8 -> new Printed("Tanh[" + a.text() + "]", Binding.OPERAND, Math.tanh(u));
          case 9 ->
              new Printed("cos^2(" + a.text() + ")", Binding.OPERAND, Math.pow(Math.cos(u), 2));
          case 10 ->
              new Printed(
                  "min(" + a.text() + "," + b.text() + ")", Binding.OPERAND, Math.min(u, v));
          default ->
              new Printed(
                  "if(" + a.text() + ", " + b.text() + ", " + c.text() + ")",
                  Binding.OPERAND,
                  u != 0 ? v : c.value());
        };
    return Double.isNaN(printed.value()) ? a : printed;
  }

  private static Printed product(Printed a, String symbol, Printed b, double value) {
    return new Printed(a.as(Binding.PRODUCT) + symbol + b.as(Binding.SIGN), Binding.PRODUCT, value);
  }

  @Property(tries = 2000, seed = "1")
  void aPrintedTreeReadsBackToItsValue(@ForAll long seed) {
    Printed tree = tree(new Random(seed), 5);
    assertThat(Expression.parse("f", tree.text(), VARIABLES).at(X, Z))
        .as(tree.text())
        .isEqualTo(tree.value());
  }

  @Property(tries = 3000, seed = "2")
  void damagedTextIsAFormulaOrAnErrorWithItsPlace(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(tree(random, 3).text());
    String likely = "()[]{},.^*-+<=eEd2 xİ";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      switch (random.nextInt(4)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(3));
        case 1 -> text.insert(at, Character.toString(random.nextInt(0x20000)));
        default -> text.insert(at, likely.charAt(random.nextInt(likely.length())));
      }
    }
    try {
      Expression.parse("f", text.toString(), VARIABLES).at(X, Z);
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("f = \"" + text + "\": at ");
    }
  }
}
