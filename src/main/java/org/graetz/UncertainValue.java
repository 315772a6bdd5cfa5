package org.graetz;

/** A number that rests on readings, such as a fitted key or the Nu of a thermocouple. */
public record UncertainValue(double value, Uncertainty uncertainty) {}
