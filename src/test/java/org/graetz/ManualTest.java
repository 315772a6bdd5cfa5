package org.graetz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The links of the manual, and the comments that open the examples. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern FENCED = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern CODE = Pattern.compile("`[^`\\n]*`");
  private static final Pattern LINK = Pattern.compile("(?:]\\(|<img src=\")(?!\\w+:)([^)\"\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  private static List<Path> files(String folder, String names) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(file -> file.getFileName().toString().matches(names)).sorted().toList();
    }
  }

  static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(README), files("docs", ".*\\.md").stream()).toList();
  }

  static List<Path> examples() throws IOException {
    return files("examples", ".*\\.(toml|py|sh)");
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> relativeLinks(Path page) throws IOException {
    return LINK.matcher(CODE.matcher(prose(page)).replaceAll(""))
        .results()
        .map(link -> link.group(1))
        .toList();
  }

  /** As GitHub makes them, which numbers a heading that comes again. */
  private static List<String> anchors(Path page) throws IOException {
    List<String> anchors = new ArrayList<>();
    for (String heading :
        HEADING.matcher(prose(page)).results().map(found -> found.group(1)).toList()) {
      String plain =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}_ -]", "").replace(' ', '-');
      String anchor = plain;
      for (int repeat = 1; anchors.contains(anchor); repeat++) {
        anchor = plain + "-" + repeat;
      }
      anchors.add(anchor);
    }
    return anchors;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyRelativeLinkResolves(Path page) throws IOException {
    for (String link : relativeLinks(page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).as("%s in %s", link, page).exists();
      if (parts.length == 2) {
        assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    assertThat(relativeLinks(README))
        .map(link -> Path.of(link.split("#", 2)[0]))
        .containsAll(files("docs", ".*\\.md"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleOpensWithWhatItShowsAndItsCommand(Path example) throws IOException {
    List<String> comment =
        Files.readAllLines(example).stream()
            .dropWhile(line -> line.startsWith("#!"))
            .takeWhile(line -> line.startsWith("# "))
            .toList();
    String path = example.toString().replace('\\', '/');
    assertThat(comment)
        .as(path)
        .anyMatch(line -> line.startsWith("# Run: ") && line.contains(" " + path));
    assertThat(comment.get(0)).as(path).doesNotStartWith("# Run: ");
  }
}
