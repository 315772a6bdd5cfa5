package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.study.statistics.ChiSquare;

/** The gaps between Graetz and some observations, and what they come to. */
public final class Comparison {
  /** What the error bars say of the gaps. */
  public enum Finding {
    AGREE,
    DISAGREE,
    /** Graetz's values have no error bars. */
    UNDECIDED
  }

  private final List<Gap> points;
  private final List<Gap> curve;
  private final Criterion criterion;
  private final LengthUnit unit;
  private final Optional<ChiSquare> test;
  private final List<Tally> tallies;
  private final List<Gap> skipped = new ArrayList<>();
  private final Lazy<Boolean> closeCall = new Lazy<>(this::findCloseCall);

  /**
   * Refuses gaps of which none can be judged.
   *
   * @param points at the stations, or at the rows of a table
   * @param curve by rising x, if a whole curve is judged; it then counts in place of the points
   * @param unit in which its sentences give positions
   */
  public Comparison(List<Gap> points, List<Gap> curve, Criterion criterion, LengthUnit unit) {
    this(points, curve, criterion, unit, Optional.empty());
  }

  /** The same, where a statistical test may decide whether the two sides disagree. */
  public Comparison(
      List<Gap> points,
      List<Gap> curve,
      Criterion criterion,
      LengthUnit unit,
      Optional<ChiSquare> test) {
    this.test = test;
    this.points = points;
    this.curve = curve;
    this.criterion = criterion;
    this.unit = unit;
    List<Gap> compared = new ArrayList<>(counted().size());
    counted().forEach(gap -> (gap.hasBothValues() ? compared : skipped).add(gap));
    if (compared.isEmpty()) {
      throw new BadInputException(
          "No point can be compared. %s Choose %s, or mend the reference."
              .formatted(
                  whyMissing(skipped.get(0), unit),
                  Double.isNaN(skipped.get(0).x()) ? "another quantity" : "other stations"));
    }
    tallies =
        byQuantity(compared, Gap::quantity).stream()
            .map(gaps -> new Tally(gaps, !curve.isEmpty()))
            .toList();
    Optional<Criterion.Limit> limit = criterion.limit();
    if (limit.isPresent()
        && tallies.stream().noneMatch(each -> limit.get().appliesTo(each.quantity()))) {
      throw new BadInputException(
          "--within is a difference in %s, and nothing that is compared has that unit. Give a share, such as 0.01."
              .formatted(limit.get().unit()));
    }
  }

  /** In the order in which the quantities first stand. A field has long runs of each. */
  static <T> Collection<List<T>> byQuantity(List<T> items, Function<T, Observed> quantityOf) {
    Map<Observed, List<T>> groups = new LinkedHashMap<>();
    for (int from = 0, to = 0; from < items.size(); from = to) {
      Observed quantity = quantityOf.apply(items.get(from));
      while (to < items.size() && quantityOf.apply(items.get(to)).equals(quantity)) {
        to++;
      }
      groups.computeIfAbsent(quantity, any -> new ArrayList<>()).addAll(items.subList(from, to));
    }
    return groups.values();
  }

  public List<Gap> points() {
    return points;
  }

  public List<Gap> curve() {
    return curve;
  }

  public Criterion criterion() {
    return criterion;
  }

  public LengthUnit unit() {
    return unit;
  }

  /** One for each quantity that is compared. */
  public List<Tally> tallies() {
    return tallies;
  }

  public Tally tallyOf(Gap gap) {
    return tallies.stream()
        .filter(each -> each.quantity().equals(gap.quantity()))
        .findFirst()
        .orElseThrow();
  }

  private static String whyMissing(Gap gap, LengthUnit unit) {
    return gap.ours()
        .whyMissing()
        .or(() -> gap.theirs().whyMissing().filter(why -> Double.isNaN(gap.x())))
        .orElse("The reference has no value at x = " + unit.text(gap.x()) + ".");
  }

  public List<Gap> counted() {
    return curve.isEmpty() ? points : curve;
  }

  /** The stretch of x that the verdict covers. */
  public Span range() {
    return tallies.stream()
        .map(Tally::range)
        .filter(range -> !Double.isNaN(range.from()))
        .reduce((a, b) -> new Span(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
        .orElse(new Span(Double.NaN, Double.NaN));
  }

  public Gap worst() {
    return tallies.stream()
        .map(Tally::worst)
        .max(Comparator.comparingDouble(gap -> Math.abs(gap.share())))
        .orElseThrow();
  }

  public double largestGap() {
    return Math.abs(worst().share());
  }

  /** That of the worst quantity, so that one which is right cannot dilute another. */
  public double rmsGap() {
    return tallies.stream().mapToDouble(Tally::rmsShare).max().orElseThrow();
  }

  /** Of the quantities that have this unit, the one that differs most. */
  public Optional<Gap> largestDifferenceIn(String siUnit) {
    return tallies.stream()
        .map(Tally::widest)
        .filter(gap -> gap.quantity().unit().equals(siUnit))
        .max(Comparator.comparingDouble(gap -> Math.abs(gap.difference())));
  }

  /** What is held against a limit: the largest or the RMS gap, as a share or as a difference. */
  public double measured(Criterion.Limit limit) {
    return measured(limit, criterion.norm(), 0);
  }

  /** The largest gap in the terms of a limit, whichever norm that is for. */
  public double largest(Criterion.Limit limit) {
    return measured(limit, Criterion.Norm.MAX, 0);
  }

  /** With each difference moved by so many of Graetz's own error bars. */
  private double measured(Criterion.Limit limit, Criterion.Norm norm, double bars) {
    return tallies.stream()
        .filter(each -> limit.appliesTo(each.quantity()))
        .mapToDouble(each -> each.measured(limit, norm, bars))
        .max()
        .orElseThrow();
  }

  /** The places at which only one of the two has a value. They are within no limit. */
  public List<Gap> oneSided() {
    return skipped.stream().filter(Gap::hasOneValue).toList();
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
    return closeCall.get();
  }

  private boolean findCloseCall() {
    return criterion
        .limit()
        .filter(
            limit ->
                measured(limit) <= limit.size()
                    ? measured(limit, criterion.norm(), 1) > limit.size()
                    : measured(limit, criterion.norm(), -1) <= limit.size())
        .isPresent();
  }

  public Optional<ChiSquare> test() {
    return test;
  }

  /** By the test; without one, whether any gap is more than the error bars of both sides. */
  public boolean disagrees() {
    return test.map(ChiSquare::disagrees)
        .orElseGet(() -> tallies.stream().anyMatch(Tally::isAnyReal));
  }

  public Finding finding() {
    if (test.isEmpty() && Double.isNaN(worst().bars())) {
      return Finding.UNDECIDED;
    }
    return disagrees() ? Finding.DISAGREE : Finding.AGREE;
  }

  /** What the verdict leaves out, or cannot be sure of. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Observed> quantities = tallies.stream().map(Tally::quantity).toList();
    for (Tally tally : tallies) {
      Observed quantity = tally.quantity();
      if (tally.gaps().stream().allMatch(gap -> gap.ours().errorOrNaN() == 0)) {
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
          test.isPresent()
              ? "It fails although the readings agree with Graetz: they, or the inputs, are not known as well as the limit asks."
              : Double.isNaN(worst().x())
                  ? "It fails although no gap is real: the value is not known as well as the limit asks. Give more digits, or a wider limit."
                  : "It fails although no gap is real: at x = %s the value is not known as well as the limit asks. Give more digits, a wider limit, or --from and --to."
                      .formatted(unit.text(worst().x(), 6)));
    }
    return warnings;
  }
}
