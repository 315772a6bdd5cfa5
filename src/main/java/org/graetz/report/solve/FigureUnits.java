package org.graetz.report.solve;

import java.util.List;
import java.util.function.Function;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.report.chart.Figure;

/** Redraws a figure of a physical case with its lengths, temperatures and fluxes in units. */
public final class FigureUnits {
  /** What an axis is called in units, and how its numbers change. */
  private record Scale(String label, double factor, double shift) {
    double of(double value) {
      return factor * value + shift;
    }

    Figure.Axis of(Figure.Axis axis) {
      return new Figure.Axis(label, axis.logarithmic(), axis.range().map(this::of));
    }

    Span of(Span range) {
      double from = of(range.from());
      double to = of(range.to());
      return new Span(Math.min(from, to), Math.max(from, to));
    }
  }

  private FigureUnits() {}

  public static Figure of(Figure figure, Case problem) {
    return problem
        .output()
        .scales()
        .map(scales -> convert(figure, axis -> scaleOf(axis, problem, scales)))
        .orElse(figure);
  }

  private static Scale scaleOf(Figure.Axis axis, Case problem, PhysicalScales scales) {
    if (axis.label().equals(SolutionFigures.X.label())) {
      return length("x", LengthUnit.along(problem));
    }
    // The other lengths lie in the cross-section: r, y, z, or s round a wall.
    if (axis.label().matches("[rsyz]/a(,.*)?")) {
      Scale across = length(axis.label().substring(0, 1), LengthUnit.across(problem));
      return new Scale(across.label() + axis.label().substring("r/a".length()), across.factor(), 0);
    }
    if (axis.label().equals(SolutionFigures.THETA.label())) {
      return new Scale("T (K)", scales.temperatureScale(), scales.inletTemperature());
    }
    return axis.label().equals(SolutionFigures.FLUX.label())
        ? new Scale(axis.label() + " (W/m²)", scales.heatFluxScale(), 0)
        : new Scale(axis.label(), 1, 0);
  }

  private static Scale length(String symbol, LengthUnit unit) {
    return new Scale(unit.heading(symbol), unit.perHalfWidth(), 0);
  }

  /** A temperature in kelvin is T. A ratio of differences is the same in θ and in T. */
  private static String inUnits(String label) {
    return label.replace('θ', 'T');
  }

  private static Figure.Curve convert(Figure.Curve curve, Scale x, Scale y) {
    List<String> names = curve.names().stream().map(FigureUnits::inUnits).toList();
    return new Figure.Curve(
            inUnits(curve.label()), curve.points(), curve.stroke(), curve.colour(), names)
        .moved(x::of, y::of);
  }

  private static Figure convert(Figure figure, Function<Figure.Axis, Scale> scaleOf) {
    Scale x = scaleOf.apply(figure.x());
    Scale y = scaleOf.apply(figure.y());
    Figure.Axis xAxis = x.of(figure.x());
    Figure.Axis yAxis = y.of(figure.y());
    List<Figure.Curve> curves =
        figure.curves().stream().map(curve -> convert(curve, x, y)).toList();
    if (figure instanceof Figure.Lines) {
      return new Figure.Lines(figure.name(), figure.title(), xAxis, yAxis, curves);
    }
    if (figure instanceof Figure.Contours field) {
      Scale z = scaleOf.apply(field.z());
      Figure.Grid grid = field.grid().moved(x::of, y::of, z::of);
      return new Figure.Contours(
          figure.name(), figure.title(), xAxis, yAxis, z.of(field.z()), grid, curves);
    }
    if (figure instanceof Figure.Region region) {
      Scale z = scaleOf.apply(region.z());
      Function<Figure.Sample, Figure.Sample> moved =
          at -> new Figure.Sample(x.of(at.x()), y.of(at.y()), z.of(at.value()));
      List<List<Figure.Sample>> triangles =
          region.triangles().stream().map(corners -> corners.stream().map(moved).toList()).toList();
      return new Figure.Region(
          figure.name(), figure.title(), xAxis, yAxis, z.of(region.z()), triangles, curves);
    }
    Mesh mesh =
        ((Figure.Cells) figure).mesh().moved((atX, atR) -> x.of(atX), (atX, atR) -> y.of(atR));
    return new Figure.Cells(figure.name(), figure.title(), xAxis, yAxis, mesh);
  }
}
