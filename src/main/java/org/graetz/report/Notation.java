package org.graetz.report;

import java.util.List;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Shape;
import org.graetz.report.chart.Symbols;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.Method;
import org.graetz.study.compare.Observed;

/** How pages and papers name cases, keys and quantities. */
public final class Notation {

  private Notation() {}

  /** With its unit. */
  public static Phrase of(Measure measure) {
    return of(measure, measure.unit());
  }

  public static Phrase of(Measure measure, String unit) {
    Phrase symbol = Phrase.math(Symbols.of(measure));
    return unit.isEmpty() ? symbol : symbol.then(" (" + unit.replace("m2", "m²") + ")");
  }

  /** Of a case key or a quantity's field. One that has no symbol is put into words. */
  public static Phrase of(String name) {
    String symbol = Symbols.of(name);
    boolean inWords =
        symbol.equals(name) || name.startsWith("parameters.") || symbol.matches(".*[a-z]{4}.*");
    return Measure.named(name)
        .map(Notation::of)
        .orElse(inWords ? Phrase.name(symbol) : Phrase.math(symbol));
  }

  /** Without its unit. */
  public static String symbol(Observed quantity) {
    if (quantity instanceof Observed.Result result) {
      return Symbols.of(result.measure());
    }
    if (quantity instanceof Observed.Speed speed) {
      return Symbols.of(speed.overMean()).replace("/U", "");
    }
    if (quantity instanceof Observed.Temperature) {
      return quantity.unit().isEmpty() ? "θ" : "T";
    }
    return quantity instanceof Observed.Pressure ? "p" : quantity.unit().isEmpty() ? "u/U" : "u";
  }

  /** Such as " (K)". */
  public static String bracketedUnit(Observed quantity) {
    return quantity.unit().isEmpty() ? "" : " (" + quantity.unit().replace("m2", "m²") + ")";
  }

  /** Of the files of its figures. The local Nu has none. */
  public static String suffix(Observed quantity) {
    String name =
        quantity instanceof Observed.Result result ? result.measure().field() : quantity.column();
    return name.matches("(?:developed_)?nu") ? "" : "-" + name.replaceFirst("^developed_", "");
  }

  /** As it follows "by". */
  public static String of(Method method) {
    return switch (method) {
      case FEM -> "finite elements";
      case SERIES -> "the series";
      case CLOSED_FORM -> "the closed form";
      case GRAETZ -> "the classical Graetz series";
      case LEVEQUE -> "the Lévêque limit";
      case CONDUCTION_LIMIT -> "the conduction limit";
      case DEVELOPED_LIMIT -> "the developed limit";
      case ARKILIC -> "Arkilic's solution";
      case INCOMPRESSIBLE -> "the incompressible model";
      case CONSTANT_PROPERTIES -> "the model of constant properties";
    };
  }

  /**
   * Of what the finite elements are held against, which may be a method's flag or a user's file.
   */
  public static Phrase ofReference(String name) {
    return Phrase.name(
        Stream.of(Method.values())
            .filter(method -> Spelling.word(method).equals(name))
            .map(Notation::of)
            .findFirst()
            .orElse(name));
  }

  /** Such as "Nu_m = 3.09 +/- 1e-2", with any unit. */
  public static Phrase equation(Measure measure, Quantity value) {
    return Phrase.math(Symbols.of(measure) + " = " + Digits.withError(value))
        .then(measure.unit().isEmpty() ? "" : " " + unit(measure));
  }

  /** Such as "The mean is Nu_m = 3.09 +/- 1e-2." */
  public static Phrase statement(String subject, Measure measure, Quantity value) {
    return Phrase.of(subject + " is ").then(equation(measure, value)).then(".");
  }

  private static String unit(Measure measure) {
    return measure.unit().replace("m2", "m²");
  }

  /** What a quantity is, in words. */
  public static String meaning(Measure measure) {
    return (measure == Measure.RUNNING_MEAN_NU ? "running mean Nu" : measure.symbol())
        .replace("opp.", "opposite")
        .replaceFirst(
            "^mean pressure$",
            "mean pressure, absolute in a compressible gas and otherwise above the last station's")
        .replaceFirst("^pressure$", "pressure above the last station's")
        .replaceFirst("^wall max$", "greatest wall")
        .replaceFirst("(bulk|wall|outside)$", "$1 temperature")
        .replaceFirst("flux$", "wall heat flux")
        .replaceFirst("Nu$", "Nusselt number")
        .replaceFirst("Po$", "Poiseuille number")
        .replaceFirst("(Bejan|Mach)$", "$1 number")
        .replaceFirst("^Kn$", "local Knudsen number")
        .replaceFirst("entropy$", "entropy generation")
        .replaceFirst("\\bh$", "heat transfer coefficient")
        .replaceFirst("\\bu$", "velocity");
  }

  /** A sentence that explains the symbols of these quantities, with a space before it. */
  public static Phrase key(List<Measure> measures) {
    List<Phrase> entries =
        measures.stream()
            .distinct()
            .filter(measure -> !measure.isPosition())
            .map(measure -> Phrase.math(Symbols.of(measure)).then(": " + meaning(measure)))
            .toList();
    return entries.isEmpty()
        ? Phrase.text("")
        : Phrase.text(" ").then(Phrase.join("; ", entries)).then(".");
  }

  /** Such as "tube, flux wall: Pe = 100, Kn = 0, Br = 0.1, L/a = 100, where a is the radius". */
  public static Phrase of(Case problem) {
    LengthUnit along = LengthUnit.along(problem);
    double heated = problem.channel().heated();
    String length =
        !Double.isFinite(heated)
            ? ", endless heating"
            : along.isMetric()
                ? ", $L$ = " + along.text(heated, 5)
                : ", $L/a = " + Numbers.rounded(heated, 5) + "$";
    boolean isDuct = problem.duct().isPresent();
    String half =
        isDuct
            ? "half the hydraulic diameter"
            : problem.shape() == Shape.TUBE ? "radius" : "half-gap";
    return (isDuct ? ofDuct(problem) : ofTitle(CaseEcho.title(problem)))
        .then(length)
        .then(
            along.isMetric()
                ? ", %s $a$ = %s".formatted(half, LengthUnit.across(problem).text(1, 5))
                : ", where $a$ is " + (isDuct ? "" : "the ") + half);
  }

  private static Phrase ofDuct(Case problem) {
    // The name of a side is the user's own text, so only the numbers are set as mathematics.
    String title = CaseEcho.title(problem);
    int numbers = title.lastIndexOf(": ");
    return Phrase.name(Character.toLowerCase(title.charAt(0)) + title.substring(1, numbers))
        .then(ofTitle(title.substring(numbers)))
        .then(", on the hydraulic diameter");
  }

  /** A sentence on what the values of a duct's wall are means of, with a space before it. */
  public static String means(Case problem) {
    if (problem.duct().isEmpty()) {
      return "";
    }
    if (problem.isUnheated()) {
      return " The centre velocity is the largest of the section, and the values of the wall are means.";
    }
    return problem.has(Feature.SUBSTRATE)
        ? " The wall's temperature and flux are means over the wetted solid, and the outside temperature is the mean over the %s."
            .formatted(heatedSides(problem))
        : " The wall's temperature and flux are means over the heated sides.";
  }

  /** Where the wall's condition acts on a duct. */
  public static String heatedSides(Case problem) {
    return problem.duct().flatMap(Duct::substrate).isPresent() ? "underside" : "heated sides";
  }

  /** A case's title, or parts of one, as it stands inside a sentence. */
  public static Phrase ofTitle(String title) {
    return Phrase.of(
        (title.matches("(Tube|Plates|Annulus).*")
                ? Character.toLowerCase(title.charAt(0)) + title.substring(1)
                : title)
            .replaceAll("[\\wΩ/]+ = [^,]+", "\\$$0\\$"));
  }

  /**
   * A column of a user's table stays as typed, unless it is one of our names for a Nusselt number.
   */
  public static Phrase ofUsers(String name) {
    return name.endsWith("nu") && Measure.named(name).isPresent() ? of(name) : Phrase.name(name);
  }

  /** What a table shows, and then its case. */
  public static Phrase caption(Phrase subject, Case problem) {
    return subject.then(" (").then(of(problem)).then(").");
  }

  /** The same for the developed state, in which a duct has no length. */
  public static Phrase developedCaption(Phrase subject, Case problem) {
    return problem.duct().isPresent()
        ? subject.then(" (").then(ofDuct(problem)).then(").")
        : caption(subject, problem);
  }

  public static Phrase caption(String markup, Case problem) {
    return caption(Phrase.of(markup), problem);
  }

  /** The sentence on the rows that a table leaves out, with a space before it. */
  public static String outOfRange(long rows) {
    return rows == 0
        ? ""
        : " Left out, as far outside the range of this asymptote: "
            + rows
            + (rows == 1 ? " row." : " rows.");
  }
}
