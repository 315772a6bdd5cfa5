package org.graetz.report.compare;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Notation;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Place.Transverse;
import org.graetz.study.compare.Precision;
import org.graetz.study.compare.Tally;

/**
 * The rows of a comparison: for programs, and in the case's own units for people.
 *
 * @param against names the other side
 */
record GapTables(Case problem, String against, boolean ofTable) {
  private static Phrase phrase(Observed quantity) {
    return Phrase.math(Notation.symbol(quantity))
        .then(Phrase.text(Notation.bracketedUnit(quantity)));
  }

  /** Relative, and as printed it includes the rounding of both printed values. */
  private static Table.Cell errorBars(Gap gap) {
    UnaryOperator<Quantity> printed =
        value ->
            Double.isNaN(value.errorOrNaN())
                ? value
                : Quantity.of(value.valueOrNaN(), Double.parseDouble(Digits.bar(value)));
    Gap shown = gap.withBars(printed.apply(gap.ours()), printed.apply(gap.theirs()).errorOrNaN());
    return new Table.Cell(Digits.bound(shown.explained()), gap.explained(), Table.Style.NUMBER);
  }

  private static Table.Cell isReal(Gap gap) {
    return Table.text(
        Double.isNaN(gap.share() + gap.explained()) ? "" : gap.isReal() ? "yes" : "no");
  }

  /** With the lengths in half-widths, and the names that the JSON has. */
  Table forPrograms(List<Gap> gaps) {
    var table =
        Table.over(gaps)
            .column("quantity", gap -> Table.text(gap.quantity().column()))
            .plain("x", Gap::x)
            .column("fem", gap -> Table.besideBar(gap.ours()))
            .column("reference", gap -> Table.besideBar(gap.theirs()))
            .column("gap", gap -> Table.number(gap.share(), 2))
            .column("error_bars", GapTables::errorBars)
            .column("real", GapTables::isReal)
            .column("difference", gap -> Table.number(gap.difference(), 3));
    problem
        .output()
        .scales()
        .ifPresent(scales -> table.plain("x_metres", gap -> gap.x() * scales.halfWidth()));
    if (gaps.stream().anyMatch(gap -> gap.place() instanceof Place.Point)) {
      Transverse.in(problem).forEach(each -> table.plain(each.word(), each::of));
    }
    return table.build("comparison");
  }

  /** On a page each value has its bar beside it, and the caption names a lone quantity. */
  Table forPeople(List<Gap> gaps, boolean onPage, String leftOut) {
    List<Observed> quantities = gaps.stream().map(Gap::quantity).distinct().toList();
    Function<Quantity, Table.Cell> value = onPage ? Table::withError : Table::besideBar;
    var table = Table.over(gaps);
    if (!onPage || quantities.size() > 1) {
      table.column("quantity", gap -> name(gap.quantity()));
    }
    return withPlace(table, gap -> gap)
        .endKeys()
        .column("Graetz", gap -> value.apply(gap.ours()))
        .column(
            against.replaceFirst("^the (correlation )?", ""),
            gap -> ofTable ? Table.plain(shownValue(gap)) : value.apply(gap.theirs()))
        .column(
            "difference (K)",
            gap ->
                Table.number(gap.quantity().unit().equals("K") ? gap.difference() : Double.NaN, 3))
        .column("gap", gap -> Table.number(gap.share(), 2))
        .column("error bars", GapTables::errorBars)
        .column("beyond bars", GapTables::isReal)
        .build("comparison", caption(quantities).then(Phrase.text(leftOut)))
        .withoutEmptyColumns();
  }

  /** Each quantity's largest and RMS gap. */
  Table ofQuantities(List<Tally> tallies) {
    var table =
        Table.over(tallies)
            .column("quantity", each -> name(each.quantity()))
            .plain("values", each -> each.gaps().size())
            .column("largest gap", each -> Table.number(each.worst().share(), 3));
    return withPlace(table, Tally::worst)
        .column("RMS gap", each -> Table.number(each.rmsShare(), 3))
        .column("largest difference", each -> Table.number(each.widest().difference(), 3))
        .column("RMS difference", each -> Table.number(each.rmsDifference(), 3))
        .build(
            "quantities",
            Notation.caption(Phrase.text("The gaps between Graetz and " + against), problem)
                .then(" A difference has the unit of its quantity."))
        .withoutEmptyColumns();
  }

  /** A mean has no x of its own, and a centroid has more digits than anyone reads. */
  private double shownX(Gap gap) {
    double unit = LengthUnit.along(problem).perHalfWidth();
    Place place = gap.observation().place();
    return place instanceof Place.Stretch
        ? Double.NaN
        : gap.observation().weight() == 1
            ? gap.x()
            : Double.parseDouble(Numbers.rounded(unit * gap.x(), 5)) / unit;
  }

  /** A binary number ends where its precision does. */
  private static double shownValue(Gap gap) {
    double value = gap.theirs().valueOrNaN();
    return gap.observation().precision() instanceof Precision.Rounding rounding
            && value != 0
            && rounding.own() > 0
        ? Double.parseDouble(
            Numbers.rounded(
                value,
                (int) Math.max(3, Math.ceil(Math.log10(Math.abs(value) / rounding.own())) + 1)))
        : value;
  }

  static Table.Cell name(Observed quantity) {
    String unit = quantity.column().endsWith("kelvin") ? "" : Notation.bracketedUnit(quantity);
    if (quantity.isField()) {
      return Table.text(
              VerdictText.name(quantity).replaceFirst("^the ", "")
                  + Notation.bracketedUnit(quantity))
          .shownAs(phrase(quantity));
    }
    return Table.text(quantity.column() + unit).shownAs(phrase(quantity));
  }

  private <T> Table.Builder<T> withPlace(Table.Builder<T> table, Function<T, Gap> gap) {
    LengthUnit unit = LengthUnit.across(problem);
    table.length("x", LengthUnit.along(problem), row -> shownX(gap.apply(row)));
    for (Transverse each : Transverse.in(problem)) {
      table.column(
          unit.heading(each.word()),
          Phrase.ofLength(each.word(), unit),
          row -> {
            double at = unit.of(each.of(gap.apply(row)));
            return Table.plain(Double.isNaN(at) ? at : Double.parseDouble(Numbers.rounded(at, 6)));
          });
    }
    return table;
  }

  private Phrase caption(List<Observed> quantities) {
    List<Measure> measures =
        quantities.stream()
            .filter(Observed.Result.class::isInstance)
            .map(quantity -> ((Observed.Result) quantity).measure())
            .toList();
    String scale =
        quantities.stream()
            .map(
                quantity ->
                    quantity.isJudgedByTheRise()
                        ? "the channel's largest departure from the inlet's temperature"
                        : quantity instanceof Observed.Velocity
                            ? "the greatest velocity"
                            : quantity instanceof Observed.Pressure
                                ? "the channel's fall of pressure"
                                : "Graetz's value")
            .distinct()
            .collect(Collectors.joining(", or of "));
    return Notation.caption(
            Phrase.join(", ", quantities.stream().map(GapTables::phrase).toList())
                .then(" by Graetz and by ")
                .then(Notation.ofReference(against)),
            problem)
        .then(" The gap and the sum of the error bars are shares of " + scale + ".")
        .then(Notation.key(measures));
  }
}
