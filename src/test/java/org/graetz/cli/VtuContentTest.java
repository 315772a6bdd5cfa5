package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Decodes field.vtu by VTK's rules, and holds it against exact fields. */
class VtuContentTest {
  record Vtu(NodeList arrays) {
    static Vtu solve(String keys, Path folder) throws Exception {
      Run.of("solve --out " + folder + (" " + keys).replace(" ", " --set ")).expect(0);
      return of(folder);
    }

    static Vtu of(Path folder) throws Exception {
      return new Vtu(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(folder.resolve("field.vtu").toFile())
              .getElementsByTagName("DataArray"));
    }

    double[] get(String name, int component) {
      Element array =
          IntStream.range(0, arrays.getLength())
              .mapToObj(i -> (Element) arrays.item(i))
              .filter(element -> element.getAttribute("Name").equals(name))
              .findFirst()
              .orElseThrow();
      ByteBuffer bytes =
          ByteBuffer.wrap(Base64.getDecoder().decode(array.getTextContent().strip()))
              .order(ByteOrder.LITTLE_ENDIAN);
      assertThat(bytes.getLong()).isEqualTo(bytes.remaining());
      int stride =
          array.hasAttribute("NumberOfComponents")
              ? Integer.parseInt(array.getAttribute("NumberOfComponents"))
              : 1;
      String type = array.getAttribute("type");
      double[] values = new double[bytes.remaining()];
      int count = 0;
      while (bytes.hasRemaining()) {
        values[count++] =
            switch (type) {
              case "Float64" -> bytes.getDouble();
              case "Int32" -> bytes.getInt();
              case "UInt8" -> bytes.get();
              default -> throw new AssertionError(type);
            };
      }
      return IntStream.range(0, count / stride)
          .mapToDouble(i -> values[stride * i + component])
          .toArray();
    }
  }

  /** VTK's order of a cell's nodes, as steps along the edges from its first corner. */
  @ParameterizedTest
  @CsvSource({
    "tube, quad, 2, 28, 00 20 22 02 10 21 12 01 11",
    "plates, triangle, 2, 22, 00 20 02 10 11 01",
    "plates, quad, 3, 70, 00 30 33 03 10 20 31 32 13 23 01 02 11 21 12 22",
    "tube, triangle, 4, 69, 00 40 04 10 20 30 31 22 13 03 02 01 11 21 12"
  })
  void theCellsTileTheChannelAndHoldTheDevelopedFields(
      String shape, String element, int order, int type, String nodes, @TempDir Path folder)
      throws Exception {
    Vtu vtu =
        Vtu.solve(
            "flow.pe=4 channel.upstream=10 channel.heated=20 channel.downstream=2 channel.shape="
                + shape
                + " mesh.element="
                + element
                + " mesh.order="
                + order,
            folder);
    assertThat(vtu.get("types", 0)).containsOnly(type);
    assertThat(checkedArea(vtu, order, nodes.split(" ", -1))).isCloseTo(32, within(1e-9));

    boolean tube = shape.equals("tube");
    double[] x = vtu.get("Points", 0);
    double[] y = vtu.get("Points", 1);
    double[][] fields = {
      vtu.get("temperature", 0),
      vtu.get("velocity", 0),
      vtu.get("velocity", 1),
      vtu.get("heat_flux", 0),
      vtu.get("heat_flux", 1),
      vtu.get("entropy_thermal", 0),
      vtu.get("entropy_generation", 0)
    };
    List<Integer> developed =
        IntStream.range(0, x.length).filter(i -> x[i] > 6 && x[i] < 14).boxed().toList();
    assertThat(developed).hasSizeGreaterThan(10);
    for (int i : developed) {
      double r = y[i];
      double along = tube ? 1 : 0.5;
      double across = tube ? 2 * r - r * r * r : 1.5 * r - r * r * r / 2;
      double profile =
          tube
              ? r * r - Math.pow(r, 4) / 4 - 7.0 / 24
              : 0.75 * r * r - Math.pow(r, 4) / 8 - 39.0 / 280;
      // Conduction from downstream moves the bulk temperature ahead by 2/Pe.
      assertThat(fields[0][i]).isCloseTo(along * (x[i] + 0.5) + profile, within(1e-4));
      double entropy = along * along + across * across;
      assertThat(Arrays.stream(fields).skip(1).mapToDouble(field -> field[i]).toArray())
          .containsExactly(
              new double[] {(tube ? 2 : 1.5) * (1 - r * r), 0, -along, -across, entropy, entropy},
              within(1e-2));
    }
  }

  /** The cells' signed area, once every node is seen to lie where VTK expects it. */
  private static double checkedArea(Vtu vtu, int order, String[] nodes) {
    double[][] points = {vtu.get("Points", 0), vtu.get("Points", 1)};
    int[] connectivity = Arrays.stream(vtu.get("connectivity", 0)).mapToInt(i -> (int) i).toArray();
    boolean quad = nodes.length == (order + 1) * (order + 1);
    double area = 0;
    double misplacement = 0;
    int start = 0;
    for (double offset : vtu.get("offsets", 0)) {
      int[] cell = Arrays.copyOfRange(connectivity, start, (int) offset);
      assertThat(cell).hasSize(nodes.length);
      double[] first = new double[2];
      double[] second = new double[2];
      for (int axis = 0; axis < 2; axis++) {
        double[] at = points[axis];
        first[axis] = at[cell[1]] - at[cell[0]];
        second[axis] = at[cell[quad ? 3 : 2]] - at[cell[0]];
        for (int k = 0; k < nodes.length; k++) {
          double shift =
              (nodes[k].charAt(0) - '0') * first[axis] + (nodes[k].charAt(1) - '0') * second[axis];
          misplacement =
              Math.max(misplacement, Math.abs(at[cell[k]] - at[cell[0]] - shift / order));
        }
      }
      area += (first[0] * second[1] - first[1] * second[0]) / (quad ? 1 : 2);
      start = (int) offset;
    }
    assertThat(misplacement).isLessThan(1e-12);
    return area;
  }

  /** With a slip length of 0.1 the developed velocity in a tube is (1.2 − r²)/0.7. */
  @Test
  void aDevelopingFlowHasItsPressureCrossFlowAndDissipation(@TempDir Path folder) throws Exception {
    Vtu vtu =
        Vtu.solve(
            "flow.pe=3 flow.kn=0.05 flow.br=0.1 output.omega=0.5 flow.inlet=uniform channel.upstream=0 channel.heated=10 channel.downstream=0",
            folder);
    double[] x = vtu.get("Points", 0);
    double[] r = vtu.get("Points", 1);
    double[] pressure = vtu.get("pressure", 0);
    double[] total = vtu.get("entropy_generation", 0);
    double[] thermal = vtu.get("entropy_thermal", 0);
    int[] developed = IntStream.range(0, x.length).filter(i -> x[i] > 6).toArray();
    assertThat(developed).hasSizeGreaterThan(10);
    for (int i : developed) {
      assertThat(pressure[i]).isCloseTo(4 / 0.7 * (10 - x[i]), within(1e-4));
      assertThat(total[i] - thermal[i])
          .isCloseTo(2 * 0.1 * Math.pow(2 * r[i] / 0.7, 2) / 0.5, within(1e-4));
    }

    // What crosses a radius on its way in is what the core inside it gains.
    double radius = Arrays.stream(r).filter(at -> at > 0.5).min().orElseThrow();
    List<Integer> line =
        IntStream.range(0, x.length)
            .filter(i -> Math.abs(r[i] - radius) < 1e-12)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .toList();
    double[] across = vtu.get("velocity", 1);
    double inflow = 0;
    for (int k = 1; k < line.size(); k++) {
      inflow -=
          (across[line.get(k)] + across[line.get(k - 1)])
              / 2
              * (x[line.get(k)] - x[line.get(k - 1)]);
    }
    assertThat(inflow).isCloseTo(radius * (1 - radius * radius) / 2.8, withinPercentage(2));
  }
}
