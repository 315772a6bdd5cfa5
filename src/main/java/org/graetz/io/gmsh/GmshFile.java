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
 */
public final class GmshFile {
  /** A line or a cell, with its tag in the file and the names of its physical groups. */
  static final class Element {
    final long tag;
    final int[] nodes;
    final List<String> groups;

    Element(long tag, int[] nodes, List<String> groups) {
      this.tag = tag;
      this.nodes = nodes;
      this.groups = groups;
    }
  }

  final String source;
  private final String format;

  /** By axis and node. */
  final double[][] coordinates;

  final List<Element> lines;
  final List<Element> cells;
  private final List<String> groups;

  GmshFile(
      String source,
      String format,
      double[][] coordinates,
      List<Element> lines,
      List<Element> cells,
      List<String> groups) {
    this.source = source;
    this.format = format;
    this.coordinates = coordinates;
    this.lines = lines;
    this.cells = cells;
    this.groups = groups;
  }

  BadInputException refusal(String cause) {
    return new BadInputException(source + " " + cause);
  }

  /** Such as "MSH 4.1, binary". */
  public String format() {
    return format;
  }

  public int nodeCount() {
    return coordinates[0].length;
  }

  public int cellCount() {
    return cells.size();
  }

  /** The names of the physical groups; one without a name goes by its dimension and tag. */
  public List<String> groups() {
    return groups;
  }

  /** How many cells there are of each kind, such as "6-node triangles". */
  public Map<String, Long> kinds() {
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                cell ->
                    cell.nodes.length
                        + "-node "
                        + (cell.nodes.length % 3 == 0 && cell.nodes.length < 9
                            ? "triangles"
                            : "quadrilaterals"),
                TreeMap::new,
                Collectors.counting()));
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
