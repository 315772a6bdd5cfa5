package org.graetz.io.gmsh;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.result.duct.DuctBody;
import org.graetz.result.duct.DuctField;

/** Writes the fields of a duct over its whole section, on linear cells. */
public final class DuctVtu {
  private static final int VTK_TRIANGLE = 5;
  private static final int VTK_WEDGE = 13;

  private DuctVtu() {}

  public static void write(DuctField field, OutputStream stream) throws IOException {
    List<List<DuctField.Point>> triangles = field.triangles(true);
    Map<DuctField.Point, Integer> numbers = new LinkedHashMap<>();
    int[] nodes =
        triangles.stream()
            .flatMap(List::stream)
            .mapToInt(point -> numbers.computeIfAbsent(point, absent -> numbers.size()))
            .toArray();
    Function<ToDoubleFunction<DuctField.Point>, double[]> all =
        value -> numbers.keySet().stream().mapToDouble(value).toArray();
    VtuStream out = new VtuStream(stream);
    out.start(
        all.apply(DuctField.Point::y),
        all.apply(DuctField.Point::z),
        new double[numbers.size()],
        nodes,
        triangles.stream().mapToInt(List::size).toArray(),
        triangles.stream().mapToInt(triangle -> VTK_TRIANGLE).toArray());
    out.text("<PointData Scalars=\"temperature\">\n");
    out.reals("velocity", all.apply(DuctField.Point::velocity));
    out.reals("temperature", all.apply(DuctField.Point::temperature));
    out.text("</PointData>\n");
    out.end();
  }

  /** The lattice drawn out into wedges between planes at these rising x. */
  public static void write(DuctBody.Lattice lattice, double[] planes, OutputStream stream)
      throws IOException {
    List<DuctBody.Node> nodes = lattice.nodes();
    List<DuctBody.Triangle> triangles = lattice.triangles();
    int count = nodes.size();
    Function<ToDoubleFunction<DuctBody.Node>, double[]> inEachPlane =
        value -> Arrays.stream(planes).flatMap(x -> nodes.stream().mapToDouble(value)).toArray();
    List<DuctBody.Triangle> bases =
        Collections.nCopies(planes.length - 1, triangles).stream().flatMap(List::stream).toList();
    IntStream.Builder corners = IntStream.builder();
    for (int wedge = 0; wedge < bases.size(); wedge++) {
      DuctBody.Triangle base = bases.get(wedge);
      int before = wedge / triangles.size() * count;
      // VTK's first face is gone round with its normal pointing out of the wedge.
      for (int start : new int[] {before, before + count}) {
        corners.add(start + base.first()).add(start + base.third()).add(start + base.second());
      }
    }
    VtuStream out = new VtuStream(stream);
    out.start(
        Arrays.stream(planes).flatMap(x -> nodes.stream().mapToDouble(node -> x)).toArray(),
        inEachPlane.apply(DuctBody.Node::y),
        inEachPlane.apply(DuctBody.Node::z),
        corners.build().toArray(),
        bases.stream().mapToInt(base -> 6).toArray(),
        bases.stream().mapToInt(base -> VTK_WEDGE).toArray());
    out.text("<PointData Scalars=\"temperature\" Vectors=\"velocity\">\n");
    out.reals(
        "temperature",
        Arrays.stream(planes).flatMap(x -> Arrays.stream(lattice.temperatures(x))).toArray());
    double[] zero = new double[count * planes.length];
    out.reals("velocity", inEachPlane.apply(DuctBody.Node::velocity), zero, zero);
    out.text("</PointData>\n<CellData>\n");
    out.integers("region", bases.stream().mapToInt(base -> base.isFluid() ? 0 : 1).toArray());
    out.reals(
        "conductivity", bases.stream().mapToDouble(DuctBody.Triangle::conductivity).toArray());
    out.text("</CellData>\n");
    out.end();
  }
}
