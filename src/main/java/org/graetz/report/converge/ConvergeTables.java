package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.report.Notation;
import org.graetz.report.OwnUnit;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.converge.GridConvergence;
import org.graetz.study.converge.MeshFamily;

/** The tables of converge. */
record ConvergeTables(Case problem) {
  static final String TO_QUOTE =
      "The values of the finest level, each with the one uncertainty to quote";

  private ShownQuantity shown(MeshFamily.Tracked tracked) {
    return new ShownQuantity(tracked, problem);
  }

  private OwnUnit unit(MeshFamily.Tracked tracked) {
    return shown(tracked).unit();
  }

  private Table.Cell quantity(MeshFamily.Tracked tracked) {
    return Table.text(shown(tracked).name())
        .shownAs(unit(tracked).heading(shown(tracked).symbol()));
  }

  /** Of one family: its levels, and any values and their analysis. */
  List<Table> of(MeshFamily family) {
    List<Table> tables = new ArrayList<>(List.of(levels(family)));
    if (!family.quantities().isEmpty()) {
      tables.add(values(family));
    }
    if (!analyses(family).isEmpty()) {
      tables.add(gci(family));
    }
    return tables;
  }

  /** The first family is the main one. */
  List<Table> all(List<MeshFamily> families) {
    return Stream.concat(
            families.stream()
                .limit(1)
                .filter(main -> !main.quantities().isEmpty())
                .map(this::toQuote),
            families.stream().flatMap(family -> of(family).stream()))
        .toList();
  }

  /** By the names that people read. */
  Map<String, GridConvergence> analyses(MeshFamily family) {
    Map<String, GridConvergence> analyses = new LinkedHashMap<>();
    for (MeshFamily.Tracked tracked : family.quantities()) {
      ShownQuantity shown = shown(tracked);
      tracked.analysis().ifPresent(found -> analyses.put(shown.name(), shown.inUnit(found)));
    }
    return analyses;
  }

  private Phrase caption(String subject, MeshFamily family) {
    return Notation.caption(
        subject
            + switch (family.direction()) {
              case BOTH -> ", refining in both directions";
              case ALONG -> ", refining along the channel alone";
              case ACROSS -> ", refining across the channel alone";
              case ORDER -> ", raising the order on one mesh";
            },
        problem);
  }

  private Phrase key(MeshFamily family) {
    return Notation.key(
        family.quantities().stream().map(tracked -> unit(tracked).measure()).toList());
  }

  Table gci(MeshFamily family) {
    Map<String, Phrase> symbols = new HashMap<>();
    family
        .quantities()
        .forEach(
            tracked ->
                symbols.put(shown(tracked).name(), unit(tracked).heading(shown(tracked).symbol())));
    boolean whole = family.direction().convergesToTruth();
    return GciTables.table(
        ConvergeReport.name(family, "gci"),
        caption("The observed order and the grid convergence index (GCI)", family)
            .then(whole ? "" : " This is one direction's share of the error, not the error.")
            .then(key(family)),
        analyses(family),
        name -> symbols.getOrDefault(name, Phrase.name(name)),
        whole);
  }

  static String basis(MeshFamily.Tracked tracked) {
    return tracked.isQuotable()
        ? "GCI"
        : tracked
            .reference()
            .map(
                known ->
                    switch (known.source()) {
                      case SERIES -> "gap to the series";
                      case HIGHER_ORDER -> "gap to a solve of higher order";
                      case SOLVE -> "error bar of solve";
                    })
            .orElse("none");
  }

  Table toQuote(MeshFamily family) {
    return Table.of(
        "quote",
        caption("The values of the finest level and their absolute uncertainties", family)
            .then(" GCI: grid convergence index.")
            .then(key(family)),
        family.quantities(),
        List.of(
            new Table.Column<>("quantity", this::quantity),
            new Table.Column<>("value", tracked -> Table.besideBar(shown(tracked).toQuote())),
            new Table.Column<>("uncertainty", tracked -> Table.bar(shown(tracked).toQuote())),
            new Table.Column<>("taken from", tracked -> Table.text(basis(tracked)))));
  }

  /** A gap that is within twice the series' own error says only that the error is no larger. */
  private Table.Cell trueError(MeshFamily.Tracked tracked) {
    double gap = unit(tracked).size(tracked.trueError().orElse(Double.NaN));
    double doubt = unit(tracked).size(tracked.exact().map(Quantity::errorOrNaN).orElse(Double.NaN));
    return gap < 2 * doubt
        ? new Table.Cell("<" + Digits.bound(gap + doubt), gap, Table.Style.NUMBER)
        : Table.number(gap, gap < 20 * doubt ? 1 : 2);
  }

  Table levels(MeshFamily family) {
    IntFunction<MeshFamily.Level> level = family.levels()::get;
    List<Table.Column<Integer>> columns =
        new ArrayList<>(
            List.of(
                new Table.Column<>("level", i -> Table.plain(i + 1)),
                new Table.Column<>(
                    "order", Phrase.of("order $p$"), i -> Table.plain(level.apply(i).order())),
                new Table.Column<>("h", Phrase.math("h"), i -> Table.number(level.apply(i).h(), 4)),
                new Table.Column<>("cells", i -> Table.plain(level.apply(i).cells())),
                new Table.Column<>("unknowns", i -> Table.plain(level.apply(i).unknowns())),
                new Table.Column<>(
                    "used by",
                    Phrase.text("default"),
                    i ->
                        level.apply(i).usedBySolve()
                            ? Table.text("solve").shownAs(Phrase.text("yes"))
                            : Table.text(""))));
    OwnUnit kelvin = OwnUnit.of(Measure.WALL, problem);
    for (ConvergeReport.Norm norm : ConvergeReport.NORMS) {
      columns.add(
          new Table.Column<>(
              kelvin.heading(norm.name() + " error"),
              kelvin.heading(head(norm).then(" error")),
              i ->
                  Table.number(
                      level
                          .apply(i)
                          .norms()
                          .map(norm.of()::applyAsDouble)
                          .map(kelvin::size)
                          .orElse(Double.NaN),
                      3)));
      columns.add(
          new Table.Column<>(
              norm.name() + " order",
              head(norm).then(" order"),
              i -> Table.number(family.orderOf(norm.of(), i), 3)));
    }
    return Table.of(
            ConvergeReport.name(family, "levels"),
            caption("The levels of the convergence study", family)
                .then(" $h$: relative cell size; default: the level that a single solve uses.")
                .then(
                    family.levels().get(0).norms().isPresent()
                        ? " The errors are those of the temperature field"
                            + (kelvin.hasOrigin() ? ", over $x/a$ and $r/a$." : ".")
                        : ""),
            IntStream.range(0, family.levels().size()).boxed().toList(),
            columns)
        .withoutEmptyColumns();
  }

  private static Phrase head(ConvergeReport.Norm norm) {
    return Phrase.of(norm.name().replace("L2", "$L²$").replace("H1", "$H¹$"));
  }

  Table values(MeshFamily family) {
    List<Table.Column<MeshFamily.Tracked>> columns =
        new ArrayList<>(List.of(new Table.Column<>("quantity", this::quantity)));
    IntStream.range(0, family.levels().size())
        .forEach(
            i ->
                columns.add(
                    new Table.Column<>(
                        "level " + (i + 1),
                        tracked ->
                            Table.number(
                                unit(tracked).of(tracked.values().get(i)),
                                unit(tracked).digits(11)))));
    columns.add(
        new Table.Column<>(
            "series",
            tracked ->
                tracked
                    .exact()
                    .map(exact -> Table.supported(unit(tracked).of(exact)))
                    .orElse(Table.plain(Double.NaN))));
    columns.add(new Table.Column<>("true error", this::trueError));

    return Table.of(
            ConvergeReport.name(family, "values"),
            caption("The values on each level", family).then(key(family)),
            family.quantities(),
            columns)
        .withoutEmptyColumns();
  }
}
