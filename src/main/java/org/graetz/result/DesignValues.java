package org.graetz.result;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;

/**
 * What a designer reads off a channel, without units. Heats are those of the whole section, and
 * pressures are in units of μU/a.
 */
final class DesignValues {
  /** θ_w is continuous, so its mean needs no panels as short as those for Nu. */
  private static final double SHORTEST_FOR_TEMPERATURE = 1e-3;

  private static final double SHORTEST_FOR_FLUX = 1e-8;

  /** A strong loss turns θ_w within the length of its resistance. */
  private static final double SHORTEST_FOR_LOSS = 1e-6;

  /** Bounds are dear, so at most so many are read along the heated zone. */
  private static final int MOST_BOUNDS = 100;

  private DesignValues() {}

  /**
   * The net heat that the walls put in over the heated zone. That of friction or of a source is no
   * part of it.
   */
  static Quantity heatRate(Solution solution) {
    Case problem = solution.problem();
    if (!solution.hasTemperatures()) {
      return solution.meanNu();
    }
    if (problem.channel().endlessHeating()) {
      return endless(problem);
    }
    // A fixed inlet ahead of the heated zone takes all of the corner's heat.
    boolean feelsCorner =
        !problem.hasGivenHeat()
            && (problem.channel().upstream() == 0 || !problem.channel().holdsInlet());
    return sum(
            heatOfWalls(solution),
            Quantity.of(0, feelsCorner ? EndLoss.frictionAtCorner(problem) : 0))
        .scaled(problem.wholeSection(), 0);
  }

  private static Quantity heatOfWalls(Solution solution) {
    Case problem = solution.problem();
    List<ChannelWall> walls = problem.walls();
    if (walls.stream()
        .anyMatch(wall -> wall.clashesWithInlet() && problem.channel().upstream() == 0)) {
      return noHeat(
          "the wall's temperature meets the inlet's in a step, across which the heat has no bound. Give the upstream zone a length, or set channel.ends = \"danckwerts\".");
    }
    boolean knowsSource =
        !problem.regime().expands()
            && (!problem.regime().isSolved() || problem.flow().br() == 0 || problem.laws().vary());
    if (!problem.hasGivenHeat() && knowsSource && !EndLoss.hasOpenOuterZone(problem)) {
      return EndLoss.ofWalls(solution);
    }
    return IntStream.range(0, walls.size())
        .mapToObj(index -> heatOfWall(solution, index))
        .reduce(DesignValues::sum)
        .orElseThrow();
  }

  private static Quantity heatOfWall(Solution solution, int index) {
    Case problem = solution.problem();
    ChannelWall wall = problem.walls().get(index);
    if (wall.heated().givesHeat()) {
      double size =
          problem.heatedPerimeter(wall) * wall.function().meanSize() * problem.channel().heated();
      return sum(
          Quantity.of(problem.givenHeat(wall), EndLoss.FIT_OF_FORMULA * size),
          lost(solution, index, new Span(0, problem.channel().heated()), "heat_rate")
              .scaled(-1, 0));
    }
    if (wall.holdsOutside(wall.heated())
        && wall.function().breaks().stream().anyMatch(wall::stepsWithin)) {
      return noHeat(
          "the wall's temperature has a step, across which the heat has no bound. Make the outer zones insulated, or the profile continuous.");
    }
    if (!wall.hasSolid()) {
      return integral(solution, index, WallState::flux, SHORTEST_FOR_FLUX, "heat_rate")
          .scaled(problem.heatedPerimeter(wall), 0);
    }
    if (wall.heated().fixesTemperature()) {
      return noHeat(
          "the heat into a solid of given temperature is found only with insulated outer zones, and in a developing flow only with flow.br = 0.");
    }
    double film = problem.outsidePerimeter(wall) / wall.heated().resistance();
    return integral(solution, index, WallState::outside, SHORTEST_FOR_TEMPERATURE, "heat_rate")
        .scaled(-film, film * wall.function().integral(0, problem.channel().heated()));
  }

  /** Whether some wall loses heat, and some is given any. */
  static boolean hasAmbientLoss(Case problem) {
    return problem.has(Feature.HEAT_LOSS)
        && problem.walls().stream()
            .anyMatch(wall -> wall.heated().givesHeat() && !wall.function().isZero());
  }

  /** The net heat that the surroundings take in all three zones, over the walls' given heat. */
  static Quantity ambientLoss(Solution solution) {
    Case problem = solution.problem();
    Span span = problem.channel().span();
    double length = problem.channel().heated();
    if (!solution.hasTemperatures()) {
      return solution.meanNu();
    }
    if (!problem.has(Feature.HEAT_LOSS)) {
      return Quantity.of(0, 0);
    }
    if (Double.isInfinite(span.length()) || !hasAmbientLoss(problem)) {
      return new Quantity.Missing(
          "There is no ambient_loss: it is a share of the heat that the walls are given, in a channel without an infinite zone.");
    }
    Quantity lost = Quantity.of(0, 0);
    for (int index = 0; index < problem.walls().size(); index++) {
      for (Span zone :
          List.of(new Span(span.from(), 0), new Span(0, length), new Span(length, span.to()))) {
        lost = sum(lost, lost(solution, index, zone, "ambient_loss"));
      }
    }
    double given = EndLoss.given(problem, 0, length);
    return lost.times(Quantity.of(1 / given, EndLoss.FIT_OF_FORMULA / Math.abs(given)));
  }

  /** What a flux wall loses to its surroundings in one zone. */
  private static Quantity lost(Solution solution, int index, Span zone, String name) {
    Case problem = solution.problem();
    ChannelWall wall = problem.walls().get(index);
    WallCondition condition = wall.conditionAt(zone.from() + zone.length() / 2);
    if (!condition.losesHeat() || zone.length() == 0) {
      return Quantity.of(0, 0);
    }
    double film = problem.outsidePerimeter(wall) / condition.resistance();
    double[] ends =
        problem.channel().isHeated(zone.from() + zone.length() / 2)
            ? MeanNusselt.gradedPanels(problem, zone.to(), SHORTEST_FOR_LOSS)
            : MeanNusselt.gradedBetween(zone.from(), zone.to(), SHORTEST_FOR_LOSS)
                .sorted()
                .toArray();
    return integral(
            solution,
            index,
            wall.hasSolid() ? WallState::outside : WallState::temperature,
            ends,
            name)
        .scaled(film, -film * condition.ambient() * zone.length());
  }

  private static Quantity noHeat(String why) {
    return new Quantity.Missing("There is no heat_rate or thermal_resistance: " + why);
  }

  private static Quantity sum(Quantity one, Quantity other) {
    return one instanceof Quantity.Missing
        ? one
        : Quantity.ofFinite(
            one.valueOrNaN() + other.valueOrNaN(),
            one.errorOrNaN() + other.errorOrNaN(),
            other.whyMissing().orElse(""));
  }

  /** The peak's θ over the heat rate. */
  static Quantity resistance(Solution solution) {
    Quantity heat = heatRate(solution);
    if (heat instanceof Quantity.Missing) {
      return heat;
    }
    Quantity peak = solution.extremes().peak().temperature();
    if (peak instanceof Quantity.Missing) {
      return peak;
    }
    double value = peak.valueOrNaN() / heat.valueOrNaN();
    double least = Math.abs(heat.valueOrNaN()) - heat.errorOrNaN();
    return Quantity.ofFinite(
        least <= 0 || value < 0 ? Double.NaN : value,
        (peak.errorOrNaN() + value * heat.errorOrNaN()) / least,
        "There is no thermal_resistance: the net heat of the walls cannot be told from zero, or has not the sign of the peak's rise.");
  }

  static Quantity outletBulk(Solution solution) {
    double x = solution.problem().channel().span().to();
    if (!solution.hasTemperatures()) {
      return solution.meanNu();
    }
    return Double.isInfinite(x)
        ? endless(solution.problem())
        : Quantity.ofFinite(
            solution.heatTransfer(x).bulk(),
            solution.heatTransferError(x).map(Section::bulk).orElse(Double.NaN),
            "There is no outlet_kelvin: this method does not reach the outlet. Use --method fem.");
  }

  /** Of the main wall's θ_w, over the heated zone. */
  static Quantity meanWall(Solution solution) {
    Case problem = solution.problem();
    ChannelWall wall = problem.mainWall();
    double length = problem.channel().heated();
    if (!solution.hasTemperatures()) {
      return solution.meanNu();
    }
    if (Double.isInfinite(length)) {
      return endless(problem);
    }
    if (wall.prescribesTemperatureAt(0)) {
      return Quantity.of(
          wall.function().integral(0, length) / length,
          EndLoss.FIT_OF_FORMULA * wall.function().meanSize());
    }
    return wall.function().breaks().stream().anyMatch(wall::isWallTemperaturePole)
        ? new Quantity.Missing(
            "There is no mean_wall_kelvin: the second-order jump makes the integral of θ_w diverge at a step of the flux.")
        : integral(
                solution, 0, WallState::temperature, SHORTEST_FOR_TEMPERATURE, "mean_wall_kelvin")
            .scaled(1 / length, 0);
  }

  /** Over the heated zone. */
  private static Quantity integral(
      Solution solution, int wall, ToDoubleFunction<WallState> part, double shortest, String name) {
    Case problem = solution.problem();
    return integral(
        solution,
        wall,
        part,
        MeanNusselt.gradedPanels(problem, problem.channel().heated(), shortest),
        name);
  }

  /** Its bound is the integral of the bounds, and the gap to a rule of lower order. */
  private static Quantity integral(
      Solution solution, int wall, ToDoubleFunction<WallState> part, double[] ends, String name) {
    ToDoubleFunction<Section> read = section -> part.applyAsDouble(section.walls().get(wall));
    DoubleUnaryOperator value = x -> read.applyAsDouble(solution.heatTransfer(x));
    GaussRule fine = new GaussRule(6);
    GaussRule rough = new GaussRule(4);
    double sum = 0;
    double gap = 0;
    for (int i = 1; i < ends.length; i++) {
      double piece = fine.integrate(value, ends[i - 1], ends[i]);
      sum += piece;
      gap += Math.abs(piece - rough.integrate(value, ends[i - 1], ends[i]));
    }
    int stride = 1 + ends.length / MOST_BOUNDS;
    for (int i = 0; i < ends.length - 1; i += stride) {
      double to = ends[Math.min(i + stride, ends.length - 1)];
      gap +=
          (to - ends[i])
              * solution
                  .heatTransferError((ends[i] + to) / 2)
                  .map(read::applyAsDouble)
                  .orElse(Double.NaN);
    }
    return Quantity.ofFinite(
        sum,
        gap,
        "There is no %s: this method cannot resolve the wall all along the heated zone."
            .formatted(name));
  }

  /** From the inlet to the outlet. */
  static Quantity pressureDrop(Solution solution) {
    Case problem = solution.problem();
    Span span = problem.channel().span();
    if (Double.isInfinite(span.length())) {
      return endless(problem);
    }
    return solution
        .hydrodynamics()
        .map(
            flow ->
                problem.regime().expands()
                    ? flow.total(Hydrodynamics.Total.PRESSURE_DROP)
                    : FlowStation.of(problem, flow, span.to()).pressureDrop())
        .orElseGet(() -> FlowStation.developedFall(problem, solution.poiseuille(), span.length()));
  }

  /**
   * The pumping power over the volume flow. For a gas that is the work to compress it again at the
   * inlet's temperature, p ln(p_in/p) with the outlet's p, which tends to the drop as that gets
   * small.
   */
  static Quantity pumpingPressure(Solution solution) {
    Quantity drop = pressureDrop(solution);
    Optional<IdealGas> gas = solution.problem().idealGas();
    if (gas.isEmpty() || drop instanceof Quantity.Missing) {
      return drop;
    }
    double rise = gas.get().epsilon() * drop.valueOrNaN();
    double work = Math.log1p(rise) / gas.get().epsilon();
    Quantity flow = solution.hydrodynamics().orElseThrow().total(Hydrodynamics.Total.MASS_FLOW);
    return Quantity.ofFinite(
        work * flow.valueOrNaN(),
        drop.errorOrNaN() / (1 + rise) + Math.abs(work) * flow.errorOrNaN(),
        "There is no pumping_power: the mass flow is not known.");
  }

  /** One sentence for all that an infinite zone leaves without a value. */
  private static Quantity endless(Case problem) {
    Channel channel = problem.channel();
    return new Quantity.Missing(
        "With an infinite zone there is no %s%spressure_drop_pascal or pumping_power of the whole channel."
            .formatted(
                channel.endlessHeating() && !problem.isUnheated()
                    ? "heat_rate, thermal_resistance, mean_wall_kelvin, "
                    : "",
                Double.isInfinite(channel.span().to()) ? "outlet_kelvin, " : ""));
  }
}
