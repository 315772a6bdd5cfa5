package org.graetz.model.geometry;

import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;

/**
 * The three zones, in half-widths. Each length may be infinite, and the heated zone starts at x =
 * 0. Behind an infinite heated zone the downstream length plays no part.
 */
public record Channel(
    Geometry geometry, double upstream, double heated, double downstream, Ends ends) {
  /** What holds on a finite inlet and outlet. */
  public enum Ends {
    /** θ = 0 on the inlet, and the developed θ_x on the outlet. */
    FIXED,

    /** θ is given on the inlet, and θ_x = 0 on the outlet, as in most CFD runs. */
    OUTFLOW,

    /** No heat is conducted out of either (Danckwerts 1953). */
    DANCKWERTS
  }

  public static final Channel DEFAULT = new Channel(new Tube(), 100, 100, 100, Ends.FIXED);
  private static final double SHORTEST = 1e-6;
  private static final double LONGEST = 1e9;

  public Channel {

    String range = "a length from 1e-6 to 1e9 half-widths, or \"infinite\".";
    requireLength("channel.heated", heated, "give " + range);
    if (upstream != 0) {
      requireLength("channel.upstream", upstream, "give 0, " + range);
    }
    if (downstream != 0) {
      requireLength("channel.downstream", downstream, "give 0, " + range);
    }
  }

  public Channel withFixedEnds() {
    return new Channel(geometry, upstream, heated, downstream, Ends.FIXED);
  }

  public Channel withLengths(double newUpstream, double newHeated, double newDownstream) {
    return new Channel(geometry, newUpstream, newHeated, newDownstream, ends);
  }

  /**
   * Whether θ is prescribed on the inlet. That of an endless zone has the temperature far upstream.
   */
  public boolean fixesInlet() {
    return ends != Ends.DANCKWERTS || Double.isInfinite(upstream);
  }

  /** Whether the inlet is a plane of given θ, through which conduction can draw heat. */
  public boolean holdsInlet() {
    return fixesInlet() && Double.isFinite(upstream);
  }

  /** Whether θ_x has its developed value on the outlet, and is not zero. */
  public boolean hasDevelopedOutlet() {
    return ends == Ends.FIXED || Double.isInfinite(heated + downstream);
  }

  private static void requireLength(String key, double length, String fix) {
    if (length != Double.POSITIVE_INFINITY) {
      BadInputException.requireWithin(SHORTEST, LONGEST, key, length, fix);
    }
  }

  /** From the inlet to the outlet; either end may be infinite. */
  public Span span() {
    return new Span(0 - upstream, heated + downstream);
  }

  public boolean isHeated(double x) {
    return x >= 0 && x <= heated;
  }

  /** Whether there is any wall before or behind the heated zone. */
  public boolean hasOuterZone() {
    return upstream > 0 || (downstream > 0 && !endlessHeating());
  }

  /** Whether the heated zone runs up to the outlet, or on for ever. */
  public boolean isHeatedToTheEnd() {
    return endlessHeating() || downstream == 0;
  }

  public boolean endlessHeating() {
    return Double.isInfinite(heated);
  }
}
