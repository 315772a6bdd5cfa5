package org.graetz.solver.channel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.Wall;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Section;
import org.graetz.solver.section.LineSpace;
import org.graetz.solver.section.ModalSpectrum;
import org.graetz.solver.section.SectionFlow;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.section.SectionModes;
import org.graetz.solver.section.SectionState;
import org.graetz.solver.section.WallLaw;

/**
 * The endless step in wall temperature, by finite elements across the section and exact modes along
 * it.
 */
public final class ModalSolution implements FemSolution {

  /** The e^x of a lower exponent underflows. */
  private static final double LEAST_EXPONENT = -700;

  /** Figures and searches cover the stretch in which the slowest mode decays by this much. */
  private static final double UPSTREAM_E_FOLDS = 10;

  private static final double DOWNSTREAM_E_FOLDS = 20;

  private final Case problem;
  private final Lazy<MeanNusselt> integrals =
      new Lazy<>(() -> MeanNusselt.of(problem(), this::heatTransfer, true));
  private final LineSpace space;
  private final SectionMatrices section;
  private final WallLaw law;
  private final List<ModalSpectrum.Mode> modes;
  private final SectionState developed;
  private final double[] flowWeights;
  private final double[] dissipation;
  private final double dissipationFlux;
  private final BlockMatrix squaredSlope;
  private final BlockMatrix squaredValue;
  private final double slowest;

  public ModalSolution(Case problem, int order, double wallCell, double density) {
    this.problem = problem;
    space = new LineSpace(problem, order, wallCell, density);
    SectionFlow flow = SectionFlow.given(problem, space, 0);
    section = new SectionMatrices(problem, Wall::heated, space, flow);
    law = WallLaw.ofJump(problem);
    modes = ModalSpectrum.ofStep(section, law.length());
    developed = new SectionState(section, new double[1]);
    dissipation = developed.steady();
    dissipationFlux = problem.source().vanishes() ? 0 : developed.flux(0);
    flowWeights = Vectors.times(1 / problem.crossSection().area(), flow.carried.get());
    squaredSlope = space.conductionInFluid().matrix();
    squaredValue = space.conductionAlong();
    slowest =
        modes.stream()
            .mapToDouble(mode -> mode.lambda.getReal())
            .filter(rate -> rate < 0)
            .max()
            .orElseThrow();
  }

  /** The nodal values of the n-th x derivative of the modes' sum, times e^(−rate·x). */
  private double[] transientPart(double x, int derivative, double rate) {
    double[] sum = new double[dissipation.length];
    for (ModalSpectrum.Mode mode : modes) {
      if ((mode.lambda.getReal() < 0) == (x >= 0)
          && (mode.lambda.getReal() - rate) * x > LEAST_EXPONENT) {
        Complex factor = mode.lambda.subtract(rate).multiply(x).exp().multiply(x >= 0 ? 1 : -1);
        for (int n = 0; n < derivative; n++) {
          factor = factor.multiply(mode.lambda);
        }
        for (int node = 0; node < sum.length; node++) {
          sum[node] +=
              factor.getReal() * mode.real[node] - factor.getImaginary() * mode.imaginary[node];
        }
      }
    }
    return sum;
  }

  @Override
  public Section section(double x) {
    // Without dissipation Nu is a ratio of decaying numbers, so the slowest decay is factored out.
    double rate = problem.flow().br() == 0 && x > 0 ? slowest : 0;
    double decay = Math.exp(rate * x);
    double[] value = transientPart(x, 0, rate);
    double[] slope = transientPart(x, 1, rate);
    int wall = space.size() - 1;
    double convection = problem.flow().pe() / 2 * problem.velocity().at(1) * slope[wall];
    double flux =
        dissipationFlux
            - (value[wall] + law.jump(0, convection, transientPart(x, 2, rate)[wall], 0))
                / law.length();
    Arrays.setAll(value, node -> value[node] + dissipation[node]);
    double excess = -Vectors.dot(flowWeights, value);
    double entropy =
        (Vectors.dot(value, squaredSlope.times(value))
                + Vectors.dot(slope, squaredValue.times(slope)))
            / problem.crossSection().area();
    double level = x >= 0 ? 1 : 0;
    return new Section(
        level - decay * excess,
        level,
        decay * flux,
        decay * excess,
        problem.hydraulicDiameter() * flux / excess,
        decay * decay * entropy);
  }

  @Override
  public double temperature(double x, double r) {
    return (x >= 0 ? 1 : 0) + space.value(transientPart(x, 0, 0), r) + space.value(dissipation, r);
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Span extent() {
    double br = Math.abs(problem.flow().br());
    return new Span(
        -UPSTREAM_E_FOLDS / new SectionModes(section).upstream(SectionModes.ROUGHLY),
        -(DOWNSTREAM_E_FOLDS + (br > 0 ? Math.max(0, -Math.log(br)) : 0)) / slowest);
  }

  @Override
  public OptionalDouble developedNu() {
    return OptionalDouble.of(developed.nusselt(0));
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.of(dissipation.length);
  }

  /** Of the downstream half: the wall's heat, by the jump law, against what crosses x = 0. */
  @Override
  public OptionalDouble energyImbalance() {
    double halfPe = problem.flow().pe() / 2;
    double[] integral = new double[dissipation.length];
    for (ModalSpectrum.Mode mode : modes) {
      for (int node = 0; mode.lambda.getReal() < 0 && node < integral.length; node++) {
        integral[node] -=
            new Complex(mode.real[node], mode.imaginary[node]).divide(mode.lambda).getReal();
      }
    }
    double[] value = transientPart(0, 0, 0);
    double[] slope = transientPart(0, 1, 0);
    int wall = space.size() - 1;
    double heat =
        -(integral[wall]
                + law.jump(0, -halfPe * problem.velocity().at(1) * value[wall], -slope[wall], 0))
            / law.length();
    double crossing =
        -halfPe * Vectors.dot(flowWeights, value) * problem.crossSection().area()
            + Arrays.stream(squaredValue.times(slope)).sum();
    return OptionalDouble.of(Math.abs(heat - crossing) / Math.abs(crossing));
  }

  @Override
  public List<String> warnings() {
    return List.of(
        "With b2 > 0 a finite domain is ill-posed, so this is solved by the modal route: finite elements across the section and exact modes along it. Upstream of the step it holds a weakly damped wave that the wall law itself creates.");
  }

  @Override
  public Optional<MeshSolution> onMesh() {
    return Optional.empty();
  }

  @Override
  public MeanNusselt integrals() {
    return integrals.get();
  }
}
