package org.graetz.cli.compare;

import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.TextFiles;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.LengthFlag;
import org.graetz.io.units.Measured;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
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
    if (norm != null && within == null) {
      throw new BadInputException(
          "--norm says which gap --within applies to. Add --within, or leave it out.");
    }
    Span window =
        new Span(
            from == null
                ? Double.NEGATIVE_INFINITY
                : LengthFlag.halfWidths("--from", from, problem),
            to == null ? Double.POSITIVE_INFINITY : LengthFlag.halfWidths("--to", to, problem));
    if (window.length() < 0) {
      throw new BadInputException("--from %s lies behind --to %s. Swap them.".formatted(from, to));
    }
    return new Criterion(
        Optional.ofNullable(within).map(CriterionOptions::limit),
        norm == null ? Criterion.Norm.MAX : Spelling.choose("--norm", norm, Criterion.Norm.class),
        window);
  }

  private static Criterion.Limit limit(String text) {
    String plain = TextFiles.plain(text).strip();
    boolean percent = plain.endsWith("%");
    Optional<Measured> given =
        Measured.parse(plain.replaceFirst("%$", "")).filter(typed -> typed.number() > 0);
    if (given.isPresent() && given.get().unit().isEmpty()) {
      return Criterion.Limit.ofShare((percent ? 0.01 : 1) * given.get().number());
    }
    Optional<Dimension> kind = given.map(Measured::unit).flatMap(Dimension::of);
    if (percent || kind.isEmpty()) {
      throw new BadInputException(
          "--within %s: give a positive share, such as 0.01 or '1 %%', or a difference with its unit, such as '0.1 K'."
              .formatted(NumberText.quoted(text)));
    }
    double size = kind.get().sizeOf(given.get().unit()).orElseThrow();
    return new Criterion.Limit(given.get().number() * size, kind.get().si().replace('*', ' '));
  }
}
