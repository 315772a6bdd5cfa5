package org.graetz.model.basic;

/** The closed interval from one number to another. */
public record Span(double from, double to) {
  public double length() {
    return to - from;
  }

  public boolean contains(double x) {
    return x >= from && x <= to;
  }

  /** The number of this interval that is nearest to x. */
  public double nearest(double x) {
    return x < from ? from : x > to ? to : x;
  }
}
