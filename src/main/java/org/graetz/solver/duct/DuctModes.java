package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.linalg.Vectors;
import org.graetz.model.Balance;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.MeanSource;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.Wall;
import org.graetz.result.Extremes;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Singularities;
import org.graetz.result.WallState;
import org.graetz.result.duct.DuctBody;
import org.graetz.solver.axial.AxialSolution;
import org.graetz.solver.axial.Cut;
import org.graetz.solver.axial.Enrichment;
import org.graetz.solver.axial.SectionBasis;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.section.SectionFlow;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.section.SectionState;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;

/** A duct along its length, on one mesh of its section and in one basis. Along x it is exact. */
public final class DuctModes implements FemSolution {
  /** The share of its terms that round-off leaves unknown of a sum of modes. */
  private static final double ROUND_OFF = 1e-10;

  /**
   * The means have the square of the basis's tolerance as their error, but points and gradients
   * have about this share of the tolerance itself. Its sign changes from level to level, so their
   * gap may hide it.
   */
  private static final double SHARE_AT_POINT = 0.01;

  /** An error below this share of another plays no part. */
  private static final double NEGLIGIBLE = 1e-3;

  /** So many bytes for each node hold the largest bases. */
  private static final double BASIS_BYTES = 8 * 5 * 150;

  private final Case problem;
  private final PlaneSpace space;
  private final SectionBasis basis;
  private final AxialSolution along;
  private final Balance balance;
  private final OptionalDouble developedNu;
  private final DuctFields fields;
  private final List<String> warnings = new ArrayList<>();

  /** The share of a mean that the basis may leave unknown. */
  private final double truncation;

  /** Of what is solved, which may be half of the section. */
  private final double area;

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

  /** ∫ |∇θ|² and ∫ θ² over the fluid. */
  private final Lazy<ToDoubleFunction<double[]>> gradients;

  private final Lazy<ToDoubleFunction<double[]>> squares;
  private final Lazy<Extremes> extremes = new Lazy<>(() -> new Extremes(this));

  DuctModes(
      Case problem, ChartedMesh mesh, int order, Enrichment.Demand demand, FemSettings settings) {
    this.problem = problem;
    truncation = demand.tolerance() * demand.tolerance();
    space = new PlaneSpace(problem, mesh, order, settings);
    MemoryBudget.require(
        "The basis of a section of " + space.size() + " unknowns",
        BASIS_BYTES * space.size(),
        settings);
    SectionFlow flow = SectionFlow.solved(problem, space);
    SectionMatrices heated = new SectionMatrices(problem, Wall::heated, space, flow);
    SectionMatrices outer =
        problem.has(Feature.JUNCTION)
            ? new SectionMatrices(problem, Wall::outer, space, flow)
            : heated;
    double[] areas = space.areas();
    double[] lengths = space.lengths(heated.wall().wetted());
    double[] source = flow.released(space);
    double[] heat = heated.wall().heat().get();
    double[] one = Vectors.filled(space.size(), 1);
    double[] carried = heated.convection.times(one);
    double[] conductances = heated.mass.times(one);
    area = Vectors.sum(areas);
    wetted = Vectors.sum(lengths);
    released = Vectors.sum(source);
    double pressureWork = problem.heating().of(0, -flow.gradient);
    balance =
        Balance.of(
            problem,
            problem.duct().orElseThrow(),
            new MeanSource.Uniform(released / area, released / area - pressureWork));

    Optional<SectionState> developed = developed(heated);
    developedNu =
        developed.stream()
            .mapToDouble(state -> state.nusselt(0))
            .filter(nu -> Double.isFinite(nu) && nu != 0)
            .findFirst();
    basis = new SectionBasis(heated, NEGLIGIBLE * truncation);
    int held = 0;
    for (SectionMatrices zone :
        Stream.of(heated, outer)
            .distinct()
            .sorted(Comparator.comparingDouble(SectionMatrices::tie))
            .toList()) {
      developed.filter(state -> zone.equals(heated)).ifPresent(state -> basis.add(state.shape()));
      boolean solid = problem.mainWall().hasSolid();
      // A wave in the temperature of its walls puts the first load on the fluid, and the second on
      // the whole section.
      Enrichment.Load ofWalls =
          omega ->
              new double[][] {Vectors.times(omega * omega, areas), Vectors.times(omega, carried)};
      Enrichment.Load ofSection =
          omega ->
              new double[][] {
                Vectors.times(omega * omega, conductances), Vectors.times(omega, carried)
              };
      Enrichment.Load ofFlux = Enrichment.Load.fixed(heat);
      // The ends add loads like the first two, and the means are read by the others.
      List<double[]> minor = new ArrayList<>(List.of(carried, conductances));
      minor.addAll(solid ? List.of(lengths) : List.of());
      minor.addAll(problem.hasSource() ? List.of(source) : List.of());
      Enrichment.grow(
          basis,
          zone,
          !solid
              ? List.of(Double.isFinite(zone.tie()) ? ofWalls : ofFlux)
              : List.of(ofWalls, zone.tie() == 0 ? ofSection : ofFlux),
          minor,
          demand);
      held = zone.tie() == 0 ? basis.size() : held;
    }
    int uniform = held;
    along =
        settings.timed(
            "modes of " + basis.size() + " fields",
            () -> new AxialSolution(balance, basis, uniform, heated, outer));

    double[] ofBulk = mean(carried);
    double[] ofGas = mean(lengths);
    bulk = new Cut.Reader(ofBulk);
    gas = new Cut.Reader(ofGas);
    aboveBulk = new Cut.Reader(Vectors.plus(ofGas, -1, ofBulk));
    typicalExcess =
        new Lazy<>(
            () ->
                Math.max(
                    typical(aboveBulk),
                    typical(new Cut.Reader(Vectors.plus(mean(heat), -1, ofBulk)))));
    outside = new Cut.Reader(mean(heat));
    inFluid = new Cut.Reader(basis.project(areas));
    conducted = new Cut.Reader(basis.project(conductances));
    integrals = new Lazy<>(FemSolution.super::integrals);
    gradients =
        new Lazy<>(() -> basis.form(field -> basis.conducted(space.conductionInFluid(), field)));
    squares =
        new Lazy<>(() -> basis.form(space.mass(one, (r, value, slope) -> 1).withoutZeros()::times));
    fields = new DuctFields(problem, mesh, space, flow, basis, along);
  }

  /**
   * Empty where F varies, and where a slender section's slowest mode cannot be told from the next.
   */
  private Optional<SectionState> developed(SectionMatrices heated) {
    OptionalDouble level = problem.wallFunction().level();
    try {
      return level.isEmpty() || problem.isUnheated()
          ? Optional.empty()
          : Optional.of(new SectionState(heated, new double[] {level.getAsDouble()}));
    } catch (SolveException crowded) {
      return Optional.empty();
    }
  }

  /** The mean of each field with these weights. That of the constant is exactly 1. */
  private double[] mean(double[] weights) {
    double[] sums = basis.project(weights);
    return Arrays.stream(sums).map(sum -> sum / sums[0]).toArray();
  }

  /** Of the mesh of what is solved. */
  public int cells() {
    return space.elements.mesh().cellCount();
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
    // What the fluid gains, less what it conducts along and releases itself.
    double flux =
        wall.prescribesFluxAt(x)
            ? wall.function().value(x)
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
        gradients.get().applyAsDouble(coordinates)
            + squares.get().applyAsDouble(cut.slopeCoordinates());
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
  public Section floor(double x) {
    Cut cut = along.at(x);
    WallState state = heatTransfer(x).walls().get(0);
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
  public double floorAtPoint() {
    return SHARE_AT_POINT * Math.sqrt(truncation) * typicalExcess.get();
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
