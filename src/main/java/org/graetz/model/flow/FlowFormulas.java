package org.graetz.model.flow;

import java.util.List;
import java.util.Optional;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.Parameters;

/**
 * The user's own velocity, heat source and inlet temperature as they are typed, and the numbers
 * that they may name.
 */
public record FlowFormulas(
    Optional<String> velocity,
    Optional<String> source,
    Optional<String> inletProfile,
    Parameters parameters) {
  public static final FlowFormulas NONE =
      new FlowFormulas(Optional.empty(), Optional.empty(), Optional.empty(), Parameters.NONE);

  public FlowFormulas withVelocity(String text) {
    return new FlowFormulas(Optional.of(text), source, inletProfile, parameters);
  }

  public Optional<Expression> parsedVelocity() {
    return velocity.map(text -> across("flow.velocity", text));
  }

  public Optional<Expression> parsedInletProfile() {
    return inletProfile.map(text -> across("flow.inlet_profile", text));
  }

  private Expression across(String key, String text) {
    return Expression.parse(key, text, List.of("r", "r_inner", "r_outer"), parameters);
  }

  public Optional<Expression> parsedSource() {
    return source.map(
        text ->
            Expression.parse(
                "flow.source",
                text,
                List.of("r", "r_inner", "r_outer", "x", "z", "v", "dv"),
                parameters));
  }
}
