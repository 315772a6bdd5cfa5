package org.graetz.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.BadInputException;
import org.graetz.model.SolveException;
import org.graetz.study.CaseRunner;
import org.graetz.study.Method;
import org.graetz.study.SweepJob;

/** Runs the cases of a sweep that are not yet on disk. */
public final class SweepRun {
  /**
   * Shard {@code number} of {@code count}, from 1. It takes every count-th case, so that all get a
   * like share of hard ones.
   */
  public record Shard(int number, int count) {
    public static final Shard ALL = new Shard(1, 1);

    public static Shard parse(String text) {
      String[] parts = text.split("/", -1);
      if (!text.matches("\\d{1,6}/\\d{1,6}")
          || Integer.parseInt(parts[0]) < 1
          || Integer.parseInt(parts[0]) > Integer.parseInt(parts[1])) {
        throw new BadInputException(
            "--shard " + NumberText.quoted(text) + ": write I/N, with I from 1 to N, such as 2/4.");
      }
      return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    public boolean has(int index) {
      return index % count == number - 1;
    }
  }

  private final SweepPlan plan;
  private final SweepFolder folder;
  private final List<CaseKey> keys;
  private final int[] pending;
  private long nextRefresh = System.nanoTime();

  public SweepRun(SweepPlan plan, SweepFolder folder, Shard shard) {
    this.plan = plan;
    this.folder = folder;
    keys = plan.variedKeys();
    pending =
        IntStream.range(0, plan.size())
            .filter(index -> shard.has(index) && !folder.isDone(index))
            .toArray();
    if (shard.count() > 1) {
      folder.noteShards(shard.count());
    }
  }

  public int pending() {
    return pending.length;
  }

  public void run(CaseRunner runner, Runnable afterEach) {
    runner.forEach(
        pending.length,
        place -> {
          CaseInput input = plan.input(pending[place]);
          Map<Method, SweepJob.Outcome> outcomes = new LinkedHashMap<>();
          plan.methods().forEach(method -> outcomes.put(method, outcome(input, method, runner)));
          folder.save(
              pending[place],
              keys.stream().map(key -> input.get(key).or(() -> CaseLoader.defaultOf(key))).toList(),
              outcomes);
          refreshResults();
          afterEach.run();
        });
  }

  private SweepJob.Outcome outcome(CaseInput input, Method method, CaseRunner runner) {
    try {
      LoadedCase loaded = CaseLoader.load(input);
      SweepJob.Outcome outcome =
          runner.run(
              settings ->
                  plan.job()
                      .run(
                          loaded.problem(),
                          method,
                          plan.tolerance().isPresent()
                              ? settings.withTolerance(plan.tolerance().getAsDouble())
                              : settings));
      return new SweepJob.Outcome(
          outcome.status(),
          outcome.reason(),
          Stream.concat(loaded.warnings().stream(), outcome.warnings().stream()).toList(),
          outcome.results(),
          outcome.details());
    } catch (BadInputException | SolveException e) {
      return plan.job().failure(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return plan.job().failure("The program failed on this case: " + e);
    }
  }

  /** Keeps results.csv nearly current, for at most a fiftieth of the time. */
  private synchronized void refreshResults() {
    long start = System.nanoTime();
    if (start - nextRefresh >= 0) {
      folder.writeResults();
      nextRefresh = start + Math.max(500_000_000L, 50 * (System.nanoTime() - start));
    }
  }
}
