package org.graetz.io.casefile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.TextFiles;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.model.property.Property;

/**
 * Puts what is said of a physical case into the keys and units that its user gave. The model and
 * the solvers know only the dimensionless keys, and so their messages name those. A key that the
 * user has given is left as it is.
 */
public record OwnWords(CaseInput given) {
  /**
   * Where a dimensionless key comes from.
   *
   * @param group the name of the number, if several keys make it; else empty
   * @param keys the physical keys, of which one is enough unless it is a group
   */
  private record Origin(String group, List<CaseKey> keys) {}

  private static final String BARE = " A number without a unit counts half-widths.";
  private static final Map<String, Origin> ORIGINS = new HashMap<>();
  private static final Pattern MENTION =
      Pattern.compile(
          "(?<![\\w.\"])([a-z]+\\.[a-z_]+)(?: (=|≠|is) (\"[a-z]*\"|true|-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?))?");

  static {
    String size = "diameter gap width ";
    String flow = "velocity re mass_flow volume_flow pressure_gradient inlet_pressure ";
    String heating = "heat_flux power wall_temperature ambient_temperature ";
    for (String zone : List.of("upstream", "heated", "downstream")) {
      origin("channel." + zone, "", zone);
    }
    origin("channel.ratio", "", "inner_diameter");
    origin("channel.aspect", "", "height");
    origin("channel.angle", "channel.angle", "width height");
    origin("output.stations", "", "stations");
    origin("wall.thickness", "", "wall_thickness outer_diameter");
    for (String part : List.of("base", "fin", "cover")) {
      origin("substrate." + part, "", part + "_thickness");
    }
    origin("substrate.conductivity", "", "substrate_conductivity");
    origin("substrate.cover_conductivity", "", "cover_conductivity");
    origin("wall.conductivity", "", "wall_conductivity");
    origin("wall.biot", "", "wall_h");
    origin("wall.loss", "", "wall_h");
    origin("wall.ambient", "", "ambient_temperature");
    origin("opposite.loss", "", "opposite_h wall_h");
    origin("opposite.ambient", "", "opposite_temperature ambient_temperature");
    origin("opposite.thickness", "", "opposite_thickness wall_thickness");
    origin("opposite.conductivity", "", "opposite_conductivity wall_conductivity");
    origin("opposite.biot", "", "opposite_h wall_h");
    origin("opposite.level", "", "opposite_heat_flux opposite_temperature");
    origin("flow.pe", "", flow);
    origin("flow.kn", "Kn", size + "pressure outlet_pressure fluid.mean_free_path");
    origin("flow.br", "Br", flow + heating);
    origin("flow.omega", "Ω", heating + "inlet_temperature");
    origin("output.omega", "Ω", heating + "inlet_temperature");
    for (Property property : Property.values()) {
      origin(property.key(), "", "fluid." + property.word() + " fluid.table");
    }
    origin("gas.pr", "Pr", "fluid fluid.viscosity fluid.specific_heat fluid.conductivity");
  }

  private static void origin(String key, String group, String names) {
    ORIGINS.put(key, new Origin(group, keys(names)));
  }

  private static List<CaseKey> keys(String names) {
    return Stream.of(names.strip().split(" ", -1))
        .map(name -> CaseKey.named(name.contains(".") ? name : "physical." + name))
        .toList();
  }

  /** Does the work, and restates any refusal. */
  public <T> T during(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | SolveException refusal) {
      throw restated(refusal);
    }
  }

  /** Of the same type. Any other failure is returned as it is. */
  public RuntimeException restated(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (given.isPhysical() && failure instanceof BadInputException refusal) {
      return new BadInputException(
          refusal
              .limits()
              .flatMap(this::restated)
              .orElseGet(() -> restated(message) + hint(message)),
          failure);
    }
    return given.isPhysical() && failure instanceof SolveException
        ? new SolveException(restated(message), failure)
        : failure;
  }

  public String restated(String message) {
    return given.isPhysical()
        ? MENTION
            .matcher(message)
            .replaceAll(found -> Matcher.quoteReplacement(mention(found).orElse(found.group())))
        : message;
  }

  /** A place outside the channel is told as a length, though it may have been given bare. */
  private String hint(String message) {
    boolean bare =
        Stream.of(CaseKey.OUTPUT_STATIONS, CaseKey.OUTPUT_POINTS)
            .filter(key -> message.startsWith(key.key() + " has ") && !message.endsWith(BARE))
            .anyMatch(
                key -> given.get(key).filter(value -> !value.toml().contains("\"")).isPresent());
    return bare ? BARE : "";
  }

  /** Limits scale as the value does, where the key is in proportion to the user's. */
  private Optional<String> restated(BadInputException.Limits limits) {
    Optional<Origin> origin = originOf(limits.key()).filter(found -> found.group().isEmpty());
    if (origin.isPresent() && Double.isNaN(limits.value())) {
      return Optional.of(
          origin.get().keys().get(0).key()
              + " is missing: the other keys of its wall call for it. Give it with its unit.");
    }
    return origin
        .flatMap(found -> firstGiven(found.keys()))
        .map(
            key ->
                given.stated(key)
                    + ": beside the other keys of this case, it "
                    + demand(key, limits));
  }

  private String demand(CaseKey key, BadInputException.Limits limits) {
    return Measured.parse(TextFiles.plain(given.text(key).orElseThrow()))
        .filter(
            typed -> isProportional(key) && limits.value() != 0 && Double.isFinite(limits.value()))
        .map(typed -> range(typed, limits))
        .orElse(limits.value() > limits.greatest() ? "is too large." : "is too small.");
  }

  private static boolean isProportional(CaseKey key) {
    return !List.of(
            CaseKey.PHYSICAL_INLET_PRESSURE,
            CaseKey.PHYSICAL_OUTER_DIAMETER,
            CaseKey.PHYSICAL_AMBIENT_TEMPERATURE,
            CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE)
        .contains(key);
  }

  private static String range(Measured typed, BadInputException.Limits limits) {
    double scale = Math.abs(typed.number() / limits.value());
    return "must be from %s to %s%s."
        .formatted(
            rounded(scale * limits.least(), RoundingMode.CEILING),
            rounded(scale * limits.greatest(), RoundingMode.FLOOR),
            typed.unit().isEmpty() ? "" : " " + typed.unit());
  }

  /** Toward the inside of the range, so that a limit is accepted when it is typed back. */
  private static String rounded(double limit, RoundingMode inward) {
    return Numbers.plain(
        new BigDecimal(Numbers.rounded(limit, 10)).round(new MathContext(4, inward)).doubleValue());
  }

  private boolean isDerived(String key) {
    return CaseKey.find(key).filter(given::has).isEmpty();
  }

  private Optional<Origin> originOf(String key) {
    return Optional.ofNullable(ORIGINS.get(key)).filter(origin -> isDerived(key));
  }

  /** A key, and the value that may follow it. */
  private Optional<String> mention(MatchResult found) {
    String key = found.group(1);
    if (found.group(2) == null) {
      return originOf(key).map(origin -> origin.group().isEmpty() ? name(origin) : origin.group());
    }
    return isDerived(key)
        ? setting(found.group()).or(() -> originOf(key).flatMap(origin -> valued(origin, found)))
        : Optional.empty();
  }

  /** The settings that a physical case makes by giving some key. */
  private Optional<String> setting(String mention) {
    String flux = firstGiven(keys("power")).orElse(CaseKey.PHYSICAL_HEAT_FLUX).key();
    return Optional.of(
            switch (mention) {
              case "flow.br = 0" -> "physical.viscous_heating = false";
              case "flow.br ≠ 0" -> "physical.viscous_heating = true";
              case "wall.kind = \"flux\"" -> flux;
              case "wall.kind = \"temperature\"" -> "physical.wall_temperature";
              case "wall.kind is \"flux\"" -> flux + " is given";
              case "wall.kind is \"temperature\"" -> "physical.wall_temperature is given";
              case "wall.kind is \"convective\"" -> "physical.ambient_temperature is given";
              case "flow.compressible = true" -> first("inlet_pressure outlet_pressure");
              case "opposite.kind = \"flux\"",
                  "opposite.kind = \"temperature\"",
                  "opposite.kind = \"convective\"" ->
                  first("opposite_heat_flux opposite_temperature");
              default -> "";
            })
        .filter(text -> !text.isEmpty());
  }

  private Optional<String> valued(Origin origin, MatchResult found) {
    String value = found.group(3);
    if (!origin.group().isEmpty()) {
      return Optional.of(
          "%s = %s (from %s)"
              .formatted(
                  origin.group(),
                  value.matches("-?\\d.*") ? Numbers.rounded(Double.parseDouble(value), 4) : value,
                  stated(origin.keys())));
    }
    // These two need no unit, and may be advice.
    return value.equals("\"infinite\"") || value.equals("0")
        ? Optional.of(name(origin) + " " + found.group(2) + " " + value)
        : firstGiven(origin.keys()).map(given::stated);
  }

  private Optional<CaseKey> firstGiven(List<CaseKey> keys) {
    return keys.stream().filter(given::has).findFirst();
  }

  private String first(String names) {
    return firstGiven(keys(names)).map(given::stated).orElse("");
  }

  private String name(Origin origin) {
    return firstGiven(origin.keys()).orElse(origin.keys().get(0)).key();
  }

  private String stated(List<CaseKey> keys) {
    return keys.stream().filter(given::has).map(given::stated).collect(Collectors.joining(" and "));
  }
}
