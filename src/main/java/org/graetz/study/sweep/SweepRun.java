package org.graetz.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;
import org.graetz.study.CaseRunner;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.uncertainty.AdjustableCase;

/** Runs the cases of a sweep that are not yet on disk, or are damaged or spoilt there. */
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
            "--shard \"" + text + "\": write I/N, with I from 1 to N, such as 2/4.");
      }
      return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    public boolean has(int index) {
      return index % count == number - 1;
    }
  }

  /** Superposition costs about half a solve more at first, which so many steps of Br repay. */
  private static final int STEPS_TO_SUPERPOSE = 4;

  private final Sweep plan;
  private final SweepStore folder;
  private final List<Integer> damaged = new ArrayList<>();
  private final int[] pending;
  private long nextRefresh = System.nanoTime();

  public SweepRun(Sweep plan, SweepStore folder, Shard shard) {
    this.plan = plan;
    this.folder = folder;
    IntStream.Builder unfinished = IntStream.builder();
    for (int turn = 0; turn < plan.size(); turn++) {
      int index = plan.inTurn(turn);
      SweepStore.State state = shard.has(index) ? folder.state(index) : SweepStore.State.DONE;
      if (state != SweepStore.State.DONE) {
        unfinished.add(index);
      }
      if (state == SweepStore.State.DAMAGED) {
        damaged.add(index);
      }
    }
    pending = unfinished.build().toArray();
    if (shard.count() > 1) {
      folder.noteShards(shard.count());
    }
  }

  public int pending() {
    return pending.length;
  }

  /** The indices of the pending cases whose files were found damaged. */
  public List<Integer> damaged() {
    return damaged.stream().sorted().toList();
  }

  public void run(CaseRunner given, Runnable afterEach) {
    CaseRunner runner = plan.stepsOfBr() >= STEPS_TO_SUPERPOSE ? given.superposing() : given;
    runner.forEach(
        pending.length,
        plan.stepsOfBr(),
        place -> {
          int index = pending[place];
          folder.save(index, plan.leadingCells(index), solve(plan, index, runner));
          refreshResults();
          afterEach.run();
        });
  }

  public static Map<Method, SweepJob.Outcome> solve(Sweep plan, int index, CaseRunner runner) {
    Map<Method, SweepJob.Outcome> outcomes = new LinkedHashMap<>();
    plan.methods().forEach(method -> outcomes.put(method, outcome(plan, index, method, runner)));
    return outcomes;
  }

  private static SweepJob.Outcome outcome(Sweep plan, int index, Method method, CaseRunner runner) {
    try {
      Sweep.Posed posed = plan.pose(index);
      Case problem =
          plan.job() == SweepJob.DEVELOPED
              ? DrivenFlow.developed(posed.problem())
              : DrivenFlow.of(posed.problem());
      return runner
          .run(settings -> outcome(plan, posed.keys(), problem, method, settings))
          .warning(posed.warnings());
    } catch (BadInputException | SolveException e) {
      return plan.job().failure(plan.reason(index, e));
    } catch (RuntimeException e) {
      return plan.job().failure(SweepJob.PROGRAM_FAILED + e);
    }
  }

  private static SweepJob.Outcome outcome(
      Sweep plan, AdjustableCase keys, Case problem, Method method, FemSettings settings) {
    // Refinement makes do with a coarser mesh when the next does not fit, and only logs why.
    AtomicReference<String> shortage = new AtomicReference<>("");
    Consumer<String> watch =
        line -> {
          if (MemoryBudget.isShortage(line)) {
            shortage.set(line);
          }
        };
    FemSettings watched = settings.withLog(settings.log().andThen(watch));
    boolean asked =
        plan.tolerance().isPresent()
            && method.usesElements()
            && (plan.job() != SweepJob.DEVELOPED || problem.duct().isPresent());
    SweepJob.Outcome outcome =
        plan.job()
            .run(
                keys,
                problem,
                method,
                asked ? watched.withTolerance(plan.tolerance().getAsDouble()) : watched);
    if (plan.tolerance().isPresent() && !asked) {
      return outcome.warning(
          List.of(
              "The tolerance is ignored here: it governs only the finite elements' solve of a whole channel or of a duct."));
    }
    boolean unexplained =
        !"".equals(shortage.get())
            && !(asked && outcome.status() == SweepJob.Status.OK)
            && outcome.warnings().stream().noneMatch(MemoryBudget::isShortage);
    return unexplained
        ? outcome.warning(List.of("A finer mesh did not fit. " + shortage.get()))
        : outcome;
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
