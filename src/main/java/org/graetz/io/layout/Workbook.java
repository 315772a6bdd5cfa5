package org.graetz.io.layout;

import static org.graetz.io.layout.Archive.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.graetz.io.NumberText;
import org.graetz.model.basic.BadInputException;

/**
 * The visible sheets of an .xlsx workbook (ECMA-376). The small libraries that read the format do
 * not say which rows are hidden, or whether the formulas were ever computed.
 */
final class Workbook {
  private static final int MOST_SHEETS = 100;

  private final Archive archive;
  private final Map<String, String> namesById = new LinkedHashMap<>();
  private boolean awaitsCalculation;

  private Workbook(Archive archive) {
    this.archive = archive;
  }

  static boolean isZipped(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  static List<Grid> read(String source, byte[] bytes) {
    try {
      return new Workbook(new Archive(source, bytes)).sheets(source);
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException damaged) {
      throw new BadInputException(
          source + " is a damaged .xlsx workbook. Save it again, or as CSV.", damaged);
    }
  }

  private List<Grid> sheets(String source) throws XMLStreamException {
    archive.walk(
        "xl/workbook.xml",
        (at, start, text) -> {
          if (start
              && at.getLocalName().equals("sheet")
              && !attribute(at, "state").toLowerCase(Locale.ROOT).contains("hidden")) {
            namesById.put(attribute(at, "id"), attribute(at, "name"));
          }
          awaitsCalculation |= start && Archive.isSet(at, "fullCalcOnLoad");
        });
    Map<String, String> targets = new HashMap<>();
    archive.walk(
        "xl/_rels/workbook.xml.rels",
        (at, start, text) -> {
          if (start) {
            targets.put(
                attribute(at, "Id"), attribute(at, "Target").replaceFirst("^(?:/xl/)?", "xl/"));
          }
        });
    if (namesById.size() > MOST_SHEETS) {
      throw new BadInputException(
          source + " has more than " + MOST_SHEETS + " sheets. Save the table by itself.");
    }
    var shared = new Worksheet.Shared(source, strings(), formats(), awaitsCalculation);
    List<Grid> grids = new ArrayList<>();
    for (Map.Entry<String, String> each : namesById.entrySet()) {
      Worksheet sheet = new Worksheet(shared);
      archive.walk(targets.getOrDefault(each.getKey(), ""), sheet);
      String note = "Its sheet " + NumberText.quoted(each.getValue()) + " is read.";
      List<String> texts = sheet.lines().stream().limit(100).map(Grid.Line::text).toList();
      grids.add(
          Grid.of(
              sheet.lines(),
              Provenance.of(Provenance.Writer.PERSON, note)
                  .inPart(each.getValue())
                  .withLengthUnit(PlainText.provenanceOf(texts).lengthUnit())));
    }
    return grids;
  }

  private List<String> strings() throws XMLStreamException {
    List<String> strings = new ArrayList<>();
    Worksheet.RichText rich = new Worksheet.RichText();
    archive.walkIfPresent(
        "xl/sharedStrings.xml",
        (at, start, text) -> {
          rich.visit(at, start, text);
          if (!start && at.getLocalName().equals("si")) {
            strings.add(rich.take());
          }
        });
    return strings;
  }

  /** By the index that a cell gives as its style. */
  private List<CellFormat> formats() throws XMLStreamException {
    Map<String, CellFormat> defined = new HashMap<>();
    List<CellFormat> formats = new ArrayList<>();
    archive.walkIfPresent(
        "xl/styles.xml",
        (at, start, text) -> {
          switch (start ? at.getLocalName() : "") {
            case "numFmt" ->
                defined.putIfAbsent(
                    attribute(at, "numFmtId"), CellFormat.of(attribute(at, "formatCode")));
            // The records before this list belong to named styles.
            case "cellXfs" -> formats.clear();
            case "xf" ->
                formats.add(
                    defined.getOrDefault(
                        attribute(at, "numFmtId"),
                        CellFormat.builtIn(Integer.parseInt("0" + attribute(at, "numFmtId")))));
            default -> {}
          }
        });
    return formats;
  }
}
