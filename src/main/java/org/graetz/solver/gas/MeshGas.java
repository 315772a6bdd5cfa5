package org.graetz.solver.gas;

import static org.graetz.solver.Fields.P;
import static org.graetz.solver.Fields.THETA;
import static org.graetz.solver.Fields.U;
import static org.graetz.solver.Fields.V;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graetz.fem.Operator;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.fem.wall.WallTrace;
import org.graetz.mesh.Grids;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.GasLimits;
import org.graetz.model.Lazy;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.Numbers;
import org.graetz.model.Posedness;
import org.graetz.model.SolveException;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.geometry.Span;
import org.graetz.result.FlowSection;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.solver.Sections;
import org.graetz.solver.flow.FlowProbe;

/** A compressible flow on one mesh. */
public final class MeshGas implements Hydrodynamics, FlowProbe {
  private static final int NOTICE_STEPS = 200;

  private final Case problem;
  private final GasEquations equations;
  private final IdealGas gas;
  private final Sections sections;
  private final WallLine wall;
  private final Probe[] probes;
  private final GasPoint point = new GasPoint();
  private final WallTrace shear;
  private final Lazy<MechanicalEnergy> energy;

  /** The means over each cross-section of the mesh. */
  private final List<Means> along;

  /** Over one cross-section; θ is that of the bulk. */
  private record Means(double x, double velocity, double massFlow, double pressure, double theta) {}

  public MeshGas(GasEquations equations, State state, Sections sections) {
    this.equations = equations;
    this.sections = sections;
    problem = equations.problem();
    gas = equations.gas();
    wall = sections.mainWall();
    probes =
        IntStream.rangeClosed(0, P)
            .mapToObj(field -> new Probe(state, field))
            .toArray(Probe[]::new);
    double[] moments = state.residualAt(equations.wallForm(sections.layers), U);
    Arrays.setAll(moments, dof -> -moments[dof]);
    shear = new WallTrace(state.space(U), wall, 0, wall.count() - 1, moments);
    energy = new Lazy<>(() -> MechanicalEnergy.of(equations, state, sections.layers));
    along =
        IntStream.rangeClosed(0, wall.count()).mapToObj(node -> means(wall.start(node))).toList();
  }

  public void requireUnchoked() {
    Means fastest = Collections.max(along, Comparator.comparingDouble(this::mach));
    if (Double.isNaN(mach(fastest))) {
      throw new SolveException(
          "The gas has no bulk temperature near x = "
              + LengthUnit.along(problem).text(fastest.x(), 4)
              + ", so there is no result: creep moves so much more gas to and fro than passes through that the mesh loses the net flow. Raise the flow or the inlet's pressure, or bring the wall nearer to the inlet's temperature.");
    }
    GasLimits.requireUnchoked(problem, mach(fastest), fastest.x());
  }

  private double value(int field, int cell, double x, double r) {
    return probes[field].valueAt(cell, x, r);
  }

  @Override
  public double along(int cell, double x, double r) {
    return value(U, cell, x, r);
  }

  @Override
  public double across(int cell, double x, double r) {
    return value(V, cell, x, r);
  }

  @Override
  public OptionalDouble pressure(int cell, double x, double r) {
    return OptionalDouble.of(value(P, cell, x, r));
  }

  @Override
  public double density(int cell, double x, double r) {
    return gas.density(value(P, cell, x, r), value(THETA, cell, x, r));
  }

  @Override
  public double freePath(int cell, double x, double r) {
    return gas.freePath(value(P, cell, x, r), value(THETA, cell, x, r));
  }

  @Override
  public double source(int cell, double x, double r, boolean whole) {
    // The hoop strain v/r is taken just off the axis.
    double radius = equations.axisymmetric() ? Math.max(r, 1e-9) : r;
    for (int field = 0; field < probes.length; field++) {
      probes[field].at(cell, x, radius);
      point.values[GasPoint.slot(field, Operator.VALUE)] = probes[field].value();
      point.values[GasPoint.slot(field, Operator.D_X)] = probes[field].dx();
      point.values[GasPoint.slot(field, Operator.D_R)] = probes[field].dr();
    }
    point.curvature = equations.axisymmetric() ? 1 / radius : 0;
    return whole ? equations.source(point) : problem.heating().of(point.dissipation(), 0);
  }

  @Override
  public Quantity meanViscousSource(double x) {
    return Quantity.of(sections.mean(x, false, (cell, at, r) -> source(cell, at, r, false)));
  }

  @Override
  public Optional<Hydrodynamics> hydrodynamics() {
    return Optional.of(this);
  }

  private Means means(double x) {
    double[] sums = new double[4];
    sections.forEachPoint(
        x,
        false,
        (cell, r, weight) -> {
          double u = value(U, cell, x, r);
          double p = value(P, cell, x, r);
          double theta = value(THETA, cell, x, r);
          sums[0] += weight * u;
          sums[1] += weight * gas.density(p, theta) * u;
          sums[2] += weight * p;
          sums[3] += weight * gas.density(p, theta) * u * theta;
        });
    return new Means(x, sums[0], sums[1], sums[2], sums[3] / sums[1]);
  }

  private double mach(Means means) {
    return gas.machOf(means.velocity(), means.theta());
  }

  private double knudsen(Means means) {
    return problem.flow().kn() * gas.freePath(means.pressure(), means.theta());
  }

  private double inside(double x) {
    return Math.max(wall.start(0), Math.min(wall.start(wall.count()), x));
  }

  @Override
  public FlowSection section(double place) {
    double x = inside(place);
    Means means = means(x);
    return new FlowSection(
        along(sections.slicer.cellAt(x, 0), x, 0),
        along(wall.cellAt(x), x, wall.r()),
        8 * problem.hydraulicDiameter() * shear.at(wall.indexAt(x, false), x) / means.velocity(),
        means.pressure() - means(inside(Collections.max(problem.stations()))).pressure(),
        along.get(0).pressure() - means.pressure(),
        Double.NaN,
        means.massFlow(),
        1 + gas.epsilon() * means.pressure(),
        mach(means),
        knudsen(means));
  }

  @Override
  public Quantity entranceLength() {
    return NEVER_DEVELOPS;
  }

  @Override
  public Quantity total(Total which) {
    return switch (which) {
      case PRESSURE_DROP -> Quantity.of(along.get(0).pressure());
      case MASS_FLOW ->
          problem
              .flow()
              .compressibility()
              .flatMap(Compressible::given)
              .map(this::massFlow)
              .orElse(Quantity.of(1, 0));
      case SHEAR_WORK -> Quantity.of(energy.get().shearWork());
      case KINETIC_GAIN -> Quantity.of(energy.get().kineticGain());
    };
  }

  /** The case's own is close to it, so a linear correction is enough. */
  private Quantity massFlow(Compressible.InletPressure given) {
    return gas.variation() == 0
        ? new Quantity.Missing(
            "The incompressible model is solved at the mass flow of the compressible one, and gives none of its own. Compare total_pressure_drop.")
        : Quantity.of(
            1 + (given.ratio() - 1 - gas.epsilon() * along.get(0).pressure()) / given.slope());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (gas.variation() == 0) {
      warnings.add(
          "The incompressible model holds the density and the mean free path at those of the outlet's pressure and the inlet's temperature."
              + (problem.flow().pressureWork()
                  ? " It keeps the work of expansion, which an ordinary case has only with flow.pressure_work = true."
                  : ""));
    }
    return warnings;
  }

  /** At even steps, which are the same on every mesh. */
  @Override
  public List<Notice> notices() {
    Span span = problem.channel().span();
    List<Means> even =
        Arrays.stream(Grids.evenLines(span.from(), span.to(), NOTICE_STEPS))
            .mapToObj(this::means)
            .toList();
    Means fastest = Collections.max(even, Comparator.comparingDouble(this::mach));
    List<Notice> notices = new ArrayList<>();
    GasLimits.noticeAt(problem, mach(fastest), fastest.x()).ifPresent(notices::add);
    List<Means> rare =
        even.stream().filter(means -> knudsen(means) > Posedness.SLIP_REGIME).toList();
    if (!rare.isEmpty()) {
      LengthUnit unit = LengthUnit.along(problem);
      notices.add(
          Notice.of(
              Notice.Kind.RAREFIED,
              "The local Kn leaves the slip regime (Kn ≤ 0.1) from about x = %s to %s, and reaches %s. The continuum model with slip is stretched there.",
              unit.text(rare.get(0).x(), 3),
              unit.text(rare.get(rare.size() - 1).x(), 3),
              Numbers.rounded(rare.stream().mapToDouble(this::knudsen).max().orElseThrow(), 3)));
    }
    return notices;
  }
}
