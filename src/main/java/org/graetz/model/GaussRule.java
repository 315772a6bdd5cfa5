package org.graetz.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre quadrature along the wall. */
final class GaussRule {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private final GaussIntegrator rule;

  GaussRule(int points) {
    rule = RULES.legendre(points);
  }

  int size() {
    return rule.getNumberOfPoints();
  }

  double point(int q, double from, double to) {
    return from + 0.5 * (to - from) * (1 + rule.getPoint(q));
  }

  double weight(int q, double from, double to) {
    return 0.5 * (to - from) * rule.getWeight(q);
  }

  double integrate(DoubleUnaryOperator f, double from, double to) {
    double sum = 0;
    for (int q = 0; q < size(); q++) {
      sum += weight(q, from, to) * f.applyAsDouble(point(q, from, to));
    }
    return sum;
  }
}
