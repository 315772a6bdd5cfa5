package org.graetz.io.data;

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

/** What is asked of a comparison, as it is typed. */
public record CriterionText(
    Optional<String> within, Optional<String> norm, Optional<String> from, Optional<String> to) {
  public static final CriterionText NONE =
      new CriterionText(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  public Criterion of(Case problem) {
    if (norm.isPresent() && within.isEmpty()) {
      throw new BadInputException(
          "--norm says which gap --within applies to. Add --within, or leave it out.");
    }
    Span window =
        new Span(
            from.map(text -> LengthFlag.halfWidths("--from", text, problem))
                .orElse(Double.NEGATIVE_INFINITY),
            to.map(text -> LengthFlag.halfWidths("--to", text, problem))
                .orElse(Double.POSITIVE_INFINITY));
    if (window.length() < 0) {
      throw new BadInputException(
          "--from %s lies behind --to %s. Swap them."
              .formatted(from.orElseThrow(), to.orElseThrow()));
    }
    return new Criterion(
        within.map(CriterionText::limit),
        norm.map(name -> Spelling.choose("--norm", name, Criterion.Norm.class))
            .orElse(Criterion.Norm.MAX),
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
