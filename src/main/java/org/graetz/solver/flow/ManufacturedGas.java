package org.graetz.solver.flow;

import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.graetz.fem.ErrorNorms;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Operator;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.fem.Term;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.wall.WallCondition;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.KnownSolution;
import org.graetz.solver.thermal.Manufactured;
import org.graetz.solver.thermal.VolumeTerms;

/**
 * Smooth fields of a gas, made exact by loads in the cells and on the boundary, on the channel of
 * {@link Manufactured}. The loads come from the differential equations by automatic
 * differentiation, so they share nothing with the weak form.
 */
public final class ManufacturedGas implements KnownSolution {
  /** The pressure and the temperature each change the density by at most about this share. */
  private static final double VARIATION = 0.3;

  private final Case problem;
  private final IdealGas gas;

  public ManufacturedGas(Case given) {
    if (given.anchorsTemperature()
        && (given.slipLaw().secondOrderJump() != 0 || given.slipLaw().jumpLength() == 0)) {
      throw new BadInputException(
          "On a temperature wall, the manufactured compressible flow needs a first-order jump. Give gas.b1 > 0 and gas.b2 = 0.");
    }
    problem =
        new Case(
            given.channel().withLengths(0, Manufactured.LENGTH, 0),
            given.flow(),
            given.gas(),
            given.wall(),
            given.mesh(),
            Output.DEFAULT);
    gas = problem.idealGas().orElseThrow();
  }

  /**
   * The fields at a point, with their derivatives by x and r up to the second. They keep every
   * prescribed value.
   */
  private final class Exact {
    final DerivativeStructure[] fields = new DerivativeStructure[4];
    final double r;

    Exact(double atX, double atR) {
      r = atR;
      DerivativeStructure x = new DerivativeStructure(2, 2, 0, atX);
      DerivativeStructure across = new DerivativeStructure(2, 2, 1, atR);
      fields[THETA] =
          x.multiply(0.9)
              .sin()
              .multiply(across.multiply(1.3).cos())
              .multiply(Math.min(1, VARIATION / Math.abs(gas.omega())));
      fields[U] =
          x.multiply(1.1).sin().multiply(0.2).add(1).multiply(across.multiply(1.2).cos()).add(0.2);
      fields[V] =
          x.multiply(Math.PI / Manufactured.LENGTH)
              .sin()
              .multiply(across.multiply(Math.PI).sin())
              .multiply(0.1);
      // As in a real channel, the pressure has little curvature at the wall, where the wall laws
      // read it.
      fields[P] =
          x.multiply(0.7)
              .cos()
              .multiply(across.multiply(Math.PI / 2).cos().add(1).divide(2))
              .multiply(Math.min(1, VARIATION / gas.epsilon()));
    }

    double of(int field, int byX, int byR) {
      return fields[field].getPartialDerivative(byX, byR);
    }

    /** m/r. */
    double curvature() {
      return problem.crossSection().m() / r;
    }

    DerivativeStructure density() {
      return fields[P]
          .multiply(gas.epsilon())
          .add(1)
          .divide(fields[THETA].multiply(gas.omega()).add(1));
    }

    double divergence() {
      return of(U, 1, 0) + of(V, 0, 1) + curvature() * of(V, 0, 0);
    }

    double normalStress() {
      return 2 * of(U, 1, 0) - 2 * divergence() / 3;
    }

    double carried(int field) {
      return of(U, 0, 0) * of(field, 1, 0) + of(V, 0, 0) * of(field, 0, 1);
    }

    double laplacian(int field) {
      return of(field, 2, 0) + of(field, 0, 2) + curvature() * of(field, 0, 1);
    }

    /** What each equation leaves over, with ∇·τ = ∇²u + ∇(∇·u)/3. */
    double imbalance(int field) {
      double density = density().getValue();
      double hoop = curvature() * of(V, 0, 0);
      return switch (field) {
        case U ->
            gas.reynolds() / 2 * density * carried(U)
                + of(P, 1, 0)
                - laplacian(U)
                - (of(U, 2, 0) + of(V, 1, 1) + curvature() * of(V, 1, 0)) / 3;
        case V ->
            gas.reynolds() / 2 * density * carried(V)
                + of(P, 0, 1)
                - laplacian(V)
                + hoop / r
                - (of(U, 1, 1) + of(V, 0, 2) + curvature() * of(V, 0, 1) - hoop / r) / 3;
        case P ->
            density().multiply(fields[U]).getPartialDerivative(1, 0)
                + density().multiply(fields[V]).getPartialDerivative(0, 1)
                + density * hoop;
        default ->
            problem.flow().pe() / 2 * density * carried(THETA)
                - laplacian(THETA)
                - problem.heating().scale()
                    * (HeatSource.dissipation(
                            of(U, 1, 0), of(V, 0, 1), hoop, of(U, 0, 1) + of(V, 1, 0))
                        - 2 * divergence() * divergence() / 3
                        + carried(P));
      };
    }

    SlipLaw localLaw() {
      return problem
          .slipLaw()
          .rarefied(
              Math.sqrt(1 + gas.omega() * of(THETA, 0, 0)) / (1 + gas.epsilon() * of(P, 0, 0)));
    }

    double slipImbalance() {
      double creep =
          problem.regime().localCreep()
              ? 1.5
                  * gas.omega()
                  / gas.reynolds()
                  * of(THETA, 1, 0)
                  / (1 + gas.epsilon() * of(P, 0, 0))
              : 0;
      return of(U, 0, 1) + (of(U, 0, 0) - creep) / localLaw().slipLength();
    }

    double fluxImbalance(double x) {
      WallCondition condition = problem.wall().heated();
      double given = problem.wallFunction().value(x);
      return of(THETA, 0, 1)
          - (condition.fixesFlux()
              ? given
              : (given - of(THETA, 0, 0)) / (condition.resistance() + localLaw().jumpLength()));
    }
  }

  private Term load(int field, ToDoubleBiFunction<Exact, Double> density) {
    return new VolumeTerms.Load(
        field, (at, q) -> density.applyAsDouble(new Exact(at.x(q), at.r(q)), at.x(q)));
  }

  @Override
  public Result solveOn(Mesh mesh, int order, FemSettings settings) {
    Domain domain = new Domain(problem);
    LayeredMesh layers = new LayeredMesh(problem, mesh);
    SolvedFlow flow = new GasFlow(domain);
    State state = flow.newState(new Space(mesh, order));
    EnergyEquation energy = EnergyEquation.of(domain, flow.field(), layers, false);
    energy.constrain(state);
    flow.constrain(state, layers);
    int[] inlet = mesh.facets(Boundary.INLET);
    int[] outlet = mesh.facets(Boundary.OUTLET);
    Form form =
        flow.form(energy, state, 1)
            .inCells(layers.fluid, this::addImbalances)
            .on(inlet, load(U, (exact, x) -> -exact.normalStress()))
            .on(inlet, load(P, (exact, x) -> exact.density().getValue() * exact.of(U, 0, 0) - 1))
            .on(outlet, load(U, (exact, x) -> exact.normalStress() - exact.of(P, 0, 0)))
            .on(outlet, load(THETA, (exact, x) -> exact.of(THETA, 1, 0) - domain.outletGradient()))
            .on(layers.wettedFacets(), load(U, (exact, x) -> exact.slipImbalance()))
            .on(
                layers.wettedFacets(),
                load(THETA, Exact::fluxImbalance),
                problem.wallFunction()::cut);
    for (int field = THETA; field <= P; field++) {
      int which = field;
      state.guess(field, state.space(field).interpolate((x, r) -> new Exact(x, r).of(which, 0, 0)));
    }
    new Newton(state, new LinearSystem(state, settings, THETA, U, V, P), settings)
        .solve(share -> form);
    return new Result(
        state.size(),
        IntStream.rangeClosed(THETA, P)
            .mapToObj(
                field ->
                    ErrorNorms.of(
                        state,
                        field,
                        (x, r) -> {
                          Exact exact = new Exact(x, r);
                          return new double[] {
                            exact.of(field, 0, 0), exact.of(field, 1, 0), exact.of(field, 0, 1)
                          };
                        },
                        Form.EVERYWHERE))
            .toList());
  }

  private void addImbalances(Integrand at) {
    for (int q = 0; q < at.count(); q++) {
      Exact exact = new Exact(at.x(q), at.r(q));
      for (int field = THETA; field <= P; field++) {
        at.linear(field, Operator.VALUE)[q] += exact.imbalance(field);
      }
    }
  }
}
