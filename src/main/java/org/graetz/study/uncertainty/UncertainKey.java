package org.graetz.study.uncertainty;

/** A key with its error: one that the user has stated, or that of a fit. */
public record UncertainKey(NumericKey key, Budget error) {
  public String name() {
    return key.name();
  }

  /** The standard uncertainty, in SI. */
  public double deviation() {
    return error.total();
  }

  /**
   * Its slope is taken over one standard uncertainty, as the GUM allows (JCGM 100:2008, 5.1.4). The
   * same solves then show how far a result bends over that range.
   */
  public Sensitivities.Step step() {
    return new Sensitivities.Step(key, Math.max(deviation(), key.leastStep()));
  }
}
