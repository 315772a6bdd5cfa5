package org.graetz.io.gmsh;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graetz.mesh.Mesh;
import org.graetz.model.basic.BadInputException;

/**
 * The content of an MSH file, with nodes by their place in the file and without the elements that
 * only mark points.
 *
 * @param format such as "MSH 4.1, binary"
 * @param coordinates by axis and node
 * @param groups the names of the physical groups; one without a name goes by its dimension and tag
 */
@SuppressWarnings("ArrayRecordComponent") // A mesh is large, and is never compared or changed.
public record GmshFile(
    String source,
    String format,
    double[][] coordinates,
    List<Element> lines,
    List<Element> cells,
    List<String> groups) {
  /** A line or a cell, with its tag in the file and the names of its physical groups. */
  record Element(long tag, int[] nodes, List<String> groups) {}

  BadInputException refusal(String cause) {
    return new BadInputException(source + " " + cause);
  }

  public int nodeCount() {
    return coordinates[0].length;
  }

  public int cellCount() {
    return cells.size();
  }

  /** How many cells there are of each kind, such as "6-node triangles". */
  public Map<String, Long> kinds() {
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                cell -> kind(cell.nodes().length), TreeMap::new, Collectors.counting()));
  }

  private static String kind(int nodes) {
    return nodes + (nodes == 3 || nodes == 6 ? "-node triangles" : "-node quadrilaterals");
  }

  /** The area of the polygons through the cells' corners. */
  public double area() {
    return mesh().straightArea();
  }

  /** The cells in the file's own coordinates. */
  public Mesh mesh() {
    return new GmshCells(this).mesh();
  }
}
