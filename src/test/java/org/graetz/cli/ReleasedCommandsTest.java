package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graetz.Releases;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.sweep.StudyFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Users' scripts rely on the released fields, flags and keys. More may come, and none may go. */
class ReleasedCommandsTest {

  /** Each command, with the fields that any release gave for it. */
  static Set<Map.Entry<String, Set<String>>> outputs() throws IOException {
    Map<String, Set<String>> fields = new TreeMap<>();
    for (Path fixture : Releases.entriesOf("json")) {
      List<String> lines = Files.readAllLines(fixture);
      fields
          .computeIfAbsent(lines.get(0), command -> new TreeSet<>())
          .addAll(lines.subList(1, lines.size()));
    }
    return fields.entrySet();
  }

  static List<Path> caseFiles() throws IOException {
    return Releases.entriesOf("cases").stream()
        .filter(file -> file.toString().endsWith(".toml"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("caseFiles")
  void everyReleasedExampleOpens(Path file) {
    assertThatCode(() -> CaseLoader.load(StudyFile.read(file).base())).doesNotThrowAnyException();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("outputs")
  void everyJsonFieldKeepsItsPlaceAndItsType(
      Map.Entry<String, Set<String>> released, @TempDir Path folder) {
    Set<String> found = new TreeSet<>();
    collect(
        "", Run.of(released.getKey().replace("OUT", folder.toString())).expect(0).json(), found);
    // A field that was null may gain a value.
    Set<String> lost = new TreeSet<>(released.getValue());
    for (String field : found) {
      lost.remove(field);
      lost.remove(field.substring(0, field.lastIndexOf(' ')) + " null");
    }
    assertThat(lost)
        .as("fields of %s that are gone, or of another type", released.getKey())
        .isEmpty();
  }

  private static void collect(String path, Object value, Set<String> fields) {
    if (value instanceof Map<?, ?> object) {
      fields.add(path + " object");
      object.forEach((name, member) -> collect(path + "/" + name, member, fields));
    } else if (value instanceof List<?> array) {
      fields.add(path + " array");
      array.forEach(item -> collect(path + "[]", item, fields));
    } else if (value instanceof Number) {
      fields.add(path + " number");
    } else if (value instanceof Boolean) {
      fields.add(path + " boolean");
    } else {
      fields.add(path + (value instanceof String ? " string" : " null"));
    }
  }

  @ParameterizedTest
  @MethodSource("org.graetz.Releases#all")
  void everyCommandKeepsItsFlags(Path release) throws IOException {
    for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
      int flag = line.lastIndexOf(' ') + 1;
      assertThat(Run.of(line.substring(0, flag) + "--help").expect(0).out())
          .as(line)
          .containsPattern("(?m)^ {2,6}(-\\w, )?" + line.substring(flag) + "[ =,\\[]");
    }
  }

  @ParameterizedTest
  @MethodSource("org.graetz.Releases#all")
  void everyCaseKeyIsStillKnown(Path release) throws IOException {
    for (String key : Files.readAllLines(release.resolve("case-keys.txt"))) {
      assertThat(CaseKey.named(key).key()).isEqualTo(key);
    }
  }
}
