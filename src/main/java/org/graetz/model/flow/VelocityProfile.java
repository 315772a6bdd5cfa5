package org.graetz.model.flow;

import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Piecewise;

/** The axial velocity v(r) of a developed flow, over its mean. */
public sealed interface VelocityProfile permits Parabola, AnnularFlow, FormulaVelocity {
  double at(double r);

  /** dv/dr. */
  double slope(double r);

  /**
   * ∇²v, which is the pressure gradient in units of μU/a²; NaN where no pressure gradient is known
   * to drive it.
   */
  double pressureGradient();

  /** ⟨v′²⟩. */
  double meanSquaredSlope();

  /** A lower bound of v, which is negative only if some of the flow runs backwards. */
  double least();

  /** The velocity on the axis, on the midplane or in the middle of an annular gap. */
  double centre();

  /** Where, across the fluid, it is not smooth or changes fast. */
  Piecewise panels(Span fluid);

  /** The part of the wall's velocity that is thermal creep. */
  double creep();

  Feature feature();
}
