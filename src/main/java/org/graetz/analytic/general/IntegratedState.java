package org.graetz.analytic.general;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Layer;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Developed;
import org.graetz.result.WallState;

/**
 * The developed state of any section, by integrating its ordinary differential equation across it.
 * A steady state or a steadily rising one is a sum of such integrals that meets both walls;
 * otherwise it is the slowest mode. Between flux walls that lose heat it is the steady state with
 * as much of that mode as brings the bulk to zero.
 */
public final class IntegratedState {
  private static final double TOLERANCE = 1e-13;
  private static final double ROUGH_TOLERANCE = 1e-11;
  private static final double ROUND_OFF = 1e-10;

  /**
   * Without slip, pressure work cancels the dissipation exactly: a flux below this share of the
   * source is zero.
   */
  private static final double CANCELLED = 1e-11;

  /**
   * The entries of a state: θ less its value at the start, the flow of heat r^m K θ′, and ∫ r^m v
   * times the first.
   */
  private static final int RISE = 0;

  private static final int HEAT = 1;
  private static final int CARRIED = 2;

  private final Case problem;
  private final CrossSection section;
  private final RadialIntegration integration;
  private final double sourceAt;

  /** The state is their sum. */
  private final List<Start> parts;

  /**
   * What fixes one solution.
   *
   * @param gradient θ_x less λθ
   * @param forcing the factor on the heat that is released in the fluid and the solids
   */
  private record Start(double theta, double heat, double lambda, double gradient, double forcing) {}

  private IntegratedState(Case problem, double tolerance) {
    this.problem = problem;
    section = problem.crossSection();
    integration = new RadialIntegration(problem, tolerance);
    sourceAt = problem.source().developedAt(problem.channel()).orElseThrow();
    List<ChannelWall> anchors =
        problem.walls().stream().filter(wall -> !wall.heated().fixesFlux()).toList();
    if (anchors.isEmpty()) {
      double heat =
          problem.walls().stream()
              .mapToDouble(wall -> wall.developedLevel() * section.weight(wall.face().r()))
              .sum();
      parts =
          List.of(
              new Start(
                  0,
                  -givenHeat(-1),
                  0,
                  2
                      / problem.flow().pe()
                      * (heat / section.area() + problem.source().mean(sourceAt)),
                  1));
      return;
    }
    double origin = temperatureBehind(anchors.get(0));
    boolean decays =
        problem.source().magnitude(sourceAt) == 0
            && problem.walls().stream()
                .allMatch(
                    wall ->
                        (wall.developedLevel() == 0
                                || !(wall.heated().fixesFlux() || wall.isHeatedWithin()))
                            && (wall.heated().fixesFlux() || temperatureBehind(wall) == origin));
    if (decays || !problem.hasGivenHeat()) {
      parts = List.of(decays ? free(1, integration.root(1)) : steady(origin));
      return;
    }
    Start steady = steady(origin);
    Start mode = free(1, integration.root(1));
    parts =
        List.of(
            steady,
            free(
                -(origin + steady.theta() + bulkRise(steady)) / (mode.theta() + bulkRise(mode)),
                mode.lambda()));
  }

  /** Behind the resistance of a wall that has one. */
  private double temperatureBehind(ChannelWall wall) {
    double level = wall.developedLevel();
    return wall.heated()
        .temperatureBehind(wall.heated().givesHeat() ? wall.onOutside(level, section) : level);
  }

  private double bulkRise(Start from) {
    return integrate(from, section.fluid().to(), true)[CARRIED] / section.area();
  }

  /** An entry of the whole state in the fluid at r. */
  private double inFluid(int entry, double r) {
    return parts.stream().mapToDouble(part -> integrate(part, r, true)[entry]).sum();
  }

  public static Developed of(Case problem) {
    return new IntegratedState(problem, TOLERANCE)
        .developed(Developed.EIGENVALUES)
        .boundedBy(new IntegratedState(problem, ROUGH_TOLERANCE).developed(0), ROUND_OFF);
  }

  /** Empty unless the walls and the source are uniform, and Nu has a value to approach. */
  static OptionalDouble nu(Case problem) {
    boolean uniform =
        problem.source().developedAt(problem.channel()).isPresent()
            && problem.walls().stream().allMatch(wall -> wall.function().level().isPresent());
    double nu =
        uniform
            ? new IntegratedState(problem, TOLERANCE).developed(0).nu().valueOrNaN()
            : Double.NaN;
    return Double.isFinite(nu) && nu != 0 ? OptionalDouble.of(nu) : OptionalDouble.empty();
  }

  /** What a flux wall on that side puts in at its outside face, with the weight r^m. */
  private double givenHeat(int normal) {
    return integration
        .wallAt(normal)
        .filter(wall -> wall.heated().fixesFlux() && !wall.isHeatedWithin())
        .map(wall -> wall.developedLevel() * section.weight(wall.face().r()))
        .orElse(0.0);
  }

  /** The solution without forcing that meets the first side, with this amplitude. */
  private Start free(double amplitude, double lambda) {
    double resistance = integration.resistanceAt(-1);
    return Double.isInfinite(resistance)
        ? new Start(amplitude, 0, lambda, 0, 0)
        : new Start(
            amplitude * resistance,
            amplitude * section.weight(problem.radial().width().from()),
            lambda,
            0,
            0);
  }

  /** Temperatures count from {@code origin}. */
  private Start steady(double origin) {
    ToDoubleFunction<Integer> given =
        normal ->
            integration
                .wallAt(normal)
                .filter(wall -> !wall.heated().fixesFlux())
                .map(wall -> temperatureBehind(wall) - origin)
                .orElse(0.0);
    Start forced = new Start(given.applyAsDouble(-1), -givenHeat(-1), 0, 0, 1);
    double resistance = integration.resistanceAt(1);
    ToDoubleFunction<Start> atFarSide =
        from -> {
          double[] end = integrate(from, problem.radial().width().to(), false);
          return Double.isInfinite(resistance)
              ? end[HEAT]
              : from.theta()
                  + end[RISE]
                  + resistance * end[HEAT] / section.weight(problem.radial().width().to());
        };
    Start added =
        free(
            (given.applyAsDouble(1) + givenHeat(1) - atFarSide.applyAsDouble(forced))
                / atFarSide.applyAsDouble(free(1, 0)),
            0);
    return new Start(forced.theta() + added.theta(), forced.heat() + added.heat(), 0, 0, 1);
  }

  /** The state at r. {@code inFluid} picks the gas's side of a wetted face. */
  private double[] integrate(Start from, double r, boolean inFluid) {
    double[] y = {0, from.heat(), 0};
    RadialIntegration.Slopes equation =
        (layer, at, state, slopes) -> {
          double weight = section.weight(at);
          double speed = layer.isFluid() ? problem.velocity().at(at) : 0;
          slopes[RISE] = state[HEAT] == 0 ? 0 : state[HEAT] / (weight * layer.conductivity());
          slopes[HEAT] =
              weight
                  * (layer.conductivity()
                          * integration.coefficient(layer, at, from.lambda())
                          * (from.theta() + state[RISE])
                      + problem.flow().pe() / 2 * speed * from.gradient()
                      - from.forcing() * released(layer, at));
          slopes[CARRIED] = weight * speed * state[RISE];
        };
    for (Layer layer : problem.radial().layers()) {
      Span span = layer.span();
      if (span.from() != problem.radial().width().from()) {
        y[RISE] += problem.slipLaw().jumpLength() * y[HEAT] / section.weight(span.from());
      }
      if (r > span.from()) {
        integration.advance(layer, span.from(), Math.min(r, span.to()), equation, y);
      }
      if (inFluid && layer.isFluid()) {
        break;
      }
    }
    return y;
  }

  private double released(Layer layer, double r) {
    if (layer.isFluid()) {
      return problem.source().at(sourceAt, r);
    }
    ChannelWall wall = problem.walls().get(layer.wall().getAsInt());
    return wall.isHeatedWithin()
        ? wall.developedLevel() * section.weight(wall.face().r()) / section.area(layer.span())
        : 0;
  }

  private double flux(ChannelWall wall) {
    if (wall.heated().fixesFlux()
        && (wall.solid().isEmpty() || parts.stream().allMatch(part -> part.lambda() == 0))) {
      return wall.developedLevel();
    }
    double flux =
        wall.face().normal() * inFluid(HEAT, wall.face().r()) / section.weight(wall.face().r());
    return Math.abs(flux) < CANCELLED * problem.source().magnitude(sourceAt) ? 0 : flux;
  }

  private double wallTemperature(ChannelWall wall) {
    return inFluid(RISE, wall.face().r()) + problem.slipLaw().jumpLength() * flux(wall);
  }

  private Developed developed(int eigenvalues) {
    double bulk = inFluid(CARRIED, section.fluid().to()) / section.area();
    double ofMainWall = wallTemperature(problem.mainWall());
    return Developed.of(
        section,
        problem.walls().stream()
            .map(
                wall ->
                    WallState.of(
                            problem.hydraulicDiameter(),
                            0,
                            flux(wall),
                            wallTemperature(wall) - bulk)
                        .nu())
            .toList(),
        problem.radial().poiseuille(),
        IntStream.rangeClosed(1, eigenvalues).mapToObj(integration::root).toList(),
        problem.velocity()::at,
        r -> eigenvalues == 0 ? Double.NaN : (ofMainWall - inFluid(RISE, r)) / (ofMainWall - bulk));
  }
}
