package org.graetz.study.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.result.Quantity;
import org.graetz.result.duct.DuctBody;

/** Reads the body of a duct at other people's points, which may be millions. */
final class DuctPoints {
  private static final int MOST_REMEMBERED = 1 << 15;

  /** Coordinates that differ by less than this are the same. */
  private static final double SAME = 1e-9;

  /** Rounding, or a mesh of flat faces, may put a point this far outside a curved wall. */
  private static final double STRAY = 0.01;

  /**
   * A new x is dear, so θ is a cubic in x over a slice that is no longer than this share of the
   * points' length, nor than {@link #OF_WAY_TO_BREAK}. That leaves an error below 1e-7 of the rise.
   */
  private static final double OF_LENGTH = 0.002;

  private static final double OF_WAY_TO_BREAK = 0.05;
  private static final int MOST_IN_SLICE = 4096;

  /** Where that cubic meets θ, as shares of the slice. */
  private static final double[] KNOTS = {0, 0.25, 0.75, 1};

  private record Key(long y, long z) {}

  /** A lattice, and the share of the fluid's area that each of its nodes stands for. */
  private record Rule(DuctBody.Lattice lattice, List<Double> shares) {
    static Rule of(DuctBody.Lattice lattice) {
      List<DuctBody.Node> nodes = lattice.nodes();
      double[] areas = new double[nodes.size()];
      for (DuctBody.Triangle cell : lattice.triangles()) {
        DuctBody.Node a = nodes.get(cell.first());
        DuctBody.Node b = nodes.get(cell.second());
        DuctBody.Node c = nodes.get(cell.third());
        double area = (b.y() - a.y()) * (c.z() - a.z()) - (c.y() - a.y()) * (b.z() - a.z());
        for (int node : new int[] {cell.first(), cell.second(), cell.third()}) {
          areas[node] += cell.isFluid() ? area : 0;
        }
      }
      double whole = Arrays.stream(areas).sum();
      return new Rule(lattice, Arrays.stream(areas).map(area -> area / whole).boxed().toList());
    }

    double mean(double x) {
      double[] thetas = lattice.temperatures(x);
      return IntStream.range(0, shares.size()).mapToDouble(i -> shares.get(i) * thetas[i]).sum();
    }
  }

  private final DuctBody body;
  private final Case problem;
  private final Map<Key, Optional<DuctBody.Fibre>> fibres = new HashMap<>();
  private final Lazy<Rule> coarse;
  private final Lazy<Rule> fine;

  DuctPoints(DuctBody body, Case problem) {
    this.body = body;
    this.problem = problem;
    coarse = new Lazy<>(() -> Rule.of(body.lattice(2)));
    fine = new Lazy<>(() -> Rule.of(body.lattice(6)));
  }

  /** The line through a point; for one that has strayed just outside, the nearest that is found. */
  Optional<DuctBody.Fibre> fibre(Place point) {
    if (fibres.size() == MOST_REMEMBERED) {
      fibres.clear();
    }
    return fibres.computeIfAbsent(
        new Key(Math.round(point.y() / SAME), Math.round(point.z() / SAME)),
        key -> body.fibre(point.y(), point.z()).or(() -> beside(point)));
  }

  private Optional<DuctBody.Fibre> beside(Place point) {
    for (double reach = Math.scalb(STRAY, -14); reach <= STRAY; reach *= 4) {
      for (int turn = 0; turn < 8; turn++) {
        double angle = Math.PI * turn / 4;
        Optional<DuctBody.Fibre> found =
            body.fibre(point.y() + reach * Math.cos(angle), point.z() + reach * Math.sin(angle));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** The mean of θ over the fluid's area, with the bar of that rule alone. */
  Quantity meanTemperature(double x) {
    double mean = fine.get().mean(x);
    return Quantity.ofFinite(
        mean, Math.abs(mean - coarse.get().mean(x)), "There is no mean temperature there.");
  }

  /** θ at each point; NaN where it has none. */
  double[] temperatures(List<Place> points) {
    double[] xs = points.stream().mapToDouble(Place::x).toArray();
    int[] order = byRising(xs);
    double[] thetas = new double[xs.length];
    double longest = OF_LENGTH * (xs[order[xs.length - 1]] - xs[order[0]]);
    for (int from = 0, to = 0; from < xs.length; from = to) {
      double start = xs[order[from]];
      double length = Math.min(longest, OF_WAY_TO_BREAK * problem.distanceToBreak(start));
      do {
        to++;
      } while (to < xs.length && to - from < MOST_IN_SLICE && xs[order[to]] <= start + length);
      readSlice(Arrays.copyOfRange(order, from, to), points, thetas);
    }
    return thetas;
  }

  private static int[] byRising(double[] xs) {
    double[] sorted = xs.clone();
    Arrays.sort(sorted);
    // A search ends at the same index for equal values, so those are counted from their first.
    int[] first = new int[xs.length];
    for (int i = 1; i < xs.length; i++) {
      first[i] = Double.compare(sorted[i], sorted[i - 1]) == 0 ? first[i - 1] : i;
    }
    int[] order = new int[xs.length];
    for (int i = 0; i < xs.length; i++) {
      order[first[Arrays.binarySearch(sorted, xs[i])]++] = i;
    }
    return order;
  }

  /** Of points by rising x. */
  private void readSlice(int[] slice, List<Place> points, double[] thetas) {
    double[] xs = Arrays.stream(slice).mapToDouble(i -> points.get(i).x()).toArray();
    List<Optional<DuctBody.Fibre>> lines =
        Arrays.stream(slice).mapToObj(i -> fibre(points.get(i))).toList();
    double length = xs[xs.length - 1] - xs[0];
    if (IntStream.range(1, xs.length).filter(i -> xs[i] > xs[i - 1]).count() < KNOTS.length) {
      for (int i = 0; i < xs.length; i++) {
        thetas[slice[i]] = temperature(lines.get(i), xs[i]);
      }
      return;
    }
    for (double knot : KNOTS) {
      for (int i = 0; i < xs.length; i++) {
        double weight = 1;
        for (double other : KNOTS) {
          weight *= other == knot ? 1 : ((xs[i] - xs[0]) / length - other) / (knot - other);
        }
        thetas[slice[i]] += weight * temperature(lines.get(i), xs[0] + knot * length);
      }
    }
  }

  private static double temperature(Optional<DuctBody.Fibre> line, double x) {
    return line.isPresent() ? line.get().temperature(x) : Double.NaN;
  }
}
