package org.graetz.cli;

import org.graetz.solver.system.FemSettings;
import picocli.CommandLine.Option;

/** Whether a solve goes on to bound its errors. */
final class EstimateOption {
  @Option(names = "--no-estimate", description = "Solve one mesh once, with no error bars.")
  boolean skipped;

  FemSettings applyTo(FemSettings settings) {
    return skipped ? settings.withoutEstimates() : settings;
  }
}
