package org.graetz.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.casefile.CaseInput;
import org.graetz.study.Method;
import org.graetz.study.sweep.SweepJob;
import org.junit.jupiter.api.Test;

class SweepPlanTest {
  @Test
  void casesThatDifferInBrAloneFollowEachOther() {
    SweepPlan plan =
        new SweepPlan(
            CaseInput.EMPTY,
            CaseTable.NONE,
            Stream.of("flow.kn=0,0.1", "flow.br=0,1,2", "flow.pe=1,10")
                .map(text -> Variation.parse("--vary", text))
                .toList(),
            List.of(Method.FEM),
            SweepJob.SOLVE,
            OptionalDouble.empty());
    assertThat(IntStream.range(0, plan.size()).map(plan::inTurn))
        .containsExactly(0, 2, 4, 1, 3, 5, 6, 8, 10, 7, 9, 11);
  }
}
