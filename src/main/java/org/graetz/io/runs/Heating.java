package org.graetz.io.runs;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.Value;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.Duct;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;

/** Shah and London's conditions of a wall, as the name of a column may state them. */
enum Heating {
  T,
  /** A flux, whichever way it is spread round the wall. */
  H,
  H1,
  H2;

  boolean holdsIn(Case problem) {
    WallCondition wall = problem.wall().heated();
    return this == T
        ? wall.fixesTemperature()
        : wall.fixesFlux()
            && (this == H || problem.duct().stream().allMatch(duct -> duct.perimeter() == round()));
  }

  private Duct.Perimeter round() {
    return this == H2 ? Duct.Perimeter.ISOFLUX : Duct.Perimeter.ISOTHERMAL;
  }

  /**
   * The keys of the same case with this wall. Empty where that takes more than the wall's kind: in
   * SI units, with a loss, or with an opposite wall that is heated in its own way.
   */
  Optional<CaseInput> imposedOn(LoadedCase loaded) {
    Case problem = loaded.definition();
    if (problem.has(Feature.HEAT_LOSS)) {
      return Optional.empty();
    }
    Map<CaseKey, Value> keys = new TreeMap<>(loaded.input().values());
    if (this == T || !problem.wall().heated().fixesFlux()) {
      boolean ownOpposite =
          keys.keySet().stream().anyMatch(key -> key.key().startsWith("opposite."))
              && problem.opposite().filter(Heating::isInsulated).isEmpty();
      if (loaded.scales().isPresent() || ownOpposite || keys.containsKey(CaseKey.WALL_BIOT)) {
        return Optional.empty();
      }
      keys.put(CaseKey.WALL_KIND, new Value.Text(this == T ? "temperature" : "flux"));
    }
    keys.remove(CaseKey.WALL_PERIMETER);
    if (this == H2 && problem.duct().isPresent()) {
      keys.put(CaseKey.WALL_PERIMETER, Value.of(round()));
    }
    return Optional.of(CaseInput.EMPTY.with(keys));
  }

  private static boolean isInsulated(Wall wall) {
    return wall.heated().fixesFlux() && wall.level() == 0;
  }

  String description() {
    return switch (this) {
      case T -> "a wall at one temperature (T)";
      case H -> "a flux wall (H)";
      case H1 -> "a flux wall with one temperature all round (H1)";
      case H2 -> "a wall with one flux all round (H2)";
    };
  }
}
