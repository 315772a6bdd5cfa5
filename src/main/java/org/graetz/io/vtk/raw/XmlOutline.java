package org.graetz.io.vtk.raw;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graetz.io.TextFiles;

/**
 * The elements of an XML file. The parser sees only the markup, with a number in the place of each
 * text, because appended data are not XML and long texts are read faster where they lie.
 */
public final class XmlOutline {
  private static final int MOST_MARKUP_MEBIBYTES = 16;
  private static final int DEEPEST = 32;

  private final Source source;
  private final byte[] bytes;
  private final ByteArrayOutputStream markup = new ByteArrayOutputStream();
  private final List<Cursor> texts = new ArrayList<>();

  private XmlOutline(Source source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes;
  }

  /** The root, with the comments of the file as its attribute "!". */
  public static Element of(Source source, byte[] bytes) {
    XmlOutline outline = new XmlOutline(source, bytes);
    outline.separate();
    try {
      return outline.parse();
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw source.damaged("its XML is not well formed (" + reason.replaceAll("\\p{C}", "?") + ")");
    }
  }

  private void separate() {
    int at = next('<', 0);
    while (at < bytes.length) {
      int end = endOfMarkup(at);
      if (markup.size() + end - at > MOST_MARKUP_MEBIBYTES << 20) {
        throw source.refusal(
            "has more than " + MOST_MARKUP_MEBIBYTES + " MiB of XML tags. Write fewer pieces.");
      }
      markup.write(bytes, at, end - at);
      boolean appended = has("<AppendedData", at) && !has("/>", end - 2);
      at = appended ? endOfAppended(end) : next('<', end);
      Cursor text = new Cursor(source, bytes, end, at);
      if (text.hasWord()) {
        markup.writeBytes((texts.size() + " ").getBytes(StandardCharsets.US_ASCII));
        texts.add(text);
      }
    }
  }

  private int endOfMarkup(int start) {
    boolean comment = has("<!--", start);
    if (!comment && has("<!", start)) {
      throw source.refusal(
          "has a DOCTYPE or a CDATA section, which VTK files do not use. Remove it.");
    }
    for (int at = start; at < bytes.length; at++) {
      if (bytes[at] == '>' && (!comment || has("--", at - 2))) {
        return at + 1;
      }
      if (!comment && (bytes[at] == '"' || bytes[at] == '\'')) {
        at = next(bytes[at], at + 1);
      }
    }
    throw source.damaged("it ends within a tag");
  }

  private int endOfAppended(int start) {
    for (int at = bytes.length - 1; at >= start; at--) {
      if (has("</AppendedData", at)) {
        return at;
      }
    }
    throw source.damaged("it ends within its appended data");
  }

  private int next(int letter, int from) {
    byte[] all = bytes;
    int at = from;
    while (at < all.length && all[at] != letter) {
      at++;
    }
    return at;
  }

  private boolean has(String text, int at) {
    int i = 0;
    while (i < text.length() && at + i < bytes.length && bytes[at + i] == text.charAt(i)) {
      i++;
    }
    return i == text.length();
  }

  private Element parse() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    XMLStreamReader xml =
        factory.createXMLStreamReader(new StringReader(TextFiles.decode(markup.toByteArray())));
    Deque<Element> open = new ArrayDeque<>(List.of(empty("")));
    StringBuilder comments = new StringBuilder();
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          Element element = empty(xml.getLocalName());
          for (int i = 0; i < xml.getAttributeCount(); i++) {
            element.attributes().put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
          }
          open.element().children().add(element);
          open.push(element);
          if (open.size() > DEEPEST) {
            throw source.damaged("its elements are nested more than " + DEEPEST + " deep");
          }
        }
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.COMMENT -> comments.append(xml.getText());
        case XMLStreamConstants.CHARACTERS -> {
          int index = source.count(xml.getText(), "a text between its tags");
          open.element().texts().add(texts.get(index));
        }
        default -> {}
      }
    }
    Element root = open.element().children().get(0);
    root.attributes().put("!", comments.toString());
    return root;
  }

  private static Element empty(String name) {
    return new Element(name, new HashMap<>(), new ArrayList<>(), new ArrayList<>());
  }
}
