package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.geometry.Shape;
import org.graetz.model.wall.WallCondition;
import org.graetz.result.Measure;

/**
 * One form of a published correlation: the channel that it is for, and which Nu it gives.
 *
 * @param inlets the velocity profiles at the inlet that it may be used with
 * @param oneWall whether the opposite wall is insulated, and not a copy
 */
public record Correlation(
    String name,
    Shape shape,
    WallCondition wall,
    List<FlowRegime.Inlet> inlets,
    boolean oneWall,
    Measure measure,
    String formula,
    String source) {
  private static final double NEGLIGIBLE_CONDUCTION = 100;

  /** The first form of this name that fits the case, or a refusal that says why none does. */
  public static Correlation choose(List<Correlation> forms, Case problem) {
    for (Correlation form : forms) {
      if (form.fits(problem)) {
        return form;
      }
    }
    String meant = forms.stream().map(Correlation::describe).collect(Collectors.joining("; or "));
    throw new BadInputException(
        "--correlation %s has no form for this case, which has %s. It is for %s."
            .formatted(forms.get(0).name(), describe(problem), meant));
  }

  /**
   * Whether the case has bare walls with a uniform F, which are alike or of which one is insulated,
   * and a parabolic flow.
   */
  private static boolean isTextbookCase(Case problem) {
    return problem.has(Feature.PARABOLIC_FLOW)
        && !problem.has(Feature.SOLID_WALL)
        && problem.wallFunction().level().isPresent()
        && (hasInsulatedOpposite(problem)
            || problem.walls().stream()
                .allMatch(
                    each ->
                        each.heated().equals(problem.wall().heated())
                            && each.function().level().equals(problem.wallFunction().level())));
  }

  private static boolean hasInsulatedOpposite(Case problem) {
    return problem.walls().stream()
        .skip(1)
        .anyMatch(
            each ->
                each.heated().fixesFlux() && each.function().level().equals(OptionalDouble.of(0)));
  }

  private boolean fits(Case problem) {
    return isTextbookCase(problem)
        && problem.shape() == shape
        && problem.wall().heated().equals(wall)
        && inlets.contains(problem.regime().inlet())
        && oneWall == hasInsulatedOpposite(problem);
  }

  public String describe() {
    return describe(shape, wall, inlets, oneWall);
  }

  private static String describe(Case problem) {
    return isTextbookCase(problem)
        ? describe(
            problem.shape(),
            problem.wall().heated(),
            List.of(problem.regime().inlet()),
            hasInsulatedOpposite(problem))
        : "an annulus, a solid, unequal walls, a wall.profile or a flow.velocity";
  }

  private static String describe(
      Shape shape, WallCondition wall, List<FlowRegime.Inlet> inlets, boolean oneWall) {
    return "%s with a %s wall%s and a %s velocity at the inlet"
        .formatted(
            shape == Shape.TUBE ? "a tube" : "plates",
            wall.kindWord(),
            oneWall ? ", the other insulated," : "",
            inlets.stream()
                .map(inlet -> inlet.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" or ")));
  }

  /** With a warning for each thing of the case that it knows nothing of. */
  public UserFormula formulaFor(Case problem) {
    List<String> ignored =
        Stream.of(
                Feature.SLIP,
                Feature.CREEP,
                Feature.DISSIPATION,
                Feature.USER_SOURCE,
                Feature.COMPRESSIBLE)
            .filter(problem::has)
            .map(Feature::description)
            .collect(Collectors.toCollection(ArrayList::new));
    if (problem.flow().pe() < NEGLIGIBLE_CONDUCTION) {
      ignored.add("conduction along the channel, which matters below Pe = 100");
    }
    if (problem.regime().entersUniform() && problem.channel().upstream() > 0) {
      ignored.add("the flow's development before the heated zone (channel.upstream > 0)");
    }
    String title = "The correlation " + name;
    String warning = title + " leaves out " + String.join(", and ", ignored) + ".";
    return new UserFormula(
        problem, title, formula, measure, ignored.isEmpty() ? List.of() : List.of(warning));
  }
}
