package org.graetz.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.InletProfile;
import org.graetz.model.wall.WallFunction;

/** The places where the exact solution has no finite value, known from the case alone. */
public final class Singularities {
  private Singularities() {}

  /**
   * Replaces by NaN what a numerical method gives at x for a value that is infinite, or a Nu
   * without heating.
   */
  public static Section mask(Case problem, double x, Section section) {
    Section masked = section;
    for (int index = 0; index < problem.walls().size(); index++) {
      ChannelWall wall = problem.walls().get(index);
      if (problem.isUnheated()) {
        masked = masked.withWall(index, state -> state.withNu(Double.NaN));
      }
      Optional<WallFunction.Break> at = wall.function().breakAt(x);
      if (at.isPresent()) {
        masked = masked.withWall(index, state -> mask(wall, at.get(), state));
        if (wall.isTemperatureStep(at.get()) || wall.isSharpJunction(at.get())) {
          masked = masked.withEntropy(Double.NaN);
        }
      }
    }
    return x == problem.channel().span().from() && problem.inletProfile().isPresent()
        ? maskInlet(problem, problem.inletProfile().get(), masked)
        : masked;
  }

  /** Where an inlet's profile has no finite slope, or does not meet the temperature of a wall. */
  private static Section maskInlet(Case problem, InletProfile profile, Section section) {
    double none = Double.NaN;
    boolean steep = profile.pieces().breaks().stream().anyMatch(profile::isSteepAt);
    Section masked = steep ? section.withEntropy(none) : section;
    for (int index = 0; index < problem.walls().size(); index++) {
      ChannelWall wall = problem.walls().get(index);
      if (wall.holdsGas(wall.conditionAt(problem.channel().span().from()))
          && (wall.clashesWithInlet() || profile.isSteepAt(wall.face().r()))) {
        masked =
            masked.withWall(index, state -> state.withFlux(none).withNu(none)).withEntropy(none);
      }
    }
    return masked;
  }

  /**
   * A kink makes the next derivative of θ logarithmically infinite: the flux under a given gas
   * temperature, and under a given flux the θ_xx that a second-order jump takes.
   */
  private static WallState mask(ChannelWall wall, WallFunction.Break at, WallState state) {
    double none = Double.NaN;
    if (wall.holdsGas(wall.heated())
        && (wall.isRough(at) || wall.slopesIntoEnd(at) || wall.isJunction(at))) {
      return state.withFlux(none).withNu(none);
    }
    if (wall.isRough(at) && wall.heated().fixesFlux() && wall.law().secondOrderJump() != 0) {
      return state.withTemperature(none).withExcess(none).withNu(none);
    }
    return wall.isHeatedInlet(at) ? state.withNu(none) : state;
  }

  /**
   * Whether the velocity itself steps at the inlet's corner, so that the stress there goes as
   * 1/distance, and friction's heat as its square.
   */
  public static boolean hasSharpCorner(Case problem) {
    return problem.regime().entersUniform() && problem.slipLaw().slipLength() == 0;
  }

  /**
   * The flux into the wall beside such a corner goes as Br/x, where the wall holds the fluid's
   * temperature, or is a solid whose end a fixed inlet holds.
   */
  private static Optional<String> frictionAtInlet(Case problem) {
    ChannelWall wall = problem.mainWall();
    boolean diverges =
        hasSharpCorner(problem)
            && problem.flow().br() != 0
            && problem.channel().upstream() == 0
            && !wall.law().hasJump()
            && (wall.hasSolid()
                ? problem.channel().fixesInlet()
                : wall.heated().fixesTemperature());
    return diverges
        ? Optional.of(
            "heating starts at a uniform inlet, where friction at the corner makes the flux grow as 1/x, and its integral diverges. Give %s.upstream a length, or set %s."
                .formatted(
                    problem.output().scales().isPresent() ? "physical" : "channel",
                    withoutFriction(problem)))
        : Optional.empty();
  }

  /** The setting that takes the friction out of an incompressible flow. */
  public static String withoutFriction(Case problem) {
    return problem.output().scales().isPresent()
        ? "physical.viscous_heating = false"
        : "flow.br = 0";
  }

  /** Why the flux, or θ_w − θ_b, cannot be integrated from 0 to x, if the case alone tells. */
  static Optional<String> whyNoOverallNu(Case problem, double x) {
    return firstBreak(problem, x, problem.mainWall()::isTemperatureStep)
        .map(
            place ->
                "at the step in wall temperature at"
                    + place
                    + " the flux grows as 1/x, and its integral diverges.")
        .or(
            () ->
                firstBreak(
                        problem,
                        x,
                        at ->
                            problem.mainWall().isWallTemperaturePole(at)
                                && problem.slipLaw().secondOrderJump() > 0)
                    .map(
                        place ->
                            "beside the flux step at"
                                + place
                                + " the second-order jump drives θ_w through θ_b, and Nu has a pole."))
        .or(() -> frictionAtInlet(problem));
  }

  /** The same of Nu. */
  public static Optional<String> whyNoMeanNu(Case problem, double x) {
    ChannelWall wall = problem.mainWall();
    return whyNoOverallNu(problem, x)
        .or(
            () ->
                firstBreak(problem, x, at -> wall.isHeatedInlet(at) && wall.steps(at))
                    .map(
                        place ->
                            "heating starts at the inlet, where θ_w = θ_b, and the integral of Nu diverges there. Give "
                                + (problem.output().scales().isPresent() ? "physical" : "channel")
                                + ".upstream a length."));
  }

  /**
   * Where the wall's profile rises from zero or falls to it, θ_w − θ_b changes its sign right
   * beside that place: through conduction against the flow under a given temperature, and through
   * θ_xx in a second-order jump. The pole of Nu there may be nearer than any method resolves.
   */
  public static List<Double> besideHiddenPoles(Case problem) {
    boolean possible =
        !problem.wall().heated().givesHeat() || problem.slipLaw().secondOrderJump() != 0;
    return problem.wallFunction().breaks().stream()
        .filter(at -> possible && at.before() == 0 && at.after() == 0 && at.slopeJump() != 0)
        .map(WallFunction.Break::x)
        .toList();
  }

  /**
   * The first place beside which a second-order jump leaves θ_w unbounded: a step or a kink of a
   * given flux, or the end of an insulated zone.
   */
  static Optional<WallFunction.Break> unboundedWallTemperature(ChannelWall wall) {
    if (wall.law().secondOrderJump() == 0) {
      return Optional.empty();
    }
    return wall.function().breaks().stream()
        .filter(
            at ->
                wall.heated().fixesFlux()
                    ? wall.isRough(at)
                    : wall.isJunction(at) && wall.outer().fixesFlux())
        .findFirst();
  }

  private static Optional<String> firstBreak(
      Case problem, double upTo, Predicate<WallFunction.Break> singular) {
    return problem.wallFunction().breaks().stream()
        .takeWhile(at -> at.x() <= upTo)
        .filter(singular)
        .findFirst()
        .map(at -> " x = " + LengthUnit.along(problem).text(at.x(), 6));
  }
}
