package org.graetz.solver.duct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.Cases;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.Wall;
import org.graetz.solver.axial.AxialSolution;
import org.graetz.solver.axial.Enrichment;
import org.graetz.solver.axial.SectionBasis;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.outline.Level;
import org.graetz.solver.outline.OutlineMesher;
import org.graetz.solver.outline.SectionMesher;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The basis of few fields against all the fields of the same mesh, which have no error of their
 * own.
 */
class ReducedSectionTest {
  private static final String SHORT =
      "channel.heated=5 channel.upstream=2 channel.downstream=2 output.stations=[1] ";
  private static final String SINK =
      "channel.shape=rectangle channel.aspect=0.2 substrate.base=1 substrate.fin=3 substrate.conductivity=";

  private static DuctSection section(Case problem) {
    ChartedMesh mesh =
        new SectionMesher(
                OutlineMesher.of(problem.duct().orElseThrow(), new Level(2, 0.55, 1), 1), problem)
            .at(
                new Level(2, 0.55, 1),
                new SectionMesher.Layers(problem.mainWall().hasSolid() ? 10 : 0.02, 10, 0.02),
                1);
    return DuctSection.solve(problem, mesh, 2, FemSettings.defaults(), section -> section);
  }

  /** Each node is a field, and those that vanish on the heated sides come first. */
  private static double[] unreduced(DuctSection section, ReducedSection reduced, double x) {
    SectionBasis basis = new SectionBasis(section.heated, 0);
    int size = section.space.size();
    Set<Integer> onSide =
        Arrays.stream(section.heated.wall().outside().nodes()).boxed().collect(Collectors.toSet());
    IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparing(onSide::contains))
        .forEach(
            node ->
                basis.add(IntStream.range(0, size).mapToDouble(i -> i == node ? 1 : 0).toArray()));
    SectionMatrices outer =
        section.problem.has(Feature.JUNCTION)
            ? new SectionMatrices(section.problem, Wall::outer, section.space, section.flow)
            : section.heated;
    return basis.combine(
        new AxialSolution(reduced.balance, basis, 1 + size - onSide.size(), section.heated, outer)
            .at(x)
            .coordinates());
  }

  /** The largest error in the fluid, over the range of θ there. */
  private static double error(DuctSection section, ReducedSection reduced, double[] exact) {
    int fluid = section.space.fluidNodes();
    DoubleSummaryStatistics range = Arrays.stream(exact, 0, fluid).summaryStatistics();
    double[] gap =
        Vectors.plus(reduced.basis.combine(reduced.along.at(1).coordinates()), -1, exact);
    return Vectors.largest(Arrays.copyOf(gap, fluid)) / (range.getMax() - range.getMin());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.shape=ellipse channel.aspect=0.2 flow.pe=3 wall.kind=temperature",
        SINK + "50 flow.pe=2 wall.outer=isothermal",
        SINK + "4000 flow.pe=3  channel.upstream=0 channel.ends=fixed"
      })
  void theErrorFallsWithTheTolerance(String keys) {
    DuctSection section = section(Cases.of(SHORT + keys));
    List<ReducedSection> reduced =
        Stream.of(3e-3, 1e-4)
            .map(
                tolerance ->
                    new ReducedSection(
                        section,
                        new Enrichment.Demand(new Span(0.1, 300), tolerance, 0.01),
                        1,
                        FemSettings.defaults()))
            .toList();
    double[] exact = unreduced(section, reduced.get(0), 1);
    assertThat(error(section, reduced.get(0), exact)).isLessThan(3e-3);
    assertThat(error(section, reduced.get(1), exact)).isLessThan(1e-4);
    assertThat(reduced.get(0).basis.size()).isLessThan(section.space.size() / 2);
  }
}
