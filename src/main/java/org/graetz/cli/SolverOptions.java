package org.graetz.cli;

import java.io.PrintWriter;
import org.graetz.io.Spelling;
import org.graetz.model.basic.BadInputException;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import picocli.CommandLine.Option;

/** How the finite elements run. */
final class SolverOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; all cores by default. The digits do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "The sparse LU: multifrontal (default), or ejml as a second opinion.")
  String solver = "multifrontal";

  @Option(names = "--verbose", description = "Name the back end and time each phase, on stderr.")
  boolean verbose;

  void copy(SolverOptions other) {
    threads = other.threads;
    solver = other.solver;
    verbose = other.verbose;
  }

  private FemSettings settings(int threadsPerSolve, PrintWriter err) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw BadInputException.of("--threads", threads, "give 1 to " + MOST_THREADS + ".");
    }
    FemSettings settings =
        FemSettings.of(
            threadsPerSolve, Spelling.choose("--solver", solver, FemSettings.Backend.class));
    return verbose ? settings.withLog(err::println) : settings;
  }

  /** For one solve at a time, on all the threads. */
  FemSettings settings(PrintWriter err) {
    return settings(Math.min(threads, MOST_THREADS), err);
  }

  /** For many solves at a time, on one thread each. */
  CaseRunner runner(PrintWriter err) {
    return new CaseRunner(threads, settings(1, err));
  }
}
