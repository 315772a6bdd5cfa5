package org.graetz.analytic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.graetz.analytic.general.GeneralSeries;
import org.graetz.model.Case;
import org.graetz.model.Posedness;
import org.graetz.model.Support;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.Parabola;
import org.graetz.result.EndLoss;
import org.graetz.result.Extremes;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.RunningMeans;
import org.graetz.result.Section;
import org.graetz.result.Solution;

/**
 * The confluent-hypergeometric series, upstream and downstream, for a wall that is of one kind all
 * along. Its error bound is the gap to a second series with half the modes and a coarser quadrature
 * of the remainder.
 */
public final class Series implements Solution {
  static final Support SUPPORT =
      Support.of(
          "The classical Graetz series",
          Feature.FLUX_WALL,
          Feature.TEMPERATURE_WALL,
          Feature.VARYING_PROFILE,
          Feature.SLIP,
          Feature.SECOND_ORDER_JUMP,
          Feature.CREEP,
          Feature.DISSIPATION,
          Feature.PARABOLIC_FLOW);

  private static final Set<Feature> GENERAL =
      EnumSet.of(
          Feature.CONVECTIVE_WALL,
          Feature.HEAT_LOSS,
          Feature.SOLID_WALL,
          Feature.TWO_WALLS,
          Feature.ANNULAR_FLOW,
          Feature.USER_VELOCITY,
          Feature.USER_SOURCE,
          Feature.DANCKWERTS_ENDS,
          Feature.OUTFLOW_ENDS);

  private static final String ADVICE = "The finite elements solve this case.";
  private static final Quantity NEAR_INLET =
      new Quantity.Missing(
          "The series has no mean of Nu so near the inlet, whose corner its modes do not resolve. Use --method fem.");

  /** So many modes are summed one by one on each side, and the rest along a contour. */
  private static final int MODES = 8;

  /** What the quadrature of that contour leaves in each of the two series. */
  private static final double FINE_CONTOUR = 1e-14;

  private static final double COARSE_CONTOUR = 1e-12;
  private static final int MATCHED_MODES = 64;

  /**
   * The matching of finite ends converges slowly, so the gap between the two series is not yet its
   * whole error.
   */
  private static final double MARGIN = 5;

  private static final double ROUND_OFF = 1e-10;

  /**
   * Near a step the modes cancel the developed profile, and leave this share of it as round-off.
   */
  private static final double CANCELLATION = 1e-15;

  /** Up to this Pe the matched modes resolve the inlet's corner, as measured against elements. */
  private static final double RESOLVED_PE = 3e3;

  /** On a step or a kink itself, the end of the remainder's contour shows. */
  private static final double ON_BREAK = 1e-7;

  private final Case problem;
  private final TruncatedSeries fine;
  private final TruncatedSeries coarse;
  private final boolean axialConduction;
  private final Lazy<Extremes> extremes = new Lazy<>(() -> new Extremes(this));

  private Series(Case problem, boolean axialConduction) {
    this.problem = problem;
    this.axialConduction = axialConduction;
    Spectrum spectrum = new Spectrum(problem, axialConduction);
    fine = new TruncatedSeries(problem, spectrum, MODES, FINE_CONTOUR, MATCHED_MODES, 1);
    coarse =
        new TruncatedSeries(problem, spectrum, MODES / 2, COARSE_CONTOUR, MATCHED_MODES / 2, 0);
  }

  /**
   * The extended Graetz series, with axial conduction; for any other section a {@link
   * GeneralSeries}.
   */
  public static Solution of(Case problem) {
    Posedness.require(problem);
    supportFor(problem).require(problem, ADVICE);
    return isGeneral(problem) ? new GeneralSeries(problem) : new Series(problem, true);
  }

  /** The classical Graetz series, without axial conduction. */
  public static Series classical(Case problem) {
    boolean outerIsIdle =
        (problem.flow().br() == 0 || problem.channel().upstream() == 0)
            && Collections.max(problem.stations()) <= problem.channel().heated();
    if (!outerIsIdle) {
      Posedness.require(problem);
    }
    // Without axial conduction, outer zones that carry no heat may be of any kind.
    (outerIsIdle ? SUPPORT.and(Feature.JUNCTION) : SUPPORT).require(problem, ADVICE);
    Posedness.requireDeveloped(problem);
    if (problem.velocity().least() < 0) {
      throw new BadInputException(
          "--method graetz needs a flow that runs forwards everywhere. Change flow.creep or flow.kn, or use --method series.");
    }
    return new Series(problem, false);
  }

  /** Why the series does not apply to a case, if it does not. */
  public static Optional<String> whyNot(Case problem) {
    return supportFor(problem).whyNot(problem);
  }

  /** Whether the section has no confluent-hypergeometric modes. */
  static boolean isGeneral(Case problem) {
    return !Collections.disjoint(problem.features(), GENERAL);
  }

  /** Modes of a general section are found without the second-order jump. */
  static Support supportFor(Case problem) {
    Set<Feature> features = EnumSet.copyOf(SUPPORT.features());
    features.addAll(GENERAL);
    if (isGeneral(problem)) {
      features.remove(Feature.SECOND_ORDER_JUMP);
    }
    return new Support(
        isGeneral(problem) ? "The series of a general section" : "The series", features);
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Section section(double x) {
    return resolved(x, fine.section(x));
  }

  @Override
  public Section heatTransfer(double x) {
    return resolved(x, fine.heatTransfer(x));
  }

  /** Without the derivatives and ratios, where the inlet's corner is not resolved. */
  private Section resolved(double x, Section section) {
    return !fine.missesInletCorner(x)
        ? section
        : section
            .withEntropy(Double.NaN)
            .withWall(
                0,
                state ->
                    state
                        .withNu(state.flux() == 0 ? 0 : Double.NaN)
                        .withFlux(
                            problem.mainWall().prescribesFluxAt(x) ? state.flux() : Double.NaN));
  }

  @Override
  public Optional<Section> error(double x) {
    return Optional.of(error(x, TruncatedSeries::section));
  }

  @Override
  public Optional<Section> heatTransferError(double x) {
    return Optional.of(error(x, TruncatedSeries::heatTransfer));
  }

  private Section error(double x, BiFunction<TruncatedSeries, Double, Section> section) {
    Section value = section.apply(fine, x);
    Section error =
        value.combine(
            section.apply(coarse, x),
            (a, b) ->
                MARGIN * Math.abs(a - b)
                    + (problem.wallFunction().breakAt(x).isPresent() ? ON_BREAK : ROUND_OFF)
                        * Math.abs(a));
    double noise = noise();
    double ofNu = value.nu() == 0 ? 0 : Math.abs(value.nu() * noise / value.excess());
    double loss =
        noise + unresolvedInletLoss() + CANCELLATION * Math.abs(problem.wallFunction().value(x));
    error = error.combine(new Section(loss, loss, 0, noise, ofNu, 0), Double::sum);
    double shift = unresolvedInletShift();
    if (shift > 0) {
      Section moved =
          section.apply(fine, x + shift < problem.channel().heated() ? x + shift : x - shift);
      error = error.combine(value.combine(moved, (a, b) -> Math.abs(a - b)), Double::sum);
    }
    return error;
  }

  /**
   * Heat is conducted out of the inlet through a layer at the wall. Where that layer is thinner
   * than the matched modes resolve, both series miss the same heat, and their gap does not show it.
   */
  private boolean missesInletLayer() {
    return axialConduction
        && problem.flow().pe() > RESOLVED_PE
        && Double.isFinite(problem.channel().upstream());
  }

  /** The dissipation makes θ_x go as 1/distance from the wall, down to the layer. */
  private double unresolvedInletLoss() {
    double halfPe = problem.flow().pe() / 2;
    Parabola flow = Parabola.of(problem.velocity());
    double perEFold =
        (problem.crossSection().m() + 1)
            * Math.abs(2 * problem.heating().scale() * flow.curvature());
    return missesInletLayer()
        ? perEFold * Math.log(2 * halfPe / RESOLVED_PE) / (halfPe * halfPe)
        : 0;
  }

  /** Heating that starts in the layer acts as if it started up to about this much later. */
  private double unresolvedInletShift() {
    double layer = problem.radial().cornerLayer();
    return missesInletLayer() && problem.channel().upstream() < 10 * layer ? 2 * layer : 0;
  }

  /** At low Pe the terms of a flux wall are as large as 8/Pe², and cancel. */
  private double noise() {
    return problem.wall().heated().fixesFlux() && axialConduction
        ? 2e-14 / (problem.flow().pe() * problem.flow().pe())
        : 0;
  }

  @Override
  public double temperature(double x, double r) {
    return fine.temperature(x, r);
  }

  /** A profile is interpolated across the channel, which both series do alike. */
  @Override
  public double temperatureError(double x, double r) {
    Section section = fine.heatTransfer(x);
    return MARGIN * PointTemperature.widestGap(fine, coarse, x, r)
        + error(x, TruncatedSeries::heatTransfer).bulk()
        + ON_BREAK
            * (Math.abs(fine.temperature(x, r))
                + Math.abs(section.bulk())
                + Math.abs(fine.gasAtWall(x)));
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
  public Quantity meanNu() {
    if (fine.missesInletCorner(problem.channel().heated())) {
      return NEAR_INLET;
    }
    double shift = unresolvedInletShift();
    double ofInlet =
        shift == 0
            ? 0
            : 2
                * shift
                / problem.channel().heated()
                * Math.abs(fine.heatTransfer(shift).nu() / fine.meanNu().valueOrNaN());
    return fine.meanNu()
        .boundedBy(
            "mean Nu",
            coarse::meanNu,
            MARGIN,
            (axialConduction ? 5e-9 : 1e-6) + 3 * noise() + ofInlet);
  }

  @Override
  public RunningMeans runningMeans(double x) {
    if (fine.missesInletCorner(x)) {
      return new RunningMeans(NEAR_INLET, NEAR_INLET);
    }
    double shift = unresolvedInletShift();
    double ofInlet =
        shift == 0
            ? 0
            : 2 * shift / x * Math.abs(fine.heatTransfer(shift).nu() / fine.heatTransfer(x).nu());
    return fine.runningMeans(x)
        .boundedBy(
            coarse.runningMeans(x),
            MARGIN,
            (axialConduction ? 5e-9 : 1e-6) * Math.max(1, 1 / x) + 3 * noise() + ofInlet);
  }

  @Override
  public Quantity entranceLength() {
    return fine.entranceLength()
        .boundedBy("thermal entrance length", coarse::entranceLength, MARGIN, 1e-9 + 300 * noise());
  }

  @Override
  public OptionalInt unknowns() {
    return fine.unknowns();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!axialConduction) {
      warnings.add(
          "The classical Graetz series neglects axial conduction, which matters below Pe ≈ 100 and near every step.");
    }
    double worst = 0;
    for (double x : fine.matchesEnds() ? problem.stations() : List.<Double>of()) {
      double gap = Math.abs(fine.heatTransfer(x).excess() / coarse.heatTransfer(x).excess() - 1);
      worst = gap > worst ? gap : worst;
    }
    if (worst > 1e-6) {
      warnings.add(
          """
          The finite inlet or outlet matters here. The series matches it with %s modes, which \
          leaves about %s of error at the stations; the error bars include it."""
              .formatted(MATCHED_MODES, Numbers.rounded(MARGIN * worst, 1)));
    }
    return warnings;
  }

  @Override
  public Extremes extremes() {
    return extremes.get();
  }

  @Override
  public Quantity outOfInlet() {
    if (!axialConduction) {
      return Quantity.of(0, 0);
    }
    if (!problem.anchorsTemperature()) {
      // The series converges fastest away from its breaks, and may leave out a far outlet.
      double x =
          DoubleStream.of(0.31, 0.53, 0.71)
              .map(share -> share * Math.min(problem.channel().heated(), extent().to()))
              .boxed()
              .max(Comparator.comparingDouble(problem::distanceToBreak))
              .orElseThrow();
      return EndLoss.byBalance(this, x, conductedBack(x, ROUND_OFF));
    }
    Quantity heat = conductedBack(problem.channel().span().from(), ON_BREAK);
    double unresolved =
        problem.flow().pe() / 2 * problem.crossSection().area() * unresolvedInletLoss();
    return Quantity.of(heat.valueOrNaN(), heat.errorOrNaN() + unresolved);
  }

  private Quantity conductedBack(double x, double floor) {
    double heat = fine.conductedBack(x);
    return Quantity.of(
        heat, MARGIN * Math.abs(heat - coarse.conductedBack(x)) + floor * Math.abs(heat));
  }
}
