package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graetz.linalg.Vectors;
import org.graetz.model.Balance;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.SolveException;
import org.graetz.model.flow.MeanSource;
import org.graetz.model.wall.Wall;
import org.graetz.solver.axial.AxialSolution;
import org.graetz.solver.axial.Enrichment;
import org.graetz.solver.axial.Load;
import org.graetz.solver.axial.Reactions;
import org.graetz.solver.axial.SectionBasis;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.section.SectionState;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;

/**
 * A duct's section in a basis of few fields, with the exact solution along the duct in that basis.
 */
final class ReducedSection {
  /** An error below this share of another plays no part. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The largest bases have so many fields for each factor of e in the tolerance. */
  private static final double FIELDS_AN_E_FOLD = 45;

  /** For each node and field: five vectors, and those of the rough basis. */
  private static final double BYTES_AN_ENTRY = 8 * 8;

  /** The solution that shows the {@link Reactions} has so many times the tolerance. */
  private static final double ROUGH = 6;

  private record Solved(SectionBasis basis, AxialSolution along) {}

  final DuctSection section;
  final Balance balance;
  final SectionBasis basis;
  final AxialSolution along;

  /**
   * Empty where F varies, and where a slender section's slowest mode cannot be told from the next.
   */
  final Optional<SectionState> developed;

  /** The share of a mean that the basis may leave unknown. */
  final double truncation;

  /** (Pe/2) ∫ v w, and ∫ K w over the fluid and the solids. */
  final double[] carried;

  final double[] conductances;

  private final SectionMatrices outer;

  /**
   * {@code nearest} is the shortest length along the duct that a result must resolve, and at most
   * 1.
   */
  ReducedSection(
      DuctSection section, Enrichment.Demand demand, double nearest, FemSettings settings) {
    this.section = section;
    Case problem = section.problem;
    PlaneSpace space = section.space;
    MemoryBudget.require(
        "The basis of a section of " + space.size() + " unknowns",
        -Math.log(demand.tolerance()) * FIELDS_AN_E_FOLD * BYTES_AN_ENTRY * space.size(),
        settings);
    SectionMatrices heated = section.heated;
    outer =
        problem.has(Feature.JUNCTION)
            ? new SectionMatrices(problem, Wall::outer, space, section.flow)
            : heated;
    carried = heated.convection.times(Vectors.filled(space.size(), 1));
    conductances = heated.mass.times(Vectors.filled(space.size(), 1));
    double source = Vectors.sum(section.flow.released.get()) / Vectors.sum(space.areas());
    double pressureWork = problem.heating().of(0, -section.flow.gradient);
    balance =
        Balance.of(
            problem,
            problem.duct().orElseThrow(),
            new MeanSource.Uniform(source, source - pressureWork));
    developed = developedState(section);
    truncation = demand.tolerance() * demand.tolerance();
    Optional<Reactions> reactions =
        Reactions.occurIn(problem)
            ? Optional.of(
                    solve(demand.within(ROUGH * demand.tolerance()), Optional.empty(), settings))
                .map(rough -> new Reactions(problem, rough.basis(), rough.along(), nearest))
            : Optional.empty();
    Solved solved = solve(demand, reactions, settings);
    basis = solved.basis();
    along = solved.along();
  }

  private static Optional<SectionState> developedState(DuctSection section) {
    OptionalDouble level = section.problem.wallFunction().level();
    try {
      return level.isEmpty() || section.problem.isUnheated()
          ? Optional.empty()
          : Optional.of(new SectionState(section.heated, new double[] {level.getAsDouble()}));
    } catch (SolveException crowded) {
      return Optional.empty();
    }
  }

  private Solved solve(
      Enrichment.Demand demand, Optional<Reactions> reactions, FemSettings settings) {
    SectionBasis fields =
        new SectionBasis(section.heated, NEGLIGIBLE * demand.tolerance() * demand.tolerance());
    int held = 0;
    for (SectionMatrices zone :
        Stream.of(section.heated, outer)
            .distinct()
            .sorted(Comparator.comparingDouble(SectionMatrices::tie))
            .toList()) {
      boolean isHeated = zone.equals(section.heated);
      developed.filter(state -> isHeated).ifPresent(state -> fields.add(state.shape()));
      List<Load> leading = new ArrayList<>(leadingLoads(zone));
      boolean hasInlet =
          zone.equals(section.problem.channel().upstream() > 0 ? outer : section.heated);
      reactions.ifPresent(known -> leading.addAll(known.on(zone, hasInlet)));
      Enrichment.grow(fields, zone, leading, minorLoads(), demand);
      held = zone.tie() == 0 ? fields.size() : held;
    }
    int uniform = held;
    return new Solved(
        fields,
        settings.timed(
            "modes of " + fields.size() + " fields",
            () -> new AxialSolution(balance, fields, uniform, section.heated, outer)));
  }

  private List<Load> leadingLoads(SectionMatrices zone) {
    Load ofFlux = Load.fixed(section.heated.wall().heat().get());
    Load ofWalls = Load.wave(section.space.areas(), carried);
    return section.problem.mainWall().hasSolid()
        ? List.of(ofWalls, zone.tie() == 0 ? Load.wave(conductances, carried) : ofFlux)
        : List.of(zone.hasGivenHeat() && !zone.wall().evensOut() ? ofFlux : ofWalls);
  }

  /** The ends add loads like the first two, and the means are read by the others. */
  private List<double[]> minorLoads() {
    List<double[]> loads = new ArrayList<>(List.of(carried, conductances));
    if (section.problem.mainWall().hasSolid()) {
      loads.add(section.heated.wall().wetted().lengths());
    }
    if (section.problem.hasSource()) {
      loads.add(section.flow.released.get());
    }
    return loads;
  }

  /** The mean of each field with these weights. That of the constant is exactly 1. */
  double[] mean(double[] weights) {
    double[] sums = basis.project(weights);
    return Arrays.stream(sums).map(sum -> sum / sums[0]).toArray();
  }
}
