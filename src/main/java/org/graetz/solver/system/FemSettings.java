package org.graetz.solver.system;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graetz.linalg.SparseSolver;
import org.graetz.linalg.Workers;
import org.graetz.linalg.ejml.EjmlLu;
import org.graetz.linalg.multifrontal.MultifrontalLu;
import org.graetz.model.basic.BadInputException;

/**
 * How the finite elements run, as opposed to what they solve.
 *
 * @param tolerance the relative error to refine to; empty for the default accuracy
 * @param estimates whether further meshes are solved, to bound the errors
 * @param memory the bytes of heap that one solve may take
 * @param sharesMemory whether that is only this solve's share, so that a larger need must be passed
 *     up and not worked round
 * @param log takes a line for each phase, from any thread
 * @param superposition present where many cases differ only in Br
 */
public record FemSettings(
    Workers workers,
    SparseSolver solver,
    OptionalDouble tolerance,
    boolean estimates,
    long memory,
    boolean sharesMemory,
    Consumer<String> log,
    Optional<Superposition> superposition) {

  /** The rest of the heap is for the collector, and for the solutions that are kept. */
  private static final double HEAP_SHARE = 0.85;

  /** The sparse direct solvers. */
  public enum Backend {
    MULTIFRONTAL,
    EJML
  }

  public static FemSettings of(int threads, Backend backend) {
    Workers workers = Workers.of(threads);
    SparseSolver solver = backend == Backend.EJML ? new EjmlLu() : new MultifrontalLu(workers);
    return new FemSettings(
        workers,
        solver,
        OptionalDouble.empty(),
        true,
        (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()),
        false,
        line -> {},
        Optional.empty());
  }

  public static FemSettings defaults() {
    return of(Runtime.getRuntime().availableProcessors(), Backend.MULTIFRONTAL);
  }

  public FemSettings withTolerance(double relative) {
    if (!(relative >= 1e-15 && relative < 1)) {
      throw BadInputException.of(
          "--tol", relative, "give a relative tolerance from 1e-15 to below 1, such as 1e-6.");
    }
    return new FemSettings(
        workers,
        solver,
        OptionalDouble.of(relative),
        estimates,
        memory,
        sharesMemory,
        log,
        superposition);
  }

  public FemSettings withoutEstimates() {
    return new FemSettings(
        workers, solver, tolerance, false, memory, sharesMemory, log, superposition);
  }

  /** For a first look: one mesh of the default accuracy. */
  public FemSettings rough() {
    return new FemSettings(
        workers, solver, OptionalDouble.empty(), false, memory, sharesMemory, log, superposition);
  }

  public FemSettings withMemory(long bytes) {
    return new FemSettings(workers, solver, tolerance, estimates, bytes, false, log, superposition);
  }

  /** With one of so many equal shares of the memory. */
  public FemSettings sharedAmong(int solves) {
    return new FemSettings(
        workers, solver, tolerance, estimates, memory / solves, solves > 1, log, superposition);
  }

  public FemSettings withLog(Consumer<String> lines) {
    return new FemSettings(
        workers, solver, tolerance, estimates, memory, sharesMemory, lines, superposition);
  }

  /** For cases of which many in a row differ only in Br. */
  public FemSettings superposing() {
    return new FemSettings(
        workers,
        solver,
        tolerance,
        estimates,
        memory,
        sharesMemory,
        log,
        Optional.of(new Superposition()));
  }

  /** Runs one phase, and logs how long it took. */
  public <T> T timed(String phase, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    log.accept("  " + phase + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
    return result;
  }
}
