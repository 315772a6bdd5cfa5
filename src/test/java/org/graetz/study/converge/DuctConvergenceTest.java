package org.graetz.study.converge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.converge.MeshFamily.Direction;
import org.junit.jupiter.api.Test;

class DuctConvergenceTest {
  private static final String ZONES =
      "flow.pe=20 channel.upstream=2 channel.heated=6 channel.downstream=2 output.stations=[2] ";
  private static final String CIRCLE = ZONES + "channel.shape=ellipse channel.aspect=1";

  private static List<MeshFamily> families(String keys, Direction... directions) {
    return ConvergenceStudy.of(Cases.of(keys), 3, List.of(directions), FemSettings.defaults())
        .families();
  }

  @Test
  void whatACircleQuotesCoversTheSeriesOfTheTube() {
    Solution tube = Series.of(Cases.of(ZONES));
    List<MeshFamily> families = families(CIRCLE, Direction.BOTH, Direction.ORDER);
    assertThat(families.get(0).levels())
        .extracting(MeshFamily.Level::h)
        .containsExactly(1.0, 0.5, 0.25);
    assertThat(families.get(1).levels())
        .extracting(MeshFamily.Level::order)
        .containsExactly(1, 2, 3, 4);
    assertThat(families.get(0).quantities()).anyMatch(MeshFamily.Tracked::isQuotable);
    for (MeshFamily family : families) {
      assertThat(family.quantities()).hasSize(6);
      for (MeshFamily.Tracked tracked : family.quantities()) {
        var exact = tracked.measure().of(tube, tracked.x());
        assertThat(tracked.finest())
            .as(tracked.name())
            .isCloseTo(
                exact.valueOrNaN(), within(tracked.toQuote().errorOrNaN() + exact.errorOrNaN()));
        assertThat(tracked.toQuote().errorOrNaN())
            .as(tracked.name())
            .isLessThan(1e-3 * tracked.finest());
      }
    }
  }

  /** The third heat-sink reference, which is good to 1e-6 of each value. */
  @Test
  void whatASinkQuotesCoversItsReference() {
    Map<Measure, Double> reference =
        Map.of(
            Measure.BULK,
            0.452115279,
            Measure.WALL,
            0.69991153,
            Measure.FLUX,
            0.402420642,
            Measure.NU,
            3.24799621,
            Measure.OUTSIDE,
            0.952755202);
    MeshFamily family =
        families(
                "channel.heated=12 channel.upstream=4 channel.downstream=4 output.stations=[4.44] channel.shape=rectangle channel.aspect=0.5 flow.pe=30 flow.br=0.02 substrate.base=1 substrate.fin=1 substrate.cover=0.5 substrate.cover_conductivity=2 substrate.conductivity=10 channel.ends=fixed",
                Direction.BOTH)
            .get(0);
    assertThat(family.quantities())
        .extracting(MeshFamily.Tracked::measure)
        .containsAll(reference.keySet())
        .contains(Measure.PEAK_TEMPERATURE);
    for (MeshFamily.Tracked tracked : family.quantities()) {
      if (reference.containsKey(tracked.measure())) {
        double exact = reference.get(tracked.measure());
        assertThat(tracked.finest())
            .as(tracked.name())
            .isCloseTo(exact, within(tracked.toQuote().errorOrNaN() + 1e-6 * exact));
        assertThat(tracked.toQuote().errorOrNaN()).as(tracked.name()).isLessThan(2e-4 * exact);
      }
    }
  }

  @Test
  void whatNeedsAMeshAlongTheChannelIsRefusedByName() {
    Case circle = Cases.of(CIRCLE);
    assertThatThrownBy(() -> families(CIRCLE, Direction.ALONG))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no mesh along the channel");
    assertThatThrownBy(() -> ConvergenceStudy.manufactured(circle, 3, FemSettings.defaults()))
        .hasMessageContaining("--manufactured does not cover a duct");
    assertThatThrownBy(
            () -> ConvergenceStudy.of(circle, 6, List.of(Direction.BOTH), FemSettings.defaults()))
        .hasMessageContaining("--levels = 6");
  }
}
