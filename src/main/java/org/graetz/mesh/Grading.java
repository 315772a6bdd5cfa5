package org.graetz.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Grid lines in one direction, graded geometrically away from chosen points. The wanted cell size
 * h(x) is the least of each point's size plus a fixed share of the distance to it, and of the caps.
 * Lines are evenly spaced in ξ = ∫dx/h, so that every density gives a member of one systematically
 * refined family. At density 1, cells double from one to the next.
 */
public final class Grading {
  private static final double SLOPE = Math.log(2);

  /**
   * A wished-for line is dropped if it is within this ξ of another, where it would leave a sliver.
   */
  private static final double CROWDED = 0.2;

  /** An easing is sampled wherever the size has changed by this factor. */
  private static final double EASING_STEP = Math.sqrt(2);

  /** Where the solution is smoother than the distance from a point of refinement suggests. */
  public interface Easing {
    /**
     * The size that is enough at x, where the grading has this one. A smaller one changes nothing.
     */
    double allowed(double x, double size);
  }

  /** Collects the sizes and lines between two ends. Whatever lies outside them is ignored. */
  public static final class Builder {
    private final double from;
    private final double to;
    private final NavigableMap<Double, Double> sizes = new TreeMap<>();
    private final List<double[]> caps = new ArrayList<>();
    private final NavigableSet<Double> required = new TreeSet<>();
    private final Set<Double> refined = new HashSet<>();
    private final List<Double> wished = new ArrayList<>();

    private Optional<Easing> easing = Optional.empty();

    public Builder(double from, double to) {
      this.from = from + 0.0;
      this.to = to + 0.0;
      refineAt(from, to - from).refineAt(to, to - from);
      refined.clear();
    }

    /** Puts a line at x, with cells of about this size beside it. */
    public Builder refineAt(double x, double size) {
      if (x >= from && x <= to) {
        // Far from the origin, smaller cells than this have too few digits.
        sizes.merge(x + 0.0, Math.max(size, 2e-12 * Math.abs(x)), Math::min);
        required.add(x + 0.0);
        refined.add(x + 0.0);
      }
      return this;
    }

    /** Keeps cells under this size between two positions. */
    public Builder cap(double start, double end, double size) {
      double[] cap = {Math.max(from, start) + 0.0, Math.min(to, end) + 0.0, size};
      if (cap[0] < cap[1]) {
        caps.add(cap);
        sizes.merge(cap[0], size, Math::min);
        sizes.merge(cap[1], size, Math::min);
      }
      return this;
    }

    /** Puts a line at x if there is room for it. */
    public Builder wishLineAt(double x) {
      if (x > from && x < to) {
        wished.add(x);
      }
      return this;
    }

    /** Lets cells grow faster than they would, though never past a cap. */
    public Builder ease(Easing allowed) {
      easing = Optional.of(allowed);
      return this;
    }

    public Grading build() {
      return new Grading(this);
    }
  }

  /** h is linear between these positions. */
  private final double[] knots;

  private final double[] sizes;
  private final double[] xis;
  private final double[] requiredLines;
  private final double[] allLines;
  private final Set<Double> refinedPoints;

  /** A size, and the cap that it may not pass. */
  private record Knot(double x, double size, double cap) {}

  private Grading(Builder wanted) {
    List<Knot> profile =
        wanted.easing.map(easing -> eased(cones(wanted), easing)).orElseGet(() -> cones(wanted));
    knots = profile.stream().mapToDouble(Knot::x).toArray();
    sizes = profile.stream().mapToDouble(Knot::size).toArray();
    xis = new double[knots.length];
    for (int i = 1; i < knots.length; i++) {
      xis[i] = xis[i - 1] + xiWithin(i - 1, knots[i]);
    }
    refinedPoints = Set.copyOf(wanted.refined);
    requiredLines = wanted.required.stream().mapToDouble(x -> x).toArray();
    NavigableSet<Double> lines = new TreeSet<>(wanted.required);
    for (double x : wanted.wished) {
      if (lines.subSet(x(xi(x) - CROWDED), true, x(xi(x) + CROWDED), true).isEmpty()) {
        lines.add(x);
      }
    }
    allLines = lines.stream().mapToDouble(x -> x).toArray();
  }

  /** From each point the size rises, may level off, and falls to the next. */
  private static List<Knot> cones(Builder wanted) {
    double[] at = wanted.sizes.keySet().stream().mapToDouble(x -> x).toArray();
    double[] size = wanted.sizes.values().stream().mapToDouble(h -> h).toArray();
    double[] cap = new double[at.length];
    Arrays.fill(cap, Double.POSITIVE_INFINITY);
    for (double[] range : wanted.caps) {
      for (int i = Arrays.binarySearch(at, range[0]); at[i] < range[1]; i++) {
        cap[i] = Math.min(cap[i], range[2]);
        size[i] = Math.min(size[i], range[2]);
      }
    }
    for (int i = 1; i < at.length; i++) {
      size[i] = Math.min(size[i], size[i - 1] + SLOPE * (at[i] - at[i - 1]));
    }
    for (int i = at.length - 2; i >= 0; i--) {
      size[i] = Math.min(size[i], size[i + 1] + SLOPE * (at[i + 1] - at[i]));
    }

    List<Knot> knots = new ArrayList<>();
    for (int i = 0; i < at.length; i++) {
      knots.add(new Knot(at[i], size[i], Math.min(cap[i], cap[Math.max(0, i - 1)])));
      if (i + 1 < at.length) {
        double top = Math.min(cap[i], 0.5 * (size[i] + size[i + 1] + SLOPE * (at[i + 1] - at[i])));
        double start = Math.min(at[i + 1], at[i] + Math.max(0, top - size[i]) / SLOPE);
        double end = Math.max(start, at[i + 1] - Math.max(0, top - size[i + 1]) / SLOPE);
        knots.add(new Knot(start, top, cap[i]));
        knots.add(new Knot(end, top, cap[i]));
      }
    }
    return knots;
  }

  /** With further knots wherever the size has changed by {@link #EASING_STEP}. */
  private static List<Knot> eased(List<Knot> cones, Easing easing) {
    List<Knot> knots = new ArrayList<>();
    for (int i = 0; i < cones.size(); i++) {
      Knot start = cones.get(i);
      Knot end = cones.get(Math.min(i + 1, cones.size() - 1));
      knots.add(start);
      double ratio = end.size() / start.size();
      int steps = (int) Math.ceil(Math.abs(Math.log(ratio)) / Math.log(EASING_STEP));
      for (int step = 1; step < steps; step++) {
        double size = start.size() * Math.pow(ratio, (double) step / steps);
        // From the fine end, where the digits are.
        double x =
            ratio > 1
                ? start.x() + (size - start.size()) / SLOPE
                : end.x() - (size - end.size()) / SLOPE;
        knots.add(
            new Knot(
                Math.max(start.x(), Math.min(end.x(), x)), size, Math.max(start.cap(), end.cap())));
      }
    }
    knots.replaceAll(
        knot ->
            new Knot(
                knot.x(),
                Math.max(knot.size(), Math.min(knot.cap(), easing.allowed(knot.x(), knot.size()))),
                knot.cap()));
    return knots;
  }

  private double slope(int piece) {
    double length = knots[piece + 1] - knots[piece];
    return length > 0 ? (sizes[piece + 1] - sizes[piece]) / length : 0;
  }

  /** ∫dx/h from the start of a piece. */
  private double xiWithin(int piece, double x) {
    double slope = slope(piece);
    double cells = (x - knots[piece]) / Math.min(sizes[piece], sizeWithin(piece, x));
    return slope == 0 ? cells : Math.log1p(Math.abs(slope) * cells) / Math.abs(slope);
  }

  /** From the fine end, where the digits are. */
  private double sizeWithin(int piece, double x) {
    int fine = slope(piece) < 0 ? piece + 1 : piece;
    return sizes[fine] + slope(piece) * (x - knots[fine]);
  }

  private static int pieceOf(double[] ends, double value) {
    int found = Arrays.binarySearch(ends, value);
    return Math.max(0, Math.min(ends.length - 2, found >= 0 ? found : -found - 2));
  }

  private double xi(double x) {
    int piece = pieceOf(knots, x);
    return xis[piece] + xiWithin(piece, x);
  }

  private double x(double xi) {
    int piece = pieceOf(xis, xi);
    double slope = slope(piece);
    if (slope < 0) {
      return knots[piece + 1]
          + sizes[piece + 1] * Math.expm1(slope * (xi - xis[piece + 1])) / slope;
    }
    return knots[piece]
        + sizes[piece]
            * (slope == 0 ? xi - xis[piece] : Math.expm1(slope * (xi - xis[piece])) / slope);
  }

  /** The size of the cells beside x at density 1. */
  public double sizeAt(double x) {
    return sizeWithin(pieceOf(knots, x), x);
  }

  boolean covers(double x) {
    return x >= knots[0] && x <= knots[knots.length - 1];
  }

  /** About how many cells there are at density 1. */
  public double cells() {
    return xis[xis.length - 1] + 0.5 * (allLines.length - 1);
  }

  /** The fewest cells that have every required line. */
  public int fewestCells() {
    return requiredLines.length - 1;
  }

  /** The lines at this density, with each cell then cut into {@code split}. */
  public double[] lines(double density, int split) {
    int[] counts = new int[allLines.length - 1];
    for (int i = 0; i < counts.length; i++) {
      counts[i] =
          split
              * Math.max(
                  1, (int) Math.ceil(density * (xi(allLines[i + 1]) - xi(allLines[i])) - 0.05));
    }
    return spread(allLines, counts);
  }

  /**
   * Like {@link #lines}, but a cell beside a point of refinement is cut at the squares (k/split)²
   * of its length. Even cuts would leave an error of second order at a singular point, which would
   * overtake that of the other cells and spoil the observed order.
   */
  public double[] linesCutTowardPoints(double density, int split) {
    double[] lines = lines(density, split);
    for (int at = 0; at < lines.length; at += split) {
      for (int side = -1; side <= 1 && refinedPoints.contains(lines[at]); side += 2) {
        int far = at + side * split;
        if (far >= 0 && far < lines.length && !refinedPoints.contains(lines[far])) {
          for (int k = 1; k < split; k++) {
            lines[at + side * k] = lines[at] + (lines[far] - lines[at]) * k * k / (split * split);
          }
        }
      }
    }
    return lines;
  }

  /**
   * The lines of exactly that many cells, each then cut into {@code split}. Where they are very
   * few, they miss the required lines.
   */
  public double[] exactly(int cells, int split) {
    double[] fixed =
        cells >= 4 * allLines.length
            ? allLines
            : cells >= fewestCells()
                ? requiredLines
                : new double[] {knots[0], knots[knots.length - 1]};
    int[] counts = new int[fixed.length - 1];
    int spare = cells - counts.length;
    int given = 0;
    for (int i = 0; i < counts.length; i++) {
      int upToHere =
          i + 1 == counts.length
              ? spare
              : (int) Math.round(spare * xi(fixed[i + 1]) / xis[xis.length - 1]);
      counts[i] = split * (1 + upToHere - given);
      given = upToHere;
    }
    return spread(fixed, counts);
  }

  private double[] spread(double[] fixed, int[] counts) {
    double[] lines = new double[Arrays.stream(counts).sum() + 1];
    int next = 0;
    for (int i = 0; i < counts.length; i++) {
      double start = xi(fixed[i]);
      double step = (xi(fixed[i + 1]) - start) / counts[i];
      for (int k = 0; k < counts[i]; k++) {
        lines[next++] = k == 0 ? fixed[i] : x(start + k * step);
      }
    }
    lines[next] = fixed[counts.length];
    return lines;
  }
}
