package org.graetz.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Shape;
import org.graetz.model.property.Property;
import org.graetz.model.wall.ChannelWall;

/**
 * The one list of output quantities. JSON, tables, sweeps, compare, verify and the Java API all
 * read it, so a quantity that is added here appears in each of them. Its name in lower case is its
 * field.
 */
public enum Measure {
  MEAN_NU("mean Nu", channel(Solution::meanNu)),
  MEAN_H("mean h", "W/(m2 K)", ofNu(MEAN_NU, channel(Solution::meanCoefficient))),
  ENTRANCE_LENGTH("thermal entrance length", channel(Solution::entranceLength)),
  FLOW_ENTRANCE_LENGTH(
      "flow entrance length",
      channel(
          problem -> problem.regime().entersUniform() && !problem.neverDevelops(),
          solution ->
              solution
                  .hydrodynamics()
                  .map(Hydrodynamics::entranceLength)
                  .orElse(
                      new Quantity.Missing(
                          "There is no flow entrance length: the flow is developed.")))),

  TOTAL_PRESSURE_DROP(
      "total pressure drop over μU/a",
      channel(Measure::isGas, solution -> total(solution, Hydrodynamics.Total.PRESSURE_DROP))),
  INLET_PRESSURE_RATIO(
      "inlet pressure ratio", channel(Measure::isGas, Measure::inletPressureRatio)),
  INLET_PRESSURE_PASCAL("inlet pressure", "Pa", inSi(INLET_PRESSURE_RATIO, Measure::absolute)),
  MASS_FLOW_RATE("mass flow", "kg/s", massFlow(Shape.TUBE)),
  MASS_FLOW_PER_DEPTH("mass flow per depth", "kg/(m s)", massFlow(Shape.PLATES)),
  SHEAR_WORK("shear work of slip", energy(Hydrodynamics.Total.SHEAR_WORK)),
  KINETIC_ENERGY_GAIN("gain of kinetic energy", energy(Hydrodynamics.Total.KINETIC_GAIN)),
  PEAK_TEMPERATURE(
      "peak temperature", channel(solution -> solution.extremes().peak().temperature())),
  PEAK_KELVIN("peak temperature", "K", inSi(PEAK_TEMPERATURE, Measure::kelvin)),
  PEAK_X("place of the peak", channel(solution -> solution.extremes().peak().x())),
  PEAK_X_METRES("place of the peak", "m", inSi(PEAK_X, Measure::metres)),
  END_LOSS("end loss", channel(EndLoss::appliesTo, solution -> EndLoss.of(solution).net())),
  AMBIENT_LOSS("ambient loss", channel(DesignValues::hasAmbientLoss, DesignValues::ambientLoss)),
  ENTRANCE_LENGTH_METRES("thermal entrance length", "m", inSi(ENTRANCE_LENGTH, Measure::metres)),
  FLOW_ENTRANCE_LENGTH_METRES(
      "flow entrance length", "m", inSi(FLOW_ENTRANCE_LENGTH, Measure::metres)),
  HEAT_RATE("heat rate", "W", ofHeating(DesignValues::heatRate, Measure::watts)),
  OUTLET_KELVIN("outlet temperature", "K", design(DesignValues::outletBulk, Measure::kelvin)),
  MEAN_WALL_KELVIN(
      "mean wall temperature", "K", ofHeating(DesignValues::meanWall, Measure::kelvin)),
  THERMAL_RESISTANCE(
      "thermal resistance", "K/W", ofHeating(DesignValues::resistance, Measure::kelvinPerWatt)),
  WHOLE_PRESSURE_DROP_PASCAL(
      "pressure drop", "Pa", design(DesignValues::pressureDrop, Measure::pascal)),
  PUMPING_POWER("pumping power", "W", design(DesignValues::pumpingPressure, Measure::pumping)),
  BULK("bulk", station(Station::bulk)),
  WALL("wall", station(Station::wall)),
  WALL_MAX("wall max", station(problem -> problem.duct().isPresent(), Station::wallMax)),
  FLUX("flux", station(Station::flux)),
  NU("Nu", station(Station::nu)),
  RUNNING_MEAN_NU("mean Nu", station(station -> station.means().get().length())),
  LOG_MEAN_NU("log-mean Nu", station(RunningMeans::hasLogMean, Station::logMeanNu)),
  OVERALL_NU("overall Nu", station(station -> station.means().get().overall())),
  X_STAR(
      "x*",
      new Source.Direct<>(
          Scope.STATION,
          Station.class,
          problem -> true,
          (station, problem) -> Quantity.of(problem.xStar(station.x())))),
  OUTSIDE(
      "outside",
      station(
          problem -> problem.mainWall().hasSolid(), station -> station.walls().get(0).outside())),
  APPARENT_NU("apparent Nu", station(ApparentNu::appliesTo, ApparentNu::of)),
  OPPOSITE_WALL("opp. wall", opposite(wall -> true, Station.AtWall::temperature)),
  OPPOSITE_FLUX("opp. flux", opposite(wall -> true, Station.AtWall::flux)),
  OPPOSITE_NU("opp. Nu", opposite(wall -> true, Station.AtWall::nu)),
  OPPOSITE_OUTSIDE(
      "opp. outside", opposite(wall -> wall.solid().isPresent(), Station.AtWall::outside)),
  VISCOSITY_RATIO(
      "viscosity ratio",
      station(
          problem -> problem.laws().of(Property.VISCOSITY).isPresent(), Station::viscosityRatio)),
  ENTROPY_THERMAL("thermal entropy", station(Station::entropyThermal)),
  ENTROPY_VISCOUS("viscous entropy", entropy(Station.Entropy::viscous)),
  ENTROPY("entropy", entropy(Station.Entropy::total)),
  BEJAN("Bejan", entropy(Station.Entropy::bejan)),
  CENTRE_VELOCITY("centre u", anyFlow(FlowStation::centreVelocity)),
  SLIP_VELOCITY("slip u", anyFlow(FlowStation::slipVelocity)),
  PO("Po", anyFlow(FlowStation::po)),
  APPARENT_PO(
      "apparent Po",
      flow(
          problem -> problem.regime().isSolved() && !isGas(problem),
          FlowStation::apparentPo,
          "a developing flow")),
  PRESSURE_DROP("pressure drop", anyFlow(FlowStation::pressureDrop)),
  PRESSURE("pressure", anyFlow(FlowStation::pressure)),
  MASS_FLOW("mass flow", flow(FlowStation::massFlow)),
  PRESSURE_RATIO("pressure ratio", gas(FlowStation::pressureRatio)),
  MACH("Mach", gas(FlowStation::mach)),
  KN("Kn", gas(FlowStation::kn)),
  X_METRES(
      "x", "m", new Source.InSi(station(station -> Quantity.of(station.x())), Measure::metres)),
  BULK_KELVIN("bulk", "K", inSi(BULK, Measure::kelvin)),
  WALL_KELVIN("wall", "K", inSi(WALL, Measure::kelvin)),
  WALL_MAX_KELVIN("wall max", "K", inSi(WALL_MAX, Measure::kelvin)),
  HEAT_FLUX("flux", "W/m2", inSi(FLUX, Measure::heatFlux)),
  H("h", "W/(m2 K)", localCoefficient(NU)),

  OUTSIDE_KELVIN("outside", "K", inSi(OUTSIDE, Measure::kelvin)),
  APPARENT_H(
      "apparent h",
      "W/(m2 K)",
      ofNu(APPARENT_NU, station(ApparentNu::appliesTo, ApparentNu::coefficient))),
  OPPOSITE_WALL_KELVIN("opp. wall", "K", inSi(OPPOSITE_WALL, Measure::kelvin)),
  OPPOSITE_HEAT_FLUX("opp. flux", "W/m2", inSi(OPPOSITE_FLUX, Measure::heatFlux)),
  OPPOSITE_H("opp. h", "W/(m2 K)", localCoefficient(OPPOSITE_NU)),
  OPPOSITE_OUTSIDE_KELVIN("opp. outside", "K", inSi(OPPOSITE_OUTSIDE, Measure::kelvin)),

  PRESSURE_PASCAL(
      "mean pressure",
      "Pa",
      new Source.ByFlow(inSi(PRESSURE_RATIO, Measure::absolute), inSi(PRESSURE, Measure::pascal))),
  PRESSURE_DROP_PASCAL("pressure drop", "Pa", inSi(PRESSURE_DROP, Measure::pascal)),
  CENTRE_VELOCITY_METRES_PER_SECOND("centre u", "m/s", inSi(CENTRE_VELOCITY, Measure::speed)),
  SLIP_VELOCITY_METRES_PER_SECOND("slip u", "m/s", inSi(SLIP_VELOCITY, Measure::speed)),
  DEVELOPED_NU("Nu", developed(Developed::nu)),
  DEVELOPED_OPPOSITE_NU(
      "opposite Nu",
      new Source.Direct<>(
          Scope.DEVELOPED,
          Developed.class,
          problem -> problem.has(Feature.TWO_WALLS),
          (state, problem) -> state.oppositeNu())),
  DEVELOPED_H("h", "W/(m2 K)", inSi(DEVELOPED_NU, Measure::coefficient)),
  DEVELOPED_PO("Po", developed(Developed::boundedPo)),
  DEVELOPED_PRESSURE_GRADIENT(
      "pressure gradient",
      "Pa/m",
      inSi(
          DEVELOPED_PO,
          (po, scales, problem) -> po.scaled(scales.gradientScale(problem.geometry()), 0))),
  DEVELOPED_SLIP_VELOCITY("slip velocity", developed(Developed::boundedSlip)),
  DEVELOPED_CENTRE_VELOCITY("centre velocity", developed(Developed::boundedCentre));

  /** What a quantity is a property of. */
  public enum Scope {
    CHANNEL,
    STATION,
    DEVELOPED
  }

  private final String symbol;
  private final String unit;
  private final String column;

  @SuppressWarnings("ImmutableEnumChecker") // Records of functions without state.
  private final Source source;

  Measure(String symbol, Source source) {
    this(symbol, "", source);
  }

  Measure(String symbol, String unit, Source source) {
    this.symbol = symbol;
    this.unit = unit;
    this.source = source;
    column = field().replaceFirst("^(developed|running|whole)_", "");
  }

  public static Optional<Measure> named(String field) {
    return Stream.of(values()).filter(measure -> measure.field().equals(field)).findFirst();
  }

  /**
   * The one among these with that field, which {@code asker} has given. The channel's pressure drop
   * also goes by its column, unless a station's is among them.
   */
  public static Measure require(String asker, String field, List<Measure> among) {
    return named(field)
        .filter(among::contains)
        .or(() -> named("whole_" + field).filter(among::contains))
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s \"%s\" is not known here. Give one of %s."
                        .formatted(
                            asker,
                            field,
                            among.stream().map(Measure::field).collect(Collectors.joining(", ")))));
  }

  /** The quantity of a station that has this column or field, which {@code asker} has given. */
  public static Measure ofStation(String asker, String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    return require(
        asker,
        plain.equals(MEAN_NU.field()) ? RUNNING_MEAN_NU.field() : plain,
        in(Scope.STATION).stream().filter(measure -> !measure.isPosition()).toList());
  }

  public boolean isOfOppositeWall() {
    return column().startsWith("opposite_");
  }

  /** Whether it only restates where a station is. */
  public boolean isPosition() {
    return this == X_STAR || this == X_METRES;
  }

  public static List<Measure> in(Scope scope) {
    return Stream.of(values()).filter(measure -> measure.scope() == scope).toList();
  }

  /** Those that the results of this case list. */
  public static List<Measure> reportedFor(Case problem, Scope scope) {
    return in(scope).stream().filter(measure -> measure.source.isReportedFor(problem)).toList();
  }

  /** Unique among all quantities. */
  public String field() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * As in JSON and CSV, where the developed state, the channel and the stations stand by themselves
   * and need no prefix.
   */
  public String column() {
    return column;
  }

  /** For people, without the unit. */
  public String symbol() {
    return symbol;
  }

  /** Empty for a dimensionless quantity. */
  public String unit() {
    return unit;
  }

  /** Between plates, watts count for each metre of depth. */
  public String unit(Case problem) {
    return problem.geometry().isPerDepth() ? unitPerDepth() : unit;
  }

  public String unitPerDepth() {
    return unit.equals("W") ? "W/m" : unit.equals("K/W") ? "K m/W" : unit;
  }

  public Scope scope() {
    return source.scope();
  }

  public boolean isLocal() {
    return scope() == Scope.STATION;
  }

  /** The same quantity in SI, if this one is dimensionless and has such a twin. */
  public Optional<Measure> inSi() {
    return Stream.of(values()).filter(other -> other.source.restates(source)).findFirst();
  }

  /** Whether it is the twin in SI of a dimensionless quantity. */
  boolean restatesAnother() {
    return !unit.isEmpty() && Stream.of(values()).anyMatch(other -> source.restates(other.source));
  }

  /** The dimensionless quantity of the developed state that this one tends to, if there is one. */
  public Optional<Measure> whenDeveloped() {
    return named("developed_" + field());
  }

  /**
   * What to check in this one's place: a solve takes a developed velocity from its formula, and
   * only the developed state finds it by elements.
   */
  public Measure asSolvedFor(Case problem) {
    boolean ofGivenFlow =
        List.of(PO, CENTRE_VELOCITY, SLIP_VELOCITY).contains(this) && !problem.regime().isSolved();
    return ofGivenFlow ? whenDeveloped().orElseThrow() : this;
  }

  /** Of the channel, or of the station at x. */
  public Quantity of(Solution solution, double x) {
    return isLocal()
        ? of(Station.of(solution, x), solution.problem())
        : source.read(solution, solution.problem());
  }

  public Quantity of(Station station, Case problem) {
    return source.read(station, problem);
  }

  public Quantity of(Developed state, Case problem) {
    return source.read(state, problem);
  }

  private static Source channel(Function<Solution, Quantity> value) {
    return channel(problem -> true, value);
  }

  private static Source channel(Predicate<Case> reported, Function<Solution, Quantity> value) {
    return new Source.Direct<>(
        Scope.CHANNEL, Solution.class, reported, (solution, problem) -> value.apply(solution));
  }

  private static Source station(Function<Station, Quantity> value) {
    return station(problem -> true, value);
  }

  private static Source station(Predicate<Case> reported, Function<Station, Quantity> value) {
    return new Source.Direct<>(
        Scope.STATION, Station.class, reported, (station, problem) -> value.apply(station));
  }

  private static Source station(
      Predicate<Case> reported, BiFunction<Station, Case, Quantity> value) {
    return new Source.Direct<>(Scope.STATION, Station.class, reported, value);
  }

  private static Source developed(Function<Developed, Quantity> value) {
    return new Source.Direct<>(
        Scope.DEVELOPED, Developed.class, problem -> true, (state, problem) -> value.apply(state));
  }

  private static Source opposite(
      Predicate<ChannelWall> reported, Function<Station.AtWall, Quantity> part) {
    return station(
        problem -> problem.has(Feature.TWO_WALLS) && reported.test(problem.walls().get(1)),
        station ->
            station.walls().size() > 1
                ? part.apply(station.walls().get(1))
                : Developed.NO_OPPOSITE);
  }

  private static Source entropy(Function<Station.Entropy, Quantity> part) {
    return station(
        Station::hasEntropy,
        station ->
            station
                .entropy()
                .map(part)
                .orElse(
                    new Quantity.Missing(
                        "With flow.br ≠ 0 the viscous entropy needs output.omega.")));
  }

  private static Source flow(Function<FlowStation, Quantity> part) {
    return flow(problem -> problem.regime().isSolved(), part, "a developing flow");
  }

  private static Source gas(Function<FlowStation, Quantity> part) {
    return flow(Measure::isGas, part, "a compressible flow");
  }

  private static Source flow(
      Predicate<Case> reported, Function<FlowStation, Quantity> part, String kind) {
    return station(
        reported,
        station ->
            station
                .flow()
                .map(part)
                .orElseGet(() -> new Quantity.Missing("That is found for " + kind + " only.")));
  }

  private static Source energy(Hydrodynamics.Total which) {
    return channel(
        problem -> isGas(problem) && problem.has(Feature.DISSIPATION),
        solution -> total(solution, which));
  }

  private static Quantity total(Solution solution, Hydrodynamics.Total which) {
    return solution.hydrodynamics().map(flow -> flow.total(which)).orElse(Hydrodynamics.NOT_A_GAS);
  }

  private static Quantity inletPressureRatio(Solution solution) {
    return solution
        .problem()
        .idealGas()
        .map(gas -> total(solution, Hydrodynamics.Total.PRESSURE_DROP).scaled(gas.epsilon(), 1))
        .orElse(Hydrodynamics.NOT_A_GAS);
  }

  private static Quantity absolute(Quantity ratio, PhysicalScales scales, Case problem) {
    return ratio.scaled(scales.fluid().pressure().orElse(Double.NaN), 0);
  }

  /** In kg/s through a tube, and for each metre of depth between plates. */
  private static Source massFlow(Shape shape) {
    return new Source.InSi(
        new Source.Direct<>(
            Scope.CHANNEL,
            Solution.class,
            problem -> problem.regime().expands() && problem.shape() == shape,
            (solution, problem) ->
                problem.shape() == shape
                    ? total(solution, Hydrodynamics.Total.MASS_FLOW)
                    : new Quantity.Missing(
                        "A tube has mass_flow_rate, and plates have mass_flow_per_depth.")),
        (share, scales, problem) ->
            share.scaled(scales.fluid().density() * scales.volumeFlow(problem.geometry()), 0));
  }

  private static boolean isGas(Case problem) {
    return problem.regime().expands();
  }

  private static Source anyFlow(Function<FlowStation, Quantity> part) {
    return station(
        problem -> problem.regime().isSolved() || problem.isUnheated(),
        station -> part.apply(station.flow().orElseGet(station.developed())));
  }

  private static Source design(Function<Solution, Quantity> value, Source.Conversion conversion) {
    return new Source.InSi(channel(value), conversion);
  }

  /** Of the walls' heat, which a case of the flow alone does not report. */
  private static Source ofHeating(
      Function<Solution, Quantity> value, Source.Conversion conversion) {
    return new Source.InSi(channel(problem -> !problem.isUnheated(), value), conversion);
  }

  private static Source inSi(Measure dimensionless, Source.Conversion conversion) {
    return new Source.InSi(dimensionless.source, conversion);
  }

  /** The h of a Nu. {@code onInlet} is that Nu on the conductivity of the inlet. */
  private static Source ofNu(Measure nu, Source onInlet) {
    return new Source.InSi(nu.source, onInlet, Measure::coefficient);
  }

  private static Source localCoefficient(Measure nu) {
    return ofNu(
        nu,
        station(
            problem -> true,
            (station, problem) ->
                nu.of(station, problem)
                    .times(station.bulk().through(problem.laws(), Property.CONDUCTIVITY))));
  }

  private static Quantity metres(Quantity length, PhysicalScales scales, Case problem) {
    return length.scaled(scales.halfWidth(), 0);
  }

  private static Quantity speed(Quantity overMean, PhysicalScales scales, Case problem) {
    return overMean.scaled(scales.velocity(), 0);
  }

  private static Quantity pascal(Quantity pressure, PhysicalScales scales, Case problem) {
    return pressure.scaled(scales.pressureScale(), 0);
  }

  private static Quantity kelvin(Quantity theta, PhysicalScales scales, Case problem) {
    return theta.scaled(scales.temperatureScale(), scales.inletTemperature());
  }

  private static Quantity watts(Quantity heat, PhysicalScales scales, Case problem) {
    return heat.scaled(scales.heatScale(problem.geometry()), 0);
  }

  private static Quantity kelvinPerWatt(Quantity resistance, PhysicalScales scales, Case problem) {
    return resistance.scaled(scales.temperatureScale() / scales.heatScale(problem.geometry()), 0);
  }

  private static Quantity pumping(Quantity pressure, PhysicalScales scales, Case problem) {
    return pressure.scaled(scales.pressureScale() * scales.volumeFlow(problem.geometry()), 0);
  }

  private static Quantity heatFlux(Quantity flux, PhysicalScales scales, Case problem) {
    return flux.scaled(scales.heatFluxScale(), 0);
  }

  private static Quantity coefficient(Quantity nu, PhysicalScales scales, Case problem) {
    return nu.scaled(scales.coefficientScale(problem.geometry()), 0);
  }
}
