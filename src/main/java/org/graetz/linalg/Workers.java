package org.graetz.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A number of threads. Work is cut into the same pieces whatever that number, so that the digits
 * never depend on it.
 */
public final class Workers {
  public static final Workers ONE = new Workers(null);

  /** The grain for a simple loop over a vector. */
  public static final int VECTOR_GRAIN = 1 << 14;

  private static final Map<Integer, Workers> SHARED = new ConcurrentHashMap<>();

  private final @Nullable ForkJoinPool pool;

  private Workers(@Nullable ForkJoinPool pool) {
    this.pool = pool;
  }

  /** The threads are daemons, and end by themselves when idle. */
  public static Workers of(int threads) {
    return threads <= 1
        ? ONE
        : SHARED.computeIfAbsent(threads, count -> new Workers(new ForkJoinPool(count)));
  }

  public int count() {
    return pool == null ? 1 : pool.getParallelism();
  }

  /** Work on the indices from {@code from} up to, and without, {@code to}. */
  public interface Range {
    void run(int from, int to);
  }

  /** Runs both, perhaps at once, and rethrows what either throws. */
  public void both(Runnable first, Runnable second) {
    if (pool == null) {
      first.run();
      second.run();
      return;
    }
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    ForkJoinTask<?> one = guarded(first, failure);
    ForkJoinTask<?> two = guarded(second, failure);
    if (ForkJoinTask.getPool() == pool) {
      ForkJoinTask.invokeAll(one, two);
    } else {
      pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(one, two)));
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  /** The results of two pieces of work. */
  public record Pair<A, B>(A first, B second) {}

  /** {@link #both} for work with results. */
  public <A, B> Pair<A, B> pair(Supplier<A> first, Supplier<B> second) {
    List<A> one = new ArrayList<>(1);
    List<B> other = new ArrayList<>(1);
    both(() -> one.add(first.get()), () -> other.add(second.get()));
    return new Pair<>(one.get(0), other.get(0));
  }

  /** The pool would rebuild an exception by reflection, and lose its message. */
  private static ForkJoinTask<?> guarded(
      Runnable work, AtomicReference<@Nullable Throwable> failure) {
    return ForkJoinTask.adapt(
        () -> {
          try {
            work.run();
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        });
  }

  /** Runs the body on [0, count) in pieces of {@code grain} indices. */
  public void split(int count, int grain, Range body) {
    split(0, count, grain, body);
  }

  private void split(int from, int to, int grain, Range body) {
    if (to - from <= grain) {
      body.run(from, to);
      return;
    }
    int middle = from + (to - from + grain - 1) / grain / 2 * grain;
    both(() -> split(from, middle, grain, body), () -> split(middle, to, grain, body));
  }
}
