package org.graetz;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.result.flow.FlowSection;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;

/** A solution that solves nothing: it gives the values that a test puts into it. */
public final class StubSolution implements FemSolution {
  private final Case problem;
  public DoubleFunction<Section> values = x -> uniform(1);
  public DoubleFunction<Section> errors = x -> uniform(0);
  public DoubleFunction<Quantity> viscousSource = x -> Quantity.of(0, 0);
  public Quantity meanNu = Quantity.of(1, 0);
  public Quantity entranceLength = Quantity.of(0);
  public Optional<Hydrodynamics> flow = Optional.empty();

  /** A flow with given values and errors. */
  public record StubFlow(
      DoubleFunction<FlowSection> values, FlowSection errors, Quantity entranceLength)
      implements Hydrodynamics {
    @Override
    public FlowSection section(double x) {
      return values.apply(x);
    }

    @Override
    public FlowAtPoint at(double x, double r) {
      return FlowAtPoint.NONE;
    }

    @Override
    public Optional<FlowSection> error(double x) {
      return Optional.of(errors);
    }
  }

  public StubSolution(String keys) {
    problem = Cases.of(keys);
  }

  public static Section state(
      double bulk, double wall, double flux, double excess, double nu, double entropy) {
    return new Section(bulk, wall, flux, excess, nu, entropy);
  }

  public static Section uniform(double value) {
    return state(value, value, value, value, value, value);
  }

  public static FlowSection moving(double centre, double po, double massFlow) {
    return new FlowSection(centre, 0, po, 0, 0, 0, massFlow);
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Section section(double x) {
    return values.apply(x);
  }

  @Override
  public Optional<Section> error(double x) {
    return Optional.of(errors.apply(x));
  }

  @Override
  public Quantity meanNu() {
    return meanNu;
  }

  @Override
  public Quantity entranceLength() {
    return entranceLength;
  }

  @Override
  public Quantity meanViscousSource(double x) {
    return viscousSource.apply(x);
  }

  @Override
  public Optional<Hydrodynamics> hydrodynamics() {
    return flow;
  }

  @Override
  public double temperature(double x, double r) {
    return section(x).wall() * r;
  }

  @Override
  public Span extent() {
    return problem.channel().span();
  }

  @Override
  public OptionalDouble developedNu() {
    return OptionalDouble.of(section(extent().to()).nu());
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.empty();
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public Optional<MeshSolution> onMesh() {
    return Optional.empty();
  }
}
