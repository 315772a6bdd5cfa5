package org.graetz.report.converge;

import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.OwnUnit;
import org.graetz.report.chart.Symbols;
import org.graetz.report.render.Phrase;
import org.graetz.result.Quantity;
import org.graetz.study.converge.GridConvergence;
import org.graetz.study.converge.MeshFamily;

/** A quantity of a convergence study as people read it, in the units of its case. */
record ShownQuantity(MeshFamily.Tracked tracked, Case problem) {
  OwnUnit unit() {
    return OwnUnit.of(tracked.measure(), problem);
  }

  /** Such as "nu(x=20)" or "bulk(x=5 mm) (K)", for the terminal. */
  String name() {
    String field = unit().measure().field().replaceFirst("_(kelvin|pascal)$", "");
    String place = "(x=" + LengthUnit.along(problem).text(tracked.x()) + ")";
    return unit().heading(tracked.measure().isLocal() ? field + place : field);
  }

  /** Without its unit. */
  Phrase symbol() {
    return placed(Symbols.of(unit().measure()));
  }

  private Phrase placed(String symbol) {
    LengthUnit length = LengthUnit.along(problem);
    if (!tracked.measure().isLocal()) {
      return Phrase.math(length.isMetric() ? symbol.replaceFirst("/a$", "") : symbol);
    }
    Phrase position = OwnUnit.position(tracked.x(), problem);
    return length.isMetric()
        ? Phrase.math(symbol).then(" at ").then(position)
        : Phrase.math(symbol + "(" + position.plain() + ")");
  }

  Quantity toQuote() {
    return unit().of(tracked.toQuote());
  }

  /** What a relative uncertainty is a share of: for a temperature, its rise over the inlet's. */
  Phrase symbolOfRise() {
    return unit().hasOrigin() ? placed(Symbols.of(unit().measure()) + " − T_0") : symbol();
  }

  GridConvergence inUnit(GridConvergence found) {
    OwnUnit unit = unit();
    return new GridConvergence(
        found.status(),
        unit.of(found.finest()),
        found.order(),
        found.extrapolated().stream().map(unit::of).findFirst(),
        found.band().stream().map(unit::size).findFirst(),
        found
            .fit()
            .map(
                fit ->
                    new GridConvergence.Fit(
                        fit.order(), unit.of(fit.extrapolated()), unit.size(fit.residual()))),
        found.verdict(),
        unit.of(found.zero()));
  }
}
