package org.graetz.solver.meshing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graetz.mesh.CornerRings;
import org.graetz.mesh.Grading;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.StackedGrading;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Layer;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.InletProfile;
import org.graetz.model.wall.Solid;
import org.graetz.solver.section.ProfileCells;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;

/**
 * The automatic mesh: grid lines graded geometrically toward the walls, the inlet, and each step
 * and kink of a wall's condition. With rising order on such meshes, errors fall exponentially in
 * spite of the singular points (the hp method of Guo and Babuška, 1986). All sizes here are those
 * at density 1.
 */
public final class ChannelGrid {
  /** A table with very many kinks is graded less, until it has no more cells than this. */
  private static final int CELL_BUDGET = 800;

  /** The widest cell across the core: five to a half-width for low orders and for a solved flow. */
  private static final double CORE_CELL = 0.2;

  private static final double CORE_CELL_AT_HIGH_ORDER = 0.3;

  /** Users who count cells take many, and triangles, so theirs are spread more evenly. */
  private static final double CORE_CELL_OF_FIXED_COUNT = 0.15;

  private static final int HEATED_CELLS_OF_FIXED_COUNT = 48;

  /** The least ratio of two lengths or conductances that leaves five digits of a double. */
  private static final double LEAST_RATIO = 1e-11;

  /** Round-off never forbids a wall cell of this size. */
  private static final double ALWAYS_SAFE_CELL = 0.01;

  /** With more stations, a grid line through each would multiply the cells. */
  private static final int MOST_STATION_LINES = 50;

  /** Heat that has to decay by this many e-folds to reach the inlet is round-off there. */
  private static final double OUT_OF_REACH = 30;

  /** A station on the inlet is meshed for as if it lay this share of the corner layer from it. */
  private static final double STATION_ON_INLET = 1e-3;

  /**
   * At a uniform inlet the stress is finite within the slip length, and without slip goes as
   * 1/distance.
   */
  private static final double BESIDE_SLIPPING_INLET = 0.01;

  private static final double BESIDE_STICKING_INLET = 1e-3;

  /** The outlet's layer is weak, and needs cells only this share of the way to what is reported. */
  private static final double BESIDE_OUTLET = 0.05;

  /**
   * An expanding gas is turned parallel at its outlet. The cells there are this share of the
   * half-width, or of the length over which the pressure doubles.
   */
  private static final double BESIDE_GAS_OUTLET = 0.05;

  /** A gas changes all along the channel, so no cell may take more than its share. */
  private static final double LEAST_CELLS_OF_GAS = 16;

  /** The same where properties vary. At high Pe the errors of a long cell travel to the inlet. */
  private static final double LEAST_CELLS_WITH_LAWS = 10;

  /** A panel of a smooth profile takes a polynomial of degree 12, which so many cells match. */
  private static final int CELLS_A_PANEL = 3;

  /** Panels below this share of the heated zone only pile up at a break, which is graded anyway. */
  private static final double NARROWEST_PANEL = 1e-6;

  /** θ_xx enters the second-order jump of a flux wall, and needs more cells than θ does. */
  private static final double DENSITY_FOR_CURVATURE = 1.5;

  /**
   * The wetted cell behind a solid, over the solid's thickness; and the solid's own cell there,
   * over the fluid's.
   */
  private static final double BEHIND_SOLID = 0.3;

  private static final double INSIDE_SOLID = 3;
  private static final double LEAST_CELLS_OF_SOLID = 2;

  /** θ goes as ln r in a solid, so the cell at its inner face is this share of that radius. */
  private static final double BESIDE_BORE = 0.25;

  /**
   * θ keeps a continuous slope where the source steps, so the cells there may be this share of the
   * corner layer.
   */
  private static final double BESIDE_SOURCE_STEP = 0.3;

  /** What {@link ProfileCells} may leave out at the default depth. */
  private static final double NEGLIGIBLE_PROFILE = 1e-7;

  /** Rings fill this share of the way from a singular point to whatever comes next. */
  private static final double RINGED = 0.4;

  /**
   * A flux that is recovered along the wall carries a ring's error a few cells further, so below
   * this depth the rings keep further from the stations.
   */
  private static final double RINGS_RECEDE = 0.03;

  /** Depth is cheap in rings, so they go this many times the depth below what grid lines would. */
  private static final double DEEPER_IN_RINGS = 0.3;

  /** A smaller ring would have too few digits in r. */
  private static final double SMALLEST_RING = 1e-12;

  public final Grading along;
  public final StackedGrading across;

  private final Domain domain;
  private final Case problem;
  private final double depth;
  private final double slack;
  private final double layer;
  private final boolean fixedCount;

  /**
   * The widest cell that rings may replace; empty where grid lines run into each singular point.
   */
  private final OptionalDouble ringed;

  private final List<CornerRings.Corner> corners = new ArrayList<>();

  /**
   * In a thinner cell at the wall, the round-off of conduction across it would swamp the transport
   * along the longest cell.
   */
  private final double thinnest;

  /**
   * For each wall, as small as the smallest cell along it, so that the cells at a singular point
   * are square.
   */
  private final double[] wallCells;

  /** The smallest cell at the inlet, whose corners are on every wall. */
  private double inletCell = Double.POSITIVE_INFINITY;

  public static ChannelGrid automatic(Domain domain, Resolution resolution) {
    boolean narrow = resolution.order() <= 2 || domain.problem.regime().isSolved();
    double coreCell = narrow ? CORE_CELL : CORE_CELL_AT_HIGH_ORDER;
    // A solved flow or a profile has layers all along the inlet, and θ_xx is too rough in a ring.
    if (!resolution.rings()
        || domain.problem.regime().isSolved()
        || domain.problem.inletProfile().isPresent()
        || needsCurvature(domain.problem)) {
      return new ChannelGrid(domain, resolution, coreCell, false, OptionalDouble.empty());
    }
    ChannelGrid draft = new ChannelGrid(domain, resolution, coreCell, false, OptionalDouble.of(1));
    return new ChannelGrid(
        domain, resolution, coreCell, false, OptionalDouble.of(draft.shortestSideAtCorners()));
  }

  /** Rings need cells that are about square, so the shortest side at any corner sets them all. */
  private double shortestSideAtCorners() {
    return corners.stream()
        .mapToDouble(corner -> Math.min(along.sizeAt(corner.x()), across.sizeAt(corner.r())))
        .reduce(1, Math::min);
  }

  private static boolean needsCurvature(Case problem) {
    return problem.slipLaw().secondOrderJump() != 0 && problem.wall().heated().fixesFlux();
  }

  public static ChannelGrid forFixedCount(Domain domain) {
    return new ChannelGrid(
        domain, Resolution.of(2, 1, 1, 1), CORE_CELL_OF_FIXED_COUNT, true, OptionalDouble.empty());
  }

  private ChannelGrid(
      Domain domain,
      Resolution resolution,
      double coreCell,
      boolean fixedCount,
      OptionalDouble ringed) {
    this.ringed = ringed;
    this.fixedCount = fixedCount;
    this.domain = domain;
    this.problem = domain.problem;
    depth = resolution.depth();

    layer =
        problem.crossSection().faces().stream()
            .mapToDouble(problem.radial()::cornerLayer)
            .min()
            .orElseThrow();
    slack = resolution.slack();
    double longest = domain.span.length() / 4;
    thinnest =
        Math.min(
            ALWAYS_SAFE_CELL,
            LEAST_RATIO * (1 + longest / (problem.flow().pe() / 2 + 1 / longest)));
    wallCells =
        problem.walls().stream()
            .mapToDouble(
                wall ->
                    (ringed.isPresent() ? RINGED : EdgeCells.BESIDE_STEP * depth)
                        * (wall.solid().isPresent()
                            ? 1
                            : problem.radial().cornerLayer(wall.face())))
            .toArray();
    boolean hasInnerBreaks =
        problem.walls().stream().anyMatch(wall -> wall.function().breaks().size() > 2);
    Grading grading = gradeAlong(1);
    for (int doublings = 1;
        hasInnerBreaks && grading.cells() > CELL_BUDGET && doublings < 30;
        doublings++) {
      grading = gradeAlong(1 << doublings);
    }
    along = grading;
    across =
        new StackedGrading(
            problem.radial().layers().stream()
                .map(each -> each.isFluid() ? gradeFluid(coreCell) : gradeSolid(each))
                .toList());
  }

  private Grading gradeFluid(double coreCell) {
    Span fluid = problem.crossSection().fluid();
    Grading.Builder grid = new Grading.Builder(fluid.from(), fluid.to());
    for (int index = 0; index < wallCells.length; index++) {
      grid.refineAt(problem.walls().get(index).face().r(), Math.max(thinnest, wettedCell(index)));
    }
    ProfileCells.addTo(grid, problem, NEGLIGIBLE_PROFILE * depth * depth);
    followInletProfile(grid);

    return grid.cap(fluid.from(), fluid.to(), coreCell).build();
  }

  /**
   * Behind a solid nothing is singular on a smaller scale than its thickness, unless the flow
   * starts or heats there.
   */
  private double wettedCell(int index) {
    ChannelWall wall = problem.walls().get(index);
    return wall.solid()
        .map(
            solid ->
                Math.min(
                    inletCell,
                    depth
                        * Math.min(
                            EdgeCells.BESIDE_STEP * problem.radial().cornerLayer(wall.face()),
                            BEHIND_SOLID * solid.thickness())))
        .orElse(Math.min(inletCell, wallCells[index]));
  }

  private Grading gradeSolid(Layer solid) {
    int index = solid.wall().getAsInt();
    ChannelWall wall = problem.walls().get(index);
    Span span = solid.span();
    double least = Math.min(ALWAYS_SAFE_CELL, thinnest * Math.max(1, solid.conductivity()));
    Grading.Builder grid =
        new Grading.Builder(span.from(), span.to())
            .refineAt(wall.face().r(), Math.max(least, INSIDE_SOLID * wettedCell(index)))
            .refineAt(wall.outside(), Math.max(least, wallCells[index]));
    if (problem.crossSection().axisymmetric() && span.from() > 0) {
      grid.refineAt(span.from(), BESIDE_BORE * span.from());
    }
    if (wall.clashesWithInlet() && problem.channel().upstream() > 0) {
      grid.refineAt(wall.outside(), Math.max(least, inletCell));
    }
    followInletProfile(grid);
    return grid.cap(span.from(), span.to(), span.length() / LEAST_CELLS_OF_SOLID).build();
  }

  private void followInletProfile(Grading.Builder grid) {
    problem
        .inletProfile()
        .ifPresent(
            profile -> {
              List<Double> breaks = profile.pieces().breaks();
              breaks
                  .subList(1, breaks.size() - 1)
                  .forEach(r -> grid.refineAt(r, Math.max(thinnest, inletCell)));
              ProfileCells.follow(
                  grid,
                  profile.pieces(),
                  r -> profile.at(r) / profile.size(),
                  NEGLIGIBLE_PROFILE * depth * depth);
            });
  }

  /**
   * The cell at an inlet with a profile, over that at a plain one. A feature of the profile spreads
   * within about its own width, and a step has none.
   */
  private double shareForProfile(InletProfile profile) {
    if (!profile.steps().isEmpty()
        || problem.walls().stream().anyMatch(ChannelWall::clashesWithInlet)) {
      return EdgeCells.DIRICHLET_DEPTH;
    }
    List<Double> ends = profile.pieces().panels();
    double narrowest =
        IntStream.range(1, ends.size())
            .mapToDouble(i -> ends.get(i) - ends.get(i - 1))
            .min()
            .orElseThrow();
    return Math.max(EdgeCells.DIRICHLET_DEPTH, Math.min(1, narrowest / layer));
  }

  private Grading gradeAlong(double coarsening) {
    Grading.Builder grid = new Grading.Builder(domain.span.from(), domain.span.to());
    corners.clear();
    for (int index = 0; index < wallCells.length; index++) {
      ChannelWall wall = problem.walls().get(index);
      new EdgeCells(problem, wall, depth).addTo(new AlongWall(grid, index), coarsening);
      followProfile(grid, wall);
    }
    problem.source().along().ifPresent(pieces -> followSource(grid, pieces));
    gradeEnds(grid);
    DecayCells.addTo(grid, domain);

    if (slack > 1) {
      double from = Math.min(0, Collections.min(problem.stations()));
      double to = Collections.max(problem.stations());
      grid.ease((x, size) -> x < from || x > to ? slack * size : size);
    }
    if (fixedCount && !problem.channel().endlessHeating()) {
      grid.cap(
          0, problem.channel().heated(), problem.channel().heated() / HEATED_CELLS_OF_FIXED_COUNT);
    }
    if (problem.stations().size() <= MOST_STATION_LINES) {
      problem.stations().forEach(grid::wishLineAt);
    }
    return grid.build();
  }

  /** Refines beside the breaks of one wall, and keeps the cells there square. */
  private final class AlongWall implements EdgeCells.Target {
    private final Grading.Builder grid;
    private final int index;

    AlongWall(Grading.Builder grid, int index) {
      this.grid = grid;
      this.index = index;
    }

    @Override
    public void refineAt(double x, double size) {
      wallCells[index] = Math.min(wallCells[index], refine(grid, x, size));
    }

    @Override
    public void refineAtStep(double x, double size, double clear) {
      ChannelWall wall = problem.walls().get(index);
      // Heat that is released within a solid steps along a whole line.
      if (ringed.isEmpty() || wall.isHeatedWithin()) {
        refineAt(x, size);
      } else if (domain.span.contains(x)) {
        double share =
            wall.heated().givesHeat() && wall.outer().givesHeat()
                ? RINGED
                : RINGED * Math.min(1, Math.sqrt(depth / RINGS_RECEDE));
        refineAt(x, Math.max(size, Math.min(ringed.getAsDouble(), share * clear)));
        addCorner(x, wall.outside(), size);
      }
    }
  }

  private void addCorner(double x, double r, double size) {
    corners.add(
        new CornerRings.Corner(
            x,
            r,
            Math.max(
                size * DEEPER_IN_RINGS * depth,
                Math.max(SMALLEST_RING * Math.max(1, Math.abs(r)), LEAST_RATIO * Math.abs(x)))));
  }

  /** Returns the size that round-off allows. */
  private double refine(Grading.Builder grid, double x, double size) {
    double bounded = Math.max(size, Math.max(0.1 * thinnest, LEAST_RATIO * Math.abs(x)));
    grid.refineAt(x, bounded);
    return bounded;
  }

  private void gradeEnds(Grading.Builder grid) {
    Channel channel = problem.channel();
    double inlet = domain.span.from();
    // The inlet disturbs the field only if heat is released there, or reaches it.
    if (Double.isFinite(channel.upstream())
        && (!problem.source().vanishes()
            || problem.inletProfile().isPresent()
            || problem.hasAmbient()
            || channel.upstream() * domain.outer.upstream() < OUT_OF_REACH)) {
      double nearest =
          Math.max(
              EdgeCells.distanceToStation(problem.stations(), inlet), STATION_ON_INLET * layer);
      // Surroundings of another temperature meet the inlet in a step, as wide as their resistance.
      double clear =
          problem.walls().stream()
              .filter(wall -> wall.outer().ambient() != 0)
              .mapToDouble(
                  wall ->
                      wall.outer().resistance() * wall.solid().map(Solid::conductivity).orElse(1.0))
              .reduce(Math.min(layer, nearest), Math::min);
      double size =
          2
              * EdgeCells.BESIDE_STEP
              * clear
              * depth
              * problem.inletProfile().map(this::shareForProfile).orElse(1.0);
      if (ringed.isPresent() && !problem.has(Feature.SOLID_WALL)) {
        inletCell = refine(grid, inlet, Math.min(ringed.getAsDouble(), RINGED * clear));
        problem.walls().forEach(wall -> addCorner(inlet, wall.outside(), size));
      } else {
        inletCell = refine(grid, inlet, size);
      }
    }
    if (problem.regime().entersUniform()) {
      double viscousLayer = Math.min(1, 2 * problem.gas().pr() / problem.flow().pe());
      double slip = problem.slipLaw().slipLength();
      double size =
          slip > 0
              ? BESIDE_SLIPPING_INLET * Math.min(viscousLayer, slip)
              : BESIDE_STICKING_INLET * viscousLayer;
      inletCell = Math.min(inletCell, refine(grid, inlet, size * depth));
    }
    problem
        .idealGas()
        .ifPresent(
            gas ->
                grid.refineAt(
                    domain.span.to(),
                    depth
                        * BESIDE_GAS_OUTLET
                        / (1 - gas.epsilon() * problem.velocity().pressureGradient())));
    if (problem.neverDevelops()) {
      grid.cap(
          inlet,
          domain.span.to(),
          domain.span.length()
              / (problem.regime().expands() ? LEAST_CELLS_OF_GAS : LEAST_CELLS_WITH_LAWS));
    }
    boolean hasOutlet = !channel.endlessHeating() && Double.isFinite(channel.downstream());
    if (hasOutlet) {
      double nearest =
          Math.min(
              channel.downstream(),
              EdgeCells.distanceToStation(problem.stations(), domain.span.to()));
      grid.refineAt(
          domain.span.to(),
          Math.max(EdgeCells.BESIDE_STEP * layer, BESIDE_OUTLET * nearest) * Math.sqrt(depth));
    }
    if (hasOutlet ? Collections.max(problem.stations()) > channel.heated() : changesAtTheCut()) {
      // An unresolved layer would send wiggles upstream, as far as the small cells at the end of
      // the heating. They are alike on all meshes, and so escape the bars.
      // The slowest mode may live in a solid, and be far longer than the layer in the fluid.
      double ofSlowestMode =
          1 / (channel.endlessHeating() ? domain.heated : domain.outer).upstream();
      grid.refineAt(domain.span.to(), depth * Math.min(ofSlowestMode, layer));
    }
  }

  private boolean changesAtTheCut() {
    return !domain.settles
        || problem.has(Feature.SOLID_WALL)
        || problem.has(Feature.CONVECTIVE_WALL)
        || problem.has(Feature.HEAT_LOSS)
        || (domain.decays && ringed.isPresent());
  }

  private void followSource(Grading.Builder grid, Piecewise pieces) {
    pieces.breaks().forEach(x -> refine(grid, x, BESIDE_SOURCE_STEP * layer * depth));
    List<Double> panels = pieces.panels();
    for (int i = 1; i < panels.size(); i++) {
      double width = panels.get(i) - panels.get(i - 1);
      if (width > BESIDE_SOURCE_STEP * layer * depth) {
        grid.cap(panels.get(i - 1), panels.get(i), width / CELLS_A_PANEL);
      }
    }
  }

  private void followProfile(Grading.Builder grid, ChannelWall wall) {
    double[] panels = wall.function().panels();
    for (int i = 1; wall.wall().profile().isCurved() && i < panels.length; i++) {
      double width = panels[i] - panels[i - 1];
      if (width > NARROWEST_PANEL * problem.channel().heated()) {
        grid.cap(panels[i - 1], panels[i], width / CELLS_A_PANEL);
      }
    }
  }

  /** The mesh at a resolution, with each cell then cut into so many along and across. */
  public Mesh mesh(Resolution resolution, int splitAlong, int splitAcross, FemSettings settings) {
    double densityAlong =
        resolution.along() * (needsCurvature(problem) ? DENSITY_FOR_CURVATURE : 1);
    double densityAcross = resolution.across() / slack;
    MemoryBudget.require(
        problem,
        Math.ceil(along.cells() * densityAlong * splitAlong),
        Math.ceil(across.cells() * densityAcross * splitAcross),
        resolution.order(),
        resolution.triangles(),
        settings);
    return CornerRings.around(
        corners,
        Grids.of(
            along.linesCutTowardPoints(densityAlong, splitAlong),
            across.linesCutTowardPoints(densityAcross, splitAcross),
            resolution.triangles()));
  }
}
