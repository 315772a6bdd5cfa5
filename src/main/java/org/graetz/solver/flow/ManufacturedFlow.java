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
import org.graetz.model.basic.Feature;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.property.Property;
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
 * Smooth fields of a gas, or of a fluid with laws of temperature, made exact by loads in the cells
 * and on the boundary, on the channel of {@link Manufactured}. The loads come from the differential
 * equations by automatic differentiation, so they share nothing with the weak form.
 */
public final class ManufacturedFlow implements KnownSolution {
  /** The pressure and the temperature each change the density by at most about this share. */
  private static final double VARIATION = 0.3;

  private final Case problem;
  private final Domain domain;
  private final double reynolds;

  /** Those of {@link IdealGas}; zero for a density that takes no notice of the pressure. */
  private final double epsilon;

  private final double omega;

  /** Of θ. */
  private final double amplitude;

  public ManufacturedFlow(Case given) {
    if (given.regime().expands()
        && given.anchorsTemperature()
        && (given.slipLaw().secondOrderJump() != 0 || given.slipLaw().jumpLength() == 0)) {
      throw new BadInputException(
          "On a temperature wall, the manufactured compressible flow needs a first-order jump. Give gas.b1 > 0 and gas.b2 = 0.");
    }
    if (given.has(Feature.SOLID_WALL) || given.has(Feature.TWO_WALLS)) {
      throw new BadInputException(
          "With properties that vary, the manufactured flow is that of a tube or of two like plates, without a solid. Take such a channel, or leave out --manufactured.");
    }
    problem =
        new Case(
            given.channel().withLengths(0, Manufactured.LENGTH, 0).withFixedEnds(),
            given.flow().withoutSource(),
            given.gas(),
            given.wall(),
            given.mesh(),
            Output.DEFAULT);
    domain = new Domain(problem);
    reynolds = problem.flow().pe() / problem.gas().pr();
    epsilon = problem.idealGas().map(IdealGas::epsilon).orElse(0.0);
    omega = problem.idealGas().map(IdealGas::omega).orElse(0.0);
    amplitude =
        problem.laws().byProperty().values().stream()
            .mapToDouble(law -> law.span().to())
            .reduce(Math.min(1, VARIATION / Math.abs(omega)), Math::min);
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
          x.multiply(0.9).sin().multiply(across.multiply(1.3).cos()).multiply(amplitude);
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
              .multiply(Math.min(1, VARIATION / epsilon));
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
          .multiply(epsilon)
          .add(1)
          .divide(fields[THETA].multiply(omega).add(1))
          .multiply(law(Property.DENSITY));
    }

    /** It is good to its first derivatives, and no more are read. */
    DerivativeStructure law(Property property) {
      double theta = of(THETA, 0, 0);
      return fields[THETA].compose(
          problem.laws().at(property, theta),
          problem.laws().of(property).map(law -> law.slope(theta)).orElse(0.0),
          0);
    }

    double value(Property property) {
      return law(property).getValue();
    }

    /** The gradient of a property, times a vector. */
    double slope(Property property, double along, double across) {
      return law(property).getPartialDerivative(1, 0) * along
          + law(property).getPartialDerivative(0, 1) * across;
    }

    double divergence() {
      return of(U, 1, 0) + of(V, 0, 1) + curvature() * of(V, 0, 0);
    }

    /** τ_xx, τ_rr and τ_xr over μ. */
    double strainAlong() {
      return 2 * of(U, 1, 0) - 2 * divergence() / 3;
    }

    double strainAcross() {
      return 2 * of(V, 0, 1) - 2 * divergence() / 3;
    }

    double shear() {
      return of(U, 0, 1) + of(V, 1, 0);
    }

    double normalStress() {
      return value(Property.VISCOSITY) * strainAlong();
    }

    double carried(int field) {
      return of(U, 0, 0) * of(field, 1, 0) + of(V, 0, 0) * of(field, 0, 1);
    }

    double laplacian(int field) {
      return of(field, 2, 0) + of(field, 0, 2) + curvature() * of(field, 0, 1);
    }

    /** What each equation leaves over, with ∇·τ = μ (∇²u + ∇(∇·u)/3) + ∇μ·τ/μ. */
    double imbalance(int field) {
      double density = density().getValue();
      double viscosity = value(Property.VISCOSITY);
      double hoop = curvature() * of(V, 0, 0);
      return switch (field) {
        case U ->
            reynolds / 2 * density * carried(U)
                + of(P, 1, 0)
                - viscosity
                    * (laplacian(U) + (of(U, 2, 0) + of(V, 1, 1) + curvature() * of(V, 1, 0)) / 3)
                - slope(Property.VISCOSITY, strainAlong(), shear());
        case V ->
            reynolds / 2 * density * carried(V)
                + of(P, 0, 1)
                - viscosity
                    * (laplacian(V)
                        - hoop / r
                        + (of(U, 1, 1) + of(V, 0, 2) + curvature() * of(V, 0, 1) - hoop / r) / 3)
                - slope(Property.VISCOSITY, shear(), strainAcross());
        case P ->
            density().multiply(fields[U]).getPartialDerivative(1, 0)
                + density().multiply(fields[V]).getPartialDerivative(0, 1)
                + density * hoop;
        default ->
            problem.flow().pe() / 2 * density * value(Property.SPECIFIC_HEAT) * carried(THETA)
                - value(Property.CONDUCTIVITY) * laplacian(THETA)
                - slope(Property.CONDUCTIVITY, of(THETA, 1, 0), of(THETA, 0, 1))
                - problem
                    .heating()
                    .of(
                        viscosity
                            * (HeatSource.dissipation(of(U, 1, 0), of(V, 0, 1), hoop, shear())
                                - 2 * divergence() * divergence() / 3),
                        carried(P));
      };
    }

    double massFlux() {
      return density().getValue() * of(U, 0, 0);
    }

    SlipLaw localLaw() {
      return problem
          .slipLaw()
          .rarefied(
              value(Property.VISCOSITY)
                  / Math.sqrt(density().getValue() * (1 + epsilon * of(P, 0, 0))));
    }

    double slipImbalance() {
      double viscosity = value(Property.VISCOSITY);
      double creep =
          problem.regime().localCreep()
              ? 1.5 * omega / reynolds * viscosity * of(THETA, 1, 0) / (1 + epsilon * of(P, 0, 0))
              : 0;
      return viscosity * (of(U, 0, 1) + (of(U, 0, 0) - creep) / localLaw().slipLength());
    }

    double fluxImbalance(double x) {
      WallCondition condition = problem.wall().heated();
      double given = problem.wallFunction().value(x);
      double conductivity = value(Property.CONDUCTIVITY);
      return conductivity * of(THETA, 0, 1)
          - condition.flux(given, of(THETA, 0, 0), localLaw().jumpLength() / conductivity);
    }

    /** What the solver holds of a field. */
    double unknown(int field) {
      return of(field, 0, 0) - (field == THETA ? domain.offset : 0);
    }
  }

  private Term load(int field, ToDoubleBiFunction<Exact, Double> density) {
    return new VolumeTerms.Load(
        field, (at, q) -> density.applyAsDouble(new Exact(at.x(q), at.r(q)), at.x(q)));
  }

  @Override
  public Result solveOn(Mesh mesh, int order, FemSettings settings) {
    LayeredMesh layers = new LayeredMesh(problem, mesh);
    SolvedFlow flow = (SolvedFlow) FlowModel.of(domain);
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
            .on(
                inlet,
                load(
                    P,
                    (exact, x) ->
                        exact.massFlux() - (problem.regime().expands() ? 1 : exact.of(U, 0, 0))))
            .on(outlet, load(U, (exact, x) -> exact.normalStress() - exact.of(P, 0, 0)))
            .on(
                outlet,
                load(
                    THETA,
                    (exact, x) ->
                        exact.value(Property.CONDUCTIVITY) * exact.of(THETA, 1, 0)
                            - domain.outletGradient()));
    if (problem.slipLaw().slipLength() > 0) {
      form.on(layers.wettedFacets(), load(U, (exact, x) -> exact.slipImbalance()));
    }
    if (!problem.mainWall().holdsGas(problem.wall().heated())) {
      form.on(
          layers.wettedFacets(), load(THETA, Exact::fluxImbalance), problem.wallFunction()::cut);
    }
    // The exact values are the first guess, and take the place of all that are prescribed.
    for (int field = THETA; field <= P; field++) {
      int which = field;
      double[] exact = state.space(field).interpolate((x, r) -> new Exact(x, r).unknown(which));
      System.arraycopy(exact, 0, state.values(field), 0, exact.length);
    }
    new Newton(
            state,
            new LinearSystem(state, settings, THETA, U, V, P),
            Newton.Stepping.DAMPED,
            settings)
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
                            exact.unknown(field), exact.of(field, 1, 0), exact.of(field, 0, 1)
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
