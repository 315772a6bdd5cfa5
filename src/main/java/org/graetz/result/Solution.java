package org.graetz.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.graetz.model.Balance;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.WallFunction;
import org.graetz.result.duct.DuctBody;

/** The temperature field of a case, by any method. One thread at a time may query it. */
public interface Solution {
  /** Stands for every number that says how the heat of a wall is passed on. */
  Quantity NO_HEATING =
      new Quantity.Missing(
          "The case has no heating, so it has no Nu, h, thermal entrance length or peak temperature. Its temperatures are the inlet's, but for what friction and expansion change. To heat it, give physical.heat_flux or physical.wall_temperature.");

  Case problem();

  /**
   * The cross-section at any x in the channel. On a step it is the side that {@link
   * WallFunction#value} takes.
   */
  Section section(double x);

  /** {@link #section} for a caller that has no use for the entropy, which may then be NaN. */
  default Section heatTransfer(double x) {
    return section(x);
  }

  /** Estimated bounds on the absolute errors of {@link #section}, if the method has them. */
  default Optional<Section> error(double x) {
    return Optional.empty();
  }

  /** {@link #error} for a caller that has no use for the entropy, whose bound may then be NaN. */
  default Optional<Section> heatTransferError(double x) {
    return error(x);
  }

  /** θ in the fluid or in a solid. On the wetted face it is that of the fluid. */
  double temperature(double x, double r);

  /** An estimated bound on the error of {@link #temperature}; NaN if the method has none. */
  default double temperatureError(double x, double r) {
    return Double.NaN;
  }

  /** The temperature of the gas at the main wall. */
  default double gasAtWall(double x) {
    return temperature(x, problem().mainWall().face().r());
  }

  /** Present for a duct, whose points have two coordinates across it. */
  default Optional<DuctBody> body() {
    return Optional.empty();
  }

  default Balance balance() {
    return problem().balance();
  }

  /** The developed flow's Po; missing for the user's velocity. */
  default Quantity poiseuille() {
    return body()
        .map(body -> Quantity.of(body.poiseuille(), Developed.NO_PO))
        .orElseGet(() -> Quantity.ofFinite(problem().radial().poiseuille(), 0, Developed.NO_PO));
  }

  /**
   * The finite stretch to draw and to search: the channel, with each endless zone cut where it has
   * settled.
   */
  Span extent();

  /** Nu far down an endless heated zone with this wall; empty unless F is constant. */
  OptionalDouble developedNu();

  /** The mean of Nu over the heated zone. */
  default Quantity meanNu() {
    return MeanNusselt.overHeatedZone(problem(), this::integrals);
  }

  /** The mean of h over the heated zone, as a Nu on the conductivity of the inlet. */
  default Quantity meanCoefficient() {
    double length = problem().channel().heated();
    Quantity nu = meanNu();
    return problem().laws().vary() && nu instanceof Quantity.Known
        ? Quantity.of(integrals().upTo(length).coefficient() / length)
        : nu;
  }

  /** From x = 0 to a station. */
  default RunningMeans runningMeans(double x) {
    return integrals().at(x);
  }

  /** What the means are formed from. A solution that is asked often should keep it. */
  default MeanNusselt integrals() {
    return MeanNusselt.of(problem(), this::heatTransfer, true);
  }

  default Quantity entranceLength() {
    return EntranceLength.of(this);
  }

  /**
   * The heat that is conducted out through a finite inlet at a fixed temperature, ∫ K θ_x r^m dr.
   * The default holds for a developed flow between walls whose flux is given.
   */
  default Quantity outOfInlet() {
    return EndLoss.byBalance(this);
  }

  /** Read through {@link Extremes#of}. A solution that is asked often should keep it. */
  default Extremes extremes() {
    return new Extremes(this);
  }

  /** The cross-section's mean of the source S without pressure work. */
  default Quantity meanViscousSource(double x) {
    return Quantity.of(balance().source().meanViscous(), 0);
  }

  /** The flow, if it changes along the channel. */
  default Optional<Hydrodynamics> hydrodynamics() {
    return Optional.empty();
  }

  /** The count of unknowns, or of modes; empty for a closed form. */
  OptionalInt unknowns();

  /** The global heat balance's remainder over its largest term, if the method measures it. */
  default OptionalDouble energyImbalance() {
    return OptionalDouble.empty();
  }

  /**
   * What the reader must know about this method on this case. Warnings about the physics are not
   * among them.
   */
  List<String> warnings();

  /** False for a method that gives the flow alone. */
  default boolean hasTemperatures() {
    return true;
  }

  /** False where x is so far outside the range of an asymptote that its values say nothing. */
  default boolean isInRange(double x) {
    return true;
  }
}
