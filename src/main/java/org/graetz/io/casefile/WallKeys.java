package org.graetz.io.casefile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.io.table.AxialScales;
import org.graetz.model.formula.Parameters;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.geometry.Tube;
import org.graetz.model.wall.Solid;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;

/**
 * The keys of one wall.
 *
 * @param table wall or opposite
 */
record WallKeys(String table) {
  static final WallKeys MAIN = new WallKeys("wall");
  static final WallKeys OPPOSITE = new WallKeys("opposite");

  private static final List<String> PROFILE_KEYS =
      List.of("profile", "n", "formula", "points", "table", "column");
  private static final List<String> OTHER_KEYS =
      List.of("kind", "outer", "biot", "loss", "ambient", "thickness", "conductivity", "heating");

  /** A smaller Bi changes no digit, and counts as none. */
  private static final double LEAST_LOSS = 1e-18;

  /** What reading a wall needs of the rest of the case, and where it leaves its remarks. */
  record Context(
      Parameters parameters, AxialScales axial, List<String> notes, List<String> warnings) {
    void note(String note) {
      notes.add(note);
    }

    void warn(String warning) {
      warnings.add(warning);
    }
  }

  /** The values of wall.kind. */
  enum Kind {
    FLUX,
    TEMPERATURE,
    CONVECTIVE
  }

  /** The values of opposite.kind. */
  enum OppositeKind {
    SAME,
    INSULATED,
    FLUX,
    TEMPERATURE,
    CONVECTIVE
  }

  /** The values of wall.outer. */
  enum Outer {
    INSULATED,
    ISOTHERMAL,
    CONVECTIVE
  }

  CaseKey key(String name) {
    return CaseKey.named(table + "." + name);
  }

  /** The opposite wall, unless it is a plain copy of the other. */
  static Optional<Wall> opposite(CaseInput input, Context context) {
    Geometry geometry = context.axial().channel().geometry();
    OppositeKind kind = input.choice(CaseKey.OPPOSITE_KIND, OppositeKind.SAME);
    double level = input.number(CaseKey.OPPOSITE_LEVEL).orElse(1);
    Optional<CaseKey> detail =
        Stream.concat(OTHER_KEYS.stream().skip(1), PROFILE_KEYS.stream())
            .map(OPPOSITE::key)
            .filter(input::has)
            .findFirst();
    if (kind == OppositeKind.SAME && level == 1 && detail.isEmpty()) {
      return Optional.empty();
    }
    if (geometry instanceof Tube || geometry instanceof Duct) {
      CaseKey given =
          kind != OppositeKind.SAME ? CaseKey.OPPOSITE_KIND : detail.orElse(CaseKey.OPPOSITE_LEVEL);
      throw input.refusal(
          given,
          (geometry instanceof Duct
                  ? "this section has one wall, whose sides wall.insulated can name"
                  : "a tube has one wall")
              + ". Remove the keys of the opposite wall, or take plates or an annulus.");
    }
    if (input.has(CaseKey.OPPOSITE_LEVEL)) {
      input.within(CaseKey.OPPOSITE_LEVEL, -1e9, 1e9, "give a factor from -1e9 to 1e9.");
    }
    if (kind == OppositeKind.INSULATED && input.has(CaseKey.OPPOSITE_LEVEL) && level != 0) {
      context.warn("opposite.level is ignored, because opposite.kind is \"insulated\".");
    }
    CaseInput own =
        switch (kind) {
          case SAME -> copyOfMain(input);
          case INSULATED -> input.with(CaseKey.OPPOSITE_KIND, new Value.Text("flux"));
          case FLUX, TEMPERATURE, CONVECTIVE -> input;
        };
    return Optional.of(OPPOSITE.read(own, kind == OppositeKind.INSULATED ? 0 : level, context));
  }

  /** The keys of [wall] under [opposite], wherever that does not give its own. */
  private static CaseInput copyOfMain(CaseInput input) {
    boolean ownProfile = PROFILE_KEYS.stream().map(OPPOSITE::key).anyMatch(input::has);
    CaseInput copy =
        input.with(
            CaseKey.OPPOSITE_KIND, input.get(CaseKey.WALL_KIND).orElse(new Value.Text("flux")));
    for (String name :
        Stream.concat(OTHER_KEYS.stream(), ownProfile ? Stream.empty() : PROFILE_KEYS.stream())
            .toList()) {
      if (input.has(MAIN.key(name)) && !copy.has(OPPOSITE.key(name))) {
        copy = copy.with(OPPOSITE.key(name), input.get(MAIN.key(name)).orElseThrow());
      }
    }
    return copy;
  }

  Wall read(CaseInput input, double level, Context context) {
    WallCondition heated = heated(input);
    checkLoss(input, heated, context);
    WallCondition outer =
        switch (input.choice(key("outer"), Outer.INSULATED)) {
          case INSULATED -> heated.losesHeat() ? heated : WallCondition.flux();
          case ISOTHERMAL -> WallCondition.temperature();
          case CONVECTIVE -> convective(input);
        };
    if (input.has(key("biot"))
        && Stream.of(heated, outer).noneMatch(WallCondition.Convective.class::isInstance)) {
      context.warn(
          "%s is ignored, because neither the heated wall nor %s.outer is \"convective\"."
              .formatted(key("biot").key(), table));
    }
    return new Wall(
        heated,
        outer,
        new ProfileInput(this, input, level, context).read(),
        level,
        solid(input, heated, context));
  }

  WallCondition heated(CaseInput input) {
    return switch (input.choice(key("kind"), Kind.FLUX)) {
      case FLUX -> flux(input);
      case TEMPERATURE -> WallCondition.temperature();
      case CONVECTIVE -> convective(input);
    };
  }

  private double loss(CaseInput input) {
    return input.has(key("loss"))
        ? input.within(
            key("loss"), 0, 1e6, "give the Biot number h·a/k of the outside face, from 0 to 1e6.")
        : 0;
  }

  private WallCondition flux(CaseInput input) {
    double ambient =
        input.has(key("ambient"))
            ? input.within(
                key("ambient"), -1e9, 1e9, "give the θ of the surroundings, from -1e9 to 1e9.")
            : 0;
    return loss(input) < LEAST_LOSS
        ? WallCondition.flux()
        : new WallCondition.LossyFlux(loss(input), ambient + 0.0);
  }

  private void checkLoss(CaseInput input, WallCondition heated, Context context) {
    if (loss(input) > 0 && !heated.givesHeat()) {
      throw input.refusal(
          key("loss"),
          "only a flux wall loses heat in this way, and %s.kind is \"%s\". Change one of them."
              .formatted(table, heated.kindWord()));
    }
    if (heated.losesHeat() && input.choice(key("outer"), Outer.INSULATED) == Outer.CONVECTIVE) {
      throw input.refusal(
          key("outer"),
          "%s acts in the outer zones too, so they pass heat to the surroundings already. Remove one of them."
              .formatted(key("loss").key()));
    }
    if (input.has(key("ambient")) && !(input.has(key("loss")) && heated.givesHeat())) {
      context.warn(
          "%s is ignored, because it belongs to a flux wall with %s."
              .formatted(key("ambient").key(), key("loss").key()));
    }
  }

  private WallCondition convective(CaseInput input) {
    return new WallCondition.Convective(
        input.within(
            key("biot"),
            1e-8,
            1e9,
            "a convective wall needs its Biot number h·a/k, from 1e-8 to 1e9."));
  }

  private Optional<Solid> solid(CaseInput input, WallCondition heated, Context context) {
    String units = " Values with units go under [physical].";
    if (input.number(key("thickness"), "give a thickness in half-widths." + units).orElse(0) == 0) {
      if (!input.has(key("thickness")) && input.has(key("conductivity"))) {
        throw input.refusal(
            key("thickness"),
            "a solid wall needs it beside " + table + ".conductivity. Give both, or neither.");
      }
      if (!input.has(key("thickness"))
          && input.choice(key("heating"), Solid.Heating.SURFACE) == Solid.Heating.VOLUME) {
        context.warn(key("heating").key() + " is ignored, because the wall has no thickness.");
      }
      return Optional.empty();
    }
    Solid.Heating heating = input.choice(key("heating"), Solid.Heating.SURFACE);
    if (heating == Solid.Heating.VOLUME && !heated.givesHeat()) {
      throw input.refusal(
          key("heating"),
          "only a given flux can be released within the wall, and %s.kind is \"%s\". Change one of them."
              .formatted(table, heated.kindWord()));
    }
    return Optional.of(
        new Solid(
            input.within(
                key("thickness"),
                1e-7,
                1e3,
                "give 0, or a thickness from 1e-7 to 1000 half-widths." + units),
            input.within(
                key("conductivity"),
                1e-4,
                1e6,
                "a solid wall needs its conductivity over the fluid's, from 1e-4 to 1e6." + units),
            heating));
  }
}
