package org.graetz.model.basic;

/** The closed interval from one number to another. */
public record Span(double from, double to) {
  public double length() {
    return to - from;
  }

  public boolean contains(double x) {
    return x >= from && x <= to;
  }
}
