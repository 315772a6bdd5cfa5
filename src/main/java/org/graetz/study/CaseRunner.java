package org.graetz.study;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graetz.linalg.Workers;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;

/** Runs many cases at once, one a thread, each within its share of the memory. */
public final class CaseRunner {
  private static final int LEAST_RUNS_A_THREAD = 4;

  private final int threads;
  private final FemSettings whole;
  private final FemSettings share;
  private final ReentrantReadWriteLock memory = new ReentrantReadWriteLock(true);

  /** The settings must be for one thread. */
  public CaseRunner(int threads, FemSettings settings) {
    this.threads = threads;
    whole = settings;
    share = settings.sharedAmong(threads);
  }

  /** For the small solves that go with one under these settings, on its threads. */
  public static CaseRunner beside(FemSettings settings) {
    return new CaseRunner(
        settings.workers().count(),
        FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL).withMemory(settings.memory()));
  }

  /** The result of each piece of work, in their order. */
  public <T> List<T> all(List<Function<FemSettings, T>> work) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(work.size());
    forEach(work.size(), index -> results.set(index, run(work.get(index))));
    return IntStream.range(0, work.size()).mapToObj(results::get).toList();
  }

  /** See {@link FemSettings#superposing}. */
  public CaseRunner superposing() {
    return new CaseRunner(threads, whole.superposing());
  }

  /** Runs the task for each index, taking them in order. */
  public void forEach(int count, IntConsumer task) {
    forEach(count, 1, task);
  }

  /**
   * The same, where runs of so many indices gain by staying on one thread. They are cut shorter if
   * that would leave threads idle.
   */
  public void forEach(int count, int together, IntConsumer task) {
    int run = Math.max(1, Math.min(together, count / (LEAST_RUNS_A_THREAD * threads)));
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean failed = new AtomicBoolean();
    Workers.of(threads)
        .split(
            threads,
            1,
            (from, to) -> {
              try {
                for (int first = next.getAndAdd(run); first < count; first = next.getAndAdd(run)) {
                  for (int index = first;
                      index < Math.min(count, first + run) && !failed.get();
                      index++) {
                    task.accept(index);
                  }
                }
              } catch (RuntimeException | Error e) {
                failed.set(true);
                throw e;
              }
            });
  }

  /**
   * A case that needs more than its share waits for the others, and runs again alone, so its result
   * never depends on them.
   */
  public <T> T run(Function<FemSettings, T> work) {
    memory.readLock().lock();
    try {
      return work.apply(share);
    } catch (MemoryBudget.OverShare tooLarge) {
      whole.log().accept(String.valueOf(tooLarge.getMessage()));
    } catch (OutOfMemoryError e) {
      if (!share.sharesMemory()) {
        throw new SolveException(MemoryBudget.RAN_OUT, e);
      }
    } finally {
      memory.readLock().unlock();
    }
    memory.writeLock().lock();
    try {
      return work.apply(whole);
    } catch (OutOfMemoryError e) {
      throw new SolveException(MemoryBudget.RAN_OUT, e);
    } finally {
      memory.writeLock().unlock();
    }
  }
}
