package org.graetz.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.property.Property;

/**
 * The reported values at one axial position.
 *
 * @param walls in the order of the case's walls
 * @param developed the flow, where it does not change along the channel
 * @param entropy present if the case gives Ω, or has no dissipation
 */
public record Station(
    double x,
    Quantity bulk,
    List<AtWall> walls,
    Quantity entropyThermal,
    Optional<Entropy> entropy,
    Optional<FlowStation> flow,
    Quantity logMeanNu,
    Supplier<RunningMeans> means,
    Supplier<Quantity> hottest,
    Supplier<FlowStation> developed) {

  /** The viscous part of ⟨N_s⟩, the sum of both parts, and the thermal part's share of that sum. */
  public record Entropy(Quantity viscous, Quantity total, Quantity bejan) {}

  /** The wetted face of one wall, and the outside of its solid. */
  public record AtWall(Quantity temperature, Quantity flux, Quantity nu, Quantity outside) {}

  /** θ_w of the main wall. */
  public Quantity wall() {
    return walls.get(0).temperature();
  }

  /** The hottest θ_w round the main wall. */
  public Quantity wallMax() {
    return hottest.get();
  }

  public Quantity flux() {
    return walls.get(0).flux();
  }

  public Quantity nu() {
    return walls.get(0).nu();
  }

  public static Station of(Solution solution, double x) {
    Case problem = solution.problem();
    Section value = solution.section(x);
    Optional<Section> bounds = solution.error(x);
    Section error = bounds.orElseGet(() -> Section.filled(problem, Double.NaN));
    String singular =
        problem.walls().stream().anyMatch(wall -> wall.function().breakAt(x).isPresent())
                || (problem.inletProfile().isPresent() && x == problem.channel().span().from())
            ? "it is singular at this edge of the wall condition."
            : "this method cannot resolve it there.";
    Quantity thermal =
        known(
            problem,
            value.entropyThermal(),
            error.entropyThermal(),
            x,
            "thermal entropy generation",
            singular);
    List<AtWall> walls = new ArrayList<>();
    for (int index = 0; index < value.walls().size(); index++) {
      WallState state = value.walls().get(index);
      WallState bound = error.walls().get(index);
      String which = index == 0 ? "" : "opposite ";
      String noNu =
          Double.isNaN(state.flux()) || Double.isNaN(state.temperature())
              ? singular
              : "θ_w − θ_b vanishes there, or is too small to resolve.";
      walls.add(
          new AtWall(
              known(
                  problem,
                  state.temperature(),
                  bound.temperature(),
                  x,
                  which + "wall temperature",
                  singular),
              known(problem, state.flux(), bound.flux(), x, which + "wall flux", singular),
              problem.isUnheated()
                  ? Solution.NO_HEATING
                  : known(
                      problem,
                      bounds.isPresent() && isUnresolved(state, bound) ? Double.NaN : state.nu(),
                      bound.nu(),
                      x,
                      which + "Nu",
                      noNu),
              problem.walls().get(index).hasSolid()
                  ? known(
                      problem,
                      state.outside(),
                      bound.outside(),
                      x,
                      which + "outside temperature",
                      singular)
                  : new Quantity.Missing("A wall without a solid has no outside face.")));
    }
    return new Station(
        x,
        known(problem, value.bulk(), error.bulk(), x, "bulk temperature", singular),
        List.copyOf(walls),
        thermal,
        entropy(solution, x, thermal),
        solution.hydrodynamics().map(flow -> FlowStation.of(problem, flow, x)),
        RunningMeans.logMean(
            problem,
            x,
            walls.get(0).nu() instanceof Quantity.Known
                    || problem.wallFunction().breakAt(x).isPresent()
                ? value.excess()
                : Double.NaN,
            error.excess()),
        new Lazy<>(() -> problem.isUnheated() ? RunningMeans.UNHEATED : solution.runningMeans(x)),
        new Lazy<>(
            () ->
                solution
                    .body()
                    .map(body -> body.wallMax(x))
                    .map(max -> known(problem, max.value(), max.error(), x, "wall_max", singular))
                    .orElse(walls.get(0).temperature())),
        new Lazy<>(() -> FlowStation.developed(solution, x)));
  }

  /**
   * Whether Nu's error bar could not be formed, or reaches across zero along with its
   * denominator's.
   */
  private static boolean isUnresolved(WallState state, WallState bound) {
    return state.nu() != 0
        && (Double.isNaN(bound.nu())
            || (bound.nu() >= Math.abs(state.nu())
                && !(bound.excess() < Math.abs(state.excess()))));
  }

  private static Quantity known(
      Case problem, double value, double error, double x, String what, String why) {
    return Quantity.ofFinite(value, error, () -> Quantity.Missing.at(problem, x, what, why));
  }

  /** Whether the viscous entropy generation is known: it needs Ω unless it is zero. */
  static boolean hasEntropy(Case problem) {
    return problem.output().omega().isPresent() || problem.flow().br() == 0;
  }

  private static Optional<Entropy> entropy(Solution solution, double x, Quantity thermal) {
    Case problem = solution.problem();
    if (!hasEntropy(problem)) {
      return Optional.empty();
    }
    Supplier<Quantity.Missing> reason =
        () ->
            thermal instanceof Quantity.Missing cause
                ? cause
                : Quantity.Missing.at(
                    problem,
                    x,
                    "total entropy generation or Bejan number",
                    "a part of it has no value.");
    Quantity part =
        problem.flow().br() == 0
            ? Quantity.of(0, 0)
            : solution.meanViscousSource(x).scaled(1 / problem.output().omega().getAsDouble(), 0);
    double viscous = part.valueOrNaN();
    double total = thermal.valueOrNaN() + viscous;
    double shareError =
        (thermal.errorOrNaN() * viscous + part.errorOrNaN() * thermal.valueOrNaN())
            / (total * total);
    return Optional.of(
        new Entropy(
            part,
            Quantity.ofFinite(total, thermal.errorOrNaN() + part.errorOrNaN(), reason),
            Quantity.ofFinite(
                viscous == 0 && total == 0 ? 1 : thermal.valueOrNaN() / total,
                viscous == 0 ? 0 * thermal.errorOrNaN() : shareError,
                reason)));
  }

  /** μ at θ_b over μ at the main wall's θ_w, which the textbooks' corrections take. */
  Quantity viscosityRatio(Case problem) {
    Quantity ofWall = wall().through(problem.laws(), Property.VISCOSITY);
    double value = ofWall.valueOrNaN();
    return ofWall instanceof Quantity.Missing
        ? ofWall
        : bulk.through(problem.laws(), Property.VISCOSITY)
            .times(Quantity.ofFinite(1 / value, ofWall.errorOrNaN() / (value * value), ""));
  }
}
