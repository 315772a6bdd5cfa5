package org.graetz.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graetz.model.BadInputException;
import org.graetz.study.Method;
import org.graetz.study.SweepJob;
import org.tomlj.TomlTable;

/**
 * A sweep on disk. Each finished case is a file of its own under cases/, written atomically, so
 * that a kill loses nothing and shards need no lock. The CSV tables are put together from those
 * files.
 */
public final class SweepFolder {
  public static final String RESULTS = "results.csv";
  private static final String MANIFEST = "manifest.toml";
  private static final String RESULT_ROW = "result";
  private static final String DETAIL_ROW = "detail";
  private static final String LAST_ROW = "end";

  /** What identifies a sweep, and all that a merge needs to know of it. */
  public record Manifest(String fingerprint, int cases, SweepJob job, List<String> keys) {
    List<String> leadingColumns() {
      return Stream.of(List.of("case"), keys, List.of("method")).flatMap(List::stream).toList();
    }

    List<String> resultColumns() {
      return Stream.of(
              leadingColumns(),
              List.of("status"),
              job.resultColumns(),
              List.of("reason", "warnings"))
          .flatMap(List::stream)
          .toList();
    }

    List<String> detailColumns() {
      return Stream.concat(leadingColumns().stream(), job.detailColumns().stream()).toList();
    }
  }

  private final OutputFolder folder;
  private final OutputFolder cases;
  private final Manifest manifest;

  private SweepFolder(OutputFolder folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
    cases = OutputFolder.create(folder.path().resolve("cases"));
  }

  /** Starts this sweep in the folder, or goes on with it. */
  public static SweepFolder open(OutputFolder folder, SweepPlan plan) {
    Manifest wanted =
        new Manifest(
            plan.fingerprint(),
            plan.size(),
            plan.job(),
            plan.variedKeys().stream().map(CaseKey::key).toList());
    // In this order: another shard may write the manifest, and then results, at any moment.
    boolean hasResults =
        Files.exists(folder.path().resolve(RESULTS))
            || Files.exists(folder.path().resolve("cases"));
    boolean hasManifest = Files.exists(folder.path().resolve(MANIFEST));
    if (hasManifest ? !readManifest(folder).equals(wanted) : hasResults) {
      throw new BadInputException(
          "--out \""
              + folder.path()
              + "\" holds a different sweep, which is left as it is. Name another folder, or repeat the command that made it.");
    }
    if (!hasManifest) {
      folder.write(
          MANIFEST,
          "format = "
              + Json.FORMAT
              + "\nfingerprint = \""
              + wanted.fingerprint()
              + "\"\ncases = "
              + wanted.cases()
              + "\njob = \""
              + Spelling.word(wanted.job())
              + "\"\nkeys = "
              + new Value.Items(wanted.keys().stream().<Value>map(Value.Text::new).toList()).toml()
              + "\n");
    }
    return new SweepFolder(folder, wanted);
  }

  /** The sweep that the folder holds. */
  public static SweepFolder existing(OutputFolder folder) {
    return new SweepFolder(folder, readManifest(folder));
  }

  private static Manifest readManifest(OutputFolder folder) {
    Path file = folder.path().resolve(MANIFEST);
    TomlTable table = TomlFile.read(file, "The sweep's manifest");
    Entries entries = new Entries(table, "\"" + file + "\"");
    if (entries.number("format").orElse(0) != Json.FORMAT) {
      throw entries.refusal(
          "has a format that this version does not know. Use the version that wrote it, or a later one.");
    }
    return new Manifest(
        entries.required("fingerprint"),
        (int) entries.number("cases").orElse(0),
        entries.choice("job", SweepJob.SOLVE),
        entries.texts("keys"));
  }

  public Manifest manifest() {
    return manifest;
  }

  private static String fileOf(int index) {
    return String.format(Locale.ROOT, "%07d.csv", index + 1);
  }

  public void save(
      int index, List<Optional<Value>> varied, Map<Method, SweepJob.Outcome> outcomes) {
    StringBuilder text = new StringBuilder();
    outcomes.forEach(
        (method, outcome) -> {
          List<String> leading = new ArrayList<>(List.of(String.valueOf(index + 1)));
          varied.forEach(
              value ->
                  leading.add(
                      value
                          .map(
                              given ->
                                  given instanceof Value.Num
                                      ? given.plain()
                                      : Csv.text(given.plain()))
                          .orElse("")));
          leading.add(Spelling.word(method));
          List<String> remarks =
              List.of(
                  Csv.text(outcome.reason().replaceAll("\\s*\\R\\s*", " ")),
                  Csv.text(String.join(" ", outcome.warnings())));
          text.append(
              line(
                  List.of(RESULT_ROW),
                  leading,
                  List.of(Spelling.word(outcome.status())),
                  numbers(outcome.results()),
                  remarks));
          outcome
              .details()
              .forEach(row -> text.append(line(List.of(DETAIL_ROW), leading, numbers(row))));
        });
    cases.write(fileOf(index), text + LAST_ROW + "\n");
  }

  @SafeVarargs
  private static String line(List<String>... parts) {
    List<String> cells = new ArrayList<>();
    for (List<String> part : parts) {
      cells.addAll(part);
    }
    return Csv.line(cells);
  }

  private static List<String> numbers(List<Double> values) {
    return values.stream().map(Csv::number).toList();
  }

  /** The rows of a case; none if it is not there, or if a power cut has cut it short. */
  private List<List<String>> rowsOf(int index) {
    try {
      String text = Files.readString(cases.path().resolve(fileOf(index)));
      return text.endsWith("\n" + LAST_ROW + "\n") ? Csv.parse(text) : List.of();
    } catch (IOException absent) {
      return List.of();
    }
  }

  public boolean isDone(int index) {
    return Files.exists(cases.path().resolve(fileOf(index))) && !rowsOf(index).isEmpty();
  }

  /** Records how many shards there are, so that a merge can name the missing ones. */
  public void noteShards(int count) {
    folder.write("shards", count + "\n");
  }

  public int shardCount() {
    Path file = folder.path().resolve("shards");
    return Files.exists(file)
        ? (int)
            Math.max(
                1,
                NumberText.parse(
                        String.join("", TextFiles.lines(file, "The shard count", 1)).strip())
                    .orElse(1))
        : 1;
  }

  /**
   * How many cases are on disk, how many of their rows are not "ok", and why the first of those is
   * not.
   */
  public record Tally(int finished, int failed, String firstReason) {}

  /** Writes the results of all finished cases, in order. */
  public Tally writeResults() {
    int[] counts = new int[2];
    List<String> reasons = new ArrayList<>();
    int status = manifest.leadingColumns().size();
    writeTable(
        RESULTS,
        manifest.resultColumns(),
        RESULT_ROW,
        rows -> {
          counts[0]++;
          rows.stream()
              .filter(row -> !row.get(status).equals("ok"))
              .forEach(
                  row -> {
                    if (counts[1]++ == 0) {
                      reasons.add(
                          "case "
                              + row.get(0)
                              + ": "
                              + row.get(row.size() - 2)
                              + row.get(row.size() - 1));
                    }
                  });
        });
    return new Tally(counts[0], counts[1], String.join("", reasons));
  }

  public void writeDetails() {
    writeTable(detailFile(), manifest.detailColumns(), DETAIL_ROW, rows -> {});
  }

  private String detailFile() {
    return manifest.job().detailName() + ".csv";
  }

  private void writeTable(
      String name, List<String> columns, String kind, Consumer<List<List<String>>> perCase) {
    folder.write(
        name,
        stream -> {
          stream.write(Csv.line(columns).getBytes(StandardCharsets.UTF_8));
          for (int index = 0; index < manifest.cases(); index++) {
            List<List<String>> rows =
                rowsOf(index).stream()
                    .filter(row -> row.get(0).equals(kind))
                    .map(row -> row.subList(1, row.size()))
                    .toList();
            if (!rows.isEmpty()) {
              perCase.accept(rows);
            }
            for (List<String> row : rows) {
              stream.write(Csv.line(row).getBytes(StandardCharsets.UTF_8));
            }
          }
        });
  }

  /** A table as it was written, with its header first. */
  public List<List<String>> read(boolean details) {
    Path file = folder.path().resolve(details ? detailFile() : RESULTS);
    try {
      return Csv.parse(Files.readString(file));
    } catch (IOException e) {
      throw new BadInputException(
          "\""
              + file
              + "\" cannot be read back ("
              + OutputFolder.cause(e)
              + "). Repeat the command.",
          e);
    }
  }
}
