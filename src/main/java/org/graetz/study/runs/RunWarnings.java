package org.graetz.study.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graetz.study.experiment.Run;

/** The warnings of many runs, with one of each kind. */
final class RunWarnings {
  private record Warning(String text, Run run) {}

  /** By their words without the numbers, which change from case to case. */
  private final Map<String, List<Warning>> byKind = new LinkedHashMap<>();

  private int runs;

  void add(Run run, List<String> texts) {
    runs++;
    for (String text : texts) {
      byKind
          .computeIfAbsent(text.replaceAll("\\d[\\d.e-]*", ""), any -> new ArrayList<>())
          .add(new Warning(text, run));
    }
  }

  /** Each says where it holds, unless it is the same in every case. */
  List<String> sentences() {
    return byKind.values().stream().map(this::sentence).toList();
  }

  private String sentence(List<Warning> alike) {
    Warning first = alike.get(0);
    long same = alike.stream().filter(each -> each.text().equals(first.text())).count();
    if (same >= runs || first.run().place().isEmpty()) {
      return first.text();
    }
    long rows = alike.stream().map(each -> each.run().place()).distinct().count();
    return (rows == 1
            ? "In " + name(first.run())
            : "In %s rows, such as %s"
                .formatted(rows, name(first.run()).replaceFirst("^the row", "that")))
        + ": "
        + first.text();
  }

  /** Such as "run A", or "the row at aspect = 0.5". */
  static String name(Run run) {
    return run.label().isEmpty() ? "the row" + run.place() : "run " + run.label();
  }
}
