package org.graetz.model.flow;

import java.util.List;
import java.util.Optional;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.Parameters;
import org.graetz.model.property.PropertyLaws;

/**
 * The user's own velocity, heat source and inlet temperature as they are typed, the laws of the
 * fluid's properties, and the numbers that they may name.
 */
public record FlowFormulas(
    Optional<String> velocity,
    Optional<String> source,
    Optional<String> inletProfile,
    PropertyLaws laws,
    Parameters parameters) {
  public static final FlowFormulas NONE =
      new FlowFormulas(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          PropertyLaws.CONSTANT,
          Parameters.NONE);

  public FlowFormulas withVelocity(String text) {
    return new FlowFormulas(Optional.of(text), source, inletProfile, laws, parameters);
  }

  FlowFormulas with(PropertyLaws other) {
    return new FlowFormulas(velocity, source, inletProfile, other, parameters);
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
