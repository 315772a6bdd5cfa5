package org.graetz.model.geometry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;

/**
 * A cross-section that spans two dimensions. Its y runs across the width and its z up the height,
 * both from the centre of the box round the fluid.
 *
 * @param aspect its height over its width, where that is a key of its shape
 * @param angle in degrees at the top corners, likewise
 * @param insulated the names of the sides that take no heat
 * @param substrate round a rectangle, a trapezoid or a triangle. A meshed section has its solids in
 *     its cells
 */
public record Duct(
    Shape shape,
    Outline outline,
    OptionalDouble aspect,
    OptionalDouble angle,
    List<String> insulated,
    Perimeter perimeter,
    Optional<Substrate> substrate)
    implements Geometry {
  public static final String TOP = "top";
  public static final String BOTTOM = "bottom";
  public static final String SIDES = "sides";

  /** A narrower bottom, over the top, is taken for none. */
  private static final double LEAST_BOTTOM = 1e-6;

  /** What is uniform round the heated sides of a flux wall. */
  public enum Perimeter {
    /** The wall's temperature, as in a wall that conducts well: Shah and London's H1. */
    ISOTHERMAL,
    /** The flux: their H2. */
    ISOFLUX
  }

  public Duct {
    insulated = List.copyOf(insulated);
  }

  /** The names of a built-in shape's sides. */
  public static List<String> sidesOf(Shape shape) {
    return shape == Shape.ELLIPSE
        ? List.of(SIDES)
        : shape == Shape.TRIANGLE ? List.of(TOP, SIDES) : List.of(TOP, BOTTOM, SIDES);
  }

  public static Outline rectangle(double aspect) {
    return Outline.Trapezoid.of(1, requireAspect(aspect));
  }

  public static Outline ellipse(double aspect) {
    return Outline.Ellipse.of(requireAspect(aspect));
  }

  public static Outline triangle(double angle) {
    BadInputException.require(
        angle >= 0.05 && angle <= 89.98,
        "channel.angle",
        angle,
        "give a triangle's angle at its two top corners, from 0.05 to 89.98 degrees.");
    return Outline.Trapezoid.of(0, Math.tan(Math.toRadians(angle)) / 2);
  }

  public static Outline trapezoid(double aspect, double angle) {
    BadInputException.require(
        angle >= 0.05 && angle <= 90,
        "channel.angle",
        angle,
        "give the angle at the corners of the top, which is the wide side, from 0.05 to 90 degrees.");
    double slope = Math.tan(Math.toRadians(angle));
    double bottom = angle == 90 ? 1 : 1 - 2 * requireAspect(aspect) / slope;
    BadInputException.require(
        bottom > LEAST_BOTTOM,
        "channel.aspect",
        aspect,
        """
        no such trapezoid exists: at %s degrees its sides meet at a height of %s times the top. \
        Give less, or set channel.shape = "triangle"."""
            .formatted(Numbers.plain(angle), Numbers.rounded(slope / 2, 6)));
    return Outline.Trapezoid.of(bottom, requireAspect(aspect));
  }

  private static double requireAspect(double aspect) {
    BadInputException.requireWithin(
        5e-4, 2000, "channel.aspect", aspect, "give the height over the width, from 5e-4 to 2000.");
    return aspect;
  }

  @Override
  public double hydraulicDiameter() {
    return 2;
  }

  @Override
  public double flowArea() {
    return outline.area();
  }

  @Override
  public String title() {
    String name =
        shape == Shape.MESH
            ? "Meshed section"
            : shape.name().charAt(0) + shape.name().substring(1).toLowerCase(Locale.ROOT);
    return name
        + (aspect.isPresent() ? " of aspect " + Numbers.rounded(aspect.getAsDouble(), 5) : "")
        + (angle.isPresent() ? " at " + Numbers.rounded(angle.getAsDouble(), 5) + " degrees" : "");
  }

  public boolean heats(String side) {
    return !insulated.contains(side);
  }

  public Rim rim() {
    if (outline instanceof Outline.Meshed meshed) {
      return meshed.rim();
    }
    double all = 2 * outline.area();
    if (!(outline instanceof Outline.Trapezoid sides)) {
      return Rim.bare(all);
    }
    double slanted = all - sides.width() - sides.bottom();
    return substrate
        .map(
            solid ->
                new Rim(
                    solid.pitch(outline),
                    solid.cover() > 0 ? all : all - sides.width(),
                    solid.axialConductance(outline)))
        .orElse(
            Rim.bare(
                (heats(TOP) ? sides.width() : 0)
                    + (heats(BOTTOM) ? sides.bottom() : 0)
                    + (heats(SIDES) ? slanted : 0)));
  }

  /** Whether a point lies in the fluid or in a solid, or within this distance of them. */
  public boolean contains(double y, double z, double slack) {
    double top = outline.height() / 2;
    return substrate
        .map(
            solid ->
                Math.abs(y) <= solid.pitch(outline) / 2 + slack
                    && z >= -top - solid.base() - slack
                    && z <= top + solid.cover() + slack)
        .orElseGet(() -> outline.contains(y, z, slack));
  }

  /** Whether θ_w is uniform round the heated sides of a flux wall. */
  public boolean evensOut() {
    return perimeter == Perimeter.ISOTHERMAL && !rim().hasSolid();
  }
}
