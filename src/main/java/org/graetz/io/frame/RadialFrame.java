package org.graetz.io.frame;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.study.compare.Place;

/** How the points of a file lie in a tube, between plates or in an annulus. */
public final class RadialFrame extends Frame {
  /** The faces of a tube of eight sides have their centres at this share of its radius. */
  private static final double OCTAGON = 0.92;

  private final FrameSearch.Reading reading;

  RadialFrame(Cloud cloud, Case problem, FrameSearch.Reading reading, List<String> warnings) {
    super(cloud, problem, reading.unit(), reading.along(), warnings);
    this.reading = reading;
  }

  @Override
  public List<Place> places(List<double[]> points) {
    double[] xs = xs(points);
    double[] rs = rs(points);
    return IntStream.range(0, xs.length)
        .<Place>mapToObj(i -> new Place.Point(xs[i], rs[i]))
        .toList();
  }

  /** The r of these points, in what is solved. */
  public double[] rs(List<double[]> points) {
    double[] rs = reading.across().radii(points::get, points.get(0).length);
    Span width = problem.radial().width();
    double[] faces = faces().toArray();
    boolean mirrored = problem.walls().size() == 1;
    for (int i = 0; i < rs.length; i++) {
      double r = mirrored ? Math.abs(rs[i]) : rs[i];
      for (double face : faces) {
        r = Math.abs(r - face) <= SLACK * Math.abs(face) + 1e-12 ? face : r;
      }
      rs[i] = Math.max(width.from(), Math.min(width.to(), r));
    }
    return rs;
  }

  private DoubleStream faces() {
    return faces(problem);
  }

  private static DoubleStream faces(Case problem) {
    return DoubleStream.concat(
        problem.walls().stream()
            .flatMapToDouble(wall -> DoubleStream.of(wall.face().r(), wall.outside())),
        DoubleStream.of(problem.crossSection().centre()));
  }

  /**
   * The face or the axis that a line lies on, or else its own r.
   *
   * @param chord by which share of its radius a flat face may lie inside a round one. A mesher may
   *     also put the corners of a wedge slightly outside, to keep its area
   */
  public static double onFace(Case problem, double r, double chord) {
    return faces(problem)
        .filter(
            face ->
                r <= face + SCATTER + Math.min(chord, FrameSearch.MEETS / 2) * face
                    && r >= face - SCATTER - chord * face)
        .findFirst()
        .orElse(r);
  }

  @Override
  public OptionalDouble lineRadius() {
    Span radii = reading.radii();
    boolean round = reading.across().round();
    if (radii.length() <= SCATTER) {
      return OptionalDouble.of(
          onFace(
              problem, radii.to(), !round ? 0 : goesRound() ? 1 - OCTAGON : FrameSearch.MEETS / 2));
    }
    double face = onFace(problem, radii.to(), 1 - OCTAGON);
    boolean facets =
        goesRound()
            && cloud.kind() != Cloud.Kind.MESH
            && radii.length() < 2 * FrameSearch.MEETS * face
            && faces().anyMatch(each -> each == face);
    return facets ? OptionalDouble.of(face) : OptionalDouble.empty();
  }

  /** Whether the points spread round the axis, and are no plane or thin wedge through it. */
  private boolean goesRound() {
    List<Across.Part> parts = reading.across().parts();
    return parts.size() == 2
        && parts.stream()
            .allMatch(
                part ->
                    part.scale() * cloud.coordinate(part.index()).range().length()
                        > reading.radii().to() / 2);
  }

  @Override
  public boolean sweepsRings() {
    return problem.crossSection().axisymmetric() && !goesRound();
  }

  @Override
  public int directionsAcross() {
    return (lineRadius().isEmpty() ? 1 : 0) + (hasDepth() ? 1 : 0);
  }

  /** Whether several cells lie side by side round the axis, or along the depth of plates. */
  private boolean hasDepth() {
    return reading.across().round()
        ? goesRound()
        : IntStream.range(0, cloud.coordinates().size())
            .filter(
                i -> i != reading.along().index() && i != reading.across().parts().get(0).index())
            .anyMatch(i -> !cloud.coordinate(i).hasNoInside());
  }

  /** Whether it is half the gap of plates, with the file's zero on one of its sides. */
  public boolean isHalfOfGap() {
    Across.Part part = reading.across().parts().get(0);
    Span range = cloud.coordinate(part.index()).range();
    return !reading.across().round()
        && problem.walls().size() == 1
        && problem.mainWall().solid().isEmpty()
        && !reading.across().isMoved()
        && reading.radii().length() > 0.5
        && part.scale() * range.length() < reading.radii().length() + SCATTER;
  }

  /** The same half with its wall at that zero. */
  public RadialFrame withWallAtZero() {
    return withAcross(
        mirroredSection(),
        List.of(
            "By its values, the file has its wall at %s = 0 and its midplane on the other side, and it is read so."
                .formatted(cloud.coordinate(reading.across().parts().get(0).index()).name())));
  }

  /** With the two sides of what is solved between plates swapped. */
  public RadialFrame mirrored() {
    return withAcross(mirroredSection(), List.of());
  }

  private Across mirroredSection() {
    Across.Part part = reading.across().parts().get(0);
    double side = cloud.coordinate(part.index()).middle() < part.centre() ? -1 : 1;
    return new Across(
        List.of(
            problem.walls().size() == 1
                ? new Across.Part(part.index(), part.scale(), part.centre() + side / part.scale())
                : new Across.Part(part.index(), -part.scale(), part.centre())),
        false);
  }

  /**
   * Points from zero to the case's whole width may be one half of a channel that is twice as wide.
   * Empty for any others.
   */
  public Optional<RadialFrame> asHalfOfTwice() {
    List<Across.Part> parts = reading.across().parts();
    Across half =
        new Across(
            parts.stream().map(part -> new Across.Part(part.index(), part.scale() / 2, 0)).toList(),
            reading.across().round());
    return reading.across().isMoved()
            && problem.walls().size() == 1
            && !goesRound()
            && half.reach(cloud, true).to()
                < (1 + FrameSearch.MEETS) * problem.radial().width().to()
        ? Optional.of(withAcross(half, List.of(FrameSearch.TWICE)))
        : Optional.empty();
  }

  private RadialFrame withAcross(Across across, List<String> more) {
    return new RadialFrame(
        cloud,
        problem,
        new FrameSearch.Reading(
            reading.unit(),
            reading.along(),
            across,
            across.reach(cloud, problem.walls().size() == 1),
            0,
            0),
        Stream.concat(warnings.stream(), more.stream()).toList());
  }

  @Override
  String describeAcross() {
    List<Across.Part> parts = reading.across().parts();
    String text =
        "the distance from the %s is in %s"
            .formatted(
                reading.across().round() ? "axis" : "midplane",
                parts.stream()
                    .map(part -> cloud.coordinate(part.index()).name())
                    .collect(Collectors.joining(" and ")));
    if (reading.across().isMoved()) {
      text +=
          parts.stream()
              .map(
                  part ->
                      cloud.coordinate(part.index()).name()
                          + " = "
                          + Numbers.rounded(part.centre(), 6))
              .collect(Collectors.joining(", ", ", from ", ""));
    }
    return text;
  }
}
