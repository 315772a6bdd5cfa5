package org.graetz.result;

import org.graetz.model.Case;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.property.Property;

/**
 * The Nu that an experimenter finds on a solid flux wall by the usual reduction, which knows
 * nothing of conduction along the wall or of a loss: the nominal flux, a bulk temperature from the
 * heat that the walls have put in so far, and the outside temperature less the drop across the
 * solid. It is on the conductivity at that bulk temperature.
 */
final class ApparentNu {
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
            1 / problem.laws().at(Property.CONDUCTIVITY, nominalBulk(problem, station.x())), 0);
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
            - nominalBulk(problem, x);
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

  private static double nominalBulk(Case problem, double x) {
    CrossSection section = problem.crossSection();
    double heat =
        problem.walls().stream()
            .filter(wall -> wall.heated().givesHeat())
            .mapToDouble(wall -> section.weight(wall.face().r()) * wall.function().integral(0, x))
            .sum();
    double gain = problem.inletBulk() + 2 / problem.flow().pe() * heat / section.area();
    return problem.laws().enthalpy().map(enthalpy -> enthalpy.rise(0, gain)).orElse(gain);
  }
}
