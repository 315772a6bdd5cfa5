package org.graetz.solver;

import static org.graetz.solver.system.Fields.THETA;

import org.graetz.fem.Form;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.Grids;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.VolumeTerms;

/**
 * A tiny Poisson problem whose answer nobody wants. Solved on an idle core while a program reads
 * its input, it gets the kernels compiled before the real solve would have to wait for them.
 */
public final class WarmUp {
  private static final int CELLS = 20;

  private WarmUp() {}

  /** Returns at once. */
  public static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(WarmUp::solve, "warm-up");
      thread.setDaemon(true);
      // If it runs out of memory, so will the real solve, which says so properly.
      thread.setUncaughtExceptionHandler((failed, failure) -> {});
      thread.start();
    }
  }

  private static void solve() {
    double[] lines = Grids.evenLines(0, 1, CELLS);
    State state = new State(true, new Space(Grids.of(lines, lines, true), 2));
    state.fix(THETA, Boundary.INLET, (x, r) -> r);
    new LinearSystem(state, FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL), THETA)
        .solve(new Form().inCells(new VolumeTerms.Diffusion(THETA)), THETA);
  }
}
