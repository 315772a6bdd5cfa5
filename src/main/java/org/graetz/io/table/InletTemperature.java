package org.graetz.io.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.study.converge.GridConvergence;

/**
 * Finds the temperatures among the quantities of gci. A share of one depends on where its scale has
 * its zero, so it is the rise from the inlet that must be judged.
 */
public final class InletTemperature {
  private static final Pattern TEMPERATURE =
      Pattern.compile(
          "(?:.*[^a-z])?(?:t(?:w|b|m|wall|bulk|max|mean|avg|out|outlet)?|temp|kelvin)(?:[^a-z].*)?|.*temperature.*");
  private static final Pattern DIFFERENCE =
      Pattern.compile(
          "(?:.*[^a-z])?(?:d_?t|rise|diff\\w*|error|drop|time)(?:[^a-z].*)?|.*(?:delta|δ|theta|θ).*|(?:.*[^a-z])?t\\w* ?[-–] ?t.*");

  /** Without a case in SI, values that all lie between these look like kelvin. */
  private static final double COLD = 200;

  private static final double HOT = 2000;

  private InletTemperature() {}

  public static boolean looksLikeKelvin(DoubleStream values) {
    return values.allMatch(value -> value > COLD && value < HOT);
  }

  /**
   * By the name of each temperature, the inlet's in its unit. If that is not given there are none,
   * and a warning says so.
   */
  public static Map<String, Double> of(
      Map<String, GciTable.Study> studies, Optional<String> given, List<String> warnings) {
    List<String> found =
        studies.entrySet().stream()
            .filter(entry -> isTemperature(entry.getValue()))
            .filter(entry -> !isTooSmallForKelvin(entry.getValue(), given))
            .map(Map.Entry::getKey)
            .toList();
    if (given.isEmpty()) {
      if (!found.isEmpty()) {
        warnings.add(
            "A share of an absolute temperature looks small, so the GCI of %s says little. Give the inlet's temperature, as in --inlet-temperature '20 degC', for the GCI of the rise."
                .formatted(NumberText.quoted(found)));
      }
      return Map.of();
    }
    Measured inlet = parse(given.get());
    if (found.isEmpty() && studies.size() > 1) {
      throw new BadInputException(
          "--inlet-temperature is given, and no column is named as a temperature. Put (K) or (degC) behind its name, or pick it alone with --column.");
    }
    Map<String, Double> inlets = new LinkedHashMap<>();
    studies.forEach(
        (name, study) -> {
          if (found.isEmpty() || found.contains(name)) {
            Measured own = inUnitOf(study, inlet);
            inlets.put(name, own.number());
            warnings.add(
                "The GCI of %s is a share of its rise from %s."
                    .formatted(
                        NumberText.quoted(name),
                        (Numbers.rounded(own.number(), 10) + " " + own.unit()).strip()));
          } else if (looksLikeKelvin(study)) {
            warnings.add(
                "%s is not taken for a temperature. If it is one, put (K) behind its name."
                    .formatted(NumberText.quoted(name)));
          }
        });
    return inlets;
  }

  private static Measured parse(String text) {
    return Measured.parse(TextFiles.plain(text))
        .filter(typed -> typed.unit().isEmpty() || typed.in("K").isPresent())
        .orElseThrow(
            () ->
                new BadInputException(
                    "--inlet-temperature %s: give a temperature such as '293.15 K' or '20 degC'."
                        .formatted(NumberText.quoted(text))));
  }

  private static Optional<String> unitOf(GciTable.Study study) {
    return ColumnName.of(study.column()).unit().filter(Dimension.TEMPERATURE::has);
  }

  /** Then it is a difference, whatever its name. */
  private static boolean isTooSmallForKelvin(GciTable.Study study, Optional<String> given) {
    double inlet =
        given
            .map(InletTemperature::parse)
            .flatMap(typed -> typed.in("K"))
            .map(Measured::number)
            .orElse(COLD);
    return unitOf(study).filter(unit -> Dimension.zeroOf(unit) == 0).isPresent()
        && study.samples().stream().allMatch(sample -> sample.value() < inlet / 4);
  }

  private static boolean looksLikeKelvin(GciTable.Study study) {
    return looksLikeKelvin(study.samples().stream().mapToDouble(GridConvergence.Sample::value));
  }

  private static boolean isTemperature(GciTable.Study study) {
    String name = study.column().toLowerCase(Locale.ROOT);
    return !DIFFERENCE.matcher(name).matches()
        && (unitOf(study).isPresent()
            || TEMPERATURE.matcher(name).matches()
            || (study.column().matches("column \\d+|(?i:values?|results?)|T.*|.*T(?:[^a-z].*)?")
                && looksLikeKelvin(study)));
  }

  /** A column without a unit is in kelvin or in °C, whichever puts the inlet nearer to it. */
  private static Measured inUnitOf(GciTable.Study study, Measured inlet) {
    double value = study.samples().get(0).value();
    return inlet.unit().isEmpty()
        ? new Measured(inlet.number(), unitOf(study).orElse(""))
        : unitOf(study)
            .map(Stream::of)
            .orElseGet(() -> Stream.of(inlet.unit(), "K", "degC"))
            .flatMap(unit -> inlet.in(unit).stream())
            .min(Comparator.comparingDouble(each -> Math.abs(each.number() - value)))
            .orElseThrow();
  }
}
