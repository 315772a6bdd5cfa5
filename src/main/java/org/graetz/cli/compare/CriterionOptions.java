package org.graetz.cli.compare;

import java.util.Optional;
import org.graetz.io.data.CriterionText;
import org.graetz.model.Case;
import org.graetz.study.compare.Criterion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What compare asks of the gaps. */
public final class CriterionOptions {
  @Option(
      names = "--within",
      paramLabel = "LIMIT",
      description =
          "Exit 1 if the gap is above this: a share, such as 0.01, or a difference, such as '0.1 K'.")
  @Nullable String within;

  @Option(
      names = "--norm",
      paramLabel = "NAME",
      description = "Which gap must be within the limit: max (default), or rms.")
  @Nullable String norm;

  @Option(
      names = "--from",
      paramLabel = "X",
      description = "Judge nothing before this x, in half-widths or with a unit, such as '1 mm'.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "X", description = "Judge nothing behind this x.")
  @Nullable String to;

  public Criterion criterion(Case problem) {
    return text().of(problem);
  }

  public CriterionText text() {
    return new CriterionText(
        Optional.ofNullable(within),
        Optional.ofNullable(norm),
        Optional.ofNullable(from),
        Optional.ofNullable(to));
  }
}
