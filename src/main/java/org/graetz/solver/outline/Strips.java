package org.graetz.solver.outline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graetz.mesh.Mesh;

/**
 * Builds the mesh of half a section from rows of nodes. Nodes that coincide are one, so a
 * quadrilateral may shrink to a triangle, or to nothing.
 */
final class Strips {
  private final Map<List<Double>, Integer> nodes = new LinkedHashMap<>();
  private final List<int[]> cells = new ArrayList<>();
  final Map<Integer, Double> solids = new TreeMap<>();

  /**
   * Cells between each two rows, which lie at these z and have equally many nodes. They are of a
   * solid if they have a conductivity.
   */
  void add(double[] rows, IntFunction<double[]> nodesOfRow, OptionalDouble conductivity) {
    for (int row = 1; row < rows.length; row++) {
      double[] low = nodesOfRow.apply(row - 1);
      double[] high = nodesOfRow.apply(row);
      for (int i = 1; i < high.length; i++) {
        if (low[i - 1] != low[i] || high[i - 1] != high[i]) {
          conductivity.ifPresent(k -> solids.put(cells.size(), k));
          cells.add(
              IntStream.of(
                      node(low[i - 1], rows[row - 1]),
                      node(low[i], rows[row - 1]),
                      node(high[i], rows[row]),
                      node(high[i - 1], rows[row]))
                  .distinct()
                  .toArray());
        }
      }
    }
  }

  private int node(double y, double z) {
    return nodes.computeIfAbsent(List.of(y + 0.0, z + 0.0), place -> nodes.size());
  }

  Mesh mesh() {
    return Mesh.of(
        nodes.keySet().stream().mapToDouble(place -> place.get(0)).toArray(),
        nodes.keySet().stream().mapToDouble(place -> place.get(1)).toArray(),
        cells);
  }
}
