package org.graetz.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command's checks as JUnit XML, which Jenkins and GitLab read. */
public final class JUnitXml {
  private final String suite;
  private final StringBuilder cases = new StringBuilder();
  private final Map<List<String>, Integer> seen = new HashMap<>();

  private JUnitXml(String command) {
    suite = "graetz." + command;
  }

  /** The warnings are those of the whole run. */
  public static String of(String command, List<TestCase> checks, List<String> warnings) {
    JUnitXml xml = new JUnitXml(command);
    for (TestCase check : checks) {
      // GitLab shows only what stands inside a test case.
      List<String> own =
          checks.size() == 1
              ? Stream.concat(check.warnings().stream(), warnings.stream()).distinct().toList()
              : check.warnings();
      xml.add(
          check.group(),
          check.name(),
          (check.passed() ? "" : problem("failure", check.message()))
              + output("      ", "system-out", check.message())
              + output("      ", "system-err", lines(own)));
    }
    long failures = checks.stream().filter(check -> !check.passed()).count();
    return xml.document(checks.size(), failures, 0, warnings);
  }

  /** For a run that gives no verdict. */
  public static String ofError(String command, String message) {
    JUnitXml xml = new JUnitXml(command);
    xml.add("", command, problem("error", message));
    return xml.document(1, 0, 1, List.of());
  }

  /** Of two cases with one name GitLab keeps one, which could hide a failure. */
  private void add(String group, String name, String content) {
    int count = seen.merge(List.of(group, name), 1, Integer::sum);
    cases.append(
        "    <testcase classname=\"%s\" name=\"%s\">\n%s    </testcase>\n"
            .formatted(
                attribute(group.isEmpty() ? suite : suite + "." + group),
                attribute(count == 1 ? name : name + " #" + count),
                content));
  }

  private String document(int tests, long failures, int errors, List<String> warnings) {
    String counts = "tests=\"%s\" failures=\"%s\" errors=\"%s\"".formatted(tests, failures, errors);
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuites %s>
          <testsuite name="%s" %s skipped="0">
        %s%s  </testsuite>
        </testsuites>
        """
        .formatted(
            counts, attribute(suite), counts, cases, output("    ", "system-err", lines(warnings)));
  }

  private static String lines(List<String> warnings) {
    return warnings.stream().map("warning: "::concat).collect(Collectors.joining("\n"));
  }

  private static String problem(String tag, String message) {
    return "      <%s type=\"%s\" message=\"%s\">%s</%s>\n"
        .formatted(tag, tag, attribute(message), text(message), tag);
  }

  private static String output(String indent, String tag, String content) {
    return content.isEmpty() ? "" : "%s<%s>%s</%s>\n".formatted(indent, tag, text(content), tag);
  }

  private static String attribute(String raw) {
    return text(raw).replace("\n", "&#10;").replace("\t", "&#9;");
  }

  /** XML has no way to write most control characters, so they are spelled out. */
  private static String text(String raw) {
    return raw.codePoints()
        .mapToObj(
            c ->
                switch (c) {
                  case '&' -> "&amp;";
                  case '<' -> "&lt;";
                  case '>' -> "&gt;";
                  case '"' -> "&quot;";
                  default -> isLegal(c) ? Character.toString(c) : "\\u%04X".formatted(c);
                })
        .collect(Collectors.joining());
  }

  private static boolean isLegal(int c) {
    return c == '\n'
        || c == '\t'
        || !(Character.isISOControl(c)
            || Character.getType(c) == Character.SURROGATE
            || c == 0xFFFE
            || c == 0xFFFF);
  }
}
