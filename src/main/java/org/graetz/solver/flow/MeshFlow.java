package org.graetz.solver.flow;

import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graetz.fem.Jet;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.fem.wall.WallTrace;
import org.graetz.linalg.Vectors;
import org.graetz.mesh.Grids;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.Posedness;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.property.Property;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.result.Singularities;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.result.flow.FlowSection;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.thermal.BulkProbe;
import org.graetz.solver.thermal.FlowProbe;

/** A solved flow on one mesh, for one thread. */
sealed class MeshFlow implements Hydrodynamics, FlowProbe permits MeshGas {
  /** The usual end of the hydrodynamic entrance, as a share of the developed centreline speed. */
  private static final double DEVELOPED_SHARE = 0.99;

  /** The channel's width, which is about as far as the outlet condition is felt. */
  private static final double WIDTH = 2;

  /** The default accuracy of a solved flow. */
  private static final double VISIBLE_CHANGE = 1e-3;

  private static final int REYNOLDS_STEPS = 20;

  final Case problem;
  final FlowEquations equations;
  final Sections sections;
  final WallLine wall;
  private final Domain domain;
  private final Probe[] probes;
  private final State state;
  private final BulkProbe bulkProbe;

  /** The shear stress on each wall times its weight r^m, from the weak residual. */
  private final Lazy<List<WallTrace>> shears;

  /** The mean pressure at the last station, from which pressures are counted. */
  private final Lazy<Double> level;

  MeshFlow(Domain domain, FlowEquations equations, State state, Sections sections) {
    this.domain = domain;
    this.problem = domain.problem;
    this.equations = equations;
    this.sections = sections;
    wall = sections.mainWall();
    probes =
        IntStream.rangeClosed(THETA, P)
            .mapToObj(field -> new Probe(state, field))
            .toArray(Probe[]::new);
    this.state = state;
    bulkProbe = new BulkProbe(domain, this::massFlux, state, sections);
    shears = new Lazy<>(this::recoverShears);
    level = new Lazy<>(() -> meanPressure(Collections.max(problem.stations())));
  }

  private List<WallTrace> recoverShears() {
    LayeredMesh layers = sections.layers;
    double[] moments =
        problem.slipLaw().slipLength() > 0
            ? Vectors.times(-1, state.residualAt(equations.wallForm(layers), U))
            : state.residualAt(equations.form(layers), U, layers.wettedFacets());
    return layers.wetted.stream()
        .map(line -> new WallTrace(state.space(U), line, 0, line.count() - 1, moments))
        .toList();
  }

  final double value(int field, int cell, double x, double r) {
    return probes[field].valueAt(cell, x, r);
  }

  private FlowPoint point(int cell, double x, double r) {
    boolean axisymmetric = problem.crossSection().axisymmetric();
    // The hoop strain v/r is taken just off the axis.
    double radius = axisymmetric ? Math.max(r, 1e-9) : r;
    return new FlowPoint(
        (field, operator) ->
            Jet.of(
                operator == VALUE
                    ? value(field, cell, x, radius)
                    : operator == D_X
                        ? probes[field].at(cell, x, radius).dx()
                        : probes[field].at(cell, x, radius).dr()),
        Jet.of(axisymmetric ? 1 / radius : 0));
  }

  /**
   * Where the flux into the fluid steps, θ_x goes as ln|x|, and so does the creep that it drives.
   */
  private boolean creepsWithoutBound(double x) {
    ChannelWall main = problem.mainWall();
    return equations.creepPerGradient() != 0
        && main.solid().isEmpty()
        && main.function()
            .breakAt(x)
            .filter(at -> (at.isStep() && main.isRough(at)) || main.isJunction(at))
            .isPresent();
  }

  /**
   * The shear stress beside such a step has one limit from upstream, and another from downstream.
   */
  private boolean viscosityStepsAt(double x) {
    return problem.laws().of(Property.VISCOSITY).isPresent()
        && problem.walls().stream()
            .anyMatch(
                each -> each.function().breakAt(x).filter(each::isTemperatureStep).isPresent());
  }

  @Override
  public double massFlux(int cell, double x, double r) {
    return equations.massFlux(point(cell, x, r), U).at(0);
  }

  @Override
  public double conductivity(int cell, double x, double r) {
    return equations.material().conductivity(point(cell, x, r)).at(0);
  }

  @Override
  public double freePath(int cell, double x, double r) {
    return equations.material().freePath(point(cell, x, r)).at(0);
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
  public Optional<Hydrodynamics> hydrodynamics() {
    return Optional.of(this);
  }

  @Override
  public double source(int cell, double x, double r, boolean whole) {
    Probe u = probes[U].at(cell, x, r);
    double added = whole ? problem.source().added(x, r, u.value(), u.dr()) : 0;
    return equations.heating(point(cell, x, r), whole).at(0) + added;
  }

  @Override
  public Quantity meanViscousSource(double x) {
    return Singularities.hasSharpCorner(problem) && x == domain.span.from()
        ? new Quantity.Missing(
            "There is no viscous entropy generation at the inlet itself: it is singular at its corner.")
        : Quantity.of(sections.mean(x, false, (cell, at, r) -> source(cell, at, r, false)));
  }

  final double clamp(double x) {
    return Math.max(domain.span.from(), Math.min(domain.span.to(), x));
  }

  final double bulk(double x) {
    BulkProbe.Bulk bulk = bulkProbe.at(x, false);
    return domain.offset + bulk.gasAtWall() + bulk.rise();
  }

  /** μ·ū over that of the inlet, with the viscosity of the bulk, which makes Po the local f·Re. */
  private double viscousScale(double x) {
    return problem.neverDevelops()
        ? problem.laws().at(Property.VISCOSITY, bulk(x)) * sections.mean(x, false, this::along)
        : 1;
  }

  /**
   * From the mean shear stress round the perimeter, on the viscosity and the velocity of the inlet.
   */
  private double po(double x) {
    double force = 0;
    double perimeter = 0;
    for (int index = 0; index < shears.get().size(); index++) {
      WallLine line = sections.layers.wetted.get(index);
      force += shears.get().get(index).at(line.indexAt(x, false), x);
      perimeter += problem.crossSection().weight(line.r());
    }
    return 8 * problem.hydraulicDiameter() * force / perimeter;
  }

  private double perPressureGradient() {
    return 2 * problem.hydraulicDiameter() * problem.hydraulicDiameter();
  }

  private double meanPressure(double x) {
    return x == domain.span.from() && Singularities.hasSharpCorner(problem)
        ? Double.NaN
        : sections.mean(clamp(x), false, (cell, at, r) -> value(P, cell, at, r)) - fallBeyond(x);
  }

  /** Of the pressure, from the end of the mesh to x in an endless zone. */
  private double fallBeyond(double x) {
    double inside = clamp(x);
    return x == inside ? 0 : (x - inside) * po(inside) / perPressureGradient();
  }

  @Override
  public FlowAtPoint at(double x, double r) {
    double across = problem.radial().fluidR(x, r);
    if (Double.isNaN(across) || isSingular(x, across)) {
      return FlowAtPoint.NONE;
    }
    double along = clamp(x);
    int cell = sections.slicer.cellAt(along, across, sections.layers.fluid);
    return new FlowAtPoint(
        value(U, cell, along, across),
        problem.radial().side(r) * value(V, cell, along, across),
        value(P, cell, along, across) - fallBeyond(x) - level.get());
  }

  /** Even with slip, the pressure has no bound at the corner of a uniform inlet. */
  private boolean isSingular(double x, double r) {
    for (WallLine line : sections.layers.wetted) {
      if (Math.abs(r - line.r()) <= Case.ON_FACE) {
        return (x == domain.span.from() && problem.regime().entersUniform())
            || creepsWithoutBound(x);
      }
    }
    return false;
  }

  private double centreVelocity(double x) {
    double centre = problem.crossSection().centre();
    return along(sections.slicer.cellAt(x, centre), x, centre);
  }

  @Override
  public FlowSection section(double x) {
    double inside = clamp(x);
    double inlet = problem.channel().span().from();
    boolean atCorner = x == inlet && Singularities.hasSharpCorner(problem);
    double pressure = meanPressure(x);
    double drop = Double.isInfinite(inlet) ? Double.NaN : meanPressure(inlet) - pressure;
    return new FlowSection(
        centreVelocity(inside),
        problem.slipLaw().slipLength() == 0
            ? problem.velocity().creep()
            : along(wall.cellAt(inside), inside, wall.r()),
        atCorner || creepsWithoutBound(x) || viscosityStepsAt(x)
            ? Double.NaN
            : po(inside) / viscousScale(inside),
        pressure - level.get(),
        drop,
        perPressureGradient() * drop / (x - inlet),
        sections.mean(inside, false, this::massFlux));
  }

  @Override
  public Quantity entranceLength() {
    if (!problem.regime().entersUniform()) {
      return new Quantity.Missing("There is no flow entrance length: the flow enters developed.");
    }
    if (problem.laws().vary()) {
      return NEVER_DEVELOPS;
    }
    double goal = DEVELOPED_SHARE * problem.velocity().centre();

    for (int node = 0; node <= wall.count(); node++) {
      if (centreVelocity(wall.start(node)) >= goal) {
        return Quantity.of(
            node == 0
                ? 0
                : new BrentSolver(1e-12)
                        .solve(
                            200,
                            x -> centreVelocity(x) - goal,
                            wall.start(node - 1),
                            wall.start(node))
                    - wall.start(0));
      }
    }
    return new Quantity.Missing(
        "There is no flow entrance length: within the channel the centreline does not reach 99 % of its developed speed.");
  }

  @Override
  public Quantity total(Total which) {
    return which == Total.HEAT_RELEASED
        ? Quantity.of(state.integration(0).overCells(sections.layers.fluid, equations::source))
        : NOT_A_GAS;
  }

  /** A falling viscosity raises the Reynolds number above the inlet's. */
  @Override
  public List<Notice> notices() {
    if (problem.laws().of(Property.VISCOSITY).isEmpty()) {
      return List.of();
    }
    double least =
        Arrays.stream(Grids.evenLines(0, problem.channel().heated(), REYNOLDS_STEPS))
            .map(x -> problem.laws().at(Property.VISCOSITY, bulk(x)))
            .reduce(1, Math::min);
    double reynolds =
        problem.flow().pe() / problem.gas().pr() * problem.hydraulicDiameter() / 2 / least;
    return reynolds > Posedness.LAMINAR_REYNOLDS
        ? List.of(
            Notice.of(
                Notice.Kind.TURBULENT,
                "With the viscosity of the bulk, Re reaches %s on the hydraulic diameter, which is above 2300: a real flow may not stay laminar, as the model assumes.",
                Numbers.rounded(reynolds, 3)))
        : List.of();
  }

  @Override
  public List<String> warnings() {
    double beforeOutlet = Math.max(domain.span.from(), domain.span.to() - WIDTH);
    boolean undeveloped =
        Math.abs(centreVelocity(beforeOutlet) - centreVelocity(domain.span.to())) > VISIBLE_CHANGE;
    // With laws of temperature it always is, so that is said only where it shows.
    boolean isRead =
        !problem.laws().vary()
            || Math.max(problem.channel().heated(), Collections.max(problem.stations()))
                > beforeOutlet;
    return undeveloped && isRead
        ? List.of(
            "The flow is still changing at the outlet, where it is made to leave parallel to the wall. Values within about one width of the outlet depend on that condition.")
        : List.of();
  }
}
