package org.graetz.analytic;

import java.util.ArrayList;
import java.util.List;
import org.graetz.analytic.axial.Convolution;
import org.graetz.analytic.axial.Pieces;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.model.geometry.Channel;

/**
 * The field of a channel without ends: the step response superposed over dF, and the developed part
 * of the dissipation.
 */
final class EndlessField implements ModalField {
  private final Case problem;
  private final Spectrum spectrum;
  private final List<Mode> modes = new ArrayList<>();
  private final List<Convolution> convolutions = new ArrayList<>();

  /** The residue at λ = 0 for a unit F, less its part that grows along the channel. */
  private final Quartic developed;

  private final double developedExcess;
  private final double growth;
  private final Quartic dissipation;
  private final double dissipationGrowth;

  EndlessField(Case problem, Spectrum spectrum, int count, double accuracy) {
    this.problem = problem;
    this.spectrum = spectrum;
    RadialEquation equation = spectrum.equation;
    growth = spectrum.fluxWall ? (equation.m + 1) / equation.halfPe : 0;
    developed =
        spectrum.fluxWall
            ? Quartic.underFlux(problem, 1, 0)
                .withBulk(equation.conduction * growth / equation.halfPe)
            : new Quartic(1, 0, 0, 1, 1);
    dissipation =
        spectrum.fluxWall ? Quartic.underFlux(problem, 0, 1) : Quartic.onColdWall(problem);
    dissipationGrowth = spectrum.fluxWall ? problem.source().mean() / equation.halfPe : 0;
    developedExcess = spectrum.fluxWall ? Quartic.underFlux(problem, 1, 0).excess() : 0;
    Pieces steps = Pieces.of(problem).differential();
    double mismatch = developed.bulk();
    double size = Math.abs(mismatch);
    for (int side = -1; side <= (equation.conduction > 0 ? 1 : -1); side += 2) {
      List<Mode> onSide = StepModes.of(spectrum, side, count, accuracy);
      modes.addAll(onSide);
      convolutions.add(
          new Convolution(steps, side, onSide.stream().map(mode -> mode.lambda).toList()));
      for (Mode mode : onSide) {
        mismatch -= side * mode.bulk.getReal();
        size += mode.bulk.abs();
      }
    }
    // The bulk temperature is continuous at a step only if every root is accounted for.
    if (equation.conduction > 0 && !(Math.abs(mismatch) <= 1e-6 * size + 1e-12)) {
      throw new SolveException(
          "The series misses a root: its two sides disagree at the step by "
              + Numbers.rounded(Math.abs(mismatch) / size, 2)
              + ". Use --method fem.");
    }
  }

  @Override
  public List<Mode> modes() {
    return modes;
  }

  @Override
  public double[] amplitudes(double x) {
    double[] amplitudes = new double[2 * modes.size()];
    int next = 0;
    for (Convolution convolution : convolutions) {
      next = convolution.write(x, amplitudes, next);
    }
    return amplitudes;
  }

  private double heating(double x) {
    Channel channel = problem.channel();
    return problem
        .wallFunction()
        .value(channel.downstream() == 0 ? Math.min(x, channel.heated()) : x);
  }

  private double rise(double x) {
    if (!spectrum.fluxWall) {
      return 0;
    }
    double heat =
        x <= 0
            ? 0
            : growth * problem.wallFunction().integral(0, Math.min(x, problem.channel().heated()));
    return heat
        + (dissipationGrowth == 0 ? 0 : dissipationGrowth * (x + problem.channel().upstream()));
  }

  @Override
  public Sums sums(double x) {
    double f = heating(x);
    double flux = spectrum.fluxWall ? f : -problem.source().mean() / (spectrum.equation.m + 1);
    // The excess is taken before the large constant of a low Pe is added.
    double excess = f * developedExcess + dissipation.excess();
    return ModalField.super
        .sums(x)
        .plus(new Sums(f * developed.bulk() + dissipation.bulk() + rise(x), flux, excess));
  }

  @Override
  public double[] profile(double x, Part part) {
    double[] values = ModalField.super.profile(x, part);
    double f = heating(x);
    double rise = rise(x);
    for (int i = 0; i < values.length; i++) {
      double r = 1 - RadialGrid.DEPTHS[i];
      values[i] +=
          switch (part) {
            case VALUE -> f * developed.at(r) + dissipation.at(r) + rise;
            case D_X -> f * growth + dissipationGrowth;
            case D_R -> f * developed.slope(r) + dissipation.slope(r);
          };
    }
    return values;
  }
}
