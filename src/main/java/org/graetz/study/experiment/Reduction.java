package org.graetz.study.experiment;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.ApparentNu;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.Variant;

/**
 * The Nu that one reading of a temperature gives. As a probe it holds that reading fixed, so its
 * slopes are those that an experimenter's own reduction has.
 *
 * @param reading in the unit of its quantity
 */
public record Reduction(Kind kind, Probe.At at, double reading) implements Probe {
  /** How the reading is reduced. */
  public enum Kind {
    /** As {@link ApparentNu} does, with no conduction along the wall and no loss. */
    USUAL,
    /** With the model's flux, its bulk temperature, and its drop across the solid. */
    CORRECTED,
    /** The bulk temperature behind a wall of one temperature gives the log-mean Nu. */
    LOG_MEAN;

    /** Such as "usual Nu". */
    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-') + " Nu";
    }
  }

  /** The usual one first; none if the reading gives no Nu. */
  static List<Reduction> of(Observation reading, Case problem) {
    if (!(reading.quantity() instanceof Observed.Result result) || problem.isUnheated()) {
      return List.of();
    }
    ChannelWall wall = problem.mainWall();
    Place place = reading.place();
    List<Kind> kinds =
        switch (result.measure()) {
          case WALL, WALL_KELVIN, OUTSIDE, OUTSIDE_KELVIN ->
              place instanceof Place.Station
                      && wall.heated().givesHeat()
                      && wall.function().value(place.x()) != 0
                  ? List.of(Kind.USUAL, Kind.CORRECTED)
                  : List.of();
          case BULK, BULK_KELVIN, OUTLET_KELVIN ->
              Measure.reportedFor(problem, Measure.Scope.STATION).contains(Measure.LOG_MEAN_NU)
                      && (place instanceof Place.Station || !problem.channel().endlessHeating())
                      && !(place.x() <= 0)
                      && (problem.channel().isHeated(place.x())
                          || problem.channel().isHeatedToTheEnd()
                          || wall.outer().fixesFlux())
                  ? List.of(Kind.LOG_MEAN)
                  : List.of();
          default -> List.of();
        };
    Probe.At at = new Probe.At(reading.quantity(), place);
    return kinds.stream()
        .map(kind -> new Reduction(kind, at, reading.value().valueOrNaN()))
        .toList();
  }

  /** Where Graetz's own Nu is taken in a variant. The log-mean ends with the heating. */
  private Place placeOfNu(Variant.OfChannel solved) {
    double x = solved.morph().of(at.place()).x();
    double end = solved.problem().channel().heated();
    return new Place.Station(kind != Kind.LOG_MEAN || x < end ? x : end);
  }

  /** Graetz's own value of what a reduction aims at. */
  private record Aim(Reduction reduction) implements Probe {
    @Override
    public double of(Variant solved) {
      return reduction.own(
          reduction.kind == Kind.LOG_MEAN ? Measure.LOG_MEAN_NU : Measure.NU,
          (Variant.OfChannel) solved);
    }
  }

  Probe aim() {
    return new Aim(this);
  }

  private double own(Measure measure, Variant.OfChannel solved) {
    return solved.values().valueOf(new Observed.Result(measure), placeOfNu(solved));
  }

  Reduction moved(double by) {
    return new Reduction(kind, at, reading + by);
  }

  @Override
  public double of(Variant solved) {
    Variant.OfChannel channel = (Variant.OfChannel) solved;
    Case problem = solved.problem();
    DoubleUnaryOperator toTheta =
        at.quantity().unit().isEmpty()
            ? same -> same
            : problem.output().scales().orElseThrow()::theta;
    double theta = toTheta.applyAsDouble(reading);
    if (kind == Kind.USUAL) {
      return ApparentNu.ofReading(
          channel.solution().balance(),
          channel.morph().along(at.place().x()),
          theta,
          at.quantity().column().startsWith(Measure.OUTSIDE.column()));
    }
    Probe aim = aim();
    double wall = own(Measure.WALL, channel);
    double excess = wall - own(Measure.BULK, channel);
    if (kind == Kind.CORRECTED) {
      return aim.of(solved) * excess / (excess + theta - toTheta.applyAsDouble(at.of(solved)));
    }
    double atInlet = wall - problem.inletBulk();
    return aim.of(solved) * Math.log((wall - theta) / atInlet) / Math.log(excess / atInlet);
  }
}
