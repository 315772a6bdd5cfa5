package org.graetz.solver.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.Lazy;
import org.graetz.model.geometry.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Extremes;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.RunningMeans;
import org.graetz.result.Section;
import org.graetz.result.WallState;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;

/**
 * A solution with error bounds, from two others of higher order on meshes graded to other depths.
 * The bound is the gap to the best of them, with a margin, plus that one's own uncertainty. Errors
 * cancel at single points, so the uncertainty is the widest gap between the two in a neighbourhood.
 * Entropy and entrance lengths magnify errors, so they come from the best.
 */
public final class EstimatedSolution implements FemSolution {
  /**
   * Gradients at a grid line gain less from a higher order than values do, so their uncertainty
   * gets this margin.
   */
  private static final double GRADIENTS = 3;

  /** A few roundings of a double. */
  private static final double ROUND_OFF = 1e-15;

  private static final double ROUND_OFF_OF_GRADIENT = 10 * ROUND_OFF;

  /** θ_w − θ_b is formed from differences, and keeps at most one rounding of θ itself. */
  private static final double ROUND_OFF_OF_EXCESS = 1.2e-16;

  /**
   * An endless zone is cut where θ has fallen to e^−30 of its size; values within a hundred times
   * that feel it.
   */
  private static final double AT_THE_CUT = 1e-13;

  private static final double NEAR_THE_CUT = 1e-11;

  /** For a station upstream the cut moves on, to e^−60 at most. Nu feels what is left there. */
  private static final double AT_THE_FARTHEST_CUT = 1e-25;

  /** Before a zone that is cut short, θ goes on with a rate that round-off leaves this unsure. */
  private static final double CONTINUED = 1e-4;

  private final Judgement judgement;
  private final FemSolution reported;
  private final FemSolution best;
  private final FemSolution rough;
  private final Margins margins;
  private final List<String> remarks;
  private final boolean metTolerance;
  private final Lazy<Extremes> extremes = new Lazy<>(this::searchExtremes);

  /** {@code reported} may be either of the others. */
  public EstimatedSolution(FemSolution reported, FemSolution best, FemSolution rough) {
    this(
        new Judgement(reported, best, rough, Margins.safeFor(best, rough), false), List.of(), true);
  }

  /** For a mesh that the user has fixed, all of whose values are its own. */
  static EstimatedSolution ofFixedMesh(FemSolution reported, FemSolution best, FemSolution rough) {
    return new EstimatedSolution(
        new Judgement(reported, best, rough, Margins.safeFor(best, rough), true), List.of(), true);
  }

  private EstimatedSolution(Judgement judgement, List<String> remarks, boolean metTolerance) {
    this.judgement = judgement;
    reported = judgement.reported();
    best = judgement.best();
    rough = judgement.rough();
    margins = judgement.margins();
    this.remarks = remarks;
    this.metTolerance = metTolerance;
  }

  public EstimatedSolution withRemark(String remark, boolean met) {
    return new EstimatedSolution(judgement, List.of(remark), met);
  }

  /** The same with the likely errors in place of their bounds. */
  EstimatedSolution withoutMargins() {
    return new EstimatedSolution(
        new Judgement(reported, best, rough, Margins.LIKELY, judgement.ownValues()),
        remarks,
        metTolerance);
  }

  @Override
  public Case problem() {
    return reported.problem();
  }

  @Override
  public Section section(double x) {
    return reported
        .heatTransfer(x)
        .withEntropy(judgement.ofMagnified().section(x).entropyThermal());
  }

  @Override
  public Section heatTransfer(double x) {
    return reported.heatTransfer(x);
  }

  @Override
  public Optional<Section> error(double x) {
    Section value = section(x);
    Section gap = value.combine(best.section(x), (a, b) -> judgement.gap() * Math.abs(a - b));
    Section widest =
        judgement
            .neighbours(x)
            .mapToObj(at -> judgesGap(at, x))
            .reduce((a, b) -> a.combine(b, Judgement::widest))
            .orElseThrow();
    Section spread =
        widest
            .combine(widest, (a, same) -> judgement.spread() * a)
            .withEntropy(GRADIENTS * margins.spread() * widest.entropyThermal());
    double roundOff = best.onMesh().map(solution -> solution.roundOff).orElse(0.0);
    double share = margins.floor() + roundOff + continuedShare(x);
    Section floor = value.combine(value, (a, same) -> share * Math.abs(a));
    Section error = gap.combine(spread, Double::sum).combine(floor, Double::sum);
    double offset = best.onMesh().map(MeshSolution::offset).orElse(0.0);
    double unknown = value.bulk() - offset;
    // Behind a weak wall θ may be far smaller than the temperature that the unknown counts from.
    double lost =
        lostOutside(x)
            + (problem().mainWall().prescribesTemperatureAt(0)
                ? 0
                : (ROUND_OFF + roundOff) * Math.min(Math.abs(offset), Math.abs(unknown)));
    // What is lost of θ may change over the thinnest layer there is, which goes as 1/Pe.
    double lostSlope = lostOutside(x) * (10 + problem().flow().pe());
    // Entropy is the square of a gradient, which is formed from differences of the unknown.
    double slopeNoise = ROUND_OFF_OF_GRADIENT * Math.abs(unknown);
    double lostEntropy =
        lostSlope * lostSlope
            + slopeNoise * (slopeNoise + 2 * Math.sqrt(Math.abs(value.entropyThermal())));
    error = error.withBulk(error.bulk() + lost).withEntropy(error.entropyThermal() + lostEntropy);

    for (int index = 0; index < value.walls().size(); index++) {
      ChannelWall wall = problem().walls().get(index);
      WallState state = value.walls().get(index);
      // Unless θ_w is given, θ_w − θ_b is a difference of two temperatures that may be large.
      double noise =
          !wall.prescribesTemperatureAt(x) && state.nu() != 0 && state.excess() != 0
              ? ROUND_OFF_OF_EXCESS * Math.abs(state.nu() * unknown / state.excess())
              : 0;
      double ofCut =
          x < 0 && state.excess() != 0
              ? AT_THE_FARTHEST_CUT * sizeAtStart() * Math.abs(state.nu() / state.excess())
              : 0;
      error =
          error.withWall(
              index,
              bound ->
                  bound
                      .withTemperature(
                          wall.prescribesTemperatureAt(x) ? 0 : bound.temperature() + lost)
                      .withFlux(wall.prescribesFluxAt(x) ? 0 : bound.flux() + lost + lostSlope)
                      .withOutside(bound.outside() + lost)
                      .withNu(bound.nu() + noise + ofCut));
    }
    return Optional.of(error);
  }

  /** The judges' gap at a neighbour of x. Where θ − θ_w decays, its errors decay with it. */
  private Section judgesGap(double neighbour, double x) {
    Section gap =
        best.section(neighbour).combine(rough.section(neighbour), (a, b) -> Math.abs(a - b));
    double decay = Math.abs(best.heatTransfer(x).excess() / best.heatTransfer(neighbour).excess());
    return decay < 1
            && problem().channel().isHeated(x)
            && best.onMesh().filter(MeshSolution::decays).isPresent()
        ? gap.withBulk(decay * gap.bulk())
            .withWall(
                0, wall -> wall.withFlux(decay * wall.flux()).withExcess(decay * wall.excess()))
        : gap;
  }

  /**
   * Outside the heated zone, θ is a difference from the temperature of its wall. What has decayed
   * to that one's round-off is lost on every mesh alike, so no gap between them shows it.
   */
  private double lostOutside(double x) {
    double edge = Math.max(0, Math.min(problem().channel().heated(), x));
    return lostUpstream(x)
        + problem().walls().stream()
            .filter(wall -> x != edge && !wall.heated().fixesFlux())
            .mapToDouble(wall -> ROUND_OFF * Math.abs(wall.function().value(edge)))
            .sum();
  }

  /**
   * Far upstream, θ has decayed to what the cut of an endless zone leaves out, which is the same on
   * every mesh.
   */
  private double lostUpstream(double x) {
    if (x >= 0) {
      return 0;
    }
    boolean feelsCut =
        x < best.extent().from()
            || Math.abs(best.heatTransfer(x).bulk()) < NEAR_THE_CUT * sizeAtStart();
    return feelsCut ? AT_THE_CUT * sizeAtStart() : 0;
  }

  /** The relative error of a value before the mesh, which grows with how far θ has fallen. */
  private double continuedShare(double x) {
    double start = best.extent().from();
    if (x >= start) {
      return 0;
    }
    double left = best.heatTransfer(x).bulk() / best.heatTransfer(start).bulk();
    return left < 1 ? CONTINUED * (1 - left) : 0;
  }

  private double sizeAtStart() {
    return Math.abs(best.gasAtWall(0)) + Math.abs(best.heatTransfer(0).bulk());
  }

  @Override
  public Quantity meanNu() {
    return new EstimatedMeans(judgement).meanNu();
  }

  @Override
  public RunningMeans runningMeans(double x) {
    return new EstimatedMeans(judgement).runningMeans(x);
  }

  @Override
  public Quantity entranceLength() {
    Quantity length =
        judgement.crossing(
            FemSolution::entranceLength, 0, (solution, x) -> solution.heatTransfer(x).nu());
    if (problem().source().along().isEmpty() || !(length instanceof Quantity.Known)) {
      return length;
    }
    // Behind a source Nu may be noise, which each judge sees cross the band at another place.
    double gap = Math.abs(best.entranceLength().valueOrNaN() - rough.entranceLength().valueOrNaN());
    double error = Math.max(length.errorOrNaN(), margins.spread() * gap);
    return error <= Math.max(1, length.valueOrNaN())
        ? Quantity.of(length.valueOrNaN(), error)
        : new Quantity.Missing(
            "There is no thermal entrance length: behind flow.source θ_w − θ_b is too small to resolve. A tighter --tol may find it.");
  }

  @Override
  public Optional<Hydrodynamics> hydrodynamics() {
    return reported.hydrodynamics().map(flow -> new EstimatedFlow(judgement));
  }

  @Override
  public double temperature(double x, double r) {
    return reported.temperature(x, r);
  }

  /**
   * Round-off and the cut of an endless zone go by the size of θ in the section, and not by that at
   * the point.
   */
  @Override
  public double temperatureError(double x, double r) {
    double value = reported.temperature(x, r);
    double size = Math.max(Math.abs(value), Math.abs(best.heatTransfer(x).wall()));
    double roundOff = best.onMesh().map(solution -> solution.roundOff).orElse(0.0);
    // Both judges can share an error at one point, so it is no surer than its section's mean.
    double ofSection = judgement.widestGap((solution, at) -> solution.heatTransfer(at).bulk(), x);
    return margins.gap() * Math.abs(value - best.temperature(x, r))
        + margins.spread() * Math.max(PointTemperature.widestGap(best, rough, x, r), ofSection)
        + (margins.floor() + roundOff + continuedShare(x))
            * (Double.isNaN(size) ? Math.abs(value) : size)
        + lostOutside(x);
  }

  @Override
  public Span extent() {
    return reported.extent();
  }

  @Override
  public OptionalDouble developedNu() {
    return reported.developedNu();
  }

  @Override
  public Quantity meanViscousSource(double x) {
    if (!(best.meanViscousSource(x) instanceof Quantity.Known known) || known.error().isPresent()) {
      return best.meanViscousSource(x);
    }
    double value = judgement.ofMagnified().meanViscousSource(x).valueOrNaN();
    double widest =
        judgement.widestGap((solution, at) -> solution.meanViscousSource(at).valueOrNaN(), x);
    return Quantity.of(
        value,
        margins.gap() * Math.abs(value - known.value())
            + GRADIENTS * margins.spread() * widest
            + margins.floor() * Math.abs(value));
  }

  @Override
  public OptionalInt unknowns() {
    return reported.unknowns();
  }

  @Override
  public OptionalDouble energyImbalance() {
    return reported.energyImbalance();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(reported.warnings().stream(), remarks.stream()).toList();
  }

  @Override
  public Optional<MeshSolution> onMesh() {
    return reported.onMesh();
  }

  @Override
  public Optional<String> missedTolerance() {
    return remarks.stream().filter(remark -> !metTolerance).findFirst();
  }

  @Override
  public Extremes extremes() {
    return extremes.get();
  }

  /** No mesh is refined for the peak, so it comes from the best. */
  private Extremes searchExtremes() {
    return new Extremes(judgement.ownValues() ? this : new EstimatedSolution(best, best, rough));
  }

  @Override
  public Quantity outOfInlet() {
    double ofBest = best.outOfInlet().valueOrNaN();
    double value = judgement.ofMagnified().outOfInlet().valueOrNaN();
    double roundOff = best.onMesh().map(solution -> solution.roundOff).orElse(0.0);
    return Quantity.ofFinite(
        value,
        margins.gap() * Math.abs(value - ofBest)
            + margins.spread() * Math.abs(ofBest - rough.outOfInlet().valueOrNaN())
            + (margins.floor() + roundOff) * Math.abs(value),
        "");
  }
}
