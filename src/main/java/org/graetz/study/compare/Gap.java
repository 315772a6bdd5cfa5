package org.graetz.study.compare;

import org.graetz.result.Quantity;

/**
 * An observation beside Graetz's value.
 *
 * @param rise the scale that the quantity has in the whole channel, if it is judged by that: the
 *     largest departure from the inlet's temperature, the greatest velocity or the fall of
 *     pressure; otherwise NaN
 * @param leeway how far the observation may be off by its own precision; NaN if it does not say
 * @param typical the size of Graetz's values at the other places; zero if it is not known
 */
public record Gap(
    Observation observation, Quantity ours, double rise, double leeway, double typical) {
  /** Of a quantity that is judged by its own value. */
  public static Gap of(Observation observation, Quantity ours) {
    return new Gap(observation, ours, Double.NaN, observation.precision().reach(0), 0);
  }

  public Observed quantity() {
    return observation.quantity();
  }

  public double x() {
    return observation.place().x();
  }

  public Place place() {
    return observation.place();
  }

  /** As {@link Place#r}. */
  public double r() {
    return place().r();
  }

  /** The observed value, with its leeway for a bar. */
  public Quantity theirs() {
    return observation.value() instanceof Quantity.Known known
        ? Quantity.ofFinite(known.value(), leeway, "")
        : observation.value();
  }

  public boolean hasBothValues() {
    return !Double.isNaN(difference());
  }

  boolean hasOneValue() {
    return (ours instanceof Quantity.Known) != (observation.value() instanceof Quantity.Known);
  }

  /** The observed value less Graetz's. */
  public double difference() {
    return observation.value().valueOrNaN() - ours.valueOrNaN();
  }

  /** The difference as a share of the {@link #scale}. */
  public double share() {
    return difference() == 0 ? 0 : difference() / scale();
  }

  /** Where Graetz gives zero, as for the flux on an insulated wall, it is the typical value. */
  public double scale() {
    double own = Double.isNaN(rise) ? Math.abs(ours.valueOrNaN()) : rise;
    return own != 0 ? own : typical != 0 ? typical : Math.abs(difference());
  }

  /** How large a difference the bars of both can explain; NaN if Graetz's value has none. */
  public double bars() {
    return ours.errorOrNaN() + (Double.isNaN(leeway) ? 0 : leeway);
  }

  /** The same as a share. */
  public double explained() {
    return bars() == 0 ? 0 : bars() / scale();
  }

  /** Whether the difference is more than both bars together. */
  public boolean isReal() {
    return Math.abs(difference()) > bars();
  }

  public Gap withBars(Quantity newOurs, double newLeeway) {
    return new Gap(observation, newOurs, rise, newLeeway, typical);
  }

  Gap among(double size) {
    return new Gap(observation, ours, rise, leeway, size);
  }
}
