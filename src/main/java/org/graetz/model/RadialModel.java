package org.graetz.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.DevelopedFlows;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FormulaSource;
import org.graetz.model.flow.FormulaVelocity;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.VelocityProfile;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Face;
import org.graetz.model.geometry.Layer;
import org.graetz.model.geometry.Plates;
import org.graetz.model.geometry.Radial;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.InletProfile;

/**
 * What a tube, plates and an annulus have, and a duct has not: a velocity and a source that are
 * known functions of r, and walls and solids at fixed r.
 */
public final class RadialModel {
  private final Channel channel;
  private final Flow flow;
  final CrossSection crossSection;
  final HeatSource source;
  final List<ChannelWall> walls;
  final Optional<InletProfile> inletProfile;
  final double inletBulk;

  RadialModel(Case problem, Radial geometry) {
    channel = problem.channel();
    flow = problem.flow();
    VelocityProfile velocity =
        DevelopedFlows.of(geometry, flow, problem.gas(), problem.wall().heated());
    Optional<FormulaSource> added =
        flow.formulas()
            .source()
            .map(
                text ->
                    new FormulaSource(
                        flow.formulas(), channel, geometry.section(true).fluid(), velocity));
    boolean ownFlow = flow.formulas().velocity().isPresent() || added.isPresent();
    boolean lopsided =
        geometry instanceof Plates
            && ((ownFlow && !DevelopedFlows.isSymmetric(velocity, added))
                || entersLopsided(problem, geometry));
    crossSection = geometry.section(problem.opposite().isPresent() || lopsided);
    source = new HeatSource(crossSection, velocity, problem.heating(), added);
    List<ChannelWall> placed = wallsOf(problem, crossSection);
    inletProfile = profileBetween(placed, geometry);
    inletBulk = inletProfile.map(this::bulkOf).orElse(0.0);
    walls =
        placed.stream()
            .map(wall -> inletProfile.map(profile -> wall.behind(profile, inletBulk)).orElse(wall))
            .toList();
  }

  private boolean entersLopsided(Case problem, Radial geometry) {
    return flow.formulas().inletProfile().isPresent()
        && !profileBetween(wallsOf(problem, geometry.section(true)), geometry)
            .orElseThrow()
            .isEven();
  }

  private List<ChannelWall> wallsOf(Case problem, CrossSection section) {
    List<Face> faces = section.faces();
    return IntStream.range(0, faces.size())
        .mapToObj(
            index ->
                ChannelWall.of(
                    index == 0 ? problem.wall() : problem.opposite().orElse(problem.wall()),
                    faces.get(index),
                    channel,
                    problem.slipLaw()))
        .toList();
  }

  /** From the outside of one wall to that of the other, or to the middle. */
  private Optional<InletProfile> profileBetween(List<ChannelWall> placed, Radial geometry) {
    double one = placed.get(0).outside();
    double other = placed.size() > 1 ? placed.get(1).outside() : 0;
    Span width = new Span(Math.min(one, other), Math.max(one, other));
    return flow.formulas()
        .inletProfile()
        .map(
            text ->
                new InletProfile(
                    text,
                    flow.formulas().parsedInletProfile().orElseThrow(),
                    geometry.section(true).fluid(),
                    width));
  }

  private double bulkOf(InletProfile profile) {
    Span fluid = crossSection.fluid();
    return crossSection.mean(
        r -> profile.at(r) * (flow.regime().entersUniform() ? 1 : velocity().at(r)),
        profile.pieces(fluid).and(velocity().panels(fluid)));
  }

  private VelocityProfile velocity() {
    return source.velocity();
  }

  Set<Feature> features() {
    Set<Feature> all = EnumSet.of(velocity().feature());
    if (walls.size() > 1) {
      all.add(Feature.TWO_WALLS);
    }
    if (velocity().creep() != 0) {
      all.add(Feature.CREEP);
    }
    return all;
  }

  boolean isHalfOfPlates() {
    return !crossSection.axisymmetric() && walls.size() == 1;
  }

  /**
   * Where r lies in what is solved, which for symmetric plates is half the gap. One that is typed
   * for a face or the axis is put on it.
   */
  public double solvedR(double r) {
    double mirrored = isHalfOfPlates() ? Math.abs(r) : r;
    return layers().stream()
        .flatMap(layer -> Stream.of(layer.span().from(), layer.span().to()))
        .filter(face -> Math.abs(face - mirrored) <= Case.ON_FACE)
        .findFirst()
        .orElse(mirrored);
  }

  /** The same for a point of the fluid, and NaN for any other. It is quick. */
  public double fluidR(double x, double r) {
    Span fluid = crossSection.fluid();
    double mirrored = isHalfOfPlates() ? Math.abs(r) : r;
    double inside = Math.max(fluid.from(), Math.min(fluid.to(), mirrored));
    return channel.span().contains(x) && Math.abs(inside - mirrored) <= Case.ON_FACE
        ? inside
        : Double.NaN;
  }

  /** -1 where r lies in the mirror image of what is solved, and otherwise 1. */
  public double side(double r) {
    return isHalfOfPlates() && r < 0 ? -1 : 1;
  }

  /** Between plates, the r as far from the other side of what is solved as this is from its own. */
  public double mirrored(double r) {
    return walls.size() == 1 ? Math.abs(1 - r) : 0 - r;
  }

  /** The fluid and the solids, by rising r. */
  public List<Layer> layers() {
    List<Layer> layers =
        new ArrayList<>(List.of(new Layer(crossSection.fluid(), 1, OptionalInt.empty())));
    for (int index = 0; index < walls.size(); index++) {
      ChannelWall each = walls.get(index);
      if (each.solid().isPresent()) {
        layers.add(
            each.face().normal() < 0 ? 0 : layers.size(),
            new Layer(each.extent(), each.solid().get().conductivity(), OptionalInt.of(index)));
      }
    }
    return layers;
  }

  /** The stretch of r that the fluid and the solids fill. */
  public Span width() {
    List<Layer> layers = layers();
    return new Span(layers.get(0).span().from(), layers.get(layers.size() - 1).span().to());
  }

  /** Σ K·area over the layers: the heat that a unit θ_x conducts along the channel. */
  double axialConductance() {
    return layers().stream()
        .mapToDouble(layer -> layer.conductivity() * crossSection.area(layer.span()))
        .sum();
  }

  /** {@link #cornerLayer(Face)} at the main wall. */
  public double cornerLayer() {
    return cornerLayer(walls.get(0).face());
  }

  /**
   * The size of the region round a point of a wall in which conduction beats convection: the
   * distance at which the local Péclet number, from the wall's shear and slip, reaches 1.
   */
  public double cornerLayer(Face face) {
    if (velocity() instanceof FormulaVelocity) {
      return searchCornerLayer(face);
    }
    double wallSpeed =
        flow.regime().entersUniform() && channel.upstream() < 1
            ? 1
            : Math.abs(velocity().at(face.r()));
    double halfPe = flow.pe() / 2;
    return 1
        / (curvature(face)
            + Math.sqrt(halfPe * Math.abs(velocity().slope(face.r())))
            + halfPe * wallSpeed);
  }

  /** The inverse of the half-width, or of the radius of a thin inner wall. */
  private double curvature(Face face) {
    return 1 / Math.min(1, Math.abs(face.r()));
  }

  /** The wall's shear says little of a profile with a thin layer of its own. */
  private double searchCornerLayer(Face face) {
    double depth = 1 / curvature(face);
    double reached = depth;
    for (; depth > 1e-3 / (1 + flow.pe()); depth *= 0.8) {
      if (flow.pe() / 2 * Math.abs(velocity().at(face.r() - face.normal() * depth)) * depth > 1) {
        reached = depth;
      }
    }
    return 1 / (curvature(face) + 1 / reached);
  }

  /**
   * The developed Po = f·Re, with Darcy's f, on the hydraulic diameter; NaN for the user's
   * velocity.
   */
  public double poiseuille() {
    double diameter = channel.geometry().hydraulicDiameter();
    return -2 * diameter * diameter * velocity().pressureGradient();
  }
}
