package org.graetz.study.experiment;

import java.util.ArrayList;
import java.util.List;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Precision;
import org.graetz.study.statistics.Covariance;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.Sensitivities;

/**
 * One reading less Graetz's value, with what it may owe to the reading, the mesh and the inputs.
 *
 * @param index of its observation in its run
 * @param ofReading the reading's standard uncertainty
 */
public record Residual(SolvedRun solved, Sensitivities slopes, int index, double ofReading) {
  /** No value is known better than to this share, so that none has an endless weight. */
  private static final double LEAST_SHARE = 1e-14;

  /** Of those readings that have a value on both sides, and a slope by each uncertain key. */
  public static List<Residual> of(List<SolvedRun> runs, List<Sensitivities> slopes) {
    List<Residual> all = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      List<Gap> gaps = runs.get(run).gaps();
      for (int i = 0; i < gaps.size(); i++) {
        all.add(
            new Residual(
                runs.get(run),
                slopes.get(run),
                i,
                gaps.get(i).observation().precision().standard()));
      }
    }
    all.removeIf(each -> !each.gap().hasBothValues() || Double.isNaN(each.ofInputs().total()));
    return all;
  }

  /** Its shared errors come in the order of {@link #sources}. */
  public static Covariance covariance(List<Residual> all) {
    List<Budget.Source> sources = sources(all);
    return new Covariance(
        all.stream().mapToDouble(Residual::own).toArray(),
        all.stream()
            .map(each -> each.ofInputs().effects())
            .map(
                effects ->
                    sources.stream()
                        .mapToDouble(source -> effects.getOrDefault(source, 0.0))
                        .toArray())
            .toArray(double[][]::new));
  }

  public static List<Budget.Source> sources(List<Residual> all) {
    return all.stream()
        .flatMap(each -> each.ofInputs().effects().keySet().stream())
        .distinct()
        .toList();
  }

  public static double[] differences(List<Residual> all) {
    return all.stream().mapToDouble(each -> each.gap().difference()).toArray();
  }

  public Gap gap() {
    return solved.gaps().get(index);
  }

  public Probe.At probe() {
    return solved.probes().prediction(index);
  }

  public Budget ofInputs() {
    return slopes.budget(probe(), solved.keys().uncertain());
  }

  /** Graetz's error bar, which counts as one standard deviation. */
  public double numerical() {
    double bar = gap().ours().errorOrNaN();
    return Double.isNaN(bar) ? 0 : bar;
  }

  /** The part of its uncertainty that it shares with no other. */
  public double own() {
    return Math.max(
        Math.hypot(ofReading, numerical()), LEAST_SHARE * (gap().scale() > 0 ? gap().scale() : 1));
  }

  public double total() {
    return Math.hypot(own(), ofInputs().total());
  }

  /** Whether the table says how well the reading is known, beyond its digits. */
  public boolean isStated() {
    Precision precision = gap().observation().precision();
    return (precision instanceof Precision.Standard stated && stated.deviation() > 0)
        || precision instanceof Precision.Bound;
  }

  /** With a reading that is known no better than to this share of its gap's scale. */
  public Residual scatteredBy(double share) {
    return new Residual(solved, slopes, index, Math.max(ofReading, share * gap().scale()));
  }
}
