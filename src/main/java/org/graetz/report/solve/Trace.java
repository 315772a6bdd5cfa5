package org.graetz.report.solve;

import java.util.List;
import org.graetz.model.Case;
import org.graetz.report.chart.Figure;
import org.graetz.result.Measure;
import org.graetz.result.Station;

/** How a quantity of the stations is drawn along the channel. */
record Trace(Measure measure, String label, Figure.Stroke stroke, int colour) {
  Figure.Curve along(List<Station> stations, Case problem) {
    return Figure.Curve.of(
        label, stations, Station::x, at -> measure.of(at, problem).valueOrNaN(), stroke, colour);
  }

  boolean isReportedFor(Case problem) {
    return Measure.reportedFor(problem, Measure.Scope.STATION).contains(measure);
  }
}
