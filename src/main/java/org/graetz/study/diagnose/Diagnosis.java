package org.graetz.study.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Sampling;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Tally;
import org.graetz.study.compare.UserFormula;
import org.graetz.study.compare.Values;

/**
 * Why the user's values miss, as far as the usual mistakes tell. A wrong cause is worse than none,
 * so one is named only if it closes the gap and no plain pattern closes it far better.
 *
 * @param tried false if the gap is too small to ask, or the values are not the user's own
 * @param findings from the best on
 * @param pattern what the gaps have in common, in words, if that closes them at least as well
 */
public record Diagnosis(
    boolean tried,
    List<Finding> findings,
    Optional<String> pattern,
    Optional<HeatBalance> balance) {
  public static final Diagnosis NONE =
      new Diagnosis(false, List.of(), Optional.empty(), Optional.empty());

  /** Without a limit, a gap above this share is diagnosed. */
  private static final Criterion.Limit USUAL_LIMIT = Criterion.Limit.ofShare(0.02);

  /** A cause may leave this share of the largest gap. */
  private static final double MAY_LEAVE = 0.25;

  /** Beside a gap of 273 K a quarter is no fit, so the RMS gap that is left has a limit too. */
  private static final double FITS = 0.15;

  /** One explanation is far better than another if it leaves this share of that one's gap. */
  private static final double FAR_BETTER = 0.5;

  /** A pattern's free number also takes up the run's own error, if only this share is left. */
  private static final double CLOSED = 0.04;

  /** A pattern that leaves this share of the RMS gap cannot be told from any cause. */
  private static final double PERFECT = 0.01;

  /** A pattern describes the gaps if it leaves no more than this share of their RMS. */
  private static final double DESCRIBES = 0.12;

  /** Each trial is first made on so many gaps of each quantity, and a shift is sought on fewer. */
  private static final int SAMPLE = 200;

  private static final int SHIFT_SAMPLE = 30;

  /**
   * A cause that closes the gap.
   *
   * @param remainingGap the largest gap that is left
   * @param passedOver how many values beside singular corners that leaves out
   * @param shift of the start of heating, in half-widths; zero for any other cause
   * @param words the mistake and its mend, in whole sentences
   */
  public record Finding(
      Cause cause, double remainingGap, int passedOver, double shift, String words) {}

  private record Tried(Suspect suspect, Trial.Left left) {}

  /**
   * Of a table, a field or a formula, if its largest gap passes the limit and is not what the
   * uncertainties give by chance.
   */
  public static Diagnosis of(CompareStudy study, FemSettings settings) {
    Comparison comparison = study.comparison();
    Criterion.Limit limit = comparison.criterion().limit().orElse(USUAL_LIMIT);
    boolean isChance = comparison.test().isPresent() && !comparison.disagrees();
    if (isChance
        || (study.reference().isPresent() && study.formula().isEmpty())
        || comparison.largest(limit) <= limit.size()) {
      return NONE;
    }
    return settings.timed("diagnosis", () -> search(study, limit, settings));
  }

  /**
   * A few cells at a singular corner may hide what is left of the gap, so it looks past them too.
   */
  private static Diagnosis search(CompareStudy study, Criterion.Limit limit, FemSettings settings) {
    Comparison whole = study.comparison();
    Values values = Values.plain(study.fem());
    OtherCases cases = new OtherCases(values, settings);
    Search first = new Search(whole, values, cases, 0);
    List<Suspect> suspects = first.suspects(study.formula());
    Diagnosis found = first.run(suspects);
    Corners corners = Corners.sharp(values.problem(), whole);
    if (!found.findings().isEmpty() || !whole.curve().isEmpty()) {
      return found;
    }
    List<Gap> compared = whole.tallies().stream().flatMap(each -> each.gaps().stream()).toList();
    List<Gap> clear = compared.stream().filter(gap -> !corners.isBeside(gap)).toList();
    if (clear.size() == compared.size()
        || clear.stream().noneMatch(gap -> limit.appliesTo(gap.quantity()))) {
      return found;
    }
    Comparison rest = new Comparison(clear, List.of(), whole.criterion(), whole.unit());
    Diagnosis past =
        rest.largest(limit) > limit.size()
            ? new Search(rest, values, cases, compared.size() - clear.size()).run(suspects)
            : found;
    return past.findings().isEmpty() ? found : past;
  }

  /** Each solve of a gas, or with laws of temperature, takes seconds. */
  public static boolean triesOtherCases(Case problem) {
    return !problem.neverDevelops();
  }

  private static final class Search {
    private final Comparison comparison;
    private final int passedOver;
    private final Values values;
    private final OtherCases cases;
    private final List<List<Gap>> sample;
    private final Trial.Left gap;
    private final Lazy<Optional<Trial>> pattern = new Lazy<>(this::bestPattern);

    Search(Comparison comparison, Values values, OtherCases cases, int passedOver) {
      this.comparison = comparison;
      this.values = values;
      this.cases = cases;
      this.passedOver = passedOver;
      sample = sample(SAMPLE);
      gap = Trial.NOTHING.left(sample);
    }

    /** With the worst gap among them. */
    private List<List<Gap>> sample(int count) {
      return comparison.tallies().stream()
          .map(
              each ->
                  each.gaps().size() <= count
                      ? each.gaps()
                      : Stream.concat(
                              Stream.of(each.worst()),
                              IntStream.range(1, count)
                                  .mapToObj(
                                      i -> each.gaps().get(Sampling.index(i, each.gaps().size()))))
                          .toList())
          .toList();
    }

    Diagnosis run(List<Suspect> suspects) {
      List<Tried> closing =
          suspects.stream()
              .map(suspect -> new Tried(suspect, suspect.trial().left(sample)))
              .filter(each -> closes(each.left()) && !isOutdone(each))
              .sorted(Comparator.comparingDouble(each -> each.left().rms()))
              .toList();
      List<List<Gap>> all = comparison.tallies().stream().map(Tally::gaps).toList();
      Set<Cause> named = EnumSet.noneOf(Cause.class);
      List<Finding> findings = new ArrayList<>();
      for (Tried each : closing) {
        Suspect suspect = each.suspect();
        if (FAR_BETTER * each.left().rms() <= closing.get(0).left().rms()
            && named.add(suspect.cause())) {
          Trial.Left left = suspect.trial().left(all);
          if (closes(left)) {
            findings.add(
                new Finding(
                    suspect.cause(),
                    left.largest(),
                    passedOver,
                    suspect.shift(),
                    suspect.trial().words()));
          }
        }
      }
      findings.sort(Comparator.comparingDouble(Finding::remainingGap));
      if (findings.isEmpty()) {
        Optional<String> described = patternLeaving(DESCRIBES * gap.rms());
        boolean misplaced =
            described.isPresent() && described.equals(Patterns.mirrored(values).map(Trial::words));
        return new Diagnosis(
            true,
            findings,
            described,
            misplaced ? Optional.empty() : HeatBalance.of(values, comparison.tallies()));
      }
      double left = closing.get(0).left().rms();
      return new Diagnosis(
          true,
          findings,
          closing.get(0).suspect().cause().isAnotherCase() || left > CLOSED * gap.rms()
              ? patternLeaving(left)
              : Optional.empty(),
          Optional.empty());
    }

    List<Suspect> suspects(Optional<UserFormula> formula) {
      List<Suspect> suspects =
          new ArrayList<>(
              Misreadings.of(
                  values, comparison.tallies().stream().map(Tally::quantity).toList(), formula));
      if (isClosedBy(suspects.stream().map(Suspect::trial))) {
        // Nothing is left that would be worth solving other cases for.
        return suspects;
      }
      if (formula.isEmpty()) {
        Tally worst = comparison.tallyOf(comparison.worst());
        Shift.of(values, sample(SHIFT_SAMPLE), worst).ifPresent(suspects::add);
      }
      if (triesOtherCases(values.problem())) {
        // A narrower channel develops sooner, so it would fit any formula of the developed state.
        boolean knowsSize = formula.map(own -> own.position().isPresent()).orElse(true);
        cases.suspects().stream()
            .filter(each -> knowsSize || each.cause() != Cause.DIAMETER)
            .forEach(suspects::add);
        // A developing flow takes seconds, and only a run has an inlet of its own.
        if (formula.isEmpty()
            && !isClosedBy(suspects.stream().map(Suspect::trial))
            && !isClosedBy(plainPatterns().stream())) {
          cases.uniformInlet(comparison.range().from()).ifPresent(suspects::add);
        }
      }
      if (formula.isEmpty() && !isClosedBy(suspects.stream().map(Suspect::trial))) {
        cases.otherProperties().ifPresent(suspects::add);
      }
      return suspects;
    }

    private boolean isClosedBy(Stream<Trial> trials) {
      return trials
          .map(each -> each.left(sample))
          .anyMatch(left -> closes(left) && left.largest() <= CLOSED * gap.largest());
    }

    private List<Trial> plainPatterns() {
      return Patterns.plain(values.problem(), sample, comparison.worst().quantity());
    }

    private boolean closes(Trial.Left left) {
      return left.largest() <= MAY_LEAVE * gap.largest() && left.rms() <= FITS;
    }

    /**
     * A shift has a free number itself, so it must be far better than every pattern. Values that a
     * pattern fits perfectly, as half the flux does the bulk of plates, cannot show another case.
     */
    private boolean isOutdone(Tried tried) {
      double left = tried.left().rms();
      Cause cause = tried.suspect().cause();
      if (cause == Cause.SHIFTED) {
        return patternLeaving(left / FAR_BETTER).isPresent();
      }
      return (left > CLOSED * gap.rms() && patternLeaving(FAR_BETTER * left).isPresent())
          || (cause.isAnotherCase()
              && patternLeaving(Math.min(PERFECT * gap.rms(), left + PERFECT / 2 * gap.rms()))
                  .isPresent());
    }

    /** The words of the best pattern, if it closes the gap and leaves no more than this RMS. */
    private Optional<String> patternLeaving(double rms) {
      return pattern
          .get()
          .filter(best -> closes(best.left(sample)) && best.left(sample).rms() <= rms)
          .map(Trial::words);
    }

    private Optional<Trial> bestPattern() {
      List<Trial> patterns = new ArrayList<>(plainPatterns());

      if (triesOtherCases(values.problem())) {
        Patterns.ofFlow(cases, sample).ifPresent(patterns::add);
      }
      Optional<Trial> best =
          patterns.stream().min(Comparator.comparingDouble(each -> each.left(sample).rms()));
      // In a developed state the other side is an offset too, and it has no number to fit.
      double close = best.orElseThrow().left(sample).rms() / FAR_BETTER + PERFECT * gap.rms();
      return Patterns.mirrored(values)
          .filter(side -> side.left(sample).rms() <= close)
          .or(() -> best);
    }
  }
}
