package org.graetz.io.casefile;

import java.math.BigDecimal;
import java.math.MathContext;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.model.BadInputException;
import org.graetz.model.Case;
import org.graetz.model.fluid.PhysicalScales;

/** Reads a length that a flag gives: a plain number of half-widths, or a length with its unit. */
public final class LengthFlag {
  /** As many as a physical case's own lengths have, so that the same place is the same number. */
  private static final MathContext DIGITS = new MathContext(12);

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
    return BigDecimal.valueOf(given.number() / scales.halfWidth()).round(DIGITS).doubleValue();
  }
}
