package org.graetz.report;

import java.util.List;
import org.graetz.io.json.Json;
import org.graetz.report.render.Document;

/** What a command has found, as JSON fields for programs and as one document for people. */
public interface Report {
  List<String> warnings();

  /** Adds the command's own fields. */
  void addTo(Json json);

  Document document();

  /** False if a check failed or a tolerance was not reached. */
  default boolean succeeded() {
    return true;
  }
}
