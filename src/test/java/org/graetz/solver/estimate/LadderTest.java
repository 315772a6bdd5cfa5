package org.graetz.solver.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.graetz.model.basic.SolveException;
import org.junit.jupiter.api.Test;

/** Each level is its own index here, and has twice the unknowns of the one before. */
class LadderTest {
  private final List<Integer> solved = new ArrayList<>();

  /** The misses are those of the pairs whose fine level is 1, 2 and so on; a negative one fails. */
  private Ladder.Climb<Integer> climb(double mostUnknowns, double... misses) {
    return new Ladder<>(
            index -> {
              if (index > 0 && misses[index - 1] < 0) {
                throw new SolveException("It is singular.");
              }
              solved.add(index);
              return index;
            },
            (Integer level) -> 100 << level,
            misses.length + 1,
            mostUnknowns)
        .climb(0, pair -> misses[pair.fine() - 1], pair -> 1);
  }

  private static void check(Ladder.Climb<Integer> climb, int fine, Ladder.End end) {
    assertThat(climb.best()).isEqualTo(new Ladder.Pair<>(fine - 1, fine, fine));
    assertThat(climb.end()).isEqualTo(end);
  }

  @Test
  void itStopsAtTheFirstPairThatIsGoodEnoughAndSolvesEachLevelOnce() {
    check(climb(1e9, 100, 10, 1, 0.1), 3, Ladder.End.GOOD_ENOUGH);
    assertThat(solved).containsExactly(0, 1, 2, 3);
  }

  @Test
  void itGoesOnAfterOneStall() {
    check(climb(1e9, 100, 90, 10, 20, 0.5), 5, Ladder.End.GOOD_ENOUGH);
  }

  @Test
  void twoStallsInARowLeaveTheBestPair() {
    check(climb(1e9, 100, 10, 9, 30, 0.1), 3, Ladder.End.STALLED);
    assertThat(solved).doesNotContain(5);
  }

  @Test
  void itEndsWithItsLastLevel() {
    check(climb(1e9, 100, 10), 2, Ladder.End.LAST_LEVEL);
  }

  @Test
  void itSolvesNoLevelThatWouldBeTooLarge() {
    check(climb(500, 100, 10, 0.1), 2, Ladder.End.LAST_LEVEL);
  }

  @Test
  void aFailureLeavesTheBestPairAndItsReason() {
    Ladder.Climb<Integer> climb = climb(1e9, 100, 10, -1, 0.1);
    check(climb, 2, Ladder.End.FAILED);
    assertThat(climb.obstacle()).contains("It is singular.");
  }
}
