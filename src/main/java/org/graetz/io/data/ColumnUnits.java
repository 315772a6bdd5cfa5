package org.graetz.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.table.ColumnName;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.InletTemperature;
import org.graetz.io.table.QuantityNames;
import org.graetz.io.table.ValueColumn;
import org.graetz.io.units.Dimension;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.study.compare.Observed;

/**
 * Finds the unit of a column of values. Where neither the file nor a flag gives one, it takes the
 * one that alone fits the case, or asks.
 */
final class ColumnUnits {
  private static final double CELSIUS_ZERO = Dimension.zeroOf("degC");

  /** A velocity fits a scale if it is within this factor of it. */
  private static final double FITS = 4;

  private static final String KINEMATIC = "m\\^?[2²] ?(?:/ ?s\\^?[2²]|s\\^?-2)";

  /** Above this density, p and p/ρ lie so far apart that their size tells which a file has. */
  private static final double LIQUID = 100;

  /** The fall of pressure in any duct is near enough to that in a tube to tell p from p/ρ. */
  private static final double TUBES_GRADIENT = 8;

  /** A pressure above this, in Pa, is an absolute one. */
  private static final double ABSOLUTE_PRESSURE = 1e4;

  private final DataTable table;
  private final Case problem;
  private final ComparisonTable.What what;
  private final List<String> warnings;
  private boolean flagUsed;

  ColumnUnits(DataTable table, Case problem, ComparisonTable.What what, List<String> warnings) {
    this.table = table;
    this.problem = problem;
    this.what = what;
    this.warnings = warnings;
  }

  private static double[] values(DataTable table, int column) {
    return table.filled(column).mapToDouble(row -> table.number(row, column)).sorted().toArray();
  }

  private static double median(double[] sorted) {
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Whether its values lie nearer to the inlet's temperature as kelvin than as °C. */
  static boolean looksLikeKelvin(DataTable table, int column, Case problem) {
    double[] values = values(table, column);
    return problem
        .output()
        .scales()
        .map(scales -> median(values) > scales.inletTemperature() - CELSIUS_ZERO / 2)
        .orElseGet(() -> InletTemperature.looksLikeKelvin(Arrays.stream(values)));
  }

  /**
   * Empty if the column cannot be used, which a warning then says.
   *
   * @param alone whether no other column is compared
   */
  Optional<ValueColumn> of(int column, Observed quantity, boolean alone) {
    String name = table.quantityOf(column);
    Observed inSi = ValueColumn.inSi(quantity);
    boolean own =
        QuantityNames.isOwn(name, quantity.column())
            && (!quantity.isField() || name.equalsIgnoreCase("kelvin"));
    Optional<String> unit = ColumnName.of(name).unit().or(() -> fromFlag(inSi, quantity));
    Optional<PhysicalScales> scales = problem.output().scales();
    if (scales.isPresent()
        && quantity instanceof Observed.Pressure
        && isKinematic(column, unit, scales.get())) {
      double density = scales.get().fluid().density();
      return Optional.of(
          ValueColumn.of(table, column, quantity, Optional.of("Pa"), true)
              .times(density, " once it is multiplied by the density, as it is in m²/s²"));
    }
    if (scales.isEmpty() && unit.isEmpty() && quantity instanceof Observed.Temperature) {
      refuseKelvinWithoutCase(column, name);
    }
    if (scales.isPresent() && unit.isEmpty() && !own) {
      if (quantity.unit().equals("K")) {
        checkKelvin(column);
      } else if (!quantity.unit().isEmpty() && !alone && !isVouchedFor()) {
        warnings.add(
            "The column %s has no unit, and is not compared. Put one behind its name, or give --value-unit, such as '%s'."
                .formatted(table.quoted(column), quantity.unit()));
        return Optional.empty();
      } else if (quantity.unit().isEmpty() && isInSi(column, quantity, scales.get())) {
        unit = Optional.of(inSi.unit());
      }
    }
    return Optional.of(ValueColumn.of(table, column, quantity, unit, scales.isPresent()));
  }

  /** OpenFOAM's incompressible solvers write p/ρ, and its others p. The file does not say which. */
  private boolean isKinematic(int column, Optional<String> unit, PhysicalScales scales) {
    if (unit.or(what::unit).filter(given -> given.matches(KINEMATIC)).isPresent()) {
      flagUsed |= unit.isEmpty();
      return true;
    }
    double[] values = values(table, column);
    if (unit.isPresent()
        || !table.provenance().isByOpenFoam()
        || median(values) > ABSOLUTE_PRESSURE) {
      return false;
    }
    double density = scales.fluid().density();
    double fall =
        (problem.duct().isPresent()
                ? TUBES_GRADIENT
                : Math.abs(problem.velocity().pressureGradient()))
            * scales.pressureScale()
            * Math.min(problem.channel().span().length(), problem.channel().heated() * 2);
    if (density < LIQUID || !Double.isFinite(fall)) {
      throw table.refusal(
          "does not say whether %s is in Pa or, as OpenFOAM's incompressible solvers write it, over the density. Give --value-unit Pa, or --value-unit m2/s2."
              .formatted(table.quoted(column)));
    }
    return Math.max(-values[0], values[values.length - 1]) < fall / Math.sqrt(density);
  }

  /** Whether a solver, which writes SI, or the user's flags stand behind the meaning. */
  private boolean isVouchedFor() {
    return table.provenance().isExport()
        || what.quantity().isPresent()
        || !what.columns().isEmpty();
  }

  /** A Nu stays a Nu beside temperatures, although it has a twin with a unit. */
  private Optional<String> fromFlag(Observed inSi, Observed quantity) {
    Optional<String> unit =
        what.unit()
            .filter(
                given -> ValueColumn.dimensionOf(inSi).stream().anyMatch(kind -> kind.has(given)))
            .filter(given -> !quantity.column().endsWith("nu"));
    flagUsed |= unit.isPresent();
    return unit;
  }

  void requireFlagUsed() {
    if (what.unit().isPresent() && !flagUsed) {
      throw new BadInputException(
          "--value-unit %s fits no column that is compared and has no unit of its own. Give the unit of a temperature, a heat flux, a heat transfer coefficient, a velocity or a pressure, or leave it out."
              .formatted(NumberText.quoted(what.unit().get())));
    }
  }

  private void refuseKelvinWithoutCase(int column, String name) {
    if (!QuantityNames.isTheta(name) && looksLikeKelvin(table, column, problem)) {
      throw table.refusal(
          "has values under %s that look like kelvin, and the case has no units. Describe it under [physical], or name the column theta if they are dimensionless."
              .formatted(table.quoted(column)));
    }
  }

  private void checkKelvin(int column) {
    if (looksLikeKelvin(table, column, problem)) {
      return;
    }
    String quoted = table.quoted(column);
    if (!table.provenance().isExport() && what.quantity().isEmpty()) {
      throw table.refusal(
          "has the column %s without a unit, and its values do not look like kelvin. Put its unit behind its name, or give it as in --value-unit degC. If it is dimensionless, name it theta, theta_w or theta_b."
              .formatted(quoted));
    }
    warnings.add(
        "The column %s is read in kelvin, but its values lie far below the inlet's temperature. If they are in °C, add --value-unit degC."
            .formatted(quoted));
  }

  /** Whether a column that is not under Graetz's name for a dimensionless quantity has a unit. */
  private boolean isInSi(int column, Observed quantity, PhysicalScales scales) {
    boolean export = table.provenance().isExport();
    String name = quantity.column();
    if (ValueColumn.inSi(quantity).unit().equals("m/s")) {
      return export || isInMetresASecond(column, scales.velocity());
    }
    return export
        && name.matches(".*(?:bulk|wall(?:_max)?|outside|flux|pressure.*)")
        && !QuantityNames.isTheta(table.quantityOf(column));
  }

  private boolean isInMetresASecond(int column, double mean) {
    double typical = Math.abs(median(values(table, column)));
    boolean overMean = typical > 1 / FITS && typical < FITS;
    boolean inSi = typical > mean / FITS && typical < FITS * mean;
    if (overMean == inSi) {
      throw table.refusal(
          "does not say whether %s is in m/s or over the mean velocity, which is %s m/s. Give --value-unit m/s, or name the column as Graetz does for the ratio, such as centre_velocity."
              .formatted(table.quoted(column), Numbers.rounded(mean, 6)));
    }
    return inSi;
  }
}
