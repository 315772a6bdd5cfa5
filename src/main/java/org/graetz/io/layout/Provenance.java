package org.graetz.io.layout;

import java.util.List;
import java.util.Optional;

/**
 * What a file says besides its cells.
 *
 * @param part the sheet or the table that is meant, where a file may have several
 * @param label what the file calls the line that its rows lie on, such as "wall"; may be empty
 * @param curvesOf what the columns after the first hold, if they are the curves of a plot; blank if
 *     only their names tell
 * @param notes how the file was read, each a sentence
 */
public record Provenance(
    Writer writer,
    String part,
    String label,
    Optional<String> lengthUnit,
    Optional<String> curvesOf,
    List<String> notes) {
  /** Who wrote the numbers. A solver writes SI units, and drops the zeros at a number's end. */
  public enum Writer {
    PERSON,
    FLUENT,
    /** Its pressure may be kinematic. */
    OPEN_FOAM,
    /** The same, with a row for each face of a surface. */
    OPEN_FOAM_FACES,
    /** A solver that lists values over time or iterations. */
    MONITOR,
    OTHER_SOLVER
  }

  public static Provenance of(Writer writer, String... notes) {
    return new Provenance(writer, "", "", Optional.empty(), Optional.empty(), List.of(notes));
  }

  public boolean isExport() {
    return writer != Writer.PERSON;
  }

  public boolean isByOpenFoam() {
    return writer == Writer.OPEN_FOAM || isOfFaces();
  }

  public boolean isOfFaces() {
    return writer == Writer.OPEN_FOAM_FACES;
  }

  Provenance inPart(String name) {
    return new Provenance(writer, name, label, lengthUnit, curvesOf, notes);
  }

  Provenance labelled(String name) {
    return new Provenance(writer, part, name, lengthUnit, curvesOf, notes);
  }

  Provenance withLengthUnit(Optional<String> unit) {
    return new Provenance(writer, part, label, unit, curvesOf, notes);
  }

  Provenance withCurvesOf(String quantity) {
    return new Provenance(writer, part, label, lengthUnit, Optional.of(quantity), notes);
  }
}
