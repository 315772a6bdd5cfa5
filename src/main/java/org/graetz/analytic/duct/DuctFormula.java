package org.graetz.analytic.duct;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.Shape;
import org.graetz.result.Developed;
import org.graetz.result.duct.DuctDetails;

/**
 * The developed state of a duct where a formula gives it: the rectangle's series, and the closed
 * forms of the ellipse and the equilateral triangle.
 */
public final class DuctFormula {
  private static final int MODES = 96;

  /** The relative round-off of a closed form, and of a series. */
  private static final double OF_FORMULA = 1e-13;

  private static final double OF_SERIES = 1e-11;

  private DuctFormula() {}

  public static Developed of(Case problem) {
    Duct duct = problem.duct().orElseThrow();
    boolean rectangle =
        duct.outline() instanceof Outline.Trapezoid trapezoid
            && trapezoid.bottom() == trapezoid.width();
    boolean equilateral = problem.shape() == Shape.TRIANGLE && duct.angle().orElseThrow() == 60;
    refuseIf(
        !rectangle && !equilateral && problem.shape() != Shape.ELLIPSE,
        "this section, only for a rectangle, an ellipse and the triangle with channel.angle = 60");
    refuseIf(problem.has(Feature.HEAT_LOSS), Feature.HEAT_LOSS.description());
    refuseIf(
        !problem.wall().heated().fixesFlux() && !problem.has(Feature.DISSIPATION),
        "the slowest mode of such a section, which is its state with wall.kind = \"temperature\" and flow.br = 0");
    if (rectangle) {
      return bySeries(problem);
    }
    refuseIf(problem.has(Feature.SLIP), "this section with slip (flow.kn > 0)");
    refuseIf(!duct.insulated().isEmpty(), "this section with an insulated side");
    boolean isoflux = duct.perimeter() == Duct.Perimeter.ISOFLUX;
    if (equilateral) {
      return withoutSlip(problem, 20.0 / 3, isoflux ? 308.0 / 163 : 28.0 / 9, 20.0 / 9, 180.0 / 77);
    }
    double a = duct.outline().width() / 2;
    double b = duct.outline().height() / 2;
    refuseIf(isoflux && a != b, "an ellipse with wall.perimeter = \"isoflux\"");
    double gradient = 4 / (a * a) + 4 / (b * b);
    double ratio = b * b / (a * a);
    // Tao 1961, with the elliptic integral of the perimeter written through G.
    return withoutSlip(
        problem,
        gradient,
        9 * gradient * (1 + ratio * (6 + ratio)) / (17 + ratio * (98 + 17 * ratio)),
        2,
        2);
  }

  private static void refuseIf(boolean unknown, String what) {
    if (unknown) {
      throw new BadInputException(
          "There is no analytical solution for " + what + ". Use --method fem.");
    }
  }

  /**
   * Without slip Φ = ∇²(v²/2) + G v, so viscous heating adds only a multiple of v² to the θ of a
   * flux wall that has none.
   */
  private static Developed withoutSlip(
      Case problem, double gradient, double plainNu, double peak, double meanCube) {
    double nu =
        problem.wall().heated().fixesFlux()
            ? 2 / (2 / plainNu + problem.heating().scale() * meanCube / 2)
            : problem.flow().pressureWork() ? 0 : gradient / (gradient / plainNu - meanCube / 2);
    return Developed.of(
        nu,
        OF_FORMULA * (Math.abs(nu) + nu * nu),
        8 * gradient,
        0,
        peak,
        List.of(),
        new DuctDetails(
            OF_FORMULA * 8 * gradient,
            0,
            OF_FORMULA * peak,
            Double.NaN,
            1,
            "A closed form.",
            Optional.empty(),
            List.of()));
  }

  /** The bounds are twice the gap to a series with half the modes. */
  private static Developed bySeries(Case problem) {
    RectangleSeries series = new RectangleSeries(problem, MODES);
    RectangleSeries rough = new RectangleSeries(problem, MODES / 2);
    DoubleBinaryOperator error =
        (value, other) -> 2 * Math.abs(value - other) + OF_SERIES * Math.abs(value);
    double nu = series.nu();
    double ofGradient = error.applyAsDouble(series.gradient, rough.gradient);
    double slip = problem.slipLaw().slipLength() / 2;
    return Developed.of(
        nu,
        error.applyAsDouble(nu, rough.nu()) + OF_SERIES * nu * nu / 10,
        8 * series.gradient,
        slip * series.gradient,
        series.peak(),
        List.of(),
        new DuctDetails(
            8 * ofGradient,
            slip * ofGradient,
            error.applyAsDouble(series.peak(), rough.peak()),
            Double.NaN,
            heatedShare(problem.duct().orElseThrow()),
            "A series with " + MODES + " modes across the shorter side.",
            Optional.empty(),
            List.of()));
  }

  private static double heatedShare(Duct rectangle) {
    double width = rectangle.outline().width();
    double height = rectangle.outline().height();
    double insulated =
        rectangle.insulated().stream()
            .distinct()
            .mapToDouble(side -> side.equals(Duct.SIDES) ? 2 * height : width)
            .sum();
    return 1 - insulated / (2 * (width + height));
  }
}
