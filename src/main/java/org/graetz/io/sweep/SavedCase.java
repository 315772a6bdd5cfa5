package org.graetz.io.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.graetz.io.Csv;
import org.graetz.io.Spelling;
import org.graetz.linalg.LinearSolveException;
import org.graetz.solver.system.MemoryBudget;
import org.graetz.study.Method;
import org.graetz.study.sweep.SweepJob;

/**
 * The file of one finished case. It is CSV, and each row starts with its kind: the names of its two
 * sets of columns; for each method a result, its details and its warnings; then a check, with the
 * sweep's fingerprint and a checksum of all before it; then the end. Files of version 0.1.0 have no
 * names, no rows of warnings and no check.
 *
 * @param results the rows of results.csv
 * @param details the rows of the detail table
 * @param columns the names of the numbers in those rows, if the file gives them
 * @param fingerprint of the sweep that wrote the file, if the file says
 */
record SavedCase(
    List<List<String>> results,
    List<List<String>> details,
    List<Remark> warnings,
    Optional<SweepJob.Columns> columns,
    Optional<String> fingerprint) {
  private static final String COLUMNS = "columns";
  private static final String RESULT = "result";
  private static final String DETAIL = "detail";
  private static final String WARNING = "warning";
  private static final String CHECK = "check";
  private static final String END = "end\n";
  private static final Pattern NUMBER = Pattern.compile("(-?\\d+(\\.\\d+)?(e-?\\d+)?)?");

  /** What was said of the case by one method. */
  record Remark(String method, String text) {}

  /** The text of the file. {@code leading} holds the case's number and its varied values. */
  static String text(
      Manifest manifest, List<String> leading, Map<Method, SweepJob.Outcome> outcomes) {
    SweepJob.Columns first = manifest.job().firstColumns();
    SweepJob.Columns all = manifest.job().allColumns();
    int[] results =
        inUse(
            first.results(),
            all.results(),
            outcomes.values().stream().map(SweepJob.Outcome::results).toList());
    int[] details =
        inUse(
            first.details(),
            all.details(),
            outcomes.values().stream().flatMap(outcome -> outcome.details().stream()).toList());
    StringBuilder text = new StringBuilder();
    text.append(line(List.of(COLUMNS), picked(all.results(), results)));
    text.append(line(List.of(COLUMNS), picked(all.details(), details)));
    outcomes.forEach(
        (method, outcome) -> {
          List<String> name = List.of(Spelling.word(method));
          List<String> status = List.of(Spelling.word(outcome.status()));
          List<String> said =
              List.of(
                  Csv.text(outcome.reason().replaceAll("\\s*\\R\\s*", " ")),
                  Csv.text(String.join(" ", outcome.warnings())));
          text.append(
              line(
                  List.of(RESULT),
                  leading,
                  name,
                  status,
                  numbers(outcome.results(), results),
                  said));
          for (List<Double> row : outcome.details()) {
            text.append(line(List.of(DETAIL), leading, name, numbers(row, details)));
          }
          for (String warning : outcome.warnings()) {
            text.append(line(List.of(WARNING), name, List.of(warning)));
          }
        });
    return sealed(text.toString(), manifest.fingerprint());
  }

  /** The places of the first columns, and of any other that holds a number in these rows. */
  private static int[] inUse(List<String> first, List<String> all, List<List<Double>> rows) {
    return IntStream.range(0, all.size())
        .filter(
            column ->
                column < first.size()
                    || rows.stream().anyMatch(row -> Double.isFinite(row.get(column))))
        .toArray();
  }

  private static String sealed(String rows, String fingerprint) {
    String covered = rows + CHECK + "," + fingerprint + ",";
    CRC32 checksum = new CRC32();
    checksum.update(covered.getBytes(StandardCharsets.UTF_8));
    return covered + Long.toHexString(checksum.getValue()) + "\n" + END;
  }

  @SafeVarargs
  private static String line(List<String>... parts) {
    List<String> cells = new ArrayList<>();
    for (List<String> part : parts) {
      cells.addAll(part);
    }
    return Csv.line(cells);
  }

  private static List<String> numbers(List<Double> values, int[] columns) {
    return picked(values, columns).stream().map(Csv::number).toList();
  }

  private static <T> List<T> picked(List<T> values, int[] columns) {
    return Arrays.stream(columns).mapToObj(values::get).toList();
  }

  /** Empty if the file is absent or damaged. */
  static Optional<SavedCase> read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<SavedCase> parse(String text) throws IOException {
    if (!text.endsWith("\n" + END)) {
      return Optional.empty();
    }
    List<List<String>> rows = Csv.parse(text.substring(0, text.length() - END.length()));
    List<List<String>> results = ofKind(rows, RESULT);
    List<List<String>> details = ofKind(rows, DETAIL);
    List<String> last = rows.get(rows.size() - 1);
    if (last.size() == 3 && last.get(0).equals(CHECK)) {
      String covered = text.substring(0, text.lastIndexOf("\n" + CHECK + ",") + 1);
      if (!text.equals(sealed(covered, last.get(1)))) {
        return Optional.empty();
      }
      List<Remark> warnings =
          ofKind(rows, WARNING).stream().map(row -> new Remark(row.get(0), row.get(1))).toList();
      Optional<SweepJob.Columns> columns =
          Optional.of(ofKind(rows, COLUMNS))
              .filter(names -> names.size() == 2)
              .map(names -> new SweepJob.Columns(names.get(0), names.get(1)));
      return Optional.of(
          new SavedCase(results, details, warnings, columns, Optional.of(last.get(1))));
    }
    boolean whole =
        text.indexOf('\0') < 0
            && rows.get(0).get(0).equals(RESULT)
            && results.size() + details.size() == rows.size();
    return whole
        ? Optional.of(
            new SavedCase(results, details, List.of(), Optional.empty(), Optional.empty()))
        : Optional.empty();
  }

  private static List<List<String>> ofKind(List<List<String>> rows, String kind) {
    return rows.stream()
        .filter(row -> row.get(0).equals(kind))
        .map(row -> row.subList(1, row.size()))
        .toList();
  }

  /** Whether this can be the case with that index in that sweep. */
  boolean fits(Manifest manifest, int index) {
    int leading = manifest.leadingColumns().size();
    SweepJob.Columns own = columns.orElseGet(manifest.job()::firstColumns);
    int resultWidth = manifest.resultHeader(own.results()).size();
    int detailWidth = manifest.detailHeader(own.details()).size();
    if (!fingerprint.orElse(manifest.fingerprint()).equals(manifest.fingerprint())
        || !results.stream().allMatch(row -> row.size() == resultWidth)
        || !details.stream().allMatch(row -> row.size() == detailWidth)
        || !results.stream().allMatch(row -> row.get(0).equals(String.valueOf(index + 1)))) {
      return false;
    }
    if (fingerprint.isPresent()) {
      return true;
    }
    List<String> statuses = Stream.of(SweepJob.Status.values()).map(Spelling::word).toList();
    List<List<String>> heads = results.stream().map(row -> row.subList(0, leading)).toList();
    return results.stream()
            .allMatch(
                row ->
                    statuses.contains(row.get(leading))
                        && areNumbers(row.subList(leading + 1, resultWidth - 2)))
        && details.stream()
            .allMatch(
                row ->
                    heads.contains(row.subList(0, leading))
                        && areNumbers(row.subList(leading, detailWidth)));
  }

  /** The rows of results under these columns, with an empty cell where the file has none. */
  List<List<String>> resultsIn(Manifest manifest, SweepJob.Columns wanted) {
    SweepJob.Columns own = columns.orElseGet(manifest.job()::firstColumns);
    return rearranged(
        results, manifest.resultHeader(own.results()), manifest.resultHeader(wanted.results()));
  }

  List<List<String>> detailsIn(Manifest manifest, SweepJob.Columns wanted) {
    SweepJob.Columns own = columns.orElseGet(manifest.job()::firstColumns);
    return rearranged(
        details, manifest.detailHeader(own.details()), manifest.detailHeader(wanted.details()));
  }

  private static List<List<String>> rearranged(
      List<List<String>> rows, List<String> from, List<String> to) {
    int[] places = to.stream().mapToInt(from::indexOf).toArray();
    return rows.stream()
        .map(
            row ->
                Arrays.stream(places).mapToObj(place -> place < 0 ? "" : row.get(place)).toList())
        .toList();
  }

  private static boolean areNumbers(List<String> cells) {
    return cells.stream().allMatch(cell -> NUMBER.matcher(cell).matches());
  }

  static String reason(List<String> result) {
    return result.get(result.size() - 2);
  }

  static String joinedWarnings(List<String> result) {
    return result.get(result.size() - 1);
  }

  /**
   * Whether the program or the machine, and not the case, may have spoilt a result: by a fault, by
   * too little memory, or by a faulty BLAS. Only the messages tell, since older files hold nothing
   * else.
   */
  boolean deservesAnotherTry() {
    return results.stream()
        .map(row -> reason(row) + joinedWarnings(row))
        .anyMatch(
            said ->
                said.startsWith(SweepJob.PROGRAM_FAILED)
                    || MemoryBudget.isShortage(said)
                    || said.contains(LinearSolveException.RESIDUAL));
  }

  /**
   * Whether it is solved, and gives no reason for having no peak, as one from before peaks does.
   */
  boolean isSilentOnItsPeak(int statusColumn) {
    return results.stream()
        .anyMatch(
            row -> row.get(statusColumn).equals("ok") && !joinedWarnings(row).contains("peak"));
  }
}
