package org.graetz.io.layout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graetz.io.TextFiles;
import org.graetz.model.basic.BadInputException;

/** The XML parts of a workbook's zip file. No entity in them is resolved. */
final class Archive {
  /** What it may unpack to, in all. */
  static final int MOST_MEBIBYTES = 64;

  /** Takes the start or the end of an element; at its end, with the text inside it. */
  interface Visitor {
    void visit(XMLStreamReader at, boolean start, String text);
  }

  private final String source;
  private final Map<String, byte[]> parts = new HashMap<>();

  Archive(String source, byte[] bytes) throws IOException {
    this.source = source;
    int left = MOST_MEBIBYTES << 20;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes(left + 1);
        left -= content.length;
        if (left < 0) {
          throw new BadInputException(
              "%s unpacks to more than the limit of %s MiB. Save the table by itself, as CSV."
                  .formatted(source, MOST_MEBIBYTES));
        }
        parts.put(entry.getName(), content);
      }
    }
  }

  void walkIfPresent(String part, Visitor visitor) throws XMLStreamException {
    if (parts.containsKey(part)) {
      walk(part, visitor);
    }
  }

  void walk(String part, Visitor visitor) throws XMLStreamException {
    byte[] content = parts.get(part);
    if (content == null) {
      throw new BadInputException(
          source + " is a zip file, but no .xlsx workbook. Save it as .xlsx or CSV.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Decoded here, since the parser prints to the console when it meets a bad byte.
    XMLStreamReader reader =
        factory.createXMLStreamReader(
            new StringReader(TextFiles.decode(content).replace("\uFEFF", "")));
    StringBuilder text = new StringBuilder();
    while (reader.hasNext()) {
      reader.next();
      if (reader.isCharacters()) {
        text.append(reader.getText());
      } else if (reader.isStartElement() || reader.isEndElement()) {
        visitor.visit(reader, reader.isStartElement(), text.toString());
        text.setLength(0);
      }
    }
  }

  /** Empty if the element lacks it. */
  static String attribute(XMLStreamReader at, String name) {
    return Objects.requireNonNullElse(at.getAttributeValue(null, name), "");
  }

  static boolean isSet(XMLStreamReader at, String name) {
    return attribute(at, name).matches("1|true");
  }
}
