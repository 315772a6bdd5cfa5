package org.graetz.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;
import org.junit.jupiter.api.Test;

class CaseRunnerTest {
  private final CaseRunner runner =
      new CaseRunner(2, FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL));

  private static String exhaustIf(boolean condition) {
    if (condition) {
      throw new OutOfMemoryError();
    }
    return "solved";
  }

  @Test
  void aCaseThatExhaustsTheHeapRunsAloneAndThenFailsAsAShortage() {
    assertThat(runner.<String>run(settings -> exhaustIf(settings.sharesMemory())))
        .isEqualTo("solved");
    assertThatThrownBy(() -> runner.run(settings -> exhaustIf(true)))
        .isInstanceOf(SolveException.class)
        .matches(failure -> MemoryBudget.isShortage(failure.getMessage()));
  }

  @Test
  void eachIndexRunsOnceAndARunStaysOnOneThread() {
    Map<Integer, Thread> threads = new ConcurrentHashMap<>();
    runner.forEach(
        103, 5, index -> assertThat(threads.put(index, Thread.currentThread())).isNull());
    assertThat(threads).hasSize(103);
    threads.forEach((index, thread) -> assertThat(thread).isSameAs(threads.get(index / 5 * 5)));
  }
}
