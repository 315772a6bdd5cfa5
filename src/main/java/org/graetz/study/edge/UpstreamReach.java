package org.graetz.study.edge;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.MeshOptions;
import org.graetz.model.Posedness;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.WallFunction;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.system.FemSettings;

/**
 * How far before its start the walls' heating is felt at 1 % of its strength there. An inlet that
 * holds the temperature makes any heat vanish at it, so the reach is also found without an inlet.
 *
 * @param start where the heating begins
 * @param inChannel missing where the inlet is nearer than the heat would reach
 * @param endless the same with an endless upstream zone
 */
public record UpstreamReach(
    double start, Quantity inChannel, Quantity endless, Optional<String> warning) {
  private static final double SHARE = 0.01;

  /** An inlet that moves the reach by more than this share shows in its printed digits. */
  private static final double NOTICEABLE = 0.01;

  /** What is felt may pass through zero, so the search goes on to this multiple of the distance. */
  private static final double LOOK_AHEAD = 4;

  /** No station can lie further away. */
  private static final double FARTHEST = 1e10;

  static UpstreamReach of(Case problem, FemSettings settings) {
    double start =
        problem.walls().stream().mapToDouble(wall -> startOf(wall.function())).min().orElseThrow();
    double room = problem.channel().upstream() + start;
    if (room == 0 || Double.isInfinite(start)) {
      return none(0, "no unheated wall lies before a heated one.");
    }
    if (Posedness.needsModes(problem)) {
      return none(start, "the wall law sends a wave up the channel.");
    }
    try {
      Quantity endless = search(withoutInlet(wallsAlone(problem)), start, settings);
      if (Double.isInfinite(room) || endless instanceof Quantity.Missing) {
        return new UpstreamReach(start, endless, endless, endless.whyMissing());
      }
      Quantity own =
          endless.valueOrNaN() < room
              ? search(wallsAlone(problem), start, settings)
              : Quantity.of(room);
      return judged(problem, start, own, endless);
    } catch (SolveException | BadInputException failure) {
      return none(start, "the solve that finds it failed. " + failure.getMessage());
    }
  }

  private static UpstreamReach none(double start, String why) {
    Quantity missing = missing(why);
    return new UpstreamReach(start, missing, missing, missing.whyMissing());
  }

  private static Quantity missing(String why) {
    return new Quantity.Missing("There is no upstream reach: " + why);
  }

  private static UpstreamReach judged(Case problem, double start, Quantity own, Quantity endless) {
    LengthUnit unit = LengthUnit.along(problem);
    String ofUnit = unit.isMetric() ? "" : " half-widths";
    double room = problem.channel().upstream() + start;
    String inlet = unit.text(room, 4) + ofUnit;
    String free = unit.text(endless.valueOrNaN(), 3) + ofUnit;
    if (own.valueOrNaN() >= room) {
      Quantity cut =
          missing(
              "the inlet, %s upstream, cuts it short. Heat that is still felt at the inlet would reach %s in an endless zone. Give %s.upstream a greater length."
                  .formatted(inlet, free, unit.isMetric() ? "physical" : "channel"));
      return new UpstreamReach(start, cut, endless, cut.whyMissing());
    }
    double change = own.valueOrNaN() / endless.valueOrNaN() - 1;
    Optional<String> warning =
        Math.abs(change) > NOTICEABLE
            ? Optional.of(
                "The inlet, %s upstream, %s: in an endless zone it is %s."
                    .formatted(
                        inlet,
                        change < 0
                            ? "cuts the upstream reach short"
                            : "lengthens the upstream reach",
                        free))
            : own.whyMissing();
    return new UpstreamReach(start, own, endless, warning);
  }

  /** Infinite for a wall that is nowhere heated. */
  private static double startOf(WallFunction function) {
    if (function.level().isPresent()) {
      return function.level().getAsDouble() == 0 ? Double.POSITIVE_INFINITY : 0;
    }
    double[] panels = function.panels();
    return IntStream.range(1, panels.length)
        .filter(i -> function.integral(Math::abs, panels[i - 1], panels[i]) > 0)
        .mapToDouble(i -> panels[i - 1])
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Dissipation, sources and surroundings heat the upstream zone by themselves, so they are left
   * out.
   */
  private static Case wallsAlone(Case problem) {
    return problem
        .withoutAmbient()
        .with(MeshOptions.DEFAULT)
        .with(
            problem
                .flow()
                .withoutHeating(problem.duct().isPresent() ? 0 : problem.velocity().creep()));
  }

  /** After an endless zone, the flow arrives developed. */
  private static Case withoutInlet(Case problem) {
    Flow flow = problem.flow();
    Channel channel = problem.channel();
    return problem
        .with(
            flow.with(
                FlowRegime.incompressible(
                    FlowRegime.Inlet.DEVELOPED, flow.regime().localCreep(), false)))
        .with(
            channel.withLengths(Double.POSITIVE_INFINITY, channel.heated(), channel.downstream()));
  }

  /**
   * A mesh is accurate at its stations only, so a first solve finds where to put the station of a
   * second.
   */
  private static Quantity search(Case problem, double start, FemSettings settings) {
    double room = problem.channel().upstream() + start;
    double nearest = Math.min(room / 2, problem.cornerLayer());
    Felt first = Felt.of(problem, start, List.of(start - nearest), settings);
    double station = start - Math.min(first.reach(), 0.9 * room);
    Felt second = Felt.of(problem, start, List.of(start - nearest, station), settings);
    return second.isResolvedAt(station)
        ? Quantity.of(second.reach())
        : missing("where the heating starts, it is too weak to be told from the error.");
  }

  /** The fluid's temperature at a wall of given flux, and otherwise that of the bulk. */
  private record Felt(Solution solution, double start, boolean atWall) {
    static Felt of(Case problem, double start, List<Double> stations, FemSettings settings) {
      return new Felt(
          FiniteElements.solve(
              problem.withStations(stations), EdgeStudy.withAccuracy(problem, settings)),
          start,
          problem.mainWall().conditionAt(stations.get(0)).givesHeat());
    }

    private double at(double distance) {
      double x = Math.max(start - distance, solution.problem().channel().span().from());
      return Math.abs(atWall ? solution.gasAtWall(x) : solution.heatTransfer(x).bulk());
    }

    boolean isResolvedAt(double x) {
      Station station = Station.of(solution, x);
      return at(0) > 0
          && !((atWall ? station.wall() : station.bulk()).errorOrNaN() > SHARE * at(0));
    }

    /** The way to the inlet, if the heating is felt there. */
    double reach() {
      double room = solution.problem().channel().upstream() + start;
      double threshold = SHARE * at(0);
      double last = 0;
      double beyond = 1e-3 * Math.min(room, solution.problem().cornerLayer());
      for (double d = beyond;
          d <= Math.max(beyond, LOOK_AHEAD * last) && last < Math.min(room, FARTHEST);
          d *= 1.2) {
        if (at(d) > threshold) {
          last = d;
          beyond = 1.2 * d;
        }
      }
      return last >= room
          ? room
          : EdgeStudy.bisect(d -> at(d) > threshold, last, Math.min(beyond, room));
    }
  }
}
