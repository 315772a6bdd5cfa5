package org.graetz.fem;

/**
 * One term of a weak form. It adds its coefficients at the points of a cell or facet, from any
 * thread.
 */
public interface Term {
  void addTo(Integrand integrand);

  /**
   * Whether its coefficients within a cell depend on r alone, and neither on x nor on the state. On
   * rectangles such a term is integrated far sooner.
   */
  default boolean isUniformAlong() {
    return false;
  }
}
