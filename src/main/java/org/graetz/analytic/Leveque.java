package org.graetz.analytic;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Support;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.Parabola;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;

/**
 * The limit of the classical Graetz problem near x = 0: a thin layer in the linear shear at a wall
 * without slip.
 */
public final class Leveque implements Solution {
  private static final Support SUPPORT =
      Support.of(
          "The Lévêque limit",
          Feature.FLUX_WALL,
          Feature.TEMPERATURE_WALL,
          Feature.JUNCTION,
          Feature.PARABOLIC_FLOW);

  private final Case problem;
  private final Lazy<MeanNusselt> integrals =
      new Lazy<>(() -> MeanNusselt.of(problem(), this::heatTransfer, false));
  private final boolean fluxWall;

  public Leveque(Case problem) {
    SUPPORT.require(problem, "Use another method.");
    this.problem = problem;
    fluxWall = problem.wall().heated().fixesFlux();
  }

  private double thickness(double x) {
    return Math.cbrt(9 * x / (problem.flow().pe() * Parabola.of(problem.velocity()).curvature()));
  }

  /** Past this the thin layer would be wider than the channel. */
  @Override
  public boolean isInRange(double x) {
    return thickness(x) <= 1;
  }

  @Override
  public Section section(double x) {
    double none = Double.NaN;
    if (x <= 0 || x > problem.channel().heated()) {
      return x < 0
          ? new Section(0, 0, 0, 0, 0, 0)
          : new Section(none, none, none, none, none, none);
    }
    int area = problem.crossSection().m() + 1;
    double wall = fluxWall ? thickness(x) / Gamma.gamma(2.0 / 3) : 1;
    double flux = fluxWall ? 1 : 1 / (thickness(x) * Gamma.gamma(4.0 / 3));
    double bulk = 2 / problem.flow().pe() * area * flux * x * (fluxWall ? 1 : 1.5);
    // θ_r is e^(−η³) on a temperature wall, and Q(2/3, η³) on a flux wall; the midpoint rule on η
    // converges fast.
    double squared =
        IntStream.range(0, 400)
                .mapToDouble(i -> Math.pow((i + 0.5) / 100, 3))
                .map(
                    cube ->
                        Math.pow(
                            fluxWall ? Gamma.regularizedGammaQ(2.0 / 3, cube) : Math.exp(-cube), 2))
                .sum()
            / 100;
    // To leading order the bulk is still cold, so θ_w stands for θ_w − θ_b.
    return Section.of(
        problem.hydraulicDiameter(),
        bulk,
        wall,
        flux,
        wall,
        area * flux * flux * thickness(x) * squared);
  }

  @Override
  public double temperature(double x, double r) {
    if (x <= 0 || x > problem.channel().heated()) {
      return x <= 0 ? 0 : Double.NaN;
    }
    double eta = (1 - r) / thickness(x);
    double cube = Math.min(700, eta * eta * eta);
    return fluxWall
        ? thickness(x)
            * (Math.exp(-cube) / Gamma.gamma(2.0 / 3)
                - eta * Gamma.regularizedGammaQ(2.0 / 3, cube))
        : Gamma.regularizedGammaQ(1.0 / 3, cube);
  }

  @Override
  public Case problem() {
    return problem;
  }

  @Override
  public Span extent() {
    return new Span(
        0,
        problem.channel().endlessHeating()
            ? 1.1 * Math.max(1, Collections.max(problem.stations()))
            : problem.channel().heated());
  }

  @Override
  public OptionalDouble developedNu() {
    return OptionalDouble.empty();
  }

  @Override
  public Quantity meanNu() {
    return problem.channel().endlessHeating()
        ? Solution.super.meanNu()
        : Quantity.of(1.5 * section(problem.channel().heated()).nu());
  }

  @Override
  public Quantity entranceLength() {
    return new Quantity.Missing(
        "The Lévêque limit has no thermal entrance length: it holds only far inside the entrance.");
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.empty();
  }

  @Override
  public List<String> warnings() {
    return List.of(
        "The Lévêque limit neglects axial conduction, and its error is of the order of its layer's thickness, which reaches "
            + LengthUnit.across(problem).text(thickness(Math.max(0, extent().to())), 2)
            + (LengthUnit.across(problem).isMetric() ? " here." : " half-widths here."));
  }

  @Override
  public MeanNusselt integrals() {
    return integrals.get();
  }

  @Override
  public Quantity outOfInlet() {
    return Quantity.of(0);
  }
}
