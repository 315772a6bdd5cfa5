package org.graetz;

import java.util.List;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.report.solve.DevelopedReport;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.study.uncertainty.Propagation;

/** The fully developed state of a case. A value that does not exist is empty. */
public final class DevelopedState {
  private final Case definition;
  private final Developed state;
  private final DevelopedReport report;

  DevelopedState(DevelopedReport report) {
    this.report = report;
    state = report.state();
    definition = report.loaded().definition();
  }

  /** The developed Nu of the main wall. */
  public Optional<Estimate> nu() {
    return value("nu");
  }

  /**
   * A quantity by its name in the JSON of {@code developed}, such as "po" or "h".
   *
   * @throws GraetzException if there is no such quantity
   */
  public Optional<Estimate> value(String name) {
    return Estimate.of(named(name).of(state, definition));
  }

  /**
   * What the keys {@code uncertainty.KEY} give to it; empty if the case has none.
   *
   * @throws GraetzException if there is no such quantity
   */
  public Optional<Uncertainty> uncertainty(String name) {
    return Uncertainty.of(report.propagation(), named(name), Propagation.WHOLE);
  }

  private Measure named(String name) {
    return Measure.in(Measure.Scope.DEVELOPED).stream()
        .filter(measure -> measure.column().equals(name))
        .findFirst()
        .orElseThrow(() -> GraetzException.unknown(name, names()));
  }

  /** The names of the quantities that this case has. */
  public List<String> names() {
    return Measure.reportedFor(definition, Measure.Scope.DEVELOPED).stream()
        .map(Measure::column)
        .toList();
  }

  /** The leading λ of the modes e^(λx) that decay downstream, slowest first. */
  public List<Double> eigenvalues() {
    return state.eigenvalues();
  }

  /** Where the model is stretched, and why values are missing. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** Everything that {@code developed --json} prints. */
  public String toJson() {
    return Reports.json(report);
  }

  /** What {@code developed} prints, and the warnings. */
  @Override
  public String toString() {
    return Reports.text(report);
  }
}
