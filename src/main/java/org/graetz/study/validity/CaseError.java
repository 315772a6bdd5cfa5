package org.graetz.study.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Curve;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Reference;
import org.graetz.study.compare.Truth;
import org.graetz.study.compare.UserFormula;

/**
 * The error of an approximation in one case of a validity map.
 *
 * @param share with the bound that the finite elements leave on it
 * @param along present for a quantity of the stations, which counts at its worst
 * @param remarks what the reader of the error should know, in the same words for every case
 */
public record CaseError(
    Quantity share, Optional<Comparison> along, List<String> remarks, List<Notice> notices) {
  /**
   * A case is refused if the approximation has no value where the finite elements have one.
   *
   * @param target empty for a correlation's own quantity
   * @param limit the share that bounds the valid region
   */
  public static CaseError of(
      Case problem,
      Candidate candidate,
      Optional<Measure> target,
      double limit,
      FemSettings settings) {
    if (target.map(Measure::isLocal).orElse(true)) {
      Curve curve = new Curve(problem, Criterion.within(limit));
      Case posed = curve.posed();
      Reference given = candidate.of(posed, target, settings);
      Solution fem = Method.FEM.solve(posed, settings);
      Reference reference = given.beside(fem);
      return atWorst(curve.judge(new Truth(fem), reference), fem, reference);
    }
    // The mean over the heated zone is that of a local Nu.
    boolean ofZone = target.get() == Measure.MEAN_NU;
    Reference given = candidate.of(problem, ofZone ? Optional.of(Measure.NU) : target, settings);
    Solution fem = Method.FEM.solve(problem, settings);
    Reference reference = given.beside(fem);
    Quantity theirs = ofZone ? reference.meanNu() : reference.at(problem.channel().heated());
    Gap gap = new Truth(fem).judge(Observation.of(target.get(), new Place.Channel(), theirs));
    Optional<String> missing = gap.ours().whyMissing().or(theirs::whyMissing);
    if (missing.isPresent()) {
      throw new BadInputException(missing.get());
    }
    return new CaseError(shareOf(gap), Optional.empty(), limitsOf(reference), Notices.of(fem));
  }

  private static CaseError atWorst(Curve.Judged judged, Solution fem, Reference reference) {
    Comparison comparison = judged.comparison();
    List<String> remarks = new ArrayList<>(limitsOf(reference));
    for (Gap gap : comparison.counted()) {
      if (gap.ours() instanceof Quantity.Missing missing) {
        remarks.add(
            "A station at which the finite elements have no value does not count. "
                + missing.reason());
      } else if (!gap.hasBothValues()) {
        throw new BadInputException(
            "The reference has no value at x = " + comparison.unit().text(gap.x()) + ".");
      }
    }
    if (!judged.warnings().isEmpty()) {
      remarks.add(
          comparison.curve().isEmpty()
              ? "In some cases the approximation holds at the stations and misses between them. Leave out the stations to judge its whole curve."
              : "In some cases a part of the curve does not count, as one side has no value there or the error bars are too wide to tell.");
    }
    return new CaseError(
        shareOf(comparison.worst()), Optional.of(comparison), remarks, Notices.of(fem));
  }

  /** What a formula leaves out or may mean otherwise, and where it is not meant to hold. */
  private static List<String> limitsOf(Reference reference) {
    return reference instanceof UserFormula ? reference.warnings() : List.of();
  }

  private static Quantity shareOf(Gap gap) {
    double share = Math.abs(gap.share());
    return Quantity.ofFinite(share, (1 + share) * gap.explained(), "The gap is not finite.");
  }
}
