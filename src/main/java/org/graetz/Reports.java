package org.graetz;

import java.util.List;
import java.util.stream.Collectors;
import org.graetz.io.json.Json;
import org.graetz.report.Report;
import org.graetz.report.render.Terminal;

/** A command's report, as the API gives it out. */
final class Reports {
  private Reports() {}

  static String json(Report report) {
    Json json = Json.result(report.warnings());
    report.addTo(json);
    return json.toString();
  }

  /** A caller who prints a result sees no stderr, so the warnings go with the text. */
  static String text(Report report) {
    return withWarnings(Terminal.of(report.document()), report.warnings());
  }

  static String withWarnings(String text, List<String> warnings) {
    return text.stripTrailing()
        + warnings.stream().map(warning -> "\nwarning: " + warning).collect(Collectors.joining());
  }
}
