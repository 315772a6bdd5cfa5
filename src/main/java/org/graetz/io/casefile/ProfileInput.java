package org.graetz.io.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.model.basic.Numbers;
import org.graetz.model.wall.WallFunction;
import org.graetz.model.wall.WallProfile;

/** Reads the wall profile from its keys, or from its table. */
record ProfileInput(WallKeys wall, CaseInput input, double level, WallKeys.Context context) {

  enum Kind {
    UNIFORM,
    TRIANGULAR,
    EXPONENTIAL,
    FORMULA,
    TABLE
  }

  /**
   * Without wall.profile, the key that is given tells the kind. A key of another kind draws a
   * warning.
   */
  WallProfile read() {
    List<CaseKey> details =
        Stream.of(wall.key("n"), wall.key("formula"), wall.key("points"), wall.key("table"))
            .filter(input::has)
            .toList();
    if (!input.has(wall.key("profile"))
        && details.stream().map(this::kindOf).distinct().count() > 1) {
      throw input.refusal(
          wall.key("profile"),
          "%s and %s belong to different profiles. Name the one to use."
              .formatted(details.get(0).key(), details.get(details.size() - 1).key()));
    }
    Kind kind =
        input.choice(
            wall.key("profile"), details.isEmpty() ? Kind.UNIFORM : kindOf(details.get(0)));
    for (CaseKey key : details) {
      if (kindOf(key) != kind) {
        context.warn(
            "%s is ignored, because %s.profile is \"%s\"."
                .formatted(key.key(), wall.table(), Spelling.word(kind)));
      }
    }
    return switch (kind) {
      case UNIFORM -> new WallProfile.Uniform();
      case TRIANGULAR -> new WallProfile.Triangular();
      case EXPONENTIAL ->
          new WallProfile.Exponential(
              input.required(
                  wall.key("n"),
                  "the exponential profile needs its exponent, such as %s.n = 2."
                      .formatted(wall.table())));
      case FORMULA -> formula(wall.key("formula"));
      case TABLE -> table();
    };
  }

  private Kind kindOf(CaseKey key) {
    return key.equals(wall.key("n"))
        ? Kind.EXPONENTIAL
        : key.equals(wall.key("formula")) ? Kind.FORMULA : Kind.TABLE;
  }

  private WallProfile formula(CaseKey key) {
    String fix = "give the profile in z or x, such as \"1 + sin(2*pi*z)\".";
    String text = input.text(key).orElseThrow(() -> input.refusal(key, fix));
    return new WallProfile.Formula(key.key(), text, context.parameters());
  }

  private WallProfile table() {
    if (input.has(wall.key("points")) == input.has(wall.key("table"))) {
      throw input.refusal(
          wall.key("points"),
          "a table profile takes either %1$s.points or %1$s.table. Give one of them."
              .formatted(wall.table()));
    }
    if (input.has(wall.key("table"))) {
      return new WallTable(wall, input, context).read(level);
    }
    String fix = "give pairs of numbers, such as [[0, 1], [0.5, 1], [0.5, 2], [1, 2]].";
    return new WallProfile.Table(
        WallProfile.Coordinate.Z, input.pairs(wall.key("points"), fix, WallProfile.Point::new));
  }

  /** A warning if a physical case's profile, from any key, looks as if it had a unit. */
  static Optional<String> doubtAboutScale(WallFunction function) {
    double largest =
        Arrays.stream(function.panels())
            .filter(Double::isFinite)
            .map(x -> Math.abs(function.value(x)))
            .max()
            .orElse(0);
    return largest > WallTable.LARGEST_USUAL_FACTOR
        ? Optional.of(
            "The wall profile reaches "
                + Numbers.rounded(largest, 4)
                + ". It is read as a factor on the case's heat flux or temperature difference, not in kelvin or W/m².")
        : Optional.empty();
  }
}
