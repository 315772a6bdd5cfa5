package org.graetz.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A mesh of straight cells that are being cut into smaller ones. Each keeps the number of the cell
 * of the first mesh that it lies in.
 */
final class Subdivision {
  /** A cell by its corners, anticlockwise. */
  record Cell(int parent, List<Integer> corners) {
    int size() {
      return corners.size();
    }

    /** Counted round and round. */
    int corner(int index) {
      return corners.get(index % corners.size());
    }

    Cell part(Integer... nodes) {
      return new Cell(parent, List.of(nodes));
    }

    Cell startingAt(int first) {
      return new Cell(
          parent, IntStream.range(first, first + size()).mapToObj(this::corner).toList());
    }
  }

  private final List<double[]> points = new ArrayList<>();
  private List<Cell> cells;

  Subdivision(Refined given) {
    Mesh mesh = given.mesh();
    IntStream.range(0, mesh.nodeCount())
        .forEach(node -> points.add(new double[] {mesh.x(node), mesh.r(node)}));
    cells =
        IntStream.range(0, mesh.cellCount())
            .mapToObj(
                cell ->
                    new Cell(
                        given.parents().get(cell),
                        IntStream.range(0, mesh.nodeCount(cell))
                            .mapToObj(local -> mesh.node(cell, local))
                            .toList()))
            .toList();
  }

  List<Cell> cells() {
    return cells;
  }

  void replace(Function<Cell, List<Cell>> parts) {
    cells = cells.stream().flatMap(cell -> parts.apply(cell).stream()).toList();
  }

  void replaceBy(List<Cell> others) {
    cells = others;
  }

  /** A new node, this share of the way from one to another. */
  int between(int from, int to, double share) {
    double[] start = points.get(from);
    double[] end = points.get(to);
    points.add(
        new double[] {
          start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
        });
    return points.size() - 1;
  }

  double valueAt(int node, DoubleBinaryOperator function) {
    return function.applyAsDouble(points.get(node)[0], points.get(node)[1]);
  }

  double distance(int one, int other) {
    return Math.hypot(
        points.get(one)[0] - points.get(other)[0], points.get(one)[1] - points.get(other)[1]);
  }

  Refined result() {
    return new Refined(
        Mesh.of(
            points.stream().mapToDouble(point -> point[0]).toArray(),
            points.stream().mapToDouble(point -> point[1]).toArray(),
            cells.stream()
                .map(cell -> cell.corners().stream().mapToInt(node -> node).toArray())
                .toList()),
        cells.stream().map(Cell::parent).toList());
  }
}
