package org.graetz.io.gmsh;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.graetz.result.duct.DuctField;

/** Writes the fields of a duct over its whole section, on linear triangles. */
public final class DuctVtu {
  private static final int VTK_TRIANGLE = 5;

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
        nodes,
        triangles.stream().mapToInt(List::size).toArray(),
        triangles.stream().mapToInt(triangle -> VTK_TRIANGLE).toArray());
    out.text("<PointData Scalars=\"temperature\">\n");
    out.reals("velocity", all.apply(DuctField.Point::velocity));
    out.reals("temperature", all.apply(DuctField.Point::temperature));
    out.text("</PointData>\n");
    out.end();
  }
}
