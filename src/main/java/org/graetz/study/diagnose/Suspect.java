package org.graetz.study.diagnose;

/**
 * A usual mistake, and what it would make of the values.
 *
 * @param shift of the start of heating, in half-widths; zero for any other cause
 */
record Suspect(Cause cause, Trial trial, double shift) {
  Suspect(Cause cause, Trial trial) {
    this(cause, trial, 0);
  }
}
