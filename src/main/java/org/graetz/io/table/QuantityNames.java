package org.graetz.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graetz.result.Measure;

/** The names that people and solvers give to the quantities of a table. */
public final class QuantityNames {
  /** Those that are not Graetz's own. */
  private static final Map<Measure, String> OTHER_NAMES =
      new EnumMap<>(
          Map.of(
              Measure.NU,
              "(?:local_?|surface_|wall_)?nu(?:sselt)?(?:_?number|_?local|_?loc|_?[xzd])?",
              Measure.APPARENT_NU,
              "nu_app(?:arent)?",
              Measure.WALL,
              "theta_?w(?:all)?|θ_?w",
              Measure.BULK,
              "theta_?(?:b|bulk|m)|θ_?[bm]",
              Measure.WALL_KELVIN,
              "(?:t|temp|temperature)_?w(?:all)?|wall_?t(?:emp(?:erature)?)?",
              Measure.BULK_KELVIN,
              "t_?(?:b|bulk|m)|temp(?:erature)?_bulk|bulk_?t(?:emp(?:erature)?)?",
              Measure.OUTSIDE_KELVIN,
              "(?:t|temp|temperature)_?(?:outside|underside)|(?:outside|underside)_temp(?:erature)?",
              Measure.WALL_MAX_KELVIN,
              "(?:t|temp|temperature)_?w(?:all)?_?max",
              Measure.HEAT_FLUX,
              "q(?:_?w(?:all)?)?|(?:total_)?(?:wall|surface)_?heat_?flux",
              Measure.H,
              "h_?x|htc|(?:surface_|wall_)?heat_transfer_coef(?:f|ficient)?_?"));

  private static final Pattern NOT_NU =
      Pattern.compile(
          "(?:(?!nu|y$)[a-z]{1,2}|htc|rho|tau|theta)(?:_.*)?|nu_?m|.*(?:temp|heat|flux|press|veloc|coeff|wall_t|bulk|mean|aver|avg).*");

  private QuantityNames() {}

  /** With each run of blanks, dashes, dots and colons as one underscore. */
  private static String key(String name) {
    return DataTable.key(name).replaceAll("[-\\s.:]+", "_");
  }

  /** The result of a station that a name stands for. */
  public static Optional<Measure> measureOf(String name) {
    String key = key(name);
    return Measure.in(Measure.Scope.STATION).stream()
        .filter(measure -> !measure.isPosition() && measure.column().equals(key))
        .findFirst()
        .or(
            () ->
                OTHER_NAMES.entrySet().stream()
                    .filter(names -> key.matches(names.getValue()))
                    .map(Map.Entry::getKey)
                    .findFirst());
  }

  /** Whether it is Graetz's own name, which is in Graetz's own unit. */
  public static boolean isOwn(String name, String column) {
    return key(name).equals(column);
  }

  /** A temperature that does not say where it is taken. */
  public static boolean isTemperature(String name) {
    return key(name).matches("t|temp|(?:static_|fluid_)?temperature|kelvin|theta|θ");
  }

  public static boolean isTheta(String name) {
    return key(name).matches(".*(?:theta|θ).*");
  }

  /** A velocity, or any one of its components. */
  public static boolean isVelocity(String name) {
    return isSpeed(name) || Stream.of("x", "y", "z").anyMatch(axis -> isComponent(name, axis));
  }

  private static boolean isSpeed(String name) {
    return key(name).matches("u|(?:axial_)?velocity|(?:u|velocity)_magnitude");
  }

  /** Whether it names the velocity along this coordinate. */
  public static boolean isComponent(String name, String axis) {
    int index = List.of("x", "y", "z").indexOf(axis);
    return index >= 0
        && key(name)
            .matches(
                "(?:u|v|vel|velocity)_?[%s%s]|velocity_%s|%1$s_velocity"
                    .formatted(axis, index, "uvw".charAt(index)));
  }

  /** The column of the velocity along the channel, which runs along this coordinate. */
  public static OptionalInt axialVelocity(DataTable table, String axis) {
    String letter = axis.equals("z") ? "w" : axis.equals("y") ? "v" : "u";
    return Stream.<Predicate<String>>of(
            name -> isComponent(name, axis),
            name -> key(name).equals("axial_velocity"),
            name -> key(name).equals(letter),
            QuantityNames::isSpeed)
        .flatMap(test -> table.columns(column -> test.test(table.quantityOf(column))).stream())
        .mapToInt(column -> column)
        .findFirst();
  }

  /** A static pressure that does not say where it is taken. */
  public static boolean isPressure(String name) {
    return key(name).matches("p|p_rgh|(?:static_|absolute_)?pressure");
  }

  /** A mean of Nu that does not say which mean it is. */
  public static boolean isSomeMeanNu(String name) {
    return key(name).matches("nu_?(?:m|mean|avg|av|average)|(?:average|avg)_nu");
  }

  /** False if it says that the column is something else than the local Nu. */
  public static boolean mayBeNu(String name) {
    return !NOT_NU.matcher(key(name)).matches() && !isTemperature(name) && !isVelocity(name);
  }

  /** Fluent's own names for Nu and h. */
  public static boolean isFluents(String name) {
    return key(name).matches("surface_(?:nu|heat_transfer).*|heat_transfer_coef_?");
  }
}
