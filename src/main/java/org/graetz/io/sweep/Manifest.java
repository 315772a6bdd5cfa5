package org.graetz.io.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graetz.io.OutputFolder;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.Entries;
import org.graetz.io.casefile.Value;
import org.graetz.io.json.Json;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.sweep.SweepJob;

/** What identifies a sweep, and all that a merge needs to know of it. */
public record Manifest(String fingerprint, int cases, SweepJob job, List<String> keys) {
  static final String FILE = "manifest.toml";
  private static final Pattern FINGERPRINT = Pattern.compile("fingerprint = \"([0-9a-f]{64})\"");

  /** What is left of a damaged manifest may still name its sweep. */
  static Optional<String> legibleFingerprint(Path folder) {
    try {
      String text = Files.readString(folder.resolve(FILE), StandardCharsets.ISO_8859_1);
      return FINGERPRINT.matcher(text).results().findFirst().map(match -> match.group(1));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  /** Empty if it is missing or damaged. */
  static Optional<Manifest> read(OutputFolder folder) {
    Entries entries;
    try {
      entries = Entries.read(folder.path().resolve(FILE), "The sweep's manifest");
      if (entries.number("format").orElse(Json.FORMAT) == Json.FORMAT) {
        return entries.keys().containsAll(List.of("format", "cases", "job", "keys"))
            ? Optional.of(
                new Manifest(
                    entries.required("fingerprint"),
                    (int) entries.number("cases").orElse(0),
                    entries.choice("job", SweepJob.SOLVE),
                    entries.texts("keys")))
            : Optional.empty();
      }
    } catch (BadInputException damaged) {
      return Optional.empty();
    }
    throw entries.refusal(
        "has a format that this version does not know. Use the version that wrote it, or a later one.");
  }

  List<String> leadingColumns() {
    return Stream.of(List.of("case"), keys, List.of("method")).flatMap(List::stream).toList();
  }

  /** The header of results.csv with these columns of numbers. */
  List<String> resultHeader(List<String> numbers) {
    return Stream.of(leadingColumns(), List.of("status"), numbers, List.of("reason", "warnings"))
        .flatMap(List::stream)
        .toList();
  }

  List<String> detailHeader(List<String> numbers) {
    return Stream.concat(leadingColumns().stream(), numbers.stream()).toList();
  }

  String detailFile() {
    return job.detailName() + ".csv";
  }

  List<String> tables() {
    return List.of(SweepFolder.RESULTS, detailFile());
  }

  String toml() {
    return """
        format = %s
        fingerprint = "%s"
        cases = %s
        job = "%s"
        keys = %s
        """
        .formatted(Json.FORMAT, fingerprint, cases, Spelling.word(job), Value.ofTexts(keys).toml());
  }
}
