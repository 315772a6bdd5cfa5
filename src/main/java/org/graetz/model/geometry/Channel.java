package org.graetz.model.geometry;

import java.util.Optional;
import org.graetz.model.BadInputException;

/**
 * The three zones, in half-widths. Each length may be infinite, and the heated zone starts at x =
 * 0. Behind an infinite heated zone the downstream length plays no part.
 */
public record Channel(
    Shape shape,
    double upstream,
    double heated,
    double downstream,
    Optional<Annulus> annulus,
    Ends ends,
    Optional<Duct> duct) {
  /** What holds on a finite inlet and outlet. */
  public enum Ends {
    /** θ = 0 on the inlet, and the developed θ_x on the outlet. */
    FIXED,

    /** No heat is conducted out of either (Danckwerts 1953). */
    DANCKWERTS
  }

  public static final Channel DEFAULT = new Channel(Shape.TUBE, 100, 100, 100);
  private static final double SHORTEST = 1e-6;
  private static final double LONGEST = 1e9;

  public Channel {
    if (annulus.isPresent() != (shape == Shape.ANNULUS) || duct.isPresent() != shape.isDuct()) {
      throw new IllegalArgumentException(
          "An annulus alone has a ratio, and a duct alone an outline");
    }
    String range = "a length from 1e-6 to 1e9 half-widths, or \"infinite\".";
    requireLength("channel.heated", heated, "give " + range);
    if (upstream != 0) {
      requireLength("channel.upstream", upstream, "give 0, " + range);
    }
    if (downstream != 0) {
      requireLength("channel.downstream", downstream, "give 0, " + range);
    }
  }

  /** A tube or plates with fixed ends. */
  public Channel(Shape shape, double upstream, double heated, double downstream) {
    this(shape, upstream, heated, downstream, Optional.empty(), Ends.FIXED, Optional.empty());
  }

  public Channel withFixedEnds() {
    return new Channel(shape, upstream, heated, downstream, annulus, Ends.FIXED, duct);
  }

  public Channel withLengths(double newUpstream, double newHeated, double newDownstream) {
    return new Channel(shape, newUpstream, newHeated, newDownstream, annulus, ends, duct);
  }

  /**
   * Whether θ is prescribed on the inlet. That of an endless zone has the temperature far upstream.
   */
  public boolean fixesInlet() {
    return ends == Ends.FIXED || Double.isInfinite(upstream);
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
