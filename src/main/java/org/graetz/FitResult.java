package org.graetz;

import java.util.List;
import java.util.Optional;
import org.graetz.report.fit.FitReport;
import org.graetz.report.runs.RunsReport;
import org.graetz.study.uncertainty.UncertainKey;

/** What a fit has found. */
public final class FitResult {
  private final FitReport report;
  private final GraetzCase fitted;

  FitResult(FitReport report, GraetzCase fitted) {
    this.report = report;
    this.fitted = fitted;
  }

  /** False if the fit has not settled, or the data cannot tell some keys apart. */
  public boolean succeeded() {
    return report.succeeded();
  }

  /**
   * A fitted key by its full name, in SI if it has a unit. Empty if the fit has not determined it.
   *
   * @throws GraetzException if that key was not free
   */
  public Optional<UncertainValue> parameter(String key) {
    return Optional.of(named(key))
        .filter(found -> !Double.isNaN(found.deviation()))
        .map(found -> new UncertainValue(found.key().value(), Uncertainty.of(found.error())));
  }

  /**
   * Between the errors of two fitted keys; NaN if one has none.
   *
   * @throws GraetzException if either was not free
   */
  public double correlation(String key, String other) {
    return named(key).error().correlation(named(other).error());
  }

  private UncertainKey named(String key) {
    List<UncertainKey> all = report.fit().keys();
    return all.stream()
        .filter(each -> each.name().equals(key))
        .findFirst()
        .orElseThrow(
            () -> GraetzException.unknown(key, all.stream().map(UncertainKey::name).toList()));
  }

  /** The groups of keys that the data cannot tell apart. One without any effect stands alone. */
  public List<List<String>> undetermined() {
    return report.fit().confused();
  }

  /** The case with the fitted values; empty unless the fit has succeeded. */
  public Optional<GraetzCase> fittedCase() {
    return Optional.of(fitted).filter(any -> succeeded());
  }

  /** The readings against that case, with χ²; empty for a formula. */
  public Optional<ExperimentVerdict> verdict() {
    return report.comparison() instanceof RunsReport runs && !report.ofFormula()
        ? Optional.of(new ExperimentVerdict(runs))
        : Optional.empty();
  }

  /** What the values and their uncertainties cannot be trusted for. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** Everything that {@code fit --json} prints. */
  public synchronized String toJson() {
    return Reports.json(report);
  }

  /** What {@code fit} prints, and the warnings. */
  @Override
  public synchronized String toString() {
    return Reports.text(report);
  }
}
