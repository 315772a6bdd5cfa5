package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;

/**
 * The gaps between Graetz and the observations of a table or a field.
 *
 * @param remarks the warnings that come from the observations
 */
record TableGaps(Comparison comparison, List<String> remarks) {
  /** Pressures give their own level if they span this share of the channel's fall of pressure. */
  private static final double SPANS_PRESSURE = 0.05;

  /** That level is read from this last share of their length. */
  private static final double LAST_SHARE = 0.02;

  static TableGaps of(Solution fem, List<Observation> observations, Criterion criterion) {
    return new Judge(fem, observations.size()).judge(observations, criterion);
  }

  private static final class Judge {
    private final Case problem;
    private final Truth truth;
    private final double deviations;
    private final List<String> remarks = new ArrayList<>();
    private int excused;

    Judge(Solution fem, int count) {
      problem = fem.problem();
      truth = new Truth(fem);
      deviations = CompareStudy.deviationsAmong(count);
    }

    TableGaps judge(List<Observation> observations, Criterion criterion) {
      Map<Observed, Iterator<Gap>> found = new HashMap<>();
      for (List<Observation> ofOne : Comparison.byQuantity(observations, Observation::quantity)) {
        found.put(ofOne.get(0).quantity(), gapsOfOne(ofOne).iterator());
      }
      List<Gap> gaps = new ArrayList<>(observations.size());
      List<Gap> singular = new ArrayList<>();
      for (Observation observation : observations) {
        Gap gap = Objects.requireNonNull(found.get(observation.quantity())).next();
        // A mesh has nodes on the steps of its wall and in its solids, and cannot help it.
        (gap.quantity().isField() && !gap.hasBothValues() ? singular : gaps).add(gap);
      }
      if (!singular.isEmpty()) {
        remarks.add(
            "The verdict passes over %s of the values. %s"
                .formatted(singular.size(), singular.get(0).ours().whyMissing().orElse("")));
      }
      Comparison comparison =
          new Comparison(
              gaps.isEmpty() ? singular : gaps, List.of(), criterion, LengthUnit.along(problem));
      if (!comparison.disagrees()) {
        shortValue(comparison).ifPresent(remarks::add);
      }
      if (excused > 0 && !comparison.disagrees()) {
        remarks.add(
            "At %s of the points the gap is explained only if the table's positions are rounded, as their digits allow. Their error bars include that."
                .formatted(excused));
      }
      return new TableGaps(comparison, remarks);
    }

    private List<Gap> gapsOfOne(List<Observation> observations) {
      Observed quantity = observations.get(0).quantity();
      Iterator<Quantity> ours =
          truth.at(quantity, observations.stream().map(Observation::place).toList()).iterator();
      double scale = truth.scaleOf(quantity);
      double level = quantity instanceof Observed.Pressure ? level(observations, scale) : 0;
      List<Gap> gaps = new ArrayList<>(observations.size());
      for (Observation each : observations) {
        Quantity value = ours.next();
        Gap gap =
            new Gap(
                each,
                level == 0 ? value : value.scaled(1, level),
                scale,
                each.precision().reach(deviations),
                0);
        gaps.add(each.xRounding() > 0 && gap.isReal() ? withPlaceRounded(gap) : gap);
      }
      if (!(scale > 0)) {
        double largest =
            gaps.stream()
                .filter(Gap::hasBothValues)
                .mapToDouble(gap -> Math.abs(gap.ours().valueOrNaN()))
                .max()
                .orElse(0);
        gaps.replaceAll(gap -> gap.among(largest));
      }
      return gaps;
    }

    /**
     * Each solver has its own zero of pressure. Graetz's is moved to meet it where the values end,
     * so that a gap is the error of the fall from its place to there.
     */
    private double level(List<Observation> pressures, double fall) {
      Observed quantity = pressures.get(0).quantity();
      var xs = pressures.stream().mapToDouble(each -> each.place().x()).summaryStatistics();
      double spanned =
          truth.pressureAt(quantity, xs.getMin()) - truth.pressureAt(quantity, xs.getMax());
      if (!(Math.abs(spanned) > SPANS_PRESSURE * fall)) {
        double absolute = truth.absoluteAtOutlet(quantity);
        boolean isAbsolute =
            pressures.get(0).value().valueOrNaN()
                > truth.valueOf(quantity, pressures.get(0).place()) + absolute / 2;
        remarks.add(
            "The pressures span too little of the channel to show their own zero, so they are taken to "
                + (isAbsolute ? "be absolute." : "count from the outlet's."));
        return isAbsolute ? absolute : 0;
      }
      double last = xs.getMax() - LAST_SHARE * (xs.getMax() - xs.getMin());
      double level =
          pressures.stream()
              .filter(each -> each.place().x() >= last)
              .mapToDouble(
                  each -> each.value().valueOrNaN() - truth.valueOf(quantity, each.place()))
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      if (Math.abs(level) > LAST_SHARE * fall) {
        remarks.add(
            "Only differences of pressure are judged. Graetz's is raised by %s, to meet the file's at x = %s."
                .formatted(
                    (Numbers.rounded(level, 6) + " " + quantity.unit()).strip(),
                    LengthUnit.along(problem).text(xs.getMax(), 4)));
      }
      return level;
    }

    /** With a wider leeway, if the change over the rounding of its place explains the gap. */
    private Gap withPlaceRounded(Gap gap) {
      Place place = gap.observation().place();
      double rounding = gap.observation().xRounding();
      double own = truth.valueOf(gap.quantity(), place);
      double change =
          DoubleStream.of(gap.x() - rounding, gap.x() + rounding)
              .filter(problem.channel().span()::contains)
              .map(x -> Math.abs(truth.valueOf(gap.quantity(), place.movedTo(x)) - own))
              .filter(Double::isFinite)
              .max()
              .orElse(0);
      Gap moved = gap.withBars(gap.ours(), gap.leeway() + change);
      excused += moved.isReal() ? 0 : 1;
      return moved.isReal() ? gap : moved;
    }
  }

  /** A warning if the two agree only because a value has fewer digits than its column. */
  private static Optional<String> shortValue(Comparison comparison) {
    return comparison.points().stream()
        .filter(
            gap ->
                gap.observation().precision() instanceof Precision.Rounding rounding
                    && gap.withBars(gap.ours(), gap.leeway() - rounding.own() + rounding.ofColumn())
                        .isReal())
        .findFirst()
        .map(
            gap ->
                "They agree only because the value of %s at x = %s has fewer digits than the others in its column. If zeros were dropped from its end, they disagree."
                    .formatted(gap.quantity().column(), comparison.unit().text(gap.x())));
  }
}
