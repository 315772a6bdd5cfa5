package org.graetz.solver.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.mesh.Edges;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;

/**
 * Finds the nodes of a section's mesh at which a field is singular, from the fan of cells round
 * each.
 */
final class Corners {
  /**
   * A singularity of the materials that is weaker than r to this power counts by its angle alone.
   */
  private static final double WEAK = 0.9;

  /**
   * Below this power, the smallest cell that doubles can hold would still spoil the fourth digit.
   */
  private static final double STRONGEST = 0.24;

  private static final double SCAN_STEP = 0.005;

  /**
   * A place where a field goes as r to some power.
   *
   * @param strength from 0 to 1: a slight bend is as slight a singularity
   * @param extent of the longest edge that meets there
   */
  record Corner(double x, double r, double exponent, double strength, double extent) {}

  private final SectionMesh section;
  private final Mesh mesh;
  private final boolean holdsTemperature;
  private final Map<Integer, Integer> across = new HashMap<>();
  private final List<Corner> found = new ArrayList<>();

  private Corners(SectionMesh section, boolean holdsTemperature) {
    this.section = section;
    this.holdsTemperature = holdsTemperature;
    mesh = section.mesh();
    Edges edges = new Edges(mesh);
    Map<Integer, Integer> first = new HashMap<>();
    SectionMesh.facets(mesh)
        .forEach(
            facet -> {
              Integer other = first.putIfAbsent(edges.of(facet), facet);
              if (other != null) {
                across.put(facet, other);
                across.put(other, facet);
              }
            });
  }

  /**
   * {@code holdsTemperature} tells whether the heated sides of a solid are tied to a temperature
   * anywhere.
   */
  static List<Corner> of(SectionMesh section, boolean holdsTemperature) {
    Corners corners = new Corners(section, holdsTemperature);
    BitSet seen = new BitSet();
    // The fans that start on a wall come first. Of the closed ones, only those of a solid matter.
    IntStream.concat(
            SectionMesh.freeFacets(section.mesh()),
            SectionMesh.facets(section.mesh())
                .filter(facet -> !section.isFluid(Mesh.cellOf(facet))))
        .forEachOrdered(facet -> corners.judge(corners.fan(facet, seen)));
    return corners.found;
  }

  /** The facet before this one round its cell. */
  private int before(int facet) {
    int corners = mesh.kind(Mesh.cellOf(facet)).corners();
    return Mesh.facet(Mesh.cellOf(facet), (Mesh.edgeOf(facet) + corners - 1) % corners);
  }

  /** The facets that start where this one does, anticlockwise from it. */
  private List<Integer> fan(int first, BitSet seen) {
    List<Integer> fan = new ArrayList<>();
    for (Integer facet = first;
        facet != null && !seen.get(facet);
        facet = across.get(before(facet))) {
      seen.set(facet);
      fan.add(facet);
    }
    return fan;
  }

  private double angle(int facet) {
    return Math.PI - section.turn(before(facet), facet);
  }

  private double conductivity(int facet) {
    return section.conductivity(Mesh.cellOf(facet));
  }

  private boolean isFree(int facet) {
    return !across.containsKey(facet);
  }

  private void judge(List<Integer> fan) {
    if (fan.isEmpty()) {
      return;
    }
    int start = 0;
    for (int i = 1; i <= fan.size(); i++) {
      if (i == fan.size() || !isAlike(fan.get(i), fan.get(start))) {
        // A closed fan starts within a solid, whose wedge it would cut in two.
        if (isFree(fan.get(0))
            || (start > 0 && i < fan.size())
            || section.isFluid(Mesh.cellOf(fan.get(start)))) {
          judgeWedge(fan.subList(start, i));
        }
        start = i;
      }
    }
    if (fan.stream().mapToDouble(this::conductivity).distinct().count() > 1) {
      judgeMaterials(fan);
    }
  }

  private boolean isAlike(int one, int other) {
    return conductivity(one) == conductivity(other)
        && section.isFluid(Mesh.cellOf(one)) == section.isFluid(Mesh.cellOf(other));
  }

  /**
   * In one material a field goes as r^α, with α = π over the angle, or half of that where a heated
   * side meets an insulated one.
   */
  private void judgeWedge(List<Integer> wedge) {
    List<Integer> ends = List.of(wedge.get(0), before(wedge.get(wedge.size() - 1)));
    long mirrors =
        ends.stream()
            .filter(end -> isFree(end) && section.beyond(end) == SectionMesh.Beyond.NO_WALL)
            .count();
    double angle = (1 + mirrors) * wedge.stream().mapToDouble(this::angle).sum();
    boolean changes =
        mirrors == 0
            && ends.stream().allMatch(this::isFree)
            && section.beyond(ends.get(0)) != section.beyond(ends.get(1));
    if (mirrors < 2) {
      add(wedge, Level.exponentAt(angle, changes), Level.strengthAt(angle, changes));
    }
  }

  private void judgeMaterials(List<Integer> fan) {
    double exponent = SCAN_STEP;
    double previous = mismatch(fan, exponent);
    boolean rising = false;
    for (; exponent < WEAK; exponent += SCAN_STEP) {
      double next = mismatch(fan, exponent + SCAN_STEP);
      // Round an inner node two roots may coincide, where the mismatch only touches zero.
      if (next * previous <= 0 || (rising && next < previous && !isFree(fan.get(0)))) {
        break;
      }
      rising = next > previous;
      previous = next;
    }
    if (exponent < STRONGEST) {
      int node = mesh.startOf(fan.get(0));
      throw new BadInputException(
          "In mesh.file, two good conductors, or one and a side of given temperature, touch in a single point at y = %s, z = %s half hydraulic diameters from the fluid's centre. No mesh resolves the heat that passes there. Let them share an edge, or part them."
              .formatted(Numbers.rounded(mesh.x(node), 4), Numbers.rounded(mesh.r(node), 4)));
    }
    if (exponent < WEAK) {
      add(fan, exponent, 1);
    }
  }

  /**
   * It vanishes where r^α·f(angle) solves Laplace's equation in each cell, with f and K·f′
   * continuous, and meets the ends of the fan.
   */
  private double mismatch(List<Integer> fan, double alpha) {
    double[][] transfer = {{1, 0}, {0, 1}};
    for (int facet : fan) {
      double cos = Math.cos(alpha * angle(facet));
      double sin = Math.sin(alpha * angle(facet));
      double k = conductivity(facet);
      transfer =
          new double[][] {
            {
              cos * transfer[0][0] + sin / k * transfer[1][0],
              cos * transfer[0][1] + sin / k * transfer[1][1]
            },
            {
              cos * transfer[1][0] - sin * k * transfer[0][0],
              cos * transfer[1][1] - sin * k * transfer[0][1]
            }
          };
    }
    return isFree(fan.get(0))
        ? transfer[isHeld(before(fan.get(fan.size() - 1))) ? 0 : 1][isHeld(fan.get(0)) ? 1 : 0]
        : transfer[0][0] + transfer[1][1] - 2;
  }

  private boolean isHeld(int facet) {
    return holdsTemperature && section.beyond(facet) == SectionMesh.Beyond.HEATED;
  }

  private void add(List<Integer> fan, double exponent, double strength) {
    int node = mesh.startOf(fan.get(0));
    double extent =
        fan.stream()
            .flatMap(facet -> Stream.of(facet, before(facet)))
            .mapToDouble(
                facet ->
                    Math.hypot(
                        mesh.x(mesh.endOf(facet)) - mesh.x(mesh.startOf(facet)),
                        mesh.r(mesh.endOf(facet)) - mesh.r(mesh.startOf(facet))))
            .max()
            .orElseThrow();
    found.add(new Corner(mesh.x(node), mesh.r(node), exponent, strength, extent));
  }
}
