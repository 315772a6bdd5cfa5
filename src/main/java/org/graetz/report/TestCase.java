package org.graetz.report;

import java.util.List;
import org.graetz.study.compare.Comparison;

/**
 * One thing that passes or fails. Its group and its name stay the same from run to run.
 *
 * @param message what was found, either way
 * @param warnings those of this check alone
 */
public record TestCase(
    String group, String name, boolean passed, String message, List<String> warnings) {
  /** The verdict of compare, with the paragraph that states it. */
  public static TestCase ofVerdict(String against, Comparison found, boolean passed, String text) {
    return new TestCase(
        "",
        against,
        passed,
        text,
        found.criterion().limit().isPresent()
            ? List.of()
            : List.of("There is no --within, so this check cannot fail."));
  }
}
