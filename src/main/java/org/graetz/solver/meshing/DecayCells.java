package org.graetz.solver.meshing;

import java.util.Collections;
import java.util.List;
import org.graetz.mesh.Grading;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallFunction;

/**
 * Keeps the cells short where a mode decays. Cells that keep doubling follow an exponential badly,
 * and under a given temperature Nu is a ratio of two decaying numbers.
 */
final class DecayCells {
  /**
   * The widest cell, in e-folds, in which a decaying mode still outlasts the grid's own spurious
   * ones.
   */
  private static final double CELL = 1.5;

  /** e^−28 = 7e-13: by then a mode is lost in round-off. */
  private static final double TO_ROUND_OFF = 28;

  /**
   * e^−12 = 6e-6: by then it is below the default accuracy, beside what the dissipation keeps up.
   */
  private static final double TO_ACCURACY = 12;

  /** e^−10 = 5e-5: for a mode that only perturbs a local value by a share of its own size. */
  private static final double PERTURBATION = 10;

  /**
   * Behind a weak wall the first mode is far slower than the second; on a bare temperature wall the
   * ratio is below 12.
   */
  private static final double SEPARATED_RATES = 12;

  /**
   * Heat crosses to the opposite wall within so many e-folds of the second mode, as a front that
   * needs cells this short.
   */
  private static final double CROSSING = 8;

  private static final double CELL_OF_CROSSING = 0.3;

  /** A mode that decays faster than this is smaller than the layers that the grading follows. */
  private static final double SHORT_REACH = 5;

  /** More breaks than these keep the cells short by themselves. */
  private static final int FEW_BREAKS = 20;

  /**
   * Where the upstream mode is so many times slower than the downstream one, nearly all heat is
   * conducted to Danckwerts's inlet and turns round there. That dwarfs every other flux.
   */
  private static final double TRAPPED = 100;

  private DecayCells() {}

  static void addTo(Grading.Builder grid, Domain domain) {
    Case problem = domain.problem;
    double length = problem.channel().heated();
    if (problem.hasGivenHeat()) {
      double rate = domain.heated.downstream();
      grid.cap(0, Math.min(length, PERTURBATION / rate), CELL / rate);
      followBreaksUpstream(grid, domain);
    }
    if (!problem.hasGivenHeat()
        || domain.heated.ofLoss() * Math.min(length, domain.span.to()) > 1) {
      problem.walls().forEach(wall -> followAnchoredZone(grid, domain, wall));
    }
    if (problem.has(Feature.HEAT_LOSS)) {
      followSurroundings(grid, domain);
    }
    double second = domain.heated.second();
    if (second > SEPARATED_RATES * domain.heated.downstream()) {
      grid.cap(0, Math.min(length, PERTURBATION / second), CELL / second);
    }
    if (!domain.fixesInlet() && domain.outer.downstream() > TRAPPED * domain.outer.upstream()) {
      double inlet = domain.span.from();
      double rate = domain.outer.downstream();
      grid.cap(inlet, inlet + TO_ROUND_OFF / rate, CELL / rate);
    }
    if (problem.inletProfile().isPresent()) {
      followInlet(grid, domain);
    }
    if (problem.has(Feature.TWO_WALLS)) {
      grid.cap(0, Math.min(length, CROSSING / second), CELL_OF_CROSSING / second);
    }
    if (problem.has(Feature.SOLID_WALL)) {
      followConductionUpstream(grid, domain);
    }
    if (!problem.walls().stream()
        .allMatch(wall -> wall.outer().fixesFlux() && wall.solid().isEmpty())) {
      Zones.Rates outer = domain.outer;
      if (Collections.min(problem.stations()) < 0) {
        grid.cap(-TO_ROUND_OFF / outer.upstream(), 0, CELL / outer.upstream());
      }
      if (Collections.max(problem.stations()) > length) {
        grid.cap(length, length + TO_ROUND_OFF / outer.downstream(), CELL / outer.downstream());
      }
    }
  }

  /** In the outer zones θ relaxes toward the surroundings, and the heat lost there is reported. */
  private static void followSurroundings(Grading.Builder grid, Domain domain) {
    double rate = domain.outer.slowest();
    double inlet = domain.span.from();
    double length = domain.problem.channel().heated();
    if (domain.problem.hasAmbient()) {
      grid.cap(inlet, Math.min(0, inlet + TO_ACCURACY / rate), CELL / rate);
    }
    if (length < domain.span.to()) {
      grid.cap(length, length + TO_ACCURACY / rate, CELL / rate);
    }
  }

  /** An inlet's profile sets off the modes of the first zone, with any strength. */
  private static void followInlet(Grading.Builder grid, Domain domain) {
    double inlet = domain.span.from();
    Zones.Rates rates = inlet < 0 ? domain.outer : domain.heated;
    double end = inlet < 0 ? 0 : domain.problem.channel().heated();
    double eFolds = PERTURBATION + Math.log(Math.max(1, domain.problem.inletSize()));
    for (double rate : new double[] {rates.downstream(), rates.second()}) {
      grid.cap(inlet, Math.min(end, inlet + eFolds / rate), CELL / rate);
    }
  }

  /**
   * Where conduction reaches far against the flow, what is left of it behind a few doubling cells
   * is not damped in the longer ones. It would disturb all orders alike, and so escape the bars.
   */
  private static void followBreaksUpstream(Grading.Builder grid, Domain domain) {
    double rate = domain.heated.upstream();
    for (ChannelWall wall : domain.problem.walls()) {
      List<WallFunction.Break> breaks = wall.function().breaks();
      if (rate < SHORT_REACH && breaks.size() <= FEW_BREAKS) {
        breaks.forEach(
            at -> grid.cap(Math.max(0, at.x() - PERTURBATION / rate), at.x(), CELL / rate));
      }
    }
  }

  /**
   * A solid carries heat far against the flow, from each edge of the heated zone and from the
   * outlet.
   */
  private static void followConductionUpstream(Grading.Builder grid, Domain domain) {
    Channel channel = domain.problem.channel();
    double outer = domain.outer.upstream();
    double heated = domain.heated.upstream();
    double end = Math.min(channel.heated(), domain.span.to());
    grid.cap(-PERTURBATION / outer, 0, CELL / outer);
    if (!channel.endlessHeating()) {
      grid.cap(Math.max(0, end - PERTURBATION / heated), end, CELL / heated);
    }
  }

  private static void followAnchoredZone(Grading.Builder grid, Domain domain, ChannelWall wall) {
    double length = wall.channel().heated();
    Zones.Rates rates = domain.heated;
    double eFolds =
        domain.problem.source().vanishes()
            ? TO_ROUND_OFF
            : TO_ACCURACY + domain.dissipationEFolds();
    double reach = domain.decays ? domain.decayResolvedTo() : eFolds / rates.slowest();
    for (WallFunction.Break at : wall.function().breaks()) {
      grid.cap(at.x(), Math.min(length, at.x() + reach), CELL / rates.slowest());
      if (at.x() > 0 && (at.x() == length || at.isStep())) {
        // A cold wall downstream is felt until it has decayed as far as the heating has; an
        // insulated one is felt in proportion.
        double ofColdWall = domain.decays ? PERTURBATION + length * rates.slowest() : eFolds;
        double against =
            wall.isJunction(at) && wall.outer().fixesFlux() ? PERTURBATION : ofColdWall;
        // In a very long zone both underflow before they meet.
        double felt =
            Math.min(
                against / (rates.upstream() + rates.slowest()),
                (PERTURBATION + reach * rates.slowest()) / rates.upstream());
        grid.cap(Math.max(0, at.x() - felt), at.x(), CELL / rates.upstream());
      }
    }
  }
}
