package org.graetz.model.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.FormulaScan;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.geometry.Channel;

/** The user's heat source, in all three zones, with the places where it is not smooth. */
public final class FormulaSource {
  /** A source has settled where it is within this share of its value at {@link #FAR}. */
  private static final double SETTLED = 1e-13;

  static final double FAR = 1e10;

  /**
   * A source that still changes farther from the heated zone than this is taken never to settle.
   */
  private static final double LATEST_SETTLING = 1e7;

  /** Uneven shares of a stretch, at which the formula is sampled in the other direction. */
  private static final double[] SAMPLES = {0.017, 0.213, 0.419, 0.677, 0.883, 0.991};

  private final String subject;
  private final Expression formula;
  private final Channel channel;
  private final Span gap;
  private final VelocityProfile velocity;
  private final boolean usesVelocity;
  private final SourceSurvey survey;
  private final Optional<Piecewise> along;

  /** {@code gap} is the whole of the fluid, also between symmetric plates. */
  public FormulaSource(FlowFormulas formulas, Channel channel, Span gap, VelocityProfile velocity) {
    subject = "flow.source = \"" + formulas.source().orElseThrow() + "\"";
    formula = formulas.parsedSource().orElseThrow();
    this.channel = channel;
    this.gap = gap;
    this.velocity = velocity;
    usesVelocity = formula.uses("v") || formula.uses("dv");
    if (formula.uses("z") && channel.endlessHeating()) {
      throw new BadInputException(
          subject + ": z = x/L has no meaning where channel.heated is infinite. Write it in x.");
    }
    boolean changesAlong = formula.uses("x") || formula.uses("z");
    boolean changesAcross = usesVelocity || formula.uses("r");
    // Where an endless zone settles is found on the fixed lines, and then again with those of the
    // survey.
    survey =
        changesAlong && changesAcross
            ? SourceSurvey.of(this::at, zones(SourceSurvey.NONE), gap)
            : SourceSurvey.NONE;
    along = changesAlong ? Optional.of(scanAlong()) : Optional.empty();
  }

  /** In a flow with this local velocity and shear rate. */
  public double at(double x, double r, double v, double dv) {
    return formula.at(r, gap.from(), gap.to(), x, x / channel.heated(), v, dv);
  }

  /** In the developed flow. */
  public double at(double x, double r) {
    return usesVelocity ? at(x, r, velocity.at(r), velocity.slope(r)) : at(x, r, 0, 0);
  }

  /** Some x at which it shows each of its shapes across the channel. */
  List<Double> tellingPlaces() {
    return survey.xs();
  }

  /** Over the stretch of x outside which it is constant; empty if it does not depend on x. */
  public Optional<Piecewise> along() {
    return along;
  }

  /** What resolves it across the fluid, at any x. */
  Piecewise across(Span fluid) {
    List<Double> zones = along.map(Piecewise::breaks).orElse(List.of(0.0, 0.0));
    double[] places =
        IntStream.range(1, zones.size())
            .boxed()
            .flatMapToDouble(
                i ->
                    Arrays.stream(SAMPLES)
                        .map(share -> zones.get(i - 1) + share * (zones.get(i) - zones.get(i - 1))))
            .distinct()
            .limit(5L * SAMPLES.length)
            .toArray();
    double[] all =
        DoubleStream.concat(survey.xs().stream().mapToDouble(x -> x), Arrays.stream(places))
            .toArray();
    return FormulaScan.of(subject, "r", r -> blend(all, x -> at(x, r)), fluid);
  }

  /**
   * A function of x that is rough wherever the source is, on the fixed lines along the channel and
   * on those of a survey.
   */
  private DoubleUnaryOperator blendAcross(SourceSurvey found) {
    double[] lines =
        DoubleStream.concat(
                found.rs().stream().mapToDouble(r -> r),
                Arrays.stream(SAMPLES).map(share -> gap.from() + share * gap.length()))
            .toArray();
    return x -> blend(lines, r -> at(x, r));
  }

  /** A sum with unequal weights, which is rough wherever one of its terms is. */
  private static double blend(double[] places, DoubleUnaryOperator term) {
    double sum = 0;
    for (int i = 0; i < places.length; i++) {
      sum += term.applyAsDouble(places[i]) / (1.7 + i);
    }
    return sum / places.length;
  }

  /** Zone by zone, since a source often steps where they meet. */
  private Piecewise scanAlong() {
    return zones(survey).stream()
        .map(zone -> FormulaScan.of(subject, "x", blendAcross(survey), zone))
        .reduce(Piecewise::and)
        .orElseThrow();
  }

  /** With each endless one cut where the source has settled. */
  private List<Span> zones(SourceSurvey found) {
    DoubleUnaryOperator blended = blendAcross(found);
    Span span = channel.span();
    double from = Double.isFinite(span.from()) ? span.from() : settledAt(blended, 0, -1);
    double heatedTo = channel.endlessHeating() ? settledAt(blended, 0, 1) : channel.heated();
    double to =
        Double.isFinite(span.to())
            ? span.to()
            : channel.endlessHeating() ? heatedTo : settledAt(blended, heatedTo, 1);
    return Stream.of(new Span(from, 0), new Span(0, heatedTo), new Span(heatedTo, to))
        .filter(zone -> zone.length() > 0)
        .toList();
  }

  /** The position from which on, in this direction, the source no longer changes. */
  private double settledAt(DoubleUnaryOperator blended, double start, int direction) {
    double limit = blended.applyAsDouble(direction * FAR);
    double[] distances =
        DoubleStream.iterate(1e-3, distance -> distance < FAR, distance -> 1.05 * distance)
            .toArray();
    double[] values =
        Arrays.stream(distances)
            .map(distance -> blended.applyAsDouble(start + direction * distance))
            .toArray();
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    double reach = 1;
    for (int i = 0; i < distances.length; i++) {
      reach =
          Math.abs(values[i] - limit) <= SETTLED * size ? reach : Math.max(1, 1.1 * distances[i]);
    }
    if (reach > LATEST_SETTLING || !Double.isFinite(size + limit)) {
      throw new BadInputException(
          """
          %s: it does not settle to a finite value far %s, where the channel is infinite. Give \
          that zone a length, or confine the source, as with if(x < 0, 0, ...)."""
              .formatted(subject, direction < 0 ? "upstream" : "downstream"));
    }
    return start + direction * reach;
  }
}
