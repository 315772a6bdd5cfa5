package org.graetz.model.fluid;

import java.util.OptionalDouble;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;

/**
 * The gas and its accommodation at the wall. A coefficient that is present overrides the model's.
 */
public record Gas(
    double gamma,
    double pr,
    double sigmaV,
    double sigmaT,
    OptionalDouble a1,
    OptionalDouble a2,
    OptionalDouble b1,
    OptionalDouble b2) {
  public static final Gas DEFAULT =
      new Gas(
          1.4,
          0.7,
          1,
          1,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  public Gas {
    BadInputException.require(
        gamma >= 1 && gamma <= 3,
        "gas.gamma",
        gamma,
        "give a ratio of specific heats from 1 to 3.");
    BadInputException.require(
        pr >= 1e-4 && pr <= 1e6, "gas.pr", pr, "give a Prandtl number from 1e-4 to 1e6.");
    String accommodation = "give an accommodation coefficient from 0.001 to 1.";
    BadInputException.require(sigmaV >= 1e-3 && sigmaV <= 1, "gas.sigma_v", sigmaV, accommodation);
    BadInputException.require(sigmaT >= 1e-3 && sigmaT <= 1, "gas.sigma_t", sigmaT, accommodation);
    requireCoefficient("gas.a1", a1, 0);
    requireCoefficient("gas.b1", b1, 0);
    requireCoefficient("gas.a2", a2, -1e4);
    requireCoefficient("gas.b2", b2, -1e4);
  }

  private static void requireCoefficient(String key, OptionalDouble given, double least) {
    double value = given.orElse(0);
    BadInputException.require(
        value >= least && value <= 1e4,
        key,
        value,
        "give a coefficient from " + Numbers.plain(least) + " to 10000.");
  }
}
