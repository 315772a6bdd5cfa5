package org.graetz.solver.accuracy;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graetz.model.Balance;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Extremes;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Quantity;
import org.graetz.result.RunningMeans;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.WallState;
import org.graetz.result.duct.DuctBody;
import org.graetz.result.peak.Neighbourhood;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;

/** A solution with the bars of its {@link ErrorBudget}. */
public final class EstimatedSolution implements FemSolution {
  /**
   * Errors of the gradients go with the first mode of conduction across the fluid. This is its rate
   * in an insulated tube, the first zero of J₁; in other sections it is less.
   */
  private static final double RATE_ACROSS = 3.83;

  private final Levels levels;
  private final FemSolution reported;
  private final FemSolution fine;
  private final List<String> remarks;
  private final boolean metTolerance;
  private final Lazy<Extremes> extremes = new Lazy<>(this::searchExtremes);

  /** {@code reported} may be either of the two levels. */
  public EstimatedSolution(FemSolution reported, FemSolution coarse, FemSolution fine) {
    this(Levels.of(reported, coarse, fine, false));
  }

  EstimatedSolution(Levels levels) {
    this(levels, List.of(), true);
  }

  private EstimatedSolution(Levels levels, List<String> remarks, boolean metTolerance) {
    this.levels = levels;
    reported = levels.reported();
    fine = levels.fine();
    this.remarks = remarks;
    this.metTolerance = metTolerance;
  }

  /** With a level below the coarse one, whose gap to it the bars hold too. */
  public EstimatedSolution above(FemSolution rough) {
    return new EstimatedSolution(levels.above(rough));
  }

  EstimatedSolution withRemark(String remark, boolean met) {
    return new EstimatedSolution(levels, List.of(remark), met);
  }

  /** The same with the likely errors in place of their bounds. */
  EstimatedSolution likely() {
    return new EstimatedSolution(levels.likely());
  }

  @Override
  public Case problem() {
    return reported.problem();
  }

  @Override
  public Section section(double x) {
    return heatTransfer(x).withEntropy(levels.magnified().reported().section(x).entropyThermal());
  }

  @Override
  public Section heatTransfer(double x) {
    return reported.heatTransfer(x);
  }

  @Override
  public Optional<Section> error(double x) {
    return Optional.of(
        error(
            x,
            levels.magnified().carriedBar(x, RATE_ACROSS, EstimatedSolution::entropy),
            fine.section(x)));
  }

  @Override
  public Optional<Section> heatTransferError(double x) {
    return Optional.of(error(x, Double.NaN, fine.heatTransfer(x)));
  }

  private Section error(double x, double ofEntropy, Section ofFine) {
    Section error =
        levels
            .bars(x, FemSolution::heatTransfer, Section::combine)
            .withBulk(levels.carriedBar(x, rateInCore(), EstimatedSolution::bulk))
            .withEntropy(ofEntropy)
            .combine(fine.floor(x, ofFine), Double::sum);
    for (int index = 0; index < problem().walls().size(); index++) {
      ChannelWall wall = problem().walls().get(index);
      WallState state = fine.heatTransfer(x).walls().get(index);
      double ofCoarse = levels.coarse().heatTransfer(x).walls().get(index).excess();
      boolean isRatioOfErrors = state.hasNuOfErrors(Math.abs(ofCoarse - state.excess()));
      double leastOfFlux = fine.body().isPresent() ? sharedWithBulk(x, error.bulk()) : 0;
      error =
          error.withWall(
              index,
              bar ->
                  bar.withTemperature(wall.prescribesTemperatureAt(x) ? 0 : bar.temperature())
                      .withFlux(wall.prescribesFluxAt(x) ? 0 : Math.max(bar.flux(), leastOfFlux))
                      .withNu(isRatioOfErrors ? Double.NaN : bar.nu()));
    }
    return error;
  }

  /**
   * A duct's flux is the slope of its bulk, so the levels' gap in it vanishes where that in the
   * bulk is widest. It therefore counts as no closer than the bulk.
   */
  private double sharedWithBulk(double x, double barOfBulk) {
    Section section = fine.heatTransfer(x);
    double share = barOfBulk / Math.max(Math.abs(section.bulk()), Math.abs(section.excess()));
    return Double.isFinite(share * section.flux())
        ? Math.min(1, share) * Math.abs(section.flux())
        : 0;
  }

  /** The bulk's errors go with the mode of the core, which flows at up to twice the mean. */
  private double rateInCore() {
    return problem().flow().pe();
  }

  private static double bulk(Solution solution, double x) {
    return solution.heatTransfer(x).bulk();
  }

  private static double entropy(Solution solution, double x) {
    return solution.section(x).entropyThermal();
  }

  @Override
  public Quantity meanNu() {
    return mean(FemSolution::meanNu, () -> gapInMean(problem().channel().heated()));
  }

  @Override
  public Quantity meanCoefficient() {
    double length = problem().channel().heated();
    return problem().laws().vary()
        ? mean(
            FemSolution::meanCoefficient,
            () -> levels.widestGap(length, MeanNusselt.Integrals::coefficient) / length)
        : meanNu();
  }

  private double gapInMean(double x) {
    return levels.widestGap(x, MeanNusselt.Integrals::nu) / x;
  }

  @Override
  public RunningMeans runningMeans(double x) {
    var known = new IdentityHashMap<FemSolution, RunningMeans>();
    Function<FemSolution, RunningMeans> means =
        solution -> known.computeIfAbsent(solution, absent -> absent.runningMeans(x));
    return new RunningMeans(
        mean(means.andThen(RunningMeans::length), () -> gapInMean(x)),
        mean(
            means.andThen(RunningMeans::overall),
            () -> {
              double nu = Math.abs(means.apply(fine).overall().valueOrNaN());
              return (problem().hydraulicDiameter()
                          * levels.widestGap(x, MeanNusselt.Integrals::flux)
                      + nu * levels.widestGap(x, MeanNusselt.Integrals::excess))
                  / Math.abs(fine.integrals().upTo(x).excess());
            }));
  }

  private Quantity mean(Function<FemSolution, Quantity> mean, DoubleSupplier gap) {
    if (mean.apply(fine) instanceof Quantity.Missing missing) {
      return missing;
    }
    Quantity bounded = levels.bounded(mean, gap.getAsDouble());
    return Double.isFinite(bounded.errorOrNaN())
        ? bounded
        : new Quantity.Missing(
            "There is no mean Nu: meshes of different order disagree on whether it exists.");
  }

  @Override
  public Quantity entranceLength() {
    Quantity length =
        levels.crossing(
            FemSolution::entranceLength,
            0,
            (solution, x) ->
                solution.heatTransfer(x).nu() / solution.developedNu().orElse(Double.NaN));
    if (problem().sourceAlong().isEmpty() || !(length instanceof Quantity.Known)) {
      return length;
    }
    // Behind a source Nu may be noise, which each level sees cross the band at another place.
    double x = fine.entranceLength().valueOrNaN();
    return Math.abs(x - levels.coarse().entranceLength().valueOrNaN()) <= fine.cellLength(x)
            && Double.isFinite(error(x).orElseThrow().nu())
        ? length
        : new Quantity.Missing(
            "There is no thermal entrance length: behind flow.source θ_w − θ_b is too small to resolve. A tighter --tol may find it.");
  }

  @Override
  public Optional<Hydrodynamics> hydrodynamics() {
    return reported.hydrodynamics().map(flow -> new EstimatedFlow(levels));
  }

  @Override
  public double temperature(double x, double r) {
    return reported.temperature(x, r);
  }

  /**
   * A point shares the errors of its section's mean, and its round-off goes by the size of θ in the
   * section.
   */
  @Override
  public double temperatureError(double x, double r) {
    double value = reported.temperature(x, r);
    double between = levels.gapAround(x, r, FemSolution::temperature);
    double size = Neighbourhood.wider(Math.abs(value), Math.abs(fine.heatTransfer(x).wall()));
    return levels
            .budget()
            .bar(
                size,
                Math.abs(value - levels.partner().temperature(x, r)),
                Math.max(between, levels.carriedGap(x, rateInCore(), EstimatedSolution::bulk)))
        + floorOfBulk(x);
  }

  private double floorOfBulk(double x) {
    return fine.floor(x, fine.heatTransfer(x)).bulk();
  }

  @Override
  public Optional<DuctBody> body() {
    return reported.body().map(body -> new EstimatedBody(levels));
  }

  @Override
  public Balance balance() {
    return fine.balance();
  }

  @Override
  public double gasAtWall(double x) {
    return reported.gasAtWall(x);
  }

  @Override
  public Span extent() {
    return reported.extent();
  }

  @Override
  public OptionalDouble developedNu() {
    return fine.developedNu();
  }

  @Override
  public Quantity meanViscousSource(double x) {
    Quantity source = levels.magnified().reported().meanViscousSource(x);
    return source instanceof Quantity.Known known && known.error().isEmpty()
        ? Quantity.of(
            known.value(),
            levels
                .magnified()
                .bar(x, (solution, at) -> solution.meanViscousSource(at).valueOrNaN()))
        : source;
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
  public FemSolution finest() {
    return fine;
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

  private Extremes searchExtremes() {
    return new Extremes(
        new EstimatedSolution(levels.magnified()),
        levels.ownValues() ? Optional.of(fine) : Optional.empty());
  }

  @Override
  public Quantity outOfInlet() {
    Quantity heat = levels.magnified().bounded(FemSolution::outOfInlet, 0);
    // What round-off makes all the cells together gain or lose leaves through the inlet.
    double leak = Math.abs(fine.energyImbalance().orElse(0) * heat.valueOrNaN());
    // A duct's basis holds a trace of heat at the inlet no better than the bulk there.
    double trace =
        fine.body().isEmpty()
            ? 0
            : problem().flow().pe()
                / 2
                * fine.balance().area()
                * floorOfBulk(problem().channel().span().from());
    return heat instanceof Quantity.Known known
        ? Quantity.ofFinite(known.value(), known.errorOrNaN() + leak + trace, "")
        : heat;
  }
}
