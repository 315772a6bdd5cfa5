package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;

/**
 * The gaps between Graetz and some observations, and what they come to.
 *
 * @param points at the stations, or at the rows of a table
 * @param curve by rising x, if a whole curve is judged; it then counts in place of the points
 * @param unit in which its sentences give positions
 */
public record Comparison(List<Gap> points, List<Gap> curve, Criterion criterion, LengthUnit unit) {
  /** What the error bars say of the gaps. */
  public enum Finding {
    AGREE,
    DISAGREE,
    /** Graetz's values have no error bars. */
    UNDECIDED
  }

  public Comparison {
    List<Gap> counted = curve.isEmpty() ? points : curve;
    if (counted.stream().noneMatch(Gap::hasBothValues)) {
      throw new BadInputException(
          "No point can be compared. %s Choose other stations, or mend the reference."
              .formatted(whyMissing(counted.get(0), unit)));
    }
    Optional<Criterion.Limit> limit = criterion.limit();
    if (limit.isPresent()
        && counted.stream()
            .noneMatch(gap -> gap.hasBothValues() && limit.get().appliesTo(gap.quantity()))) {
      throw new BadInputException(
          "--within is a difference in %s, and nothing that is compared has that unit. Give a share, such as 0.01."
              .formatted(limit.get().unit()));
    }
  }

  private static String whyMissing(Gap gap, LengthUnit unit) {
    return gap.ours()
        .whyMissing()
        .orElse("The reference has no value at x = " + unit.text(gap.x()) + ".");
  }

  public List<Gap> counted() {
    return curve.isEmpty() ? points : curve;
  }

  private Stream<Gap> compared() {
    return counted().stream().filter(Gap::hasBothValues);
  }

  /** The stretch of x that the verdict covers. */
  public Span range() {
    DoubleSummaryStatistics places = compared().mapToDouble(Gap::x).summaryStatistics();
    return new Span(places.getMin(), places.getMax());
  }

  public Gap worst() {
    return compared().max(Comparator.comparingDouble(gap -> Math.abs(gap.share()))).orElseThrow();
  }

  public double largestGap() {
    return Math.abs(worst().share());
  }

  public double rmsGap() {
    return rms(compared().toList(), Gap::share);
  }

  /** That of the worst quantity, so that one which is right cannot dilute another. */
  private double rms(List<Gap> gaps, ToDoubleFunction<Gap> size) {
    return gaps.stream().collect(Collectors.groupingBy(Gap::quantity)).values().stream()
        .mapToDouble(ofOne -> rmsOfOne(ofOne, size))
        .max()
        .orElseThrow();
  }

  /** Along a curve it is a mean over the length, so that it does not depend on the samples. */
  private double rmsOfOne(List<Gap> gaps, ToDoubleFunction<Gap> size) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < gaps.size(); i++) {
      double weight =
          curve.isEmpty() || gaps.size() == 1
              ? 1
              : gaps.get(Math.min(i + 1, gaps.size() - 1)).x() - gaps.get(Math.max(i - 1, 0)).x();
      sum += weight * Math.pow(size.applyAsDouble(gaps.get(i)), 2);
      weights += weight;
    }
    return Math.sqrt(sum / weights);
  }

  /** Of the quantities that have this unit, the one that differs most. */
  public Optional<Gap> largestDifferenceIn(String siUnit) {
    return compared()
        .filter(gap -> gap.quantity().unit().equals(siUnit))
        .max(Comparator.comparingDouble(gap -> Math.abs(gap.difference())));
  }

  /** What is held against a limit: the largest or the RMS gap, as a share or as a difference. */
  public double measured(Criterion.Limit limit) {
    return measured(limit, 0);
  }

  /** The same with each difference moved by so many of Graetz's own error bars. */
  private double measured(Criterion.Limit limit, double bars) {
    List<Gap> gaps = compared().filter(gap -> limit.appliesTo(gap.quantity())).toList();
    ToDoubleFunction<Gap> size =
        gap -> {
          double moved = Double.isNaN(gap.ours().errorOrNaN()) ? 0 : bars * gap.ours().errorOrNaN();
          return limit.weigh(Math.max(0, Math.abs(gap.difference()) + moved), gap);
        };
    return criterion.norm() == Criterion.Norm.RMS
        ? rms(gaps, size)
        : gaps.stream().mapToDouble(size).max().orElseThrow();
  }

  /** The places at which only one of the two has a value. They are within no limit. */
  public List<Gap> oneSided() {
    return counted().stream().filter(Gap::hasOneValue).toList();
  }

  public boolean isWithin(Criterion.Limit limit) {
    return measured(limit) <= limit.size() && oneSided().isEmpty();
  }

  /** True too if there is no limit. */
  public boolean passed() {
    return criterion.limit().map(this::isWithin).orElse(true);
  }

  /** Whether Graetz's own error could turn a pass into a failure, or a failure into a pass. */
  boolean isCloseCall() {
    return criterion
        .limit()
        .filter(limit -> measured(limit, -1) <= limit.size() && measured(limit, 1) > limit.size())
        .isPresent();
  }

  /** Whether any gap is more than the error bars of both sides. */
  public boolean disagrees() {
    return compared().anyMatch(Gap::isReal);
  }

  public Finding finding() {
    if (Double.isNaN(worst().bars())) {
      return Finding.UNDECIDED;
    }
    return disagrees() ? Finding.DISAGREE : Finding.AGREE;
  }

  /** What the verdict leaves out, or cannot be sure of. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Observed> quantities = counted().stream().map(Gap::quantity).distinct().toList();
    for (Observed quantity : quantities) {
      if (counted().stream()
          .filter(gap -> gap.quantity().equals(quantity))
          .allMatch(gap -> gap.ours().errorOrNaN() == 0)) {
        warnings.add(
            "At these points %s follows from the case itself, so no finite elements take part in comparing it."
                .formatted(quantity.column()));
      }
    }
    String unjudged =
        quantities.stream()
            .filter(
                quantity -> !criterion.limit().map(limit -> limit.appliesTo(quantity)).orElse(true))
            .map(Observed::column)
            .collect(Collectors.joining(", "));
    if (!unjudged.isEmpty()) {
      warnings.add(
          "--within is a difference in another unit than that of %s, so the verdict does not cover that. A share would."
              .formatted(unjudged));
    }
    List<Gap> skipped = counted().stream().filter(gap -> !gap.hasBothValues()).toList();
    if (!skipped.isEmpty()) {
      warnings.add(
          "%s of %s points cannot be compared. %s"
              .formatted(skipped.size(), counted().size(), whyMissing(skipped.get(0), unit)));
    }
    if (isCloseCall()) {
      warnings.add(
          "The gap is closer to the limit than Graetz's own error bar, so the verdict is not certain. A finer mesh, as from --tol, would settle it.");
    } else if (!passed() && oneSided().isEmpty() && !disagrees()) {
      warnings.add(
          "It fails although no gap is real: at x = %s the value is not known as well as the limit asks. Give more digits, a wider limit, or --from and --to."
              .formatted(unit.text(worst().x(), 6)));
    }
    return warnings;
  }
}
