package org.graetz.solver.channel;

import static org.graetz.solver.system.Fields.THETA;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.fem.ErrorNorms;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.linalg.Workers;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.property.Property;
import org.graetz.result.Extremes;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Singularities;
import org.graetz.result.WallState;
import org.graetz.result.peak.Neighbourhood;
import org.graetz.solver.flow.FlowModel;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.thermal.BulkProbe;
import org.graetz.solver.thermal.EnergyBalance;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.FlowProbe;
import org.graetz.solver.thermal.WallProbe;
import org.jspecify.annotations.Nullable;

/** The solution on one mesh, without an error estimate. */
public final class MeshSolution implements FemSolution {
  /** θ_w − θ_b is round-off below this share of the temperatures that it is formed from. */
  private static final double NOISE = 1e-12;

  /** On more panels than this, Nu varies so little within one that a Gauss point can be spared. */
  private static final int MANY_PANELS = 300;

  /** So many cross-sections make one task for a thread. */
  private static final int SECTIONS_A_TASK = 64;

  private static final int MOST_REMEMBERED = 4096;

  /** Half the default accuracy of local values. */
  private static final double WORST_IMBALANCE = 1e-4;

  public final State state;
  private final Domain domain;
  private final Case problem;
  private final EnergyEquation equation;
  private final Sections sections;
  private final List<WallProbe> wallValues;
  private final Probe theta;
  private final BulkProbe bulkProbe;
  private final Workers workers;
  private final FlowModel model;
  private final FlowProbe flow;

  private final double backwardError;
  private final Lazy<Quantity> outOfInlet;
  private final Span width;
  private final Lazy<OptionalDouble> developedNu;
  private final Lazy<Extremes> extremes = new Lazy<>(() -> new Extremes(this));
  private final Lazy<MeanNusselt> integrals = new Lazy<>(this::integrate);
  private final List<String> remarks = new ArrayList<>();

  /** Error estimates ask for the same few cross-sections again and again. */
  private final Map<Double, Section> knownSections = new HashMap<>();

  private final Map<Double, Section> knownHeatTransfer = new HashMap<>();
  private @Nullable Diagnostics diagnostics;
  private OptionalDouble imbalance = OptionalDouble.empty();

  private final double roundOff;

  MeshSolution(
      Domain domain,
      EnergyEquation equation,
      State state,
      Sections sections,
      double roundOff,
      double backwardError,
      Workers workers) {
    this.domain = domain;
    this.problem = domain.problem;
    this.equation = equation;
    this.state = state;
    this.roundOff = roundOff;
    this.backwardError = backwardError;
    this.workers = workers;
    this.sections = sections;
    width = problem.radial().width();
    developedNu = new Lazy<>(() -> domain.zones.developedNu(space().order()));
    outOfInlet = new Lazy<>(() -> Quantity.of(EnergyBalance.outOfInlet(equation, state)));
    theta = new Probe(state, THETA);
    model = FlowModel.of(domain);
    flow = model.probe(state, sections);
    bulkProbe = new BulkProbe(domain, flow::massFlux, state, sections);
    wallValues =
        IntStream.range(0, problem.walls().size())
            .mapToObj(index -> WallProbe.of(problem, index, equation, state, flow))
            .toList();
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Optional<MeshSolution> onMesh() {
    return Optional.of(this);
  }

  /** As it was given. Its cells have the same numbers in {@link #space}. */
  public Mesh mesh() {
    return sections.layers.plain;
  }

  public LayeredMesh layers() {
    return sections.layers;
  }

  /**
   * Works out now, side by side, the results that go over the whole mesh. The checks use none of
   * the probes.
   */
  public MeshSolution evaluated() {
    workers.both(
        this::meanNu,
        () -> {
          diagnostics();
          energyImbalance();
        });
    return this;
  }

  public MeshSolution withWarning(String warning) {
    remarks.add(warning);
    return this;
  }

  public Diagnostics diagnostics() {
    if (diagnostics == null) {
      diagnostics = Diagnostics.of(domain, state, layers(), equation.isStabilised(), backwardError);
    }
    return diagnostics;
  }

  @Override
  public Section section(double x) {
    return remembered(knownSections, x, this::withEntropy);
  }

  private static Section remembered(
      Map<Double, Section> known, double x, Function<Double, Section> find) {
    if (known.size() == MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(x, find);
  }

  private Section withEntropy(double x) {
    double inside = clamp(x);
    Sections.Local squared =
        (cell, at, r) -> {
          theta.at(cell, at, r);
          return problem.laws().at(Property.CONDUCTIVITY, theta.value() + domain.offset)
              * (theta.dx() * theta.dx() + theta.dr() * theta.dr());
        };
    // θ_x has a small jump at a grid line, and the mean of both sides is the better value.
    double entropy =
        0.5 * (sections.mean(inside, true, squared) + sections.mean(inside, false, squared));
    return Singularities.mask(
        problem,
        x,
        heatTransfer(x).withEntropy(entropy * domain.decayBeyond(x) * domain.decayBeyond(x)));
  }

  @Override
  public Section heatTransfer(double x) {
    return remembered(knownHeatTransfer, x, at -> heatTransfer(at, bulkAt(at, bulkProbe)));
  }

  /**
   * The same at many places. Only the means over the cross-sections take long, and threads share
   * those.
   */
  private List<Section> heatTransfer(double[] places) {
    BulkProbe.Bulk[] means = new BulkProbe.Bulk[places.length];
    workers.split(
        places.length,
        SECTIONS_A_TASK,
        (from, to) -> {
          BulkProbe probe =
              new BulkProbe(domain, model.probe(state, sections)::massFlux, state, sections);
          for (int i = from; i < to; i++) {
            means[i] = bulkAt(places[i], probe);
          }
        });
    return IntStream.range(0, places.length)
        .mapToObj(i -> heatTransfer(places[i], means[i]))
        .toList();
  }

  private BulkProbe.Bulk bulkAt(double x, BulkProbe probe) {
    return probe.at(clamp(x), isSeenFromBefore(clamp(x)));
  }

  private boolean isSeenFromBefore(double x) {
    return x == problem.channel().heated() || x == domain.span.to();
  }

  private Section heatTransfer(double x, BulkProbe.Bulk mean) {
    if (x > domain.undisturbed.to() && !domain.settles) {
      return Section.filled(problem, Double.NaN);
    }
    double bulk = mean.gasAtWall() + mean.rise();
    double shift = shiftAt(x);
    double decay = domain.decayBeyond(x);
    double conductivity = problem.laws().at(Property.CONDUCTIVITY, bulk + shift);
    List<WallState> walls = new ArrayList<>();
    for (int index = 0; index < wallValues.size(); index++) {
      WallProbe.Value wall = wallValues.get(index).at(clamp(x), isSeenFromBefore(clamp(x)));
      double excess = wall.temperature() - mean.gasAtWall() - mean.rise();
      boolean insulated = wall.flux() == 0 && problem.walls().get(index).prescribesFluxAt(x);
      double nu =
          !insulated && isLostToRoundOff(x, excess, bulk)
              ? Double.NaN
              : WallState.of(problem.hydraulicDiameter(), wall.temperature(), wall.flux(), excess)
                      .nu()
                  / conductivity;
      walls.add(
          new WallState(
              decay * wall.temperature() + shift,
              decay * wall.flux(),
              decay * excess,
              nu,
              decay * wall.outside() + shift));
    }
    return Singularities.mask(problem, x, new Section(decay * bulk + shift, walls, Double.NaN));
  }

  /** Whether θ_w − θ_b is too small beside the numbers that it is the difference of. */
  private boolean isLostToRoundOff(double x, double excess, double bulk) {
    boolean heated = problem.channel().isHeated(x);
    if (domain.decays && domain.offset == domain.settledTemperature && heated) {
      // The unknown is θ − θ_w itself, which keeps its digits as far as the mesh follows it.
      return clamp(x) > domain.decayResolvedTo() || excess == 0;
    }
    // A given temperature, of the order of 1, takes part unless it is the offset.
    boolean anchored = problem.walls().stream().anyMatch(wall -> wall.prescribesTemperatureAt(x));
    boolean ofOrderOne = anchored && (domain.offset == 0 || !heated);
    return Math.abs(excess) <= NOISE * Math.max(Math.abs(bulk), ofOrderOne ? 1 : 0);
  }

  private double clamp(double x) {
    return Math.max(domain.undisturbed.from(), Math.min(domain.undisturbed.to(), x));
  }

  /** What is added to the unknown, once that is multiplied by its decay beyond the mesh. */
  private double shiftAt(double x) {
    return domain.offset
        + riseBeyond(x)
        + (1 - domain.decayBeyond(x)) * ((x < 0 ? 0 : domain.settledTemperature) - domain.offset);
  }

  private double riseBeyond(double x) {
    return x <= domain.undisturbed.to()
        ? 0
        : domain.settles ? domain.outletGradient() * (x - domain.undisturbed.to()) : Double.NaN;
  }

  @Override
  public double temperature(double x, double r) {
    double along = clamp(x);
    double across = Math.max(width.from(), Math.min(width.to(), r));
    if (!(Math.abs(across - r) <= Case.ON_FACE)) {
      return Double.NaN;
    }
    int cell =
        sections.slicer.cellAt(
            along, across, cellsOf(problem.crossSection().fluid().contains(across)));
    return domain.decayBeyond(x) * theta.at(cell, along, across).value() + shiftAt(x);
  }

  private IntPredicate cellsOf(boolean fluid) {
    return fluid ? layers().fluid : layers().fluid.or(layers().jump).negate();
  }

  /** The fields at one point. */
  public record Point(
      double temperature,
      double dx,
      double dr,
      double along,
      double across,
      double viscousSource,
      OptionalDouble pressure) {}

  /**
   * The fields at a point of this cell. Those of the flow are zero in a solid. Where an artificial
   * inlet disturbs the mesh's own θ, it is continued from behind that stretch.
   */
  public Point at(int cell, double x, double r) {
    double start = domain.undisturbed.from();
    boolean continued = x < start;
    if (continued) {
      theta.at(sections.slicer.cellAt(start, r, cellsOf(layers().fluid.test(cell))), start, r);
    } else {
      theta.at(cell, x, r);
    }
    double decay = continued ? domain.decayBeyond(x) : 1;
    double temperature = decay * (theta.value() + domain.offset);
    if (!layers().fluid.test(cell)) {
      return new Point(
          temperature,
          decay * theta.dx(),
          decay * theta.dr(),
          0,
          0,
          0,
          flow.hydrodynamics().isPresent() ? OptionalDouble.of(0) : OptionalDouble.empty());
    }
    return new Point(
        temperature,
        decay * theta.dx(),
        decay * theta.dr(),
        flow.along(cell, x, r),
        flow.across(cell, x, r),
        flow.source(cell, x, r, false),
        flow.pressure(cell, x, r));
  }

  /** The elements of the temperature. */
  public Space space() {
    return state.space(THETA);
  }

  /** The error against a known θ, over the cells whose middle in x passes the filter. */
  public ErrorNorms errorAgainst(ErrorNorms.Exact exact, DoublePredicate region) {
    return ErrorNorms.of(
        state,
        THETA,
        (x, r) -> {
          double[] known = exact.at(x, r);
          return new double[] {known[0] - domain.offset, known[1], known[2]};
        },
        cell ->
            !layers().jump.test(cell)
                && region.test(0.5 * (mesh().leastX(cell) + mesh().greatestX(cell))));
  }

  @Override
  public Span extent() {
    return domain.undisturbed;
  }

  @Override
  public OptionalDouble developedNu() {
    return developedNu.get();
  }

  @Override
  public MeanNusselt integrals() {
    return integrals.get();
  }

  /** On the wall's own facets. */
  private MeanNusselt integrate() {
    double length = Math.min(problem.channel().heated(), domain.undisturbed.to());
    TreeSet<Double> ends = new TreeSet<>(List.of(0.0, length));
    for (int node = 0; node <= sections.mainWall().count(); node++) {
      ends.add(sections.mainWall().start(node));
    }
    for (double x : problem.wallFunction().panels()) {
      ends.add(x);
    }
    double[] panels = ends.subSet(0.0, true, length, true).stream().mapToDouble(x -> x).toArray();
    return new MeanNusselt(
        problem,
        this::heatTransfer,
        panels,
        space().order() + (panels.length > MANY_PANELS && space().order() > 1 ? 0 : 1),
        true);
  }

  @Override
  public Quantity meanViscousSource(double x) {
    return flow.meanViscousSource(clamp(x));
  }

  @Override
  public Optional<Hydrodynamics> hydrodynamics() {
    return flow.hydrodynamics();
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.of(state.size());
  }

  @Override
  public OptionalDouble energyImbalance() {
    if (imbalance.isEmpty()) {
      imbalance =
          OptionalDouble.of(
              EnergyBalance.imbalance(
                  domain, equation, state, model.heatReleased(state, layers())));
    }
    return imbalance;
  }

  @Override
  public List<String> warnings() {
    boolean missesSource =
        problem.source().hasFormula() && energyImbalance().orElseThrow() > WORST_IMBALANCE;
    List<String> ofSource =
        missesSource
            ? List.of(
                "The heat balance is off by "
                    + Numbers.rounded(energyImbalance().orElseThrow(), 2)
                    + " of its largest term, because the mesh does not resolve flow.source. The results may be off by as much, beyond their error bars. A curved step is never resolved; smooth it.")
            : List.of();
    return Stream.of(
            wallValues.stream().flatMap(wall -> wall.warnings().stream()).toList(),
            flow.warnings(),
            ofSource,
            remarks)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public Extremes extremes() {
    return extremes.get();
  }

  @Override
  public Quantity outOfInlet() {
    return outOfInlet.get();
  }

  @Override
  public double roundOff() {
    return roundOff;
  }

  @Override
  public double cellLength(double x) {
    WallLine wall = sections.mainWall();
    return wall.start(wall.indexAt(x, false) + 1) - wall.start(wall.indexAt(x, true));
  }

  /**
   * Elements of order p replace a mode's decay e^−z over one cell by its Padé approximant. In a
   * long cell that is ±exp(−2p(p + 1)/z): a sawtooth that hardly decays.
   */
  @Override
  public double carriedUpstream(double x, double rate, DoubleUnaryOperator error) {
    WallLine wall = sections.mainWall();
    int order = space().order();
    double left = 1;
    double largest = 0;
    for (int cell = wall.indexAt(x, false); cell < wall.count(); cell++) {
      double z = rate * (wall.start(cell + 1) - wall.start(cell));
      left *= Math.exp(-2 * order * (order + 1) / z);
      if (left < Math.ulp(1.0)) {
        break;
      }
      largest = Neighbourhood.wider(largest, left * error.applyAsDouble(wall.start(cell + 1)));
    }
    return largest;
  }

  /**
   * θ is read off an unknown that may be far larger, and its differences keep one rounding of that.
   * Upstream it also lacks what lies beyond the cut. Either may change over the thinnest layer
   * there is.
   */
  @Override
  public Section floor(double x, Section value) {
    double unknown = Math.abs(value.bulk() - domain.offset);
    double ofCut =
        x < 0
            ? domain.leftAtInlet() * (Math.abs(gasAtWall(0)) + Math.abs(heatTransfer(0).bulk()))
            : 0;
    double difference = Math.ulp(1.0) * unknown + ofCut;
    double temperature = difference + roundOff * unknown;
    double slope = difference / problem.radial().cornerLayer();
    List<WallState> walls = new ArrayList<>();
    for (int index = 0; index < value.walls().size(); index++) {
      WallState wall = value.walls().get(index);
      double flux =
          problem.walls().get(index).prescribesFluxAt(x) ? 0 : slope + slopeOfInlet(index, x);
      double ofNu = problem.hydraulicDiameter() * flux + Math.abs(wall.nu()) * difference;
      walls.add(
          new WallState(
              temperature,
              flux,
              difference,
              ofNu == 0 ? 0 : ofNu / Math.abs(wall.excess()),
              temperature));
    }
    return new Section(
        temperature, walls, slope * (slope + 2 * Math.sqrt(Math.abs(value.entropyThermal()))));
  }

  /**
   * Before the mesh a flux is read off the inlet's own values. They are given, so no correction
   * makes up for their rounding, which a slope across the wall's cell magnifies by Markov's p².
   */
  private double slopeOfInlet(int wall, double x) {
    double inlet = domain.span.from();
    if (Double.isFinite(problem.channel().upstream()) || x > inlet + cellLength(inlet)) {
      return 0;
    }
    WallLine line = sections.layers.wetted.get(wall);
    double thickness = 2 * Math.abs(mesh().middleR(line.cellAt(inlet)) - line.r());
    return Math.ulp(wallValues.get(wall).at(inlet, false).temperature())
        * Math.pow(space().order(), 2)
        / thickness;
  }

  @Override
  public Quantity entranceLength() {
    return domain.settles
            || domain.heated.ofLoss() > 0
            || !problem.channel().endlessHeating()
            || developedNu().isEmpty()
        ? FemSolution.super.entranceLength()
        : new Quantity.Missing(
            "There is no thermal entrance length: the endless zone is solved up to x = %s, and its state has not settled there. --method series follows it further."
                .formatted(LengthUnit.along(problem).text(domain.undisturbed.to(), 3)));
  }
}
