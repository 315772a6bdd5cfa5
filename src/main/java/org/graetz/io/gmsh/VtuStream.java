package org.graetz.io.gmsh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/** The pieces of a file in VTK's XML format for an unstructured grid, with its arrays in Base64. */
record VtuStream(OutputStream out) {
  /**
   * Up to where the data of the points begin.
   *
   * @param nodes those of each cell in turn
   * @param sizes by cell, its count of nodes
   * @param types by cell, VTK's number for its kind
   */
  void start(double[] x, double[] y, double[] z, int[] nodes, int[] sizes, int[] types)
      throws IOException {
    text(
        """
        <?xml version="1.0"?>
        <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
        <UnstructuredGrid>
        <Piece NumberOfPoints="%s" NumberOfCells="%s">
        <Points>
        """
            .formatted(x.length, sizes.length));
    reals("Points", x, y, z);
    text("</Points>\n<Cells>\n");
    integers("connectivity", nodes);
    int[] offsets = sizes.clone();
    Arrays.parallelPrefix(offsets, Integer::sum);
    integers("offsets", offsets);
    ByteBuffer kinds = buffer(types.length);
    Arrays.stream(types).forEach(type -> kinds.put((byte) type));
    array("UInt8", "types", 1, kinds);
    text("</Cells>\n");
  }

  void end() throws IOException {
    text("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(Long.BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(bytes);
  }

  void reals(String name, double[]... components) throws IOException {
    ByteBuffer data = buffer(Double.BYTES * components.length * components[0].length);
    for (int i = 0; i < components[0].length; i++) {
      for (double[] component : components) {
        data.putDouble(component[i]);
      }
    }
    array("Float64", name, components.length, data);
  }

  void integers(String name, int[] values) throws IOException {
    ByteBuffer data = buffer(Integer.BYTES * values.length);
    data.asIntBuffer().put(values);
    array("Int32", name, 1, data);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated here, whole.
  private void array(String type, String name, int components, ByteBuffer data) throws IOException {
    String count = components > 1 ? " NumberOfComponents=\"" + components + "\"" : "";
    text("<DataArray type=\"%s\" Name=\"%s\"%s format=\"binary\">\n".formatted(type, name, count));
    out.write(Base64.getEncoder().encode(data.array()));
    text("\n</DataArray>\n");
  }

  void text(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.US_ASCII));
  }
}
