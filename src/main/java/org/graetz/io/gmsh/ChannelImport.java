package org.graetz.io.gmsh;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.Rectangle;
import org.graetz.mesh.Seam;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Shape;
import org.graetz.model.wall.ChannelWall;

/**
 * Lays a Gmsh mesh onto the case's channel. Group names tell which side is which; failing them, the
 * geometry does.
 */
public final class ChannelImport {
  /** How far, in half-widths, the mesh may differ from the case. */
  private static final double SAME = 1e-6;

  private final GmshCells cells;
  private final BoundingBox box;
  private final List<String> notes;
  private final List<String> warnings;

  /** The sides of the box on which each role is named. Only walls may be on two. */
  private final Map<GroupRole, SortedSet<Integer>> named = new EnumMap<>(GroupRole.class);

  /** Symmetric plates become two equal walls if the mesh is their whole gap. */
  private Case problem;

  public ChannelImport(GmshFile file, Case problem, List<String> notes, List<String> warnings) {
    this.cells = new GmshCells(file);
    this.box = new BoundingBox(cells);
    this.problem = problem;
    this.notes = notes;
    this.warnings = warnings;
  }

  public Case problem() {
    Span span = problem.channel().span();
    if (Double.isInfinite(span.length())) {
      throw cells.file.refusal(
          "is finite, and the case's channel is not. Give %1$s.upstream, %1$s.heated and %1$s.downstream the mesh's lengths."
              .formatted(words().key("channel", "physical")));
    }
    box.requireFilled();
    readNames();
    int along = axisAlong(span.length() / problem.radial().width().length());
    int across = 1 - along;
    matchWalls(along);
    Span width = problem.radial().width();
    boolean backwards = isAtGreaterEnd(GroupRole.INLET, GroupRole.OUTLET).orElse(false);
    double unit = box.extent(across) / width.length();
    boolean rises = orientation(across);
    double inlet = cells.bounds[along][backwards ? 1 : 0];
    DoubleUnaryOperator fromInlet = coordinate -> Math.abs(coordinate - inlet) / unit;
    DoubleUnaryOperator radius = radius(across, rises);
    Optional<String> misfit = misfit(across, rises);
    if (misfit.isPresent()) {
      throw cells.file.refusal(misfit.get());
    }
    requireSameChannel(along, box.extent(along) / unit, fromInlet);
    warnOfAxis(across, rises, Math.abs(cells.bounds[across][rises ? 0 : 1]) / unit);
    if (inlet < 0 && !backwards && Math.abs(inlet / unit - span.from()) > SAME * span.length()) {
      warnings.add(
          "The mesh starts %s before its origin, and %s. The heated zone is placed by the case, from the inlet on."
              .formatted(words().length(-inlet / unit), words().zone("upstream", -span.from())));
    }
    notes.add(
        "The mesh (%s) is read with the flow along %s%s, %s, and its boundaries from %s."
            .formatted(
                cells.file.format(),
                backwards ? "-" : "+",
                cells.axisName(along),
                words().scale(unit),
                named.isEmpty() ? "the geometry" : "the group names"));
    if (problem.walls().size() > 1) {
      double ofWall =
          cells.bounds[across][rises == (problem.mainWall().face().normal() > 0) ? 1 : 0];
      notes.add(
          "The mesh runs from wall to wall. [wall] is its side at %s = %s, and [opposite] the other."
              .formatted(cells.axisName(across), Numbers.rounded(ofWall, 6)));
    }
    double stretch = span.length() / (box.extent(along) / unit);
    Mesh laid =
        cells.mesh(
            (a, b) ->
                snapToBreak(span.from() + stretch * fromInlet.applyAsDouble(along == 0 ? a : b)),
            (a, b) -> radius.applyAsDouble(along == 0 ? b : a));
    Mesh sided = Rectangle.withSides(laid, span.from(), span.to(), width.from(), width.to());
    return problem.with(problem.mesh().withImported(withWettedFaces(sided)));
  }

  /**
   * Settles whether the mesh has one wall or two, and refuses it if the case cannot have as many.
   */
  private void matchWalls(int along) {
    boolean hasAxis = named.containsKey(GroupRole.AXIS);
    if (problem.radial().width().from() != 0) {
      if (hasAxis) {
        throw cells.file.refusal(
            "names an axis or a plane of symmetry, and this case has a wall on each side. Mesh the whole gap, from wall to wall.");
      }
      return;
    }
    double[] across = cells.bounds[1 - along];
    boolean twoWalls =
        named.containsKey(GroupRole.OPPOSITE)
            || named.getOrDefault(GroupRole.WALL, new TreeSet<>()).size() > 1;
    double asWholeGap =
        2 * problem.radial().width().length() * box.extent(along) / box.extent(1 - along);
    boolean twiceAsLong = Math.abs(asWholeGap / problem.channel().span().length() - 1) < SAME;
    boolean centred = Math.abs(across[0] + across[1]) < SAME * box.extent(1 - along);
    if (hasAxis || problem.walls().size() > 1 || !(twoWalls || twiceAsLong || centred)) {
      return;
    }
    String sign =
        twoWalls
            ? "it names a wall on each side"
            : twiceAsLong
                ? "it has the case's length if its width is the whole gap"
                : "it is centred on zero";
    if (problem.shape() != Shape.PLATES) {
      throw cells.file.refusal(
          "looks like the whole gap, from wall to wall: "
              + sign
              + ". Mesh a tube from its axis to the wall, and name that side axis; or set channel.shape to plates or annulus.");
    }
    notes.add(
        "The mesh is taken for the whole gap, since "
            + sign
            + ". For half the channel, name its centre line axis.");
    problem = problem.withOpposite(problem.wall());
  }

  /**
   * Whether r rises with the file's coordinate across the channel. Between plates, which are the
   * same either way up, the place of a solid tells that if the names do not.
   */
  private boolean orientation(int across) {
    Optional<Boolean> byNames = risesByNames(across);
    boolean plates = problem.shape() == Shape.PLATES;
    boolean outward = Math.abs(cells.bounds[across][1]) >= Math.abs(cells.bounds[across][0]);
    boolean usual = byNames.orElse(outward || (plates && problem.walls().size() > 1));
    if (hasLayers(across, usual) || !hasLayers(across, !usual)) {
      return usual;
    }
    if (byNames.isPresent() || !plates) {
      throw cells.file.refusal(
          "has its solid on the other side. By %s, r %s with %s, and the case has %s. Exchange the names of the two sides, or give the solid to the other wall."
              .formatted(
                  byNames.isPresent() ? "its group names" : "its distance from zero",
                  usual ? "rises" : "falls",
                  cells.axisName(across),
                  words().layers()));
    }
    notes.add(
        "The mesh is turned over, with r %s as %s rises, since only then does its solid lie where the case has it."
            .formatted(usual ? "falling" : "rising", cells.axisName(across)));
    return !usual;
  }

  /** The r of the file's coordinate across the channel. */
  private DoubleUnaryOperator radius(int across, boolean rises) {
    Span width = problem.radial().width();
    double low = cells.bounds[across][rises ? 0 : 1];
    double unit = box.extent(across) / width.length();
    return coordinate -> width.from() + Math.abs(coordinate - low) / unit;
  }

  private Optional<String> misfit(int across, boolean rises) {
    DoubleUnaryOperator radius = radius(across, rises);
    return new SurfaceGroups(
            cells.file, node -> radius.applyAsDouble(cells.coordinate(across, node)))
        .misfit(problem);
  }

  /** Whether the mesh, this way up, has the case's solids by both its groups and its cell edges. */
  private boolean hasLayers(int across, boolean rises) {
    if (!problem.has(Feature.SOLID_WALL)) {
      return true;
    }
    DoubleUnaryOperator radius = radius(across, rises);
    Mesh mesh =
        cells.mesh(
            (a, b) -> across == 1 ? a : b, (a, b) -> radius.applyAsDouble(across == 1 ? b : a));
    return misfit(across, rises).isEmpty()
        && solidWalls().stream().allMatch(wall -> wettedFace(mesh, wall).isPresent());
  }

  private CaseWords words() {
    return new CaseWords(problem);
  }

  private List<ChannelWall> solidWalls() {
    return problem.walls().stream().filter(wall -> wall.solid().isPresent()).toList();
  }

  private static Optional<Seam> wettedFace(Mesh mesh, ChannelWall wall) {
    return Optional.of(new Seam(mesh, wall.face().r(), wall.face().normal()))
        .filter(seam -> seam.departure() < SAME * Math.min(1, wall.extent().length()));
  }

  private Optional<Boolean> risesByNames(int across) {
    if (problem.walls().size() == 1) {
      return isAtGreaterEnd(GroupRole.WALL, GroupRole.AXIS);
    }
    Set<Integer> heatedSides =
        heatedLines()
            .map(line -> box.sideOf(line.nodes()))
            .filter(side -> side / 2 == across && side >= 0)
            .collect(Collectors.toSet());
    boolean oppositeHeats = problem.walls().get(1).wall().level() != 0;
    Optional<Boolean> wallIsGreater =
        named.containsKey(GroupRole.OPPOSITE)
            ? Optional.of(named.get(GroupRole.OPPOSITE).first() % 2 == 0)
            : heatedSides.size() == 1 && !oppositeHeats
                ? Optional.of(heatedSides.iterator().next() % 2 == 1)
                : Optional.empty();
    return wallIsGreater.map(greater -> greater == (problem.mainWall().face().normal() > 0));
  }

  /**
   * {@code fromZero} is the distance, in half-widths, from the file's origin to the side of least
   * r.
   */
  private void warnOfAxis(int across, boolean rises, double fromZero) {
    Span width = problem.radial().width();
    if (width.from() == 0 && !named.containsKey(GroupRole.AXIS)) {
      // A side with a name that says nothing, such as bottom, may be a second wall.
      cells.file.lines().stream()
          .filter(line -> box.sideOf(line.nodes()) == 2 * across + (rises ? 0 : 1))
          .flatMap(line -> line.groups().stream())
          .findFirst()
          .ifPresent(
              group ->
                  warnings.add(
                      "The mesh's side "
                          + NumberText.quoted(group)
                          + " is taken for the centre line. If it is a wall, the mesh is a whole gap, and this result is for another channel. Name it axis to confirm."));
    }
    String place =
        cells.axisName(across) + " = " + Numbers.rounded(cells.bounds[across][rises ? 0 : 1], 6);
    if (width.from() == 0 && fromZero > SAME) {
      warnings.add(
          "The mesh's axis lies at "
              + place
              + ", not at 0. It is taken for the centre line all the same.");
    } else if (width.from() > 0 && Math.abs(fromZero - width.from()) > SAME * width.to()) {
      warnings.add(
          "The mesh's inner side lies at %s, which is %s from zero; the case has it at %s. The case's %s and wall.side are taken."
              .formatted(
                  place,
                  words().width(fromZero),
                  words().width(width.from()),
                  words().key("channel.ratio", "physical.inner_diameter")));
    }
  }

  private Mesh withWettedFaces(Mesh laid) {
    Mesh mesh = laid;
    for (ChannelWall wall : solidWalls()) {
      Optional<Seam> face = wettedFace(mesh, wall);
      if (face.isEmpty()) {
        throw cells.file.refusal(
            "has no line of cell edges where the case's solid meets the fluid. The case has %s. Mesh the solid too, as a surface of its own, with the thickness of %s."
                .formatted(words().layers(), words().thicknessKeys()));
      }
      mesh = face.get().straightened();
    }
    return mesh;
  }

  /** Gmsh's coordinates carry round-off, and a node meant for a step must be on it. */
  private double snapToBreak(double x) {
    double reach = 1e-10 * (1 + Math.abs(x));
    for (ChannelWall wall : problem.walls()) {
      double[] near = wall.function().cut(x - reach, x + reach);
      if (near.length > 2) {
        return near[1];
      }
    }
    return x;
  }

  private void readNames() {
    for (GmshFile.Element line : cells.file.lines()) {
      int side = box.sideOf(line.nodes());
      for (String group : side < 0 ? List.<String>of() : line.groups()) {
        GroupRole.of(group).ifPresent(role -> name(side, role, group, line.nodes()[0]));
      }
    }
  }

  private void name(int side, GroupRole role, String group, int node) {
    SortedSet<Integer> sides = named.computeIfAbsent(role, absent -> new TreeSet<>());
    if (sides.add(side)
        && sides.size() > 1
        && (role != GroupRole.WALL || sides.first() / 2 != sides.last() / 2)) {
      throw cells.file.refusal(
          "has its %s on two sides; group %s is at %s. Name each side once. The ends of a solid belong to the inlet and the outlet."
              .formatted(Spelling.word(role), NumberText.quoted(group), cells.place(node)));
    }
  }

  /** {@code slenderness} is the case's length over its width. */
  private int axisAlong(double slenderness) {
    Set<Integer> votes = new TreeSet<>();
    named.forEach(
        (role, sides) -> sides.forEach(side -> votes.add(role.isEnd() ? side / 2 : 1 - side / 2)));
    List<Integer> sides = named.values().stream().flatMap(Set::stream).toList();
    if (votes.size() > 1 || Set.copyOf(sides).size() < sides.size()) {
      throw cells.file.refusal(
          "has boundary names that contradict each other. The inlet must face the outlet, and the wall the axis or the opposite wall. The ends of a solid belong to the inlet and the outlet.");
    }
    if (!votes.isEmpty()) {
      return votes.iterator().next();
    }
    double ratio = box.extent(0) / box.extent(1);
    return Math.abs(Math.log(ratio / slenderness)) <= Math.abs(Math.log(ratio * slenderness))
        ? 0
        : 1;
  }

  private Optional<Boolean> isAtGreaterEnd(GroupRole role, GroupRole facing) {
    return Optional.ofNullable(named.get(role))
        .map(sides -> sides.first() % 2 == 1)
        .or(() -> Optional.ofNullable(named.get(facing)).map(sides -> sides.first() % 2 == 0));
  }

  private Stream<GmshFile.Element> heatedLines() {
    return cells.file.lines().stream()
        .filter(line -> line.groups().stream().anyMatch(GroupRole::isHeated));
  }

  private void requireSameChannel(int along, double length, DoubleUnaryOperator fromInlet) {
    Channel channel = problem.channel();
    var heated =
        heatedLines()
            .flatMapToInt(line -> Arrays.stream(line.nodes()))
            .mapToDouble(node -> fromInlet.applyAsDouble(cells.coordinate(along, node)))
            .summaryStatistics();
    double tolerance = SAME * length;
    boolean zonesAgree =
        heated.getCount() == 0
            || (Math.abs(heated.getMin() - channel.upstream()) <= tolerance
                && Math.abs(heated.getMax() - channel.upstream() - channel.heated()) <= tolerance);
    if (Math.abs(length - channel.span().length()) > tolerance || !zonesAgree) {
      double from = heated.getMin();
      double to = heated.getMax();
      String fix =
          heated.getCount() == 0
              ? "Make those three add up to " + words().value(length)
              : "For this mesh set " + words().zones(from, to - from, length - to);
      String ifWidth =
          words().isPhysical() || problem.radial().layers().size() + problem.walls().size() > 2
              ? " if it has the case's " + words().layers()
              : "";
      throw cells.file.refusal(
          "is not the case's channel. It is %s long%s, and the case has %s. %s."
              .formatted(
                  words().length(length),
                  ifWidth,
                  words().zones(channel.upstream(), channel.heated(), channel.downstream()),
                  fix));
    }
  }
}
