package org.graetz.result;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.model.property.Property;
import org.graetz.model.wall.ChannelWall;

/**
 * The shares of the heat put in that are conducted out through the two end planes. Heats are in the
 * measure of {@link Balance}.
 *
 * <p>Where every flux is given, the heat put in is that of the walls and the source that heat, or
 * of those that cool if that is more. Otherwise it is the net heat: what the flow carries off, and
 * what the ends lose.
 *
 * @param net through both
 * @param atOutlet the outlet's part, which is negative where its developed θ_x conducts heat in
 */
public record EndLoss(Quantity net, double atOutlet) {
  /** A share below this moves a temperature by less than a per cent. */
  public static final double NOTICEABLE = 0.01;

  private static final EndLoss CLOSED = new EndLoss(Quantity.of(0, 0), 0);

  /** Of the integral of a formula, and of a sum of heats that cancel. */
  private static final double ROUND_OFF = 1e-12;

  static final double FIT_OF_FORMULA = 1e-9;

  /**
   * Where a uniform inlet meets a wall without slip, Φ goes as 1/distance², and each decade of
   * distance releases a few times the scale of friction. This many cover all down to a molecule.
   */
  private static final double FRICTION_AT_CORNER = 100;

  public double atInlet() {
    return net.valueOrNaN() - atOutlet;
  }

  /** Whether any heat is put in. In a gas the work of expansion takes back that of friction. */
  public static boolean appliesTo(Case problem) {
    return !problem.hasIdleWalls()
        || !(!problem.hasSource() || problem.regime().expands() || problem.isUnheated());
  }

  public static EndLoss of(Solution solution) {
    Case problem = solution.problem();
    Channel channel = problem.channel();
    if (!solution.hasTemperatures()) {
      return new EndLoss(solution.meanNu(), Double.NaN);
    }
    if (!appliesTo(problem)) {
      return none("no heat is put in.");
    }
    boolean holdsInlet = channel.holdsInlet();
    double outlet =
        Double.isFinite(channel.span().to()) ? outOfOutlet(solution, channel.span().to()) : 0;
    if ((!holdsInlet && outlet == 0) || heatsForEver(solution)) {
      return CLOSED;
    }
    boolean profiled = problem.inletProfile().isPresent();
    if (problem.walls().stream().anyMatch(ChannelWall::clashesWithInlet)) {
      return none(
          "the wall's temperature meets the inlet's in a step, across which the heat has no bound. "
              + (profiled
                  ? "Let flow.inlet_profile reach the wall's temperature."
                  : "Give the upstream zone a length, or set channel.ends = \"danckwerts\"."));
    }
    if (profiled && !isGiven(problem) && hasOpenOuterZone(problem)) {
      return none(
          "the heat put in is not known where outer zones take that of flow.inlet_profile too.");
    }
    Quantity inlet = holdsInlet ? solution.outOfInlet() : Quantity.of(0, 0);
    double lost = inlet.valueOrNaN() + outlet;
    Quantity heat = heatPutIn(solution, inlet);
    double size = Math.abs(heat.valueOrNaN());

    double atCorner = holdsInlet ? frictionAtCorner(problem) : 0;
    if (atCorner > NOTICEABLE * size) {
      return none(
          "where a uniform inlet meets a wall without slip, friction releases heat without bound, and the inlet takes it. Start from the developed flow, or leave friction out.");
    }
    double share = lost / heat.valueOrNaN() + 0.0;
    double error =
        (inlet.errorOrNaN() + atCorner + Math.abs(share) * heat.errorOrNaN())
                / (size - heat.errorOrNaN())
            + ROUND_OFF;
    if (!Double.isFinite(share) || heat.errorOrNaN() >= size) {
      return none("the heat put in cannot be told from zero.");
    }
    boolean unsettled = channel.endlessHeating() && last(solution) < Extremes.FAR;
    if (isGiven(problem) || !(hasOpenOuterZone(problem) || unsettled)) {
      return new EndLoss(Quantity.ofFinite(share, error, ""), outlet / heat.valueOrNaN());
    }
    // More was put in than the flow carries where it is read, so this share is only a bound.
    return Math.abs(share) > NOTICEABLE
        ? none(
            "more than 1 % may be conducted through the ends, but the heat put in is not known where outer zones take heat too, or an endless zone has not settled. Longer outer zones lose less.")
        : new EndLoss(Quantity.ofFinite(0, Math.abs(share) + error, ""), 0);
  }

  /** A bound on the heat that the corner of the inlet releases beyond what a mesh sees. */
  static double frictionAtCorner(Case problem) {
    return Singularities.hasSharpCorner(problem)
        ? FRICTION_AT_CORNER * Math.abs(problem.heating().scale())
        : 0;
  }

  private static EndLoss none(String why) {
    return new EndLoss(new Quantity.Missing("There is no end_loss: " + why), Double.NaN);
  }

  /**
   * Whether an endless heated zone takes in a given heat without end, and so has no shares of it.
   */
  public static boolean heatsForEver(Solution solution) {
    Case problem = solution.problem();
    boolean loses = problem.hasGivenHeat() && problem.has(Feature.HEAT_LOSS);
    return problem.channel().endlessHeating()
        && (loses
                ? solution.balance().gradientWithoutLoss(Extremes.FAR)
                : solution.balance().endlessDrift())
            != 0;
  }

  /** Walls that are given no flux put in the heat of their surroundings, which is not known. */
  private static boolean isGiven(Case problem) {
    return problem.hasGivenHeat()
        && !(problem.hasAmbient()
            && problem.walls().stream().allMatch(wall -> wall.function().isZero()));
  }

  static boolean hasOpenOuterZone(Case problem) {
    return problem.channel().hasOuterZone()
        && problem.walls().stream().anyMatch(wall -> !wall.outer().fixesFlux());
  }

  private static double outOfOutlet(Solution solution, double x) {
    return 0 - solution.balance().axialConductance() * solution.balance().outletGradient(x);
  }

  /** The enthalpy that the flow has gained since the inlet. */
  private static Quantity carried(Solution solution, double x) {
    Case problem = solution.problem();
    double bulk = solution.heatTransfer(x).bulk();
    return Quantity.ofFinite(
            problem.laws().enthalpy().map(enthalpy -> enthalpy.at(bulk)).orElse(bulk)
                - problem.inletBulk(),
            problem.laws().at(Property.SPECIFIC_HEAT, bulk)
                * solution.heatTransferError(x).map(Section::bulk).orElse(Double.NaN),
            "")
        .scaled(problem.flow().pe() / 2 * solution.balance().area(), 0);
  }

  /** The inlet, or where a source starts in an endless zone. */
  private static double first(Solution solution) {
    Channel channel = solution.problem().channel();
    return Double.isFinite(channel.upstream())
        ? channel.span().from()
        : Math.min(0, solution.balance().source().varying().from());
  }

  /**
   * The net heat of all the walls, as what the balance lacks. The source must be that of a
   * developed flow, or of a fluid with laws of temperature.
   */
  static Quantity ofWalls(Solution solution) {
    Channel channel = solution.problem().channel();
    double x = last(solution);
    Quantity carried = carried(solution, x);
    Quantity inlet = channel.holdsInlet() ? solution.outOfInlet() : Quantity.of(0, 0);
    Quantity released = released(solution, first(solution), x);
    double[] heats = {
      carried.valueOrNaN(), inlet.valueOrNaN(), outOfOutlet(solution, x), -released.valueOrNaN()
    };
    return Quantity.ofFinite(
        DoubleStream.of(heats).sum(),
        carried.errorOrNaN()
            + inlet.errorOrNaN()
            + released.errorOrNaN()
            + FIT_OF_FORMULA * DoubleStream.of(heats).map(Math::abs).sum(),
        "There is no heat_rate: this method does not give the heat that leaves by the ends. Use --method fem.");
  }

  /** The outlet, or where an endless zone has settled. */
  private static double last(Solution solution) {
    Channel channel = solution.problem().channel();
    return channel.endlessHeating()
            && solution.balance().endlessDrift() == 0
            && Double.isFinite(solution.heatTransfer(Extremes.FAR).bulk())
        ? Extremes.FAR
        : solution.extent().to();
  }

  /**
   * Laws of temperature take the friction far from that of the developed flow. Their channel is
   * finite, and is asked for whole or not at all.
   */
  private static Quantity released(Solution solution, double from, double to) {
    if (from < to && solution.problem().laws().vary()) {
      return solution.hydrodynamics().orElseThrow().total(Hydrodynamics.Total.HEAT_RELEASED);
    }
    return Quantity.of(
        from < to
            ? solution.balance().area() * solution.balance().source().integral(new Span(from, to))
            : 0,
        0);
  }

  /**
   * The given heat of the walls and of a source that heat, or of those that cool if that is more.
   */
  static double given(Case problem, double source, double to) {
    double heating = throughWalls(problem, flux -> Math.max(0, flux), to) + Math.max(0, source);
    double cooling = throughWalls(problem, flux -> Math.min(0, flux), to) + Math.min(0, source);
    return heating >= -cooling ? heating : cooling;
  }

  private static double throughWalls(Case problem, DoubleUnaryOperator part, double to) {
    return problem.walls().stream()
        .filter(wall -> wall.heated().givesHeat())
        .mapToDouble(
            wall ->
                problem.heatedPerimeter(wall)
                    * wall.function().integral(part, 0, Math.min(to, problem.channel().heated())))
        .sum();
  }

  private static Quantity heatPutIn(Solution solution, Quantity inlet) {
    Case problem = solution.problem();
    Channel channel = problem.channel();
    double outlet = last(solution);
    // Friction along an endless outer zone is no part of the heating.
    double to =
        Double.isFinite(channel.downstream()) || channel.endlessHeating()
            ? outlet
            : Math.max(channel.heated(), solution.balance().source().varying().to());
    if (!isGiven(problem)) {
      double x = hasOpenOuterZone(problem) && !channel.endlessHeating() ? channel.heated() : outlet;
      Quantity carried = carried(solution, x);
      double lost = inlet.valueOrNaN() + (x == outlet ? outOfOutlet(solution, x) : 0);
      return Quantity.ofFinite(
          carried.valueOrNaN() + lost - released(solution, to, x).valueOrNaN(),
          carried.errorOrNaN() + inlet.errorOrNaN(),
          "");
    }
    Quantity released =
        problem.regime().expands() ? Quantity.of(0, 0) : released(solution, first(solution), to);
    double heat = given(problem, released.valueOrNaN(), to);
    return Quantity.ofFinite(heat, FIT_OF_FORMULA * Math.abs(heat) + released.errorOrNaN(), "");
  }

  /**
   * The heat that leaves by the inlet as what the balance lacks, where the flow is developed and
   * every wall has a given flux.
   */
  static Quantity byBalance(Solution solution) {
    double x = last(solution);
    return byBalance(solution, x, Quantity.of(-outOfOutlet(solution, x), 0));
  }

  /** From the balance up to x, across which so much heat is conducted against the flow. */
  public static Quantity byBalance(Solution solution, double x, Quantity conductedBack) {
    Case problem = solution.problem();
    Quantity carried = carried(solution, x);
    double[] gains = {
      throughWalls(problem, flux -> flux, x),
      released(solution, problem.channel().span().from(), x).valueOrNaN(),
      conductedBack.valueOrNaN(),
      -carried.valueOrNaN()
    };
    return Quantity.ofFinite(
        DoubleStream.of(gains).sum(),
        carried.errorOrNaN()
            + conductedBack.errorOrNaN()
            + ROUND_OFF * DoubleStream.of(gains).map(Math::abs).sum(),
        "");
  }
}
