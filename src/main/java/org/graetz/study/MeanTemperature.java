package org.graetz.study;

import java.util.function.DoubleFunction;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.SolveException;
import org.graetz.model.geometry.Channel;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.system.FemSettings;

/**
 * Finds the mean of the inlet's and the outlet's bulk temperature at which a case has its
 * properties, by the secant method.
 */
final class MeanTemperature {
  /**
   * It is found, and rounded, to a thousandth of a kelvin, which changes the viscosity of water by
   * 3e-5.
   */
  private static final double PER_KELVIN = 1000;

  private static final int MOST_STEPS = 30;

  private MeanTemperature() {}

  /**
   * {@code atKelvin} gives the case with its properties at a temperature, and with its flow found.
   */
  static Case settled(double inlet, DoubleFunction<Case> atKelvin) {
    double kelvin = inlet;
    double last = Double.NaN;
    double lastMiss = Double.NaN;
    for (int step = 0; step < MOST_STEPS; step++) {
      Case problem = atKelvin.apply(kelvin);
      double miss = (inlet + outlet(problem)) / 2 - kelvin;
      // The miss falls as the temperature rises, at a slope of −1 where the properties do not
      // matter.
      double slope = (miss - lastMiss) / (kelvin - last);
      double next =
          Math.rint(PER_KELVIN * (kelvin + miss / (slope < -0.2 ? -slope : 1))) / PER_KELVIN;
      if (Math.abs(miss) * PER_KELVIN < 1 || next == kelvin) {
        return problem;
      }
      if (!(next > inlet / 2)) {
        throw new SolveException(
            "physical.properties = \"mean\" has no value, because the fluid would be cooled below absolute zero. Cool it less.");
      }
      last = kelvin;
      lastMiss = miss;
      kelvin = next;
    }
    throw new SolveException(
        "physical.properties = \"mean\": no temperature was found that is the mean of its own solution. Give a temperature, or \"variable\".");
  }

  /** Before an endless outer zone, the end of the heated one stands for the outlet. */
  private static double outlet(Case problem) {
    Channel channel = problem.channel();
    double x = Double.isFinite(channel.downstream()) ? channel.span().to() : channel.heated();
    // The caller may be one of many threads.
    FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL).withoutEstimates();
    return problem
        .output()
        .scales()
        .orElseThrow()
        .kelvin(
            FiniteElements.solve(problem.with(MeshOptions.DEFAULT), settings)
                .heatTransfer(x)
                .bulk());
  }
}
