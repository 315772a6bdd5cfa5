package org.graetz.io.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.study.compare.Place;

/** How the points of a file lie in a duct, or in one cell of a heat sink. */
public final class DuctFrame extends Frame {
  private final SectionSearch.Reading reading;
  private final Duct duct;

  DuctFrame(Cloud cloud, Case problem, SectionSearch.Reading reading, List<String> warnings) {
    super(cloud, problem, reading.unit(), reading.along(), warnings);
    this.reading = reading;
    duct = problem.duct().orElseThrow();
  }

  /** A point that round-off has moved from a straight wall is put back. */
  @Override
  public List<Place> places(List<double[]> points) {
    double[] xs = xs(points);
    double[] wide = points.get(reading.wide().index());
    double[] up = points.get(reading.up().index());
    double pitch = duct.substrate().map(solid -> solid.pitch(duct.outline())).orElse(Double.NaN);
    double half = duct.outline().height() / 2;
    List<Place> places = new ArrayList<>(xs.length);
    for (int i = 0; i < xs.length; i++) {
      double y = reading.wide().of(wide[i]);
      double z = reading.up().of(up[i]);
      // Beyond the middle of a fin lies the next cell.
      y = y > pitch / 2 ? pitch - y : y;
      if (duct.outline() instanceof Outline.Trapezoid sides) {
        double slack = reading.wide().rounding(wide[i]) + reading.up().rounding(up[i]);
        z = onto(half, z, slack);
        y =
            onto(
                (sides.bottom() + (sides.width() - sides.bottom()) * (z + half) / (2 * half)) / 2,
                y,
                slack);
      }
      places.add(new Place.Point(xs[i], y, z));
    }
    return places;
  }

  private static double onto(double wall, double at, double slack) {
    return Math.abs(Math.abs(at) - wall) <= slack
        ? Math.copySign(wall, at) + 0.0
        : Math.abs(at) < Case.ON_FACE ? 0 : at;
  }

  @Override
  public OptionalDouble lineRadius() {
    return OptionalDouble.empty();
  }

  @Override
  public int directionsAcross() {
    return (int)
        Stream.of(reading.wide(), reading.up())
            .filter(part -> part.reach(cloud).length() > SCATTER)
            .count();
  }

  @Override
  public boolean sweepsRings() {
    return false;
  }

  private String name(Across.Part part) {
    return cloud.coordinate(part.index()).name();
  }

  private String upwards() {
    return (reading.up().scale() < 0 ? "-" : "") + name(reading.up());
  }

  /** In the file's order. */
  private Stream<Across.Part> parts() {
    return Stream.of(reading.wide(), reading.up())
        .sorted(Comparator.comparingInt(Across.Part::index));
  }

  private static String centre(Across.Part part) {
    return Numbers.rounded(Math.abs(part.scale() * part.centre()) < SLACK ? 0 : part.centre(), 6);
  }

  /** The flags that ask for this reading. */
  public String flags() {
    return "--up=%s --centre=%s"
        .formatted(upwards(), parts().map(DuctFrame::centre).collect(Collectors.joining(",")));
  }

  @Override
  String describeAcross() {
    return "%s is up, and the centre of the channel lies at %s%s"
        .formatted(
            upwards().replace('-', '−'),
            parts()
                .map(part -> name(part) + " = " + centre(part))
                .collect(Collectors.joining(", ")),
            reading.piece().map(piece -> "; the points fill " + piece.name()).orElse(""));
  }

  public DuctFrame withWarning(String warning) {
    return new DuctFrame(
        cloud, problem, reading, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }
}
