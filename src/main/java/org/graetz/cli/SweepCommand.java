package org.graetz.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.graetz.io.OutputFolder;
import org.graetz.io.RunFolder;
import org.graetz.io.Spelling;
import org.graetz.io.sweep.CaseTable;
import org.graetz.io.sweep.FigureSpec;
import org.graetz.io.sweep.StudyFile;
import org.graetz.io.sweep.SweepFolder;
import org.graetz.io.sweep.SweepPlan;
import org.graetz.io.sweep.Variation;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Report;
import org.graetz.report.sweep.SweepReport;
import org.graetz.study.CaseRunner;
import org.graetz.study.Method;
import org.graetz.study.sweep.SweepJob;
import org.graetz.study.sweep.SweepRun;
import org.graetz.study.sweep.SweepStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Solve many cases. After a kill, the same command resumes.",
    footer = {
      "%nExamples:",
      "  graetz sweep --vary flow.pe=0.01:1e5:29:log --vary flow.kn=0,0.05 --out out/",
      "  graetz sweep examples/sweep.toml --shard 2/4 --out out/",
      "  graetz sweep --merge --out out/"
    })
final class SweepCommand extends ReportCommand {
  @Mixin CaseOptions problem;

  @Option(
      names = "--vary",
      paramLabel = "key=VALUES",
      description = "key=a,b,c or key=from:to:count[:log]. Several make a grid.")
  List<String> variations = new ArrayList<>();

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description = "A table with a case in each row, under case keys.")
  @Nullable Path table;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of that table, if it is a workbook.")
  @Nullable String sheet;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      split = ",",
      description = "One or more methods of solve. Each case gets a row for each.")
  List<String> methods = new ArrayList<>();

  @Option(
      names = "--job",
      paramLabel = "NAME",
      description =
          "solve (default), developed or field. For a duct without a substrate the default is developed.")
  @Nullable String job;

  @Option(
      names = "--tol",
      paramLabel = "REL",
      description = "The finite elements' relative tolerance.")
  @Nullable Double tolerance;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only the I-th of N shares, from 1. All shards take the same --out.")
  @Nullable String shard;

  @Option(
      names = "--merge",
      description = "Solve nothing: put the shards together, and name the missing ones.")
  boolean merge;

  @Mixin SolverOptions solver;

  private SweepRun.Shard share() {
    return shard == null ? SweepRun.Shard.ALL : SweepRun.Shard.parse(shard);
  }

  @Override
  boolean continuesSweeps() {
    return true;
  }

  /** A shard adds its one file, and leaves the rest of the folder to the merge. */
  @Override
  void deliver(RunFolder folder, Consumer<OutputFolder> files) {
    if (!merge && share().count() > 1) {
      files.accept(folder.folder());
    } else {
      folder.publish(files, SweepFolder.tablesIn(folder.folder()));
    }
  }

  @Override
  String resultFile() {
    return shard == null
        ? super.resultFile()
        : "shard-" + share().number() + "-of-" + share().count() + ".json";
  }

  @Override
  Report report() {
    if (sheet != null && table == null) {
      throw new BadInputException("--sheet picks a sheet of --cases. Add that, or leave it out.");
    }
    StudyFile study = problem.study();
    CaseRunner runner = solver.runner(err());
    if (!merge) {
      SweepRun.Shard share = share();
      SweepPlan plan = plan(study);
      return run(requiredFolder(), plan, share, study.figures(), runner, "cases", err());
    }
    boolean described = problem.file != null || table != null || !variations.isEmpty();
    Optional<SweepPlan> plan = described ? Optional.of(plan(study)) : Optional.empty();
    SweepFolder folder =
        plan.map(known -> open(requiredFolder(), known, runner))
            .orElseGet(() -> SweepFolder.existing(requiredFolder()));
    int shards = folder.shardCount();
    List<Integer> damaged = new ArrayList<>();
    Set<Integer> missing = new TreeSet<>();
    for (int index = 0; index < folder.manifest().cases(); index++) {
      SweepStore.State state = folder.state(index);
      if (state == SweepStore.State.DAMAGED) {
        damaged.add(index);
      }
      if (state == SweepStore.State.DAMAGED || state == SweepStore.State.ABSENT) {
        missing.add(index % shards + 1);
      }
    }
    return new SweepReport(
        folder, folder.conclude(), 0, damaged, List.copyOf(missing), false, study.figures(), plan);
  }

  private SweepPlan plan(StudyFile study) {
    List<Variation> given =
        variations.stream().map(text -> Variation.parse("--vary", text)).toList();
    List<Variation> grid = new ArrayList<>(study.grid());
    given.forEach(fresh -> grid.removeIf(old -> old.key().equals(fresh.key())));
    grid.addAll(given);
    return SweepPlan.of(
        problem.overriding(study.base()),
        table == null ? study.table() : CaseTable.read(table, Optional.ofNullable(sheet)),
        grid,
        methods.isEmpty()
            ? study.methods()
            : methods.stream()
                .map(word -> word.equals("analytic") ? "series" : word)
                .map(word -> Spelling.choose("--method", word, Method.class))
                .distinct()
                .toList(),
        job == null ? study.job() : Optional.of(Spelling.choose("--job", job, SweepJob.class)),
        tolerance == null ? study.tolerance() : OptionalDouble.of(tolerance));
  }

  private static SweepFolder open(RunFolder folder, SweepPlan plan, CaseRunner runner) {
    return SweepFolder.open(folder, plan, index -> SweepRun.solve(plan, index, runner));
  }

  static SweepReport run(
      RunFolder out,
      SweepPlan plan,
      SweepRun.Shard share,
      List<FigureSpec> figures,
      CaseRunner runner,
      String task,
      PrintWriter err) {
    SweepFolder folder = open(out, plan, runner);
    SweepRun run = new SweepRun(plan, folder, share);
    try (Progress progress = new Progress(task, run.pending(), err)) {
      run.run(runner, progress::step);
    }
    return new SweepReport(
        folder,
        share.count() > 1 ? folder.writeTables() : folder.conclude(),
        run.pending(),
        run.damaged(),
        List.of(),
        share.count() > 1,
        figures,
        Optional.of(plan));
  }
}
