package org.graetz.io.frame;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.study.compare.Place;

/** How the points of a file lie in the channel. */
public abstract sealed class Frame permits RadialFrame, DuctFrame {
  /** Points lie on one line if their distances from the axis scatter by less than this. */
  public static final double SCATTER = 1e-4;

  /** Six printed digits move a point by up to this share of its coordinate. */
  static final double SLACK = 5e-6;

  final Cloud cloud;
  final Case problem;
  final List<String> warnings;
  private final AxisSearch.FileUnit unit;
  private final Along along;

  Frame(Cloud cloud, Case problem, AxisSearch.FileUnit unit, Along along, List<String> warnings) {
    this.cloud = cloud;
    this.problem = problem;
    this.unit = unit;
    this.along = along;
    this.warnings = warnings;
  }

  /** Of the file's coordinates. */
  public List<String> names() {
    return cloud.coordinates().stream().map(Coordinate::name).toList();
  }

  /** The name of the coordinate along the channel; x if the file has none. */
  public String axis() {
    return along.index() < 0 ? "x" : cloud.coordinate(along.index()).name();
  }

  /** 1 if the flow runs towards the greater values of that coordinate, or else −1. */
  public int direction() {
    return along.direction();
  }

  /** Whether no unit is stated, and the positions are taken for half-widths. */
  public boolean isInBareHalfWidths() {
    return unit.name().equals("half-widths");
  }

  /** The half-widths of one unit along the channel. */
  public double scaleAlong() {
    return along.scale();
  }

  /**
   * The x of points with these coordinates. One that round-off has moved from an end is put back.
   */
  public double[] xs(List<double[]> points) {
    Channel channel = problem.channel();
    Span span = channel.span();
    double[] ends = {span.from(), 0, channel.heated(), span.to()};
    double[] values = points.get(Math.max(0, along.index()));
    double[] xs = new double[values.length];
    for (int i = 0; i < xs.length; i++) {
      double x = along.x(values[i]);
      double slack =
          SLACK / 10 * (Math.abs(along.scale() * values[i]) + Math.abs(along.origin())) + 1e-12;
      for (double end : ends) {
        x = Math.abs(x - end) <= slack ? end : x;
      }
      xs[i] = Math.max(span.from(), Math.min(span.to(), x));
    }
    return xs;
  }

  /** The places of points with these coordinates. */
  public abstract List<Place> places(List<double[]> points);

  /** The one distance from the axis that all points have, if they do. */
  public abstract OptionalDouble lineRadius();

  /** In how many directions across the channel several cells lie side by side. */
  public abstract int directionsAcross();

  /** Whether each point stands for a ring, as in a plane through a round channel. */
  public abstract boolean sweepsRings();

  /** How the coordinates across the channel are read, as a part of a sentence. */
  abstract String describeAcross();

  public boolean isAtOneStation() {
    return along.reach(cloud).length() <= SCATTER;
  }

  public List<String> warnings() {
    return direction() > 0 || cloud.flow().get(along.index()) != 0
        ? warnings
        : Stream.concat(
                warnings.stream(),
                Stream.of(
                    "The points fit the channel only if the flow runs towards −%s, and are read so. If it does not, give --origin."
                        .formatted(axis())))
            .toList();
  }

  /** In words, as the start of a sentence. */
  public String describe() {
    LengthUnit shown = LengthUnit.along(problem);
    String text =
        along.scale() == 0
            ? "the points lie across the channel at x = " + shown.text(along.x(0), 6)
            : "the channel runs along " + (direction() < 0 ? "−" : "") + axis();
    if (along.scale() != 0 && along.origin() != 0) {
      text +=
          ", with heating from %s = %s on%s"
              .formatted(
                  axis(),
                  shown.text(along.origin(), 6),
                  along.inferred() ? ", as that makes its ends the case's" : "");
    }
    text += "; " + describeAcross();
    if (!unit.name().isEmpty()) {
      text += "; lengths are in %s, which fits the channel".formatted(unit.name());
    }
    return text
        + (lineRadius().isPresent()
            ? "; all points lie at r = "
                + LengthUnit.across(problem).text(lineRadius().getAsDouble(), 4)
            : "");
  }
}
