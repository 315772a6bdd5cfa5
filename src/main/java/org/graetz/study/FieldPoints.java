package org.graetz.study;

import java.util.List;
import java.util.Optional;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.result.Solution;

/** The temperature at points of the channel, as rows of a table. */
public final class FieldPoints {
  /** The last three are NaN unless the case is physical. */
  public static final List<String> ALL_COLUMNS =
      List.of("x", "r", "theta", "x_metres", "r_metres", "kelvin");

  private FieldPoints() {}

  public static List<Double> at(Solution solution, double x, double r) {
    double theta = solution.temperature(x, r);
    Optional<PhysicalScales> scales = solution.problem().output().scales();
    double metres = scales.map(PhysicalScales::halfWidth).orElse(Double.NaN);
    return List.of(
        x,
        r,
        theta,
        x * metres,
        r * metres,
        scales
            .map(known -> known.inletTemperature() + theta * known.temperatureScale())
            .orElse(Double.NaN));
  }
}
