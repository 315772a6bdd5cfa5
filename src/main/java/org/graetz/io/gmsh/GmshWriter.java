package org.graetz.io.gmsh;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.CellKind;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.geometry.Layer;

/** Writes a channel mesh as MSH 2.2, which every tool reads, with named boundaries. */
public final class GmshWriter {

  private GmshWriter() {}

  /** The names of the lines, and then those of the surfaces. */
  public static List<String> groups(Case problem) {
    return Stream.concat(
            lineGroups(problem).stream(),
            problem.radial().layers().stream().map(GmshWriter::nameOf))
        .toList();
  }

  private static List<String> lineGroups(Case problem) {
    return List.of(
        "inlet",
        "outlet",
        problem.walls().size() > 1 ? "opposite wall" : "axis",
        "heated wall",
        "outer wall");
  }

  private static String nameOf(Layer layer) {
    return layer.isFluid() ? "fluid" : layer.wall().getAsInt() == 0 ? "solid" : "opposite solid";
  }

  public static void write(Mesh mesh, Case problem, OutputStream stream) throws IOException {
    List<String> groups = groups(problem);
    List<String> lines = lineGroups(problem);
    List<Layer> layers = problem.radial().layers();
    Boundary ofWall = problem.mainWall().face().normal() > 0 ? Boundary.HIGH : Boundary.LOW;
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
    out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n" + groups.size() + "\n");
    for (int group = 1; group <= groups.size(); group++) {
      out.write(
          (group <= lines.size() ? 1 : 2) + " " + group + " \"" + groups.get(group - 1) + "\"\n");
    }
    out.write("$EndPhysicalNames\n$Nodes\n" + mesh.nodeCount() + "\n");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      out.write((node + 1) + " " + mesh.x(node) + " " + mesh.r(node) + " 0\n");
    }
    int facets = Stream.of(Boundary.values()).mapToInt(side -> mesh.facets(side).length).sum();
    out.write("$EndNodes\n$Elements\n" + (mesh.cellCount() + facets) + "\n");
    int tag = 0;
    for (Boundary side : Boundary.values()) {
      for (int facet : mesh.facets(side)) {
        String name =
            side == Boundary.INLET || side == Boundary.OUTLET
                ? Spelling.word(side)
                : side != ofWall
                    ? lines.get(2)
                    : problem.channel().isHeated(mesh.alongFacet(facet, mesh::x)[1])
                        ? "heated wall"
                        : "outer wall";
        CellKind kind = mesh.kind(Mesh.cellOf(facet));
        IntStream nodes =
            kind.order() == 1
                ? IntStream.of(mesh.startOf(facet), mesh.endOf(facet))
                : IntStream.of(
                    mesh.startOf(facet),
                    mesh.endOf(facet),
                    mesh.node(Mesh.cellOf(facet), kind.corners() + Mesh.edgeOf(facet)));
        out.write(element(++tag, kind.order() == 1 ? 1 : 8, groups.indexOf(name) + 1, nodes));
      }
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int here = cell;
      int type =
          switch (mesh.kind(cell)) {
            case TRIANGLE_3 -> 2;
            case QUAD_4 -> 3;
            case TRIANGLE_6 -> 9;
            case QUAD_9 -> 10;
          };
      int below =
          (int) layers.stream().filter(layer -> layer.span().to() < mesh.middleR(here)).count();
      IntStream nodes =
          IntStream.range(0, mesh.nodeCount(cell)).map(local -> mesh.node(here, local));
      out.write(element(++tag, type, lines.size() + 1 + below, nodes));
    }
    out.write("$EndElements\n");
    out.flush();
  }

  private static String element(int tag, int type, int group, IntStream nodes) {
    String head = tag + " " + type + " 2 " + group + " " + group;
    return nodes.mapToObj(node -> " " + (node + 1)).collect(Collectors.joining("", head, "\n"));
  }
}
