package org.graetz.solver.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graetz.Cases;
import org.graetz.StubSolution;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.Span;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.result.flow.FlowSection;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the bars against errors that are planted in three levels of a known solution. */
class EstimatedSolutionTest {
  private static final String CASE =
      "flow.pe=1 channel.upstream=2 channel.heated=10 channel.downstream=5 wall.kind=convective wall.biot=1";
  private static final double X = 4;

  /** Nu falls to its developed value of 4, and is within 1 % of it from x = ln 100 on. */
  private static double exact(double x) {
    return 4 + 4 * Math.exp(-x);
  }

  /** With this error in every value but θ_w − θ_b, which is 1. */
  private static class Level implements FemSolution {
    private final Case problem = Cases.of(CASE);
    private final DoubleUnaryOperator error;

    Level(DoubleUnaryOperator error) {
      this.error = error;
    }

    double value(double x) {
      return exact(x) + error.applyAsDouble(x);
    }

    @Override
    public Case problem() {
      return problem;
    }

    @Override
    public Section section(double x) {
      return new Section(value(x), value(x), value(x) / 2, 1, value(x), value(x));
    }

    @Override
    public double temperature(double x, double r) {
      return exact(x) + error.applyAsDouble(X + r - 0.5);
    }

    @Override
    public Quantity meanViscousSource(double x) {
      return Quantity.of(value(x));
    }

    @Override
    public Quantity outOfInlet() {
      return Quantity.of(value(1));
    }

    @Override
    public Optional<Hydrodynamics> hydrodynamics() {
      return Optional.of(
          new StubSolution.StubFlow(
              x -> StubSolution.moving(value(x), 64, 1),
              StubSolution.moving(0, 0, 0),
              Quantity.of(1)));
    }

    @Override
    public Span extent() {
      return problem.channel().span();
    }

    @Override
    public OptionalDouble developedNu() {
      return OptionalDouble.of(4);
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

  private record Reading(String name, Function<Solution, Quantity> of) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Reading> readings() {
    return Stream.concat(
        Stream.of(
                Measure.BULK,
                Measure.WALL,
                Measure.FLUX,
                Measure.NU,
                Measure.ENTROPY_THERMAL,
                Measure.RUNNING_MEAN_NU,
                Measure.OVERALL_NU,
                Measure.MEAN_NU,
                Measure.ENTRANCE_LENGTH,
                Measure.CENTRE_VELOCITY)
            .map(measure -> new Reading(measure.field(), solution -> measure.of(solution, X))),
        Stream.of(
            new Reading(
                "a point", solution -> PointTemperature.at(solution, new Output.Point(X, 0.5))),
            new Reading("friction", solution -> solution.meanViscousSource(X)),
            new Reading("the inlet's loss", Solution::outOfInlet)));
  }

  /** The true error over the bar. */
  private static double coverage(Reading reading, Solution estimated) {
    Quantity found = reading.of().apply(estimated);
    return Math.abs(found.valueOrNaN() - reading.of().apply(new Level(x -> 0)).valueOrNaN())
        / found.errorOrNaN();
  }

  @ParameterizedTest
  @MethodSource("readings")
  void aBarCoversItsErrorAndIsOfItsSize(Reading reading) {
    Level coarse = new Level(x -> 1e-5);
    Level fine = new Level(x -> 0.3e-5);
    for (Level reported : List.of(new Level(x -> 1e-3), new Level(x -> -1e-3), coarse, fine)) {
      for (boolean ownValues : new boolean[] {false, true}) {
        assertThat(
                coverage(
                    reading, new EstimatedSolution(Levels.of(reported, coarse, fine, ownValues))))
            .isBetween(0.15, 1.0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("readings")
  void levelsWhoseErrorsCrossAtThePlaceAskedForDoNotHideThem(Reading reading) {
    double crossing = reading.name().equals("entrance_length") ? Math.log(100) : X;
    Level fine = new Level(x -> 1e-6);
    // This wave also has no mean, up to the station or over the whole zone.
    Level coarse = new Level(x -> 1e-6 + 1e-4 * (x == 1 ? 1 : Math.sin(Math.PI * (x - crossing))));
    assertThat(coverage(reading, new EstimatedSolution(fine, coarse, fine))).isBetween(1e-3, 1.0);
  }

  @ParameterizedTest
  @MethodSource("readings")
  void aFineLevelThatRoundOffMakesTheWorseOneIsCoveredToo(Reading reading) {
    Level fine = new Level(x -> 1e-5);
    assertThat(coverage(reading, new EstimatedSolution(fine, new Level(x -> 0.3e-5), fine)))
        .isBetween(0.25, 1.0);
  }

  /** The levels agree all round the station, and differ only near the outlet. */
  @Test
  void anErrorThatIsCarriedUpstreamIsCoveredWhereNoGapShowsIt() {
    Level coarse = new Level(x -> x < 8 ? 1e-6 : 1e-5);
    Level fine =
        new Level(x -> 1e-6) {
          @Override
          public double carriedUpstream(double x, double rate, DoubleUnaryOperator error) {
            return error.applyAsDouble(9);
          }
        };
    Solution estimated = new EstimatedSolution(fine, coarse, fine);
    assertThat(estimated.error(X).orElseThrow().bulk()).isBetween(1e-6, 1e-5);
    assertThat(estimated.error(X).orElseThrow().entropyThermal()).isBetween(1e-6, 1e-5);
    assertThat(estimated.temperatureError(X, 0.5)).isBetween(1e-6, 1e-5);
  }

  @Test
  void whatNoGapShowsIsStillInTheBar() {
    Level level =
        new Level(x -> 1e-6) {
          @Override
          public Section floor(double x, Section value) {
            return Section.filled(problem(), 0.6e-6);
          }

          @Override
          public double roundOff() {
            return 1e-7;
          }
        };
    Solution estimated = new EstimatedSolution(level, level, level);
    assertThat(estimated.error(X).orElseThrow().bulk()).isBetween(1e-6, 1.1e-6);
    assertThat(estimated.temperatureError(X, 0.5)).isBetween(1e-6, 1.1e-6);
  }

  @Test
  void aNuOnWhoseDenominatorTheLevelsDisagreeIsWithheld() {
    Level fine = new Level(x -> 0);
    DoubleFunction<Quantity> withExcess =
        excess ->
            Station.of(
                    new EstimatedSolution(
                        fine,
                        new Level(x -> 0) {
                          @Override
                          public Section section(double x) {
                            return super.section(x).withWall(0, wall -> wall.withExcess(excess));
                          }
                        },
                        fine),
                    X)
                .nu();
    assertThat(withExcess.apply(1.5)).isInstanceOf(Quantity.Known.class);
    assertThat(withExcess.apply(2.5)).isInstanceOf(Quantity.Missing.class);
  }

  @Test
  void aMeanThatOneLevelLacksIsWithheld() {
    Level fine = new Level(x -> 0);
    assertThat(
            new EstimatedSolution(fine, new Level(x -> x > 5 ? Double.NaN : 0), fine)
                .meanNu()
                .whyMissing()
                .orElseThrow())
        .contains("disagree on whether it exists");
  }

  @Test
  void entropyComesFromTheFineLevelUnlessTheMeshIsTheUsers() {
    Level reported = new Level(x -> 1e-3);
    Level fine = new Level(x -> 0);
    assertThat(new EstimatedSolution(reported, reported, fine).section(X).entropyThermal())
        .isEqualTo(fine.value(X));
    assertThat(
            new EstimatedSolution(Levels.of(reported, reported, fine, true))
                .section(X)
                .entropyThermal())
        .isEqualTo(reported.value(X));
  }

  /**
   * Friction goes as the square of the mass flow, and no gap between levels shows that this is off.
   */
  @Test
  void aMassFlowThatMissesItsPressuresWidensEveryBar() {
    Level level =
        new Level(x -> 0) {
          @Override
          public Optional<Hydrodynamics> hydrodynamics() {
            return Optional.of(
                new Hydrodynamics() {
                  @Override
                  public FlowSection section(double x) {
                    return StubSolution.moving(1, 64, 1);
                  }

                  @Override
                  public FlowAtPoint at(double x, double r) {
                    return FlowAtPoint.NONE;
                  }

                  @Override
                  public Quantity total(Total which) {
                    return Quantity.of(0.9999);
                  }

                  @Override
                  public Quantity entranceLength() {
                    return NEVER_DEVELOPS;
                  }
                });
          }
        };
    double ofFriction = exact(X) * (1 - 0.9999 * 0.9999);
    assertThat(new EstimatedSolution(level, level, level).error(X).orElseThrow().bulk())
        .isBetween(ofFriction, 1.01 * ofFriction);
    assertThat(Levels.missOfMassFlow(level)).isCloseTo(2e-4, withinPercentage(1e-6));
  }
}
