package org.graetz.study.verify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.Case;
import org.graetz.model.formula.Expression;
import org.graetz.result.Measure;
import org.graetz.study.Method;

/**
 * One entry of the verification catalogue: something about numbers taken from cases, judged by
 * formula and by finite elements alike.
 *
 * @param analytic the formula to take them by; empty where there is none
 */
public record Check(
    String benchmark,
    String name,
    String source,
    String note,
    List<Term> terms,
    Optional<Method> analytic,
    Criterion criterion) {

  /**
   * A named number of a case.
   *
   * @param caseId equal for terms of the same case, which then share one solve
   * @param tol as --tol, for a value that has more digits than a default solve
   */
  public record Term(
      String name, String caseId, Case problem, Measure measure, double x, OptionalDouble tol) {}

  /** What must hold. */
  public sealed interface Criterion {}

  /** An absolute and a relative allowance, which add up. */
  public record Tolerance(double absolute, double relative) {
    public double around(double value) {
      return absolute + relative * Math.abs(value);
    }
  }

  /** A published value as it is printed. */
  public record Printed(String text, double value) {}

  /**
   * An expression of the terms must match the printed value; without one, the two methods must
   * match each other.
   *
   * @param corrected what a known misprint should read
   * @param beyondBar if present, the finite elements may miss by their error bar and this at most
   */
  public record Matches(
      Expression value,
      Optional<Printed> printed,
      Optional<Printed> corrected,
      Tolerance ofAnalytic,
      Tolerance ofFem,
      Optional<Tolerance> beyondBar)
      implements Criterion {
    /** What must be matched in the end, given the value by formula. */
    public double target(double analytic) {
      return corrected.or(this::printed).map(Printed::value).orElse(analytic);
    }
  }

  /** That one expression of the terms is less than another. */
  public record Inequality(String text, Expression less, Expression greater) {}

  /**
   * A qualitative claim.
   *
   * @param knownFalse whether the catalogue records that it does not hold
   */
  public record Claim(List<Inequality> inequalities, boolean knownFalse) implements Criterion {}
}
