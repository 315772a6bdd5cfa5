package org.graetz.study;

import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Posedness;
import org.graetz.model.fluid.Drive;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.solver.duct.DuctSolver;
import org.graetz.solver.system.FemSettings;

/**
 * Finds the flow of a case that gives pressures in its place, and the mean temperature of one that
 * has its properties there. Any other case comes back as it is.
 */
public final class DrivenFlow {
  private DrivenFlow() {}

  /** For the developed state. A gas that expands is refused before anything is solved. */
  public static Case developed(Case stated) {
    Posedness.requireSettling(stated);
    return of(stated);
  }

  public static Case of(Case stated) {
    return stated
        .atMeanKelvin()
        .map(
            atKelvin ->
                MeanTemperature.settled(
                    stated.output().scales().orElseThrow().inletTemperature(),
                    kelvin -> driven(atKelvin.apply(kelvin))))
        .orElseGet(() -> driven(stated));
  }

  private static Case driven(Case stated) {
    Optional<Drive> drive = stated.output().scales().flatMap(PhysicalScales::drive);
    if (drive.isEmpty()) {
      return stated;
    }
    return drive.get() instanceof Drive.PressureRatio ends
        ? new MassFlowSearch(stated, ends.ratio()).run()
        : underGradient(stated, (Drive.Gradient) drive.get());
  }

  /** Po does not depend on the speed, so one solve at the first guess gives it. */
  private static Case underGradient(Case guess, Drive.Gradient gradient) {
    // The mesh is small, and the caller may be one of many threads.
    FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);
    double po = new DuctSolver(guess.with(MeshOptions.DEFAULT), settings).solve().po();
    double ofGuess = po * guess.output().scales().orElseThrow().gradientScale(guess.geometry());
    return guess.withFlowTimes(gradient.pascalsPerMetre() / ofGuess);
  }

  static void requireFound(Case problem) {
    if (problem
        .output()
        .scales()
        .filter(
            scales ->
                scales.drive().isPresent()
                    || scales.fluid().laws().taken() == FluidLaws.Taken.SEEKING_MEAN)
        .isPresent()) {
      throw new IllegalStateException("The flow or the fluid of this case is still a first guess");
    }
  }
}
