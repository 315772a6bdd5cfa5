package org.graetz.report.solve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.io.gmsh.DuctVtu;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.Shape;
import org.graetz.report.CaseEcho;
import org.graetz.report.chart.Figure;
import org.graetz.report.render.Document;
import org.graetz.report.render.Table;
import org.graetz.result.duct.DuctField;

/** The figures and the files that show the developed fields of a duct. */
final class DuctFiles {

  /** Of the mean spacing of the wall's points. */
  private static final double CROWDED = 0.05;

  private final Case problem;
  private final DuctField field;
  private final String title;

  DuctFiles(Case problem, DuctField field) {
    this.problem = problem;
    this.field = field;
    title = CaseEcho.title(problem);
  }

  /** The box round the fluid, and the fluid's area. */
  static Json json(Duct duct) {
    Outline outline = duct.outline();
    return new Json()
        .put("width", outline.width())
        .put("height", outline.height())
        .put("area", outline.area());
  }

  void addTo(Document page) {
    List<DuctField.WallPoint> wall = field.wall();
    page.data(
        Table.over(wall)
            .plain("distance", DuctField.WallPoint::distance)
            .plain("y", at -> at.gas().y())
            .plain("z", at -> at.gas().z())
            .plain("heated", at -> at.heated() ? 1 : 0)
            .plain("flux", DuctField.WallPoint::flux)
            .plain("temperature", DuctField.WallPoint::wall)
            .plain("velocity", at -> at.gas().velocity())
            .build("wall"));
    page.attach("field.vtu", stream -> DuctVtu.write(field, stream));
    List<List<DuctField.Point>> triangles = field.triangles(false);
    page.heading("Figures")
        .figure(region("velocity", "u/U", triangles, DuctField.Point::velocity))
        .figure(
            region("temperature", SolutionFigures.SHAPE, triangles, DuctField.Point::temperature));
    if (Double.isFinite(wall.get(0).flux())) {
      page.figure(alongWall("wall-flux", fluxAxis(wall), wall, DuctField.WallPoint::flux));
    }
    if (StationColumns.variesRoundWall(problem)) {
      Figure.Axis axis = Figure.Axis.linear("(local θ_w − θ_b)/(θ_w − θ_b)");
      page.figure(alongWall("wall-temperature", axis, wall, at -> 1 - at.wall()));
    }
  }

  /**
   * The flux has no bound at some corners, so its axis leaves out the points that crowd into them,
   * and stops at a few times the mean.
   */
  private static Figure.Axis fluxAxis(List<DuctField.WallPoint> wall) {
    double crowded = CROWDED * wall.get(wall.size() - 1).distance() / wall.size();
    DoubleSummaryStatistics range =
        IntStream.range(1, wall.size())
            .filter(i -> wall.get(i).distance() - wall.get(i - 1).distance() > crowded)
            .mapToDouble(i -> wall.get(i).flux())
            .summaryStatistics();
    return Figure.Axis.linear("q_w over its mean")
        .over(Math.max(-5, Math.min(0, range.getMin())) - 0.05, Math.min(5, 1.1 * range.getMax()));
  }

  private Figure region(
      String name,
      String label,
      List<List<DuctField.Point>> triangles,
      ToDoubleFunction<DuctField.Point> value) {
    Function<DuctField.Point, Figure.Sample> sample =
        at -> new Figure.Sample(at.y(), at.z(), value.applyAsDouble(at));
    return FigureUnits.of(
        new Figure.Region(
            name,
            title,
            SolutionFigures.Y,
            SolutionFigures.Z,
            Figure.Axis.linear(label),
            triangles.stream().map(corners -> corners.stream().map(sample).toList()).toList(),
            List.of()),
        problem);
  }

  private Figure alongWall(
      String name,
      Figure.Axis axis,
      List<DuctField.WallPoint> wall,
      ToDoubleFunction<DuctField.WallPoint> value) {
    List<Figure.Curve> curves = new ArrayList<>();
    for (boolean heated : List.of(true, false)) {
      curves.add(
          Figure.Curve.of(
                  heated ? "heated" : "insulated",
                  wall,
                  DuctField.WallPoint::distance,
                  at -> at.heated() == heated ? value.applyAsDouble(at) : Double.NaN,
                  heated ? Figure.Stroke.LINE : Figure.Stroke.DASHED,
                  heated ? 1 : 0)
              .brokenWhereSignChanges(i -> wall.get(i).loop() % 2 - 0.5));
    }
    String start = problem.shape() == Shape.MESH ? "its lowest point" : "the middle of the bottom";
    Figure.Axis round = Figure.Axis.linear("s/a, round the wall from " + start);
    return FigureUnits.of(new Figure.Lines(name, title, round, axis, curves), problem);
  }
}
