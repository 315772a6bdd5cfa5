package org.graetz.model.flow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.Gas;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.geometry.Annulus;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Radial;
import org.graetz.model.wall.WallCondition;

/** Picks the developed velocity of a case, and tells whether its flow is symmetric. */
public final class DevelopedFlows {
  private DevelopedFlows() {}

  public static VelocityProfile of(Radial geometry, Flow flow, Gas gas, WallCondition heated) {
    CrossSection whole = geometry.section(true);
    if (flow.formulas().velocity().isPresent()) {
      return new FormulaVelocity(flow.formulas(), whole);
    }
    return geometry instanceof Annulus
        ? new AnnularFlow(whole, flow.slipLaw(gas).slipLength())
        : Parabola.of(whole.m(), flow, gas, heated);
  }

  /** Whether the velocity and the source between plates are the same at r and −r. */
  public static boolean isSymmetric(VelocityProfile velocity, Optional<FormulaSource> source) {
    Span gap = new Span(-1, 1);
    Piecewise panels =
        source
            .map(given -> given.across(gap).and(velocity.panels(gap)))
            .orElse(velocity.panels(gap));
    List<Double> along =
        source.flatMap(FormulaSource::along).map(Piecewise::panels).orElse(List.of(0.0, 0.0));
    return panels.isEven(velocity::at)
        && (source.isEmpty()
            || IntStream.range(1, along.size())
                .mapToDouble(i -> 0.37 * along.get(i - 1) + 0.63 * along.get(i))
                .allMatch(x -> panels.isEven(r -> source.get().at(x, r))));
  }
}
