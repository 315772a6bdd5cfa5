package org.graetz.io.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.units.LengthFlag;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Sampling;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.SectionPlan;
import org.graetz.model.geometry.Shape;

/**
 * Lays the points of a file into a duct. It turns, mirrors and moves them, and never stretches
 * them. Points that fill a {@link Piece} show where the channel lies; any others must say so.
 */
public final class SectionSearch extends AxisSearch {
  /** A mesh has the size of a section with straight sides to this share. */
  private static final double SAME_SIZE = 1e-3;

  /** The centres of three cells span this share of them, and more than half of any piece. */
  private static final double FILLS = 0.6;

  /** Centres of cells stop short of a side by less than their own distance, or by this share. */
  private static final double SHORT = 0.03;

  /** A point may lie this far outside. */
  private static final double SLACK = 0.005;

  /** Fewer points than this are probes, which fill nothing. */
  private static final int LEAST_POINTS = 25;

  private static final int SAMPLE = 1000;

  /**
   * What the flags say of the section.
   *
   * @param up the text of --up
   * @param centre the text of --centre
   */
  public record Stance(Optional<String> up, Optional<String> centre) {
    public static final Stance NONE = new Stance(Optional.empty(), Optional.empty());
  }

  /** One way to read the file, with the coordinates that give y and z. */
  record Reading(
      FileUnit unit, Along along, Across.Part wide, Across.Part up, Optional<Piece> piece) {}

  private final Stance stance;
  private final Duct duct;
  private final SectionPlan plan;
  private final double tolerance;

  private SectionSearch(
      Cloud cloud, Case problem, Optional<String> origin, Optional<String> station, Stance stance) {
    super(cloud, problem, origin, station);
    this.stance = stance;
    duct = problem.duct().orElseThrow();
    plan = SectionPlan.of(duct);
    tolerance = duct.outline() instanceof Outline.Trapezoid ? SAME_SIZE : MEETS;
  }

  /** All the frames that the coordinates allow, from the plainest on. There is at least one. */
  public static List<DuctFrame> of(
      Cloud cloud, Case problem, Optional<String> origin, Optional<String> station, Stance stance) {
    return new SectionSearch(cloud, problem, origin, station, stance).frames();
  }

  private List<DuctFrame> frames() {
    List<String> names = cloud.coordinates().stream().map(Coordinate::name).toList();
    if (names.contains("r") || names.size() < (station.isPresent() ? 2 : 3)) {
      throw new BadInputException(
          "%s has the coordinates %s, and a point of a duct has x, y and z. Give all three; or two, and their station with --at; or x alone, for the values of whole sections."
              .formatted(cloud.source(), String.join(" and ", names)));
    }
    if (stance
        .up()
        .filter(up -> !up.matches("[-+]?[" + String.join("", names) + "]"))
        .isPresent()) {
      throw new BadInputException(
          "--up %s is no coordinate of the file. Give the one that points from the bottom of the channel to its top, such as z, or --up=-y."
              .formatted(NumberText.quoted(stance.up().get())));
    }
    List<Reading> filling =
        units().stream()
            .flatMap(this::turns)
            .flatMap(this::intoPieces)
            .filter(this::isInside)
            .toList();
    int best = filling.stream().mapToInt(this::evidence).max().orElse(0);
    List<Reading> readings =
        filling.isEmpty()
            ? List.of(asStated())
            : filling.stream().filter(each -> evidence(each) == best).toList();
    Set<List<Long>> seen = new HashSet<>();
    return readings.stream()
        .filter(each -> seen.add(fingerprint(each)))
        .map(each -> new DuctFrame(cloud, problem, each, doubts(each)))
        .toList();
  }

  /** The same for readings that put the points in the same places. */
  private List<Long> fingerprint(Reading reading) {
    return Stream.of(reading.wide(), reading.up())
        .flatMap(part -> Stream.of((double) part.index(), part.scale(), part.of(0)))
        .map(number -> Math.round(number / Frame.SCATTER))
        .toList();
  }

  private int evidence(Reading reading) {
    Piece piece = reading.piece().orElseThrow();
    return (coversHeating(reading.along().reach(cloud).length()) ? 4 : 0)
        + (hasSize(reading.wide().reach(cloud), piece.ys()) ? 1 : 0)
        + (hasSize(reading.up().reach(cloud), piece.zs()) ? 1 : 0);
  }

  /**
   * Each axis and each way up, round the file's zero. Those that symmetry makes alike count once.
   */
  private Stream<Reading> turns(FileUnit unit) {
    boolean flips = !Piece.isSameUpsideDown(duct);
    boolean square = !flips && duct.insulated().isEmpty() && duct.aspect().orElseThrow() == 1;
    List<Reading> turns = new ArrayList<>();
    for (int axis : axes()) {
      int[] others =
          IntStream.range(0, cloud.coordinates().size()).filter(i -> i != axis).toArray();
      Optional<Along> along = others.length == 2 ? along(axis, unit) : Optional.empty();
      for (int turn = 0; along.isPresent() && turn < (duct.shape() == Shape.MESH ? 8 : 4); turn++) {
        boolean down = turn % 2 == 1;
        boolean onItsSide = turn / 2 % 2 == 1;
        int up = others[onItsSide ? 0 : 1];
        int wide = others[onItsSide ? 1 : 0];
        if (stance
            .up()
            .map(
                given ->
                    given.startsWith("-") == down && given.endsWith(cloud.coordinate(up).name()))
            .orElse((flips || !down) && !(square && onItsSide))) {
          turns.add(
              new Reading(
                  unit,
                  along.get(),
                  new Across.Part(wide, (turn < 4 ? 1 : -1) * scale(wide, unit), 0),
                  new Across.Part(up, (down ? -1 : 1) * scale(up, unit), 0),
                  Optional.empty()));
        }
      }
    }
    return turns.stream();
  }

  private Stream<Reading> intoPieces(Reading turn) {
    List<Reading> found = new ArrayList<>();
    for (Piece piece : Piece.of(duct, plan)) {
      for (Across.Part wide : moves(turn.wide(), turn.up(), piece.ys(), SectionPlan.Area::ys)) {
        for (Across.Part up : moves(turn.up(), turn.wide(), piece.zs(), SectionPlan.Area::zs)) {
          found.add(new Reading(turn.unit(), turn.along(), wide, up, Optional.of(piece)));
        }
      }
    }
    return found.stream();
  }

  private boolean hasSize(Span reach, Span span) {
    return Math.abs(reach.length() / span.length() - 1) <= tolerance;
  }

  /**
   * The ways in which a coordinate fills a span. Nodes reach its ends. Centres of cells do not, so
   * their zero must lie on the centre of the channel, or on a side of the fluid or of the solid.
   */
  private List<Across.Part> moves(
      Across.Part part, Across.Part other, Span span, Function<SectionPlan.Area, Span> sides) {
    Span reach = part.reach(cloud);
    boolean reachesEnds = hasSize(reach, span);
    boolean areCentres =
        !isMesh
            && reach.length() > FILLS * span.length()
            && cloud.coordinate(0).outline().length >= LEAST_POINTS;
    double slack = tolerance * span.length();
    Span fluid = sides.apply(plan.fluid());
    Span whole = sides.apply(plan.whole());
    List<Across.Part> moves =
        stated(part, other)
            .map(Stream::of)
            .orElseGet(
                () ->
                    Stream.of(0.0, whole.from(), fluid.from(), whole.to(), fluid.to())
                        .map(zero -> withZeroAt(part, zero)))
            .filter(
                moved ->
                    (reachesEnds || areCentres)
                        && moved.reach(cloud).from() >= span.from() - slack
                        && moved.reach(cloud).to() <= span.to() + slack)
            .toList();
    return moves.isEmpty() && reachesEnds && stance.centre().isEmpty()
        ? List.of(withZeroAt(part, (span.from() + span.to() - reach.from() - reach.to()) / 2))
        : moves;
  }

  private static Across.Part withZeroAt(Across.Part part, double halfWidths) {
    return new Across.Part(part.index(), part.scale(), -halfWidths / part.scale());
  }

  /** Round the centre that the flag gives it. */
  private Optional<Across.Part> stated(Across.Part part, Across.Part other) {
    return stance
        .centre()
        .map(
            text -> {
              String[] both = text.split(",", -1);
              if (both.length != 2) {
                throw new BadInputException(
                    "--centre %s: give the two coordinates across the channel, in the file's order, as in --centre '0.1 mm, 0.3 mm'."
                        .formatted(NumberText.quoted(text)));
              }
              double size = Math.abs(part.scale());
              String own = both[part.index() < other.index() ? 0 : 1].strip();
              return new Across.Part(
                  part.index(),
                  part.scale(),
                  LengthFlag.inFile("--centre", own, size, problem) / size);
            });
  }

  private boolean isInside(Reading reading) {
    SectionPlan.Area area = reading.piece().map(Piece::area).orElse(plan.whole());
    int count = cloud.coordinate(0).outline().length;
    int[] picks =
        IntStream.range(0, Math.min(count, SAMPLE))
            .map(i -> count > SAMPLE ? Sampling.index(i, count) : i)
            .toArray();
    List<double[]> sample =
        cloud.coordinates().stream()
            .map(each -> Arrays.stream(picks).mapToDouble(i -> each.outline()[i]).toArray())
            .toList();
    return new DuctFrame(cloud, problem, reading, List.of())
        .places(sample).stream().allMatch(place -> area.holds(place.y(), place.z(), SLACK));
  }

  /**
   * Of a line, a plane, probes or a part of a mesh: in Graetz's coordinates, or as the flags say.
   */
  private Reading asStated() {
    FileUnit unit = units().get(0);
    if (!isUnitKnown()
        && cloud.kind() == Cloud.Kind.TYPED
        && problem.output().scales().isPresent()) {
      throw new BadInputException(
          "%s has %s without a unit, and does not fill the section to show it. %s"
              .formatted(cloud.source(), cloud.extent(), ASK_UNIT));
    }
    Reading reading =
        turns(unit)
            .filter(
                turn ->
                    stance.up().isPresent()
                        || (turn.up().scale() > 0 && turn.up().index() > turn.wide().index()))
            .map(
                turn ->
                    new Reading(
                        unit,
                        turn.along(),
                        stated(turn.wide(), turn.up()).orElse(turn.wide()),
                        stated(turn.up(), turn.wide()).orElse(turn.up()),
                        Optional.empty()))
            .filter(each -> isInBox(each) && isInside(each))
            .min(Comparator.comparing(each -> !coversHeating(each.along().reach(cloud).length())))
            .orElseThrow(this::doesNotFit);
    if (stance.centre().isEmpty()) {
      if (isMesh && new DuctFrame(cloud, problem, reading, List.of()).directionsAcross() == 2) {
        throw doesNotFit();
      }
      warnings.add(
          "The points do not fill the section, so they cannot show where it lies. The file's zero is taken for the centre of the channel. If it is not, give --centre and --up.");
    }
    return reading;
  }

  private boolean isInBox(Reading reading) {
    BiPredicate<Span, Span> within =
        (reach, span) -> reach.from() >= span.from() - SLACK && reach.to() <= span.to() + SLACK;
    return within.test(reading.wide().reach(cloud), plan.whole().ys())
        && within.test(reading.up().reach(cloud), plan.whole().zs());
  }

  private List<String> doubts(Reading reading) {
    List<String> doubts = new ArrayList<>(warnings);
    Piece piece = reading.piece().orElse(null);
    if (piece == null) {
      return doubts;
    }
    if (stopsShort(reading.wide(), piece.ys()) || stopsShort(reading.up(), piece.zs())) {
      doubts.add(
          "The points are %s, and %s is %s. Check the size of both."
              .formatted(
                  size(reading.wide().reach(cloud), reading.up().reach(cloud)),
                  piece.name(),
                  size(piece.ys(), piece.zs())));
    }
    if (isMesh && duct.outline() instanceof Outline.Trapezoid && lacksACorner(reading, piece)) {
      doubts.add(
          "The mesh has no node in a corner of the case's channel, so its own may have another shape or size. Check both.");
    }
    return doubts;
  }

  private boolean stopsShort(Across.Part part, Span span) {
    Span reach = part.reach(cloud);
    double[] inner =
        Arrays.stream(cloud.coordinate(part.index()).outline())
            .map(part::of)
            .filter(at -> at > reach.from() + Frame.SCATTER && at < reach.to() - Frame.SCATTER)
            .toArray();
    double least = SHORT * span.length();
    return reach.from() - span.from()
            > Math.max(least, Arrays.stream(inner).min().orElse(reach.to()) - reach.from())
        || span.to() - reach.to()
            > Math.max(least, reach.to() - Arrays.stream(inner).max().orElse(reach.from()));
  }

  private boolean lacksACorner(Reading reading, Piece piece) {
    double[] wide = cloud.coordinate(reading.wide().index()).outline();
    double[] up = cloud.coordinate(reading.up().index()).outline();
    return plan.fluid().edges().stream()
        .filter(edge -> piece.ys().contains(edge.fromY()) && piece.zs().contains(edge.fromZ()))
        .anyMatch(
            corner ->
                IntStream.range(0, wide.length)
                    .noneMatch(
                        i ->
                            Math.abs(reading.wide().of(wide[i]) - corner.fromY()) < SLACK
                                && Math.abs(reading.up().of(up[i]) - corner.fromZ()) < SLACK));
  }

  private String size(Span ys, Span zs) {
    LengthUnit unit = LengthUnit.across(problem);
    return "%s wide and %s high".formatted(unit.text(ys.length(), 5), unit.text(zs.length(), 5));
  }

  private BadInputException doesNotFit() {
    LengthUnit along = LengthUnit.along(problem);
    return new BadInputException(
        "%s has %s, which fits neither the case's section nor a half or a quarter that symmetry leaves of it. The channel is %s%s, and runs from x = %s to %s, counted from the start of heating. Check the case's shape, size and lengths. For points that fill no such piece, give --centre, --up and --unit; and --origin says where heating starts."
            .formatted(
                cloud.source(),
                cloud.extent(),
                size(plan.fluid().ys(), plan.fluid().zs()),
                duct.rim().hasSolid()
                    ? ", or with its solid " + size(plan.whole().ys(), plan.whole().zs())
                    : "",
                along.text(channel.from()),
                along.named(channel.to())));
  }
}
