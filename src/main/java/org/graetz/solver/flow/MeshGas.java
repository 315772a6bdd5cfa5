package org.graetz.solver.flow;

import static org.graetz.solver.system.Fields.P;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graetz.fem.State;
import org.graetz.mesh.Grids;
import org.graetz.model.GasLimits;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.Posedness;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.IdealGas;
import org.graetz.result.Quantity;
import org.graetz.result.flow.FlowSection;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;

/** A compressible flow on one mesh. */
final class MeshGas extends MeshFlow {
  private static final int NOTICE_STEPS = 200;

  private final IdealGas gas;
  private final Lazy<MechanicalEnergy> energy;

  /** Over one cross-section; θ is that of the bulk. */
  private record Means(double x, double velocity, double pressure, double theta) {}

  MeshGas(Domain domain, FlowEquations equations, State state, Sections sections) {
    super(domain, equations, state, sections);
    gas = problem.idealGas().orElseThrow();
    energy = new Lazy<>(() -> MechanicalEnergy.of(equations, state, sections.layers));
  }

  void requireUnchoked() {
    Means fastest =
        IntStream.rangeClosed(0, wall.count())
            .mapToObj(node -> means(wall.start(node)))
            .max(Comparator.comparingDouble(this::mach))
            .orElseThrow();
    if (Double.isNaN(mach(fastest))) {
      throw new SolveException(
          "The gas has no bulk temperature near x = "
              + LengthUnit.along(problem).text(fastest.x(), 4)
              + ", so there is no result: creep moves so much more gas to and fro than passes through that the mesh loses the net flow. Raise the flow or the inlet's pressure, or bring the wall nearer to the inlet's temperature.");
    }
    GasLimits.requireUnchoked(problem, mach(fastest), fastest.x());
  }

  private Means means(double x) {
    return new Means(
        x,
        sections.mean(x, false, this::along),
        sections.mean(x, false, (cell, at, r) -> value(P, cell, at, r)),
        bulk(x));
  }

  private double mach(Means means) {
    return gas.machOf(means.velocity(), means.theta());
  }

  private double knudsen(Means means) {
    return problem.flow().kn()
        * gas.freePath(means.pressure(), means.theta())
        * problem.laws().freePath(means.theta());
  }

  @Override
  public FlowSection section(double x) {
    FlowSection flow = super.section(clamp(x));
    Means means = means(clamp(x));
    return new FlowSection(
        flow.centreVelocity(),
        flow.slipVelocity(),
        flow.po(),
        flow.pressure(),
        flow.pressureDrop(),
        Double.NaN,
        flow.massFlow(),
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
      case PRESSURE_DROP -> Quantity.of(means(wall.start(0)).pressure());
      case MASS_FLOW ->
          problem
              .flow()
              .compressibility()
              .flatMap(Compressible::given)
              .map(this::massFlow)
              .orElse(Quantity.of(1, 0));
      case SHEAR_WORK -> Quantity.of(energy.get().shearWork());
      case KINETIC_GAIN -> Quantity.of(energy.get().kineticGain());
      case HEAT_RELEASED -> super.total(which);
    };
  }

  /** The case's own is close to it, so a linear correction is enough. */
  private Quantity massFlow(Compressible.InletPressure given) {
    return gas.variation() == 0
        ? new Quantity.Missing(
            "The incompressible model is solved at the mass flow that was found for the compressible one. It gives none of its own, and its error bars take that one as exact. Compare total_pressure_drop.")
        : Quantity.of(
            1
                + (given.ratio() - 1 - gas.epsilon() * means(wall.start(0)).pressure())
                    / given.slope());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (gas.variation() == 0) {
      warnings.add(
          "The incompressible model holds the density and the mean free path at those of the outlet's pressure and the inlet's temperature."
              + (problem.laws().vary()
                  ? " It keeps the laws of temperature, so the mean free path still follows the viscosity."
                  : "")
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
    List<Notice> notices = new ArrayList<>(super.notices());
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
