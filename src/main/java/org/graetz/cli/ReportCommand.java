package org.graetz.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graetz.cli.compare.JUnitOption;
import org.graetz.io.InputFiles;
import org.graetz.io.OutputFolder;
import org.graetz.io.RunFolder;
import org.graetz.io.casefile.BatchRequest;
import org.graetz.io.json.Json;
import org.graetz.io.sweep.SweepFolder;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.SolveException;
import org.graetz.report.Checked;
import org.graetz.report.Report;
import org.graetz.report.chart.FigureStyle;
import org.graetz.report.render.Document;
import org.graetz.report.render.Publisher;
import org.graetz.report.render.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: where their report goes. */
@Command(sortOptions = false)
abstract class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write result.json, tables and figures into this folder.")
  @Nullable Path out;

  @Option(
      names = "--figure-style",
      paramLabel = "STYLE",
      description =
          "Of the SVG and PNG figures: report (the default), or journal, which is one column wide and has no title, as the PDFs are.")
  @Nullable String figureStyle;

  @Option(names = "--json", description = "Print one JSON object in place of the table.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private @Nullable InputFiles inputs;

  abstract Report report();

  /** Whether the command may go on with a sweep that it finds in its folder. */
  boolean continuesSweeps() {
    return false;
  }

  /** Puts the report's files into the folder. */
  void deliver(RunFolder folder, Consumer<OutputFolder> files) {
    folder.publish(files, List.of());
  }

  /** The name of the JSON file under --out. */
  String resultFile() {
    return "result.json";
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** The folder of a command that cannot do without one. */
  RunFolder requiredFolder() {
    if (out == null) {
      throw new BadInputException(spec.name() + " writes its results as it goes. Add --out DIR.");
    }
    return new RunFolder(OutputFolder.create(out), Objects.requireNonNull(inputs), this::warn);
  }

  private void warn(String warning) {
    err().println("warning: " + warning);
  }

  private List<String> words() {
    return spec.root().commandLine().getParseResult().originalArgs();
  }

  /** The command as it can be typed again in a POSIX shell. */
  String commandLine() {
    return words().stream()
        .map(word -> word.matches("[\\w./=:,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "scripts/graetz ", ""));
  }

  @Override
  public Integer call() {
    try (InputFiles watched = InputFiles.watch()) {
      inputs = watched;
      return run();
    } catch (BadInputException | SolveException refusal) {
      throw mixin(CaseOptions.class)
          .map(options -> options.words().restated(refusal))
          .orElse(refusal);
    }
  }

  /** For one line of a batch, which has read the case and the solver's flags. */
  Report report(BatchRequest request, SolverOptions ofBatch, PrintWriter err) {
    try {
      new CommandLine(this)
          .setErr(err)
          .setExpandAtFiles(false)
          .parseArgs(request.flags().toArray(String[]::new));
    } catch (CommandLine.ParameterException wrong) {
      throw new BadInputException(
          "%s. The fields of the line are the flags of %s, which its --help lists."
              .formatted(wrong.getMessage(), request.command()),
          wrong);
    }
    mixin(CaseOptions.class).orElseThrow().preset(request.input());
    mixin(SolverOptions.class).orElseThrow().copy(ofBatch);
    return report();
  }

  private <T> Optional<T> mixin(Class<T> kind) {
    return spec.mixins().values().stream()
        .map(CommandSpec::userObject)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }

  private int run() {
    Optional<JUnitOption> junit = mixin(JUnitOption.class);
    junit.ifPresent(option -> option.begin(words()));
    Path folder = out;
    if (figureStyle != null) {
      // A slip in the flag must not cost a long run.
      FigureStyle.ofFlag(figureStyle);
      if (folder == null) {
        throw new BadInputException(
            "--figure-style is for figures, which need a folder. Add --out DIR.");
      }
    }
    if (folder != null && Files.exists(folder)) {
      OutputFolder.create(folder);
      if (!continuesSweeps() && SweepFolder.holdsSweep(folder)) {
        throw new BadInputException(
            "--out \"%s\" holds a sweep, which is left as it is. Name another folder for %s."
                .formatted(folder, spec.name()));
      }
    }
    Report report = report();
    Lazy<Document> document = new Lazy<>(report::document);
    List<String> warnings = new ArrayList<>(report.warnings());
    Json result = Json.result(warnings);
    if (json || folder != null) {
      report.addTo(result);
    }
    if (!json) {
      spec.commandLine().getOut().append(Terminal.of(document.get())).flush();
    }
    warnings.forEach(this::warn);
    if (folder != null) {
      deliver(
          requiredFolder(),
          files -> {
            Publisher publisher = new Publisher(files, FigureStyle.ofFlag(figureStyle));
            // The numbers first, so that they survive whatever becomes of the figures.
            files.write(resultFile(), result.toString());
            publisher.publish(document.get(), report.warnings());
            publisher.warnings().forEach(this::warn);
            if (warnings.addAll(publisher.warnings())) {
              files.write(resultFile(), result.putTexts("warnings", warnings).toString());
            }
          });
    }
    if (report instanceof Checked checked) {
      junit.ifPresent(option -> option.finish(spec.name(), checked, warnings));
    }
    if (json) {
      spec.commandLine().getOut().print(result);
    }
    return report.succeeded() ? 0 : Main.FAILED_CHECK;
  }
}
