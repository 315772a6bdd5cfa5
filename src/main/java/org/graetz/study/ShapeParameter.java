package org.graetz.study;

import java.util.Locale;
import java.util.OptionalDouble;
import org.graetz.model.Case;
import org.graetz.model.geometry.Annulus;
import org.graetz.model.geometry.Duct;

/** The numbers that fix a cross-section, as formulas and tables name them. */
public enum ShapeParameter {
  ASPECT("a rectangle, a trapezoid or an ellipse"),
  RATIO("an annulus"),
  ANGLE("a trapezoid or a triangle");

  private final String shapes;

  ShapeParameter(String shapes) {
    this.shapes = shapes;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String key() {
    return "channel." + word();
  }

  /** Those that have it, for a sentence. */
  public String shapes() {
    return shapes;
  }

  /** Empty if the case's shape has none. */
  public OptionalDouble of(Case problem) {
    OptionalDouble none = OptionalDouble.empty();
    return switch (this) {
      case ASPECT -> problem.duct().map(Duct::aspect).orElse(none);
      case ANGLE -> problem.duct().map(Duct::angle).orElse(none);
      case RATIO ->
          problem.geometry() instanceof Annulus annulus ? OptionalDouble.of(annulus.ratio()) : none;
    };
  }
}
