package org.graetz.io.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graetz.fem.State;
import org.graetz.io.Csv;
import org.graetz.io.NumberText;
import org.graetz.io.OutputFolder;
import org.graetz.io.RunFolder;
import org.graetz.io.casefile.CaseKey;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.study.Method;
import org.graetz.study.sweep.SweepJob;
import org.graetz.study.sweep.SweepStore;

/**
 * A sweep on disk. Each finished case is a file of its own under cases/, written atomically, so
 * that a kill loses nothing and shards need no lock. The CSV tables are put together from those
 * files.
 */
public final class SweepFolder implements SweepStore {
  public static final String RESULTS = "results.csv";
  private static final String CASES = "cases";
  private static final String SHARDS = "shards";

  /** Marks a folder whose cases were taken over on the evidence of a sample. */
  private static final String ADOPTED = "adopted";

  /** What the report writes at the end. A file in their way should stop the sweep at its start. */
  private static final List<String> REPORT = List.of("result.json", "report.html", "results.tex");

  private final RunFolder run;
  private final OutputFolder folder;
  private final OutputFolder cases;
  private final Manifest manifest;
  private final boolean restored;

  private SweepFolder(RunFolder run, Manifest manifest, boolean restored) {
    run.release(manifest.tables());
    this.run = run;
    folder = run.folder();
    this.manifest = manifest;
    this.restored = restored;
    cases = OutputFolder.create(folder.path().resolve(CASES));
  }

  /**
   * Starts this sweep in the folder, or goes on with it. Solving a case again tells whose the cases
   * are, if the manifest is damaged.
   */
  public static SweepFolder open(
      RunFolder run, SweepPlan plan, IntFunction<Map<Method, SweepJob.Outcome>> solveAgain) {
    OutputFolder folder = run.folder();
    Manifest wanted =
        new Manifest(
            plan.fingerprint(),
            plan.size(),
            plan.job(),
            plan.variedKeys().stream().map(CaseKey::key).toList());
    List<String> names =
        Stream.concat(
                Stream.of(Manifest.FILE, SHARDS, ADOPTED, RESULTS, wanted.detailFile()),
                REPORT.stream())
            .toList();
    run.requireNoInput(names);
    if (!holdsSweep(run.path())) {
      try {
        run.clearFor(names);
        folder.write(Manifest.FILE, wanted.toml());
      } catch (BadInputException inTheWay) {
        // Another shard may have started the sweep meanwhile.
        if (!holdsSweep(run.path())) {
          throw inTheWay;
        }
      }
    }
    boolean whole = Manifest.read(folder).equals(Optional.of(wanted));
    if (!whole) {
      requireSameSweep(folder, plan, wanted, solveAgain);
      folder.write(Manifest.FILE, wanted.toml());
    }
    return new SweepFolder(run, wanted, !whole);
  }

  /** Whether a sweep has begun here, even if its manifest is lost. */
  public static boolean holdsSweep(Path folder) {
    return Manifest.legibleFingerprint(folder).isPresent()
        || !SweepRecovery.savedIndices(folder.resolve(CASES)).isEmpty();
  }

  /** The tables that the folder's sweep writes as it goes. */
  public static List<String> tablesIn(OutputFolder folder) {
    return Manifest.read(folder).map(Manifest::tables).orElse(List.of());
  }

  private static void requireSameSweep(
      OutputFolder folder,
      SweepPlan plan,
      Manifest wanted,
      IntFunction<Map<Method, SweepJob.Outcome>> solveAgain) {
    Optional<String> stated = Manifest.legibleFingerprint(folder.path());
    if (stated.equals(Optional.of(wanted.fingerprint()))) {
      return;
    }
    SweepRecovery found = new SweepRecovery(folder.path().resolve(CASES), plan, wanted);
    boolean claimed = stated.isPresent() || Files.exists(folder.path().resolve(RESULTS));
    boolean sampled = stated.isEmpty() && found.withoutFingerprint() > 0;
    if (found.foundAnotherSweep()
        || !(sampled ? found.sampleAgrees(solveAgain) : found.withFingerprint() > 0 || !claimed)) {
      throw new BadInputException(
          "--out \""
              + folder.path()
              + "\" holds a different sweep, which is left as it is. Name another folder, or repeat the command that made it.");
    }
    if (sampled) {
      folder.write(ADOPTED, "Cases without a fingerprint were kept when the manifest was lost.\n");
    }
  }

  /** The sweep that the folder holds. */
  public static SweepFolder existing(RunFolder run) {
    OutputFolder folder = run.folder();
    Optional<Manifest> manifest = Manifest.read(folder);
    if (manifest.isEmpty()) {
      throw new BadInputException(
          "The sweep's manifest \"%s\" is missing or damaged. If this is the sweep's folder, repeat the command that made it: that restores the manifest, and keeps the finished cases."
              .formatted(folder.path().resolve(Manifest.FILE)));
    }
    return new SweepFolder(run, manifest.get(), false);
  }

  public Manifest manifest() {
    return manifest;
  }

  static String fileOf(int index) {
    return String.format(Locale.ROOT, "%07d.csv", index + 1);
  }

  @Override
  public void save(int index, List<String> leading, Map<Method, SweepJob.Outcome> outcomes) {
    cases.write(fileOf(index), SavedCase.text(manifest, leading, outcomes));
  }

  private Optional<SavedCase> saved(int index) {
    return SavedCase.read(cases.path().resolve(fileOf(index)))
        .filter(saved -> saved.fits(manifest, index));
  }

  @Override
  public State state(int index) {
    return Files.exists(cases.path().resolve(fileOf(index)))
        ? saved(index)
            .map(saved -> saved.deservesAnotherTry() ? State.WORTH_ANOTHER_TRY : State.DONE)
            .orElse(State.DAMAGED)
        : State.ABSENT;
  }

  @Override
  public void noteShards(int count) {
    folder.write(SHARDS, count + "\n");
  }

  /** One, if the record of it is missing or damaged. */
  public int shardCount() {
    try {
      String text = Files.readString(folder.path().resolve(SHARDS)).strip();
      return (int) Math.max(1, NumberText.parse(text).orElse(1));
    } catch (IOException absent) {
      return 1;
    }
  }

  /**
   * What the tables hold.
   *
   * @param finished the cases in them
   * @param failed their rows that are not "ok"
   * @param worthAnotherTry the cases that the same command would solve again
   * @param warnings those of all finished cases, whichever run solved them, with a line for each
   *     kind
   */
  public record Tally(int finished, int failed, int worthAnotherTry, List<String> warnings) {}

  @Override
  public void writeResults() {
    writeResults(columnsInUse(), saved -> {});
  }

  private void writeResults(SweepJob.Columns columns, Consumer<SavedCase> perCase) {
    writeTable(
        RESULTS,
        manifest.resultHeader(columns.results()),
        saved -> saved.resultsIn(manifest, columns),
        perCase);
  }

  /**
   * Writes the tables after a whole run or a merge. Complete ones are recorded, so that a later run
   * can tell whether the user has changed them.
   */
  public Tally conclude() {
    Tally tally = writeTables();
    if (tally.finished() == manifest.cases()) {
      run.record(manifest.tables());
    }
    return tally;
  }

  /** Writes the results and their details. */
  public Tally writeTables() {
    SweepJob.Columns columns = columnsInUse();
    Census census = new Census();
    writeResults(columns, census::add);
    writeTable(
        manifest.detailFile(),
        manifest.detailHeader(columns.details()),
        saved -> saved.detailsIn(manifest, columns),
        saved -> {});
    return census.tally();
  }

  /** Those that every table has, and any other in which some case has a number. */
  private SweepJob.Columns columnsInUse() {
    SweepJob.Columns first = manifest.job().firstColumns();
    Set<String> results = new HashSet<>(first.results());
    Set<String> details = new HashSet<>(first.details());
    for (int index = 0; index < manifest.cases(); index++) {
      SweepJob.Columns own = saved(index).flatMap(SavedCase::columns).orElse(first);
      results.addAll(own.results());
      details.addAll(own.details());
    }
    SweepJob.Columns all = manifest.job().allColumns();
    return new SweepJob.Columns(
        all.results().stream().filter(results::contains).toList(),
        all.details().stream().filter(details::contains).toList());
  }

  private final class Census {
    private final IdleKeys idleKeys = new IdleKeys(manifest);
    private final SweepWarnings ofCases = new SweepWarnings(manifest);
    private final int status = manifest.leadingColumns().size();
    private int finished;
    private int failed;
    private int worthAnotherTry;
    private int withoutFingerprint;

    private int withPeak;
    private int beforePeaks;
    private int withDesign;
    private int beforeDesign;

    void add(SavedCase saved) {
      finished++;
      failed += (int) saved.results().stream().filter(row -> !row.get(status).equals("ok")).count();
      worthAnotherTry += saved.deservesAnotherTry() ? 1 : 0;
      withoutFingerprint += saved.fingerprint().isEmpty() ? 1 : 0;
      List<String> columns = saved.columns().map(SweepJob.Columns::results).orElse(List.of());
      boolean peak = columns.contains(Measure.PEAK_TEMPERATURE.column());
      boolean design =
          Stream.of(Measure.OUTLET_KELVIN, Measure.HEAT_RATE)
              .map(Measure::column)
              .anyMatch(columns::contains);
      withDesign += design ? 1 : 0;
      beforeDesign += !design && columns.contains(Measure.PEAK_KELVIN.column()) ? 1 : 0;
      withPeak += peak ? 1 : 0;
      beforePeaks += !peak && saved.isSilentOnItsPeak(status) ? 1 : 0;
      idleKeys.add(saved);
      ofCases.add(saved);
    }

    Tally tally() {
      List<String> warnings = new ArrayList<>();
      if (restored) {
        warnings.add(Manifest.FILE + " was missing or damaged, and is restored from this command.");
      }
      if (withoutFingerprint > 0 && Files.exists(folder.path().resolve(ADOPTED))) {
        warnings.add(
            """
            The manifest was lost, and %s of the case files do not name their sweep. They are \
            kept because their varied values are this sweep's, and a sample of up to three agreed \
            with a new solve. If another command made them, delete %s/ and run this again."""
                .formatted(withoutFingerprint, CASES));
      }
      if (withPeak > 0 && beforePeaks > 0) {
        warnings.add(
            "An earlier release solved %s of the cases. They lack the peak, the end loss, and the newer warnings about the physics. Run the sweep into a new folder to have those."
                .formatted(beforePeaks));
      }
      if (withDesign > 0 && beforeDesign > 0) {
        warnings.add(
            "An earlier release solved %s of the cases. They lack the heat rate, the thermal resistance and the pumping power. Run the sweep into a new folder to have those."
                .formatted(beforeDesign));
      }
      warnings.addAll(idleKeys.lines());
      warnings.addAll(ofCases.lines());
      return new Tally(finished, failed, worthAnotherTry, List.copyOf(warnings));
    }
  }

  private void writeTable(
      String name,
      List<String> columns,
      Function<SavedCase, List<List<String>>> rows,
      Consumer<SavedCase> perCase) {
    folder.write(
        name,
        stream -> {
          stream.write(Csv.line(columns).getBytes(StandardCharsets.UTF_8));
          for (int index = 0; index < manifest.cases(); index++) {
            Optional<SavedCase> saved = saved(index);
            saved.ifPresent(perCase);
            for (List<String> row : saved.map(rows).orElse(List.of())) {
              stream.write(Csv.line(row).getBytes(StandardCharsets.UTF_8));
            }
          }
        });
  }

  /** A table as it was written, with its header first. */
  public List<List<String>> read(boolean details) {
    Path file = folder.path().resolve(details ? manifest.detailFile() : RESULTS);

    try {
      return Csv.parse(Files.readString(file));
    } catch (IOException e) {
      throw new BadInputException(
          "\"%s\" cannot be read back (%s). Repeat the command."
              .formatted(file, OutputFolder.cause(e)),
          e);
    }
  }
}
