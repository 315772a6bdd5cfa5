package org.graetz.io.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a unit as engineers write it:
 *
 * <pre>
 * quotient = product { "/" product }
 * product  = factor { [ " " | "*" | "·" | "." | "-" ] factor }
 * factor   = ( symbol | "(" quotient ")" ) [ [ "^" | "**" ] [ "-" ] digit ]
 * </pre>
 *
 * A product binds tighter than a slash, so W/m-K is W/(m K). Where symbols touch, the longest comes
 * first. The second and the kelvin take no prefix, which leaves kg/ms and W/mK one meaning each.
 */
final class UnitGrammar {
  private record Symbol(String text, Unit unit, boolean milliOrMega) {}

  private static final int LONGEST_TEXT = 60;
  private static final Map<Character, String> PREFIXES =
      Map.of(
          'n', "1e-9", 'u', "1e-6", 'm', "1e-3", 'c', "1e-2", 'd', "1e-1", 'h', "1e2", 'k', "1e3",
          'M', "1e6");
  private static final Map<Character, String> PREFIX_WORDS =
      Map.of(
          'n', "nano", 'u', "micro", 'm', "milli", 'c', "centi", 'd', "deci", 'h', "hecto", 'k',
          "kilo", 'M', "mega");
  private static final List<Symbol> SYMBOLS = new ArrayList<>();

  private static final Pattern DEGREE =
      Pattern.compile("(?i)(?:deg(?:rees?)?[ ._]*°?|°) *(?=o?[cfk])");
  private static final Pattern POWER = Pattern.compile(" *(?:\\^|\\*\\*)? *([+-]?[1-9])(?!\\d)");
  private static final Pattern TIMES = Pattern.compile(" *[*·⋅∙•×.-]? *(?=[\\p{L}(])");
  private static final Pattern SLASH = Pattern.compile(" */ *");
  private static final Pattern OPEN = Pattern.compile("\\( *");
  private static final Pattern CLOSE = Pattern.compile(" *\\)");

  static {
    Unit metre = Unit.si(1, 0, 0, 0);
    Unit kilogram = Unit.si(0, 1, 0, 0);
    Unit second = Unit.si(0, 0, 1, 0);
    Unit kelvin = Unit.si(0, 0, 0, 1);
    Unit pascal = Unit.si(-1, 1, -2, 0);
    Unit joule = Unit.si(2, 1, -2, 0);
    define(metre, "numcd", "m", "metre meter");
    define(metre.times("1e-6"), "", "", "micron");
    define(metre.times("0.0254"), "", "in inch inches", "");
    define(metre.times("0.3048"), "", "ft foot feet", "");
    define(metre.power(3).times("1e-3"), "num", "L l", "litre liter");
    define(metre.power(3).times("1e-6"), "", "cc", "");
    define(kilogram.times("1e-3"), "numk", "g", "gram");
    define(kilogram.times("0.45359237"), "", "lb lbm", "");
    define(second, "", "s sec", "second");
    define(second.times("60"), "", "min", "minute");
    define(second.times("3600"), "", "h hr", "hour");
    define(kelvin, "", "K", "kelvin");
    define(kelvin.withZero(273.15), "", "C oC celsius", "");
    define(kelvin.times("0.5555555555555555555556").withZero(459.67), "", "F oF fahrenheit", "");
    define(Unit.si(1, 1, -2, 0), "mk", "N", "newton");
    define(pascal, "umhkM", "Pa", "pascal");
    define(pascal.times("1e5"), "m", "bar", "bar");
    define(pascal.times("101325"), "", "atm", "");
    define(pascal.times("133.322368421"), "m", "Torr", "");
    define(pascal.times("6894.757293"), "", "psi psia", "");
    define(pascal.times(second).times("0.1"), "c", "P", "poise");
    define(joule, "k", "J", "joule");
    define(joule.times("1055.05585262"), "", "Btu", "");
    define(Unit.si(2, 1, -3, 0), "umkM", "W", "watt");
    SYMBOLS.sort(Comparator.comparingInt(symbol -> -symbol.text().length()));
  }

  private final String text;
  private final boolean ignoreCase;
  private final boolean oneCase;
  private int at;

  private UnitGrammar(String text, boolean ignoreCase) {
    this.text = text;
    this.ignoreCase = ignoreCase;
    oneCase =
        text.equals(text.toLowerCase(Locale.ROOT)) || text.equals(text.toUpperCase(Locale.ROOT));
  }

  /** Symbols take the prefixes as letters. Words take them as words, and may be plural. */
  private static void define(Unit unit, String prefixes, String symbols, String words) {
    add(unit, "", symbols, "", words);
    for (int i = 0; i < prefixes.length(); i++) {
      char prefix = prefixes.charAt(i);
      Unit multiple = unit.times(PREFIXES.getOrDefault(prefix, ""));
      add(multiple, String.valueOf(prefix), symbols, PREFIX_WORDS.getOrDefault(prefix, ""), words);
    }
  }

  private static void add(
      Unit unit, String prefix, String symbols, String prefixWord, String words) {
    for (String symbol : symbols.isEmpty() ? new String[0] : symbols.split(" ", -1)) {
      SYMBOLS.add(new Symbol(prefix + symbol, unit, prefix.equalsIgnoreCase("m")));
    }
    for (String word : words.isEmpty() ? new String[0] : words.split(" ", -1)) {
      SYMBOLS.add(new Symbol(prefixWord + word, unit, false));
      SYMBOLS.add(new Symbol(prefixWord + word + "s", unit, false));
    }
  }

  static Optional<Unit> parse(String typed, boolean ignoreCase) {
    if (typed.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    // This turns superscripts into digits, and ℃ into °C.
    String plain =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .replace('\u03BC', 'u')
            .replaceAll("[\u2010\u2013\u2212]", "-");
    UnitGrammar reader = new UnitGrammar(DEGREE.matcher(plain).replaceAll(" ").strip(), ignoreCase);
    return reader.quotient().filter(unit -> reader.at == reader.text.length());
  }

  private Optional<Unit> quotient() {
    Optional<Unit> unit = product();
    while (unit.isPresent() && skip(SLASH).isPresent()) {
      Unit above = unit.get();
      unit = product().map(below -> above.times(below.power(-1)));
    }
    return unit;
  }

  private Optional<Unit> product() {
    Optional<Unit> unit = factor();
    while (unit.isPresent() && skip(TIMES).isPresent()) {
      unit = factor().map(unit.get()::times);
    }
    return unit;
  }

  private Optional<Unit> factor() {
    Optional<Unit> base =
        skip(OPEN).isPresent() ? quotient().filter(unit -> skip(CLOSE).isPresent()) : symbol();
    int power = skip(POWER).map(found -> Integer.parseInt(found.group(1))).orElse(1);
    // No unit in use has a higher exponent, and brackets could raise one without bound.
    return base.map(unit -> unit.power(power))
        .filter(unit -> unit.exponents().stream().allMatch(exponent -> Math.abs(exponent) < 10))
        .filter(unit -> unit.size() > 1e-99 && unit.size() < 1e99);
  }

  /**
   * Letter case matters only between milli and mega. A text that is all in one case cannot tell
   * them apart, so MM is read, since there is no megametre here, and MPA is not.
   */
  private Optional<Unit> symbol() {
    List<Symbol> found =
        SYMBOLS.stream()
            .filter(
                symbol -> text.regionMatches(true, at, symbol.text(), 0, symbol.text().length()))
            .toList();
    int length = found.isEmpty() ? 0 : found.get(0).text().length();
    List<Unit> meant =
        found.stream()
            .filter(symbol -> symbol.text().length() == length)
            .filter(symbol -> ignoreCase || text.startsWith(symbol.text(), at))
            .filter(
                symbol ->
                    oneCase || !symbol.milliOrMega() || symbol.text().charAt(0) == text.charAt(at))
            .map(Symbol::unit)
            .distinct()
            .toList();
    at += length;
    return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
  }

  private Optional<Matcher> skip(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }
}
