package org.graetz.report.solve;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
      return new Figure.Axis(
          label,
          axis.logarithmic(),
          axis.range()
              .map(
                  range ->
                      new Span(
                          Math.min(of(range.from()), of(range.to())),
                          Math.max(of(range.from()), of(range.to())))));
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
    if (axis.label().equals(SolutionFigures.R.label())) {
      return length("r", LengthUnit.across(problem));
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

  private static Figure convert(Figure figure, Function<Figure.Axis, Scale> scaleOf) {
    Scale x = scaleOf.apply(figure.x());
    Scale y = scaleOf.apply(figure.y());
    UnaryOperator<List<Figure.Curve>> curves =
        all ->
            all.stream()
                .map(
                    curve ->
                        new Figure.Curve(
                            inUnits(curve.label()),
                            curve.points().stream()
                                .map(point -> new Figure.Point(x.of(point.x()), y.of(point.y())))
                                .toList(),
                            curve.stroke(),
                            curve.colour(),
                            curve.names().stream().map(FigureUnits::inUnits).toList()))
                .toList();
    if (figure instanceof Figure.Lines lines) {
      return new Figure.Lines(
          figure.name(),
          figure.title(),
          x.of(figure.x()),
          y.of(figure.y()),
          curves.apply(lines.curves()));
    }
    if (figure instanceof Figure.Contours field) {
      Scale z = scaleOf.apply(field.z());
      Figure.Grid grid = field.grid();
      return new Figure.Contours(
          figure.name(),
          figure.title(),
          x.of(figure.x()),
          y.of(figure.y()),
          z.of(field.z()),
          new Figure.Grid(
              grid.xs().stream().map(x::of).toList(),
              grid.ys().stream().map(y::of).toList(),
              grid.values().stream().map(row -> row.stream().map(z::of).toList()).toList()),
          curves.apply(field.curves()));
    }
    return new Figure.Cells(
        figure.name(),
        figure.title(),
        x.of(figure.x()),
        y.of(figure.y()),
        ((Figure.Cells) figure).mesh().moved((atX, atR) -> x.of(atX), (atX, atR) -> y.of(atR)));
  }
}
