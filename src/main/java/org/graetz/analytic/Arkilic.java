package org.graetz.analytic;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graetz.model.Case;
import org.graetz.model.GasLimits;
import org.graetz.model.Notice;
import org.graetz.model.Support;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.flow.Parabola;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.result.RunningMeans;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.result.flow.FlowSection;

/**
 * The isothermal slip flow of a gas through a long channel (Arkilic, Schmidt and Breuer 1997), for
 * a tube too and with second-order slip. With P the pressure over the outlet's,
 *
 * <pre>
 * (P + (3+m)(2 a1 Kn − 4 a2 Kn²/P)) dP/dx = −ε (m+1)(m+3)
 * </pre>
 *
 * It has no inertia, no entrance and no creep, and says nothing of the temperature.
 */
public final class Arkilic implements Solution {
  private static final Support SUPPORT =
      Support.of(
          "Arkilic's solution",
          Feature.FLUX_WALL,
          Feature.TEMPERATURE_WALL,
          Feature.CONVECTIVE_WALL,
          Feature.HEAT_LOSS,
          Feature.JUNCTION,
          Feature.NO_HEATING,
          Feature.OUTFLOW_ENDS,
          Feature.VARYING_PROFILE,
          Feature.SLIP,
          Feature.SECOND_ORDER_JUMP,
          Feature.DISSIPATION,
          Feature.PARABOLIC_FLOW,
          Feature.DEVELOPING_FLOW,
          Feature.COMPRESSIBLE);

  private static final Quantity NO_HEAT =
      new Quantity.Missing(
          "Arkilic's solution is isothermal, and gives no temperature, heat or Nu.");

  private final Case problem;
  private final IdealGas gas;
  private final int m;

  /**
   * Over the case's. It is 1 unless two pressures are given, which then drive this solution's own.
   */
  private final double massFlow;

  /** The pressure at the last station. */
  private final Lazy<Double> level;

  public Arkilic(Case problem) {
    gas =
        problem
            .idealGas()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Arkilic's solution is for a compressible gas. Set flow.compressible = true, or use another method."));
    SUPPORT.require(problem, "Use another method.");
    this.problem = problem;
    m = problem.crossSection().m();
    massFlow =
        problem
            .flow()
            .compressibility()
            .flatMap(Compressible::given)
            .map(
                inlet ->
                    potential(inlet.ratio() - 1)
                        / (gas.epsilon() * (m + 1) * (m + 3) * extent().length()))
            .orElse(1.0);
    level = new Lazy<>(() -> pressure(Collections.max(problem.stations())));
    GasLimits.requireUnchoked(problem, massFlow * gas.mach(), extent().to());
  }

  /** The integral of the factor on dP/dx, from the outlet's pressure to 1 + rise. */
  private double potential(double rise) {
    SlipLaw law = problem.slipLaw();
    return rise * (1 + rise / 2)
        + (3 + m)
            * (2 * law.a1() * law.kn() * rise
                - 4 * law.a2() * law.kn() * law.kn() * Math.log1p(rise));
  }

  /** The mean pressure above the outlet's, in units of μU/a. */
  private double pressure(double x) {
    double goal = massFlow * gas.epsilon() * (m + 1) * (m + 3) * (extent().to() - x);
    // Slip only lowers the pressure, so that without it is an upper bound.
    double withoutSlip = 2 * goal / (1 + Math.sqrt(1 + 2 * goal));
    return goal <= 0
        ? 0
        : withoutSlip
            * new BrentSolver(1e-15, 1e-16, 0)
                .solve(200, share -> potential(share * withoutSlip) / goal - 1, 0, 1.001)
            / gas.epsilon();
  }

  private FlowSection flowAt(double x) {
    double p = pressure(x);
    double ratio = 1 + gas.epsilon() * p;
    SlipLaw local = problem.slipLaw().rarefied(1 / ratio);
    Parabola profile = Parabola.slipping(problem.crossSection().m(), local.slipLength());
    double diameter = problem.hydraulicDiameter();
    return new FlowSection(
        massFlow * profile.centre() / ratio,
        massFlow * profile.slipVelocity() / ratio,
        -2 * diameter * diameter * profile.pressureGradient(),
        p - level.get(),
        pressure(extent().from()) - p,
        Double.NaN,
        massFlow,
        ratio,
        massFlow * gas.mach() / ratio,
        local.kn());
  }

  /**
   * ρu is 1 + χ((3 + m)(1 − r²)/2 − 1), and the gas moves across as slip flattens that, by
   * continuity.
   */
  private FlowAtPoint flowAt(double x, double r) {
    double across = problem.radial().fluidR(x, r);
    if (Double.isNaN(across)) {
      return FlowAtPoint.NONE;
    }
    double p = pressure(x);
    double ratio = 1 + gas.epsilon() * p;
    SlipLaw local = problem.slipLaw().rarefied(1 / ratio);
    double chi = 1 / (1 + (3 + m) * local.slipLength());
    double fall = massFlow * gas.epsilon() * (m + 1) * (m + 3) * chi / (ratio * ratio);
    double slipRise = fall * local.kn() * (2 * local.a1() - 8 * local.a2() * local.kn());
    return new FlowAtPoint(
        massFlow / ratio * Parabola.slipping(m, local.slipLength()).at(across),
        massFlow / ratio * (3 + m) * chi * chi * slipRise * r * (1 - across * across) / 2,
        p - level.get());
  }

  @Override
  public Optional<Hydrodynamics> hydrodynamics() {
    return Optional.of(
        new Hydrodynamics() {
          @Override
          public List<Notice> notices() {
            return GasLimits.noticeAt(problem, massFlow * gas.mach(), extent().to()).stream()
                .toList();
          }

          @Override
          public FlowSection section(double x) {
            return flowAt(x);
          }

          @Override
          public FlowAtPoint at(double x, double r) {
            return flowAt(x, r);
          }

          @Override
          public Quantity entranceLength() {
            return NEVER_DEVELOPS;
          }

          @Override
          public boolean conservesMassExactly() {
            return true;
          }

          @Override
          public Quantity total(Total which) {

            return switch (which) {
              case PRESSURE_DROP -> Quantity.of(pressure(extent().from()));
              case MASS_FLOW -> Quantity.of(massFlow);
              case SHEAR_WORK, KINETIC_GAIN, HEAT_RELEASED -> NO_HEAT;
            };
          }
        });
  }

  @Override
  public boolean hasTemperatures() {
    return false;
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Section section(double x) {
    return Section.filled(problem, Double.NaN);
  }

  @Override
  public double temperature(double x, double r) {
    return Double.NaN;
  }

  @Override
  public Span extent() {
    return problem.channel().span();
  }

  @Override
  public OptionalDouble developedNu() {
    return OptionalDouble.empty();
  }

  @Override
  public Quantity meanNu() {
    return NO_HEAT;
  }

  @Override
  public RunningMeans runningMeans(double x) {
    return new RunningMeans(NO_HEAT, NO_HEAT);
  }

  @Override
  public Quantity meanViscousSource(double x) {
    return NO_HEAT;
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.empty();
  }

  @Override
  public List<String> warnings() {
    String model =
        "Arkilic's solution keeps the gas at the inlet's temperature, and leaves out its inertia, its entrance and thermal creep."
            + (massFlow == 1
                ? ""
                : " The two pressures drive "
                    + Numbers.rounded(massFlow, 5)
                    + " times the mass flow of the finite elements through it, whose Pe and U remain the scales.");
    return List.of(model);
  }
}
