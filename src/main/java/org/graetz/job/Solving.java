package org.graetz.job;

import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.uncertain.UncertainCase;
import org.graetz.report.solve.DevelopedReport;
import org.graetz.report.solve.SolveReport;
import org.graetz.result.Developed;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.SolvedCase;
import org.graetz.study.uncertainty.Propagation;

/** Solves one case, and carries the uncertainties of its keys to its results. */
public final class Solving {
  private Solving() {}

  public static SolveReport alongChannel(CaseInput input, Method method, FemSettings settings) {
    UncertainCase keys = UncertainCase.of(input);
    return alongChannel(keys, keys.loaded().map(DrivenFlow::of), method, settings);
  }

  /** {@code loaded} is the case of those keys, with its flow found. */
  public static SolveReport alongChannel(
      UncertainCase keys, LoadedCase loaded, Method method, FemSettings settings) {
    SolvedCase solved = SolvedCase.of(loaded.definition(), method, settings);
    return new SolveReport(loaded, solved, Propagation.of(keys, solved, settings));
  }

  /** Any method but the finite elements finds the developed state analytically. */
  public static DevelopedReport developed(CaseInput input, Method method, FemSettings settings) {
    UncertainCase keys = UncertainCase.of(input);
    LoadedCase loaded = keys.loaded().map(DrivenFlow::developed);
    Developed state = method.developed(loaded.definition(), settings);
    return new DevelopedReport(
        loaded,
        method == Method.FEM ? "fem" : "analytic",
        state,
        settings.tolerance(),
        Propagation.of(keys, loaded.definition(), method, state, settings));
  }
}
