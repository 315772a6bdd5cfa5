package org.graetz.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Remembers the last few symbolic analyses, so that cases on one mesh share theirs. */
public final class CachingSolver implements SparseSolver {
  private static final int REMEMBERED = 4;

  private record Entry(Pattern pattern, Analysis analysis) {}

  private final SparseSolver solver;
  private final List<Entry> newestFirst = new ArrayList<>();

  public CachingSolver(SparseSolver solver) {
    this.solver = solver;
  }

  @Override
  public Analysis analyse(Pattern pattern) {
    synchronized (newestFirst) {
      for (Entry entry : newestFirst) {
        if (entry.pattern().size() == pattern.size()
            && Arrays.equals(entry.pattern().blockStart, pattern.blockStart)
            && Arrays.equals(entry.pattern().unknowns, pattern.unknowns)
            // The centres steer the ordering, and so the last digits, which must not depend on what
            // ran before.
            && Arrays.equals(entry.pattern().centreX, pattern.centreX)
            && Arrays.equals(entry.pattern().centreY, pattern.centreY)) {
          return entry.analysis();
        }
      }
    }
    Analysis analysis = solver.analyse(pattern);
    synchronized (newestFirst) {
      newestFirst.add(0, new Entry(pattern, analysis));
      newestFirst.subList(Math.min(REMEMBERED, newestFirst.size()), newestFirst.size()).clear();
    }
    return analysis;
  }
}
