package org.graetz.model.flow;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.FormulaScan;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.geometry.CrossSection;

/** The user's velocity profile, rescaled to a mean of 1. No slip is added to it. */
public final class FormulaVelocity implements VelocityProfile {
  /** A mean below this share of the mean speed is no flow to scale by. */
  private static final double LEAST_NET_FLOW = 1e-6;

  /** A dip below zero by less than this share of the mean is the round-off of a wall's zero. */
  private static final double ROUND_OFF = 1e-9;

  private static final int SAMPLES_A_PANEL = 16;

  private final String subject;
  private final Expression formula;
  private final CrossSection section;
  private final Piecewise panels;
  private final double scale;

  /** Between plates the section must be the whole gap. */
  public FormulaVelocity(FlowFormulas formulas, CrossSection section) {
    subject = "flow.velocity = \"" + formulas.velocity().orElseThrow() + "\"";
    formula = formulas.parsedVelocity().orElseThrow();
    this.section = section;
    Span fluid = section.fluid();
    for (double r : new double[] {fluid.to(), fluid.from(), section.centre()}) {
      if (!Double.isFinite(typed(r))) {
        throw new BadInputException(
            "%s: it has no finite value at r = %s. Give a formula that is finite across the channel%s"
                .formatted(
                    subject,
                    Numbers.rounded(r, 6),
                    r < 0
                        ? "; between plates r runs from -1 to 1, so a power needs abs(r)."
                        : "; cosh and exp overflow beyond 709."));
      }
    }
    // The scan refuses huge values, and a profile such as cosh(ha) − cosh(ha·r) may have any size.
    double size =
        IntStream.rangeClosed(0, 1000)
            .mapToDouble(i -> Math.abs(typed(fluid.from() + fluid.length() * i / 1000)))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    panels = FormulaScan.of(subject, "r", r -> size == 0 ? 0 : typed(r) / size, fluid);
    double mean = section.mean(this::typed, panels);
    if (!(Math.abs(mean) > LEAST_NET_FLOW * section.mean(r -> Math.abs(typed(r)), panels))) {
      throw new BadInputException(
          subject
              + ": it has no mean flow, so it cannot be scaled to a mean velocity of 1. Give a profile with a net flow.");
    }
    scale = 1 / mean;
  }

  private double typed(double r) {
    return formula.at(r, section.fluid().from(), section.fluid().to());
  }

  /** Whether the typed profile runs against x on the whole, so that rescaling turns it round. */
  public boolean isReversed() {
    return scale < 0;
  }

  @Override
  public double at(double r) {
    return scale * typed(r);
  }

  @Override
  public double slope(double r) {
    return scale * formula.slope(0, r, section.fluid().from(), section.fluid().to());
  }

  @Override
  public double pressureGradient() {
    return Double.NaN;
  }

  @Override
  public double meanSquaredSlope() {
    for (double r : panels.breaks()) {
      double beside = ROUND_OFF * section.fluid().length();
      if (r > section.fluid().from()
          && r < section.fluid().to()
          && Math.abs(at(r + beside) - at(r - beside)) > 1e-3) {
        throw new BadInputException(
            "%s: it steps at r = %s, so its dissipation is infinite. Give a continuous profile, or flow.br = 0."
                .formatted(subject, Numbers.rounded(r, 6)));
      }
    }
    double size = section.mean(r -> slope(r) * slope(r), panels);
    DoubleUnaryOperator relative = r -> size == 0 ? 0 : slope(r) * slope(r) / size;
    return section.mean(
        r -> slope(r) * slope(r),
        panels.and(
            FormulaScan.of("The dissipation of " + subject, "r", relative, section.fluid())));
  }

  @Override
  public double least() {
    List<Double> ends = panels.panels();
    double least =
        IntStream.range(0, SAMPLES_A_PANEL * (ends.size() - 1))
            .mapToDouble(
                i -> {
                  double from = ends.get(i / SAMPLES_A_PANEL);
                  return at(
                      from
                          + (ends.get(i / SAMPLES_A_PANEL + 1) - from)
                              * (i % SAMPLES_A_PANEL)
                              / (SAMPLES_A_PANEL - 1));
                })
            .min()
            .orElseThrow();
    return least < -ROUND_OFF ? least : 0;
  }

  @Override
  public double centre() {
    return at(section.centre());
  }

  @Override
  public Piecewise panels(Span fluid) {
    UnaryOperator<List<Double>> within =
        all ->
            Stream.concat(
                    Stream.of(fluid.from()), all.stream().filter(r -> r > fluid.from() + ROUND_OFF))
                .toList();
    return new Piecewise(within.apply(panels.breaks()), within.apply(panels.panels()));
  }

  @Override
  public double creep() {
    return 0;
  }

  @Override
  public Feature feature() {
    return Feature.USER_VELOCITY;
  }
}
