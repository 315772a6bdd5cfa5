package org.graetz.fem;

/**
 * One term of a weak form. It adds its coefficients at the points of a cell or facet, from any
 * thread.
 */
public interface Term {
  void addTo(Integrand integrand);
}
