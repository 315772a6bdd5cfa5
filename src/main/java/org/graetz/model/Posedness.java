package org.graetz.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graetz.model.Notice.Kind;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.flow.FormulaVelocity;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallProfile;

/** Which cases have no solution along the channel, and which stretch the model. */
public final class Posedness {
  /**
   * The usual upper end of the slip regime, and the end of the range in which the papers use
   * second-order laws.
   */
  public static final double SLIP_REGIME = 0.1;

  public static final double LAMINAR_REYNOLDS = 2300;

  /**
   * Each panel of a profile takes cells along a duct, and each of those has a whole section's
   * unknowns.
   */
  private static final int MOST_PANELS_OF_DUCT = 2000;

  /** Behind a greater resistance, a source keeps an endless zone hotter than a solve can follow. */
  private static final double INSULATING = 1e8;

  private Posedness() {}

  /** Refuses a case whose temperature field does not exist. */
  public static void require(Case problem) {
    Channel channel = problem.channel();
    if (problem.duct().isPresent()) {
      requireAlongDuct(problem);
    }
    if (Double.isInfinite(channel.upstream())
        && isInsulatedOutside(problem)
        && problem.flow().br() != 0) {
      throw new BadInputException(
          "channel.upstream = \"infinite\" with flow.br = "
              + Numbers.plain(problem.flow().br())
              + " is ill-posed: dissipation heats an endless insulated channel without bound. Give a finite channel.upstream, flow.br = 0, or wall.outer = \"isothermal\".");
    }
    if (Double.isInfinite(channel.upstream())
        && isInsulatedOutside(problem)
        && problem.has(Feature.USER_SOURCE)
        && problem.source().magnitude(HeatSource.farUpstream()) > 0) {
      throw new BadInputException(
          "channel.upstream = \"infinite\" is ill-posed with this flow.source, which heats an endless insulated channel without bound. Give channel.upstream a length, let the outer zones take heat (wall.outer), or confine the source, as with if(x < 0, 0, ...).");
    }
    for (int index = 0;
        Double.isInfinite(channel.upstream()) && index < problem.walls().size();
        index++) {
      double ambient = problem.walls().get(index).outer().ambient();
      if (ambient != 0) {
        throw new BadInputException(
            "channel.upstream = \"infinite\" is ill-posed with %s.ambient = %s: the fluid would arrive at the temperature of the surroundings, whatever the inlet's. Give channel.upstream a length, or put the surroundings at the inlet's temperature."
                .formatted(index == 0 ? "wall" : "opposite", Numbers.plain(ambient)));
      }
    }
    if (Double.isInfinite(channel.upstream()) && problem.regime().entersUniform()) {
      throw new BadInputException(
          "flow.inlet = \"uniform\" needs an inlet at a finite distance. Give channel.upstream a length, or 0.");
    }
    SlipLaw law = problem.slipLaw();
    if (!problem.anchorsTemperature() || law.secondOrderJump() == 0) {
      return;
    }
    if (law.b2() > 0 && !isEndlessStep(problem)) {
      throw new BadInputException(
          """
          A second-order jump with b2 = %s > 0 (flow.slip = "karniadakis", or gas.b2) is \
          ill-posed on a finite temperature wall: it has two more upstream modes than downstream \
          ones, so an inlet condition excites a wave that grows along the channel. Only the step \
          in an endless channel is solved. For that, set %s; otherwise take a jump with b2 ≤ 0."""
              .formatted(
                  Numbers.rounded(law.b2(), 4), String.join(", ", changesToEndlessStep(problem))));
    }
    requireVentcelLength(problem);
  }

  private static boolean isInsulatedOutside(Case problem) {
    return problem.walls().stream()
        .allMatch(wall -> wall.outer().givesHeat() && wall.outer().resistance() > INSULATING);
  }

  /** What the developed state of a duct does not read, and so its case has not checked. */
  private static void requireAlongDuct(Case problem) {
    Places places = new Places(problem, LengthUnit.along(problem), LengthUnit.across(problem));
    problem.output().points().forEach(point -> places.requireInside("output.points", point));
    int panels = problem.wallFunction().panels().length - 1;
    if (panels > MOST_PANELS_OF_DUCT) {
      throw new BadInputException(
          "wall.profile takes %s pieces to resolve, and along a duct at most %s are solved. Give a table with fewer points, or a smoother formula."
              .formatted(panels, MOST_PANELS_OF_DUCT));
    }
  }

  /** Refuses a flow that never stops changing along the channel. */
  public static void requireSettling(Case problem) {
    if (problem.regime().expands()) {
      throw new BadInputException(
          "There is no developed state with flow.compressible = true, since the gas expands all along the channel. Use solve, or take an incompressible flow.");
    }
    if (problem.laws().vary()) {
      throw new BadInputException(
          "There is no developed state with properties that vary with temperature, since they change all along the channel. Use solve, or take constant properties; a physical case can have them at any temperature, as with physical.properties = \"40 degC\".");
    }
  }

  /** Refuses a case that has no developed state which depends on r alone. */
  public static void requireDeveloped(Case problem) {

    requireSettling(problem);
    if (problem.has(Feature.USER_SOURCE)
        && problem.source().developedAt(problem.channel()).isEmpty()) {
      throw new BadInputException(
          "There is no developed state with this flow.source, which changes along the heated zone. Give a source without x and z.");
    }
    if (!problem.wall().heated().fixesFlux() && problem.slipLaw().secondOrderJump() != 0) {
      requireVentcelLength(problem);
    }
  }

  private static void requireVentcelLength(Case problem) {
    SlipLaw law = problem.slipLaw();
    BadInputException.require(
        law.ventcelLength(problem.crossSection().m()) > 0,
        "flow.kn",
        law.kn(),
        "the second-order jump outweighs the first (2 b1 Kn + 4 m b2 Kn² is not positive), which is ill-posed on a temperature wall. Lower flow.kn, raise gas.b1, or set gas.b2 = 0.");
  }

  /**
   * Whether the wall law is ill-posed on any finite mesh, so that only the modal route solves it.
   */
  public static boolean needsModes(Case problem) {
    return problem.anchorsTemperature() && problem.slipLaw().secondOrderJump() > 0;
  }

  /** Whether this is the step in wall temperature in a channel that is endless both ways. */
  public static boolean isEndlessStep(Case problem) {
    return changesToEndlessStep(problem).isEmpty();
  }

  private static List<String> changesToEndlessStep(Case problem) {
    Wall wall = problem.wall();
    return Stream.of(
            Double.isInfinite(problem.channel().upstream())
                ? ""
                : "channel.upstream = \"infinite\"",
            problem.channel().endlessHeating() ? "" : "channel.heated = \"infinite\"",
            wall.heated().fixesTemperature() ? "" : "wall.kind = \"temperature\"",
            wall.outer().fixesTemperature() ? "" : "wall.outer = \"isothermal\"",
            wall.profile() instanceof WallProfile.Uniform ? "" : "wall.profile = \"uniform\"",
            problem.regime().inlet() == FlowRegime.Inlet.DEVELOPED
                ? ""
                : "flow.inlet = \"developed\"",
            problem.regime().localCreep() ? "flow.local_creep = false" : "",
            problem.has(Feature.USER_SOURCE) ? "no flow.source" : "")
        .filter(change -> !change.isEmpty())
        .toList();
  }

  /** For a case that can be solved, but whose model is doubtful. */
  public static List<Notice> notices(Case problem) {
    List<Notice> notices = new ArrayList<>();
    Flow flow = problem.flow();
    if (flow.kn() > SLIP_REGIME) {
      notices.add(
          Notice.of(
              Kind.RAREFIED,
              "Kn = %s is outside the slip regime (Kn ≤ 0.1), so the continuum model with slip is stretched.",
              Numbers.rounded(flow.kn(), 4)));
    }
    if (problem.duct().isEmpty()) {
      addNoticesOfProfile(problem, notices);
    }
    double reynolds = flow.pe() / problem.gas().pr() * problem.hydraulicDiameter() / 2;
    if (reynolds > LAMINAR_REYNOLDS) {
      notices.add(
          Notice.of(
              Kind.TURBULENT,
              "Re = %s on the hydraulic diameter, at Pr = %s, is above 2300: a real flow may not stay laminar, as the model assumes.",
              Numbers.rounded(reynolds, 3),
              Numbers.rounded(problem.gas().pr(), 3)));
    }
    return notices;
  }

  private static void addNoticesOfProfile(Case problem, List<Notice> notices) {
    if (problem.regime().localCreep()
        && problem.velocity().creep() == 0
        && !problem.regime().expands()) {
      notices.add(
          Notice.of(
              Kind.IDLE_CREEP,
              "flow.local_creep has no effect, because flow.creep, which sets its strength, is 0."));
    }
    if (problem.velocity() instanceof FormulaVelocity own) {
      if (own.isReversed()) {
        notices.add(
            Notice.of(
                Kind.TURNED_FLOW,
                "flow.velocity has a negative mean. It is rescaled to a mean of +1, which turns it round."));
      }
      if (own.least() < 0) {
        notices.add(
            Notice.of(
                Kind.BACKFLOW,
                "flow.velocity runs backwards in part of the channel, so the conditions at the ends act on fluid that enters and leaves the wrong way."));
      }
    } else if (problem.velocity().least() < 0) {
      notices.add(
          Notice.of(
              Kind.BACKFLOW,
              "The developed flow runs backwards at the %s, so the slip and creep laws are stretched.",
              problem.velocity().at(problem.mainWall().face().r()) < 0 ? "wall" : "centre"));
    }
  }
}
