package org.graetz.solver.flow;

import static org.graetz.solver.Fields.P;
import static org.graetz.solver.Fields.U;
import static org.graetz.solver.Fields.V;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graetz.fem.Form;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.fem.wall.WallTrace;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.flow.HeatSource;
import org.graetz.result.FlowSection;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.solver.Sections;
import org.graetz.solver.accuracy.Accuracy;
import org.graetz.solver.meshing.Domain;

/** A developing flow on one mesh. */
public final class MeshFlow implements Hydrodynamics, FlowProbe {
  /** The usual end of the hydrodynamic entrance, as a share of the developed centreline speed. */
  private static final double DEVELOPED_SHARE = 0.99;

  /** The channel's width, which is about as far as the outlet condition is felt. */
  private static final double WIDTH = 2;

  private final Domain domain;
  private final Case problem;
  private final FlowEquations equations;
  private final Sections sections;
  private final WallLine wall;
  private final Probe u;
  private final Probe v;
  private final Probe p;

  /** The shear stress on each wall times its weight r^m, from the weak residual. */
  private final List<WallTrace> shears;

  public MeshFlow(Domain domain, FlowEquations equations, State state, Sections sections) {
    this.domain = domain;
    this.problem = domain.problem;
    this.equations = equations;
    this.sections = sections;
    wall = sections.mainWall();
    u = new Probe(state, U);
    v = new Probe(state, V);
    p = new Probe(state, P);
    Form form = equations.form(sections.layers, 1);
    boolean slips = problem.slipLaw().slipLength() > 0;
    double[] moments =
        slips
            ? state.residualAt(form.facetsOnly(), U)
            : state.residualAt(form, U, sections.layers.wettedFacets());
    Arrays.setAll(moments, dof -> slips ? -moments[dof] : moments[dof]);
    shears =
        sections.layers.wetted.stream()
            .map(line -> new WallTrace(state.space(U), line, 0, line.count() - 1, moments))
            .toList();
  }

  @Override
  public double along(int cell, double x, double r) {
    return u.at(cell, x, r).value();
  }

  @Override
  public double across(int cell, double x, double r) {
    return v.at(cell, x, r).value();
  }

  @Override
  public OptionalDouble pressure(int cell, double x, double r) {
    return OptionalDouble.of(p.at(cell, x, r).value());
  }

  @Override
  public Optional<Hydrodynamics> hydrodynamics() {
    return Optional.of(this);
  }

  @Override
  public double source(int cell, double x, double r, boolean whole) {
    u.at(cell, x, r);
    v.at(cell, x, r);
    double hoop = !problem.crossSection().axisymmetric() ? 0 : r > 0 ? v.value() / r : v.dr();
    double work = whole ? u.value() * p.at(cell, x, r).dx() + v.value() * p.dr() : 0;
    return problem.heating().of(HeatSource.dissipation(u.dx(), v.dr(), hoop, u.dr() + v.dx()), work)
        + (whole ? problem.source().added(x, r, u.value(), u.dr()) : 0);
  }

  @Override
  public Quantity meanViscousSource(double x) {
    return equations.hasSharpCorner() && x == domain.span.from()
        ? new Quantity.Missing(
            "There is no viscous entropy generation at the inlet itself: it is singular at its corner.")
        : Quantity.of(sections.mean(x, false, (cell, at, r) -> source(cell, at, r, false)));
  }

  private double clamp(double x) {
    return Math.max(domain.span.from(), Math.min(domain.span.to(), x));
  }

  /** From the mean shear stress round the perimeter. */
  private double po(double x) {
    double force = 0;
    double perimeter = 0;
    for (int index = 0; index < shears.size(); index++) {
      WallLine line = sections.layers.wetted.get(index);
      force += shears.get(index).at(line.indexAt(x, false), x);
      perimeter += problem.crossSection().weight(line.r());
    }
    return 8 * problem.hydraulicDiameter() * force / perimeter;
  }

  private double perPressureGradient() {
    return 2 * problem.hydraulicDiameter() * problem.hydraulicDiameter();
  }

  private double meanPressure(double x) {
    double inside = clamp(x);
    return sections.mean(inside, false, (cell, at, r) -> p.at(cell, at, r).value())
        - (x == inside ? 0 : (x - inside) * po(inside) / perPressureGradient());
  }

  private double centreVelocity(double x) {
    double centre = problem.crossSection().centre();
    return along(sections.slicer.cellAt(x, centre), x, centre);
  }

  @Override
  public FlowSection section(double x) {
    double inside = clamp(x);
    double inlet = problem.channel().span().from();
    boolean atCorner = x == inlet && equations.hasSharpCorner();
    double pressure = atCorner ? Double.NaN : meanPressure(x);
    double drop =
        equations.hasSharpCorner() || Double.isInfinite(inlet)
            ? Double.NaN
            : meanPressure(inlet) - pressure;
    return new FlowSection(
        centreVelocity(inside),
        along(wall.cellAt(inside), inside, wall.r()),
        atCorner ? Double.NaN : po(inside),
        pressure - meanPressure(Collections.max(problem.stations())),
        drop,
        perPressureGradient() * drop / (x - inlet),
        sections.mean(inside, false, this::along));
  }

  @Override
  public Quantity entranceLength() {
    if (!problem.regime().entersUniform()) {
      return new Quantity.Missing("There is no flow entrance length: the flow enters developed.");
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
  public List<String> warnings() {
    double beforeOutlet = Math.max(domain.span.from(), domain.span.to() - WIDTH);
    boolean undeveloped =
        Math.abs(centreVelocity(beforeOutlet) - centreVelocity(domain.span.to()))
            > Accuracy.DEVELOPING_FLOW.local();
    return undeveloped
        ? List.of(
            "The flow is still changing at the outlet, where it is made to leave parallel to the wall. Values within about one width of the outlet depend on that condition.")
        : List.of();
  }
}
