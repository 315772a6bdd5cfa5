package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.report.OwnUnit;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.Symbols;
import org.graetz.report.solve.SolutionFigures;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.converge.GridConvergence;
import org.graetz.study.converge.MeshFamily;

/** The figures of a convergence study. */
final class ConvergeFigures {
  private ConvergeFigures() {}

  static List<Figure> meshes(List<Mesh> meshes, Case problem) {
    List<Figure> figures = new ArrayList<>();
    WallLine wall = new WallLine(meshes.get(0));
    Span whole = new Span(wall.start(0), wall.start(wall.count()));
    figures.add(SolutionFigures.mesh("mesh-1", "Level 1", meshes.get(0), whole, problem));
    figures.add(SolutionFigures.mesh("mesh-2", "Level 2", meshes.get(1), whole, problem));
    if (whole.length() > 10) {
      String caption = "Level 2 at the start of heating";
      Span start = new Span(Math.max(whole.from(), -1.2), 1.2);
      figures.add(SolutionFigures.mesh("mesh-2-detail", caption, meshes.get(1), start, problem));
    }
    return figures;
  }

  static List<Figure> of(MeshFamily family, Case problem) {
    List<Figure> figures = new ArrayList<>();
    if (!family.quantities().isEmpty()) {
      figures.add(errors(family, problem));
    }
    if (family.levels().get(0).norms().isPresent()) {
      figures.add(norms(family, OwnUnit.of(Measure.WALL, problem)));
    }
    return figures;
  }

  private static Figure errors(MeshFamily family, Case problem) {
    boolean exact =
        family.direction().convergesToTruth()
            && family.quantities().stream().allMatch(MeshFamily.Tracked::hasFinerReference);
    List<Figure.Curve> curves = new ArrayList<>();
    for (MeshFamily.Tracked tracked : family.quantities()) {
      Measure measure = tracked.measure();
      if (curves.size() < 8
          && (!measure.isLocal() || measure == Measure.NU || measure == Measure.PO)) {
        Quantity limit = limit(tracked, exact);
        ToDoubleFunction<Integer> error =
            i -> {
              double gap = Math.abs(tracked.values().get(i) - limit.valueOrNaN());
              return gap > limit.errorOrNaN() ? gap / Math.abs(limit.valueOrNaN()) : Double.NaN;
            };
        curves.add(curve(family, label(tracked, problem), error, curves.size()));
      }
    }
    String title =
        exact
            ? "Gap to the most accurate solution, where that resolves it"
            : "Distance from the limit of this family";
    int order = family.levels().get(0).order();
    return plot(family, "errors", title, "relative error", curves, List.of(order, 2 * order));
  }

  private static Figure norms(MeshFamily family, OwnUnit kelvin) {
    List<Figure.Curve> curves = new ArrayList<>();
    for (Norm norm : Norm.ALL) {
      ToDoubleFunction<Integer> error = i -> kelvin.size(norm.on(family.levels().get(i)));
      curves.add(curve(family, norm.symbol().plain(), error, curves.size()));
    }
    int order = family.levels().get(0).order();
    return plot(
        family,
        "norms",
        "Error of the temperature field",
        kelvin.heading("norm of the error"),
        curves,
        List.of(order, order + 1));
  }

  private static String label(MeshFamily.Tracked tracked, Case problem) {
    return problem.output().scales().isPresent()
        ? new ShownQuantity(tracked, problem).symbolOfRise().plain()
        : Symbols.of(tracked.name());
  }

  private static Quantity limit(MeshFamily.Tracked tracked, boolean ofReference) {
    return ofReference
        ? tracked.reference().orElseThrow().value()
        : Quantity.of(tracked.analysis().map(GridConvergence::limit).orElse(tracked.finest()), 0);
  }

  private static Figure.Curve curve(
      MeshFamily family, String label, ToDoubleFunction<Integer> error, int colour) {
    return Figure.Curve.of(
        label,
        IntStream.range(0, family.levels().size()).boxed().toList(),
        i ->
            family.direction() == MeshFamily.Direction.ORDER
                ? family.levels().get(i).order()
                : family.levels().get(i).h(),
        error,
        Figure.Stroke.LINE_AND_MARKERS,
        colour);
  }

  private static Figure plot(
      MeshFamily family,
      String part,
      String title,
      String label,
      List<Figure.Curve> curves,
      List<Integer> slopes) {
    String name = ConvergeReport.name(family, part);
    return family.direction() == MeshFamily.Direction.ORDER
        ? new Figure.Lines(
            name,
            title,
            Figure.Axis.linear("order of the elements, p"),
            Figure.Axis.log(label),
            curves)
        : GciFigures.plot(name, title, "cell size h, relative to level 1", label, curves, slopes);
  }
}
