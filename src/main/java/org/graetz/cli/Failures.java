package org.graetz.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.graetz.cli.compare.JUnitOption;
import org.graetz.io.json.Json;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.system.MemoryBudget;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says why a run gives no result, as JSON too if that was asked for, and chooses its exit code. */
final class Failures {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final List<String> words;

  Failures(String[] args, PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
    words = List.of(args);
    // From the words themselves, since parsing may fail before it reaches the flag.
    json = Stream.of(args).anyMatch(word -> word.equals("--json") || word.equals("--json=true"));
  }

  int badArguments(ParameterException failure) {
    say(String.valueOf(failure.getMessage()));
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return Main.BAD_INPUT;
  }

  int report(Throwable failure) {
    say(describe(failure));
    if (!isForeseen(failure) && System.getenv("GRAETZ_TRACE") != null) {
      failure.printStackTrace(err);
    }
    return failure instanceof BadInputException ? Main.BAD_INPUT : Main.FAILED_SOLVE;
  }

  private static boolean isForeseen(Throwable failure) {
    return failure instanceof BadInputException || failure instanceof SolveException;
  }

  static String describe(Throwable failure) {
    if (isForeseen(failure)) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof OutOfMemoryError
        ? MemoryBudget.RAN_OUT
        : "the program failed, and gives no result ("
            + failure
            + "). Please report it with the command; GRAETZ_TRACE=1 shows where.";
  }

  int lostOutput() {
    tell(
        "the standard output cannot be written, so it is incomplete. Free some space, or send it elsewhere.");
    return Main.FAILED_SOLVE;
  }

  private void tell(String message) {
    err.println("error: " + message);
    try {
      if (!words.isEmpty() && List.of("compare", "verify").contains(words.get(0))) {
        JUnitOption.recordError(words, message);
      }
    } catch (BadInputException unwritable) {
      if (!message.equals(unwritable.getMessage())) {
        err.println("warning: " + unwritable.getMessage());
      }
    }
  }

  private void say(String message) {
    tell(message);
    if (json) {
      out.print(Json.error(message));
    }
  }
}
