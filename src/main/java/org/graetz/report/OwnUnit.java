package org.graetz.report;

import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.report.render.Phrase;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;

/**
 * The unit in which people read one quantity of a case. A dimensionless case has none, and a
 * Nusselt number stays one in any case.
 *
 * @param measure the quantity in that unit, such as the wall's kelvin for its θ
 * @param symbol empty for a dimensionless number
 */
public record OwnUnit(Measure measure, String symbol, double factor, double shift) {

  public static OwnUnit of(Measure dimensionless, Case problem) {
    return problem
        .output()
        .scales()
        .map(scales -> physical(dimensionless, problem, scales))
        .orElse(none(dimensionless, problem));
  }

  private static OwnUnit physical(Measure measure, Case problem, PhysicalScales scales) {
    if (measure == Measure.ENTRANCE_LENGTH || measure == Measure.FLOW_ENTRANCE_LENGTH) {
      LengthUnit unit = LengthUnit.along(problem);
      return new OwnUnit(measure, unit.symbol(), unit.perHalfWidth(), 0);
    }
    Measure twin = measure.inSi().orElse(measure);
    return switch (twin.unit()) {
      case "K" -> new OwnUnit(twin, "K", scales.temperatureScale(), scales.inletTemperature());
      case "W/m2" -> new OwnUnit(twin, "W/m²", scales.heatFluxScale(), 0);
      case "Pa" ->
          new OwnUnit(
              twin,
              "Pa",
              measure == Measure.PRESSURE_DROP
                  ? scales.pressureScale()
                  : scales.fluid().pressure().orElseThrow(),
              0);
      default -> none(measure, problem);
    };
  }

  private static OwnUnit none(Measure measure, Case problem) {
    return new OwnUnit(measure, measure.unit(problem), 1, 0);
  }

  /** Such as "x = 1 mm", or "x/a = 10". */
  public static Phrase position(double x, Case problem) {
    LengthUnit unit = LengthUnit.along(problem);
    return unit.isMetric()
        ? Phrase.math("x = " + Numbers.plain(unit.of(x))).then("\u00a0" + unit.symbol())
        : Phrase.math("x/a = " + Numbers.plain(x));
  }

  public double of(double value) {
    return factor * value + shift;
  }

  public Quantity of(Quantity value) {
    return value.scaled(factor, shift);
  }

  /** Of an error or a gap, which has no sign and no origin. */
  public double size(double difference) {
    return Math.abs(factor * difference);
  }

  /** Whether its numbers are absolute temperatures. */
  public boolean hasOrigin() {
    return shift != 0;
  }

  /** The digits that show as much of an absolute temperature as so many do of θ. */
  public int digits(int ofDimensionless) {
    return ofDimensionless + (int) Math.ceil(Math.log10(Math.max(1, Math.abs(shift / factor))));
  }

  /** Such as "300 K". */
  public String after(String number) {
    return symbol.isEmpty() ? number : number + " " + symbol;
  }

  /** Such as "wall (K)". */
  public String heading(String name) {
    return symbol.isEmpty() ? name : name + " (" + symbol + ")";
  }

  public Phrase heading(Phrase name) {
    return name.then(heading(""));
  }
}
