package org.graetz.solver.meshing;

import java.util.List;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.Solid;
import org.graetz.model.wall.WallFunction;

/** The size of the smallest cell beside each step and kink of a wall's condition. */
final class EdgeCells {
  /**
   * The smallest cell beside a feature, as a share of that feature's own length scale. At a flux
   * step θ is continuous, and one decade of grading below the corner layer meets the default
   * accuracy.
   */
  static final double BESIDE_STEP = 0.1;

  /**
   * Behind a resistance the flux itself steps, with a logarithmic slope, and takes a decade more.
   */
  private static final double ROBIN_DEPTH = 0.1;

  /** Where the gas temperature steps the flux goes as 1/distance, and takes two decades more. */
  static final double DIRICHLET_DEPTH = 0.01;

  /**
   * Where a Dirichlet wall meets another, θ goes as the root of the distance, and errors fall only
   * as h.
   */
  private static final double BESIDE_JUNCTION = 5e-5;

  /** A shorter resistance than this is never resolved, and acts as none. */
  private static final double LEAST_RESISTANCE = 1e-9;

  /**
   * At a step on the outside of a solid, what is smaller than this share of the thickness does not
   * reach the fluid.
   */
  private static final double HIDDEN_BY_SOLID = 0.3;

  /**
   * A station on the step itself is meshed for as if it lay this share of the corner layer from it.
   */
  private static final double STATION_ON_STEP = 1e-4;

  /**
   * Beside a kink, the cells span the distance over which it changes F by this share of its height.
   */
  private static final double KINK_CHANGE = 3e-3;

  /**
   * A kink that needs cells no smaller than this share of the heated zone is left to the others.
   */
  private static final double SLIGHT_KINK = 1.0 / 8;

  /**
   * A station near a kink keeps four cells between them, down to this share of the kink's own cell.
   */
  private static final double DEEPEST_KINK = 0.02;

  /**
   * A peak on a kink is meshed for as a station so many resistances from it. Elements of order 4
   * resolve that share of a cell, and thinner cells across a solid only add round-off.
   */
  private static final double PEAK_FROM_KINK = 16;

  /** A loss is faint if its resistance is that of so many corner layers. */
  private static final double FAINT_LOSS = 10;

  /** Takes the wish for cells of about a size beside x. */
  interface Target {
    void refineAt(double x, double size);

    /** At a step, where nothing else happens within {@code clear} of it. */
    void refineAtStep(double x, double size, double clear);
  }

  private final Case problem;
  private final ChannelWall wall;
  private final double depth;
  private final List<Double> stations;

  EdgeCells(Case problem, ChannelWall wall, double depth) {
    this.problem = problem;
    this.wall = wall;
    this.depth = depth;
    stations = problem.stations();
  }

  /** All but the ends of the heated zone get cells that are {@code coarsening} times their due. */
  void addTo(Target grid, double coarsening) {
    List<WallFunction.Break> breaks = wall.function().breaks();
    double length = problem.channel().heated();
    double height = Double.MIN_NORMAL;
    for (WallFunction.Break at : breaks) {
      height = Math.max(height, Math.max(Math.abs(at.before()), Math.abs(at.after())));
    }
    for (int i = 0; i < breaks.size(); i++) {
      WallFunction.Break at = breaks.get(i);
      double toStation = distanceToStation(stations, at.x());
      boolean end = at.x() == 0 || at.x() == length;
      double toNeighbour =
          Math.min(
              i > 0 ? at.x() - breaks.get(i - 1).x() : length,
              i + 1 < breaks.size() ? breaks.get(i + 1).x() - at.x() : length);
      if (end || at.isStep()) {
        double toOtherStation =
            distanceToStation(stations.stream().filter(x -> x != at.x()).toList(), at.x());
        grid.refineAtStep(
            at.x(),
            besideStep(at, Math.min(toNeighbour, toStation)) * (end ? 1 : coarsening),
            Math.min(layer(), Math.min(toNeighbour, toOtherStation)));
        continue;
      }
      double size = KINK_CHANGE * height / Math.abs(at.slopeJump()) * coarsening;
      if (size < SLIGHT_KINK * length) {
        double nearStation = Math.max(toStation / 4, DEEPEST_KINK * size);
        grid.refineAt(
            at.x(),
            Math.min(size, nearStation) * (magnifiesKinks() ? depth * depth : Math.sqrt(depth)));
      }
      // Unless it is given, the flux goes as ln|x| down to the length of the resistance. Levels
      // that stop short of that, or of what is read there, all miss the same part of it.
      boolean mayBePeak = !wall.heated().fixesTemperature() && Math.abs(at.after()) == height;
      double toReading =
          mayBePeak ? Math.min(toStation, PEAK_FROM_KINK * resistanceAt(at)) : toStation;
      double finest = Math.max(toReading, resistanceAt(at)) / 4 * coarsening;
      if (Double.isFinite(heatedResistance())
          && toReading < toNeighbour / 2
          && finest > 0
          && finest < Math.min(size, layer())) {
        grid.refineAt(at.x(), finest * depth);
      }
    }
  }

  /**
   * Whether θ_w has the term ε·θ_xx, which goes as ln|x| at a kink. Its integral is off by the size
   * of the cell there, and by more at a higher order, so the levels must deepen faster than
   * elsewhere.
   */
  private boolean magnifiesKinks() {
    return wall.heated().fixesFlux() && wall.law().secondOrderJump() != 0;
  }

  /** A step on the outside of a solid reaches the fluid spread over the thickness. */
  private double layer() {
    return wall.solid()
        .map(solid -> Math.min(1, solid.thickness()))
        .orElse(problem.radial().cornerLayer(wall.face()));
  }

  /**
   * {@code clearance} is the distance to the nearest station or other break. Where heat is released
   * within a solid, θ keeps a continuous slope, and a station needs one more decade at most.
   * Thinner cells, which would cross the whole solid, add only round-off.
   */
  private double besideStep(WallFunction.Break at, double clearance) {
    double layer = layer();
    double nearest =
        wall.isHeatedWithin()
            ? Math.max(clearance, BESIDE_STEP * layer)
            : clearance == 0 ? STATION_ON_STEP * layer : clearance;
    double scale = Math.min(layer, nearest);
    boolean atInlet = at.x() == 0 && problem.channel().upstream() == 0;
    boolean feelsResistance = Double.isFinite(heatedResistance()) || wall.isJunction(at) || atInlet;
    double resistance = resistanceAt(at);
    if (wall.isJunction(at) && resistance < LEAST_RESISTANCE) {
      return BESIDE_JUNCTION * scale * depth * depth;
    }
    if (feelsResistance && resistance > 0) {
      scale =
          Math.min(
              scale,
              wall.solid().isPresent() && !wall.isJunction(at)
                  ? Math.max(resistance, HIDDEN_BY_SOLID * layer)
                  : resistance);
    }
    if (wall.isWallTemperaturePole(at)) {
      // θ_w has the term ε·θ_xx = εΔq/πx, which outweighs the rest within about ε/π of the step.
      scale = Math.min(scale, Math.abs(wall.law().secondOrderJump()) / 3);
    }
    double deeper =
        wall.isTemperatureStep(at)
            ? DIRICHLET_DEPTH
            : feelsResistance ? ROBIN_DEPTH : magnifiesKinks() && !at.isStep() ? depth : 1;
    return BESIDE_STEP * scale * depth * deeper;
  }

  /**
   * The length of the material behind the condition that has the resistance of the jump and of the
   * strongest wall there.
   */
  private double resistanceAt(WallFunction.Break at) {
    double ofWall =
        Math.min(
            heatedResistance(),
            wall.isJunction(at) ? wall.outer().resistance() : Double.POSITIVE_INFINITY);
    return wall.solid()
        .map(solid -> solid.conductivity() * ofWall)
        .orElse(Math.abs(wall.law().jumpLength()) + (Double.isFinite(ofWall) ? ofWall : 0));
  }

  /** A faint loss hardly bends the flux beside a step, and keeps the mesh of a wall without one. */
  private double heatedResistance() {
    double resistance = wall.heated().resistance();
    double length = resistance * wall.solid().map(Solid::conductivity).orElse(1.0);
    return wall.heated().losesHeat() && length > FAINT_LOSS * layer()
        ? Double.POSITIVE_INFINITY
        : resistance;
  }

  static double distanceToStation(List<Double> stations, double x) {
    double distance = Double.POSITIVE_INFINITY;
    for (double station : stations) {
      distance = Math.min(distance, Math.abs(station - x));
    }
    return distance;
  }
}
