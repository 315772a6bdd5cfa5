package org.graetz.study;

import java.util.Locale;
import org.graetz.analytic.Arkilic;
import org.graetz.analytic.ClosedForm;
import org.graetz.analytic.DevelopedFormula;
import org.graetz.analytic.Leveque;
import org.graetz.analytic.Series;
import org.graetz.analytic.duct.DuctFormula;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.flow.Compressible;
import org.graetz.model.property.PropertyLaws;
import org.graetz.result.Developed;
import org.graetz.result.Solution;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.duct.DuctSolver;
import org.graetz.solver.section.DevelopedSection;
import org.graetz.solver.system.FemSettings;

/** The ways to solve a case. */
public enum Method {
  FEM,
  SERIES,
  CLOSED_FORM,

  /** The classical series, without axial conduction. */
  GRAETZ,
  LEVEQUE,

  /** The closed form's Nu₀. */
  CONDUCTION_LIMIT,

  /** The closed form's Nu∞. */
  DEVELOPED_LIMIT,
  /** The isothermal flow of a gas through a long channel. */
  ARKILIC,
  /**
   * Finite elements on a compressible case, with the density and the mean free path of its
   * reference state everywhere.
   */
  INCOMPRESSIBLE,

  /** Finite elements on a case whose properties vary, with those of its inlet everywhere. */
  CONSTANT_PROPERTIES;

  /** What a case is compared with unless the user says. */
  public static Method usualReference(Case problem) {
    return problem.laws().vary()
        ? CONSTANT_PROPERTIES
        : problem.regime().expands() ? ARKILIC : SERIES;
  }

  public boolean usesElements() {
    return this == FEM || this == INCOMPRESSIBLE || this == CONSTANT_PROPERTIES;
  }

  /** Whether it is a simpler model of a compressible flow, which shows first in the pressure. */
  public boolean simplifiesGas() {
    return this == ARKILIC || this == INCOMPRESSIBLE;
  }

  public Solution solve(Case problem, FemSettings settings) {

    DrivenFlow.requireFound(problem);
    if (problem.duct().isPresent() && this != FEM) {
      throw new BadInputException(
          "The method %s does not cover %s along its length. Use --method fem."
              .formatted(
                  name().toLowerCase(Locale.ROOT).replace('_', '-'), Feature.DUCT.description()));
    }
    return switch (this) {
      case FEM -> FiniteElements.solve(problem, settings);
      case SERIES -> Series.of(problem);
      case CLOSED_FORM -> ClosedForm.of(problem);
      case GRAETZ -> Series.classical(problem);
      case LEVEQUE -> new Leveque(problem);
      case CONDUCTION_LIMIT -> ClosedForm.of(problem).inLimit(ClosedForm.Limit.CONDUCTION);
      case DEVELOPED_LIMIT -> ClosedForm.of(problem).inLimit(ClosedForm.Limit.DEVELOPED);
      case ARKILIC -> new Arkilic(problem);
      case INCOMPRESSIBLE -> FiniteElements.solve(frozen(problem), settings);
      case CONSTANT_PROPERTIES -> FiniteElements.solve(withConstantProperties(problem), settings);
    };
  }

  private static Case withConstantProperties(Case problem) {
    if (!problem.laws().vary()) {
      throw new BadInputException(
          "The method constant-properties simplifies a case whose properties vary with temperature, and those of this one are constant already. Use fem.");
    }
    return problem.with(problem.flow().with(PropertyLaws.CONSTANT));
  }

  private static Case frozen(Case problem) {
    Compressible law =
        problem
            .flow()
            .compressibility()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The method incompressible simplifies a case with flow.compressible = true, and this one is incompressible already. Use fem."));
    return problem.compressed(law.asFrozen());
  }

  /** The developed state: by finite elements, or by the formula that this method shares. */
  public Developed developed(Case problem, FemSettings settings) {
    Developed state = withTemperatures(problem, settings);
    return problem.isUnheated() ? state.ofFlowAlone() : state;
  }

  private Developed withTemperatures(Case problem, FemSettings settings) {

    DrivenFlow.requireFound(problem);
    if (simplifiesGas() || this == CONSTANT_PROPERTIES) {
      throw new BadInputException(
          "The methods arkilic, incompressible and constant-properties are for a whole channel, and have no developed state. Use fem or series.");
    }
    if (problem.duct().isPresent()) {
      return this == FEM ? new DuctSolver(problem, settings).solve() : DuctFormula.of(problem);
    }
    return this == FEM
        ? DevelopedSection.of(problem)
        : this == GRAETZ ? DevelopedFormula.classical(problem) : DevelopedFormula.of(problem);
  }
}
