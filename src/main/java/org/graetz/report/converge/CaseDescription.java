package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.Compressible;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.formula.Parameters;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.Shape;
import org.graetz.model.property.Property;
import org.graetz.model.property.RelativeLaw;
import org.graetz.model.property.TableLaw;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.Solid;
import org.graetz.model.wall.WallCondition;
import org.graetz.model.wall.WallProfile;
import org.graetz.report.Notation;
import org.graetz.report.OwnUnit;
import org.graetz.report.render.Phrase;
import org.graetz.result.Measure;

/** A case in the sentences of a methods section, from which a reader could set it up again. */
record CaseDescription(Case problem) {
  private static final int DIGITS = 6;

  Phrase text() {
    List<Phrase> sentences = new ArrayList<>(List.of(equations(), velocity(), heating()));
    scales().map(this::fluid).ifPresent(sentences::add);
    if (problem.laws().vary()) {
      sentences.add(laws());
    }
    sentences.add(zones());
    problem.duct().map(this::solids).ifPresent(sentences::addAll);
    sentences.addAll(walls());
    if (problem.has(Feature.SLIP)) {
      sentences.add(slip());
    }
    if (problem.has(Feature.CREEP) || problem.regime().localCreep()) {
      sentences.add(creep());
    }
    sentences.addAll(ends());
    return Phrase.join(" ", sentences);
  }

  private Optional<PhysicalScales> scales() {
    return problem.output().scales();
  }

  private static String number(double value) {
    return Numbers.rounded(value, DIGITS);
  }

  private static String length(LengthUnit unit, double halfWidths) {
    return unit.isMetric()
        ? "$%s$\u00a0%s".formatted(number(unit.of(halfWidths)), unit.symbol())
        : "$%s a$".formatted(number(halfWidths));
  }

  private String across(double halfWidths) {
    return length(LengthUnit.across(problem), halfWidths);
  }

  /** In SI, or as an equation for the dimensionless symbol. */
  private String value(Measure measure, String symbol, double dimensionless) {
    OwnUnit unit = OwnUnit.of(measure, problem);
    return scales().isPresent()
        ? "$%s$\u00a0%s".formatted(number(unit.of(dimensionless)), unit.symbol())
        : "$%s = %s$".formatted(symbol, number(dimensionless));
  }

  Phrase equations() {
    String solved =
        problem.laws().vary()
            ? "Navier–Stokes and energy equations%s, with properties that vary with temperature, were"
                .formatted(problem.regime().expands() ? " of a compressible ideal gas" : "")
            : problem.regime().expands()
                ? "compressible Navier–Stokes and energy equations of an ideal gas, with constant viscosity, conductivity and specific heat, were"
                : problem.regime().isSolved()
                    ? "incompressible Navier–Stokes and energy equations, with constant properties, were"
                    : "energy equation, with constant properties, was";
    return Phrase.of(
            "The steady %s solved by finite elements with Graetz %s ("
                .formatted(solved, Json.version()))
        .then(Notation.of(problem))
        .then(").");
  }

  private Phrase velocity() {
    if (problem.regime().isSolved()) {
      return Phrase.of(
          "The laminar flow enters with a %s velocity, at $Re = %s$ on the width $2a$; the pressure has elements of one order less than the other fields (Taylor–Hood)."
              .formatted(
                  problem.regime().entersUniform() ? "uniform" : "developed",
                  number(problem.flow().pe() / problem.gas().pr())));
    }
    Optional<Phrase> given = problem.flow().formulas().velocity().map(this::formula);
    return given.isEmpty()
        ? Phrase.of("The flow is laminar and fully developed.")
        : Phrase.of("The velocity is given, in proportion to ").then(given.get()).then(".");
  }

  /** The user's text, with the values of the parameters that it names. */
  private Phrase formula(String text) {
    Parameters parameters = problem.flow().formulas().parameters();
    String named =
        parameters.values().entrySet().stream()
            .filter(each -> List.of(text.split("\\W+", -1)).contains(each.getKey()))
            .map(each -> each.getKey() + " = " + number(each.getValue()))
            .collect(Collectors.joining(", "));
    return Phrase.text(named.isEmpty() ? text : text + " with " + named);
  }

  private Phrase heating() {
    String terms =
        !problem.has(Feature.DISSIPATION)
            ? " is included, and viscous dissipation is not"
            : problem.flow().pressureWork()
                ? ", viscous dissipation and pressure work are included"
                : " and viscous dissipation are included";
    Phrase included = Phrase.of("Axial conduction%s.".formatted(terms));
    Optional<Phrase> source = problem.flow().formulas().source().map(this::formula);
    return source.isEmpty()
        ? included
        : included
            .then(" The fluid has the dimensionless heat source ")
            .then(source.get())
            .then(".");
  }

  private Phrase fluid(PhysicalScales scales) {
    return Phrase.of("The fluid is ")
        .then(Phrase.name(scales.fluid().name()))
        .then(
            ", with its properties "
                + scales
                    .fluid()
                    .laws()
                    .describe("$%s$\u00a0K".formatted(number(scales.fluid().laws().kelvin()))))
        .then(drive(scales));
  }

  private Phrase laws() {
    List<Phrase> sentences = new ArrayList<>();
    for (Property property : Property.values()) {
      Phrase law =
          problem
              .laws()
              .of(property)
              .map(this::law)
              .orElse(
                  Phrase.of(
                      property == Property.DENSITY && problem.regime().expands()
                          ? "follows the gas law"
                          : "is constant"));
      sentences.add(Phrase.of("The %s ".formatted(property.noun())).then(law).then("."));
    }
    sentences.add(
        Phrase.of(
            "The bulk temperature is that of the mixed flow, the Nusselt number is on the conductivity there, and buoyancy is left out."));
    return Phrase.join(" ", sentences);
  }

  private Phrase law(RelativeLaw law) {
    String text = law.text().orElse("");
    String inKelvin = text.substring(text.indexOf(';') + 1).strip();
    if (law.stated() instanceof TableLaw table) {
      return Phrase.of(
          text.isEmpty()
              ? "is interpolated in a table of %s rows".formatted(table.points().size())
              : inKelvin.equalsIgnoreCase("water")
                  ? "is that of water by IAPWS SR6-08(2011)"
                  : "is that of dilute " + inKelvin);
    }
    return Phrase.of("is in proportion to ")
        .then(formula(inKelvin))
        .then(text.contains(";") ? ", with $T$ in kelvin" : "");
  }

  private String drive(PhysicalScales scales) {
    Optional<Compressible> law = problem.flow().compressibility();
    if (law.isEmpty()) {
      return ", and has a mean velocity of $%s$\u00a0m/s.".formatted(number(scales.velocity()));
    }
    double outlet = scales.fluid().pressure().orElseThrow();
    Optional<Double> inlet = law.get().given().map(given -> given.ratio() * outlet);
    return inlet.isPresent()
        ? ", and flows from $%s$ to $%s$\u00a0Pa.".formatted(number(inlet.get()), number(outlet))
        : ", and leaves at $%s$\u00a0Pa; its mean velocity at that pressure and temperature is $%s$\u00a0m/s."
            .formatted(number(outlet), number(scales.velocity()));
  }

  private Phrase zones() {
    Channel channel = problem.channel();

    String shape =
        switch (problem.shape()) {
          case PLATES -> "The plates are %s apart".formatted(across(2));
          case ANNULUS ->
              "The concentric annulus has diameters of %s and %s"
                  .formatted(
                      across(2 * problem.crossSection().fluid().from()),
                      across(2 * problem.crossSection().fluid().to()));
          case TUBE -> "The tube has a diameter of " + across(2);
          default -> section(problem.duct().orElseThrow().outline());
        };
    String before = zone(channel.upstream()) + " before it";
    String middle = problem.isUnheated() ? "main" : "heated";
    return channel.endlessHeating()
        ? Phrase.of("%s, and the %s zone is endless, with %s.".formatted(shape, middle, before))
        : Phrase.of(
            "%s, and the %s zone is %s long, with %s and %s behind it."
                .formatted(
                    shape,
                    middle,
                    length(LengthUnit.along(problem), channel.heated()),
                    before,
                    zone(channel.downstream())));
  }

  private String section(Outline outline) {
    String size =
        "%s wide and %s high".formatted(across(outline.width()), across(outline.height()));
    String shape =
        switch (problem.shape()) {
          case TRAPEZOID ->
              "a trapezoid, %s, with a bottom of %s"
                  .formatted(size, across(((Outline.Trapezoid) outline).bottom()));
          case TRIANGLE -> "an isosceles triangle with its apex down, " + size;
          case ELLIPSE -> "an ellipse, " + size;
          case MESH -> "given by a mesh, and its fluid is " + size;
          default -> "a rectangle, " + size;
        };
    return "The duct's section is %s; its hydraulic diameter is %s".formatted(shape, across(2));
  }

  private List<Phrase> solids(Duct duct) {
    if (duct.outline() instanceof Outline.Meshed meshed && duct.rim().hasSolid()) {
      return List.of(
          Phrase.of(
              "The mesh has solids, whose conduction is solved with the fluid's, at a conductivity of %s."
                  .formatted(
                      meshed.cells().solids().values().stream()
                          .distinct()
                          .sorted()
                          .map(this::conductivity)
                          .collect(Collectors.joining(" or ")))));
    }
    return duct.substrate().stream()
        .flatMap(
            solid ->
                Stream.of(
                    Phrase.of(
                        "It is one repeating cell of a heat sink, with planes of symmetry at its sides, a base of %s, fins of %s between the channels at their widest, and a conductivity of %s; conduction in the solid is solved with the fluid's."
                            .formatted(
                                across(solid.base()),
                                across(solid.fin()),
                                conductivity(solid.conductivity()))),
                    Phrase.of(
                        solid.cover() == 0
                            ? "The tops of the channel and of the fins are insulated."
                            : "The cover has a thickness of %s and a conductivity of %s, and its top is insulated."
                                .formatted(
                                    across(solid.cover()),
                                    conductivity(solid.coverConductivity())))))
        .toList();
  }

  /** What its condition acts on, and what is uniform round that. */
  private List<Phrase> walls(Duct duct) {
    boolean hasSolid = duct.rim().hasSolid();
    List<Phrase> sentences =
        new ArrayList<>(
            wall(
                duct.substrate().isPresent()
                    ? "The underside"
                    : hasSolid ? "The heated boundary" : "The wall",
                problem.mainWall()));
    if (!duct.insulated().isEmpty()) {
      sentences.add(
          Phrase.of("These parts of it are insulated all along: ")
              .then(Phrase.name(String.join(", ", duct.insulated())))
              .then("."));
    }
    if (problem.wall().heated().givesHeat() && !problem.isUnheated()) {
      sentences.add(
          Phrase.of(
              hasSolid
                  ? "That flux is per unit of the area that it enters."
                  : duct.evensOut()
                      ? "That flux is the mean round the heated sides, whose temperature is uniform in each section (H1)."
                      : "That flux is uniform round the heated sides (H2)."));
    }
    sentences.add(
        Phrase.of(
            "The wall's temperature and flux are reported as means over the %s."
                .formatted(hasSolid ? "wetted solid" : "heated sides")));
    return sentences;
  }

  private String zone(double length) {
    return length == 0
        ? "nothing"
        : Double.isInfinite(length)
            ? "an endless zone"
            : "a zone of " + length(LengthUnit.along(problem), length);
  }

  private List<Phrase> walls() {
    if (problem.geometry() instanceof Duct duct) {
      return walls(duct);
    }
    ChannelWall main = problem.mainWall();
    if (problem.walls().size() == 1 || problem.walls().get(1).wall().equals(main.wall())) {
      return wall(problem.shape() == Shape.TUBE ? "The wall" : "Each wall", main);
    }
    boolean annulus = problem.shape() == Shape.ANNULUS;
    ChannelWall other = problem.walls().get(1);
    return Stream.concat(
            wall(annulus ? sideOf(main) : "The wall whose results are reported", main).stream(),
            wall(annulus ? sideOf(other) : "The opposite wall", other).stream())
        .toList();
  }

  private static String sideOf(ChannelWall wall) {
    return wall.face().normal() > 0 ? "The outer wall" : "The inner wall";
  }

  private List<Phrase> wall(String name, ChannelWall wall) {
    double level = wall.function().isZero() ? 0 : wall.wall().level();
    String heated = condition(wall.heated(), level);
    String outer = condition(wall.outer(), 0);
    List<Phrase> sentences = new ArrayList<>();
    sentences.add(
        problem.channel().hasOuterZone() && !outer.equals(heated)
            ? Phrase.of(
                "%s %s in the heated zone, and elsewhere it %s.".formatted(name, heated, outer))
            : Phrase.of("%s %s.".formatted(name, heated)));
    if (level != 0) {
      profile(wall).ifPresent(sentences::add);
    }
    wall.solid().map(solid -> solid(solid, wall)).ifPresent(sentences::add);
    if (wall.heated().losesHeat()) {
      sentences.add(
          Phrase.of(
              "%s, %s also exchanges heat by convection with %s."
                  .formatted(
                      wall.outer().losesHeat() || !problem.channel().hasOuterZone()
                          ? "All along the channel"
                          : "In the heated zone",
                      problem.duct().isPresent()
                          ? "the same surface"
                          : wall.hasSolid() ? "its outside face" : "it",
                      surroundings(wall.heated(), wall.heated().ambient()))));
    }
    return sentences;
  }

  private String condition(WallCondition condition, double level) {
    if (condition.givesHeat()) {
      return level != 0
          ? "takes in a heat flux of " + value(Measure.FLUX, "q", level)
          : condition.losesHeat() ? "is not heated" : "is insulated";
    }
    return condition.fixesTemperature()
        ? "is held at " + value(Measure.WALL, "θ", level)
        : "exchanges heat by convection with " + surroundings(condition, level);
  }

  private String surroundings(WallCondition condition, double theta) {
    double biot = 1 / condition.resistance();
    return "surroundings at %s (%s)"
        .formatted(
            value(Measure.WALL, "θ", theta),
            scales()
                .map(
                    scales ->
                        "$h = %s$\u00a0W/(m²\u00a0K)".formatted(number(biot / scales.biot(1))))
                .orElse("$Bi = %s$".formatted(number(biot))));
  }

  private Optional<Phrase> profile(ChannelWall wall) {
    WallProfile profile = wall.wall().profile();
    Phrase factor;
    if (profile instanceof WallProfile.Formula given) {
      factor = formula(given.text()).then(", where $z = x/L$ and $x$ is in units of $a$");
    } else if (profile instanceof WallProfile.Exponential falling) {
      factor =
          Phrase.of(
              "an exponential that has a mean of 1 and goes as $exp(%s x/L)$"
                  .formatted(number(-falling.n())));
    } else if (profile instanceof WallProfile.Table table) {
      factor =
          Phrase.of(
              "a profile that is linear between %s given points".formatted(table.points().size()));
    } else if (profile instanceof WallProfile.Triangular) {
      factor = Phrase.of("a triangle that rises from 0 at the ends to 2 in the middle");
    } else {
      return Optional.empty();
    }
    String scaled =
        wall.heated().givesHeat() ? "that flux" : "the excess of that temperature over the inlet's";
    return Optional.of(
        Phrase.of("Along the heated zone, %s is multiplied by ".formatted(scaled))
            .then(factor)
            .then("."));
  }

  private String conductivity(double ratio) {
    return scales()
        .map(
            scales ->
                "$%s$\u00a0W/(m\u00a0K)".formatted(number(ratio * scales.fluid().conductivity())))
        .orElse("$%s$ times the fluid's".formatted(number(ratio)));
  }

  private Phrase solid(Solid solid, ChannelWall wall) {
    boolean takesFlux = wall.heated().givesHeat() && !wall.function().isZero();
    String where =
        takesFlux && wall.isHeatedWithin()
            ? "the heat is released evenly within it"
            : "the condition acts on its outside face";
    return Phrase.of(
        "That wall is a solid with a thickness of %s and a conductivity of %s, whose conduction is solved with the fluid's; %s%s."
            .formatted(
                across(solid.thickness()),
                conductivity(solid.conductivity()),
                where,
                takesFlux ? ", and the flux is per unit of wetted area" : ""));
  }

  private Phrase slip() {
    SlipLaw law = problem.slipLaw();
    boolean secondOrder = law.a2() != 0 || law.b2() != 0;
    return Phrase.of(
        "At the wall, %s of %s order, with $a_1 = %s$ and $b_1 = %s$%s%s."
            .formatted(
                problem.has(Feature.USER_VELOCITY)
                    ? "the temperature jump is"
                    : "the velocity slip and the temperature jump are",
                secondOrder ? "second" : "first",
                number(law.a1()),
                number(law.b1()),
                secondOrder
                    ? ", and $a_2 = %s$ and $b_2 = %s$"
                        .formatted(number(law.a2()), number(law.b2()))
                    : "",
                problem.neverDevelops() ? ", on the local mean free path" : ""));
  }

  private Phrase creep() {
    return problem.regime().localCreep()
        ? Phrase.of("Thermal creep follows the local temperature gradient along the wall.")
        : Phrase.of(
            "Thermal creep adds $%s$ times the mean velocity at the wall."
                .formatted(number(problem.velocity().creep())));
  }

  private Phrase heldInlet() {
    Optional<Phrase> profile = problem.flow().formulas().inletProfile().map(this::formula);
    if (profile.isEmpty()) {
      return Phrase.of(
          "The whole inlet plane is held at %s.".formatted(value(Measure.WALL, "θ", 0)));
    }
    String unit =
        scales()
            .map(
                scales ->
                    " and $θ$ counts units of $%s$\u00a0K from the inlet temperature"
                        .formatted(number(scales.temperatureScale())))
            .orElse("");
    return Phrase.of("On the whole inlet plane, $θ$ is held at ")
        .then(profile.get())
        .then(Phrase.of(", where $r$ is in units of $a$" + unit + "."));
  }

  /** A duct's source is not known before it is solved, so any source counts as a gradient. */
  private boolean hasFlatOutlet() {
    Channel channel = problem.channel();
    return problem.duct().isEmpty()
        ? problem.balance().outletGradient(channel.span().to()) == 0
        : !channel.hasDevelopedOutlet()
            || !problem.mainWall().atOutlet().givesHeat()
            || !(problem.hasSource() || channel.isHeatedToTheEnd());
  }

  /** An endless zone has no end. */
  private List<Phrase> ends() {
    Channel channel = problem.channel();
    List<Phrase> sentences = new ArrayList<>();
    if (Double.isFinite(channel.upstream())) {
      sentences.add(
          channel.fixesInlet()
              ? heldInlet()
              : Phrase.of("No heat is conducted out through the inlet (Danckwerts's condition)."));
    }
    if (Double.isFinite(channel.span().to())) {
      String gradient =
          hasFlatOutlet()
              ? "zero"
              : problem.has(Feature.HEAT_LOSS)
                  ? "that of a developed flow, times the share of the heat that a fully mixed fluid would still take up there"
                  : "that of a developed flow";
      sentences.add(
          Phrase.of("At the outlet, the axial temperature gradient is " + gradient + "."));
    }
    return sentences;
  }
}
