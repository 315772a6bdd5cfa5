package org.graetz.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Thin layers of cells along a wall, in any mesh of straight cells. Each edge that leaves the wall
 * is cut near it, again and again, so the layers grow geometrically and stay as long as the wall's
 * cells.
 */
public final class WallLayers {
  /** Each layer is this share of the one outside it. */
  private static final double RATIO = 0.3;

  private final Subdivision parts;
  private final Set<Integer> onWall = new HashSet<>();
  private final Set<Set<Integer>> wallEdges = new HashSet<>();

  /** The new node on each edge that is being cut. */
  private final Map<Set<Integer>, Integer> cuts = new HashMap<>();

  /** How far from the wall the nodes next to it lie, along their shortest edge. */
  private final Map<Integer, Double> depths = new HashMap<>();

  public WallLayers(Refined given, int[] wallFacets) {
    parts = new Subdivision(given);
    for (int facet : wallFacets) {
      Set<Integer> ends = Set.of(given.mesh().startOf(facet), given.mesh().endOf(facet));
      wallEdges.add(ends);
      onWall.addAll(ends);
    }
  }

  private static Set<Integer> edge(Subdivision.Cell cell, int index) {
    return Set.of(cell.corner(index), cell.corner(index + 1));
  }

  /**
   * The mesh with a node in the middle of each cell and edge that reaches from wall to wall, which
   * could take no layers.
   */
  public Refined opened() {
    for (Subdivision.Cell cell : parts.cells()) {
      for (int i = 0; i < cell.size(); i++) {
        Set<Integer> edge = edge(cell, i);
        if (onWall.containsAll(edge) && !wallEdges.contains(edge) && !cuts.containsKey(edge)) {
          cuts.put(edge, parts.between(cell.corner(i), cell.corner(i + 1), 0.5));
        }
      }
    }
    parts.replace(this::fanned);
    return parts.result();
  }

  private List<Subdivision.Cell> fanned(Subdivision.Cell cell) {
    List<Integer> round = new ArrayList<>();
    for (int i = 0; i < cell.size(); i++) {
      round.add(cell.corner(i));
      Optional.ofNullable(cuts.get(edge(cell, i))).ifPresent(round::add);
    }
    if (round.size() == cell.size() && !onWall.containsAll(round)) {
      return List.of(cell);
    }
    if (round.size() == cell.size() + 1
        || (cell.size() == 4
            && isCut(cell, 0) == isCut(cell, 2)
            && isCut(cell, 1) == isCut(cell, 3)
            && round.size() == 6)) {
      return cutThrough(cell);
    }
    int centre = cell.corner(0);
    for (int i = 1; i < cell.size(); i++) {
      centre = parts.between(centre, cell.corner(i), 1.0 / (i + 1));
    }
    int hub = centre;
    return IntStream.range(0, round.size())
        .mapToObj(i -> cell.part(hub, round.get(i), round.get((i + 1) % round.size())))
        .toList();
  }

  /**
   * With layers down to a thickness, which is a function of the place on the wall, in the cells
   * whose parents pass the test.
   */
  public Refined downTo(DoubleBinaryOperator thickness, IntPredicate layered) {
    do {
      cuts.clear();
      List<int[]> leaving =
          parts.cells().stream()
              .filter(cell -> layered.test(cell.parent()))
              .flatMap(this::edgesLeavingWall)
              .toList();
      leaving.forEach(ends -> depths.merge(ends[1], parts.distance(ends[0], ends[1]), Math::min));
      for (int[] ends : leaving) {
        double depth = depths.getOrDefault(ends[1], 0.0);
        if (depth > parts.valueAt(ends[0], thickness)) {
          depths.put(
              cuts.computeIfAbsent(
                  Set.of(ends[0], ends[1]), edge -> parts.between(ends[0], ends[1], RATIO)),
              RATIO * depth);
        }
      }
      parts.replace(this::cutThrough);
    } while (!cuts.isEmpty());
    return parts.result();
  }

  /** Each from its end on the wall to the other. */
  private Stream<int[]> edgesLeavingWall(Subdivision.Cell cell) {
    return IntStream.range(0, cell.size())
        .filter(i -> isOnWall(cell, i) != isOnWall(cell, i + 1))
        .mapToObj(
            i ->
                isOnWall(cell, i)
                    ? new int[] {cell.corner(i), cell.corner(i + 1)}
                    : new int[] {cell.corner(i + 1), cell.corner(i)});
  }

  private boolean isOnWall(Subdivision.Cell cell, int corner) {
    return onWall.contains(cell.corner(corner));
  }

  private boolean isCut(Subdivision.Cell cell, int edge) {
    return cuts.containsKey(edge(cell, edge));
  }

  private int cut(Subdivision.Cell cell, int edge) {
    return Objects.requireNonNull(cuts.get(edge(cell, edge)));
  }

  /** The parts of a cell, between its corners a, b, c, d and the new nodes on its edges. */
  private List<Subdivision.Cell> cutThrough(Subdivision.Cell given) {
    int count = given.size();
    if (IntStream.range(0, count).noneMatch(i -> isCut(given, i))) {
      return List.of(given);
    }
    Subdivision.Cell cell =
        given.startingAt(
            IntStream.range(0, count)
                .filter(i -> isCut(given, i) && !isCut(given, i + count - 1))
                .findFirst()
                .orElse(0));
    int a = cell.corner(0);
    int b = cell.corner(1);
    int c = cell.corner(2);
    int d = cell.corner(3);
    int ab = cut(cell, 0);
    if (count == 3) {
      return isCut(cell, 1)
          ? List.of(cell.part(ab, b, cut(cell, 1)), cell.part(a, ab, cut(cell, 1), c))
          : List.of(cell.part(a, ab, c), cell.part(ab, b, c));
    }
    if (!isCut(cell, 1)) {
      return isCut(cell, 2)
          ? List.of(cell.part(a, ab, cut(cell, 2), d), cell.part(ab, b, c, cut(cell, 2)))
          : isOnWall(cell, 0)
              ? List.of(cell.part(a, ab, d), cell.part(ab, b, c, d))
              : List.of(cell.part(ab, b, c), cell.part(a, ab, c, d));
    }
    if (!isOnWall(cell, 1) && !isCut(cell, 2)) {
      // The wall turns a corner at d.
      int inner = parts.between(d, b, RATIO);
      depths.put(inner, RATIO * depths.getOrDefault(b, 0.0));
      return List.of(
          cell.part(a, ab, inner, d),
          cell.part(d, inner, cut(cell, 1), c),
          cell.part(ab, b, cut(cell, 1), inner));
    }
    // It touches the wall with corners alone, and is halved between the other two.
    return (isOnWall(cell, 1)
            ? Stream.of(cell.part(a, b, c), cell.part(a, c, d))
            : Stream.of(cell.part(a, b, d), cell.part(b, c, d)))
        .flatMap(half -> cutThrough(half).stream())
        .toList();
  }
}
