package org.graetz.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graetz.io.units.Dimension;

/**
 * What the name of a column says: a key in lower case, and a unit. Each spelling of a position
 * along the channel gets the key x, y or z, with its scale as the unit.
 */
public record ColumnName(String key, Optional<String> unit) {
  private static final int LONGEST = 200;
  private static final String LENGTHS = "m|cm|mm|um|µm|μm|nm|met(?:re|er)s";
  private static final Pattern IN_BRACKETS =
      Pattern.compile("(.*?)\\s*(?:\\(((?:[^()]|\\([^()]*\\))*)\\)|\\[([^\\[\\]]*)\\])");

  /** Only behind these stems is a last word a unit: Nu_m is a mean, and T_in an inlet. */
  private static final List<Pattern> WITH_SUFFIX =
      Stream.of(
              "([xyzrh]|position|distance|(?:mesh|cell|element|grid)?[_ ]?(?:size|spacing)|d[xyz])(?:\\s*[/,_]\\s*| in | )("
                  + LENGTHS
                  + ")",
              "(t|t[_ ]?(?:w|wall|b|bulk|m|out|outside)|.*temp.*?)(?:\\s*[/,_]\\s*| in | )(k|kelvin|°[cf]|deg_?[cf]|c|celsius)",
              "(.+?)(?:\\s*[/,_]\\s*| in | )(k?w[_/](?:per_)?c?m.*)")
          .map(text -> Pattern.compile("(?iu)" + text))
          .toList();

  /**
   * The words below a name that change what it means, where others only say whose values follow.
   */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "err.*|unc.*|u|sigma|std.*|sd|delta|diff.*|dev.*|±|\\+/-|mean|av.*|local|app.*|w|wall|b|bulk|m|in.*|out.*");

  private static final Pattern OVER_A_LENGTH = Pattern.compile("([xz])\\s*/\\s*(d_?h?|a|r|l)");
  private static final Pattern COORDINATE =
      Pattern.compile("(?:coord(?:inate)?s?[_ ]?)([xyz])|([xyz])[-_ ]?coord(?:inate)?");

  private ColumnName(String key, String unit) {
    this(key, Optional.of(unit));
  }

  public static ColumnName of(String name) {
    if (name.length() > LONGEST) {
      return new ColumnName(name.toLowerCase(Locale.ROOT), Optional.empty());
    }
    // COMSOL puts the component before a variable, and the parameters of a sweep behind it.
    String bare =
        name.replaceFirst("\\s+@ .*", "").replaceFirst("^(?:comp|mod)\\d+\\.", "").strip();
    Matcher brackets = IN_BRACKETS.matcher(bare);
    if (brackets.matches()) {
      String unit = (brackets.group(2) != null ? brackets.group(2) : brackets.group(3)).strip();
      if (unit.matches("(?i)mean|average|avg|apparent")) {
        return named(brackets.group(1) + "_" + unit, Optional.empty());
      }
      boolean none =
          unit.contains("=")
              || List.of("", "1", "-", "–", "—", "x", "z", "dimensionless", "local", "half-widths")
                  .contains(unit.toLowerCase(Locale.ROOT));
      return named(brackets.group(1), Optional.of(unit).filter(given -> !none));
    }
    for (Pattern pattern : WITH_SUFFIX) {
      Matcher suffix = pattern.matcher(bare);
      if (suffix.matches()) {
        return named(suffix.group(1), Optional.of(spelledOut(suffix.group(2))));
      }
    }
    return named(bare, Optional.empty());
  }

  /**
   * Whether a cell below a name can be its unit: empty, in brackets, or a unit that is known. A
   * bare w is the wall.
   */
  static boolean isUnit(String cell) {
    return cell.matches("|[-–—%]|[(\\[].*[)\\]]|half-widths")
        || (!cell.equals("w") && Dimension.of(cell).isPresent());
  }

  /**
   * The name of a column under a header of two lines.
   *
   * @param spans whether the upper name stands over several columns
   */
  static String joined(String upper, String lower, boolean spans) {
    if (upper.isEmpty()) {
      return lower;
    }
    if (!spans || isUnit(lower)) {
      return of(upper).unit().isPresent()
          ? upper
          : upper + " [" + lower.replaceFirst("^[(\\[](.*)[)\\]]$", "$1") + "]";
    }
    Matcher brackets = IN_BRACKETS.matcher(upper);
    String unit =
        brackets.matches() && !lower.matches(".*[)\\]]") ? upper.substring(brackets.end(1)) : "";
    return QUALIFIER.matcher(of(lower).key()).matches()
        ? (brackets.matches() ? brackets.group(1) : upper) + " " + lower + unit
        : upper + " @ " + lower;
  }

  private static String spelledOut(String unit) {
    return unit.toLowerCase(Locale.ROOT)
        .replaceFirst("^met(?:re|er)s$", "m")
        .replaceFirst("^k(?:elvin)?$", "K")
        .replaceFirst("^(?:°c|deg_?c|c|celsius)$", "degC")
        .replaceFirst("^(?:°f|deg_?f)$", "degF")
        .replaceFirst("^(k?)w[_/](?:per_)?", "$1W/")
        .replaceFirst("[_/]?k(\\)?)$", "K$1");
  }

  private static ColumnName named(String stem, Optional<String> unit) {
    String key = stem.toLowerCase(Locale.ROOT);
    Matcher ratio = OVER_A_LENGTH.matcher(key);
    Matcher coordinate = COORDINATE.matcher(key);
    if (ratio.matches()) {
      String over = ratio.group(2);
      return new ColumnName(
          "x", over.startsWith("d") ? "D" : over.equals("l") ? "L" : "half-widths");
    }
    if (key.matches("[ry]\\s*/\\s*(?:a|r|r_?0)")) {
      return new ColumnName("r", "half-widths");
    }
    if (key.matches("radius|radial[-_ ](?:coordinate|position|distance)")) {
      return new ColumnName("r", unit);
    }
    if (coordinate.matches()) {
      return new ColumnName(
          coordinate.group(1) != null ? coordinate.group(1) : coordinate.group(2), unit);
    }
    if (key.matches("points[:_][012]")) {
      return new ColumnName(
          String.valueOf((char) ('x' + key.charAt(key.length() - 1) - '0')), unit);
    }
    if (key.matches("[xz](?:\\^?\\*|[_ ]?star)|1/gz")) {
      return new ColumnName("x", "x*");
    }
    return key.matches("gz|graetz(?: number)?")
        ? new ColumnName("x", "Gz")
        : new ColumnName(
            key.matches("(?:axial[-_ ])?(?:position|distance)|axial[-_ ]coordinate") ? "x" : key,
            unit);
  }
}
