package org.graetz.io.gmsh;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;

/** The lengths and the keys of a case, as a message about its mesh must give them to the user. */
record CaseWords(Case problem) {
  /** A length that is typed back with so many digits fits the mesh. */
  private static final int DIGITS = 7;

  boolean isPhysical() {
    return LengthUnit.along(problem).isMetric();
  }

  String key(String dimensionless, String physical) {
    return isPhysical() ? physical : dimensionless;
  }

  /** Such as "5 mm" or "20", for the value of a key. */
  String value(double length) {
    return LengthUnit.along(problem).text(length, DIGITS);
  }

  /** Such as "5 mm" or "20 half-widths". */
  String length(double length) {
    return value(length) + (isPhysical() ? "" : " half-widths");
  }

  String width(double width) {
    return LengthUnit.across(problem).text(width, DIGITS) + (isPhysical() ? "" : " half-widths");
  }

  String zone(String name, double length) {
    return isPhysical()
        ? "physical." + name + " = \"" + value(length) + "\""
        : "channel." + name + " = " + value(length);
  }

  String zones(double upstream, double heated, double downstream) {
    return "%s, %s and %s"
        .formatted(
            zone("upstream", upstream), zone("heated", heated), zone("downstream", downstream));
  }

  /** How a mesh is scaled, if the half-width is so many of its units. */
  String scale(double units) {
    // Rounded first, so that a millimetre with the file's round-off is not given in micrometres.
    return problem
        .output()
        .scales()
        .map(scales -> Double.parseDouble(Numbers.rounded(scales.halfWidth() / units, 6)))
        .map(metres -> "one of its units as " + LengthUnit.metric(metres, 1).text(1))
        .orElse(
            "a half-width of %s of its units%s"
                .formatted(Numbers.rounded(units, 6), units < 0.01 ? " (metres, presumably)" : ""));
  }

  String stretch(Span span) {
    LengthUnit unit = LengthUnit.across(problem);
    return "r = " + Numbers.rounded(unit.of(span.from()), 6) + " to " + unit.text(span.to(), 6);
  }

  String layers() {
    return problem.radial().layers().stream()
        .map(layer -> (layer.isFluid() ? "fluid in " : "a solid in ") + stretch(layer.span()))
        .collect(Collectors.joining(", "));
  }

  /** Those of the walls that have a solid. */
  String thicknessKeys() {
    return IntStream.range(0, problem.walls().size())
        .filter(index -> problem.walls().get(index).solid().isPresent())
        .mapToObj(
            index ->
                index > 0 && !problem.opposite().orElse(problem.wall()).equals(problem.wall())
                    ? "opposite"
                    : "wall")
        .distinct()
        .map(wall -> key(wall + ".thickness", "physical." + wall + "_thickness"))
        .collect(Collectors.joining(" and "));
  }
}
