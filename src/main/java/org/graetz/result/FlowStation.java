package org.graetz.result;

import java.util.Collections;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.result.duct.DuctBody;
import org.graetz.result.flow.FlowSection;

/** The reported values of a developing flow at one axial position; see {@link FlowSection}. */
public record FlowStation(
    Quantity centreVelocity,
    Quantity slipVelocity,
    Quantity po,
    Quantity pressure,
    Quantity pressureDrop,
    Quantity apparentPo,
    Quantity massFlow,
    Quantity pressureRatio,
    Quantity mach,
    Quantity kn) {
  private static final String GAS_ONLY = Hydrodynamics.NOT_A_GAS.whyMissing().orElseThrow();

  private static final String NO_DROP =
      "There is no pressure drop from the inlet, and no apparent Po: ";
  private static final String FAR_INLET = "the inlet is infinitely far.";

  /** The values of a developed flow. Only a case without heating has its pressures. */
  static FlowStation developed(Solution solution, double x) {
    Case problem = solution.problem();
    Quantity po = solution.poiseuille();
    Quantity none =
        new Quantity.Missing(
            "That is found for a developing flow only, and for a case without heating.");
    double length = x + problem.channel().upstream();
    Quantity drop =
        Double.isInfinite(length)
            ? new Quantity.Missing(NO_DROP + FAR_INLET)
            : developedFall(problem, po, length);
    Optional<DuctBody> body = solution.body();
    String unknown = "The velocity of this duct is not resolved.";
    return new FlowStation(
        body.map(duct -> Quantity.of(duct.peakVelocity(), unknown))
            .orElseGet(() -> Quantity.of(problem.velocity().centre(), 0)),
        body.map(duct -> Quantity.of(duct.slipVelocity(), unknown))
            .orElseGet(() -> Quantity.of(problem.velocity().at(problem.mainWall().face().r()), 0)),
        po,
        problem.isUnheated()
            ? developedFall(problem, po, Collections.max(problem.stations()) - x)
            : none,
        problem.isUnheated() ? drop : none,
        none,
        none,
        none,
        none,
        none);
  }

  /** The fall of pressure over a length of developed flow. */
  static Quantity developedFall(Case problem, Quantity po, double length) {
    return po.scaled(length / (2 * problem.hydraulicDiameter() * problem.hydraulicDiameter()), 0);
  }

  static FlowStation of(Case problem, Hydrodynamics flow, double x) {
    FlowSection value = flow.section(x);
    double none = Double.NaN;
    FlowSection error =
        flow.error(x).orElse(new FlowSection(none, none, none, none, none, none, none));
    String corner =
        problem.regime().localCreep() && x > problem.channel().span().from()
            ? "The wall friction has no value on a step of the wall condition, where the local creep is singular."
            : "The wall friction and the pressure have no value at the inlet itself: they are singular at its corner.";
    String noDrop =
        NO_DROP
            + (Double.isInfinite(problem.channel().upstream())
                ? FAR_INLET
                : "without slip the pressure at the corner of a uniform inlet grows as 1/distance, and its mean diverges. Differences of \"pressure\" between stations are finite.");
    return new FlowStation(
        Quantity.ofFinite(value.centreVelocity(), error.centreVelocity(), corner),
        Quantity.ofFinite(value.slipVelocity(), error.slipVelocity(), corner),
        Quantity.ofFinite(value.po(), error.po(), corner),
        // The pressure is counted from the last station, where it is exactly zero.
        Quantity.ofFinite(
            value.pressure(),
            (x == Collections.max(problem.stations()) ? 0 : 1) * error.pressure(),
            corner),
        Quantity.ofFinite(value.pressureDrop(), error.pressureDrop(), noDrop),
        Quantity.ofFinite(
            value.apparentPo(),
            error.apparentPo(),
            problem.regime().expands()
                ? "There is no apparent Po in a compressible flow, whose mean velocity changes."
                : Double.isNaN(value.pressureDrop())
                    ? noDrop
                    : "There is no apparent Po at the inlet itself."),
        // The exact mass flow is 1, so its error is known.
        flow.conservesMassExactly()
            ? Quantity.of(value.massFlow())
            : Quantity.of(value.massFlow(), Math.abs(value.massFlow() - 1)),
        Quantity.ofFinite(value.pressureRatio(), error.pressureRatio(), GAS_ONLY),
        Quantity.ofFinite(value.mach(), error.mach(), GAS_ONLY),
        Quantity.ofFinite(value.kn(), error.kn(), GAS_ONLY));
  }
}
