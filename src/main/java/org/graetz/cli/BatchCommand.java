package org.graetz.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.BatchRequest;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.OwnWords;
import org.graetz.io.json.Json;
import org.graetz.job.Solving;
import org.graetz.report.Report;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description = "Answer one JSON request a line, so that a script starts Java only once.",
    sortOptions = false,
    footer = {
      "%nA line has set, with case keys, and optionally command (solve or developed), method and tol.",
      "With the command compare or fit, its other fields are that command's flags, such as data and free.",
      "%nExample:",
      "  echo '{\"set\": {\"flow.pe\": 100}}' | graetz batch"
    })
final class BatchCommand implements Callable<Integer> {
  /** The commands that a line may ask for. */
  private enum Job {
    SOLVE,
    DEVELOPED,
    COMPARE,
    FIT
  }

  @Spec CommandSpec spec;
  @Mixin CaseOptions problem;
  @Mixin EstimateOption estimates;

  @Mixin SolverOptions solver;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(names = "--json", description = "Changes nothing: the answers are always JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    CaseInput base = problem.input();
    FemSettings settings = estimates.applyTo(solver.settings(spec.commandLine().getErr()));
    PrintWriter out = spec.commandLine().getOut();
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (!line.isBlank()) {
        out.print(answer(line, base, settings).onOneLine() + "\n");
      }
      // This flushes the answer, and ends the batch once nobody reads it.
      if (out.checkError()) {
        return Main.FAILED_SOLVE;
      }
    }
    return 0;
  }

  private Json answer(String line, CaseInput base, FemSettings settings) {
    try {
      BatchRequest request = BatchRequest.parse(line, base);
      Report report = new OwnWords(request.input()).during(() -> report(request, settings));
      Json result = Json.result(report.warnings());
      report.addTo(result);
      return result.put("succeeded", report.succeeded());
    } catch (RuntimeException | OutOfMemoryError failure) {
      return Json.error(Failures.describe(failure)).put("succeeded", false);
    }
  }

  private Report report(BatchRequest request, FemSettings settings) {
    Job job = Spelling.choose("command", request.command(), Job.class);
    if (job == Job.COMPARE || job == Job.FIT) {
      return (job == Job.FIT ? new FitCommand() : new CompareCommand())
          .report(request, solver, spec.commandLine().getErr());
    }
    String method = request.method().orElse("fem");

    FemSettings own =
        request.tolerance().isPresent()
            ? settings.withTolerance(request.tolerance().getAsDouble())
            : settings;
    return job == Job.DEVELOPED
        ? DevelopedCommand.report(request.input(), method, own)
        : Solving.alongChannel(
            request.input(), Spelling.choose("method", method, Method.class), own);
  }
}
