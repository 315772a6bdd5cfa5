package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

/** The groups of commands in the top-level help and in the manual. */
class HelpTest {
  private static final Pattern HELP_GROUP =
      Pattern.compile("(?m)^(?!Examples)(\\w.*):\\R((?:  .*\\R)+)");
  private static final Pattern HELP_ROW = Pattern.compile("(?m)^  (\\w+) +\\S");
  private static final Pattern PAGE_GROUP =
      Pattern.compile("(?m)^## (.*)\\R\\R\\| command \\|.*\\R((?:\\|.*\\R)+)");
  private static final Pattern PAGE_ROW = Pattern.compile("(?m)^\\| \\[?`(\\w+)`");

  private static List<CommandGroup> groups(String text, Pattern group, Pattern row) {
    return group
        .matcher(text)
        .results()
        .map(
            found ->
                new CommandGroup(
                    found.group(1),
                    row.matcher(found.group(2)).results().map(name -> name.group(1)).toList()))
        .toList();
  }

  private static List<CommandGroup> groupsOfTheHelp() {
    return groups(Run.of("--help").expect(0).out(), HELP_GROUP, HELP_ROW);
  }

  @Test
  void everyCommandIsInOneGroupOfTheHelp() throws IOException, ClassNotFoundException {
    List<String> declared = new ArrayList<>(List.of("completion"));
    try (DirectoryStream<Path> sources =
        Files.newDirectoryStream(Path.of("src/main/java/org/graetz/cli"), "[A-Z]*.java")) {
      for (Path source : sources) {
        Class<?> type =
            Class.forName("org.graetz.cli." + source.getFileName().toString().replace(".java", ""));
        if (type.isAnnotationPresent(Command.class)
            && !Modifier.isAbstract(type.getModifiers())
            && type != Main.class) {
          declared.add(type.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT));
        }
      }
    }
    assertThat(groupsOfTheHelp())
        .flatMap(CommandGroup::commands)
        .containsExactlyInAnyOrderElementsOf(declared);
  }

  @Test
  void theManualHasTheGroupsOfTheHelp() throws IOException {
    assertThat(groups(Files.readString(Path.of("docs/commands.md")), PAGE_GROUP, PAGE_ROW))
        .isEqualTo(groupsOfTheHelp());
  }
}
