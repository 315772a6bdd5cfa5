package org.graetz.study.compare;

import org.graetz.result.Measure;

/** The quantity of an observation. */
public sealed interface Observed {
  /** As in JSON and CSV. */
  String column();

  /** In SI; empty if it has none. */
  String unit();

  /**
   * Whether a gap in it is a share of the channel's largest rise in temperature, and not of its own
   * value. That of an absolute temperature depends on where the scale has its zero.
   */
  default boolean isJudgedByTheRise() {
    return unit().equals("K");
  }

  /** Whether it has a value at each point. That of a station is then its mean over the fluid. */
  default boolean isField() {
    return this instanceof Temperature || this instanceof Velocity || this instanceof Pressure;
  }

  /** One of the results of a station, or of the whole channel. */
  record Result(Measure measure) implements Observed {
    @Override
    public String column() {
      return measure.column();
    }

    @Override
    public String unit() {
      return measure.unit();
    }
  }

  /** The temperature at a point: θ, or in kelvin. */
  record Temperature(boolean inKelvin) implements Observed {
    @Override
    public String column() {
      return inKelvin ? "kelvin" : "temperature";
    }

    @Override
    public String unit() {
      return inKelvin ? "K" : "";
    }

    @Override
    public boolean isJudgedByTheRise() {
      return true;
    }
  }

  /** The velocity along the channel at a point: over the mean one, or in m/s. */
  record Velocity(boolean inSi) implements Observed {
    @Override
    public String column() {
      return "velocity";
    }

    @Override
    public String unit() {
      return inSi ? "m/s" : "";
    }
  }

  /** The pressure at a point, above the outlet's mean: in units of μU/a, or in Pa. */
  record Pressure(boolean inSi) implements Observed {
    @Override
    public String column() {
      return "local_pressure";
    }

    @Override
    public String unit() {
      return inSi ? "Pa" : "";
    }
  }

  /** A velocity that a station gives over the mean one, in m/s. */
  record Speed(Measure overMean) implements Observed {
    @Override
    public String column() {
      return overMean.column();
    }

    @Override
    public String unit() {
      return "m/s";
    }
  }
}
