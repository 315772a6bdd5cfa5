package org.graetz.solver.duct;

import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.fem.element.Basis;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.graetz.result.duct.DuctField;
import org.graetz.result.peak.Neighbourhood;

/**
 * Reads the fields of a duct's solution at points of its cells, and mirrors a half into the whole.
 * One thread at a time may use it.
 */
final class DuctSamples implements DuctField {
  /** A figure cuts the section's width and height into about so many pieces. */
  private static final double PIECES = 40;

  /**
   * The wall is sampled at the middles of so many parts of each facet, which keeps off the corners.
   */
  private static final int PARTS_OF_FACET = 6;

  /** The peak is sought in the cells whose nodes come this near to the fastest. */
  private static final double NEAR_PEAK = 0.97;

  /**
   * Below this share of θ_w − θ_b, a temperature wall's mean flux is round-off, as where pressure
   * work cancels dissipation.
   */
  private static final double NO_NET_FLUX = 1e-6;

  private final DuctSolution solution;
  private final ChartedMesh charted;
  private final Mesh mesh;
  private final Space space;
  private final double jump;
  private final Probe velocity;
  private final Probe theta;

  DuctSamples(DuctSolution solution, double jump) {
    this.solution = solution;
    this.jump = jump;
    charted = solution.charted;
    mesh = charted.mesh();
    space = solution.state.space(U);
    velocity = new Probe(solution.state, U);
    theta = new Probe(solution.state, THETA);
  }

  /** The largest velocity. */
  double peak() {
    return cellsNearPeak().mapToDouble(this::peakIn).max().orElseThrow();
  }

  /** The widest gap between this velocity and another's, wherever the peak may lie. */
  double gapNearPeak(DuctSamples other) {
    return cellsNearPeak()
        .boxed()
        .flatMapToDouble(
            cell ->
                Neighbourhood.of(0.5, 0.5)
                    .map(
                        share -> {
                          Probe own = inSquare(velocity, cell, share, share);
                          return Math.abs(own.value() - other.velocity.search(own.x(), own.r()));
                        }))
        .reduce(0, Neighbourhood::wider);
  }

  private IntStream cellsNearPeak() {
    double[] nodal = solution.state.values(U);
    double fastest = Arrays.stream(nodal).max().orElseThrow();
    return IntStream.range(0, mesh.cellCount())
        .filter(
            cell ->
                IntStream.range(0, space.dofCount(cell))
                    .anyMatch(local -> nodal[space.dof(cell, local)] > NEAR_PEAK * fastest));
  }

  /** By a compass search over the unit square, which a triangle is a squeezed form of. */
  private double peakIn(int cell) {
    double s = 0.5;
    double t = 0.5;
    double best = inSquare(velocity, cell, s, t).value();
    for (double step = 0.25, tries = 0; step > 1e-7 && tries < 400; tries++) {
      boolean moved = false;
      for (int way = 0; way < 4; way++) {
        double nextS = Math.max(0, Math.min(1, s + (way == 0 ? step : way == 1 ? -step : 0)));
        double nextT = Math.max(0, Math.min(1, t + (way == 2 ? step : way == 3 ? -step : 0)));
        double value = inSquare(velocity, cell, nextS, nextT).value();
        if (value > best) {
          best = value;
          s = nextS;
          t = nextT;
          moved = true;
        }
      }
      step = moved ? step : step / 2;
    }
    return best;
  }

  private Probe inSquare(Probe probe, int cell, double s, double t) {
    return probe.atReference(cell, mesh.kind(cell).corners() == 3 ? s * (1 - t) : s, t);
  }

  private double shape(double value) {
    return (0 - value) / solution.excess;
  }

  private Point pointOf(Probe atVelocity, Probe atTheta) {
    Chart.Image image = charted.chart().at(atVelocity.x(), atVelocity.r());
    return new Point(image.y(), image.z(), atVelocity.value(), shape(atTheta.value()));
  }

  private Point point(int cell, double s, double t) {
    return pointOf(inSquare(velocity, cell, s, t), inSquare(theta, cell, s, t));
  }

  private static Point mirrored(Point point) {
    return new Point(0 - point.y(), point.z(), point.velocity(), point.temperature());
  }

  @Override
  public List<List<Point>> triangles(boolean atEveryNode) {
    List<Point> corners =
        IntStream.range(0, 4 * mesh.cellCount())
            .mapToObj(i -> point(i / 4, i % 2, i % 4 < 2 ? 0 : 1))
            .toList();
    double width = extent(corners, Point::y);
    double height = extent(corners, Point::z);
    ToIntBiFunction<Point, Point> pieces =
        (from, to) ->
            (int)
                Math.ceil(
                    PIECES * Math.hypot((to.y() - from.y()) / width, (to.z() - from.z()) / height));
    List<List<Point>> triangles = new ArrayList<>();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      List<Point> own = corners.subList(4 * cell, 4 * cell + 4);
      int along =
          atEveryNode
              ? space.order()
              : Math.max(
                  pieces.applyAsInt(own.get(0), own.get(1)),
                  pieces.applyAsInt(own.get(2), own.get(3)));
      int across =
          atEveryNode
              ? space.order()
              : Math.max(
                  pieces.applyAsInt(own.get(0), own.get(2)),
                  pieces.applyAsInt(own.get(1), own.get(3)));
      addTriangles(cell, along, across, triangles);
    }
    if (charted.isHalf()) {
      triangles.addAll(
          triangles.stream()
              .map(
                  half ->
                      List.of(mirrored(half.get(0)), mirrored(half.get(2)), mirrored(half.get(1))))
              .toList());
    }
    return triangles;
  }

  private static double extent(List<Point> points, ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private void addTriangles(int cell, int along, int across, List<List<Point>> triangles) {
    List<Point> lattice =
        IntStream.range(0, (along + 1) * (across + 1))
            .mapToObj(
                i ->
                    point(
                        cell,
                        (double) (i % (along + 1)) / along,
                        (double) Math.floorDiv(i, along + 1) / across))
            .toList();
    for (int i = 0; i < along * across; i++) {
      int low = i + i / along;
      int high = low + along + 1;
      triangles.add(List.of(lattice.get(low), lattice.get(low + 1), lattice.get(high)));
      if (!lattice.get(high).equals(lattice.get(high + 1))) {
        triangles.add(List.of(lattice.get(low + 1), lattice.get(high + 1), lattice.get(high)));
      }
    }
  }

  @Override
  public List<WallPoint> wall() {
    List<WallPoint> points = new ArrayList<>();
    double distance = 0;
    List<List<Integer>> loops =
        charted.section().loops().stream()
            .map(this::fromLowest)
            .sorted(Comparator.comparingDouble(loop -> onFacet(loop.get(0), 0).z()))
            .toList();
    for (int loop = 0; loop < loops.size(); loop++) {
      for (int facet : loops.get(loop)) {
        distance = addFacet(loop, facet, distance, points);
      }
    }
    for (int i = charted.isHalf() ? points.size() - 1 : -1; i >= 0; i--) {
      WallPoint half = points.get(i);
      points.add(
          new WallPoint(
              0,
              2 * distance - half.distance(),
              mirrored(half.gas()),
              half.heated(),
              half.flux(),
              half.wall()));
    }
    return points;
  }

  /** The loop's wall from its lowest point on, which for a half is on the axis. */
  private List<Integer> fromLowest(List<Integer> loop) {
    List<Integer> wall =
        loop.stream()
            .filter(facet -> charted.section().beyond(facet) != SectionMesh.Beyond.NO_WALL)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.rotate(
        wall,
        -wall.indexOf(
            Collections.min(
                wall,
                Comparator.<Integer>comparingDouble(facet -> onFacet(facet, 0).z())
                    .thenComparingDouble(facet -> onFacet(facet, 0).y()))));
    return wall;
  }

  private Point onFacet(int facet, double share) {
    int cell = Mesh.cellOf(facet);
    int corners = mesh.kind(cell).corners();
    int start = Mesh.edgeOf(facet);
    int end = (start + 1) % corners;
    double xi = (1 - share) * Basis.cornerXi(corners, start) + share * Basis.cornerXi(corners, end);
    double eta = (1 - share) * Basis.cornerEta(start) + share * Basis.cornerEta(end);
    return pointOf(velocity.atReference(cell, xi, eta), theta.atReference(cell, xi, eta));
  }

  /** Returns the distance at the facet's end. */
  private double addFacet(int loop, int facet, double start, List<WallPoint> points) {
    boolean heated = charted.section().beyond(facet) == SectionMesh.Beyond.HEATED;
    double distance = start;
    for (int part = 0; part < PARTS_OF_FACET; part++) {
      Point from = onFacet(facet, (double) part / PARTS_OF_FACET);
      Point to = onFacet(facet, (part + 1.0) / PARTS_OF_FACET);
      Point gas = onFacet(facet, (part + 0.5) / PARTS_OF_FACET);
      double[] slope = charted.chart().at(theta.x(), theta.r()).gradient(theta.dx(), theta.dr());
      double chord = Math.hypot(to.y() - from.y(), to.z() - from.z());
      double flux =
          !heated
              ? 0
              : solution.isoflux
                  ? 1
                  : jump > 0
                      ? -theta.value() / jump
                      : (slope[0] * (to.z() - from.z()) - slope[1] * (to.y() - from.y())) / chord;
      double length =
          Math.hypot(gas.y() - from.y(), gas.z() - from.z())
              + Math.hypot(to.y() - gas.y(), to.z() - gas.z());
      points.add(
          new WallPoint(
              loop,
              distance + length / 2,
              gas,
              heated,
              Math.abs(solution.flux) > NO_NET_FLUX * Math.abs(solution.excess)
                      || solution.flux == 1
                  ? flux / solution.flux
                  : Double.NaN,
              heated && !solution.isoflux ? 0 : shape(theta.value() + jump * flux)));
      distance += length;
    }
    return distance;
  }
}
