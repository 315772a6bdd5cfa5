package org.graetz.report.solve;

import static org.graetz.report.chart.Figure.Stroke.DASHED;
import static org.graetz.report.chart.Figure.Stroke.GUIDE;
import static org.graetz.report.chart.Figure.Stroke.LINE;

import java.util.List;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.report.CaseEcho;
import org.graetz.report.chart.Figure;
import org.graetz.result.Measure;
import org.graetz.result.Station;

/** The figures of a flow that changes along the channel. */
record FlowFigures(Case problem, List<Station> profile) {

  List<Figure> all() {
    Figure velocity =
        lines(
            "velocity",
            Figure.Axis.linear("u/U"),
            curve("centreline", Measure.CENTRE_VELOCITY, LINE, 0),
            curve("at the wall", Measure.SLIP_VELOCITY, DASHED, 1));
    Figure.Axis po = Figure.Axis.log("Po = f·Re");
    Figure.Curve local = curve("local", Measure.PO, LINE, 0);
    if (!problem.regime().expands()) {
      double poiseuille = problem.radial().poiseuille();
      Figure.Curve apparent =
          curve(
              problem.laws().vary() ? "apparent, on the inlet's properties" : "apparent",
              Measure.APPARENT_PO,
              DASHED,
              1);
      Figure.Curve developed =
          Figure.Curve.of("developed", profile, Station::x, at -> poiseuille, GUIDE, -1);
      return List.of(velocity, lines("friction", po, local, apparent, developed));
    }
    boolean inSi = problem.output().scales().isPresent();
    Figure.Curve pressure =
        inSi
            ? curve("mean pressure", Measure.PRESSURE_PASCAL, LINE, 0).moved(x -> x, p -> p / 1e3)
            : curve("mean pressure", Measure.PRESSURE_RATIO, LINE, 0);
    return List.of(
        lines("pressure", Figure.Axis.linear(inSi ? "p (kPa)" : "p/p_out"), pressure),
        lines("mach", Figure.Axis.linear("Ma"), curve("Mach number", Measure.MACH, LINE, 0)),
        lines("knudsen", Figure.Axis.linear("Kn"), curve("local Kn", Measure.KN, LINE, 0)),
        velocity,
        lines("friction", po, local));
  }

  private Figure.Curve curve(String label, Measure measure, Figure.Stroke stroke, int colour) {
    return new Trace(measure, label, stroke, colour).along(profile, problem);
  }

  private Figure lines(String name, Figure.Axis y, Figure.Curve... curves) {
    return new Figure.Lines(
        name,
        CaseEcho.title(problem),
        SolutionFigures.X,
        y,
        Stream.of(curves)
            .filter(
                curve ->
                    !y.logarithmic() || curve.points().stream().anyMatch(point -> point.y() > 0))
            .toList());
  }
}
