package org.graetz.study.sweep;

import java.util.List;
import java.util.Map;
import org.graetz.study.Method;

/** Where a sweep keeps its finished cases. */
public interface SweepStore {
  /** What the store holds of one case. */
  enum State {
    ABSENT,

    /** Its file fails the checks, or is that of another case or sweep. */
    DAMAGED,

    /** It has rows, but a fault, a shortage of memory or a failed linear solve has spoilt them. */
    WORTH_ANOTHER_TRY,
    DONE
  }

  State state(int index);

  void save(int index, List<String> leadingCells, Map<Method, SweepJob.Outcome> outcomes);

  /** Writes the results of all finished cases, in order. */
  void writeResults();

  /** Records how many shards there are, so that a merge can name the missing ones. */
  void noteShards(int count);
}
