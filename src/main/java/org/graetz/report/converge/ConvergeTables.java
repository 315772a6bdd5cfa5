package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            + (family.direction() == MeshFamily.Direction.ORDER
                ? ", raising the order on one mesh"
                : ", refining " + way(family, problem)),
        problem);
  }

  /** As it follows "refined". */
  static String way(MeshFamily family, Case problem) {
    return switch (family.direction()) {
      case ALONG -> "along the channel alone";
      case ACROSS -> "across the channel alone";
      case BOTH, ORDER ->
          "in both directions" + (problem.duct().isPresent() ? " of the section" : "");
    };
  }

  private Phrase key(MeshFamily family) {
    return Notation.key(
        family.quantities().stream().map(tracked -> unit(tracked).measure()).toList());
  }

  Table gci(MeshFamily family) {
    Map<String, Phrase> symbols = new HashMap<>();
    family.quantities().stream()
        .map(this::quantity)
        .forEach(cell -> symbols.put(cell.text(), cell.shown()));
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
    Phrase caption =
        caption("The values of the finest level and their absolute uncertainties", family);
    return Table.over(family.quantities())
        .column("quantity", this::quantity)
        .column("value", tracked -> Table.besideBar(shown(tracked).toQuote()))
        .column("uncertainty", tracked -> Table.bar(shown(tracked).toQuote()))
        .column("taken from", tracked -> Table.text(basis(tracked)))
        .build("quote", caption.then(" GCI: grid convergence index.").then(key(family)));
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
    List<MeshFamily.Level> levels = family.levels();
    Table.Cell used = Table.text("solve").shownAs(Phrase.text("yes"));
    var table =
        Table.overIndices(levels.size())
            .plain("level", i -> i + 1)
            .column("order", Phrase.of("order $p$"), i -> Table.plain(levels.get(i).order()))
            .column("h", Phrase.math("h"), i -> Table.number(levels.get(i).h(), 4))
            .plain("cells", i -> levels.get(i).cells())
            .plain("unknowns", i -> levels.get(i).unknowns())
            .column(
                "used by",
                Phrase.text("default"),
                i -> levels.get(i).usedBySolve() ? used : Table.text(""));
    OwnUnit kelvin = OwnUnit.of(Measure.WALL, problem);
    for (Norm norm : Norm.ALL) {
      table.column(
          kelvin.heading(norm.name() + " error"),
          kelvin.heading(norm.symbol().then(" error")),
          i -> Table.number(kelvin.size(norm.on(levels.get(i))), 3));
      table.column(
          norm.name() + " order",
          norm.symbol().then(" order"),
          i -> Table.number(family.orderOf(norm.of(), i), 3));
    }
    Phrase caption =
        caption("The levels of the convergence study", family)
            .then(" $h$: relative cell size")
            .then(
                levels.stream().anyMatch(MeshFamily.Level::usedBySolve)
                    ? "; default: the level that a single solve uses."
                    : ".")
            .then(
                levels.get(0).norms().isPresent()
                    ? " The errors are those of the temperature field"
                        + (kelvin.hasOrigin() ? ", over $x/a$ and $r/a$." : ".")
                    : "");
    return table.build(ConvergeReport.name(family, "levels"), caption).withoutEmptyColumns();
  }

  Table values(MeshFamily family) {
    var table = Table.over(family.quantities()).column("quantity", this::quantity);
    for (int i = 0; i < family.levels().size(); i++) {
      int level = i;
      table.column(
          "level " + (level + 1),
          tracked ->
              Table.number(
                  unit(tracked).of(tracked.values().get(level)), unit(tracked).digits(11)));
    }
    Phrase caption = caption("The values on each level", family).then(key(family));
    return table
        .column("series", this::series)
        .column("true error", this::trueError)
        .build(ConvergeReport.name(family, "values"), caption)
        .withoutEmptyColumns();
  }

  private Table.Cell series(MeshFamily.Tracked tracked) {
    return tracked
        .exact()
        .map(unit(tracked)::of)
        .map(Table::supported)
        .orElse(Table.plain(Double.NaN));
  }
}
