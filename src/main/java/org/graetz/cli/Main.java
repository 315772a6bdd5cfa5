package org.graetz.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graetz.io.json.Json;
import org.graetz.solver.WarmUp;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The program. It turns every failure into one message and an exit code. */
@Command(
    name = "graetz",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Solve laminar heat transfer in a channel, with an error bar on every number, and check a formula, a CFD run or an experiment against it.",
    commandListHeading = "",
    footer = {
      "%nExamples:",
      "  graetz solve examples/microtube.toml --out out/",
      "  graetz solve --set flow.pe=1000 --set flow.kn=0.05 --tol 1e-7 --json",
      "  graetz compare --set flow.pe=10 --against closed-form",
      "  graetz COMMAND --help",
      "%nExit codes: 0 done; 1 a check failed or a tolerance was not reached;",
      "2 bad or ill-posed input; 3 a size limit or a numerical failure."
    })
public final class Main {
  static final int FAILED_CHECK = 1;
  static final int BAD_INPUT = 2;
  static final int FAILED_SOLVE = 3;

  private static final List<String> NAMES = CommandGroup.allCommands();

  private Main() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"graetz " + Json.version()};
    }
  }

  private static Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "developed" -> new DevelopedCommand();
      case "compare" -> new CompareCommand();
      case "fit" -> new FitCommand();
      case "verify" -> new VerifyCommand();
      case "converge" -> new ConvergeCommand();
      case "gci" -> new GciCommand();
      case "edge" -> new EdgeCommand();
      case "sweep" -> new SweepCommand();
      case "validity" -> new ValidityCommand();
      case "gallery" -> new GalleryCommand();
      case "batch" -> new BatchCommand();
      case "mesh" -> new MeshCommand();
      default -> new AutoComplete.GenerateCompletion();
    };
  }

  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("solve")) {
      WarmUp.start();
    }
    System.exit(
        run(
            args,
            new PrintWriter(
                new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true)));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new Main());
    // Each command costs reflection at start-up, so only the one that is asked for is built.
    boolean named = args.length > 0 && NAMES.contains(args[0]) && !args[0].equals("completion");
    for (String name : named ? List.of(args[0]) : NAMES) {
      line.addSubcommand(name, command(name));
    }
    if (!named) {
      line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandGroup::render);
    }
    Failures failures = new Failures(args, out, err);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((failure, given) -> failures.badArguments(failure))
        .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure));
    try {
      int code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
      return out.checkError() ? failures.lostOutput() : code;
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return failures.report(e);
    } finally {
      out.flush();
      err.flush();
    }
  }
}
