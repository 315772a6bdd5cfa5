package org.graetz.result.duct;

import java.util.List;
import java.util.Optional;
import org.graetz.model.basic.Span;

/**
 * The fields of a duct that is solved along its length, in the coordinates of its {@link
 * org.graetz.model.geometry.Duct}. Bounds are NaN where there are none. One thread at a time may
 * query it.
 */
public interface DuctBody {
  /** A value, and an estimated bound on its absolute error. */
  record Reading(double value, double error) {
    public static Reading of(double value) {
      return new Reading(value, Double.NaN);
    }
  }

  /** A line along the duct. It costs a search to find, and little to read. */
  interface Fibre {
    /** On a wetted wall it is in the fluid. */
    boolean isFluid();

    /** Over the mean; zero in a solid. */
    Reading velocity();

    double temperature(double x);

    /** Several times as dear as the value. */
    default double temperatureError(double x) {
      return Double.NaN;
    }
  }

  /** A point of a {@link Lattice}. Where the fluid meets a solid, each has its own. */
  record Node(double y, double z, double velocity) {}

  /**
   * Three nodes by their numbers, anticlockwise.
   *
   * @param conductivity over the fluid's
   */
  record Triangle(int first, int second, int third, boolean isFluid, double conductivity) {}

  /** Triangles that cover the whole section, with its solids. */
  interface Lattice {
    List<Node> nodes();

    List<Triangle> triangles();

    /** Lines along the walls, and wherever two materials meet. */
    List<List<Node>> outlines();

    /** θ at each node. */
    double[] temperatures(double x);
  }

  /**
   * A point of the sides on which the wall's condition acts.
   *
   * @param distance along those sides; on the underside of a substrate it is y plus half the pitch
   */
  record RimPoint(double distance, double y, double z, Fibre fibre) {}

  /** Empty outside the fluid and the solids. A point within round-off of a side is on it. */
  Optional<Fibre> fibre(double y, double z);

  /**
   * Each cell is cut into so many pieces each way, or into more where it is long enough to show in
   * a figure.
   */
  Lattice lattice(int pieces);

  /** In the order of their distance. */
  List<RimPoint> heatedSides();

  /**
   * The hottest θ_w on the sides through which heat enters the fluid. That is the least, where a
   * physical case counts θ in a negative scale.
   */
  Reading wallMax(double x);

  /** The θ of largest size on any wall or solid, the insulated sides included. */
  double farthest(double x);

  default double farthestError(double x) {
    return Double.NaN;
  }

  /**
   * The least and the greatest θ of the fluid and of the walls that it wets, as the nodes show
   * them.
   */
  Span rangeOfFluid(double x);

  Reading poiseuille();

  /** The mean velocity round the wall, over the mean of the section. */
  Reading slipVelocity();

  /** The largest velocity over the mean. */
  Reading peakVelocity();

  /** The elements, as a sentence. */
  String how();
}
