package org.graetz.model.formula;

import java.util.List;
import java.util.Set;
import org.graetz.model.basic.BadInputException;

/** A user's formula, as docs/formulas.md describes it. It is immutable, so threads may share it. */
public final class Expression {
  private static final int MOST_CHARACTERS = 10_000;

  private final Node root;
  private final Set<String> names;

  private Expression(Node root, Set<String> names) {
    this.root = root;
    this.names = Set.copyOf(names);
  }

  /**
   * Parses the text, which came from the case key or flag {@code key}. Names ignore letter case,
   * and a variable hides a constant of the same name.
   */
  public static Expression parse(String key, String text, List<String> variables) {
    return parse(key, text, variables, Parameters.NONE);
  }

  /** The same with named numbers, which hide constants too. */
  public static Expression parse(
      String key, String text, List<String> variables, Parameters parameters) {
    if (text.length() > MOST_CHARACTERS) {
      throw new BadInputException(
          "%s has %s characters. Shorten it to %s, or use a table."
              .formatted(key, text.length(), MOST_CHARACTERS));
    }
    Names known = new Names(variables, parameters);
    Node root = new Parser(new Source(key, text), known).formula();
    return new Expression(root, known.used());
  }

  /** Whether the text has this variable or parameter, given in lower case. */
  public boolean uses(String name) {
    return names.contains(name);
  }

  /** The exact derivative by the variable with this index, at the variables' values. */
  public double slope(int variable, double... values) {
    return Dual.of(root, variable, values).slope();
  }

  /** The value at the variables' values, in their order; not finite where the formula has none. */
  public double at(double... values) {
    return root.at(values);
  }
}
