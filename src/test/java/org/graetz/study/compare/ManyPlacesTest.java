package org.graetz.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values at very many places, whose bars come from a lattice. */
class ManyPlacesTest {
  private static final int COUNT = 3000;

  /** Half of them crowd towards the start of heating, and towards the wall. */
  private static List<Place> places(boolean points) {
    SplittableRandom random = new SplittableRandom(25);
    return IntStream.range(0, COUNT)
        .<Place>mapToObj(
            i -> {
              double power = i % 2 == 0 ? 1 : 3;
              double x = 0.01 + 39.9 * Math.pow(random.nextDouble(), power);
              return points
                  ? new Place.Point(x, 1 - Math.pow(random.nextDouble(), power))
                  : new Place.Station(x);
            })
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "flow.pe=133, temperature",
    "flow.pe=2 wall.kind=temperature, temperature",
    "flow.pe=3000 channel.shape=plates flow.br=0.1, temperature",
    "flow.pe=133, nu",
    "flow.pe=50 wall.kind=temperature, flux"
  })
  void theBarsCoverAFarFinerSolution(String keys, String name) {
    Observed quantity =
        Measure.named(name)
            .<Observed>map(Observed.Result::new)
            .orElse(new Observed.Temperature(false));
    List<Place> places = places(quantity.isField());
    Case problem =
        CompareStudy.posedFor(Cases.of(keys + " channel.heated=40"), places, !quantity.isField());
    assertThat(problem.stations()).hasSizeLessThan(20);
    List<Quantity> ours =
        new Truth(Method.FEM.solve(problem, FemSettings.defaults())).at(quantity, places);
    Truth finer = new Truth(Method.FEM.solve(problem, FemSettings.defaults().withTolerance(1e-7)));
    double[] ratios =
        IntStream.range(0, COUNT)
            .mapToDouble(
                i -> {
                  Place place = places.get(i);
                  Quantity value = ours.get(i);
                  return Math.abs(value.valueOrNaN() - finer.valueOf(quantity, place))
                      / value.errorOrNaN();
                })
            .sorted()
            .toArray();
    assertThat(ratios[COUNT - 1]).isLessThan(1);
    double size =
        places.stream()
            .mapToDouble(place -> finer.valueOf(quantity, place))
            .average()
            .orElseThrow();
    assertThat(ours.stream().filter(value -> value.errorOrNaN() < 1e-3 * size))
        .hasSizeGreaterThan(COUNT * 3 / 4);
  }

  @Test
  void aMeanAlongTheWallOrAcrossTheFluidHasItsExactValue() {
    Case problem = Cases.of("flow.pe=20 channel.heated=100");
    Truth truth = new Truth(Method.FEM.solve(problem, FemSettings.defaults()));
    // Developed: the bulk is 4x/Pe + 8/Pe², the wall 11/24 above it, and the area's mean 1/8.
    double bulk = 4 * 50 / 20.0 + 8 / 400.0;
    Quantity wall =
        truth.of(new Observed.Result(Measure.WALL), new Place.Stretch(new Span(40, 60)));
    assertThat(wall.valueOrNaN()).isCloseTo(bulk + 11 / 24.0, within(wall.errorOrNaN()));
    Quantity area = truth.of(new Observed.Temperature(false), new Place.Station(50));
    assertThat(area.valueOrNaN()).isCloseTo(bulk + 1 / 8.0, within(area.errorOrNaN()));
    assertThat(Math.max(wall.errorOrNaN(), area.errorOrNaN())).isLessThan(1e-3);
  }
}
