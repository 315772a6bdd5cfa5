package org.graetz.solver.thermal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.graetz.Cases;
import org.graetz.Surveys;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A flux wall that loses heat, against walls and limits that are known without it. */
class HeatLossTest {
  private static final String SHORT =
      "flow.pe=40 channel.heated=8 channel.upstream=2 channel.downstream=3 output.stations=[1,6] ";
  private static final String CIRCLE = "channel.shape=ellipse channel.aspect=1 ";
  private static final String RECTANGLE = "channel.shape=rectangle channel.aspect=0.5 ";
  private static final String SINK =
      RECTANGLE + "substrate.conductivity=20 substrate.base=0.5 substrate.fin=0.5 ";

  private static Solution solve(String keys) {
    return Cases.solve(Cases.of(keys));
  }

  private static Quantity developedNu(Method method, String keys) {
    return method.developed(Cases.of(keys), FemSettings.defaults()).nu();
  }

  /** Within both bars, and a true gap of this share of the value. */
  private static void assertAgree(String what, Quantity one, Quantity other, double share) {
    assertThat(Math.abs(one.valueOrNaN() - other.valueOrNaN()))
        .as("%s: %s and %s", what, one, other)
        .isLessThanOrEqualTo(
            one.errorOrNaN() + other.errorOrNaN() + share * Math.abs(other.valueOrNaN()));
  }

  private static void assertAgree(Solution one, Solution other, double share, Measure... measures) {
    for (Measure measure : measures) {
      for (double x : measure.isLocal() ? one.problem().stations() : List.of(0.0)) {
        assertAgree(measure + " at " + x, measure.of(one, x), measure.of(other, x), share);
      }
    }
  }

  /**
   * Each ambient makes θ_ambient + F/Bi = 1, with F on the outside face. Br is on another scale.
   */
  @ParameterizedTest
  @CsvSource({
    "flow.kn=0.05, 2, 0.5",
    "flow.kn=0, 1000, 0.999",
    "wall.thickness=1 wall.conductivity=5, 0.25, -1",
    "channel.shape=annulus channel.ratio=0.4, 0.5, -1",
    "flow.inlet=uniform flow.kn=0.02, 0.5, -1",
    "properties.viscosity=exp(-theta) properties.conductivity=1+0.3*theta flow.kn=0.02, 2, 0.5",
    "mesh.cells=[40;8] mesh.element=triangle, 2, 0.5",
    RECTANGLE + "wall.perimeter=isoflux flow.kn=0.03, 2, 0.5",
    SINK + ", 0.5, -1"
  })
  void aWallThatIsHeatedAllAlongIsAConvectiveOne(String channel, double biot, double ambient) {
    String keys =
        SHORT
            + "channel.upstream=0 channel.downstream=0 channel.ends=danckwerts "
            + channel.replace(';', ',');
    assertAgree(
        solve(keys + " flow.br=0.01 wall.loss=" + biot + " wall.ambient=" + ambient),
        solve(
            keys.replace("wall.perimeter=isoflux", "")
                + " flow.br=0.02 wall.kind=convective wall.biot="
                + biot),
        0,
        Measure.BULK,
        Measure.WALL,
        Measure.FLUX,
        Measure.NU,
        Measure.MEAN_NU,
        Measure.PEAK_TEMPERATURE);
  }

  @Test
  void theOuterZonesLoseHeatAsConvectiveOnesDo() {
    String keys = SHORT + "output.stations=[-0.2,1,6,9] ";
    assertAgree(
        solve(keys + "wall.loss=1"),
        solve(keys + "wall.kind=convective wall.outer=convective wall.biot=1"),
        0,
        Measure.BULK,
        Measure.WALL,
        Measure.FLUX,
        Measure.NU);
  }

  @Test
  void aGasLosesHeatAsAConvectiveWallDoes() {
    String keys =
        "flow.compressible=true flow.pe=1 flow.kn=0.02 flow.omega=0.1 channel.heated=6 channel.upstream=2 channel.downstream=2 channel.ends=outflow output.stations=[1,5] ";
    assertAgree(
        solve(keys + "wall.loss=1"),
        solve(keys + "wall.kind=convective wall.outer=convective wall.biot=1"),
        0,
        Measure.BULK,
        Measure.FLUX,
        Measure.INLET_PRESSURE_RATIO);
  }

  /** To first order a loss changes none of these by more than 100 Bi, or that share of itself. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.br=0.1 channel.downstream=0",
        "wall.thickness=0.5 wall.conductivity=20 wall.heating=volume wall.profile=triangular",
        "channel.shape=plates opposite.level=0.3 flow.kn=0.05 flow.br=0.1",
        "channel.upstream=infinite channel.downstream=infinite wall.ambient=0",
        "channel.heated=infinite",
        "flow.inlet=uniform channel.downstream=infinite",
        "flow.inlet_profile=r^2 wall.outer=isothermal",
        RECTANGLE + "flow.br=0.1 channel.downstream=0",
        RECTANGLE + "flow.kn=0.03 wall.n=2 wall.outer=isothermal",
        RECTANGLE + "wall.perimeter=isoflux channel.downstream=infinite",
        SINK
      })
  void aFaintLossIsNone(String channel) {
    String keys = SHORT + "wall.ambient=0.5 " + channel;
    Map<String, Quantity> plain = Surveys.numbers(solve(keys + " wall.loss=0"));
    for (double loss : List.of(1e-8, 1e-17)) {
      Map<String, Quantity> faint = Surveys.numbers(solve(keys + " wall.loss=" + loss));
      plain.forEach(
          (name, value) -> {
            if (value.errorOrNaN() >= 0) {
              assertAgree(
                  name,
                  faint.get(name),
                  Quantity.of(value.valueOrNaN(), value.errorOrNaN() + 100 * loss),
                  100 * loss);
              assertThat(faint.get(name).errorOrNaN())
                  .as(name)
                  .isLessThan(10 * value.errorOrNaN() + 1e-3 * Math.abs(value.valueOrNaN()) + 1e-9);
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.br=0.1",
        "wall.thickness=0.5 wall.conductivity=20 wall.heating=volume",
        "channel.shape=annulus channel.ratio=0.4 opposite.level=0.3 flow.kn=0.05",
        RECTANGLE + "flow.br=0.1",
        RECTANGLE + "flow.kn=0.03",
        SINK
      })
  void theDevelopedStateOfAFaintLossIsThatOfAFluxWall(String channel) {
    String keys = "flow.pe=40 " + channel;
    for (String loss : List.of("1e-8", "1e-17")) {
      assertAgree(
          loss,
          developedNu(Method.FEM, keys + " wall.ambient=2 wall.loss=" + loss),
          developedNu(Method.FEM, keys),
          1e-7);
    }
  }

  /** Under H1 the loss is so strong that the wall has the ambient temperature. */
  @Test
  void theDevelopedStateOfAStrongLossIsThatOfATemperatureWall() {
    String keys = "flow.pe=40 flow.kn=0.03 " + RECTANGLE;
    assertAgree(
        "Nu",
        developedNu(Method.FEM, keys + "wall.loss=1e6"),
        developedNu(Method.FEM, keys + "wall.kind=temperature"),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wall.loss=0.3 wall.ambient=-1 flow.br=0.05 channel.downstream=0",
        "wall.loss=5 wall.ambient=2 flow.kn=0.05 wall.n=2 channel.ends=danckwerts",
        "wall.loss=0.3 flow.br=0.05 channel.upstream=infinite channel.heated=infinite",
        "wall.loss=0.01 wall.ambient=1 flow.kn=0.05 wall.perimeter=isoflux"
      })
  void aRoundDuctIsTheTube(String wall) {
    String tube = SHORT + wall.replace("wall.perimeter=isoflux", "");
    Solution duct = solve(SHORT + CIRCLE + wall);
    Solution series = Method.SERIES.solve(Cases.of(tube), FemSettings.defaults());
    assertAgree(
        duct, series, 0, Measure.BULK, Measure.WALL, Measure.FLUX, Measure.NU, Measure.END_LOSS);
    if (!wall.contains("infinite")) {
      assertAgree(duct, series, 0, Measure.AMBIENT_LOSS, Measure.PEAK_TEMPERATURE);
    }
    assertAgree(
        "developed",
        developedNu(Method.FEM, SHORT + CIRCLE + wall),
        developedNu(Method.SERIES, tube),
        0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow.kn=0", "flow.kn=0.05 channel.upstream=infinite"})
  void aRoundDuctIsTheTubeBetweenColdZones(String channel) {
    String keys = SHORT + "wall.loss=0.4 wall.ambient=1 wall.outer=isothermal " + channel;
    assertAgree(
        solve(CIRCLE + keys), solve(keys), 0, Measure.BULK, Measure.WALL, Measure.FLUX, Measure.NU);
  }

  /** With closed ends, the flow carries off all that the surroundings do not take. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.kn=0.05",
        "wall.thickness=0.5 wall.conductivity=20 wall.heating=volume",
        "channel.shape=annulus channel.ratio=0.4 wall.thickness=0.3 wall.conductivity=2 opposite.loss=3",
        RECTANGLE + "wall.insulated=[top] flow.kn=0.03",
        SINK
      })
  void theAmbientLossClosesTheHeatBalance(String channel) {
    Solution solution =
        solve(SHORT + "channel.ends=danckwerts wall.loss=0.2 wall.ambient=-0.5 " + channel);
    Case problem = solution.problem();
    double given = problem.walls().stream().mapToDouble(problem::givenHeat).sum();
    Quantity kept = Measure.BULK.of(solution, 11).scaled(20 * solution.balance().area() / given, 0);
    Quantity lost = Measure.AMBIENT_LOSS.of(solution, 0);
    assertAgree("share", lost, kept.scaled(-1, 1), 0);
    assertThat(lost.errorOrNaN()).isLessThan(1e-3);
  }

  /**
   * Far down a slab of thickness 1 and K = 1/2 all its heat leaves by the outside face. That is at
   * θ_ambient + 1/Bi, and the fluid is 1/(2K) hotter.
   */
  @ParameterizedTest
  @EnumSource(names = {"FEM", "SERIES"})
  void aSolidThatIsHeatedWithinSettlesAboveItsOutside(Method method) {
    Solution solution =
        method.solve(
            Cases.of(
                "channel.shape=plates flow.pe=2 channel.upstream=2 channel.heated=infinite output.stations=[200] wall.thickness=1 wall.conductivity=0.5 wall.heating=volume wall.loss=2 wall.ambient=0.25"),
            FemSettings.defaults());
    assertAgree("outside", Measure.OUTSIDE.of(solution, 200), Quantity.of(0.75, 0), 0);
    assertAgree("bulk", Measure.BULK.of(solution, 200), Quantity.of(1.75, 0), 0);
  }

  @Test
  void thePeakOfASolidThatIsCooledOnBothFacesLiesWithinIt() {
    Case problem =
        Cases.of(SHORT + "wall.thickness=1 wall.conductivity=0.2 wall.heating=volume wall.loss=1");
    Solution series = Method.SERIES.solve(problem, FemSettings.defaults());
    double x = Measure.PEAK_X.of(series, 0).valueOrNaN();
    double highest = 0;
    for (int step = 0; step <= 2000; step++) {
      highest = Math.max(highest, series.temperature(x, 1 + step / 2000.0));
    }
    assertThat(highest)
        .isGreaterThan(1.3 * Math.max(series.temperature(x, 1), series.temperature(x, 2)));
    assertThat(Measure.PEAK_TEMPERATURE.of(series, 0).valueOrNaN())
        .isCloseTo(highest, within(1e-6));
    assertAgree(Cases.solve(problem), series, 0, Measure.PEAK_TEMPERATURE, Measure.PEAK_X);
  }

  /** A fit differentiates by the loss at zero, where a change of mesh would swamp its effect. */
  @ParameterizedTest
  @ValueSource(
      strings = {"flow.pe=60", "wall.thickness=0.6 wall.conductivity=25 wall.heating=volume"})
  void theSlopeAtZeroLossIsThatOfASmallOne(String channel) {
    DoubleUnaryOperator wall =
        loss -> Measure.WALL.of(solve(SHORT + channel + " wall.loss=" + loss), 6).valueOrNaN();
    double plain = wall.applyAsDouble(0);
    assertThat((wall.applyAsDouble(1e-8) - plain) / 1e-8)
        .isNegative()
        .isCloseTo((wall.applyAsDouble(1e-4) - plain) / 1e-4, within(1e-3));
  }

  @Test
  void theApparentNuKnowsNothingOfTheLoss() {
    Solution solution = solve(SHORT + "wall.thickness=1 wall.conductivity=5 wall.loss=0.05");
    double excess = Measure.OUTSIDE.of(solution, 6).valueOrNaN() - Math.log(2) / 5 - 4 * 6 / 40.0;
    assertThat(Measure.APPARENT_NU.of(solution, 6).valueOrNaN())
        .isCloseTo(2 / excess, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wall.loss=-1 | wall.loss = -1",
        "wall.kind=temperature | only a flux wall loses heat",
        "wall.outer=convective wall.biot=1 | wall.loss acts in the outer zones too",
        "channel.upstream=infinite wall.ambient=2 | ill-posed with wall.ambient = 2",
        "channel.upstream=infinite wall.loss=1e-12 flow.br=0.1 | ill-posed",
        "flow.kn=0.05 flow.slip=deissler | a flux wall that loses heat",
        "flow.kn=0.05 flow.br=0.1 flow.creep=coupled | a flux wall that loses heat",
        "channel.shape=annulus channel.ratio=0.5 wall.thickness=2 wall.conductivity=2 wall.heating=volume | loses no heat"
      })
  void whatIsIllPosedIsRefused(String keys, String words) {
    assertThatThrownBy(() -> solve(SHORT + "wall.loss=0.1 " + keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSED_FORM", "GRAETZ", "LEVEQUE"})
  void aMethodThatKnowsNoLossRefusesIt(Method method) {
    assertThatThrownBy(
            () -> method.solve(Cases.of(SHORT + "wall.loss=0.1"), FemSettings.defaults()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a flux wall that loses heat");
  }
}
