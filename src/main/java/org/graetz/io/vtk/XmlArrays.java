package org.graetz.io.vtk;

import java.nio.ByteOrder;
import java.util.List;
import org.graetz.io.vtk.raw.BinaryData;
import org.graetz.io.vtk.raw.Cursor;
import org.graetz.io.vtk.raw.Element;
import org.graetz.io.vtk.raw.NumberType;
import org.graetz.io.vtk.raw.Source;

/** Reads the arrays of an XML file, in whichever format each is. */
record XmlArrays(Source source, Element root) {
  static final int ANY_COUNT = -1;

  VtkArray read(Element array, long tuples) {
    String name = array.attributes().getOrDefault("Name", "unnamed");
    NumberType type = NumberType.named(array.attribute("type"), source);
    String stated = array.attributes().getOrDefault("NumberOfComponents", "1");
    // FEniCSx gives a scalar no components.
    int components = Math.max(1, source.count(stated, "NumberOfComponents"));
    String format = array.attribute("format");
    Cursor data = format.equals("appended") ? appended(array) : text(array);
    if (format.equals("ascii")) {
      double[] values =
          data.allNumbers(name, tuples < 0 ? wordsIn(data.copy()) : components * tuples);
      return new VtkArray(name, components, values, Storage.of(type, data.digits()));
    }
    if (!format.equals("binary") && !format.equals("appended")) {
      throw unknown("the format of " + Source.quoted(name), format);
    }
    boolean base64 = format.equals("binary") || isAppendedInBase64();
    double[] values =
        tuples == 0 && data.remaining() == 0
            ? new double[0]
            : new BinaryData(source, layout(), data, base64, name).read(type, components * tuples);
    return new VtkArray(name, components, values, Storage.of(type, Storage.ALL_DIGITS));
  }

  private static int wordsIn(Cursor text) {
    int count = 0;
    while (!text.word().isEmpty()) {
      count++;
    }
    return count;
  }

  private Cursor text(Element element) {
    List<Cursor> texts = element.texts();
    if (texts.size() > 1) {
      throw source.damaged("a tag stands among the numbers of an array");
    }
    return texts.isEmpty() ? Cursor.of(source, "") : texts.get(0).copy();
  }

  private Element appendix() {
    return root.all("AppendedData").stream()
        .findFirst()
        .orElseThrow(() -> source.damaged("its AppendedData are missing"));
  }

  private Cursor appended(Element array) {
    Cursor data = text(appendix());
    if (data.take(1, "its AppendedData").get() != '_') {
      throw source.damaged("its AppendedData do not start with an underscore");
    }
    String offset = array.attribute("offset").strip();
    if (!offset.matches("[0-9]{1,18}")) {
      throw unknown("the offset of an array", offset);
    }
    data.take(Long.parseLong(offset), "its AppendedData");
    return data;
  }

  private boolean isAppendedInBase64() {
    String encoding = appendix().attribute("encoding");
    return switch (encoding) {
      case "base64" -> true;
      case "raw" -> false;
      default -> throw unknown("the encoding of its AppendedData", encoding);
    };
  }

  private BinaryData.Layout layout() {
    String order = root.attribute("byte_order");
    String header = root.attribute("header_type");
    String compressor = root.attribute("compressor");
    return new BinaryData.Layout(
        switch (order) {
          case "LittleEndian", "" -> ByteOrder.LITTLE_ENDIAN;
          case "BigEndian" -> ByteOrder.BIG_ENDIAN;
          default -> throw unknown("its byte_order", order);
        },
        switch (header) {
          case "UInt32", "" -> NumberType.UINT32;
          case "UInt64" -> NumberType.UINT64;
          default -> throw unknown("its header_type", header);
        },
        switch (compressor) {
          case "" -> false;
          case "vtkZLibDataCompressor" -> true;
          default ->
              throw source.refusal(
                  "is compressed by "
                      + Source.quoted(compressor)
                      + ", which is not read. Save it with the compressor ZLib, or with none.");
        });
  }

  private RuntimeException unknown(String what, String value) {
    return source.damaged(what + " is " + Source.quoted(value));
  }
}
