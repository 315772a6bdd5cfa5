package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.WallFunction;
import org.graetz.result.Quantity;

/**
 * Where a formula or a method is judged. Without stations of the user's that is its whole curve.
 * With them it is those alone, and the curve between them only draws a warning.
 */
public final class Curve {
  private static final int EVEN_SAMPLES = 40;
  private static final int SAMPLES_A_DECADE = 12;

  /** A formula costs little, so a spike between two samples is sought at so many places. */
  private static final int FORMULA_SAMPLES = 40;

  private static final int MOST_SAMPLES = 1000;
  private static final int BISECTIONS = 6;
  private static final int MOST_STEPS = 100;

  /** Without a limit, a curve that is off by more than this share misses. */
  private static final Criterion.Limit USUAL_LIMIT = Criterion.Limit.ofShare(0.02);

  /** A comparison, and what must be said of the curve that it covers or leaves out. */
  public record Judged(Comparison comparison, List<String> warnings) {}

  private final Case problem;
  private final Criterion criterion;
  private final LengthUnit unit;
  private final boolean whole;
  private final List<Double> stations;
  private final Span range;

  /** Nearer than this to a step of the wall, no formula is meant to hold. */
  private final double margin;

  public Curve(Case problem, Criterion criterion) {
    this.problem = problem;
    this.criterion = criterion;
    unit = LengthUnit.along(problem);
    whole = problem.output().stations().isEmpty();
    double first = Collections.min(problem.stations());
    double last = Collections.max(problem.stations());
    margin = Math.min(1, whole ? first : problem.channel().heated() / 100);
    Span full = new Span(whole ? margin : first, last);
    Span window = criterion.window();
    Span cut = new Span(Math.max(full.from(), window.from()), Math.min(full.to(), window.to()));
    List<Double> inside = problem.stations().stream().filter(window::contains).toList();
    if (whole ? cut.length() < 0 : inside.isEmpty()) {
      throw new BadInputException(
          "--from and --to leave nothing of the stations, which run from x = %s to %s. Widen them, or give other stations."
              .formatted(unit.text(full.from()), unit.text(full.to())));
    }
    stations = inside.isEmpty() ? Stream.of(cut.from(), cut.to()).distinct().toList() : inside;
    range = whole ? cut : new Span(Collections.min(inside), Collections.max(inside));
  }

  /** The case with the stations that make the mesh and a series fit for the curve. */
  public Case posed() {
    List<Double> all = new ArrayList<>(problem.stations());
    if (whole) {
      DoubleStream.concat(
              DoubleStream.of(range.from(), range.to()),
              DoubleStream.iterate(10, x -> x < problem.stations().get(0), x -> 10 * x))
          .filter(x -> range.contains(x) && !all.contains(x))
          .forEach(all::add);
    }
    return all.size() == problem.stations().size()
        ? problem
        : problem.withStations(all.stream().sorted().distinct().toList());
  }

  public Judged judge(Truth truth, Reference reference) {
    return judge(
        x -> truth.judge(reference.observationAt(x)),
        reference instanceof UserFormula formula
            ? Optional.of(x -> formula.value(x, 1))
            : Optional.empty());
  }

  /**
   * The same from the gap at any x.
   *
   * @param formula the observed value at any x, if it costs little and must exist everywhere
   */
  public Judged judge(DoubleFunction<Gap> gapAt, Optional<DoubleUnaryOperator> formula) {
    List<Gap> points = stations.stream().map(gapAt::apply).toList();
    Criterion.Limit limit = criterion.limit().orElse(USUAL_LIMIT);
    Set<Double> listed = Set.copyOf(stations);
    Scan scan = new Scan(gapAt, formula, limit);
    points.forEach(gap -> scan.gaps.put(gap.x(), gap));
    samples().forEach(scan::at);
    formula.ifPresent(scan::seekSpikes);
    scan.closeInOnWorst();
    Predicate<Gap> counts = gap -> listed.contains(gap.x()) || scan.counts(gap);
    Comparison along =
        new Comparison(
            points, scan.gaps.values().stream().filter(counts).toList(), criterion, unit);
    if (whole) {
      return new Judged(
          along,
          Stream.concat(
                  beyondRange().stream(),
                  unresolved(scan.gaps.values().stream().filter(counts.negate()).toList()).stream())
              .toList());
    }
    Comparison atStations = new Comparison(points, List.of(), criterion, unit);
    return new Judged(atStations, missBetween(atStations, along, limit));
  }

  /** --from and --to only cut the range, and the user may expect them to widen it. */
  private Optional<String> beyondRange() {
    Span window = criterion.window();
    return Optional.of(
            "--from and --to do not widen the curve, so nothing outside x = %s to %s is judged. Give stations there to have it judged."
                .formatted(unit.text(range.from()), unit.text(range.to())))
        .filter(
            text ->
                (Double.isFinite(window.from()) && window.from() < range.from())
                    || (Double.isFinite(window.to()) && window.to() > range.to()));
  }

  private List<String> unresolved(List<Gap> left) {
    return left.isEmpty()
        ? List.of()
        : List.of(
            "The verdict passes over %s places of the curve, from x = %s to %s. There one side has no value, or the error bars are too wide to tell."
                .formatted(
                    left.size(),
                    unit.text(left.get(0).x(), 4),
                    unit.text(left.get(left.size() - 1).x(), 4)));
  }

  private List<String> missBetween(Comparison atStations, Comparison along, Criterion.Limit limit) {
    if (!atStations.isWithin(limit) || along.isWithin(limit)) {
      return List.of();
    }
    return List.of(
        "The verdict covers the stations alone. Between them the curve misses: "
            + (along.oneSided().isEmpty()
                ? "it is %s %% off at x = %s."
                    .formatted(
                        Numbers.rounded(100 * along.largestGap(), 3),
                        unit.text(along.worst().x(), 4))
                : "it has no value at x = " + unit.text(along.oneSided().get(0).x(), 4) + "."));
  }

  private List<Double> steps() {
    return problem.walls().stream()
        .flatMap(wall -> wall.function().breaks().stream())
        .filter(WallFunction.Break::isStep)
        .map(WallFunction.Break::x)
        .distinct()
        .toList();
  }

  /** Even, geometric from the start of heating, and on both sides of each step. */
  private DoubleStream samples() {
    double growth = Math.pow(10, 1.0 / SAMPLES_A_DECADE);
    return Stream.of(
            IntStream.range(1, EVEN_SAMPLES)
                .mapToDouble(i -> tidy(range.from() + range.length() * i / EVEN_SAMPLES)),
            DoubleStream.iterate(margin, x -> x < range.to(), x -> growth * x).map(Curve::tidy),
            steps().stream()
                .limit(MOST_STEPS)
                .flatMapToDouble(x -> DoubleStream.of(x - margin, x + margin)),
            DoubleStream.of(range.from(), range.to()))
        .flatMapToDouble(places -> places);
  }

  private static double tidy(double x) {
    return Double.parseDouble(Numbers.rounded(x, 5));
  }

  /** The gaps that have been found along the curve. */
  private final class Scan {
    final NavigableMap<Double, Gap> gaps = new TreeMap<>();
    private final List<Double> steps = steps();
    private final DoubleFunction<Gap> gapAt;
    private final Optional<DoubleUnaryOperator> formula;
    private final Criterion.Limit limit;

    Scan(DoubleFunction<Gap> gapAt, Optional<DoubleUnaryOperator> formula, Criterion.Limit limit) {
      this.gapAt = gapAt;
      this.formula = formula;
      this.limit = limit;
    }

    private boolean isOnCurve(double x) {
      return range.contains(x)
          && (x >= range.to()
              || x <= range.from()
              || steps.stream().allMatch(step -> Math.abs(x - step) > 0.999 * margin));
    }

    void at(double x) {
      if (isOnCurve(x)) {
        gaps.computeIfAbsent(x, gapAt::apply);
      }
    }

    /**
     * A place between the stations counts only if it can tell. Beside a pole, for one, two right
     * answers lie further apart than any limit.
     */
    boolean counts(Gap gap) {
      return gap.hasBothValues()
          ? gap.isReal() || !(limit.weigh(gap.bars(), gap) > limit.size())
          : formula.isPresent() && gap.ours() instanceof Quantity.Known;
    }

    /**
     * Adds each place at which a formula lies further from the line between two of Graetz's values
     * than any gap so far. The line may be at fault, so this goes on until it is not.
     */
    void seekSpikes(DoubleUnaryOperator theirs) {
      int before;
      do {
        before = gaps.size();
        List<Gap> known = List.copyOf(gaps.values());
        double worst =
            known.stream()
                .filter(gap -> gap.hasBothValues() && counts(gap))
                .mapToDouble(gap -> limit.weigh(Math.abs(gap.difference()), gap))
                .reduce(limit.size() / 2, Math::max);
        for (int i = 1; i < known.size(); i++) {
          at(furthest(theirs, known.get(i - 1), known.get(i), worst));
        }
      } while (gaps.size() > before && gaps.size() < MOST_SAMPLES);
    }

    /** NaN if no miss between the two is above this one. */
    private double furthest(DoubleUnaryOperator theirs, Gap left, Gap right, double least) {
      double furthest = least;
      double place = Double.NaN;
      boolean settled =
          counts(left) && counts(right) && left.hasBothValues() && right.hasBothValues();
      for (int k = 1; settled && k < FORMULA_SAMPLES; k++) {
        double t = (double) k / FORMULA_SAMPLES;
        double x = left.x() + t * (right.x() - left.x());
        double ours = (1 - t) * left.ours().valueOrNaN() + t * right.ours().valueOrNaN();
        double miss = limit.weigh(Math.abs(theirs.applyAsDouble(x) - ours), t < 0.5 ? left : right);
        if (!(miss <= furthest) && isOnCurve(x)) {
          furthest = Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
          place = x;
        }
      }
      return place;
    }

    /** Halves the stretches on both sides of the worst real gap. */
    void closeInOnWorst() {
      for (int round = 0; round < BISECTIONS; round++) {
        gaps.values().stream()
            .filter(Gap::isReal)
            .max(Comparator.comparingDouble(gap -> Math.abs(gap.share())))
            .map(Gap::x)
            .ifPresent(
                x ->
                    Stream.of(gaps.lowerKey(x), gaps.higherKey(x))
                        .filter(Objects::nonNull)
                        .forEach(beside -> at(tidy((x + beside) / 2))));
      }
    }
  }
}
