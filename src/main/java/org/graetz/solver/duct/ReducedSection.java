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

  /** So many bytes for each node hold the largest bases. */
  private static final double BASIS_BYTES = 8 * 5 * 150;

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

  ReducedSection(DuctSection section, Enrichment.Demand demand, FemSettings settings) {
    this.section = section;
    Case problem = section.problem;
    PlaneSpace space = section.space;
    MemoryBudget.require(
        "The basis of a section of " + space.size() + " unknowns",
        BASIS_BYTES * space.size(),
        settings);
    SectionMatrices heated = section.heated;
    SectionMatrices outer =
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
    basis = new SectionBasis(heated, NEGLIGIBLE * truncation);
    int held =
        grow(
            Stream.of(heated, outer)
                .distinct()
                .sorted(Comparator.comparingDouble(SectionMatrices::tie))
                .toList(),
            demand);
    along =
        settings.timed(
            "modes of " + basis.size() + " fields",
            () -> new AxialSolution(balance, basis, held, heated, outer));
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

  /** Returns how many of the basis's first fields are uniform on the heated sides. */
  private int grow(List<SectionMatrices> zones, Enrichment.Demand demand) {
    int held = 0;
    for (SectionMatrices zone : zones) {
      if (zone.equals(section.heated)) {
        developed.ifPresent(state -> basis.add(state.shape()));
      }
      Enrichment.grow(basis, zone, leadingLoads(zone), minorLoads(), demand);
      held = zone.tie() == 0 ? basis.size() : held;
    }
    return held;
  }

  private List<Enrichment.Load> leadingLoads(SectionMatrices zone) {
    Enrichment.Load ofFlux = Enrichment.Load.fixed(section.heated.wall().heat().get());
    Enrichment.Load ofWalls = wave(section.space.areas());
    return section.problem.mainWall().hasSolid()
        ? List.of(ofWalls, zone.tie() == 0 ? wave(conductances) : ofFlux)
        : List.of(Double.isFinite(zone.tie()) ? ofWalls : ofFlux);
  }

  /**
   * What a wave in the temperature of its walls puts on the part of the section that conducts so
   * along the duct.
   */
  private Enrichment.Load wave(double[] conducting) {
    return omega ->
        new double[][] {Vectors.times(omega * omega, conducting), Vectors.times(omega, carried)};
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
