package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of each guide, and holds the guide to what they print and write. */
class GuidesTest {
  private static final Pattern STEP =
      Pattern.compile(
          "(?m)^    scripts/graetz (.*)$|^```text\\n([^`]*)```|\\b(out/[\\w/.-]+\\.\\w+)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  /** A command may fail only if the guide shows that right below it. */
  private static final String FAILURE = "\n\n```text\nFAILED";

  @Test
  @Tag("slow")
  void theGuideToAHeatSinkIsTrue(@TempDir Path folder) throws IOException {
    theGuideIsTrue("heat-sink", folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check-formula",
        "check-cfd",
        "check-experiment",
        "mesh-convergence",
        "developed-values"
      })
  void theGuideIsTrue(String guide, @TempDir Path folder) throws IOException {
    assertThat(follow(Path.of("docs", guide + ".md"), folder)).isGreaterThan(2);
  }

  @Test
  void theReadmeIsTrue(@TempDir Path folder) throws IOException {
    assertThat(follow(Path.of("README.md"), folder)).isPositive();
  }

  /** Returns how many written files the page names. */
  private static int follow(Path page, Path folder) throws IOException {
    String text = Files.readString(page).replace("\\\n", " ");
    // At its own size a figure is wider than the column of a plain two-column article.
    assertThat(text).doesNotContain("\\includegraphics{");
    String printed = "";
    int files = 0;
    for (Matcher step = STEP.matcher(text); step.find(); ) {
      if (step.group(1) != null) {
        printed = run(step.group(1), folder, text.startsWith(FAILURE, step.end()) ? 1 : 0);
      } else if (step.group(2) != null) {
        assertThat(printed).contains(step.group(2).lines().toList());
      } else {
        assertThat(folder.resolve(step.group(3))).isNotEmptyFile();
        files++;
      }
    }
    return files;
  }

  private static String run(String command, Path folder, int exitCode) {
    String[] words =
        WORD.matcher(command)
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .map(word -> word.startsWith("out/") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    StringWriter printed = new StringWriter();
    assertThat(Main.run(words, new PrintWriter(printed), new PrintWriter(printed)))
        .as("%s", printed)
        .isEqualTo(exitCode);
    return printed.toString();
  }
}
