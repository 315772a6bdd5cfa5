package org.graetz.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.OwnWords;
import org.graetz.io.sweep.StudyFile;
import org.graetz.study.DrivenFlow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case file, and the keys that override it. */
final class CaseOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "CASE.toml",
      description = "The case file. --set is enough without one.")
  @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "key=value",
      description = "Set a case key. The value is TOML, and a bare word is a string.")
  List<String> assignments = new ArrayList<>();

  private CaseInput given = CaseInput.EMPTY;

  private CaseInput preset = CaseInput.EMPTY;

  /** Takes these keys in place of a file. */
  void preset(CaseInput keys) {
    preset = keys;
  }

  StudyFile study() {
    return file == null ? StudyFile.EMPTY : StudyFile.read(file);
  }

  CaseInput overriding(CaseInput base) {
    CaseInput input = base;
    for (String assignment : assignments) {
      input = input.set(assignment);
    }
    return input;
  }

  CaseInput input() {
    given = overriding(file == null ? preset : study().base());
    return given;
  }

  /** Those of the one case that the command works on, once it is read. */
  OwnWords words() {
    return new OwnWords(given);
  }

  /** For a command that works along the channel. */
  LoadedCase load() {
    return CaseLoader.load(input()).map(DrivenFlow::of);
  }
}
