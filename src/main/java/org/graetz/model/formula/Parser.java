package org.graetz.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.formula.Names.Signature;
import org.graetz.model.formula.Token.Kind;

/**
 * Builds a formula's tree by recursive descent, with a method for each rule.
 *
 * <pre>
 * comparison = sum [("&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "==" | "!=") sum]
 * sum        = product {("+" | "-") product}
 * product    = signed {("*" | "/" | "%") signed}
 * signed     = {"+" | "-"} power
 * power      = operand ["^" signed]
 * operand    = number | variable | constant | "(" comparison ")" | call
 * call       = function ["^" number] ("(" comparison {"," comparison} ")" | signed)
 * </pre>
 *
 * There are no implicit products, since "1/2x" has two readings.
 */
final class Parser {
  private static final int DEEPEST_NESTING = 100;
  private static final Map<String, Operator> COMPARISONS =
      Map.of(
          "<",
          Operator.LESS,
          "<=",
          Operator.AT_MOST,
          ">",
          Operator.GREATER,
          ">=",
          Operator.AT_LEAST,
          "==",
          Operator.EQUAL,
          "!=",
          Operator.UNEQUAL);
  private static final Map<String, Operator> SUMS =
      Map.of("+", Operator.ADD, "-", Operator.SUBTRACT);
  private static final Map<String, Operator> PRODUCTS =
      Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE, "%", Operator.REMAINDER);

  private final Source source;
  private final Names names;
  private final List<Token> tokens;
  private int position;
  private int openBrackets;
  private int openOperands;

  Parser(Source source, Names names) {
    this.source = source;
    this.names = names;
    tokens = new Lexer(source, names).tokens();
  }

  Node formula() {
    Node root = comparison();
    if (next().kind() != Kind.END) {
      throw misplaced();
    }
    return root;
  }

  private Node comparison() {
    Node left = sum();
    Operator operator = COMPARISONS.get(next().text());
    if (operator == null) {
      return left;
    }
    take();
    Node right = sum();
    if (COMPARISONS.containsKey(next().text())) {
      throw refusal(next(), "comparisons do not chain. For a < u < b write (a < u)*(u < b).");
    }
    return new Node.Operation(operator, left, right);
  }

  private Node sum() {
    return leftToRight(SUMS, this::product);
  }

  private Node product() {
    return leftToRight(PRODUCTS, this::signed);
  }

  private Node leftToRight(Map<String, Operator> operators, Supplier<Node> operand) {
    Node left = operand.get();
    for (Operator operator = operators.get(next().text());
        operator != null;
        operator = operators.get(next().text())) {
      take();
      left = new Node.Operation(operator, left, operand.get());
    }
    return left;
  }

  private Node signed() {
    boolean negative = false;
    while (SUMS.containsKey(next().text())) {
      negative ^= take().is("-");
    }
    return negative
        ? new Node.Operation(Operator.MULTIPLY, new Node.Constant(-1), power())
        : power();
  }

  private Node power() {
    Node base = operand();
    return skip("^") ? new Node.Operation(Operator.POWER, base, nestedSigned()) : base;
  }

  /** An exponent or a bare argument. Like brackets, these recurse, so their depth has a limit. */
  private Node nestedSigned() {
    if (++openOperands > DEEPEST_NESTING) {
      throw refusal(
          next(), "powers and functions nest more than " + DEEPEST_NESTING + " deep. Simplify it.");
    }
    Node node = signed();
    openOperands--;
    return node;
  }

  private Node operand() {
    return switch (next().kind()) {
      case NUMBER -> new Node.Constant(Double.parseDouble(take().text()));
      case NAME -> named(take());
      case OPEN -> bracketed(false).get(0);
      case CLOSE, SYMBOL, END ->
          throw refusal(next(), "a value is missing. Give a number, a name or a bracket.");
    };
  }

  private List<Node> bracketed(boolean commasAllowed) {
    Token open = take();
    if (++openBrackets > DEEPEST_NESTING) {
      throw refusal(open, "brackets nest more than " + DEEPEST_NESTING + " deep. Simplify it.");
    }
    List<Node> items = new ArrayList<>();
    do {
      items.add(comparison());
    } while (commasAllowed && skip(","));
    String close = String.valueOf(")]}".charAt("([{".indexOf(open.text())));
    if (!skip(close)) {
      throw switch (next().kind()) {
        case END -> refusal(open, "this bracket is never closed. Add its \"" + close + "\".");
        case CLOSE ->
            refusal(
                next(),
                "the open bracket is \"" + open.text() + "\". Close it with \"" + close + "\".");
        default -> misplaced();
      };
    }
    openBrackets--;
    return items;
  }

  private Node named(Token name) {
    Optional<Node> value = names.value(name.text());
    Optional<Signature> function = Names.function(name.text());
    boolean called = next().kind() == Kind.OPEN;
    if (function.isPresent() && (called || value.isEmpty())) {
      return call(name, function.get());
    }
    String known =
        called
            ? "function. The functions are " + String.join(", ", Names.functions()) + "."
            : "name. Write the formula in "
                + String.join(", ", names.variables())
                + ", with * in every product.";
    return value.orElseThrow(
        () -> refusal(name, "\"" + name.text() + "\" is not a known " + known));
  }

  private Node call(Token name, Signature function) {
    Optional<Node> exponent = skip("^") ? Optional.of(exponentOf(name)) : Optional.empty();
    List<Node> arguments =
        next().kind() == Kind.OPEN ? bracketed(true) : List.of(bareArgument(name));
    if (arguments.size() != function.arguments()) {
      throw refusal(
          name,
          "%s has %s%s. Give it %s in brackets; a comma separates arguments, and decimals take a point."
              .formatted(
                  name.text(),
                  arguments.size(),
                  arguments.size() == 1 ? " argument" : " arguments",
                  function.arguments()));
    }
    Node call = function.node().apply(arguments);
    return exponent.isPresent() ? new Node.Operation(Operator.POWER, call, exponent.get()) : call;
  }

  /** The 2 of cos^2(u). A negative one may mean the inverse function or the reciprocal. */
  private Node exponentOf(Token name) {
    if (next().kind() == Kind.NUMBER) {
      return operand();
    }
    String function = name.text();
    String inverse =
        Names.function("a" + function).isPresent()
            ? "a" + function + "(u) for the inverse function, "
            : "";
    throw refusal(
        name,
        """
        only a positive number may stand as a power on a function's name. Write %s1/%s(u) for the \
        reciprocal, or %s(u)^n for a power."""
            .formatted(inverse, function, function));
  }

  /** The z of "sqrt z + 1". Readers differ on where it ends in "sin z/2", so that is refused. */
  private Node bareArgument(Token name) {
    String function = name.text();
    Token first = next();
    // "log2.5" is not log2(0.5).
    boolean splitsNumber =
        Character.isDigit(function.charAt(function.length() - 1))
            && first.from() == name.to()
            && first.text().startsWith(".");
    if (splitsNumber || first.kind() == Kind.END || PRODUCTS.containsKey(first.text())) {
      throw refusal(
          name, function + " needs its argument in brackets. Write " + function + "(...).");
    }
    Node argument = nestedSigned();
    if (PRODUCTS.containsKey(next().text())) {
      String start = function + "(" + source.text().substring(first.from(), next().from()).strip();
      String rest = next().text() + "...";
      throw refusal(
          name,
          "it is not clear where the argument of %s ends. Write %s)%s or %s%s)."
              .formatted(function, start, rest, start, rest));
    }
    return argument;
  }

  /** For a token that cannot follow a complete value. */
  private BadInputException misplaced() {
    return refusal(
        next(),
        switch (next().kind()) {
          case CLOSE -> "this bracket was never opened. Remove it, or open it.";
          case SYMBOL ->
              "a comma only separates a function's arguments. Write decimals with a point.";
          default -> "an operator is missing. Write a product with *.";
        });
  }

  private Token next() {
    return tokens.get(position);
  }

  private Token take() {
    return tokens.get(position++);
  }

  private boolean skip(String symbol) {
    boolean found = next().is(symbol);
    if (found) {
      position++;
    }
    return found;
  }

  private BadInputException refusal(Token token, String problem) {
    return source.refusal(token.from(), problem);
  }
}
