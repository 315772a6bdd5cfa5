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
final class FlowFigures {
  private final Case problem;
  private final List<Station> profile;

  private FlowFigures(Case problem, List<Station> profile) {
    this.problem = problem;
    this.profile = profile;
  }

  static List<Figure> of(Case problem, List<Station> profile) {
    FlowFigures flow = new FlowFigures(problem, profile);
    Figure velocity =
        flow.lines(
            "velocity",
            Figure.Axis.linear("u/U"),
            flow.curve("centreline", Measure.CENTRE_VELOCITY, LINE, 0),
            flow.curve("at the wall", Measure.SLIP_VELOCITY, DASHED, 1));
    Figure.Axis po = Figure.Axis.log("Po = f·Re");
    Figure.Curve local = flow.curve("local", Measure.PO, LINE, 0);
    if (!problem.regime().expands()) {
      return List.of(
          velocity,
          flow.lines(
              "friction",
              po,
              local,
              flow.curve("apparent", Measure.APPARENT_PO, DASHED, 1),
              Figure.Curve.of(
                  "developed",
                  profile,
                  Station::x,
                  station -> problem.radial().poiseuille(),
                  GUIDE,
                  -1)));
    }
    boolean inSi = problem.output().scales().isPresent();
    return List.of(
        flow.lines(
            "pressure",
            Figure.Axis.linear(inSi ? "p (kPa)" : "p/p_out"),
            Figure.Curve.of(
                "mean pressure",
                profile,
                Station::x,
                station ->
                    inSi
                        ? Measure.PRESSURE_PASCAL.of(station, problem).valueOrNaN() / 1e3
                        : Measure.PRESSURE_RATIO.of(station, problem).valueOrNaN(),
                LINE,
                0)),
        flow.lines(
            "mach", Figure.Axis.linear("Ma"), flow.curve("Mach number", Measure.MACH, LINE, 0)),
        flow.lines(
            "knudsen", Figure.Axis.linear("Kn"), flow.curve("local Kn", Measure.KN, LINE, 0)),
        velocity,
        flow.lines("friction", po, local));
  }

  private Figure.Curve curve(String label, Measure measure, Figure.Stroke stroke, int colour) {
    return Figure.Curve.of(
        label,
        profile,
        Station::x,
        station -> measure.of(station, problem).valueOrNaN(),
        stroke,
        colour);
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
