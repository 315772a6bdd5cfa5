package org.graetz.model.wall;

import org.graetz.model.basic.Feature;

/**
 * What a stretch of wall does with its F. With q the heat that enters the channel there, it says
 * either q = F, or θ_w + R·q = θ_R with a resistance R and a temperature θ_R behind it. The solvers
 * know a condition by that alone.
 */
public sealed interface WallCondition {
  static WallCondition flux() {
    return new Flux();
  }

  static WallCondition temperature() {
    return new Temperature();
  }

  /** The R of θ_w + R·q = θ_R; infinite where q is F itself. */
  double resistance();

  /** The θ_R of a finite resistance, where F has this value. */
  default double temperatureBehind(double given) {
    return given;
  }

  /** θ of the surroundings to which a given heat is lost; zero for any other condition. */
  default double ambient() {
    return 0;
  }

  /** Whether F is a flux and sets the scale of θ, whether or not all of it enters the channel. */
  default boolean givesHeat() {
    return false;
  }

  default boolean losesHeat() {
    return givesHeat() && !fixesFlux();
  }

  /** The q into a gas of this θ, behind a temperature jump of this length. */
  default double flux(double given, double gas, double jumpLength) {
    return fixesFlux() ? given : (temperatureBehind(given) - gas) / (resistance() + jumpLength);
  }

  /** The share of a change in a given flux that passes such a jump while the gas keeps its θ. */
  default double shareThrough(double jumpLength) {
    return 1 / (1 + jumpLength / resistance());
  }

  /** With the Bi of a loss and its ambient θ multiplied by these. Any other condition stays. */
  default WallCondition withLossTimes(double ofBiot, double ofAmbient) {
    return this;
  }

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

    @Override
    public boolean givesHeat() {
      return true;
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

  /** q = F − Bi (θ_w − θ_ambient) with Bi > 0, in the scales of a {@link Flux}. */
  record LossyFlux(double biot, double ambient) implements WallCondition {
    @Override
    public double resistance() {
      return 1 / biot;
    }

    @Override
    public double temperatureBehind(double given) {
      return ambient + given / biot;
    }

    @Override
    public boolean givesHeat() {
      return true;
    }

    @Override
    public WallCondition withLossTimes(double ofBiot, double ofAmbient) {
      return new LossyFlux(biot * ofBiot, ambient * ofAmbient + 0.0);
    }

    @Override
    public double heatingPerBrinkman() {
      return new Flux().heatingPerBrinkman();
    }

    @Override
    public Feature feature() {
      return Feature.HEAT_LOSS;
    }

    @Override
    public String kindWord() {
      return new Flux().kindWord();
    }

    @Override
    public String outerWord() {
      return new Flux().outerWord();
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
