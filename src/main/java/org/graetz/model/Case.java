package org.graetz.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.flow.Compressibility;
import org.graetz.model.flow.DevelopedFlows;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FormulaSource;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.flow.VelocityProfile;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Face;
import org.graetz.model.geometry.Layer;
import org.graetz.model.geometry.Shape;
import org.graetz.model.geometry.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallFunction;

/** One problem: immutable, and with every value in range. {@link Posedness} judges the whole. */
public final class Case {
  private static final double[] SPREAD = {0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9};

  /** A point that lies within this many half-widths of a face, or of the axis, is on it. */
  public static final double ON_FACE = 1e-9;

  private final Channel channel;
  private final Flow flow;
  private final Gas gas;
  private final Wall wall;
  private final Optional<Wall> opposite;
  private final MeshOptions mesh;
  private final Output output;
  private final SlipLaw slipLaw;
  private final CrossSection crossSection;
  private final List<ChannelWall> walls;
  private final HeatSource source;
  private final Set<Feature> features;
  private final List<Double> stations;

  /** With the same wall on both sides. */
  public Case(Channel channel, Flow flow, Gas gas, Wall wall, MeshOptions mesh, Output output) {
    this(channel, flow, gas, wall, Optional.empty(), mesh, output);
  }

  /**
   * With an opposite wall, plates are solved on the whole gap. Without one it is a copy of the
   * wall.
   */
  public Case(
      Channel channel,
      Flow flow,
      Gas gas,
      Wall wall,
      Optional<Wall> opposite,
      MeshOptions mesh,
      Output output) {
    this.opposite = opposite;
    this.channel = channel;
    this.flow = flow;
    this.gas = gas;
    this.wall = wall;
    this.mesh = mesh;
    this.output = output;
    this.slipLaw = SlipLaw.of(flow, gas);
    Combinations.requireFlow(channel, flow, slipLaw);
    VelocityProfile velocity = DevelopedFlows.of(channel, flow, gas, wall.heated());
    Optional<FormulaSource> added =
        flow.formulas()
            .source()
            .map(
                text ->
                    new FormulaSource(
                        flow.formulas(),
                        channel,
                        CrossSection.of(channel, true).fluid(),
                        velocity));
    boolean ownFlow = flow.formulas().velocity().isPresent() || added.isPresent();
    boolean lopsided =
        ownFlow && channel.shape() == Shape.PLATES && !DevelopedFlows.isSymmetric(velocity, added);
    this.crossSection = CrossSection.of(channel, opposite.isPresent() || lopsided);
    this.source =
        new HeatSource(
            crossSection,
            velocity,
            wall.heated().heatingPerBrinkman() * flow.br(),
            flow.pressureWork(),
            added);
    List<Face> faces = crossSection.faces();
    this.walls =
        IntStream.range(0, faces.size())
            .mapToObj(
                index ->
                    ChannelWall.of(
                        index == 0 ? wall : opposite.orElse(wall),
                        faces.get(index),
                        channel,
                        slipLaw))
            .toList();
    this.features = Collections.unmodifiableSet(listFeatures());
    this.stations = chooseStations();
    Combinations.require(this);
    Places places = new Places(this, LengthUnit.along(this), LengthUnit.across(this));
    output.stations().forEach(x -> places.requireInside("output.stations", x));
    output.points().forEach(point -> places.requireInside("output.points", point));
    double omega = output.omega().orElse(0);
    BadInputException.require(
        omega * flow.br() >= 0,
        "output.omega",
        omega,
        "give it the sign of flow.br = " + Numbers.plain(flow.br()) + ".");
  }

  /** Refuses a position outside the channel, which {@code asker} has given in half-widths. */
  public void requireInside(String asker, double x) {
    Places.inHalfWidths(this).requireInside(asker, x);
  }

  /** Refuses a point outside the fluid and the solids. */
  public void requireInside(String asker, Output.Point point) {
    Places.inHalfWidths(this).requireInside(asker, point);
  }

  boolean isHalfOfPlates() {
    return shape() == Shape.PLATES && walls.size() == 1;
  }

  /**
   * Where r lies in what is solved, which for symmetric plates is half the gap. One that is typed
   * for a face or the axis is put on it.
   */
  public double solvedR(double r) {
    double mirrored = isHalfOfPlates() ? Math.abs(r) : r;
    return layers().stream()
        .flatMap(layer -> Stream.of(layer.span().from(), layer.span().to()))
        .filter(face -> Math.abs(face - mirrored) <= ON_FACE)
        .findFirst()
        .orElse(mirrored);
  }

  /** The default channel, gas, wall and mesh with this flow. */
  public static Case of(Flow flow) {
    return new Case(
        Channel.DEFAULT, flow, Gas.DEFAULT, Wall.DEFAULT, MeshOptions.DEFAULT, Output.DEFAULT);
  }

  public Channel channel() {
    return channel;
  }

  public Shape shape() {
    return channel.shape();
  }

  public Flow flow() {
    return flow;
  }

  public Gas gas() {
    return gas;
  }

  public Wall wall() {
    return wall;
  }

  public MeshOptions mesh() {
    return mesh;
  }

  public Output output() {
    return output;
  }

  public SlipLaw slipLaw() {
    return slipLaw;
  }

  public CrossSection crossSection() {
    return crossSection;
  }

  /** The developed velocity, which a developing flow approaches. */
  public VelocityProfile velocity() {
    return source.velocity();
  }

  public HeatSource source() {
    return source;
  }

  /** Present for a compressible flow. */
  public Optional<IdealGas> idealGas() {
    return flow.compressibility().map(law -> IdealGas.of(flow, gas, law));
  }

  /** A compressible case with another law. */
  public Case compressed(Compressibility law) {
    return with(flow.compressed(law, gas, wall.heated()));
  }

  /** The same fluid in the same channel, flowing so many times as fast. */
  public Case withFlowTimes(double factor) {
    Flow faster = flow.scaled(factor, 1, factor * factor);
    return new Case(
        channel,
        flow.compressibility()
            .map(law -> faster.compressed(law, gas, wall.heated()))
            .orElse(faster),
        gas,
        wall,
        opposite,
        mesh,
        new Output(
            output.stations(),
            output.omega(),
            output.scales().map(scales -> scales.withVelocityTimes(factor)),
            output.points()));
  }

  /** The opposite wall as the user has stated it, if it is not simply a copy. */
  public Optional<Wall> opposite() {
    return opposite;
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
  public double axialConductance() {
    return layers().stream()
        .mapToDouble(layer -> layer.conductivity() * crossSection.area(layer.span()))
        .sum();
  }

  /** The θ_x that the outlet condition asks for, with the outlet at x. */
  public double outletGradient(double x) {
    if (!channel.hasDevelopedOutlet()
        || !walls.stream().allMatch(each -> each.atOutlet().fixesFlux())) {
      return 0;
    }
    double heat = 0;
    for (ChannelWall each : channel.isHeatedToTheEnd() ? walls : List.<ChannelWall>of()) {
      heat += crossSection.weight(each.face().r()) * each.function().value(x);
    }
    return 2
        / flow.pe()
        * (heat / crossSection.area() + (has(Feature.COMPRESSIBLE) ? 0 : source.mean(x)));
  }

  /** The θ_x that is left far down an endless channel; zero if θ settles, or the channel ends. */
  public double endlessDrift() {
    double gradient =
        Double.isFinite(channel.span().to()) ? 0 : outletGradient(-HeatSource.farUpstream());
    // Heats that cancel, as friction and the work of expansion do, leave their round-off.
    return Math.abs(gradient) * flow.pe() > 1e-12 * Math.abs(source.meanViscous()) ? gradient : 0;
  }

  /**
   * The developed Po = f·Re, with Darcy's f, on the hydraulic diameter; NaN for the user's
   * velocity.
   */
  public double poiseuille() {
    double diameter = crossSection.hydraulicDiameter();
    return -2 * diameter * diameter * velocity().pressureGradient();
  }

  /** In the order of {@link CrossSection#faces}. */
  public List<ChannelWall> walls() {
    return walls;
  }

  /** The wall that sets the scale of θ, and that mean Nu and the entrance length belong to. */
  public ChannelWall mainWall() {
    return walls.get(0);
  }

  /** F of the main wall. */
  public WallFunction wallFunction() {
    return mainWall().function();
  }

  /** Whether some part of some wall ties θ to a given temperature. */
  public boolean anchorsTemperature() {
    return walls.stream().anyMatch(ChannelWall::anchorsTemperature);
  }

  /** From x to the nearest end of the channel, or step or kink of a wall's condition. */
  public double distanceToBreak(double x) {
    Span span = channel.span();
    return walls.stream()
        .flatMap(each -> each.function().breaks().stream())
        .mapToDouble(at -> Math.abs(x - at.x()))
        .reduce(Math.min(x - span.from(), span.to() - x), Math::min);
  }

  /** x* = x/(d_h·Pe), with Pe on the hydraulic diameter too; the inverse of the Graetz number. */
  public double xStar(double x) {
    return 2
        * x
        / (flow.pe() * crossSection.hydraulicDiameter() * crossSection.hydraulicDiameter());
  }

  /** The physics that a method must support to solve this case. */
  public Set<Feature> features() {
    return features;
  }

  private Set<Feature> listFeatures() {
    Set<Feature> all = EnumSet.of(velocity().feature());
    walls.forEach(each -> all.addAll(each.features()));
    all.addAll(flow.features());
    if (walls.size() > 1) {
      all.add(Feature.TWO_WALLS);
    }
    if (slipLaw.secondOrderJump() != 0) {
      all.add(Feature.SECOND_ORDER_JUMP);
    }
    if (!channel.fixesInlet() || !channel.hasDevelopedOutlet()) {
      all.add(Feature.DANCKWERTS_ENDS);
    }
    channel.duct().ifPresent(duct -> all.add(Feature.DUCT));
    if (velocity().creep() != 0) {
      all.add(Feature.CREEP);
    }
    return all;
  }

  public boolean has(Feature feature) {
    return features().contains(feature);
  }

  /** {@link #cornerLayer(Face)} at the main wall. */
  public double cornerLayer() {
    return cornerLayer(mainWall().face());
  }

  /**
   * The size of the region round a point of a wall in which conduction beats convection: the
   * distance at which the local Péclet number, from the wall's shear and slip, reaches 1.
   */
  public double cornerLayer(Face face) {
    if (has(Feature.USER_VELOCITY)) {
      return searchCornerLayer(face);
    }
    double wallSpeed =
        flow.inlet() == Flow.Inlet.UNIFORM && channel.upstream() < 1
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
   * The user's stations, or a spread over the heated zone (over the thermal entrance if that is
   * endless).
   */
  public List<Double> stations() {
    return stations;
  }

  private List<Double> chooseStations() {
    if (!output.stations().isEmpty()) {
      return output.stations();
    }
    double length =
        channel.endlessHeating()
            ? Double.parseDouble(Numbers.rounded(4 + 0.3 * flow.pe(), 1))
            : channel.heated();
    List<Double> spread = new ArrayList<>();
    for (double fraction : SPREAD) {
      spread.add(BigDecimal.valueOf(fraction).multiply(BigDecimal.valueOf(length)).doubleValue());
    }
    return List.copyOf(spread);
  }

  public Case with(Channel other) {
    return new Case(other, flow, gas, wall, opposite, mesh, output);
  }

  public Case with(Flow other) {
    return new Case(channel, other, gas, wall, opposite, mesh, output);
  }

  /**
   * The same equations at another Br. Of the output it keeps the stations alone, since the
   * entropy's Ω goes with the sign of Br.
   */
  public Case bareWithBr(double br) {
    Output plain = new Output(output.stations(), OptionalDouble.empty(), Optional.empty());
    return new Case(channel, flow.withBr(br), gas, wall, opposite, mesh, plain);
  }

  public Case with(Gas other) {
    return new Case(channel, flow, other, wall, opposite, mesh, output);
  }

  public Case with(Wall other) {
    return new Case(channel, flow, gas, other, opposite, mesh, output);
  }

  /** On the whole gap, with this wall on the other side. */
  public Case withOpposite(Wall other) {
    return new Case(channel, flow, gas, wall, Optional.of(other), mesh, output);
  }

  public Case with(MeshOptions other) {
    return new Case(channel, flow, gas, wall, opposite, other, output);
  }

  /** The same case, with its results in no units. */
  public Case dimensionless() {
    Output plain = new Output(output.stations(), output.omega(), Optional.empty(), output.points());
    return output.scales().isEmpty()
        ? this
        : new Case(channel, flow, gas, wall, opposite, mesh, plain);
  }

  public Case withStations(List<Double> stations) {
    return new Case(
        channel,
        flow,
        gas,
        wall,
        opposite,
        mesh,
        new Output(stations, output.omega(), output.scales(), output.points()));
  }
}
