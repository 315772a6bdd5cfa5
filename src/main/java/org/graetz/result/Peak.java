package org.graetz.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.duct.DuctBody;
import org.graetz.result.peak.Curve;
import org.graetz.result.peak.Samples;

/**
 * The θ of largest size on any wall or solid, and the first x at which it is reached. A solid is
 * searched on its two faces, since heat that is released in it flows from the outside to the fluid.
 * Only if the outside loses some of that heat may the peak lie between them.
 *
 * <p>The bars follow from those of the temperature along each face: the true peak is at least the
 * highest lower bound, so it lies at a place whose upper bound reaches that. The bar of x covers
 * all such places, and so is wide on a flat top, and spans two tops that cannot be told apart.
 */
final class Peak {
  /** A summit that is this share below the highest sample is no rival. */
  private static final double OUT_OF_REACH = 0.02;

  /**
   * Bounds are dear, so only the highest summits get their own. The rest get the widest of those.
   */
  private static final int OWN_BOUNDS = 6;

  /** A bound that has grown by less than this factor has settled. */
  private static final double STILL_GROWING = 1.1;

  /** The inlet's θ on a face is read off the elements to this share. */
  private static final double ON_FACE = 1e-9;

  /** A ridge is found to this share of the thickness, and its height to the square of that. */
  private static final double ON_RIDGE = 1e-6;

  private static final String UNSETTLED =
      "the temperature has not settled as far as the endless zone is solved. Give that zone a length.";

  /** A wetted face, the outside or the inside of a solid, or all the walls and solids of a duct. */
  private sealed interface Face {}

  private record OfWall(int wall, boolean outside) implements Face {}

  private record OfDuct(DuctBody body) implements Face {}

  /** The ridge of θ between the faces of a solid. */
  private record Within(Span solid) implements Face {}

  private record Top(Face face, Curve curve, double x, double height) {}

  /** A top with the bound on its height, which is zero where the case gives that. */
  private record Bounded(Top top, double error) {
    double least() {
      return top.height() - error;
    }
  }

  private record Found(Quantity temperature, Quantity x) {
    static Found none(String why) {
      Quantity missing = new Quantity.Missing("There is no peak temperature: " + why);
      return new Found(missing, missing);
    }
  }

  private final Extremes extremes;
  private final Case problem;
  private final Samples samples;

  private final List<Face> faces = new ArrayList<>();

  /** The highest first. */
  private final List<Top> tops = new ArrayList<>();

  private final Lazy<Found> found = new Lazy<>(this::findIfAny);

  Peak(Extremes extremes) {
    this.extremes = extremes;
    problem = extremes.solution().problem();
    samples = extremes.samples();

    for (int wall = 0; wall < problem.walls().size(); wall++) {
      faces.add(new OfWall(wall, false));
      if (problem.walls().get(wall).hasSolid()) {
        faces.add(new OfWall(wall, true));
      }
      ChannelWall each = problem.walls().get(wall);
      if (each.isHeatedWithin() && each.heated().losesHeat()) {
        faces.add(new Within(each.extent()));
      }
    }
    // Where a temperature is given and nothing else heats, its own face holds the peak.
    extremes
        .solution()
        .body()
        .filter(body -> !onlyGivenTemperaturesHeat())
        .ifPresent(body -> faces.add(new OfDuct(body)));
    double highest =
        faces.stream().mapToDouble(face -> curve(face).highestSample()).max().orElseThrow();
    for (Face face : faces) {
      Curve curve = curve(face);
      curve
          .summits((1 - OUT_OF_REACH) * highest)
          .forEach(summit -> tops.add(new Top(face, curve, summit.x(), summit.height())));
    }
    tops.sort(Comparator.comparingDouble(top -> -top.height()));
  }

  Quantity temperature() {
    return found.get().temperature();
  }

  Quantity x() {
    return found.get().x();
  }

  /** θ on the highest summits that were seen, whether or not there is a true peak. */
  DoubleStream temperatures() {
    return tops.stream().mapToDouble(top -> theta(top.face(), top.x())).filter(Double::isFinite);
  }

  DoubleStream places() {
    return tops.stream().mapToDouble(Top::x);
  }

  private Curve curve(Face face) {
    return new Curve(samples, x -> theta(face, x));
  }

  private boolean isGiven(Face face, double x) {
    return face instanceof OfWall side
        && side.outside() == problem.walls().get(side.wall()).hasSolid()
        && problem.walls().get(side.wall()).conditionAt(x).fixesTemperature();
  }

  /** The r of the largest |θ| within a solid. */
  private double ridge(Span solid, double x) {
    return solid.from()
        + solid.length()
            * new BrentOptimizer(ON_RIDGE, ON_RIDGE)
                .optimize(
                    MaxEval.unlimited(),
                    new UnivariateObjectiveFunction(
                        share ->
                            Math.abs(
                                extremes
                                    .solution()
                                    .temperature(x, solid.from() + share * solid.length()))),
                    GoalType.MAXIMIZE,
                    new SearchInterval(0, 1))
                .getPoint();
  }

  private double theta(Face face, double x) {
    if (face instanceof Within inside) {
      return extremes.solution().temperature(x, ridge(inside.solid(), x));
    }
    if (!(face instanceof OfWall side)) {
      return ((OfDuct) face).body().farthest(x);
    }
    if (isGiven(face, x)) {
      return problem.walls().get(side.wall()).function().value(x);
    }
    return side.outside()
        ? extremes.section(x).walls().get(side.wall()).outside()
        : extremes.wetted(side.wall(), x);
  }

  /** Zero for a method without bounds. */
  private double error(Face face, double x) {
    if (face instanceof Within inside) {
      double bound = extremes.solution().temperatureError(x, ridge(inside.solid(), x));
      return Double.isFinite(bound) ? bound : 0;
    }
    Optional<Double> bound =
        face instanceof OfWall side
            ? extremes
                .solution()
                .heatTransferError(x)
                .filter(bounds -> !isGiven(face, x))
                .map(bounds -> bounds.walls().get(side.wall()))
                .map(state -> side.outside() ? state.outside() : state.temperature())
            : Optional.of(((OfDuct) face).body().farthestError(x));
    return bound.filter(Double::isFinite).orElse(0.0);
  }

  private Found findIfAny() {
    Solution solution = extremes.solution();
    return solution.hasTemperatures() && !problem.isUnheated()
        ? whyNone().map(Found::none).orElseGet(this::find)
        : new Found(solution.meanNu(), solution.meanNu());
  }

  private boolean isEndless() {
    return Double.isInfinite(problem.channel().span().to());
  }

  private Optional<String> whyNone() {

    if (extremes.solution().balance().endlessDrift() != 0) {
      return Optional.of(
          problem.channel().endlessHeating()
              ? "along an endless heated zone the temperature never settles."
              : "heat is released all along the endless insulated zone downstream. Give that zone a length.");
    }
    boolean heatsForEver =
        problem.channel().endlessHeating()
            || extremes.solution().balance().source().magnitude(Extremes.FAR) > 0
            || problem.walls().stream()
                .anyMatch(
                    wall ->
                        tops.stream()
                            .allMatch(top -> Math.abs(wall.outer().ambient()) > top.height()));
    if (isEndless()
        && heatsForEver
        && faces.stream().anyMatch(face -> Double.isNaN(theta(face, Extremes.FAR)))) {
      return Optional.of(UNSETTLED);
    }
    if (problem.inletProfile().isPresent()
        && problem.walls().stream().anyMatch(this::peaksOnInlet)) {
      return Optional.of(
          "flow.inlet_profile has it on the inlet plane, and not on a face along the channel.");
    }
    return problem.walls().stream()
        .flatMap(wall -> Singularities.unboundedWallTemperature(wall).stream())
        .findFirst()
        .map(
            at ->
                "the second-order jump makes θ_w grow without bound beside x = %s, where the flux is not smooth."
                    .formatted(LengthUnit.along(problem).text(at.x(), 6)));
  }

  /** Within a solid, higher than any face gets. */
  private boolean peaksOnInlet(ChannelWall wall) {
    Span range = extremes.ofInlet(wall.extent());
    double highest = tops.stream().mapToDouble(Top::height).max().orElse(0);
    return wall.solid().isPresent()
        && Math.max(-range.from(), range.to()) > (1 + ON_FACE) * highest;
  }

  private Found find() {
    List<Bounded> rivals = new ArrayList<>();
    double widest = 0;
    for (Top top : tops) {
      boolean own = rivals.size() < OWN_BOUNDS || isGiven(top.face(), top.x());
      rivals.add(new Bounded(top, own ? error(top.face(), top.x()) : widest));
      widest = Math.max(widest, rivals.get(rivals.size() - 1).error());
    }
    double surest = rivals.stream().mapToDouble(Bounded::least).max().orElseThrow();
    Bounded winner =
        rivals.stream()
            .filter(rival -> rival.least() >= surest - Curve.ROUND_OFF * Math.abs(surest))
            .min(Comparator.comparingDouble(rival -> rival.top().x()))
            .orElseThrow();
    // Of two given temperatures that are the same, the first is the peak.
    if (isGiven(winner.top().face(), winner.top().x())) {
      boolean unbeaten = onlyGivenTemperaturesHeat();
      rivals.removeIf(rival -> unbeaten || isGiven(rival.top().face(), rival.top().x()));
    }
    rivals.remove(winner);
    // A coarse mesh may be close to the truth on its nodes, and sag below a peak between them.
    extremes
        .placesOfBetterPeak()
        .limit(OWN_BOUNDS)
        .forEach(
            x ->
                faces.stream()
                    .filter(face -> !isGiven(face, x) && Double.isFinite(theta(face, x)))
                    .forEach(
                        face ->
                            rivals.add(
                                new Bounded(
                                    new Top(face, curve(face), x, Math.abs(theta(face, x))),
                                    error(face, x)))));
    return bounded(widened(winner), rivals);
  }

  /** Then by the maximum principle no other face can pass them. */
  private boolean onlyGivenTemperaturesHeat() {
    return !problem.hasSource()
        && problem.inletProfile().isEmpty()
        && problem.walls().stream()
            .allMatch(wall -> wall.heated().fixesTemperature() || wall.isIdle());
  }

  /**
   * With the widest bound of the stretch in which its summit may lie. A wider bound lengthens that
   * stretch, as from the node of a coarse mesh into the sag of its cell, so this is repeated.
   */
  private Bounded widened(Bounded one) {
    double error =
        one.error() == 0
            ? 0
            : reach(one, one.least())
                .map(x -> error(one.top().face(), x))
                .reduce(one.error(), Math::max);
    Bounded wider = new Bounded(one.top(), error);
    return error > STILL_GROWING * one.error() ? widened(wider) : wider;
  }

  /** The two ends of the stretch round a top whose upper bound reaches a height. */
  private DoubleStream reach(Bounded one, double height) {
    Top top = one.top();
    if (one.error() == 0 && samples.isBreak(top.x())) {
      return DoubleStream.of(samples.snapped(top.x()));
    }
    double level = height - one.error() - Curve.ROUND_OFF * top.height();
    double near = extremes.solution().extent().to();
    DoubleUnaryOperator toward = end -> top.curve().fallsBelow(level, top.x(), end);
    double after = toward.applyAsDouble(Math.max(near, top.x()));
    return DoubleStream.of(
        toward.applyAsDouble(extremes.solution().extent().from()),
        after < near ? after : toward.applyAsDouble(samples.all().max().orElseThrow()));
  }

  private Found bounded(Bounded winner, List<Bounded> rivals) {
    Top top = winner.top();
    double x = samples.snapped(top.x());
    boolean exact = winner.error() == 0 && x == top.x() && samples.isBreak(x);
    double error = winner.error() + (exact ? 0 : 10 * Curve.ROUND_OFF * top.height());
    DoubleStream places = reach(winner, winner.least());
    for (Bounded rival : rivals) {
      double most = rival.top().height() + rival.error();
      if (most > winner.least()) {
        error = Math.max(error, most - top.height());
        places = DoubleStream.concat(places, reach(rival, winner.least()));
      }
    }
    var range = places.summaryStatistics();
    boolean farDown = isEndless() && range.getMax() >= Extremes.FAR;
    if (farDown
        && Math.abs(theta(top.face(), Extremes.FAR) - theta(top.face(), Extremes.FAR / 4))
            > error) {
      return Found.none(UNSETTLED);
    }
    boolean farUp =
        Double.isInfinite(problem.channel().upstream())
            && range.getMin() <= extremes.solution().extent().from();
    boolean hasBars = extremes.solution().heatTransferError(x).isPresent();
    // A fixed mesh may be coarser far down than at the top, and sag where the truth still rises.
    boolean mayRiseOn =
        isEndless()
            && winner.error() > 0
            && Math.abs(theta(top.face(), Extremes.FAR)) + error(top.face(), Extremes.FAR)
                > winner.least();
    double ofPlace = Math.max(x - range.getMin(), range.getMax() - x);
    return new Found(
        Quantity.ofFinite(
            theta(top.face(), top.x()),
            hasBars ? error : Double.NaN,
            "There is no peak temperature: this method gives none."),
        farDown || farUp || mayRiseOn
            ? new Quantity.Missing(
                "There is no peak_x: the temperature only approaches its peak far along an endless zone, or cannot be told from it there.")
            : Quantity.ofFinite(x, hasBars ? ofPlace : Double.NaN, ""));
  }
}
