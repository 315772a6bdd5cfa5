package org.graetz.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Help;

/** The commands of one job. A command exists only if a group names it. */
record CommandGroup(String job, List<String> commands) {
  private static final List<CommandGroup> ALL =
      List.of(
          new CommandGroup("Solve a case", List.of("solve", "developed", "edge")),
          new CommandGroup(
              "Check a formula, a CFD run or an experiment", List.of("compare", "validity", "fit")),
          new CommandGroup("Study a mesh", List.of("converge", "gci", "mesh")),
          new CommandGroup("Run many cases", List.of("sweep", "gallery", "batch")),
          new CommandGroup("Check and set up Graetz", List.of("verify", "completion")));

  static List<String> allCommands() {
    List<String> all = new ArrayList<>();
    for (CommandGroup group : ALL) {
      all.addAll(group.commands);
    }
    return all;
  }

  /** The list of commands in the help, with a heading for each job. */
  static String render(Help help) {
    StringBuilder text = new StringBuilder();
    for (CommandGroup group : ALL) {
      Map<String, String> rows = new LinkedHashMap<>();
      for (String name : group.commands) {
        Help command = Objects.requireNonNull(help.subcommands().get(name));
        rows.put("%-10s".formatted(name), command.commandSpec().usageMessage().description()[0]);
      }
      text.append(help.createHeading("%n%s:%n", group.job)).append(help.createTextTable(rows));
    }
    return text.toString();
  }
}
