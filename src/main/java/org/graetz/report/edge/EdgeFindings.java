package org.graetz.report.edge;

import java.util.ArrayList;
import java.util.List;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.report.OwnUnit;
import org.graetz.report.render.Digits;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.edge.EdgeOrders;
import org.graetz.study.edge.EdgeSingularity;
import org.graetz.study.edge.EdgeStudy;
import org.graetz.study.edge.SmoothedStep;

/** An edge study in sentences, in the units of its case. */
record EdgeFindings(Case problem, EdgeStudy study) {
  /** What turns the strength s of a singular term into SI. */
  record Strength(double factor, String unit) {}

  /** The first two name the singular term, and compare it with theory. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(step(), fit()));
    if (study.reach().inChannel() instanceof Quantity.Known reach) {
      sentences.add(
          "Heat reaches %s upstream of x = %s, at 1 %% of its strength there."
              .formatted(length(reach.value()), along().text(study.reach().start())));
    }
    if (study.closedFormZone() instanceof Quantity.Known zone) {
      sentences.add(
          "The closed form's Nu is off by more than 1 %% over %s beside the step."
              .formatted(length(zone.value())));
    }
    study.orders().map(EdgeFindings::orders).ifPresent(sentences::add);
    study.smoothed().stream().map(this::smoothed).forEach(sentences::add);
    return sentences;
  }

  /** Such as "x = 1 mm". */
  String place() {
    return "x = " + along().text(study.step().x());
  }

  private LengthUnit along() {
    return LengthUnit.along(problem);
  }

  private String length(double halfWidths) {
    return Digits.significant(along().of(halfWidths), 3)
        + (along().isMetric() ? " " + along().symbol() : " half-widths");
  }

  private String step() {
    OwnUnit unit =
        OwnUnit.of(problem.wall().heated().givesHeat() ? Measure.FLUX : Measure.WALL, problem);
    String size = unit.after(Numbers.rounded(unit.factor() * study.step().jump(), 6));
    return "At the step of %s at %s, %s.%s".formatted(size, place(), term(), means(problem));
  }

  /** A sentence with a space before it, for a duct. */
  static String means(Case problem) {
    return problem.duct().isEmpty()
        ? ""
        : " The values at the wall are means over the %s."
            .formatted(problem.mainWall().hasSolid() ? "wetted solid" : "heated sides");
  }

  private String term() {
    boolean physical = along().isMetric();
    return switch (study.singularity().kind()) {
      case FLUX_STEP ->
          "the fluid's temperature at the wall has the term s·d·ln|d|, with s = "
              + (physical ? "−Δq/(πk)" : "−Δq/π");
      case TEMPERATURE_STEP -> "the wall flux is s/d, with s = " + (physical ? "k·ΔT/π" : "Δθ/π");
      case JUMP_STEP ->
          "the wall flux stays finite and steps by s = %s = 0 on a temperature wall"
              .formatted(
                  physical ? "ΔT/(b1 λ/k + 1/h), with 1/h" : "Δθ/(2 b1 Kn + 1/Bi), with 1/Bi");
      case SMOOTHED_BY_SOLID ->
          "the solid keeps the flux at the wetted face continuous, so its step is s = 0";
      case SMOOTHED_BY_JUMP ->
          "the second-order jump keeps the wall flux continuous, so its step is s = 0";
      case JUNCTION ->
          "the flux on the side of given temperature goes as |d|^s, with s = −1/2, or 0 behind a temperature jump or a convective wall";
    };
  }

  Strength strength() {
    Strength plain = new Strength(1, "");
    if (problem.output().scales().isEmpty()) {
      return plain;
    }
    PhysicalScales scales = problem.output().scales().get();
    return switch (study.singularity().kind()) {
      case FLUX_STEP -> new Strength(scales.temperatureScale() / scales.halfWidth(), "K/m");
      case TEMPERATURE_STEP -> new Strength(scales.heatFluxScale() * scales.halfWidth(), "W/m");
      case JUMP_STEP, SMOOTHED_BY_SOLID, SMOOTHED_BY_JUMP ->
          new Strength(scales.heatFluxScale(), "W/m²");
      case JUNCTION -> plain;
    };
  }

  private String fit() {
    EdgeSingularity singularity = study.singularity();
    String gap =
        Double.isNaN(singularity.gap())
            ? ""
            : "; gap " + Digits.percent(Math.abs(singularity.gap()));
    return "Fitted s = %s; theory %s%s."
        .formatted(inUnit(singularity.fitted()), inUnit(singularity.theory()), gap);
  }

  private String inUnit(double s) {
    return (Digits.significant(strength().factor() * s, 5) + " " + strength().unit()).strip();
  }

  private static String orders(EdgeOrders orders) {
    return "Near the step, the %s falls at order %s on uniform meshes, and %s on graded ones."
        .formatted(
            orders.measure(),
            Digits.significant(EdgeOrders.order(orders.uniform()), 2),
            Digits.significant(EdgeOrders.order(orders.graded()), 2));
  }

  private String smoothed(SmoothedStep smooth) {
    OwnUnit kelvin = OwnUnit.of(Measure.WALL, problem);
    return "Smoothing the step over %s moves the fluid's temperature at the wall by at most %s."
        .formatted(
            LengthUnit.across(problem).text(smooth.width()),
            kelvin.after(Digits.significant(kelvin.size(smooth.gap()), 2)));
  }
}
