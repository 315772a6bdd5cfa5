package org.graetz.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graetz.io.Json;
import org.graetz.model.BadInputException;
import org.graetz.model.SolveException;
import org.graetz.solver.WarmUp;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program. It turns every failure into one message and an exit code. */
@Command(
    name = "graetz",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Heat transfer in microtubes and flat microchannels by finite elements, with an error bar on every number.",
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

  private static final List<String> NAMES =
      List.of(
          "solve",
          "developed",
          "compare",
          "verify",
          "converge",
          "gci",
          "edge",
          "sweep",
          "validity",
          "gallery",
          "mesh",
          "completion");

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
      case "verify" -> new VerifyCommand();
      case "converge" -> new ConvergeCommand();
      case "gci" -> new GciCommand();
      case "edge" -> new EdgeCommand();
      case "sweep" -> new SweepCommand();
      case "validity" -> new ValidityCommand();
      case "gallery" -> new GalleryCommand();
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
            new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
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
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler(Main::onBadArguments)
        .setExecutionExceptionHandler((failure, command, parsed) -> onFailure(failure, err));
    try {
      return line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return onFailure(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int onBadArguments(ParameterException failure, String[] args) {
    PrintWriter err = failure.getCommandLine().getErr();
    err.println("error: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static int onFailure(Throwable failure, PrintWriter err) {
    if (failure instanceof BadInputException || failure instanceof SolveException) {
      err.println("error: " + failure.getMessage());
      return failure instanceof BadInputException ? BAD_INPUT : FAILED_SOLVE;
    }
    err.println(
        failure instanceof OutOfMemoryError
            ? "error: the memory ran out. Use a smaller mesh, or more heap (GRAETZ_JAVA_OPTS=-Xmx...)."
            : "error: the program failed, and gives no result ("
                + failure
                + "). Please report it with the command; GRAETZ_TRACE=1 shows where.");
    if (System.getenv("GRAETZ_TRACE") != null) {
      failure.printStackTrace(err);
    }
    return FAILED_SOLVE;
  }
}
