package org.graetz.solver.estimate;

/**
 * An error bar, as the sum of three parts.
 *
 * <ol>
 *   <li><b>Discretisation.</b> A reported value is off by its gap to a level of a {@link Ladder},
 *       plus that level's own error. By the saturation assumption the fine level has at most β
 *       times the error of any rougher solution, so its own is at most β/(1 − β) times their gap. A
 *       value of the fine level itself is held against the coarse one, since round-off can make
 *       that the better of the two.
 *   <li><b>Truncation</b> of endless zones and of iterations. Each level cuts further out, so the
 *       gaps hold what the cuts change, and a solution states what its cut leaves out.
 *   <li><b>Round-off</b>: what the last correction with the residual could not remove, and what
 *       reading a value off the elements loses.
 * </ol>
 *
 * @param saturation β
 * @param relative the truncation and the round-off that go with the size of each value
 */
public record ErrorBudget(double saturation, double relative) {
  /**
   * Each level shrinks the cell at a singular point to 0.4 of its size or less, and the error there
   * falls as that size at worst. Everywhere else one more order divides it by 3 + √8, the Bernstein
   * radius of a cell that is as long as it is far from a singularity.
   */
  public static final double SATURATION = 0.4;

  /**
   * A slope of an evenly spaced Lagrange polynomial of order 10, the highest, magnifies roundings
   * of 1.1e-16 by up to 600 along and 30 across.
   */
  public static final double ROUND_OFF = 2e-12;

  /** Of levels whose corrections and iterations have left this relative error. */
  public static ErrorBudget leaving(double relative) {
    return new ErrorBudget(SATURATION, ROUND_OFF + relative);
  }

  /** The best guess at an error in place of its bound: it takes the fine level for exact. */
  public ErrorBudget likely() {
    return new ErrorBudget(0, relative);
  }

  /**
   * The first part.
   *
   * @param toLevel the gap between a value and that of the level which it is held against
   * @param betweenLevels the gap between the coarse level and the fine one, in a measure that does
   *     not vanish by chance where their errors cross
   */
  public double discretisation(double toLevel, double betweenLevels) {
    return toLevel + saturation / (1 - saturation) * Math.max(toLevel, betweenLevels);
  }

  /** With the parts that go with the size of the value. */
  public double bar(double value, double toLevel, double betweenLevels) {
    return discretisation(toLevel, betweenLevels) + relative * Math.abs(value);
  }
}
