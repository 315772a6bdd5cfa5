package org.graetz.report.converge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.converge.ConvergenceStudy;
import org.graetz.study.converge.GridConvergence;
import org.graetz.study.converge.MeshFamily;
import org.junit.jupiter.api.Test;

class MethodsTest {
  private static final List<Double> SECOND_ORDER = List.of(4.16, 4.04, 4.01);
  private static final List<Double> OSCILLATING = List.of(4.16, 3.96, 4.01);

  private static String paragraph(List<Double> values, Optional<Quantity> series) {
    List<MeshFamily.Level> levels =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new MeshFamily.Level(
                        2, Math.pow(0.5, i), 10 << (2 * i), 50 << (2 * i), Optional.empty(), false))
            .toList();
    GridConvergence analysis =
        GridConvergence.of(
            IntStream.range(0, 3)
                .mapToObj(i -> new GridConvergence.Sample(levels.get(i).h(), values.get(i)))
                .toList(),
            0,
            GridConvergence.ExpectedOrder.USUAL);
    MeshFamily.Tracked tracked =
        new MeshFamily.Tracked(
            Measure.MEAN_NU,
            0,
            values,
            Optional.of(analysis),
            series,
            series.map(
                value -> new MeshFamily.Reference(MeshFamily.Reference.Source.SERIES, value)));
    return new Methods(
            CaseLoader.load(CaseInput.EMPTY.set("flow.pe=7")).definition(),
            new ConvergenceStudy(
                List.of(new MeshFamily(MeshFamily.Direction.BOTH, levels, List.of(tracked))),
                List.of(),
                Optional.empty(),
                List.of()))
        .paragraph()
        .plain();
  }

  @Test
  void aQuotableGciIsQuoted() {
    assertThat(paragraph(SECOND_ORDER, Optional.empty()))
        .contains(
            "Pe = 7", "50, 200 and 800 unknowns", "order of 2.00", "4.01 +/- 2e-2", "GCI of 0.32 %")
        .doesNotContain("lies within");
  }

  @Test
  void otherwiseTheGapIsTheBound() {
    assertThat(paragraph(OSCILLATING, Optional.of(Quantity.of(3.98, 1e-9))))
        .contains("No GCI is quoted", "oscillate", "4.01 +/- 4e-2", "gap to the series")
        .doesNotContain("%");
  }

  @Test
  void withoutSupportThereIsNoBar() {
    assertThat(paragraph(OSCILLATING, Optional.empty()))
        .contains("no estimate of its error")
        .doesNotContain("+/-");
    assertThat(paragraph(SECOND_ORDER, Optional.of(Quantity.of(3.9, 1e-9))))
        .contains("lies outside it")
        .doesNotContain("+/-");
  }
}
