package org.graetz.model;

import java.util.Locale;

/** A warning about the physics of a case, in whole sentences. */
public record Notice(Kind kind, String text) {
  /** A case draws at most one notice of each kind. */
  public enum Kind {
    RAREFIED,
    IDLE_CREEP,
    TURNED_FLOW,
    BACKFLOW,
    TURBULENT,
    FAST_GAS,
    EXPANDING_GAS,
    NO_EXPANSION_WORK,
    IMPOSSIBLE_TEMPERATURE,
    BOILING,
    FREEZING,
    CHANGING_PROPERTIES,
    MOVED_FLOW,
    BUOYANCY,
    ENDLESS_DRIFT,
    FRICTION,
    CORNER_FRICTION,
    HEAT_ACROSS,
    END_LOSS,
    HIDDEN_POLE,
    UNHEATED_STRETCHES,
    THERMAL_ENTRANCE,
    FLOW_ENTRANCE
  }

  /** The text has a %s for each part, and %% for a per cent sign. */
  public static Notice of(Kind kind, String text, String... parts) {
    return new Notice(kind, String.format(Locale.ROOT, text, (Object[]) parts));
  }
}
