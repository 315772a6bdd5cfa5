package org.graetz.io.vtk;

import org.graetz.io.vtk.raw.NumberType;

/**
 * How well a file keeps the numbers of an array.
 *
 * @param single whether they are declared as Float32
 * @param digits the most significant digits that any of them is printed with, or 17 if binary
 */
public record Storage(boolean single, int digits) {
  static final int ALL_DIGITS = 17;

  static Storage of(NumberType type, int digits) {
    return new Storage(type == NumberType.FLOAT32, Math.min(digits, ALL_DIGITS));
  }

  /** Half a unit of the last place at this value, be that a binary or a printed place. */
  public double rounding(double value) {
    double binary = single ? Math.ulp((float) value) : Math.ulp(value);
    double printed = Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
    return Math.max(binary, printed) / 2;
  }

  /** Of two parts of one array. A part of round numbers hides how many digits its writer keeps. */
  Storage with(Storage other) {
    return new Storage(single || other.single, Math.max(digits, other.digits));
  }
}
