package org.graetz.model.basic;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre quadrature along the wall. */
public final class GaussRule {
  /** Threads may share a finished rule, but not the factory that makes it. */
  private static final Map<Integer, GaussIntegrator> RULES = new ConcurrentHashMap<>();

  private final GaussIntegrator rule;

  public GaussRule(int points) {
    rule = RULES.computeIfAbsent(points, count -> new GaussIntegratorFactory().legendre(count));
  }

  int size() {
    return rule.getNumberOfPoints();
  }

  public double point(int q, double from, double to) {
    return from + 0.5 * (to - from) * (1 + rule.getPoint(q));
  }

  public double weight(int q, double from, double to) {
    return 0.5 * (to - from) * rule.getWeight(q);
  }

  public double integrate(DoubleUnaryOperator f, double from, double to) {
    double sum = 0;
    for (int q = 0; q < size(); q++) {
      sum += weight(q, from, to) * f.applyAsDouble(point(q, from, to));
    }
    return sum;
  }
}
