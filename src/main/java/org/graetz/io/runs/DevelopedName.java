package org.graetz.io.runs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.table.DataTable;
import org.graetz.result.Measure;
import org.graetz.study.runs.Claim.Friction;

/** What the name of a column says of the developed state. */
record DevelopedName(
    Measure measure, Optional<Heating> heating, Friction friction, Optional<String> unit) {
  private static final Pattern HEAT =
      Pattern.compile("(nu|nusselt(?:number)?|htc|h)(?:inf|∞|fd|dh?)?(t|h[12]?|q)?");
  private static final Pattern FLOW =
      Pattern.compile("po|poiseuille(?:number)?|(?:f[df]?|cf)re(?:dh?)?");

  /** A name may have its wall or its friction factor in brackets, where a unit would stand. */
  private static final String NO_UNIT = "(?i)t|h[12]?|q|darcy|fanning";

  /** Empty if it names no quantity of the developed state. */
  static Optional<DevelopedName> of(String name, Optional<String> bracketed) {
    Optional<String> unit = bracketed.filter(text -> !text.matches(NO_UNIT));
    String words =
        DataTable.key(name)
            + (unit.isPresent() ? "" : bracketed.orElse("").toLowerCase(Locale.ROOT));
    String plain = words.replaceAll("[-\\s_.,*·×{}$]", "");
    Matcher heat = HEAT.matcher(plain);
    // Without a unit, H1 is a wall and no coefficient.
    if (heat.matches() && (plain.startsWith("nu") || unit.isPresent() || plain.matches("h|htc"))) {
      return Optional.of(
          new DevelopedName(
              plain.startsWith("nu") ? Measure.DEVELOPED_NU : Measure.DEVELOPED_H,
              Optional.ofNullable(heat.group(2)).map(DevelopedName::heating),
              Friction.DARCY,
              unit));
    }
    if (FLOW.matcher(plain.replaceAll("darcy|fanning", "")).matches()) {
      return Optional.of(
          new DevelopedName(Measure.DEVELOPED_PO, Optional.empty(), friction(plain), unit));
    }
    return Measure.in(Measure.Scope.DEVELOPED).stream()
        .filter(each -> plain.matches("(?:developed)?" + each.column().replace("_", "")))
        .findFirst()
        .map(measure -> new DevelopedName(measure, Optional.empty(), Friction.DARCY, unit));
  }

  /** Of a column that the user says is this quantity. Its name may still state a wall. */
  static DevelopedName as(Measure measure, String name, Optional<String> bracketed) {
    String words = name.toLowerCase(Locale.ROOT);
    Matcher wall = Pattern.compile("(?:^|[^a-z])(t|h[12])(?:$|[^a-z\\d])").matcher(words);
    return new DevelopedName(
        measure,
        measure == Measure.DEVELOPED_NU && wall.find()
            ? Optional.of(heating(wall.group(1)))
            : Optional.empty(),
        words.contains("fanning") ? Friction.FANNING : Friction.DARCY,
        bracketed.filter(text -> !text.matches(NO_UNIT)));
  }

  private static Heating heating(String word) {
    return word.equals("q") ? Heating.H : Heating.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static Friction friction(String plain) {
    if (plain.matches(".*fanning.*|[cf]fre.*")) {
      return Friction.FANNING;
    }
    return plain.matches(".*darcy.*|fdre.*|po.*") ? Friction.DARCY : Friction.UNSTATED;
  }
}
