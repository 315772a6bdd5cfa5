package org.graetz.result.notice;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.model.property.FormulaLaw;
import org.graetz.model.property.Property;
import org.graetz.model.property.RelativeLaw;
import org.graetz.result.Extremes;
import org.graetz.result.Solution;

/** Refuses a result whose temperatures leave those at which a law of its fluid holds. */
public final class LawLimits {
  /** The share of the range of temperatures by which it may pass the end of a law. */
  private static final double SLACK = 1e-3;

  private static final double ROUND_OFF = 1e-9;

  private LawLimits() {}

  public static <T extends Solution> T require(T solution) {
    Case problem = solution.problem();
    if (problem.laws().vary()) {
      Span reached = Extremes.of(solution).ofFluid();
      Optional<String> passed = passedBy(problem, reached);
      if (passed.isPresent()) {
        throw new SolveException(
            Stream.concat(
                    Stream.of("There is no result. " + passed.get()),
                    problem.output().scales().stream()
                        .flatMap(
                            scales ->
                                Temperatures.changesOfPhase(scales, scales.kelvin(reached), "")
                                    .stream())
                        .map(Notice::text))
                .collect(Collectors.joining(" ")));
      }
    }
    return solution;
  }

  /** Names the first law that ends within this range of θ, and what to do. */
  public static Optional<String> passedBy(Case problem, Span theta) {
    for (Map.Entry<Property, RelativeLaw> entry : problem.laws().byProperty().entrySet()) {
      for (double extreme : new double[] {theta.from(), theta.to()}) {
        double end = entry.getValue().span().nearest(extreme);
        if (Math.abs(extreme - end) > SLACK * theta.length()
            && canPass(problem, end, Math.signum(extreme - end))) {
          return Optional.of(describe(problem, entry.getKey(), entry.getValue(), end, extreme));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * By the maximum principle, only a wall or a source takes θ past a level on this side. Anything
   * else is a wiggle of the mesh.
   */
  private static boolean canPass(Case problem, double level, double side) {
    return problem.source().hasFormula()
        || problem.flow().pressureWork()
        || side * problem.flow().br() > 0
        || problem.walls().stream()
            .anyMatch(
                wall ->
                    (wall.heated().losesHeat()
                            && side * (wall.heated().ambient() - level) > ROUND_OFF)
                        || wall.function()
                                .integral(
                                    given ->
                                        side * (wall.heated().givesHeat() ? given : given - level)
                                                > ROUND_OFF
                                            ? 1
                                            : 0,
                                    0,
                                    problem.channel().heated())
                            > 0);
  }

  private static String describe(
      Case problem, Property property, RelativeLaw law, double end, double extreme) {
    if (problem.output().scales().filter(scales -> scales.kelvin(end) <= 0).isPresent()) {
      return "The fluid would be cooled below absolute zero. Cool it less, or over a shorter length.";
    }
    String at = temperature(problem, end);
    if (law.stated() instanceof FormulaLaw) {
      double last = law.at(end);
      return "%s %s at %s, and the fluid gets there. Give a law that is positive and finite at all its temperatures, or %s less."
          .formatted(
              property.key(),
              last < 2 / FormulaLaw.WIDEST_RATIO
                  ? "falls to zero, or below a millionth of the inlet's value,"
                  : last > FormulaLaw.WIDEST_RATIO / 2
                      ? "passes a million times the inlet's value"
                      : "stops being a positive number",
              at,
              verb(problem, extreme));
    }
    boolean isBuiltIn = law.text().isPresent();
    return "%s ends at %s, and the fluid reaches about %s. Give %s that spans its temperatures, or %s less."
        .formatted(
            isBuiltIn
                ? "The built-in law of the " + property.noun()
                : "In " + property.key() + " the " + property.noun(),
            at,
            temperature(problem, extreme),
            isBuiltIn ? "a fluid.table" : "a table",
            verb(problem, extreme));
  }

  private static String verb(Case problem, double theta) {
    return problem
        .output()
        .scales()
        .map(scales -> theta * scales.temperatureScale() > 0 ? "heat it" : "cool it")
        .orElse("heat or cool it");
  }

  private static String temperature(Case problem, double theta) {
    return problem
        .output()
        .scales()
        .map(scales -> Numbers.rounded(scales.kelvin(theta), 5) + " K")
        .orElse("θ = " + Numbers.rounded(theta, 4));
  }
}
