package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.graetz.linalg.Vectors;
import org.graetz.model.Balance;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Extremes;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Singularities;
import org.graetz.result.WallState;
import org.graetz.result.duct.DuctBody;
import org.graetz.solver.axial.AxialSolution;
import org.graetz.solver.axial.Cut;
import org.graetz.solver.axial.SectionBasis;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;

/** A duct along its length, on one mesh of its section and in one basis. Along x it is exact. */
public final class DuctModes implements FemSolution {
  /** The share of its terms that round-off leaves unknown of a sum of modes. */
  private static final double ROUND_OFF = 1e-10;

  /**
   * The means have the square of the basis's tolerance as their error, but points and gradients
   * have up to this share of the tolerance itself, by measurement. Its sign changes from level to
   * level, so their gap may hide it.
   */
  private static final double SHARE_AT_POINT = 0.1;

  /**
   * Within about this distance of the inlet the fast modes, which the basis holds least well, have
   * not died out. Points then have the whole tolerance.
   */
  private static final double INLET_LAYER = 0.005;

  private final Case problem;
  private final PlaneSpace space;

  private final AxialSolution along;
  private final Balance balance;
  private final OptionalDouble developedNu;
  private final DuctFields fields;
  private final List<String> warnings = new ArrayList<>();

  private final double truncation;

  /** Of what is solved, which may be half of the section. */
  private final double area;

  private final int work;
  private final double wetted;
  private final double released;

  private final Cut.Reader bulk;

  /** The mean θ of the gas on the wetted sides, and that less the bulk. */
  private final Cut.Reader gas;

  private final Cut.Reader aboveBulk;
  private final Cut.Reader outside;

  /** ∫ θ over the fluid, and ∫ Kθ over all. */
  private final Cut.Reader inFluid;

  private final Cut.Reader conducted;
  private final Lazy<MeanNusselt> integrals;

  /** How far the wall, or the underside, gets from the bulk. */
  private final Lazy<Double> typicalExcess;

  private final ToDoubleFunction<double[]> gradients;

  private final Lazy<ToDoubleFunction<double[]>> squares;
  private final Lazy<Extremes> extremes = new Lazy<>(() -> new Extremes(this));

  DuctModes(ReducedSection reduced) {
    DuctSection section = reduced.section;
    SectionBasis basis = reduced.basis;
    problem = section.problem;
    space = section.space;
    along = reduced.along;
    balance = reduced.balance;
    truncation = reduced.truncation;
    double[] lengths = section.heated.wall().wetted().lengths();
    area = Vectors.sum(space.areas());
    wetted = Vectors.sum(lengths);
    work = space.size() * basis.size();
    released = Vectors.sum(section.flow.released.get());
    developedNu =
        reduced.developed.stream()
            .mapToDouble(state -> state.nusselt(0))
            .filter(nu -> Double.isFinite(nu) && nu != 0)
            .findFirst();

    double[] ofBulk = reduced.mean(reduced.carried);
    double[] ofGas = reduced.mean(lengths);
    double[] ofOutside = reduced.mean(section.heated.wall().heat().get());
    bulk = new Cut.Reader(ofBulk);
    gas = new Cut.Reader(ofGas);
    outside = new Cut.Reader(ofOutside);
    aboveBulk = new Cut.Reader(Vectors.plus(ofGas, -1, ofBulk));
    typicalExcess =
        new Lazy<>(
            () ->
                Math.max(
                    typical(aboveBulk),
                    typical(new Cut.Reader(Vectors.plus(ofOutside, -1, ofBulk)))));
    inFluid = new Cut.Reader(basis.project(space.areas()));
    conducted = new Cut.Reader(basis.project(reduced.conductances));
    integrals = new Lazy<>(FemSolution.super::integrals);
    gradients = basis::gradientsInFluid;
    squares = new Lazy<>(basis::squaresInFluid);
    fields = new DuctFields(reduced);
  }

  /** Of the mesh of what is solved. */
  public int cells() {
    return space.elements.mesh().cellCount();
  }

  /** The unknowns times the fields of the basis, which time and memory go by. */
  int work() {
    return work;
  }

  public int order() {
    return space.elements.order();
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Section heatTransfer(double x) {
    Cut cut = along.at(x);
    ChannelWall wall = problem.mainWall();
    // Unless it is given, it is what the fluid gains, less what it conducts along and releases
    // itself.
    double flux =
        !wall.hasSolid() && wall.conditionAt(x).givesHeat()
            ? wall.conditionAt(x)
                .flux(wall.function().value(x), cut.value(gas), problem.slipLaw().jumpLength())
            : (problem.flow().pe() / 2 * area * cut.slope(bulk) - cut.curvature(inFluid) - released)
                / wetted;
    double jump = problem.slipLaw().jumpLength() * flux;
    double excess = cut.value(aboveBulk) + jump;
    WallState state =
        WallState.of(
                2,
                wall.prescribesTemperatureAt(x) ? wall.function().value(x) : cut.value(gas) + jump,
                flux,
                excess)
            .withOutside(
                !wall.hasSolid()
                    ? Double.NaN
                    : wall.conditionAt(x).fixesTemperature()
                        ? wall.function().value(x)
                        : cut.value(outside));
    return Singularities.mask(problem, x, new Section(cut.value(bulk), List.of(state), 0));
  }

  @Override
  public Section section(double x) {
    Cut cut = along.at(x);
    double[] coordinates = cut.coordinates();
    coordinates[0] = 0;
    double entropy =
        gradients.applyAsDouble(coordinates) + squares.get().applyAsDouble(cut.slopeCoordinates());
    return Singularities.mask(problem, x, heatTransfer(x).withEntropy(entropy / area));
  }

  /** The largest size of a mean along the heated zone. */
  private double typical(Cut.Reader mean) {
    double length = Math.min(problem.channel().heated(), extent().to());
    return DoubleStream.of(0.01, 0.3, 0.6, 1)
        .map(share -> Math.abs(along.at(share * length).value(mean)))
        .max()
        .orElseThrow();
  }

  /**
   * What conduction carries upstream of the heating is a trace, which the basis holds only beside
   * the heating itself.
   */
  @Override
  public Section floor(double x, Section value) {
    Cut cut = along.at(x);
    WallState state = value.walls().get(0);
    double ofBulk = ROUND_OFF * cut.size(bulk) + (x < 0 ? truncation * typical(bulk) : 0);
    double ofWall = ROUND_OFF * cut.size(gas) + truncation * typicalExcess.get();
    double ofExcess = ROUND_OFF * cut.size(aboveBulk);
    double ofFlux = ROUND_OFF * Math.abs(released) / wetted;
    double ofNu =
        state.nu() == 0
            ? 0
            : (2 * ofFlux + Math.abs(state.nu()) * ofExcess) / Math.abs(state.excess());
    return new Section(
        ofBulk,
        List.of(new WallState(ofWall, ofFlux, ofExcess, ofNu, ofWall)),
        SHARE_AT_POINT * Math.sqrt(truncation) * section(x).entropyThermal());
  }

  @Override
  public double floorAtPoint(double x) {
    double ofInlet = INLET_LAYER / (INLET_LAYER + x - problem.channel().span().from());
    return (SHARE_AT_POINT + ofInlet) * Math.sqrt(truncation) * typicalExcess.get();
  }

  @Override
  public double roundOff() {
    return ROUND_OFF + truncation;
  }

  @Override
  public double temperature(double x, double r) {
    throw problem.geometry().notRadial();
  }

  @Override
  public double gasAtWall(double x) {
    return along.at(x).value(gas);
  }

  @Override
  public Optional<DuctBody> body() {
    return Optional.of(fields);
  }

  @Override
  public Balance balance() {
    return balance;
  }

  @Override
  public Span extent() {
    return along.extent();
  }

  @Override
  public OptionalDouble developedNu() {
    return developedNu;
  }

  @Override
  public MeanNusselt integrals() {
    return integrals.get();
  }

  @Override
  public Extremes extremes() {
    return extremes.get();
  }

  @Override
  public Quantity meanViscousSource(double x) {
    return Quantity.of(balance.source().meanViscous());
  }

  @Override
  public Quantity outOfInlet() {
    return Quantity.of(
        balance.area() / area * along.at(problem.channel().span().from()).slope(conducted));
  }

  /** Only given fluxes make it a check. Any other is found from this very balance. */
  @Override
  public OptionalDouble energyImbalance() {
    if (problem.anchorsTemperature()) {
      return OptionalDouble.empty();
    }
    Span span = extent();
    double[] gains = {
      area
          / balance.area()
          * problem.heatedPerimeter(problem.mainWall())
          * problem.wallFunction().integral(0, Math.min(span.to(), problem.channel().heated())),
      released * span.length(),
      -carriedPast(span.to()),
      carriedPast(span.from())
    };
    return OptionalDouble.of(
        Math.abs(Vectors.sum(gains)) / Math.max(Double.MIN_NORMAL, Vectors.largest(gains)));
  }

  private double carriedPast(double x) {
    Cut cut = along.at(x);
    return problem.flow().pe() / 2 * area * cut.value(bulk) - cut.slope(conducted);
  }

  /** Those of the section's mesh. */
  @Override
  public OptionalInt unknowns() {
    return OptionalInt.of(space.size());
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  DuctModes withoutEstimates() {
    warnings.add(NO_ESTIMATES);
    return this;
  }

  @Override
  public Optional<MeshSolution> onMesh() {
    return Optional.empty();
  }
}
