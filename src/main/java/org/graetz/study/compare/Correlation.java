package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Shape;
import org.graetz.model.wall.WallCondition;
import org.graetz.result.Measure;

/**
 * One form of a published correlation: the channel that it is for, and which Nu it gives.
 *
 * @param inlets the velocity profiles at the inlet that it may be used with
 * @param oneWall whether the opposite wall is insulated, and not a copy
 * @param perimeter what is uniform round the flux wall of a duct
 */
public record Correlation(
    String name,
    Shape shape,
    WallCondition wall,
    List<FlowRegime.Inlet> inlets,
    boolean oneWall,
    Duct.Perimeter perimeter,
    Measure measure,
    String formula,
    Optional<Range> range,
    String source) {

  /**
   * Where its authors mean it to be used.
   *
   * @param test a formula that is positive or zero there
   */
  public record Range(String test, String words) {}

  private static final double NEGLIGIBLE_CONDUCTION = 100;

  /** The forms of this name that fit the case, or a refusal that says why none does. */
  static List<Correlation> fitting(List<Correlation> forms, Case problem) {
    List<Correlation> fitting = forms.stream().filter(form -> form.fits(problem)).toList();
    if (!fitting.isEmpty()) {
      return fitting;
    }
    String meant =
        forms.stream().map(Correlation::describe).distinct().collect(Collectors.joining("; or "));
    throw new BadInputException(
        "--correlation %s has no form for this case, which has %s. It is for %s."
            .formatted(forms.get(0).name(), describe(problem), meant));
  }

  /**
   * Whether the case has bare walls with a uniform F, which are alike or of which one is insulated,
   * and the flow that a pressure drives.
   */
  private static boolean isTextbookCase(Case problem) {
    return problem
            .duct()
            .map(duct -> duct.insulated().isEmpty() && !duct.rim().hasSolid())
            .orElse(problem.has(Feature.PARABOLIC_FLOW))
        && !problem.has(Feature.SOLID_WALL)
        && !problem.has(Feature.HEAT_LOSS)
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
        && (!wall.fixesFlux() || perimeter == perimeterOf(problem))
        && oneWall == hasInsulatedOpposite(problem);
  }

  private static Duct.Perimeter perimeterOf(Case problem) {
    return problem.duct().map(Duct::perimeter).orElse(Duct.Perimeter.ISOTHERMAL);
  }

  public String describe() {
    return describe(shape, wall, inlets, oneWall, perimeter);
  }

  private static String describe(Case problem) {
    return isTextbookCase(problem)
        ? describe(
            problem.shape(),
            problem.wall().heated(),
            List.of(problem.regime().inlet()),
            hasInsulatedOpposite(problem),
            perimeterOf(problem))
        : problem.has(Feature.HEAT_LOSS)
            ? Feature.HEAT_LOSS.description()
            : problem.duct().isPresent()
                ? "a duct with a solid, insulated sides or a wall.profile"
                : "an annulus, a solid, unequal walls, a wall.profile or a flow.velocity";
  }

  private static String describe(
      Shape shape,
      WallCondition wall,
      List<FlowRegime.Inlet> inlets,
      boolean oneWall,
      Duct.Perimeter perimeter) {
    String channel = shape.name().toLowerCase(Locale.ROOT);
    String round =
        shape == Shape.TUBE || shape == Shape.PLATES || !wall.fixesFlux()
            ? ""
            : perimeter == Duct.Perimeter.ISOTHERMAL ? " (H1)" : " (H2)";
    return "%s with a %s wall%s and a %s velocity at the inlet"
        .formatted(
            shape == Shape.PLATES ? channel : (channel.matches("[ae].*") ? "an " : "a ") + channel,
            wall.kindWord(),
            oneWall ? ", the other insulated," : round,
            inlets.stream()
                .map(inlet -> inlet.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" or ")));
  }

  /** With a warning for each thing of the case that it knows nothing of. */
  public UserFormula formulaFor(Case problem) {
    return new UserFormula(problem, title(), formula, measure, parsed -> warnings(problem, parsed));
  }

  private String title() {
    return "The correlation " + name;
  }

  private List<String> warnings(Case problem, UserFormula parsed) {
    List<String> ignored =
        Stream.of(
                Feature.SLIP,
                Feature.CREEP,
                Feature.DISSIPATION,
                Feature.USER_SOURCE,
                Feature.COMPRESSIBLE,
                Feature.VARYING_PROPERTIES)
            .filter(problem::has)
            .filter(
                feature -> feature != Feature.VARYING_PROPERTIES || !parsed.correctsForViscosity())
            .map(Feature::description)
            .collect(Collectors.toCollection(ArrayList::new));
    if (problem.flow().pe() < NEGLIGIBLE_CONDUCTION) {
      ignored.add("conduction along the channel, which matters below Pe = 100");
    }
    if (problem.regime().entersUniform() && problem.channel().upstream() > 0) {
      ignored.add("the flow's development before the heated zone (channel.upstream > 0)");
    }
    String warning = title() + " leaves out " + String.join(", and ", ignored) + ".";
    return Stream.concat(
            Stream.of(warning).filter(any -> !ignored.isEmpty()),
            range.flatMap(meant -> outside(meant, problem, parsed)).stream())
        .toList();
  }

  private Optional<String> outside(Range meant, Case problem, UserFormula parsed) {
    UserFormula test = parsed.sibling(title() + "'s holds", meant.test());
    List<Double> beyond =
        problem.stations().stream().filter(x -> !(test.value(x, 1) >= 0)).sorted().toList();
    return beyond.stream()
        .findFirst()
        .map(
            x ->
                "%s is meant for %s. %s of the %s stations lie outside that, the first at x = %s."
                    .formatted(
                        title(),
                        meant.words(),
                        beyond.size(),
                        problem.stations().size(),
                        LengthUnit.along(problem).text(x, 4)));
  }
}
