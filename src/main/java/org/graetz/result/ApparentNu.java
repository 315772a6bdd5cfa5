package org.graetz.result;

import org.graetz.model.Balance;
import org.graetz.model.Case;
import org.graetz.model.geometry.Duct;
import org.graetz.model.property.Property;
import org.graetz.model.wall.ChannelWall;

/**
 * The Nu that an experimenter finds on a solid flux wall by the usual reduction, which knows
 * nothing of conduction along the wall or of a loss: the nominal flux, a bulk temperature from the
 * heat that the walls have put in so far, and the outside temperature less the drop across the
 * solid. It is on the conductivity at that bulk temperature.
 */
public final class ApparentNu {
  private ApparentNu() {}

  static boolean appliesTo(Case problem) {
    return problem.mainWall().solid().isPresent()
        && problem.mainWall().heated().givesHeat()
        && !problem.isUnheated();
  }

  static Quantity of(Station station, Case problem) {
    Quantity onInlet = coefficient(station, problem);
    return onInlet instanceof Quantity.Missing
        ? onInlet
        : onInlet.scaled(
            1
                / problem
                    .laws()
                    .at(Property.CONDUCTIVITY, nominalBulk(problem.balance(), station.x())),
            0);
  }

  /** The same on the conductivity of the inlet. */
  static Quantity coefficient(Station station, Case problem) {
    if (!appliesTo(problem)) {
      return new Quantity.Missing("The apparent Nu belongs to a heated solid flux wall.");
    }
    double x = station.x();
    double flux = problem.wallFunction().value(x);
    if (flux == 0) {
      return Quantity.of(0, 0);
    }
    Quantity outside = station.walls().get(0).outside();
    double excess =
        outside.valueOrNaN()
            - flux * problem.mainWall().dropAcrossSolid(problem.crossSection())
            - nominalBulk(problem.balance(), x);
    double nu = problem.hydraulicDiameter() * flux / excess;
    double doubt = outside.errorOrNaN();
    return Quantity.ofFinite(
        doubt >= Math.abs(excess) ? Double.NaN : nu,
        Math.abs(nu) * doubt / (Math.abs(excess) - doubt),
        () ->
            Quantity.Missing.at(
                problem,
                x,
                "apparent Nu",
                "the reduced wall temperature cannot be told from the nominal bulk there."));
  }

  /**
   * The same reduction of a θ that is read at x, on a bare wall and in a duct too. The heat crosses
   * a substrate's base straight, and every wetted side is taken to be as hot as the bottom. NaN for
   * the outside of a meshed solid, which has no one thickness.
   */
  public static double ofReading(Balance balance, double x, double theta, boolean onOutside) {
    Case problem = balance.problem();
    ChannelWall wall = problem.mainWall();
    double given = wall.function().value(x);
    double drop =
        !onOutside
            ? 0
            : problem.duct().isEmpty()
                ? wall.dropAcrossSolid(problem.crossSection())
                : problem
                    .duct()
                    .flatMap(Duct::substrate)
                    .map(solid -> solid.base() / solid.conductivity())
                    .orElse(Double.NaN);
    double bulk = nominalBulk(balance, x);
    double flux = given * problem.heatedPerimeter(wall) / problem.wettedPerimeter(wall);
    return problem.hydraulicDiameter()
        * flux
        / (theta - given * drop - bulk)
        / problem.laws().at(Property.CONDUCTIVITY, bulk);
  }

  private static double nominalBulk(Balance balance, double x) {
    Case problem = balance.problem();
    double heat =
        problem.walls().stream()
            .filter(wall -> wall.heated().givesHeat())
            .mapToDouble(wall -> problem.heatedPerimeter(wall) * wall.function().integral(0, x))
            .sum();
    double gain = problem.inletBulk() + 2 / problem.flow().pe() * heat / balance.area();
    return problem.laws().enthalpy().map(enthalpy -> enthalpy.rise(0, gain)).orElse(gain);
  }
}
