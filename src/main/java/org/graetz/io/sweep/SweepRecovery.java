package org.graetz.io.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.TextFiles;
import org.graetz.study.Method;
import org.graetz.study.sweep.SweepJob;

/**
 * Tells whether the case files in a folder are those of a sweep, when no manifest vouches for them.
 * A file with a fingerprint speaks for itself. The others must hold the sweep's varied values, and
 * a sample of them must agree with a new solve.
 */
final class SweepRecovery {
  /**
   * These have no error bar, and depend on the mesh, which another version may choose otherwise.
   */
  private static final Set<String> MESH_DEPENDENT =
      Set.of("unknowns", "energy_imbalance", "entropy", "theta");

  /** The relative gap that is allowed on top of the error bars. */
  private static final double SLACK = 1e-8;

  private final SweepPlan plan;
  private final Manifest manifest;
  private final Path cases;
  private final List<Integer> solvedWithoutFingerprint = new ArrayList<>();
  private int withFingerprint;
  private int withoutFingerprint;
  private boolean foreign;

  SweepRecovery(Path cases, SweepPlan plan, Manifest manifest) {
    this.cases = cases;
    this.plan = plan;
    this.manifest = manifest;
    savedIndices(cases).forEach(index -> read(index).ifPresent(saved -> classify(index, saved)));
  }

  static List<Integer> savedIndices(Path cases) {
    if (!Files.isDirectory(cases)) {
      return List.of();
    }
    return TextFiles.filesIn(cases, "\"" + cases + "\"").stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> name.matches("\\d{7}\\.csv"))
        .map(name -> Integer.parseInt(name.substring(0, 7)) - 1)
        .toList();
  }

  private Optional<SavedCase> read(int index) {
    return SavedCase.read(cases.resolve(SweepFolder.fileOf(index)));
  }

  private void classify(int index, SavedCase saved) {
    if (index < 0 || index >= plan.size() || !saved.fits(manifest, index)) {
      foreign = true;
    } else if (saved.fingerprint().isPresent()) {
      withFingerprint++;
    } else {
      withoutFingerprint++;
      List<String> leading = plan.leadingCells(index);
      int method = leading.size();
      foreign |=
          !saved.results().stream().allMatch(row -> row.subList(0, method).equals(leading))
              || !saved.results().stream()
                  .map(row -> row.get(method))
                  .toList()
                  .equals(plan.methods().stream().map(Spelling::word).toList());
      if (!saved.details().isEmpty() && !saved.deservesAnotherTry()) {
        solvedWithoutFingerprint.add(index);
      }
    }
  }

  /** Whether some file is whole, and is not of this sweep. */
  boolean foundAnotherSweep() {
    return foreign;
  }

  int withFingerprint() {
    return withFingerprint;
  }

  int withoutFingerprint() {
    return withoutFingerprint;
  }

  /** Solves the first, the middle and the last of the cases without a fingerprint again. */
  boolean sampleAgrees(IntFunction<Map<Method, SweepJob.Outcome>> solveAgain) {
    int count = solvedWithoutFingerprint.size();
    return count > 0
        && IntStream.of(0, count / 2, count - 1)
            .distinct()
            .map(solvedWithoutFingerprint::get)
            .allMatch(
                index ->
                    read(index).stream().anyMatch(saved -> agrees(saved, solveAgain.apply(index))));
  }

  private boolean agrees(SavedCase saved, Map<Method, SweepJob.Outcome> outcomes) {
    int leading = manifest.leadingColumns().size();
    List<SweepJob.Outcome> fresh = List.copyOf(outcomes.values());
    return agree(
            plan.job().firstColumns().results(),
            saved.results().stream().map(row -> row.subList(leading + 1, row.size())).toList(),
            fresh.stream().map(SweepJob.Outcome::results).toList())
        && agree(
            plan.job().firstColumns().details(),
            saved.details().stream().map(row -> row.subList(leading, row.size())).toList(),
            fresh.stream().flatMap(outcome -> outcome.details().stream()).toList());
  }

  private static boolean agree(
      List<String> columns, List<List<String>> saved, List<List<Double>> fresh) {
    return saved.size() == fresh.size()
        && IntStream.range(0, saved.size())
            .allMatch(row -> rowsAgree(columns, saved.get(row), fresh.get(row)));
  }

  private static boolean rowsAgree(List<String> columns, List<String> saved, List<Double> fresh) {
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      if (name.endsWith("_error") || MESH_DEPENDENT.contains(name)) {
        continue;
      }
      double before = NumberText.parse(saved.get(column)).orElse(Double.NaN);
      double now = fresh.get(column);
      int bar = columns.indexOf(name + "_error");
      double barBefore = bar < 0 ? 0 : NumberText.parse(saved.get(bar)).orElse(0);
      double barNow = bar < 0 || Double.isNaN(fresh.get(bar)) ? 0 : fresh.get(bar);
      double slack = SLACK * (1 + Math.abs(now));
      boolean coarserTolerance = name.equals("mean_nu") && barBefore > 10 * barNow + slack;
      if (Double.isFinite(before) != Double.isFinite(now)
          || Math.abs(before - now) > barBefore + barNow + slack
          || coarserTolerance) {
        return false;
      }
    }
    return true;
  }
}
