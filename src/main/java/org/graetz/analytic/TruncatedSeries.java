package org.graetz.analytic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Section;
import org.graetz.result.Singularities;
import org.graetz.result.Solution;

/** The series with one choice of the number of modes and of the quadrature of their remainder. */
final class TruncatedSeries implements Solution {
  private final Case problem;

  /** Without axial conduction the flux beside a step grows only as x^(−1/3), and has a mean. */
  private final Lazy<MeanNusselt> integrals =
      new Lazy<>(() -> MeanNusselt.of(problem(), this::heatTransfer, conducts()));

  private final Spectrum spectrum;
  private final EndlessField endless;
  private final EndMatching ends;
  private final int count;
  private final double[] meanWeights;
  private final Map<Double, double[]> recentProfiles = new HashMap<>();

  TruncatedSeries(
      Case problem, Spectrum spectrum, int count, double accuracy, int matchedModes, double bias) {
    this.problem = problem;
    this.spectrum = spectrum;
    this.count = count;
    endless = new EndlessField(problem, spectrum, count, accuracy);
    ends = new EndMatching(problem, spectrum, endless, matchedModes, bias);
    meanWeights = RadialGrid.meanWeights(problem.crossSection());
  }

  /**
   * Whether x is so near both the inlet and the start of heating that the heat which passes between
   * them lies beyond the matched modes. A series with fewer modes misses it too, so their gap says
   * nothing of it.
   */
  boolean missesInletCorner(double x) {
    return conducts()
        && problem.wallFunction().value(0) != 0
        && x + 2 * problem.channel().upstream()
            < Math.min(ends.finestAtInlet(), problem.radial().cornerLayer());
  }

  boolean matchesEnds() {
    return !ends.modes().isEmpty();
  }

  @Override
  public Case problem() {
    return problem;
  }

  private boolean conducts() {
    return spectrum.equation.conduction > 0;
  }

  @Override
  public Section heatTransfer(double x) {
    // Exactly on a step the series gives the mean of both sides, and a temperature wall's flux
    // differs between them.
    boolean onStep = !spectrum.fluxWall && problem.wallFunction().breakAt(x).isPresent();
    double beside =
        onStep
            ? x + (x == problem.channel().heated() ? -1 : 1) * Math.max(1e-11, 2 * Math.ulp(x))
            : x;
    ModalField.Sums sums = endless.sums(beside).plus(ends.sums(beside));
    double wall = spectrum.fluxWall ? sums.bulk() + sums.excess() : problem.wallFunction().value(x);
    Section section =
        Section.of(
            problem.hydraulicDiameter(), sums.bulk(), wall, sums.flux(), sums.excess(), Double.NaN);
    if (!spectrum.fluxWall && Math.abs(sums.excess()) < 1e-280) {
      // All the modes have underflowed; far down an endless zone only the slowest is left.
      section =
          section.withWall(
              0,
              state ->
                  state.withNu(
                      problem.channel().endlessHeating() && x > 0
                          ? developedNu().orElse(Double.NaN)
                          : Double.NaN));
    }
    return Singularities.mask(problem, x, section);
  }

  @Override
  public Section section(double x) {
    double[] alongX = profile(x, ModalField.Part.D_X);
    double[] alongR = profile(x, ModalField.Part.D_R);
    double entropy = 0;
    for (int i = 0; i < alongX.length; i++) {
      entropy +=
          meanWeights[i]
              * (spectrum.equation.conduction * alongX[i] * alongX[i] + alongR[i] * alongR[i]);
    }
    return Singularities.mask(problem, x, heatTransfer(x).withEntropy(entropy));
  }

  private double[] profile(double x, ModalField.Part part) {
    double[] values = endless.profile(x, part);
    double[] added = ends.profile(x, part);
    Arrays.setAll(values, i -> values[i] + added[i]);
    return values;
  }

  @Override
  public double temperature(double x, double r) {
    // Callers come back to the same few x for one r after another.
    if (recentProfiles.size() > 64) {
      recentProfiles.clear();
    }
    return RadialGrid.interpolate(
        recentProfiles.computeIfAbsent(x, at -> profile(at, ModalField.Part.VALUE)), r);
  }

  @Override
  public Span extent() {
    Channel channel = problem.channel();
    double br = Math.abs(problem.flow().br());
    double settles =
        -(20 + (br > 0 && !spectrum.fluxWall ? Math.max(0, -Math.log(br)) : 0))
            / spectrum.root(-1, 1);
    double reachesBack =
        !conducts()
            ? 1
            : spectrum.hasExtraPair()
                ? 5 / spectrum.belowUpstreamRoots()
                : 10 / spectrum.root(1, 1);
    double to =
        channel.endlessHeating()
            ? settles
            : channel.heated()
                + (Double.isFinite(channel.downstream()) ? channel.downstream() : settles);
    return new Span(Double.isFinite(channel.upstream()) ? channel.span().from() : -reachesBack, to);
  }

  @Override
  public OptionalDouble developedNu() {
    return DevelopedFormula.nu(problem, spectrum);
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.of(count);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public MeanNusselt integrals() {
    return integrals.get();
  }

  /** ∫ θ_x over a cross-section. */
  double conductedBack(double x) {
    double[] slope = profile(x, ModalField.Part.D_X);
    return problem.crossSection().area()
        * IntStream.range(0, slope.length).mapToDouble(i -> meanWeights[i] * slope[i]).sum();
  }
}
