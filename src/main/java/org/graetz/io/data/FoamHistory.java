package org.graetz.io.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.layout.Provenance;
import org.graetz.io.table.DataTable;
import org.graetz.model.basic.BadInputException;

/**
 * What OpenFOAM writes at each time step for probes, or for a patch as a whole. Its last time is
 * the result.
 *
 * @param comments the lines above the numbers, without their marks
 * @param rows the last two, or the only one: the time, and then a number or a vector in each cell
 */
record FoamHistory(
    String source,
    String fileName,
    List<String> comments,
    List<List<String>> rows,
    boolean mayBeCut) {
  private static final int MOST_MEBIBYTES = 256;
  private static final Pattern PROBE = Pattern.compile("Probe \\d+ \\(([^()]*)\\).*");
  private static final Pattern PATCH =
      Pattern.compile("(?:Region|Selection)(?: type)? *: *(?:patch(?:es)? )?(.*)");
  private static final Pattern CELL = Pattern.compile("\\([^()]*+\\)|\\S++");
  private static final Pattern FIELD = Pattern.compile("(?<![A-Za-z])(?:T|U|p_rgh|p)(?![A-Za-z])");

  /** OpenFOAM writes about −1e300 for a probe that lies in no cell. */
  private static final double NOT_FOUND = -1e30;

  /** Empty for any other file. */
  static Optional<FoamHistory> read(Path file, String role) {
    List<String> top = commentsOf(TextFiles.firstLines(file, 4096));
    if (top.isEmpty()
        || !(PROBE.matcher(top.get(0)).matches() || PATCH.matcher(top.get(0)).matches())) {
      return Optional.empty();
    }
    String source = TextFiles.source(role, file);
    String text = TextFiles.plain(TextFiles.text(file, role, MOST_MEBIBYTES));
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    List<String> numbers = lines.stream().filter(line -> !line.startsWith("#")).toList();
    if (numbers.isEmpty()) {
      throw new BadInputException(
          source + " has no values below its header. Let the run write a time first.");
    }
    return Optional.of(
        new FoamHistory(
            source,
            String.valueOf(file.getFileName()),
            commentsOf(lines),
            numbers.subList(Math.max(0, numbers.size() - 2), numbers.size()).stream()
                .map(line -> CELL.matcher(line).results().map(MatchResult::group).toList())
                .toList(),
            text.equals(text.stripTrailing())));
  }

  private static List<String> commentsOf(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank())
        .takeWhile(line -> line.startsWith("#"))
        .map(line -> line.substring(1).strip())
        .toList();
  }

  boolean isOfProbes() {
    return PROBE.matcher(comments.get(0)).matches();
  }

  /** What stands behind the colon of the comment that starts so. */
  Optional<String> entry(String start) {
    return comments.stream()
        .filter(line -> line.startsWith(start) && line.contains(":"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }

  String patch() {
    return PATCH.matcher(comments.get(0)).replaceFirst("$1").strip();
  }

  /** Of a patch's columns behind the time, such as areaAverage(T). */
  List<String> headings() {
    return Stream.of(comments.get(comments.size() - 1).split("\\s+")).skip(1).toList();
  }

  /** The last values, which must be so many. */
  List<String> values(int count) {
    List<String> last = rows.get(rows.size() - 1);
    if (last.size() != count + 1) {
      throw new BadInputException(
          "%s has %s values at its last time, and its header names %s. The file may be cut; write it again."
              .formatted(source, last.size() - 1, count));
    }
    return last.subList(1, last.size());
  }

  String note() {
    return "It is read as a history of OpenFOAM's, at its last time, %s."
        .formatted(NumberText.shortened(rows.get(rows.size() - 1).get(0)));
  }

  List<String> warnings() {
    List<String> last = rows.get(rows.size() - 1);
    List<String> warnings = new ArrayList<>();
    if (!rows.get(0).stream().skip(1).toList().equals(last.subList(1, last.size()))) {
      warnings.add(
          source
              + ": Its values still change between its last two times, so the run may not have settled.");
    }
    if (mayBeCut) {
      warnings.add(source + ": It ends within a line, so its last number may be cut.");
    }
    return warnings;
  }

  private static List<String> parts(String vector) {
    return List.of(vector.replaceAll("[()]", " ").strip().split("\\s+"));
  }

  /** With a row for each probe. The file's name tells the field. */
  DataTable probes() {
    List<List<String>> places =
        comments.stream()
            .map(PROBE::matcher)
            .filter(Matcher::matches)
            .map(found -> parts(found.group(1)))
            .toList();
    List<String> values = values(places.size());
    boolean vectors = values.get(0).startsWith("(");
    String field =
        FIELD
            .matcher(fileName)
            .results()
            .map(MatchResult::group)
            .findFirst()
            .orElse(vectors ? "U" : "value");
    List<String> names = new ArrayList<>(List.of("x", "y", "z"));
    names.addAll(vectors ? List.of(field + "_x", field + "_y", field + "_z") : List.of(field));
    List<List<String>> table = new ArrayList<>();
    for (int probe = 0; probe < places.size(); probe++) {
      List<String> row =
          Stream.concat(places.get(probe).stream(), parts(values.get(probe)).stream()).toList();
      if (row.size() != names.size() || NumberText.parse(row.get(3)).orElse(0) < NOT_FOUND) {
        throw new BadInputException(
            "%s has %s for probe %s, which is no value at a place. If the probe lies outside the mesh, move or remove it."
                .formatted(source, NumberText.quoted(String.join(" ", row)), probe));
      }
      table.add(row);
    }
    return DataTable.of(source, names, table, Provenance.Writer.OPEN_FOAM, List.of(note()));
  }
}
