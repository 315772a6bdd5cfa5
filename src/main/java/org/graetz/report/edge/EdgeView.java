package org.graetz.report.edge;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.graetz.result.Measure;
import org.graetz.result.Section;
import org.graetz.study.edge.EdgeStudy;

/** A quantity that the edge report tabulates and draws. */
record EdgeView(String name, Measure measure, ToDoubleFunction<Section> ofSection) {
  static final List<EdgeView> ALL =
      List.of(
          new EdgeView("wall", Measure.WALL, Section::wall),
          new EdgeView("flux", Measure.FLUX, Section::flux),
          new EdgeView("nu", Measure.NU, Section::nu));

  /** NaN where the closed form does not apply. */
  double ofClosedForm(EdgeStudy.Row row) {
    return row.closedForm().map(ofSection::applyAsDouble).orElse(Double.NaN);
  }

  boolean isPrescribedIn(EdgeStudy study) {
    return measure == (study.isFluxStep() ? Measure.FLUX : Measure.WALL);
  }
}
