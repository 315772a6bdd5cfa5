package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.ReferenceCase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every number of the examples and the reference cases against what commit 6e9af68 gave. Two
 * honest bars both contain the truth, so the numbers differ by their sum at most.
 */
@Tag("slow")
class RecordedResultsTest {
  private static final Path RECORD = Path.of("src/test/resources/recorded");

  /** These describe the input or the mesh, and are no results. */
  private static final Set<String> NO_RESULTS =
      Set.of(
          "format",
          "case",
          "physical",
          "unknowns",
          "cells",
          "cell_peclet",
          "undershoot",
          "backward_error",
          "energy_imbalance");

  /** Numbers without a bar come from a formula or from one cross-section, and have these digits. */
  private static final double WITHOUT_BAR = 1e-8;

  private record Recorded(double value, double bar) {
    static Recorded of(double value, Object error) {
      return new Recorded(
          value, error instanceof Double bar ? bar : WITHOUT_BAR * Math.max(1, Math.abs(value)));
    }
  }

  static List<Path> records() throws IOException {
    try (Stream<Path> files = Files.list(RECORD)) {
      return files.filter(file -> file.toString().endsWith(".tsv")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("records")
  void everyValueIsMetWithinItsOldAndNewBars(Path record) throws IOException {
    List<String> lines = Files.readAllLines(record);
    Map<String, Recorded> now = run(lines.get(0));
    List<String> misses = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      double value = Double.parseDouble(cells[1]);
      Recorded found = now.get(cells[0]);
      // A bar of zero marks a prescribed value, which a change of units may still round.
      if (found == null
          || !(Math.abs(found.value() - value)
              <= found.bar() + Double.parseDouble(cells[2]) + 4 * Math.ulp(value))) {
        misses.add(line + " is now " + found);
      }
    }
    assertThat(lines).hasSizeGreaterThan(1);
    assertThat(misses).as(lines.get(0)).isEmpty();
  }

  /** The arguments are separated by tabs. */
  private static Map<String, Recorded> run(String arguments) {
    StringWriter out = new StringWriter();
    Main.run(
        (arguments + "\t--json").split("\t", -1),
        new PrintWriter(out),
        new PrintWriter(new StringWriter()));
    Map<String, Recorded> values = new LinkedHashMap<>();
    collect("", ReferenceCase.parse(out.toString()), "", values);
    return values;
  }

  private static void collect(String path, Object value, Object error, Map<String, Recorded> into) {
    if (value instanceof Map<?, ?> object) {
      object.forEach(
          (name, member) -> {
            if (!NO_RESULTS.contains(name.toString()) && !name.toString().endsWith("_error")) {
              collect(path + "/" + name, member, object.get(name + "_error"), into);
            }
          });
    } else if (value instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        collect(
            path + "/" + i, items.get(i), error instanceof List<?> bars ? bars.get(i) : "", into);
      }
    } else if (value instanceof Double number) {
      into.put(path, Recorded.of(number, error));
    }
  }

  /** Fills in each record that has only its first line, the command. */
  public static void main(String[] unused) throws IOException {
    for (Path record : records()) {
      List<String> lines = Files.readAllLines(record);
      if (lines.size() == 1) {
        Files.writeString(
            record,
            run(lines.get(0)).entrySet().stream()
                .map(
                    one ->
                        one.getKey() + "\t" + one.getValue().value() + "\t" + one.getValue().bar())
                .collect(Collectors.joining("\n", lines.get(0) + "\n", "\n")));
      }
    }
  }
}
