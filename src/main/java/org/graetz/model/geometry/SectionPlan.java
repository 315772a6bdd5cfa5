package org.graetz.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.graetz.model.basic.Span;

/**
 * The borders of a duct's section, which are known before it is solved. A curved one is cut into
 * short straight pieces.
 *
 * @param whole the fluid with its solids
 */
public record SectionPlan(Area fluid, Area whole) {
  private static final int PIECES_OF_ELLIPSE = 256;

  /** A straight piece of a border. */
  public record Edge(double fromY, double fromZ, double toY, double toZ) {
    double distance(double y, double z) {
      double wide = toY - fromY;
      double high = toZ - fromZ;
      double along = ((y - fromY) * wide + (z - fromZ) * high) / (wide * wide + high * high);
      double share = along > 0 ? Math.min(1, along) : 0;
      return Math.hypot(y - fromY - share * wide, z - fromZ - share * high);
    }

    boolean passesRightOf(double y, double z) {
      return (fromZ > z) != (toZ > z) && y < fromY + (z - fromZ) / (toZ - fromZ) * (toY - fromY);
    }
  }

  /** What closed borders enclose, and the box round that. */
  public record Area(List<Edge> edges, Span ys, Span zs) {
    static Area of(List<Edge> edges) {
      var ys = edges.stream().mapToDouble(Edge::fromY).summaryStatistics();
      var zs = edges.stream().mapToDouble(Edge::fromZ).summaryStatistics();
      return new Area(
          edges, new Span(ys.getMin(), ys.getMax()), new Span(zs.getMin(), zs.getMax()));
    }

    static Area ofCorners(double[] ys, double[] zs) {
      int count = ys.length;
      return of(
          IntStream.range(0, count)
              .mapToObj(i -> new Edge(ys[i], zs[i], ys[(i + 1) % count], zs[(i + 1) % count]))
              .toList());
    }

    static Area ofTrapezoid(double top, double bottom, double from, double to) {
      return ofCorners(
          new double[] {-bottom / 2, bottom / 2, top / 2, -top / 2},
          new double[] {from, from, to, to});
    }

    static Area ofFacets(Mesh mesh, IntStream facets) {
      List<Edge> edges = new ArrayList<>();
      for (int facet : facets.distinct().toArray()) {
        double[] ys = mesh.alongFacet(facet, mesh::x);
        double[] zs = mesh.alongFacet(facet, mesh::r);
        edges.add(new Edge(ys[0], zs[0], ys[1], zs[1]));
        edges.add(new Edge(ys[1], zs[1], ys[2], zs[2]));
      }
      return of(edges);
    }

    /** Whether the point is inside, or no further outside than {@code slack}. */
    public boolean holds(double y, double z, double slack) {
      return edges.stream().filter(edge -> edge.passesRightOf(y, z)).count() % 2 == 1
          || edges.stream().anyMatch(edge -> edge.distance(y, z) <= slack);
    }
  }

  public static SectionPlan of(Duct duct) {
    double width = duct.outline().width();
    double half = duct.outline().height() / 2;
    if (duct.outline() instanceof Outline.Meshed meshed) {
      SectionMesh cells = meshed.cells();
      return new SectionPlan(
          Area.ofFacets(cells.mesh(), Arrays.stream(cells.wettedFacets())),
          Area.ofFacets(cells.mesh(), SectionMesh.freeFacets(cells.mesh())));
    }
    if (duct.outline() instanceof Outline.Trapezoid sides) {
      Area fluid = Area.ofTrapezoid(width, sides.bottom(), -half, half);
      return new SectionPlan(
          fluid,
          duct.substrate()
              .map(
                  solid ->
                      Area.ofTrapezoid(
                          solid.pitch(sides),
                          solid.pitch(sides),
                          -half - solid.base(),
                          half + solid.cover()))
              .orElse(fluid));
    }
    double[] angles =
        IntStream.range(0, PIECES_OF_ELLIPSE)
            .mapToDouble(i -> 2 * Math.PI * i / PIECES_OF_ELLIPSE)
            .toArray();
    Area fluid =
        Area.ofCorners(
            Arrays.stream(angles).map(angle -> width / 2 * Math.cos(angle)).toArray(),
            Arrays.stream(angles).map(angle -> half * Math.sin(angle)).toArray());
    return new SectionPlan(fluid, fluid);
  }
}
