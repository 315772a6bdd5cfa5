package org.graetz.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.flow.VelocityProfile;
import org.graetz.model.flow.ViscousHeating;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.geometry.Radial;
import org.graetz.model.geometry.Rim;
import org.graetz.model.geometry.Shape;
import org.graetz.model.property.PropertyLaws;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.InletProfile;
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
  private final Optional<RadialModel> radial;
  private final List<ChannelWall> walls;
  private final Set<Feature> features;
  private final List<Double> stations;
  private final Optional<DoubleFunction<Case>> atMeanKelvin;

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
    this(channel, flow, gas, wall, opposite, mesh, output, Optional.empty());
  }

  private Case(
      Channel channel,
      Flow flow,
      Gas gas,
      Wall wall,
      Optional<Wall> opposite,
      MeshOptions mesh,
      Output output,
      Optional<DoubleFunction<Case>> atMeanKelvin) {
    this.atMeanKelvin = atMeanKelvin;
    this.opposite = opposite;
    this.channel = channel;
    this.flow = flow;
    this.gas = gas;
    this.wall = wall;
    this.mesh = mesh;
    this.output = output;
    this.slipLaw = flow.slipLaw(gas);
    Combinations.requireFlow(channel, flow, slipLaw);
    this.radial =
        channel.geometry() instanceof Radial geometry
            ? Optional.of(new RadialModel(this, geometry))
            : Optional.empty();
    this.walls =
        geometry() instanceof Duct duct
            ? List.of(ChannelWall.of(wall, duct.rim(), channel, slipLaw))
            : radial().walls;
    this.features = Collections.unmodifiableSet(listFeatures());
    this.stations = chooseStations();
    Combinations.require(this);
    Places places = new Places(this, LengthUnit.along(this), LengthUnit.across(this));
    output.stations().forEach(x -> places.requireInside("output.stations", x));
    if (radial.isPresent()) {
      output.points().forEach(point -> places.requireInside("output.points", point));
    }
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

  /** The default channel, gas, wall and mesh with this flow. */
  public static Case of(Flow flow) {
    return new Case(
        Channel.DEFAULT, flow, Gas.DEFAULT, Wall.DEFAULT, MeshOptions.DEFAULT, Output.DEFAULT);
  }

  public Channel channel() {
    return channel;
  }

  public Shape shape() {
    return geometry().shape();
  }

  public Geometry geometry() {
    return channel.geometry();
  }

  public double hydraulicDiameter() {
    return geometry().hydraulicDiameter();
  }

  public Optional<Duct> duct() {
    return geometry() instanceof Duct duct ? Optional.of(duct) : Optional.empty();
  }

  public ViscousHeating heating() {
    return new ViscousHeating(wall.heated().heatingPerBrinkman() * flow.br(), flow.pressureWork());
  }

  /**
   * Refuses a duct, as do the shorthands for its parts: the section, the velocity and the source.
   */
  public RadialModel radial() {
    return radial.orElseThrow(geometry()::notRadial);
  }

  /** Refuses a duct, whose source only its solution knows. */
  public Balance balance() {
    return new Balance(this, crossSection().area(), radial().axialConductance(), source());
  }

  /** The length that a flux F counts on, in the measure of {@link Balance}. */
  public double heatedPerimeter(ChannelWall of) {
    return of.place() instanceof Rim rim ? rim.heated() : wettedPerimeter(of);
  }

  /**
   * Turns the measure of {@link Balance} into the whole section's; between plates, a half-width
   * deep.
   */
  public double wholeSection() {
    return radial.map(model -> geometry().flowArea() / model.crossSection.area()).orElse(1.0);
  }

  /**
   * What a wall of given flux puts in over a finite heated zone, in the measure of {@link Balance}.
   */
  public double givenHeat(ChannelWall of) {
    return heatedPerimeter(of) * of.function().integral(0, channel.heated());
  }

  /** The length that the Bi of a wall counts on. */
  public double outsidePerimeter(ChannelWall of) {
    return of.place() instanceof Rim rim ? rim.heated() : crossSection().weight(of.outside());
  }

  /** The length that the flux into the fluid counts on. */
  public double wettedPerimeter(ChannelWall of) {
    return of.place() instanceof Rim rim ? rim.wetted() : crossSection().weight(of.face().r());
  }

  /**
   * See {@link RadialModel#cornerLayer(Face)}. That of a duct is estimated from a tube's shear and
   * slip.
   */
  public double cornerLayer() {
    double shear = 4 / (1 + 4 * slipLaw.slipLength());
    double halfPe = flow.pe() / 2;
    return radial
        .map(RadialModel::cornerLayer)
        .orElse(1 / (1 + Math.sqrt(halfPe * shear) + halfPe * shear * slipLaw.slipLength()));
  }

  /** Whether the developed flow releases any heat, or the user's source does. */
  public boolean hasSource() {
    return radial.map(model -> !model.source.vanishes()).orElse(flow.br() != 0);
  }

  /** What resolves the source along the channel, if it depends on x. */
  public Optional<Piecewise> sourceAlong() {
    return radial.flatMap(model -> model.source.along());
  }

  public Flow flow() {
    return flow;
  }

  public FlowRegime regime() {
    return flow.regime();
  }

  /** Whether the fluid changes all along the channel, so that no state is ever developed. */
  public boolean neverDevelops() {
    return regime().expands() || laws().vary();
  }

  public PropertyLaws laws() {
    return flow.formulas().laws();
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
    return radial().crossSection;
  }

  /** The developed velocity, which a developing flow approaches. */
  public VelocityProfile velocity() {
    return source().velocity();
  }

  public HeatSource source() {
    return radial().source;
  }

  /** θ on the inlet, if that is not zero. */
  public Optional<InletProfile> inletProfile() {
    return radial.flatMap(model -> model.inletProfile);
  }

  /** The largest |θ| on a fixed inlet. */
  public double inletSize() {
    return inletProfile().map(InletProfile::size).orElse(0.0);
  }

  /** θ_b on a fixed inlet. */
  public double inletBulk() {
    return radial.map(model -> model.inletBulk).orElse(0.0);
  }

  /** Present for a compressible flow. */
  public Optional<IdealGas> idealGas() {
    return flow.compressibility().map(law -> IdealGas.of(flow, gas, law));
  }

  /**
   * As a first guess at a case whose properties are those of its mean temperature. The function
   * states it anew for any mean.
   */
  public Case seekingMean(DoubleFunction<Case> atKelvin) {
    return new Case(channel, flow, gas, wall, opposite, mesh, output, Optional.of(atKelvin));
  }

  /** Present for such a first guess. */
  public Optional<DoubleFunction<Case>> atMeanKelvin() {
    return atMeanKelvin;
  }

  /** A compressible case with another law. */
  public Case compressed(Compressible law) {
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

  /** The same fluid at the same speed, in a channel of the same length that is so much wider. */
  public Case withWidthTimes(double factor) {
    double ofTemperature = wall.heated().givesHeat() ? factor : 1;
    return new Case(
        channel.withLengths(
            channel.upstream() / factor, channel.heated() / factor, channel.downstream() / factor),
        flow.scaled(factor, 1 / factor, 1 / ofTemperature),
        gas,
        wall.withLossTimes(factor, 1 / ofTemperature),
        opposite.map(other -> other.withLossTimes(factor, 1 / ofTemperature)),
        mesh,
        new Output(
            output.stations().stream().map(x -> x / factor).toList(),
            OptionalDouble.empty(),
            output.scales().map(scales -> scales.resized(factor, ofTemperature))));
  }

  /** The wall, and the opposite one if that is not simply a copy. */
  public List<Wall> statedWalls() {
    return Stream.concat(Stream.of(wall), opposite.stream()).toList();
  }

  /** The opposite wall as the user has stated it, if it is not simply a copy. */
  public Optional<Wall> opposite() {
    return opposite;
  }

  /** In the order of {@link CrossSection#faces}. A duct has one. */
  public List<ChannelWall> walls() {
    return walls;
  }

  /** The wall that sets the scale of θ, and that mean Nu and the entrance length belong to. */
  public ChannelWall mainWall() {
    return walls().get(0);
  }

  /** F of the main wall. */
  public WallFunction wallFunction() {
    return mainWall().function();
  }

  /** Whether some part of some wall ties θ to a given temperature. */
  public boolean anchorsTemperature() {
    return statedWalls().stream().anyMatch(each -> each.anchorsTemperature(channel));
  }

  /** Whether this is a physical case of the flow alone, in which only friction may heat. */
  public boolean isUnheated() {
    return output.scales().filter(scales -> !scales.heats()).isPresent();
  }

  /** Whether F and any ambient θ are zero on every wall. */
  public boolean hasIdleWalls() {
    return walls().stream().allMatch(ChannelWall::isIdle);
  }

  /** Whether some wall loses heat to surroundings that are not at the inlet's temperature. */
  public boolean hasAmbient() {
    return walls().stream().anyMatch(each -> each.heated().ambient() != 0);
  }

  /** Whether the F of every wall is a flux. */
  public boolean hasGivenHeat() {
    return walls().stream().allMatch(each -> each.heated().givesHeat());
  }

  /** From x to the nearest end of the channel, or step or kink of a wall's condition. */
  public double distanceToBreak(double x) {
    Span span = channel.span();
    return walls().stream()
        .flatMap(each -> each.function().breaks().stream())
        .mapToDouble(at -> Math.abs(x - at.x()))
        .reduce(Math.min(x - span.from(), span.to() - x), Math::min);
  }

  /** x* = x/(d_h·Pe), with Pe on the hydraulic diameter too; the inverse of the Graetz number. */
  public double xStar(double x) {
    return 2 * x / (flow.pe() * hydraulicDiameter() * hydraulicDiameter());
  }

  /** The physics that a method must support to solve this case. */
  public Set<Feature> features() {
    return features;
  }

  private Set<Feature> listFeatures() {
    Set<Feature> all = radial.map(RadialModel::features).orElseGet(() -> EnumSet.of(Feature.DUCT));
    statedWalls().forEach(each -> all.addAll(each.features(channel)));
    duct().filter(duct -> duct.rim().hasSolid()).ifPresent(duct -> all.add(Feature.SUBSTRATE));
    all.addAll(flow.features());
    if (isUnheated()) {
      all.remove(Feature.VARYING_PROFILE);
      all.add(Feature.NO_HEATING);
    }
    if (slipLaw.secondOrderJump() != 0) {
      all.add(Feature.SECOND_ORDER_JUMP);
    }
    if (!channel.fixesInlet() || !channel.hasDevelopedOutlet()) {
      all.add(
          channel.ends() == Channel.Ends.OUTFLOW ? Feature.OUTFLOW_ENDS : Feature.DANCKWERTS_ENDS);
    }
    return all;
  }

  public boolean has(Feature feature) {
    return features().contains(feature);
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

  /** On the whole gap, with this wall on the other side. */
  public Case withOpposite(Wall other) {
    return new Case(channel, flow, gas, wall, Optional.of(other), mesh, output);
  }

  /** With the surroundings of every wall that loses heat at the inlet's temperature. */
  public Case withoutAmbient() {
    return new Case(
        channel,
        flow,
        gas,
        wall.withLossTimes(1, 0),
        opposite.map(other -> other.withLossTimes(1, 0)),
        mesh,
        output);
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
