package org.graetz.model.wall;

import org.graetz.model.basic.Feature;

/**
 * What a stretch of wall does with its F. With q the heat that enters the channel there, it says
 * either q = F, or θ_w + R·q = F with a resistance R. The solvers know a condition by that alone.
 */
public sealed interface WallCondition {
  static WallCondition flux() {
    return new Flux();
  }

  static WallCondition temperature() {
    return new Temperature();
  }

  /** The R of θ_w + R·q = F; infinite where F is the flux itself. */
  double resistance();

  /** The source S over Br·Φ, in the scale of θ that this condition sets. */
  double heatingPerBrinkman();

  Feature feature();

  /** Its name as a value of wall.kind. */
  String kindWord();

  /** Its name as a value of wall.outer, where F is zero. */
  String outerWord();

  /** Whether q is given, so that the condition leaves the level of θ free. */
  default boolean fixesFlux() {
    return Double.isInfinite(resistance());
  }

  default boolean fixesTemperature() {
    return resistance() == 0;
  }

  /** q = F, with θ = (T − T0)k/(q·a). */
  record Flux() implements WallCondition {
    @Override
    public double resistance() {
      return Double.POSITIVE_INFINITY;
    }

    /** Br = μU²/(2a·q) is on the width, and θ on the half-width. */
    @Override
    public double heatingPerBrinkman() {
      return 2;
    }

    @Override
    public Feature feature() {
      return Feature.FLUX_WALL;
    }

    @Override
    public String kindWord() {
      return "flux";
    }

    @Override
    public String outerWord() {
      return "insulated";
    }
  }

  /** θ_w = F, with θ = (T − T0)/(Tw − T0). */
  record Temperature() implements WallCondition {
    @Override
    public double resistance() {
      return 0;
    }

    @Override
    public double heatingPerBrinkman() {
      return 1;
    }

    @Override
    public Feature feature() {
      return Feature.TEMPERATURE_WALL;
    }

    @Override
    public String kindWord() {
      return "temperature";
    }

    @Override
    public String outerWord() {
      return "isothermal";
    }
  }

  /** q = Bi (F − θ_w), with the ambient temperature in place of Tw in the scale of θ. */
  record Convective(double biot) implements WallCondition {
    @Override
    public double resistance() {
      return 1 / biot;
    }

    @Override
    public double heatingPerBrinkman() {
      return 1;
    }

    @Override
    public Feature feature() {
      return Feature.CONVECTIVE_WALL;
    }

    @Override
    public String kindWord() {
      return "convective";
    }

    @Override
    public String outerWord() {
      return "convective";
    }
  }
}
