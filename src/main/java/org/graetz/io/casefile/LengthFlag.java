package org.graetz.io.casefile;

import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.model.BadInputException;
import org.graetz.model.Case;
import org.graetz.model.fluid.PhysicalScales;

/** Reads a length that a flag gives: a plain number of half-widths, or a length with its unit. */
public final class LengthFlag {
  private LengthFlag() {}

  public static double halfWidths(String flag, String text, Case problem) {
    String start = flag + " " + NumberText.quoted(text) + ": ";
    Measured given =
        Measured.parse(TextFiles.plain(text))
            .flatMap(typed -> typed.in(typed.unit().isEmpty() ? "" : "m"))
            .orElseThrow(
                () ->
                    new BadInputException(
                        start + "give a number of half-widths, or a length such as '1.5 mm'."));
    if (given.unit().isEmpty()) {
      return given.number();
    }
    PhysicalScales scales =
        problem
            .output()
            .scales()
            .orElseThrow(
                () ->
                    new BadInputException(
                        start + "the case has no size. Give a plain number of half-widths."));
    return PhysicalCase.inHalfWidths(given.number(), scales.halfWidth());
  }
}
