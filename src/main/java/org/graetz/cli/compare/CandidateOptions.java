package org.graetz.cli.compare;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.benchmark.Correlations;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What compare and validity hold the finite elements against. */
public final class CandidateOptions {
  @Option(
      names = "--against",
      paramLabel = "NAME",
      description =
          "Another method of solve. The default is series for compare, and closed-form for validity. A compressible case takes arkilic or incompressible, and one whose properties vary constant-properties.")
  @Nullable String against;

  @Option(
      names = "--formula",
      paramLabel = "TEXT",
      description =
          "Your formula, in x, z, l, xstar, gz, pe, re, pr, kn, br, chi, aspect, ratio, angle, viscosity_ratio and the case's parameters.")
  @Nullable String formula;

  @Option(
      names = "--correlation",
      paramLabel = "NAME",
      description = "A textbook correlation, such as hausen or vdi, in its own kind of mean.")
  @Nullable String correlation;

  @Option(
      names = "--correlations",
      paramLabel = "FILE",
      description = "A file of your own correlations.")
  @Nullable Path correlations;

  /** Empty if no flag names one. */
  public Optional<Candidate> chosen() {
    if (Stream.of(against, formula, correlation).filter(Objects::nonNull).count() > 1) {
      throw new BadInputException(
          "--against, --formula and --correlation each name the reference. Give one of them.");
    }
    if (correlation != null) {
      return Optional.of(
          new Candidate.Published(
              Correlations.named(correlation, Optional.ofNullable(correlations))));
    }
    if (correlations != null) {
      throw new BadInputException(
          "--correlations only adds to the list. Pick one of them with --correlation NAME.");
    }
    if (against == null) {
      return Optional.ofNullable(formula).map(Candidate.Formula::new);
    }
    // That is what developed calls the series.
    Method method =
        against.equalsIgnoreCase("analytic")
            ? Method.SERIES
            : Spelling.choose("--against", against, Method.class);
    if (method == Method.FEM) {
      throw new BadInputException(
          "--against fem would hold the finite elements against themselves. Give series or closed-form.");
    }
    return Optional.of(new Candidate.ByMethod(method));
  }
}
