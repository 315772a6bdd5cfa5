package org.graetz.io.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers what the cases of a sweep warn of, and why they fail, into one line for each kind. */
final class SweepWarnings {
  private static final int MOST_KINDS = 30;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");

  /** Messages of one kind differ only in their numbers and their quoted words. */
  private static final Pattern PARTICULARS =
      Pattern.compile("\"[^\"]*\"|(?<![\\w.])-?\\d[\\d.]*(e[-+]?\\d+)?");

  private static final class Kind {
    private final String example;
    private int cases;
    private String lastCase = "";

    Kind(String example) {
      this.example = example;
    }
  }

  private final Manifest manifest;
  private final Map<String, Kind> failures = new LinkedHashMap<>();
  private final Map<String, Kind> warnings = new LinkedHashMap<>();
  private int finished;

  SweepWarnings(Manifest manifest) {
    this.manifest = manifest;
  }

  void add(SavedCase saved) {
    finished++;
    for (List<String> row : saved.results()) {
      note(failures, row, SavedCase.reason(row));
      warningsOf(saved, row).forEach(warning -> note(warnings, row, warning));
    }
  }

  /** An older file holds its warnings as one text, so there each sentence counts as one. */
  private Stream<String> warningsOf(SavedCase saved, List<String> row) {
    return saved.fingerprint().isEmpty()
        ? SENTENCE_END.splitAsStream(SavedCase.joinedWarnings(row))
        : saved.warnings().stream()
            .filter(remark -> remark.method().equals(method(row)))
            .map(SavedCase.Remark::text);
  }

  private String method(List<String> row) {
    return row.get(manifest.keys().size() + 1);
  }

  private void note(Map<String, Kind> kinds, List<String> row, String message) {
    if (message.isBlank()) {
      return;
    }
    String pattern = PARTICULARS.matcher(SENTENCE_END.split(message, 2)[0]).replaceAll("#");
    Kind kind = kinds.computeIfAbsent(pattern, absent -> new Kind(name(row) + ": " + message));
    if (!kind.lastCase.equals(row.get(0))) {
      kind.lastCase = row.get(0);
      kind.cases++;
    }
  }

  private String name(List<String> row) {
    return Stream.concat(
            IntStream.range(0, manifest.keys().size())
                .filter(key -> !row.get(key + 1).isEmpty())
                .mapToObj(key -> manifest.keys().get(key) + " = " + row.get(key + 1)),
            Stream.of(method(row)))
        .collect(Collectors.joining(", ", "case " + row.get(0) + " (", ")"));
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(lines("Failed in ", failures));
    lines.addAll(lines("In ", warnings));
    return lines;
  }

  private List<String> lines(String opening, Map<String, Kind> kinds) {
    List<String> lines = new ArrayList<>();
    for (Kind kind : kinds.values().stream().limit(MOST_KINDS).toList()) {
      lines.add(
          opening
              + (kind.cases == 1 ? "" : kind.cases + " of " + finished + " cases, such as ")
              + kind.example);
    }
    if (kinds.size() > MOST_KINDS) {
      lines.add(SweepFolder.RESULTS + " has " + (kinds.size() - MOST_KINDS) + " more kinds.");
    }
    return lines;
  }
}
