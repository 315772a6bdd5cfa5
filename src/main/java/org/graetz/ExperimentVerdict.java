package org.graetz;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.report.runs.RunsReport;
import org.graetz.report.uncertainty.ExperimentReport;
import org.graetz.study.compare.Gap;
import org.graetz.study.experiment.Reading;
import org.graetz.study.statistics.ChiSquare;

/** How readings compare with the model, where either may have uncertainties. */
public final class ExperimentVerdict {
  /**
   * One reading beside the model. Its numbers are in SI, or dimensionless.
   *
   * @param run its name in a table of runs; otherwise empty
   * @param quantity as in the JSON, such as "outside_kelvin"
   * @param x in half-widths; NaN for a result of the whole channel
   * @param uncertainty the reading's own standard uncertainty
   * @param model Graetz's value, with its numerical error bar
   * @param ofModel what the inputs, and any fitted keys, give to that value
   * @param nusselts by their names in the JSON: "apparent_nu" by the usual reduction,
   *     "corrected_nu" which rests on the model, or "log_mean_nu"
   */
  public record Point(
      String run,
      String quantity,
      double x,
      double value,
      double uncertainty,
      Estimate model,
      Uncertainty ofModel,
      Map<String, UncertainValue> nusselts) {}

  private final RunsReport report;

  ExperimentVerdict(RunsReport report) {
    this.report = report;
  }

  private Optional<ChiSquare> test() {
    return report.study().experiment().test();
  }

  /** Empty if nothing has an uncertainty, or no degree of freedom is left. */
  public OptionalDouble chiSquare() {
    return test().stream().mapToDouble(ChiSquare::value).findFirst();
  }

  /** Zero if there is no χ². */
  public int degreesOfFreedom() {
    return test().map(ChiSquare::degreesOfFreedom).orElse(0);
  }

  /** How often chance alone gives a larger χ². */
  public OptionalDouble pValue() {
    return test().stream().mapToDouble(ChiSquare::pValue).findFirst();
  }

  /**
   * Whether that is below 0.01; without a χ², whether some gap is beyond the digits of its reading.
   */
  public boolean disagrees() {
    return report.study().comparison().disagrees();
  }

  /** Those that could be compared, run by run. */
  public List<Point> points() {
    return report.study().experiment().readings().stream().map(ExperimentVerdict::point).toList();
  }

  private static Point point(Reading reading) {
    Gap gap = reading.gap();
    return new Point(
        reading.run().label(),
        gap.quantity().column(),
        gap.x(),
        gap.theirs().valueOrNaN(),
        reading.residual().ofReading(),
        Estimate.of(gap.ours()).orElseThrow(),
        Uncertainty.of(reading.ofModel()),
        reading.nusselts().stream()
            .filter(nu -> !Double.isNaN(nu.value()))
            .collect(
                Collectors.toUnmodifiableMap(
                    nu -> ExperimentReport.field(nu.kind()),
                    nu -> new UncertainValue(nu.value(), Uncertainty.of(nu.budget())))));
  }

  /** How the table was read, and what may spoil the verdict. */
  public List<String> warnings() {
    return Stream.concat(report.loaded().notes().stream(), report.warnings().stream()).toList();
  }

  /** As {@code compare --json} prints it for a table of runs. */
  public String toJson() {
    return Reports.json(report);
  }

  /** The verdict, its tables and the warnings. */
  @Override
  public String toString() {
    return Reports.text(report);
  }
}
