package org.graetz;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.model.Case;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;

/** Cases for tests, written as the keys of --set. */
public final class Cases {
  public static final String STEP =
      "channel.upstream=infinite channel.heated=infinite wall.kind=temperature wall.outer=isothermal ";

  private Cases() {}

  /** From assignments separated by spaces. */
  public static LoadedCase load(String keys) {
    CaseInput input = CaseInput.EMPTY;
    for (String assignment : keys.strip().split("\\s+", -1)) {
      input = input.set(assignment);
    }
    return CaseLoader.load(input).map(DrivenFlow::of);
  }

  public static Case of(String keys) {
    return load(keys).definition();
  }

  public static FemSolution solve(Case problem) {
    return FiniteElements.solve(problem, FemSettings.defaults());
  }

  public static FemSolution solve(Case problem, double tolerance) {
    return FiniteElements.solve(problem, FemSettings.defaults().withTolerance(tolerance));
  }

  /** A fluid without laws, that is not water. */
  public static Fluid fluid(
      String name,
      double density,
      double viscosity,
      double conductivity,
      double specificHeat,
      double meanFreePath,
      OptionalDouble speedOfSound,
      OptionalDouble pressure) {
    return new Fluid(
        name,
        density,
        viscosity,
        conductivity,
        specificHeat,
        meanFreePath,
        speedOfSound,
        pressure,
        OptionalDouble.empty(),
        new FluidLaws(Map.of(), FluidLaws.Taken.INLET, 300, Set.of(), Optional.empty()));
  }
}
