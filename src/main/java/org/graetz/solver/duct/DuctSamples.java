package org.graetz.solver.duct;

import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.mesh.SectionMesh;
import org.graetz.result.duct.DuctBody;
import org.graetz.result.duct.DuctField;
import org.graetz.solver.outline.Chart;
import org.graetz.solver.outline.ChartedMesh;

/**
 * Reads the fields of a duct's solution at points of its cells, and mirrors a half into the whole.
 * One thread at a time may use it.
 */
final class DuctSamples implements DuctField {
  /**
   * The wall is sampled at the middles of so many parts of each facet, which keeps off the corners.
   */
  private static final int PARTS_OF_FACET = 6;

  /**
   * Below this share of θ_w − θ_b, a temperature wall's mean flux is round-off, as where pressure
   * work cancels dissipation.
   */
  private static final double NO_NET_FLUX = 1e-6;

  private final DuctSolution solution;
  private final ChartedMesh charted;
  private final Locator locator;
  private final double jump;
  private final Probe velocity;
  private final Probe theta;

  DuctSamples(DuctSolution solution, double jump) {
    this.solution = solution;
    this.jump = jump;
    charted = solution.charted;
    locator = new Locator(charted);
    velocity = new Probe(solution.state, U);
    theta = new Probe(solution.state, THETA);
  }

  private double shape(double value) {
    return (0 - value) / solution.excess;
  }

  private Point pointOf(Probe atVelocity, Probe atTheta) {
    Chart.Image image = charted.chart().at(atVelocity.x(), atVelocity.r());
    return new Point(image.y(), image.z(), atVelocity.value(), shape(atTheta.value()));
  }

  private static Point mirrored(Point point) {
    return new Point(0 - point.y(), point.z(), point.velocity(), point.temperature());
  }

  @Override
  public List<List<Point>> triangles(boolean atEveryNode) {
    Space space = solution.state.space(U);
    DuctBody.Lattice lattice =
        new SectionLattice(
            charted,
            locator,
            space,
            0,
            atEveryNode ? space.order() : 1,
            solution.state.values(U),
            x -> solution.state.values(THETA));
    double[] temperatures = lattice.temperatures(0);
    IntFunction<Point> point =
        index -> {
          DuctBody.Node node = lattice.nodes().get(index);
          return new Point(node.y(), node.z(), node.velocity(), shape(temperatures[index]));
        };
    return lattice.triangles().stream()
        .map(
            each ->
                List.of(
                    point.apply(each.first()),
                    point.apply(each.second()),
                    point.apply(each.third())))
        .toList();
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
    Locator.Spot spot = locator.onFacet(facet, share);
    return pointOf(
        velocity.atReference(spot.cell(), spot.xi(), spot.eta()),
        theta.atReference(spot.cell(), spot.xi(), spot.eta()));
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
                  : jump > 0 && solution.isothermal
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
              heated && solution.isothermal ? 0 : shape(theta.value() + jump * flux)));
      distance += length;
    }
    return distance;
  }
}
