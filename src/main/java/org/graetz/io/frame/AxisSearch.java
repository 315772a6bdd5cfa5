package org.graetz.io.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.LengthFlag;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Shape;

/**
 * What the search for a frame does in any channel: it lists the units, the axes and the origins.
 */
abstract sealed class AxisSearch permits FrameSearch, SectionSearch {
  /** A mesh meets a wall or an end within this share. The wall of a wedge lies at a cosine. */
  static final double MEETS = 0.01;

  /** Rows that stop half a cell short of each side still span this share. */
  static final double SPANS = 0.9;

  static final String ASK_UNIT = "Give --unit: a length unit such as m or mm, half-widths or D.";

  /** A unit that the file may have, with the half-widths that one of it makes. */
  record FileUnit(String name, double scale, boolean fitted) {
    FileUnit(String name, double scale) {
      this(name, scale, false);
    }
  }

  final Cloud cloud;
  final Case problem;
  final Optional<String> station;
  final Span channel;
  final boolean isMesh;
  final List<String> warnings = new ArrayList<>();
  private final Optional<String> origin;

  AxisSearch(Cloud cloud, Case problem, Optional<String> origin, Optional<String> station) {
    this.cloud = cloud;
    this.problem = problem;
    this.origin = origin;
    this.station = station;
    channel = problem.channel().span();
    isMesh = cloud.kind() == Cloud.Kind.MESH;
  }

  boolean isUnitKnown() {
    return cloud.coordinates().stream().allMatch(each -> each.scale().isPresent());
  }

  /** From the likeliest on. One without a name stands for those that the coordinates state. */
  List<FileUnit> units() {
    if (isUnitKnown()) {
      return List.of(new FileUnit("", 1));
    }
    List<FileUnit> units = new ArrayList<>();
    problem
        .output()
        .scales()
        .ifPresent(
            scales ->
                Stream.of("m", "cm", "mm", "um")
                    .map(
                        name ->
                            new FileUnit(
                                name,
                                Dimension.LENGTH.sizeOf(name).orElseThrow() / scales.halfWidth()))
                    .forEach(units::add));
    units.add(cloud.kind() == Cloud.Kind.TYPED ? 0 : units.size(), new FileUnit("half-widths", 1));
    if (units.size() == 1 && isMesh && Double.isFinite(channel.length())) {
      // A case without a size fits a mesh of any size that has its proportions.
      double longest =
          cloud.coordinates().stream()
              .mapToDouble(each -> each.range().length())
              .max()
              .orElseThrow();
      double scale = Double.parseDouble(Numbers.rounded(channel.length() / longest, 6));
      units.add(new FileUnit("units of " + Numbers.plain(scale) + " half-widths", scale, true));
    }
    return units;
  }

  List<Integer> axes() {
    if (cloud.along().isPresent()) {
      return List.of(cloud.along().getAsInt());
    }
    Stream<Integer> all =
        IntStream.range(0, cloud.coordinates().size())
            .filter(i -> !cloud.coordinate(i).name().equals("r"))
            .boxed();
    if (station.isEmpty()) {
      return all.toList();
    }
    // A profile has a coordinate along the channel that stands still, or only those across it.
    int count = cloud.coordinates().size();
    boolean onlyAcross =
        count == 1
            || (problem.shape() != Shape.PLATES
                && cloud.coordinates().stream().noneMatch(each -> each.name().equals("r")));
    return Stream.concat(
            all.filter(i -> count > 1 && isConstant(i)), Stream.of(-1).filter(none -> onlyAcross))
        .toList();
  }

  private boolean isConstant(int index) {
    double longest =
        cloud.coordinates().stream().mapToDouble(each -> each.range().length()).max().orElseThrow();
    return cloud.coordinate(index).range().length() <= Frame.SCATTER * longest;
  }

  double scale(int index, FileUnit unit) {
    return cloud.coordinate(index).scale().orElse(unit.scale());
  }

  /** The first of the usual origins and directions that puts the points inside. */
  Optional<Along> along(int axis, FileUnit unit) {
    if (station.isPresent()) {
      double inFile = LengthFlag.inFile("--at", station.get(), scale(0, unit), problem);
      double x =
          channel.contains(inFile) ? inFile : LengthFlag.halfWidths("--at", station.get(), problem);
      problem.requireInside("--at", x);
      Along own = Along.station(x);
      // A profile's own coordinate along the channel, if it has one, is none across it.
      return Optional.of(axis < 0 ? own : new Along(axis, 0, own.origin(), 1, false));
    }
    double scale = scale(axis, unit);
    Span range = cloud.coordinate(axis).range();
    double length = scale * range.length();
    double flow = cloud.flow().get(axis);
    List<Along> ways = new ArrayList<>();
    for (int direction :
        flow != 0
            ? List.of((int) Math.signum(flow))
            : coversHeating(length) ? List.of(1, -1) : List.of(1)) {
      double inlet = direction * channel.from();
      ways.add(
          new Along(
              axis,
              scale,
              origin.map(text -> LengthFlag.inFile("--origin", text, scale, problem)).orElse(0.0),
              direction,
              false));
      if (origin.isEmpty() && Double.isFinite(channel.length())) {
        if (isMesh && Math.abs(length / channel.length() - 1) < MEETS / 10) {
          ways.add(
              new Along(
                  axis,
                  scale,
                  scale * (direction > 0 ? range.from() : range.to()) - inlet,
                  direction,
                  true));
        } else if (!isMesh && length > SPANS * channel.length()) {
          ways.add(new Along(axis, scale, -inlet, direction, true));
        }
      }
    }
    double slack = Frame.SLACK * (length + Math.abs(scale * range.to()));
    return ways.stream()
        .sorted(Comparator.comparing(Along::inferred))
        .filter(
            way ->
                way.reach(cloud).from() >= channel.from() - slack
                    && way.reach(cloud).to() <= channel.to() + slack)
        .findFirst();
  }

  boolean coversHeating(double length) {
    return length > problem.channel().heated() / 2;
  }
}
