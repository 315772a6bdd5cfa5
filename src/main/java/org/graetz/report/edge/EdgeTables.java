package org.graetz.report.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
    List<Table.Column<EdgeStudy.Row>> columns = new ArrayList<>();
    columns.add(
        new Table.Column<>(
            length.heading("distance"),
            Phrase.math(isPhysical() ? "d" : "d/a").then(length.heading("")),
            row -> Table.plain(length.of(row.d()))));
    EdgeView.ALL.forEach(view -> columns.addAll(columns(view)));
    if (study.isFluxStep()) {
      OwnUnit unit = unit(Measure.WALL);
      // Scripts know the column of a dimensionless case by its name.
      columns.add(
          new Table.Column<>(
              unit.heading(isPhysical() ? "fluid at wall" : "gas at wall"),
              unit.heading(fluidAtWall()),
              row ->
                  Table.supported(
                      unit.of(Quantity.ofFinite(row.gas(), row.fem().wall().errorOrNaN(), "")))));
    }
    columns.add(asymptote());
    return Table.of("edge", caption(), rows, columns).withoutEmptyColumns();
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

  private List<Table.Column<EdgeStudy.Row>> columns(EdgeView view) {
    OwnUnit unit = unit(view.measure());
    Phrase symbol = Phrase.math(Symbols.of(unit.measure()));
    Table.Column<EdgeStudy.Row> fem =
        new Table.Column<>(
            unit.heading(view.name()),
            unit.heading(symbol),
            row -> Table.supported(unit.of(view.measure().of(row.fem(), problem))));
    if (view.isPrescribedIn(study)) {
      return List.of(fem);
    }
    return List.of(
        fem,
        new Table.Column<>(
            unit.heading("series " + view.name()),
            unit.heading(symbol.then(", series")),
            row ->
                row.series()
                    .map(station -> seriesCell(view.measure().of(station, problem), unit))
                    .orElse(Table.plain(Double.NaN))),
        new Table.Column<>(
            unit.heading("closed-form " + view.name()),
            unit.heading(symbol.then(", closed form")),
            row ->
                Table.number(
                    unit.of(
                        row.closedForm().map(view.ofSection()::applyAsDouble).orElse(Double.NaN)),
                    unit.digits(5))));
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
  private Table.Column<EdgeStudy.Row> asymptote() {
    OwnUnit unit = unit(study.isFluxStep() ? Measure.WALL : Measure.FLUX);
    return new Table.Column<>(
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
    List<Table.Column<Integer>> columns = new ArrayList<>();
    columns.add(new Table.Column<>("split", i -> Table.plain(orders.uniform().get(i).split())));
    columns.addAll(family("uniform", orders.uniform()));
    columns.addAll(family("graded", orders.graded()));
    return Table.of(
        "orders",
        Notation.caption(
            "The %s near the step, on uniform and on graded meshes whose cells are split in turn"
                .formatted(orders.measure()),
            problem),
        IntStream.range(0, orders.uniform().size()).boxed().toList(),
        columns);
  }

  private List<Table.Column<Integer>> family(String name, List<EdgeOrders.Level> levels) {
    OwnUnit unit = unit(Measure.WALL);
    return List.of(
        new Table.Column<>(name + " unknowns", i -> Table.plain(levels.get(i).unknowns())),
        new Table.Column<>(
            unit.heading(name + " error"), i -> Table.number(unit.size(levels.get(i).error()), 3)));
  }
}
