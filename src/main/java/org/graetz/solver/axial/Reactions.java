package org.graetz.solver.axial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.Channel;
import org.graetz.solver.section.SectionMatrices;

/**
 * The loads that a channel puts on its own section: the heat that a fixed inlet draws off, and that
 * which passes the wall where it changes its kind. Their shapes are part of the solution, so they
 * are read off a rough one. A basis without them converges only as the logarithm of its tolerance.
 */
public final class Reactions {
  /** The wall is read at distances from a junction that are this factor apart. */
  private static final double SPACING = 3;

  /** The shortest of those distances, over the length that must be resolved. */
  private static final double NEAREST = 0.03;

  /** The longest, in half-widths. */
  private static final double FARTHEST = 10;

  /** A shape of a smaller weight is round-off. */
  private static final double LEAST_WEIGHT = 1e-6;

  private final Case problem;
  private final Channel channel;
  private final SectionBasis basis;
  private final AxialSolution rough;
  private final double length;

  /**
   * @param length the shortest that the results must resolve, and at most the section's size
   */
  public Reactions(Case problem, SectionBasis basis, AxialSolution rough, double length) {
    this.problem = problem;
    channel = problem.channel();
    this.basis = basis;
    this.rough = rough;
    this.length = length;
  }

  public static boolean occurIn(Case problem) {
    return problem.has(Feature.JUNCTION) || problem.channel().holdsInlet();
  }

  /** Those on the zones of one kind of wall. */
  public List<Load> on(SectionMatrices zone, boolean hasInlet) {
    List<Load> loads =
        new ArrayList<>(problem.has(Feature.JUNCTION) ? ofJunctions(zone) : List.of());
    if (hasInlet && channel.holdsInlet()) {
      loads.add(ofInlet());
    }
    return loads;
  }

  /**
   * The heat Mθ′ that the inlet draws from each node. Its weight falls from 1 as the gradient there
   * gets small beside that at the start of heating.
   */
  private Load ofInlet() {
    double[] slope = rough.at(channel.span().from()).slopeCoordinates();
    double weight =
        Math.sqrt(
            basis.mass.of(slope)
                / (Double.MIN_NORMAL
                    + basis.mass.of(slope)
                    + basis.mass.of(rough.at(length).slopeCoordinates())));
    return Load.fixed(basis.mass.times(slope)).withWeight(omega -> weight);
  }

  /**
   * How the wall's temperature varies round the section beside the junctions, as loads on one zone.
   * A result errs by the product of what the solution and its own adjoint lack of a shape. The
   * adjoint may have all of it, so a shape counts by the root of its weight; and a root singularity
   * keeps only a share 1/ω of its energy in the waves above ω.
   */
  private List<Load> ofJunctions(SectionMatrices zone) {
    List<Load> loads = new ArrayList<>();
    for (double[] shape : shapes()) {
      double weight = Math.min(1, Math.sqrt(basis.side.of(shape)));
      Load load =
          zone.tie() == 0
              ? Load.wave(basis.mass.times(shape), basis.convection.times(shape))
              : Load.fixed(basis.side.times(shape));
      loads.add(load.withWeight(omega -> Math.sqrt(weight / (1 + omega * length))));
    }
    return loads;
  }

  /**
   * By their coordinates. They are orthogonal on the heated sides, and the size of each there is
   * its weight.
   */
  private List<double[]> shapes() {
    List<double[]> left = new ArrayList<>();
    if (channel.upstream() > 0) {
      left.addAll(beside(0));
    }
    if (!channel.isHeatedToTheEnd()) {
      left.addAll(beside(channel.heated()));
    }
    List<double[]> shapes = new ArrayList<>();
    while (!left.isEmpty()) {
      double[] largest = Collections.max(left, Comparator.comparingDouble(basis.side::of));
      double square = basis.side.of(largest);
      if (!(square > LEAST_WEIGHT * LEAST_WEIGHT)) {
        break;
      }
      shapes.add(largest);
      double[] onSide = basis.project(basis.side.times(largest));
      left.remove(largest);
      left.replaceAll(other -> Vectors.plus(other, -Vectors.dot(onSide, other) / square, largest));
    }
    return shapes;
  }

  /**
   * How θ changes from a junction to places on either side, less the mean of that on the heated
   * sides, and over its size there.
   */
  private List<double[]> beside(double junction) {
    List<double[]> found = new ArrayList<>();
    double[] there = rough.at(junction).coordinates();
    for (double distance = NEAREST * length; distance < FARTHEST; distance *= SPACING) {
      List<double[]> changes =
          DoubleStream.of(junction - distance, junction + distance)
              .mapToObj(x -> Vectors.plus(rough.at(x).coordinates(), -1, there))
              .toList();
      double size = Math.sqrt(changes.stream().mapToDouble(basis.side::of).sum());
      for (double[] change : changes) {
        change[0] = 0;
        found.add(Vectors.times(size > 0 ? 1 / size : 0, change));
      }
    }
    return found;
  }
}
