package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.LengthFlag;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.FlowFormulas;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Shape;

/** Turns a case in physical units into the dimensionless one. */
final class PhysicalCase {

  private static final CaseKey[] HEATING = {
    CaseKey.PHYSICAL_HEAT_FLUX,
    CaseKey.PHYSICAL_POWER,
    CaseKey.PHYSICAL_WALL_TEMPERATURE,
    CaseKey.PHYSICAL_AMBIENT_TEMPERATURE
  };

  /** With a flux, the ambient temperature is that of a loss, and does not set the scale. */
  private static final CaseKey[] BESIDE_AMBIENT = {
    CaseKey.PHYSICAL_HEAT_FLUX, CaseKey.PHYSICAL_POWER, CaseKey.PHYSICAL_WALL_TEMPERATURE
  };

  private static final CaseKey[] OPPOSITE_HEATING = {
    CaseKey.PHYSICAL_OPPOSITE_HEAT_FLUX,
    CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE,
    CaseKey.OPPOSITE_LEVEL
  };

  private static final CaseKey[] PROFILE = {
    CaseKey.WALL_PROFILE, CaseKey.WALL_FORMULA, CaseKey.WALL_POINTS, CaseKey.WALL_TABLE
  };

  /** With one of these, a heating that is not given has been forgotten. */
  private static final CaseKey[] ASK_FOR_HEATING = {
    CaseKey.WALL_KIND, CaseKey.WALL_BIOT, CaseKey.PHYSICAL_WALL_H
  };

  private final CaseInput given;
  private final FluidKeys fluidKeys;
  private final PhysicalScales scales;
  private final Optional<PhysicalGas> gas;
  private final boolean idleWall;
  private CaseInput derived;

  /** {@code meanKelvin} is the mean bulk temperature, once a solve has found it. */
  PhysicalCase(CaseInput typed, OptionalDouble meanKelvin) {
    gas = PhysicalGas.of(typed);
    given = gas.map(PhysicalGas::input).orElse(typed);
    derived = given;
    given.forbid(
        List.of(
            CaseKey.FLOW_PE,
            CaseKey.FLOW_RE,
            CaseKey.FLOW_KN,
            CaseKey.FLOW_BR,
            CaseKey.FLOW_BASIS,
            CaseKey.FLOW_FIXED,
            CaseKey.GAS_PR),
        "a physical case derives this from its own keys. Remove it, or remove the [physical] and [fluid] keys.");
    CaseKey widthKey =
        given.oneOfPhysical(
            CaseKey.PHYSICAL_DIAMETER, CaseKey.PHYSICAL_GAP, CaseKey.PHYSICAL_WIDTH);
    double kelvin = given.positive(Dimension.TEMPERATURE, CaseKey.PHYSICAL_INLET_TEMPERATURE);
    fluidKeys = new FluidKeys(given, kelvin, meanKelvin);
    Fluid fluid =
        gas.map(keys -> keys.ideal(fluidKeys.fluid(), kelvin)).orElseGet(fluidKeys::fluid);
    derived = PhysicalWalls.withConductivities(derived, fluid);
    double half = DuctKeys.describeDuct(given) ? deriveDuct() : deriveShape(widthKey);
    derived = PhysicalWalls.withSizes(derived, fluid, half);
    deriveLength(CaseKey.PHYSICAL_HEATED, CaseKey.CHANNEL_HEATED, half);
    deriveLength(CaseKey.PHYSICAL_UPSTREAM, CaseKey.CHANNEL_UPSTREAM, half);
    deriveLength(CaseKey.PHYSICAL_DOWNSTREAM, CaseKey.CHANNEL_DOWNSTREAM, half);
    if (given.has(CaseKey.PHYSICAL_STATIONS)) {
      given.oneOfPhysical(CaseKey.PHYSICAL_STATIONS, CaseKey.OUTPUT_STATIONS);
      List<Double> stations =
          given.list(CaseKey.PHYSICAL_STATIONS).stream()
              .map(x -> inHalfWidths(CaseKey.PHYSICAL_STATIONS, x, half))
              .toList();
      derived = derived.with(CaseKey.OUTPUT_STATIONS, Value.of(stations));
    }
    if (given.has(CaseKey.OUTPUT_POINTS)) {
      List<Value> points =
          given.list(CaseKey.OUTPUT_POINTS).stream().map(pair -> point(pair, half)).toList();
      derived = derived.with(CaseKey.OUTPUT_POINTS, new Value.Items(points));
    }

    derived =
        derived.with(CaseKey.FLOW_KN, fluid.knudsen(half)).with(CaseKey.GAS_PR, fluid.prandtl());
    if (gas.isPresent()) {
      derived = derived.with(CaseKey.GAS_GAMMA, fluid.gamma());
    } else if (fluidKeys.gamma().isPresent() && !given.has(CaseKey.GAS_GAMMA)) {
      derived = derived.with(CaseKey.GAS_GAMMA, fluidKeys.gamma().get());
    }
    RateKeys rates = new RateKeys(given, gas);
    int channels = rates.channels();
    PhysicalScales inKelvin =
        new PhysicalScales(
            fluid,
            half,
            rates.velocity(derived, half, fluid),
            kelvin,
            1,
            true,
            derived.has(CaseKey.CHANNEL_HEATED),
            channels,
            rates.drive());
    OptionalDouble ofWall = scaleOfWall(inKelvin);
    idleWall = ofWall.isEmpty();
    if (idleWall) {
      deriveIdleWall();
    }
    scales =
        new PhysicalScales(
            fluid,
            half,
            inKelvin.velocity(),
            kelvin,
            ofWall.orElse(1),
            !idleWall || heatsOtherwise() || feelsSurroundings(inKelvin),
            inKelvin.hasLength(),
            channels,
            inKelvin.drive());
    derived = PhysicalWalls.withLevels(derived, scales);
    derived = fluidKeys.withLaws(derived, scales).with(CaseKey.FLOW_PE, scales.peclet());
    CaseKey heats = CaseKey.PHYSICAL_VISCOUS_HEATING;
    if (gas.isEmpty()) {
      double br =
          given.has(heats) && !given.flag(heats)
              ? 0
              : scales.brinkman(WallKeys.MAIN.heated(derived).heatingPerBrinkman());
      derived = derived.with(CaseKey.FLOW_BR, br);
    } else if (given.has(heats)) {
      given.oneOfPhysical(heats, CaseKey.FLOW_VISCOUS_HEATING);
      derived = derived.with(CaseKey.FLOW_VISCOUS_HEATING, new Value.Flag(given.flag(heats)));
    }
    if (!given.hasAny(CaseKey.OUTPUT_OMEGA, CaseKey.FLOW_OMEGA)) {
      derived = derived.with(CaseKey.OUTPUT_OMEGA, scales.omega());
    }
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    gas.map(PhysicalGas::note).ifPresent(notes::add);
    notes.addAll(fluidKeys.notes());
    if (idleWall) {
      notes.add(
          "The wall %s, so θ counts kelvin above the inlet's temperature, and F is 0."
              .formatted(
                  derived.hasAny(CaseKey.WALL_LOSS, CaseKey.OPPOSITE_LOSS)
                      ? "is given no heat"
                      : "neither heats nor cools"));
    }
    PhysicalWalls.noteOnAmbient(derived).ifPresent(notes::add);
    if (given.has(CaseKey.PHYSICAL_RE)
        && given.hasAny(CaseKey.PHYSICAL_GAP, CaseKey.PHYSICAL_INNER_DIAMETER)) {
      notes.add(
          "physical.re is on the hydraulic diameter, which is twice the gap. The Re and the Pe of the results are on the gap.");
    }
    if (scales.channels() > 1) {
      notes.add(
          "Flow rates, power, heat rate and thermal resistance are those of all %s channels together."
              .formatted(scales.channels()));
    }
    if (given.has(CaseKey.PHYSICAL_POWER) && !idleWall) {
      notes.add(
          "The power is put in by a flux of %s W/m²%s."
              .formatted(
                  Numbers.rounded(scales.heatFluxScale(), 7),
                  given.hasAny(PROFILE) || given.has(CaseKey.WALL_N)
                      ? ", times the wall's profile"
                      : ""));
    }
    if (formulas().inletProfile().isPresent()) {
      notes.add(
          "flow.inlet_profile is θ, of which one unit is %s K, counted from %s K. The properties are those at %s."
              .formatted(
                  Numbers.rounded(scales.temperatureScale(), 7),
                  Numbers.rounded(scales.inletTemperature(), 7),
                  scales.fluid().laws().taken() == FluidLaws.Taken.GIVEN
                      ? "physical.properties"
                      : "that temperature"));
    }
    return notes;
  }

  /** Returns half the hydraulic diameter in metres. */
  private double deriveDuct() {
    double width = given.positive(Dimension.LENGTH, CaseKey.PHYSICAL_WIDTH);
    given.oneOfPhysical(CaseKey.PHYSICAL_WIDTH, CaseKey.PHYSICAL_INNER_DIAMETER);
    derived = DuctKeys.withProportions(derived);
    return width / DuctKeys.outline(derived).width();
  }

  /** Returns the half-width in metres. */
  private double deriveShape(CaseKey widthKey) {
    given.forbid(
        CaseKey.PHYSICAL_HEIGHT,
        "it goes with physical.width, for a rectangle or another duct. Give that in place of "
            + widthKey.key()
            + ", or remove it.");
    double width = given.positive(Dimension.LENGTH, widthKey);
    CaseKey innerKey = CaseKey.PHYSICAL_INNER_DIAMETER;
    if (!given.has(innerKey)) {
      if (given.choice(CaseKey.CHANNEL_SHAPE, Shape.TUBE) == Shape.ANNULUS) {
        throw given.refusal(
            innerKey, "a physical annulus needs it, and physical.diameter for its outer wall.");
      }
      implied(
          CaseKey.CHANNEL_SHAPE,
          widthKey.equals(CaseKey.PHYSICAL_GAP) ? Shape.PLATES : Shape.TUBE,
          widthKey);
      return width / 2;
    }
    given.oneOfPhysical(innerKey, CaseKey.PHYSICAL_GAP, CaseKey.CHANNEL_RATIO);
    implied(CaseKey.CHANNEL_SHAPE, Shape.ANNULUS, innerKey);
    double inner = given.positive(Dimension.LENGTH, innerKey);
    if (inner >= width) {
      throw given.refusal(
          innerKey, "it must be less than physical.diameter, which is that of the outer wall.");
    }
    derived = derived.with(CaseKey.CHANNEL_RATIO, inner / width);
    return (width - inner) / 4;
  }

  /** The kelvin of one unit of θ, unless the wall neither heats nor cools. */
  private OptionalDouble scaleOfWall(PhysicalScales inKelvin) {
    if (!given.hasAny(HEATING) && !given.hasAny(PROFILE) && !given.hasAny(ASK_FOR_HEATING)) {
      return OptionalDouble.empty();
    }
    CaseKey key = given.oneOfPhysical(PhysicalWalls.givesFlux(given) ? BESIDE_AMBIENT : HEATING);
    WallKeys.Kind anchored =
        key.equals(CaseKey.PHYSICAL_WALL_TEMPERATURE)
            ? WallKeys.Kind.TEMPERATURE
            : WallKeys.Kind.CONVECTIVE;
    boolean isPower = key.equals(CaseKey.PHYSICAL_POWER);
    boolean isFlux = isPower || key.equals(CaseKey.PHYSICAL_HEAT_FLUX);
    implied(CaseKey.WALL_KIND, isFlux ? WallKeys.Kind.FLUX : anchored, key);
    double kelvin = inKelvin.inletTemperature();
    double scale =
        isFlux
            ? inKelvin
                .fluid()
                .temperatureScaleOfFlux(
                    isPower
                        ? RateKeys.heatFlux(derived, inKelvin)
                        : given.inSi(Dimension.HEAT_FLUX, key),
                    inKelvin.halfWidth())
            : given.positive(Dimension.TEMPERATURE, key) - kelvin;
    if (Math.abs(scale) >= 1e-12 * kelvin) {
      return OptionalDouble.of(scale);
    }
    if (given.hasAny(PROFILE) || given.hasAny(OPPOSITE_HEATING)) {
      throw given.refusal(
          key,
          "the wall neither heats nor cools, so there is no temperature scale. Change it; of two walls, give the one that does as [wall].");
    }
    return OptionalDouble.empty();
  }

  /** F = 0. */
  private void deriveIdleWall() {
    given.forbid(
        List.of(OPPOSITE_HEATING),
        "the main wall has no heating, so there is no temperature scale. Of two walls, give the one that heats as the main one, by physical.heat_flux or physical.wall_temperature.");
    derived =
        derived
            .with(CaseKey.WALL_PROFILE, new Value.Text("formula"))
            .with(CaseKey.WALL_FORMULA, new Value.Text("0"));
  }

  /**
   * Whether a case with an idle wall is about heat all the same. A gas that expands changes its
   * temperature by itself, so its wall counts once it is stated.
   */
  private boolean heatsOtherwise() {
    return formulas().source().isPresent()
        || formulas().inletProfile().isPresent()
        || (gas.isPresent() && given.hasAny(HEATING));
  }

  /** Whether a wall without a flux passes heat to surroundings of another temperature. */
  private boolean feelsSurroundings(PhysicalScales inKelvin) {
    CaseInput walls = PhysicalWalls.withLevels(derived, inKelvin);
    return Stream.of(WallKeys.MAIN, WallKeys.OPPOSITE)
        .anyMatch(
            wall ->
                walls.number(wall.key("loss")).orElse(0) > 0
                    && walls.number(wall.key("ambient")).orElse(0) != 0);
  }

  private FlowFormulas formulas() {
    return CaseLoader.flow(derived.with(CaseKey.FLOW_PE, 1)).formulas();
  }

  CaseInput dimensionless() {
    return derived;
  }

  PhysicalScales scales() {
    return scales;
  }

  private <E extends Enum<E>> void implied(CaseKey key, E value, CaseKey by) {
    if (given.choice(key, value) != value) {
      throw given.refusal(
          key, by.key() + " belongs to \"" + Spelling.word(value) + "\". Change one of them.");
    }
    derived = derived.with(key, Value.of(value));
  }

  private void deriveLength(CaseKey key, CaseKey plain, double half) {
    if (!given.has(key)) {
      return;
    }
    given.oneOfPhysical(key, plain);
    if (given.isInfinite(key)) {
      derived = derived.with(plain, new Value.Text("infinite"));
      return;
    }
    double metres =
        key.equals(CaseKey.PHYSICAL_HEATED)
            ? given.positive(Dimension.LENGTH, key)
            : given.inSi(Dimension.LENGTH, key);
    derived = derived.with(plain, LengthFlag.inHalfWidths(metres, half));
  }

  private double inHalfWidths(CaseKey key, Value length, double half) {
    return LengthFlag.inHalfWidths(given.inSi(Dimension.LENGTH, key, length), half);
  }

  /** In half-widths, as a bare number is already. */
  private Value point(Value value, double half) {
    if (!(value instanceof Value.Items pair)
        || pair.values().size() < 2
        || pair.values().size() > (DuctKeys.describeDuct(given) ? 3 : 2)) {
      throw given.refusal(
          CaseKey.OUTPUT_POINTS,
          DuctKeys.describeDuct(given)
              ? "give points [x, y, z] of lengths, such as [[\"5 mm\", 0, \"-0.1 mm\"]]."
              : "give pairs [x, r] of lengths, such as [[\"5 mm\", 0], [\"5 mm\", \"0.1 mm\"]].");
    }
    return Value.of(
        pair.values().stream()
            .map(
                length ->
                    NumberText.parse(length.plain().strip())
                        .orElseGet(() -> inHalfWidths(CaseKey.OUTPUT_POINTS, length, half)))
            .toList());
  }

  /**
   * Present if the case gives its heated length, and so may not expect the other zones to have
   * theirs.
   */
  static Optional<String> remarkOnZones(CaseInput given, Case problem) {
    List<String> unstated =
        Stream.of("upstream", "downstream")
            .filter(
                zone ->
                    !given.hasAny(
                        CaseKey.named("physical." + zone), CaseKey.named("channel." + zone)))
            .map(zone -> "physical." + zone)
            .toList();
    double length = problem.channel().span().length();
    if (!given.has(CaseKey.PHYSICAL_HEATED) || unstated.isEmpty() || Double.isInfinite(length)) {
      return Optional.empty();
    }
    LengthUnit unit = LengthUnit.along(problem);
    return Optional.of(
        "Without %s, %s the default length of %s, so the whole channel is %s long. The pressure drop is over all of that%s. Give 0 for no such zone."
            .formatted(
                String.join(" and ", unstated),
                unstated.size() == 1 ? "that zone has" : "each of those zones has",
                unit.text(Channel.DEFAULT.upstream(), 4),
                unit.text(length, 4),
                problem.has(Feature.SUBSTRATE) ? ", and the solid spreads heat along it" : ""));
  }

  List<String> warnings() {
    return fluidKeys.warnings();
  }
}
