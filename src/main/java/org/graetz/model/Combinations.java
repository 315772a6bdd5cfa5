package org.graetz.model;

import java.util.List;
import java.util.Locale;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.geometry.Annulus;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.property.Property;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.InletProfile;

/** Refuses by name the combinations of features that are not solved, and solids that do not fit. */
final class Combinations {
  private static final List<Feature> FIRST_ORDER_ONLY =
      List.of(
          Feature.SOLID_WALL,
          Feature.CONVECTIVE_WALL,
          Feature.HEAT_LOSS,
          Feature.ANNULAR_FLOW,
          Feature.USER_VELOCITY,
          Feature.INLET_PROFILE,
          Feature.TWO_WALLS);

  private static final List<Feature> INCOMPRESSIBLE_ONLY =
      List.of(
          Feature.USER_SOURCE,
          Feature.SOLID_WALL,
          Feature.TWO_WALLS,
          Feature.DANCKWERTS_ENDS,
          Feature.INLET_PROFILE);

  private static final String GAS = "flow.compressible = true";
  private static final String CREEP = "Thermal creep (flow.creep, flow.local_creep)";

  private Combinations() {}

  /** What must hold before the velocity is worked out. */
  static void requireFlow(Channel channel, Flow flow, SlipLaw law) {
    if (flow.formulas().laws().vary()) {
      requireVarying(channel, flow, law);
    }
    FlowRegime regime = flow.regime();
    boolean givenCreep = !(flow.creep() instanceof Creep.Given given && given.velocity() == 0);
    boolean creeps = givenCreep || regime.localCreep();
    boolean ownVelocity = flow.formulas().velocity().isPresent();
    Feature section =
        channel.geometry() instanceof Duct
            ? Feature.DUCT
            : channel.geometry() instanceof Annulus ? Feature.ANNULAR_FLOW : Feature.PARABOLIC_FLOW;
    if (regime.expands()) {
      refuseIf(section != Feature.PARABOLIC_FLOW, GAS, section, "Take a tube or plates.");
      refuseIf(ownVelocity, GAS, Feature.USER_VELOCITY, "Remove one of them.");
      refuseIf(
          givenCreep,
          GAS,
          Feature.CREEP,
          "Remove flow.creep; flow.local_creep = true gives the creep that the gas's own temperature drives.");
    } else if (ownVelocity && section != Feature.DUCT) {
      refuseIf(creeps, CREEP, Feature.USER_VELOCITY, "Put the creep into the formula.");
      refuseIf(
          regime.entersUniform(),
          "flow.inlet = \"uniform\"",
          Feature.USER_VELOCITY,
          "Remove one of them.");
      refuseIf(
          flow.pressureWork(),
          "flow.pressure_work",
          Feature.USER_VELOCITY,
          "Its pressure gradient is not known; put the work into flow.source.");
    } else if (section != Feature.PARABOLIC_FLOW) {
      refuseIf(creeps, CREEP, section, "Leave the creep out.");
      refuseIf(
          law.a2() * law.kn() != 0,
          "Second-order slip (flow.slip or gas.a2)",
          section,
          "Take the first-order law.");
    }
  }

  private static void requireVarying(Channel channel, Flow flow, SlipLaw law) {
    String subject = "A fluid whose properties vary with temperature";
    String constant =
        "Take constant properties; a physical case can have them at the mean temperature, with physical.properties = \"mean\".";
    refuseIf(channel.geometry() instanceof Duct, subject, Feature.DUCT, constant);
    refuseIf(
        flow.formulas().velocity().isPresent(),
        subject,
        Feature.USER_VELOCITY,
        "Its velocity is solved for, so remove one of them.");
    refuseIf(
        flow.formulas().inletProfile().isPresent(),
        subject,
        Feature.INLET_PROFILE,
        "Remove one of them.");
    refuseIf(
        law.secondOrderJump() != 0,
        subject,
        Feature.SECOND_ORDER_JUMP,
        "Take the first-order law, or gas.b2 = 0.");
    refuseIf(
        !flow.regime().expands()
            && (flow.regime().localCreep() || !flow.creep().equals(Creep.NONE)),
        subject,
        Feature.CREEP,
        "Leave the creep out, or set flow.compressible = true and flow.local_creep = true.");
    refuseIf(
        flow.regime().expands() && flow.formulas().laws().of(Property.DENSITY).isPresent(),
        "properties.density",
        Feature.COMPRESSIBLE,
        "Remove it, since the gas law gives the density.");
    if (Double.isInfinite(channel.span().length())) {
      throw new BadInputException(
          subject
              + " is not solved with an infinite zone. Give channel.upstream, channel.heated and channel.downstream as lengths.");
    }
  }

  static void require(Case problem) {
    problem.duct().ifPresent(duct -> requireDuct(problem, duct));
    if (problem.regime().expands()) {
      requireGas(problem);
    }
    refuseIf(
        problem.laws().vary() && problem.mesh().stabilisation() == MeshOptions.Stabilisation.SUPG,
        "mesh.stabilisation = \"supg\"",
        Feature.VARYING_PROPERTIES,
        "Remove it.");
    for (Feature feature : FIRST_ORDER_ONLY) {
      refuseIf(
          problem.has(Feature.SECOND_ORDER_JUMP) && problem.has(feature),
          "A second-order temperature jump (flow.slip or gas.b2)",
          feature,
          "Take the first-order law, or gas.b2 = 0.");
    }
    boolean followsGradient =
        problem.regime().localCreep() || problem.flow().creep() instanceof Creep.Coupled;
    for (Feature feature : List.of(Feature.TWO_WALLS, Feature.USER_SOURCE, Feature.INLET_PROFILE)) {
      refuseIf(
          followsGradient && problem.has(feature),
          "A creep that follows the temperature (flow.creep = \"coupled\", flow.local_creep)",
          feature,
          "Give it as a number, the same all along.");
    }
    refuseIf(
        followsGradient && !problem.regime().expands() && problem.has(Feature.HEAT_LOSS),
        "A creep that is scaled by the developed gradient (flow.creep = \"coupled\", flow.local_creep)",
        Feature.HEAT_LOSS,
        "Give it as a number, the same all along.");
    for (int index = 0;
        problem.has(Feature.SOLID_WALL) && index < problem.walls().size();
        index++) {
      requireSolidFits(problem, problem.walls().get(index), index == 0 ? "wall" : "opposite");
    }
    problem.inletProfile().ifPresent(profile -> requireInlet(problem, profile));
  }

  private static void requireInlet(Case problem, InletProfile profile) {
    String subject =
        "flow.inlet_profile = \"" + problem.flow().formulas().inletProfile().orElseThrow() + "\"";
    if (Double.isInfinite(problem.channel().upstream())) {
      throw new BadInputException(
          subject + " needs an inlet at a finite distance. Give channel.upstream a length, or 0.");
    }
    if (!problem.channel().fixesInlet()) {
      throw new BadInputException(
          subject
              + " fixes θ on the inlet, which channel.ends = \"danckwerts\" leaves free. Set channel.ends = \"outflow\" or \"fixed\".");
    }
    for (ChannelWall wall : problem.walls()) {
      if (wall.solid().isPresent() && profile.isSteepAt(wall.face().r())) {
        throw new BadInputException(
            "%s has a step or an infinite slope at r = %s, where the fluid meets a solid, so the flux there has no bound. Give a profile that passes that face with a finite slope."
                .formatted(subject, Numbers.rounded(wall.face().r(), 6)));
      }
    }
  }

  private static void requireDuct(Case problem, Duct duct) {
    Support.of(
            "channel.shape = \"" + problem.shape().name().toLowerCase(Locale.ROOT) + "\"",
            Feature.DUCT,
            Feature.FLUX_WALL,
            Feature.TEMPERATURE_WALL,
            Feature.CONVECTIVE_WALL,
            Feature.HEAT_LOSS,
            Feature.SUBSTRATE,
            Feature.VARYING_PROFILE,
            Feature.DANCKWERTS_ENDS,
            Feature.OUTFLOW_ENDS,
            Feature.JUNCTION,
            Feature.NO_HEATING,
            Feature.SLIP,
            Feature.DISSIPATION)
        .require(
            problem,
            problem.has(Feature.SOLID_WALL)
                ? "Give this channel its solid by substrate.conductivity, or take a tube or plates."
                : "Remove that, or take a tube or plates.");
    refuseIf(
        problem.mesh().cells().isPresent() || problem.mesh().element() != MeshOptions.Element.QUAD,
        "A grid of your own (mesh.cells, mesh.element)",
        Feature.DUCT,
        "Remove it: the mesh is automatic, and --tol refines it.");
    if (duct.perimeter() == Duct.Perimeter.ISOFLUX && !problem.wall().heated().givesHeat()) {
      throw new BadInputException(
          "wall.perimeter = \"isoflux\" needs wall.kind = \"flux\". Change one of them.");
    }
  }

  private static void requireGas(Case problem) {
    for (Feature feature : INCOMPRESSIBLE_ONLY) {
      refuseIf(problem.has(feature), GAS, feature, "Remove one of them.");
    }
    if (Double.isInfinite(problem.channel().span().length())) {
      throw new BadInputException(
          "flow.compressible = true is not solved with an infinite zone, along which the pressure would have no bound. Give channel.upstream, channel.heated and channel.downstream as lengths.");
    }
    double omega = problem.idealGas().orElseThrow().omega();
    BadInputException.require(
        problem.wall().heated().givesHeat()
            || problem
                    .wallFunction()
                    .integral(level -> 1 + omega * level > 0 ? 0 : 1, 0, problem.channel().heated())
                == 0,
        "flow.omega",
        omega,
        "the wall would be at or below absolute zero. Keep Ω·F above -1.");
    double ambient = problem.wall().heated().ambient();
    BadInputException.require(
        1 + omega * ambient > 0,
        "wall.ambient",
        ambient,
        "the surroundings would be at or below absolute zero. Keep Ω times it above -1.");
    SlipLaw law = problem.slipLaw();
    BadInputException.require(
        law.slipLength() > 0,
        "flow.kn",
        law.kn(),
        "a compressible flow needs a positive slip length 2 a1 Kn − 4 a2 Kn². Give gas.a1 > 0, or lower flow.kn or gas.a2.");
    refuseIf(
        problem.anchorsTemperature()
            && !problem.has(Feature.HEAT_LOSS)
            && law.secondOrderJump() > 0,
        "On a temperature wall, a second-order jump with b2 > 0 (flow.slip = \"karniadakis\", or gas.b2)",
        Feature.COMPRESSIBLE,
        "Take another slip law, or gas.b2 = 0.");
  }

  private static void refuseIf(boolean present, String subject, Feature other, String advice) {
    if (present) {
      throw new BadInputException(
          subject + " is not solved together with " + other.description() + ". " + advice);
    }
  }

  /** An inner wall may fill its tube, but then has no outside face to act on. */
  private static void requireSolidFits(Case problem, ChannelWall wall, String table) {
    boolean needsFace =
        !wall.heated().fixesFlux()
            || !wall.outer().fixesFlux()
            || (!wall.isHeatedWithin() && wall.wall().level() != 0);
    if (problem.crossSection().axisymmetric()
        && (wall.outside() < 0 || (wall.outside() == 0 && needsFace))) {
      throw BadInputException.of(
          table + ".thickness",
          wall.solid().orElseThrow().thickness(),
          """
          the inner wall's radius is %s. Give a thickness below that; only a rod that is \
          insulated or heated within%s may reach the axis.%s"""
              .formatted(
                  LengthUnit.across(problem).named(wall.face().r()),
                  wall.heated().losesHeat() ? ", and loses no heat," : "",
                  table.equals("wall")
                      ? ""
                      : " Unless opposite.kind is given, that wall is as thick as the outer one."));
    }
  }
}
