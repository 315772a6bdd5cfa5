package org.graetz.analytic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.graetz.analytic.axial.Convolution;
import org.graetz.analytic.axial.Pieces;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Posedness;
import org.graetz.model.Support;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.WallProfile;
import org.graetz.result.Extremes;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;

/**
 * The approximate solution for a finite channel with a flux wall, which takes the profile to vary
 * slowly along it.
 */
public final class ClosedForm implements Solution {
  /** What stands for g(x) = (Pe/2) ∫ₓ^∞ e^((Pe/2)(x−s)) F(s) ds, the flux as the flow feels it. */
  public enum Limit {
    NONE,

    /** g = 0, which gives Nu₀, the limit of low Pe. */
    CONDUCTION,

    /** g = F, which gives Nu∞, the locally developed state. */
    DEVELOPED
  }

  private static final Support SUPPORT =
      Support.of(
          "The closed form",
          Feature.FLUX_WALL,
          Feature.VARYING_PROFILE,
          Feature.SLIP,
          Feature.SECOND_ORDER_JUMP,
          Feature.CREEP,
          Feature.DISSIPATION,
          Feature.PARABOLIC_FLOW);

  private final Case problem;
  private final Lazy<MeanNusselt> integrals =
      new Lazy<>(() -> MeanNusselt.of(problem(), this::heatTransfer, false));
  private final Limit limit;
  private final Lazy<Extremes> extremes = new Lazy<>(() -> new Extremes(this));
  private final double halfPe;
  private final Convolution ahead;

  private ClosedForm(Case problem, Limit limit) {
    this.problem = problem;
    this.limit = limit;
    halfPe = problem.flow().pe() / 2;
    ahead = new Convolution(Pieces.of(problem), 1, List.of(new Complex(halfPe)));
  }

  public static ClosedForm of(Case problem) {
    SUPPORT.require(problem, "The finite elements solve this case.");
    Posedness.require(problem);
    return new ClosedForm(problem, Limit.NONE);
  }

  /** Why the closed form does not apply to a case, if it does not. */
  public static Optional<String> whyNot(Case problem) {
    return SUPPORT.whyNot(problem);
  }

  /**
   * The same with the profile, and so Nu, of a limit. The bulk temperature is that of the full
   * form.
   */
  public ClosedForm inLimit(Limit other) {
    return new ClosedForm(problem, other);
  }

  private double felt(double x) {
    return Double.isInfinite(x) ? 0 : halfPe * ahead.at(x)[0];
  }

  private Quartic profile(double x) {
    int area = problem.crossSection().m() + 1;
    double flux = problem.wallFunction().value(x);
    double g =
        switch (limit) {
          case NONE -> felt(x);
          case CONDUCTION -> 0;
          case DEVELOPED -> flux;
        };
    return Quartic.of(problem, area * g + problem.source().mean(), area * (g - flux), 1)
        .withBulk(0);
  }

  private double bulk(double x) {
    int area = problem.crossSection().m() + 1;
    double inlet = problem.channel().span().from();
    double source = problem.source().mean();
    double heat =
        area
                * (x > 0
                    ? problem.wallFunction().integral(0, Math.min(x, problem.channel().heated()))
                    : 0)
            + (source == 0 ? 0 : source * (x - inlet));
    return (area * (felt(x) - felt(inlet)) / halfPe + heat) / halfPe;
  }

  @Override
  public Section section(double x) {
    Quartic profile = profile(x);
    double bulk = bulk(x);
    double gradient =
        ((problem.crossSection().m() + 1) * felt(x) + problem.source().mean()) / halfPe;
    return Section.of(
        problem.hydraulicDiameter(),
        bulk,
        bulk + profile.excess(),
        problem.wallFunction().value(x),
        profile.excess(),
        profile.meanSquaredSlope(problem.crossSection().m()) + gradient * gradient);
  }

  @Override
  public double temperature(double x, double r) {
    return bulk(x) + profile(x).at(r);
  }

  @Override
  public Quantity meanNu() {
    boolean hasFormula =
        limit == Limit.NONE && problem.flow().br() == 0 && problem.channel().downstream() > 0;
    if (hasFormula && problem.wall().profile() instanceof WallProfile.Exponential exponential) {
      return Quantity.ofFinite(
          exponentialMean(exponential.n()), Double.NaN, "There is no mean Nu: Nu has a pole.");
    }
    return Solution.super.meanNu();
  }

  /**
   * With θ_w − θ_b = A F + B g, P = Pe·L/2 and s = P + n, the mean is d_h ln(1 + D (e^s − 1)/(sA))
   * / D, where D = sA + PB.
   */
  private double exponentialMean(double n) {
    int area = problem.crossSection().m() + 1;
    double a = Quartic.of(problem, 0, -area, 0).excess();
    double b = Quartic.of(problem, area, area, 0).excess();
    double p = halfPe * problem.channel().heated();
    double s = p + n;
    double d = s * a + p * b;
    double growth = (s == 0 ? 1 : Math.expm1(s) / s) / a;
    double integral =
        s > 30
            ? (s + Math.log(d / (s * a) - p * b / (s * a) * Math.exp(-s))) / d
            : s < -30
                ? Math.log((d * Math.exp(s) - p * b) / (s * a)) / d
                : d == 0 ? growth : Math.log1p(d * growth) / d;
    return problem.hydraulicDiameter() * integral;
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Span extent() {
    Span span = problem.channel().span();
    double heated =
        problem.channel().endlessHeating()
            ? 2 * Collections.max(problem.stations()) + 1
            : problem.channel().heated();
    return new Span(
        Double.isFinite(span.from()) ? span.from() : -10 / halfPe,
        Double.isFinite(span.to()) ? span.to() : 1.5 * heated);
  }

  @Override
  public OptionalDouble developedNu() {
    return DevelopedFormula.nu(problem, new Spectrum(problem, true));
  }

  @Override
  public Quantity entranceLength() {
    return new Quantity.Missing(
        "The closed form has no thermal entrance length: it takes the profile to adjust at once.");
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.empty();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double length = problem.channel().heated();
    if (problem.flow().pe() > 0.2 * length) {
      warnings.add(
          "The closed form is outside its range of validity, Pe ≤ 0.4/α = "
              + Numbers.rounded(0.2 * length, 4)
              + " with α = 2/L: it neglects the thermal entrance.");
    }
    if (length < 20) {
      warnings.add(
          "The closed form is outside its range of validity, α = 2/L ≤ 0.1: in so short a heated zone the edges matter.");
    }
    // The slowest neglected mode decays over about Pe/25 downstream, and within a half-width at low
    // Pe.
    double downstreamReach = 0.7 + 0.1 * problem.flow().pe();
    problem.stations().stream()
        .filter(
            x ->
                problem.wallFunction().breaks().stream()
                    .anyMatch(
                        at -> at.isStep() && x - at.x() > -0.7 && x - at.x() < downstreamReach))
        .findFirst()
        .ifPresent(
            x ->
                warnings.add(
                    "At x = "
                        + LengthUnit.along(problem).text(x)
                        + ", near a step in the flux, the closed form's local values may be off by more than 1 %."));
    return warnings;
  }

  @Override
  public MeanNusselt integrals() {
    return integrals.get();
  }

  @Override
  public Extremes extremes() {
    return extremes.get();
  }
}
