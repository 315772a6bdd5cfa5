package org.graetz.model.formula;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.graetz.model.basic.BadInputException;

/** The named numbers of a case, which each of its formulas may use. */
public record Parameters(Map<String, Double> values) {
  public static final Parameters NONE = new Parameters(Map.of());

  /** The variables of some formula, which a parameter must not hide. */
  private static final Set<String> VARIABLES =
      Set.of("x", "z", "r", "v", "dv", "r_inner", "r_outer", "pe", "kn", "br", "chi", "pi");

  public Parameters {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
    values.forEach(
        (name, value) -> {
          BadInputException.require(
              Double.isFinite(value), "parameters." + name, value, "give a finite number.");
          BadInputException.require(
              !VARIABLES.contains(name) && Names.function(name).isEmpty(),
              "parameters." + name,
              value,
              "formulas already use the name " + name + ". Choose another.");
        });
  }
}
