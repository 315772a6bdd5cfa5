package org.graetz.report.compare;

import java.util.Optional;
import java.util.stream.Collectors;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.report.Notation;
import org.graetz.report.render.Digits;
import org.graetz.report.uncertainty.ExperimentReport;
import org.graetz.result.Measure;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Place.Transverse;

/**
 * The sentences of a verdict: the pass or the failure, the size of the gap, the range that it
 * covers, and last what the error bars say.
 *
 * @param theirs names the other side, such as "the table"
 * @param across the unit of a distance from the axis
 * @param ofTable whether that side has the precision of a table
 */
public record VerdictText(
    Comparison comparison, String theirs, LengthUnit across, boolean ofTable) {
  static final String WHOLE_CURVE = "the whole curve";

  /** All of them, as one paragraph. */
  public String paragraph() {
    return "%s%sThe largest gap between Graetz and %s is %s, in %s %s%s. The RMS gap is %s. %s%s"
        .formatted(
            outcome().map(text -> text + ". ").orElse(""),
            tested().map(text -> text + " ").orElse(""),
            theirs,
            percent(comparison.largestGap()),
            name(comparison.worst().quantity()),
            place(comparison.worst()),
            difference(comparison.worst()),
            percent(comparison.rmsGap()),
            range(comparison, ofTable),
            tested().isPresent() ? "" : " " + remark());
  }

  /** The same for a terminal, a line each. */
  String lines() {
    return "%s%slargest gap = %s %s, in %s%s\nRMS gap = %s\n%s\n%s"
        .formatted(
            outcome().map(text -> text + "\n").orElse(""),
            tested().map(text -> text + "\n").orElse(""),
            Digits.significant(comparison.largestGap(), 3),
            place(comparison.worst()),
            name(comparison.worst().quantity()),
            difference(comparison.worst()),
            Digits.significant(comparison.rmsGap(), 3),
            range(comparison, ofTable),
            tested().isPresent() ? "" : remark() + "\n");
  }

  /** A statistical verdict is no remark, so it comes before the gap. */
  private Optional<String> tested() {
    return comparison.test().map(ExperimentReport::verdict);
  }

  static String name(Observed quantity) {
    if (quantity instanceof Observed.Velocity) {
      return "the velocity";
    }
    if (quantity instanceof Observed.Pressure) {
      return "the pressure";
    }
    if (quantity instanceof Observed.Result result) {
      Measure measure = result.measure();
      return measure.symbol().matches(".*(?:Nu|Po)")
          ? measure.symbol()
          : "the " + Notation.meaning(measure);
    }
    return quantity instanceof Observed.Speed speed
        ? "the " + Notation.meaning(speed.overMean())
        : "the temperature";
  }

  public static String percent(double share) {
    return Numbers.rounded(100 * share, 3) + " %";
  }

  private Optional<String> outcome() {
    return comparison.criterion().limit().map(this::outcome);
  }

  private String outcome(Criterion.Limit limit) {
    boolean rms = comparison.criterion().norm() == Criterion.Norm.RMS;
    String start =
        (comparison.passed() ? "PASSED: within " : "FAILED: not within ")
            + (Numbers.rounded(limit.size(), 12) + " " + limit.unit()).strip()
            + (rms ? " in the RMS" : "")
            + (comparison.tallies().stream().allMatch(each -> limit.appliesTo(each.quantity()))
                ? ""
                : ", judging only what has that unit");
    if (!comparison.oneSided().isEmpty()) {
      return start + ", as only one side has a value " + place(comparison.oneSided().get(0));
    }
    return limit.isShare()
        ? start
        : "%s; the %s difference is %s %s"
            .formatted(
                start,
                rms ? "RMS" : "largest",
                Numbers.rounded(comparison.measured(limit), 3),
                limit.unit());
  }

  private String place(Gap gap) {
    Place place = gap.observation().place();
    LengthUnit unit = comparison.unit();
    if (place instanceof Place.Stretch mean) {
      return "averaged from x = %s to %s"
          .formatted(unit.text(mean.span().from(), 6), unit.text(mean.span().to(), 6));
    }
    return place instanceof Place.Channel
        ? "of the whole channel"
        : "at x = "
            + unit.text(gap.x(), 6)
            + Transverse.at(place).stream()
                .map(each -> ", " + each.word() + " = " + across.text(each.of(place), 4))
                .collect(Collectors.joining());
  }

  /** Of a field, with the scale that it is a share of. */
  private String difference(Gap gap) {
    Observed quantity = gap.quantity();
    if (Double.isNaN(gap.rise())) {
      return "";
    }
    String unit = (" " + quantity.unit()).stripTrailing();
    return ": %s is %s%s %s Graetz, and %s %s%s"
        .formatted(
            theirs,
            Numbers.rounded(Math.abs(gap.difference()), 3),
            unit,
            gap.difference() < 0 ? "below" : "above",
            quantity.isJudgedByTheRise()
                ? "the channel departs from its inlet by up to"
                : quantity instanceof Observed.Velocity
                    ? "the flow reaches"
                    : "the pressure falls along the channel by",
            Numbers.rounded(gap.rise(), 3),
            unit);
  }

  public static String range(Comparison comparison, boolean ofTable) {
    Span range = comparison.range();
    LengthUnit unit = comparison.unit();
    int count = comparison.tallies().stream().mapToInt(each -> each.gaps().size()).sum();
    String what =
        !comparison.curve().isEmpty()
            ? WHOLE_CURVE
            : count + (ofTable ? " value" : " station") + (count == 1 ? "" : "s");
    if (Double.isNaN(range.from())) {
      return "This covers " + what + ".";
    }
    return range.length() == 0
        ? "This covers %s, at x = %s.".formatted(what, unit.text(range.from(), 6))
        : "This covers %s, from x = %s to %s."
            .formatted(what, unit.text(range.from(), 6), unit.text(range.to(), 6));
  }

  private String remark() {
    if (comparison.finding() == Comparison.Finding.DISAGREE && !comparison.worst().isReal()) {
      return "That gap is within the error bars%s, but a smaller one%s is beyond its own, and so is real."
          .formatted(
              ofTable ? " and " + theirs + "'s precision" : "",
              comparison.tallies().stream()
                  .flatMap(each -> each.gaps().stream())
                  .filter(Gap::isReal)
                  .findFirst()
                  .map(gap -> ", in " + name(gap.quantity()) + " " + place(gap) + ",")
                  .orElse(""));
    }
    return remark(
        comparison.finding(),
        comparison.passed(),
        ofTable ? Optional.of(theirs) : Optional.empty());
  }

  /** What the bars say; {@code table} names the user's side if that has a precision. */
  public static String remark(Comparison.Finding finding, boolean passed, Optional<String> table) {
    String bars = "the error bars" + table.map(name -> " and " + name + "'s precision").orElse("");
    return switch (finding) {
      case AGREE -> "They agree within " + bars + ".";
      case DISAGREE ->
          passed
              ? "The gap is real, in that it is larger than %s. That alone is no fault: its size is what counts."
                  .formatted(bars)
              : "The disagreement is real: it is larger than %s.".formatted(bars);
      case UNDECIDED -> "Graetz has no error bars here, so the gap may be discretisation error.";
    };
  }
}
