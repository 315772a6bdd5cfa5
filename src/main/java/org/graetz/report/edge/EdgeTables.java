package org.graetz.report.edge;

import java.util.List;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Notation;
import org.graetz.report.OwnUnit;
import org.graetz.report.chart.Symbols;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.edge.EdgeOrders;
import org.graetz.study.edge.EdgeSingularity;
import org.graetz.study.edge.EdgeStudy;

/** The tables of edge, in the units of its case. */
record EdgeTables(Case problem, EdgeStudy study) {
  private static final int SERIES_DIGITS = 7;

  Table wall(List<EdgeStudy.Row> rows) {
    LengthUnit length = LengthUnit.across(problem);
    Phrase distance = Phrase.math(isPhysical() ? "d" : "d/a").then(length.heading(""));
    var table =
        Table.over(rows)
            .column(length.heading("distance"), distance, row -> Table.plain(length.of(row.d())));
    EdgeView.ALL.forEach(view -> addColumns(table, view));
    if (study.isFluxStep()) {
      OwnUnit unit = unit(Measure.WALL);
      // Scripts know the column of a dimensionless case by its name.
      table.column(
          unit.heading(isPhysical() ? "fluid at wall" : "gas at wall"),
          unit.heading(fluidAtWall()),
          row ->
              Table.supported(
                  unit.of(Quantity.ofFinite(row.gas(), row.fem().wall().errorOrNaN(), ""))));
    }
    addAsymptote(table);
    return table.build("edge", caption()).withoutEmptyColumns();
  }

  private boolean isPhysical() {
    return problem.output().scales().isPresent();
  }

  private OwnUnit unit(Measure measure) {
    return OwnUnit.of(measure, problem);
  }

  private Phrase fluidAtWall() {
    return Phrase.math(isPhysical() ? "T_f" : "θ_f");
  }

  private void addColumns(Table.Builder<EdgeStudy.Row> table, EdgeView view) {
    OwnUnit unit = unit(view.measure());
    Phrase symbol = Phrase.math(Symbols.of(unit.measure()));
    table.column(
        unit.heading(view.name()),
        unit.heading(symbol),
        row -> Table.supported(unit.of(view.measure().of(row.fem(), problem))));
    if (view.isPrescribedIn(study)) {
      return;
    }
    table.column(
        unit.heading("series " + view.name()),
        unit.heading(symbol.then(", series")),
        row ->
            row.series()
                .map(station -> seriesCell(view.measure().of(station, problem), unit))
                .orElse(Table.plain(Double.NaN)));
    table.column(
        unit.heading("closed-form " + view.name()),
        unit.heading(symbol.then(", closed form")),
        row -> Table.number(unit.of(view.ofClosedForm(row)), unit.digits(5)));
  }

  /** Enough digits to judge the finite elements by, and none that the series cannot support. */
  private static Table.Cell seriesCell(Quantity dimensionless, OwnUnit unit) {
    Quantity value = unit.of(dimensionless);
    int digits = unit.digits(SERIES_DIGITS);
    return value.errorOrNaN() > Math.pow(10, -digits) * Math.abs(value.valueOrNaN())
        ? Table.supported(value)
        : Table.number(value.valueOrNaN(), digits);
  }

  /** Outside its range it is blank to the eye, and only the CSV has it. */
  private void addAsymptote(Table.Builder<EdgeStudy.Row> table) {
    OwnUnit unit = unit(study.isFluxStep() ? Measure.WALL : Measure.FLUX);
    table.column(
        unit.heading(study.isFluxStep() ? "its asymptote" : "flux asymptote"),
        unit.heading((study.isFluxStep() ? fluidAtWall() : Phrase.math("q_w")).then(", asymptote")),
        row ->
            Math.abs(row.d()) <= EdgeSingularity.range(problem)
                ? Table.number(unit.of(row.asymptote()), unit.digits(6))
                : new Table.Cell("-", unit.of(row.asymptote()), Table.Style.NUMBER));
  }

  private Phrase caption() {
    LengthUnit length = LengthUnit.across(problem);
    String range = Numbers.rounded(length.of(EdgeSingularity.range(problem)), 2);
    Phrase caption =
        Notation.caption(
                Phrase.of("The wall at the distance $d$ from the step at ")
                    .then(OwnUnit.position(study.step().x(), problem))
                    .then(", by finite elements unless another method is named"),
                problem)
            .then(EdgeFindings.means(problem))
            .then(" A negative distance is upstream. The asymptote is given for ")
            .then(
                isPhysical()
                    ? "$|d| ≤ %s$ %s.".formatted(range, length.symbol())
                    : "$|d|/a ≤ %s$.".formatted(range))
            .then(
                Notation.key(
                    EdgeView.ALL.stream().map(view -> unit(view.measure()).measure()).toList()));
    return study.isFluxStep()
        ? caption.then(" ").then(fluidAtWall()).then(": temperature of the fluid at the wall.")
        : caption;
  }

  Table orders(EdgeOrders orders) {
    var table =
        Table.overIndices(orders.uniform().size())
            .plain("split", i -> orders.uniform().get(i).split());
    addFamily(table, "uniform", orders.uniform());
    addFamily(table, "graded", orders.graded());
    String subject =
        "The %s near the step, on uniform and on graded meshes whose cells are split in turn"
            .formatted(orders.measure());
    return table.build("orders", Notation.caption(subject, problem));
  }

  private void addFamily(Table.Builder<Integer> table, String name, List<EdgeOrders.Level> levels) {
    OwnUnit unit = unit(Measure.WALL);
    table.plain(name + " unknowns", i -> levels.get(i).unknowns());
    table.column(
        unit.heading(name + " error"), i -> Table.number(unit.size(levels.get(i).error()), 3));
  }
}
