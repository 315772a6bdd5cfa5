package org.graetz.analytic.general;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Extremes;
import org.graetz.result.MeanNusselt;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.RunningMeans;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.WallState;
import org.graetz.result.peak.Neighbourhood;

/**
 * The series of modes R(r) e^(λx) for any section whose three zones have the same walls. It is
 * exact along the channel. Its error bound is the gap to a second series, of lower degree on wider
 * panels.
 */
public final class GeneralSeries implements Solution {
  private static final double MARGIN = 5;

  /**
   * The least relative error, which covers the fit of formulas and the quadrature of the mean Nu.
   */
  private static final double FLOOR = 1e-9;

  private static final double FLOOR_OF_MEAN = 5e-9;

  /** A relative bound on Nu above this is pointed out. */
  private static final double POORLY_RESOLVED = 1e-3;

  /** A bound needs no more than its first digit. */
  private static final int STRAY_POINTS = 8;

  private final RitzSum fine;
  private final RitzSum coarse;
  private final Lazy<Extremes> extremes = new Lazy<>(() -> new Extremes(this));

  public GeneralSeries(Case problem) {
    OptionalDouble developedNu = IntegratedState.nu(problem);
    fine = new RitzSum(problem, 8, 1, 1e-11, developedNu);
    coarse = new RitzSum(problem, 6, 3, 1e-10, developedNu);
  }

  @Override
  public Case problem() {
    return fine.problem();
  }

  @Override
  public Section section(double x) {
    return fine.section(x);
  }

  @Override
  public Section heatTransfer(double x) {
    return fine.heatTransfer(x);
  }

  @Override
  public Optional<Section> error(double x) {
    Section gap =
        near(x)
            .mapToObj(
                at ->
                    fine.section(at)
                        .combine(coarse.section(at), (a, b) -> MARGIN * Math.abs(a - b)))
            .reduce((a, b) -> a.combine(b, Neighbourhood::wider))
            .orElseThrow();
    Section error =
        gap.combine(fine.section(x), (bound, value) -> bound + FLOOR * Math.abs(value))
            .combine(fine.roundOff(x), Double::sum);
    double ofTemperatures = FLOOR * largestTemperature(x);
    for (int index = 0; index < problem().walls().size(); index++) {
      ChannelWall wall = problem().walls().get(index);
      WallState state = fine.heatTransfer(x).walls().get(index);
      double ofCoarse = coarse.heatTransfer(x).walls().get(index).excess();
      boolean isRatioOfErrors = state.hasNuOfErrors(MARGIN * Math.abs(ofCoarse - state.excess()));
      error =
          error.withWall(
              index,
              bound ->
                  bound
                      .withNu(isRatioOfErrors ? Double.NaN : bound.nu())
                      .withFlux(wall.prescribesFluxAt(x) ? 0 : bound.flux())
                      .withTemperature(
                          wall.prescribesTemperatureAt(x)
                              ? 0
                              : bound.temperature() + ofTemperatures)
                      .withOutside(bound.outside() + ofTemperatures));
    }
    return Optional.of(error);
  }

  /**
   * Behind a solid the fluid is smooth even on a break, so two series can agree there by chance.
   */
  private DoubleStream near(double x) {
    double thickness =
        problem().walls().stream()
            .flatMap(wall -> wall.solid().stream())
            .mapToDouble(solid -> solid.thickness())
            .min()
            .orElse(0);
    return problem().distanceToBreak(x) > 0
        ? Neighbourhood.along(problem(), x, Double.POSITIVE_INFINITY)
        : Neighbourhood.of(x, thickness / 4).filter(problem().channel().span()::contains);
  }

  /** The modes span the section, so a cold wall shares the errors of a hot one. */
  private double largestTemperature(double x) {
    return fine.heatTransfer(x).walls().stream()
        .mapToDouble(wall -> Math.abs(wall.temperature()))
        .filter(Double::isFinite)
        .reduce(0, Math::max);
  }

  @Override
  public Quantity meanNu() {
    Quantity mean = fine.meanNu().boundedBy("mean Nu", coarse::meanNu, MARGIN, FLOOR_OF_MEAN);
    return mean instanceof Quantity.Known
        ? atLeast(relativeError(mean) + shareOfStrayFlux(problem().channel().heated()), mean)
        : mean;
  }

  /**
   * What both series leave of the flux adds up along the wall, to this share of the heat up to x.
   * Where θ_w − θ_b has decayed, it is a larger share of Nu.
   */
  private double shareOfStrayFlux(double x) {
    MeanNusselt.Integrals sums = fine.integrals().upTo(x);
    return DoubleStream.of(
            fine.roundOff(x / 2).flux() * x / sums.flux(),
            new GaussRule(STRAY_POINTS).integrate(at -> fine.roundOff(at).nu(), 0, x) / sums.nu())
        .map(Math::abs)
        .filter(Double::isFinite)
        .reduce(0, Math::max);
  }

  @Override
  public RunningMeans runningMeans(double x) {
    RunningMeans means =
        fine.runningMeans(x)
            .boundedBy(coarse.runningMeans(x), MARGIN, FLOOR_OF_MEAN * Math.max(1, 1 / x));
    // Both means sum the same local errors, and either can agree with the coarse series by chance.
    double share = Math.max(relativeError(means.length()), relativeError(means.overall()));
    share += means.overall() instanceof Quantity.Known ? shareOfStrayFlux(x) : 0;
    return new RunningMeans(atLeast(share, means.length()), atLeast(share, means.overall()));
  }

  private static double relativeError(Quantity mean) {
    double share = mean.errorOrNaN() / Math.abs(mean.valueOrNaN());
    return Double.isFinite(share) ? share : 0;
  }

  private static Quantity atLeast(double share, Quantity mean) {
    return share * Math.abs(mean.valueOrNaN()) > mean.errorOrNaN()
        ? Quantity.of(mean.valueOrNaN(), share * Math.abs(mean.valueOrNaN()))
        : mean;
  }

  @Override
  public Quantity entranceLength() {
    return fine.entranceLength()
        .boundedBy("thermal entrance length", coarse::entranceLength, MARGIN, 100 * FLOOR);
  }

  @Override
  public double temperature(double x, double r) {
    return fine.temperature(x, r);
  }

  @Override
  public double temperatureError(double x, double r) {
    return MARGIN * PointTemperature.widestGap(fine, coarse, x, r)
        + fine.roundOff(x).bulk()
        + FLOOR
            * (Math.abs(fine.temperature(x, r))
                + Math.max(Math.abs(fine.gasAtWall(x)), largestTemperature(x)));
  }

  @Override
  public Span extent() {
    return fine.extent();
  }

  @Override
  public OptionalDouble developedNu() {
    return fine.developedNu();
  }

  @Override
  public OptionalInt unknowns() {
    return fine.unknowns();
  }

  @Override
  public List<String> warnings() {
    return problem().stations().stream()
        .filter(
            x ->
                problem().channel().isHeated(x)
                    && MARGIN
                            * Math.abs(coarse.heatTransfer(x).nu() / fine.heatTransfer(x).nu() - 1)
                        > POORLY_RESOLVED)
        .limit(1)
        .map(
            x ->
                "The series resolves this case poorly, as at x = "
                    + LengthUnit.along(problem()).text(x)
                    + ". Mind its error bars, or use --method fem.")
        .toList();
  }

  @Override
  public Extremes extremes() {
    return extremes.get();
  }

  @Override
  public Quantity outOfInlet() {
    if (!problem().anchorsTemperature()) {
      return Solution.super.outOfInlet();
    }
    double heat = fine.conductedToInlet();
    return Quantity.of(
        heat, MARGIN * Math.abs(heat - coarse.conductedToInlet()) + FLOOR * Math.abs(heat));
  }
}
