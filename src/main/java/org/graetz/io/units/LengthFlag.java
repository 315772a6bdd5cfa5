package org.graetz.io.units;

import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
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
    Optional<PhysicalScales> scales = problem.output().scales();
    if (scales.isEmpty()) {
      throw new BadInputException(
          start + "the case has no size. Give a plain number of half-widths.");
    }
    return inHalfWidths(given.number(), scales.get().halfWidth());
  }

  /** The same where a plain number is in a file's unit, of which one makes so many half-widths. */
  public static double inFile(String flag, String text, double scale, Case problem) {
    return Measured.parse(TextFiles.plain(text))
        .filter(typed -> typed.unit().isEmpty())
        .map(typed -> Double.parseDouble(Numbers.rounded(typed.number() * scale, 12)))
        .orElseGet(() -> halfWidths(flag, text, problem));
  }

  /** Rounding to twelve digits makes 5 mm over 25 um exactly 200, wherever it is given. */
  public static double inHalfWidths(double metres, double half) {
    return Double.parseDouble(Numbers.rounded(metres / half, 12));
  }
}
