package org.graetz.io.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;

/**
 * Tries each axis, unit and centre on the points of a file. Of the readings that put them inside
 * the channel it takes the one that best meets the wall and the ends, and then the plainest.
 */
public final class FrameSearch extends AxisSearch {
  private static final double BESIDE_AXIS = 0.05;

  static final String TWICE =
      "The file reaches twice as far from its zero as the case's wall does from the middle, so its channel may be twice as wide. Its values are compared at the same share of the width.";

  /**
   * One way to read the file.
   *
   * @param evidence how well it meets the wall and the ends
   * @param oddness how far it is from the plainest reading
   */
  record Reading(
      FileUnit unit, Along along, Across across, Span radii, int evidence, int oddness) {}

  private final Span width;
  private final double wall;
  private final boolean round;

  private FrameSearch(
      Cloud cloud, Case problem, Optional<String> origin, Optional<String> station) {
    super(cloud, problem, origin, station);
    width = problem.radial().width();
    wall = problem.crossSection().fluid().to();
    round = problem.crossSection().axisymmetric();
  }

  /**
   * The frame of these points.
   *
   * @param origin the text of --origin
   * @param station the text of --at, for a profile across the channel
   */
  public static RadialFrame of(
      Cloud cloud, Case problem, Optional<String> origin, Optional<String> station) {
    FrameSearch search = new FrameSearch(cloud, problem, origin, station);
    Reading best = search.choose();
    return new RadialFrame(cloud, problem, best, search.warnings);
  }

  private Reading choose() {
    List<Reading> fits = readings(1);
    if (fits.stream().noneMatch(each -> isNearWall(each.radii()))) {
      // A radius that was typed as the diameter is a usual mistake, and a diagnosis can name it.
      Optional<Reading> twice =
          readings(0.5).stream().filter(each -> each.evidence() > 4).findFirst();
      if (twice.isPresent() && fits.stream().allMatch(each -> each.evidence() == 0)) {
        warnings.add(TWICE);
        return twice.get();
      }
    }
    if (fits.isEmpty()) {
      throw doesNotFit();
    }
    Reading best = fits.get(0);
    requireClearUnit(best, fits);
    fits.stream()
        .filter(
            other ->
                other.evidence() == best.evidence()
                    && other.along().index() != best.along().index())
        .filter(
            other ->
                other.along().reach(cloud).to() > best.along().reach(cloud).to() / 2
                    && station.isEmpty())
        .findFirst()
        .ifPresent(
            other ->
                warnings.add(
                    "The points also fit with the channel along %s. If it runs so, give --position %1$s."
                        .formatted(cloud.coordinate(other.along().index()).name())));
    if (isMesh
        && !meetsAFace(best.radii().to())
        && best.radii().length() > MEETS
        && best.radii().to() < wall) {
      LengthUnit unit = LengthUnit.across(problem);
      warnings.add(
          "The mesh reaches only r = %s, and the case's wall lies at %s. Check the size of both."
              .formatted(unit.text(best.radii().to(), 4), unit.text(wall, 4)));
    }
    return best;
  }

  /** Points that stay far from the wall say little of their unit. */
  private void requireClearUnit(Reading best, List<Reading> fits) {
    if (best.unit().name().isEmpty()) {
      return;
    }
    boolean physical = problem.output().scales().isPresent();
    boolean usual = physical && cloud.kind() != Cloud.Kind.TYPED && best.unit().name().equals("m");
    boolean onAxis = Math.max(-best.radii().from(), best.radii().to()) < Frame.SCATTER;
    Optional<Reading> rival =
        fits.stream()
            .filter(
                other ->
                    other.evidence() == best.evidence()
                        && other.unit().scale() != best.unit().scale())
            .findFirst();
    if (!usual
        && !isNearWall(best.radii())
        && !((onAxis || isOffAxis(best.radii())) && rival.isEmpty())) {
      throw new BadInputException(
          "%s has %s without a unit, and stays too far from the wall to show it. %s"
              .formatted(cloud.source(), cloud.extent(), ASK_UNIT));
    }
    if (!usual && rival.isPresent()) {
      warnings.add(
          "The positions are read in %s, and fit in %s too. --unit settles that."
              .formatted(best.unit().name(), rival.get().unit().name()));
    }
  }

  private BadInputException doesNotFit() {
    LengthUnit along = LengthUnit.along(problem);
    LengthUnit across = LengthUnit.across(problem);
    return new BadInputException(
        "%s has %s, which lies outside the channel along any axis and in any unit. The channel runs from x = %s to %s, counted from the start of heating, and reaches from r = %s to %s. Check the case's size and lengths, or give --origin%s."
            .formatted(
                cloud.source(),
                cloud.extent(),
                along.text(channel.from()),
                along.named(channel.to()),
                across.text(width.from(), 6),
                across.named(width.to()),
                station.isPresent()
                    ? "; and --at is for a profile across the channel alone"
                    : ", where heating starts in the file")
            .replace(" and in any unit", isUnitKnown() ? "" : " and in any unit"));
  }

  /** From the best on, with the distances across multiplied by a factor. */
  private List<Reading> readings(double stretch) {
    List<Reading> found = new ArrayList<>();
    List<FileUnit> units = units();
    for (FileUnit unit : units) {
      for (int axis : axes()) {
        Optional<Along> along = along(axis, unit);
        List<Across> ways = along.isEmpty() ? List.of() : sections(along.get(), unit);
        for (Across way : ways) {
          Across across = way.times(stretch);
          Span radii = across.reach(cloud, problem.walls().size() == 1);
          double slack = MEETS / 2 * Math.abs(width.to());
          if (radii.from() >= width.from() - slack
              && radii.to() <= width.to() + slack
              && !isDepth(across, radii)) {
            int oddness = 100 * units.indexOf(unit) + 10 * Math.max(0, axis) + ways.indexOf(way);
            found.add(
                new Reading(
                    unit, along.get(), across, radii, evidence(along.get(), radii), oddness));
          }
        }
      }
    }
    // Anything fits in a unit that is small enough, so an unusual one must show that it is right.
    found.removeIf(
        each ->
            each.evidence() < 2
                && !each.unit().equals(units.get(0))
                && !each.unit().name().equals("m"));
    // One that was fitted to the length shows nothing by it, and must meet the wall.
    found.removeIf(each -> each.unit().fitted() && !meetsAFace(each.radii().to()));
    found.sort(
        Comparator.comparingInt(Reading::evidence).reversed().thenComparingInt(Reading::oddness));
    return found;
  }

  /** From the plainest on: through the file's zero, or through the middle of its points. */
  private List<Across> sections(Along along, FileUnit unit) {
    int axis = along.index();
    List<Integer> others =
        IntStream.range(0, cloud.coordinates().size()).filter(i -> i != axis).boxed().toList();
    List<Integer> radial =
        others.stream().filter(i -> cloud.coordinate(i).name().equals("r")).toList();
    List<List<Integer>> choices = new ArrayList<>();
    if (!radial.isEmpty() || others.size() == 1) {
      choices.add(radial.isEmpty() ? others : radial);
    } else if (others.size() == 2) {
      if (round) {
        choices.add(others);
      }
      // A whole mesh that is one cell deep may be meant as a tube.
      boolean whole = coversHeating(along.reach(cloud).length());
      for (int kept = 0; kept < 2; kept++) {
        if (!round || (whole && cloud.coordinate(others.get(1 - kept)).hasNoInside())) {
          choices.add(List.of(others.get(kept)));
        }
      }
    }
    List<Across> ways = new ArrayList<>();
    for (List<Integer> choice : choices) {
      double widest =
          choice.stream()
              .mapToDouble(i -> scale(i, unit) * cloud.coordinate(i).range().length())
              .max()
              .orElseThrow();
      if (widest > 4 * (1 + MEETS) * Math.max(width.to(), -width.from())) {
        continue;
      }
      ways.add(section(choice, unit, false));
      Across moved = section(choice, unit, true);
      boolean offCentre =
          moved.parts().stream()
              .anyMatch(part -> Math.abs(part.scale() * part.centre()) > MEETS * wall);
      if (offCentre && widest > 2 * wall * (isMesh ? 1 - MEETS : SPANS)) {
        ways.add(moved);
      }
    }
    return ways;
  }

  private Across section(List<Integer> choice, FileUnit unit, boolean throughMiddle) {
    return new Across(
        choice.stream()
            .map(
                i ->
                    new Across.Part(
                        i, scale(i, unit), throughMiddle ? cloud.coordinate(i).middle() : 0))
            .toList(),
        round);
  }

  private boolean meetsAFace(double r) {
    return problem.walls().stream()
        .flatMap(each -> Stream.of(each.face().r(), each.outside()))
        .anyMatch(face -> Math.abs(r - face) <= MEETS * Math.abs(face));
  }

  private boolean isNearWall(Span radii) {
    return Math.max(-radii.from(), radii.to()) > wall / 2 || meetsAFace(radii.to());
  }

  /** In too small a unit, all points seem to lie beside the axis. */
  private boolean isOffAxis(Span radii) {
    return Math.max(-radii.from(), radii.to()) > BESIDE_AXIS * wall;
  }

  /** Whether the distance would be taken across a mesh that is one cell deep, or its patch. */
  private boolean isDepth(Across across, Span radii) {
    return across.parts().size() == 1
        && cloud.coordinates().size() == 3
        && cloud.coordinate(across.parts().get(0).index()).hasNoInside()
        && ((isMesh && radii.length() > MEETS)
            || cloud.coordinates().stream().filter(each -> !each.hasNoInside()).count() == 2);
  }

  private int evidence(Along along, Span radii) {
    double length = along.reach(cloud).length();
    boolean meetsEnds =
        isMesh
            && DoubleStream.of(channel.length(), problem.channel().heated())
                .anyMatch(whole -> Math.abs(length / whole - 1) < MEETS);
    return (isOffAxis(radii) ? 1 : 0)
        + (isNearWall(radii) ? 1 : 0)
        + (meetsAFace(radii.to()) || meetsAFace(radii.from()) ? 1 : 0)
        + (coversHeating(length) ? 2 : 0)
        + (meetsEnds ? 1 : 0);
  }
}
