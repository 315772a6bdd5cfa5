package org.graetz.study.converge;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.graetz.study.converge.GridConvergence.Sample;
import org.graetz.study.converge.GridConvergence.Status;

/**
 * How the true error of one quantity falls from mesh to mesh, where its exact value is known.
 *
 * @param errors the sizes of the errors, from the coarsest mesh on
 */
public record ErrorOrders(String name, List<Sample> errors, Status status) {
  public static List<ErrorOrders> of(Map<String, List<Sample>> columns, double exact) {
    return columns.entrySet().stream()
        .map(column -> of(column.getKey(), column.getValue(), exact))
        .toList();
  }

  private static ErrorOrders of(String name, List<Sample> samples, double exact) {
    List<Sample> sorted =
        samples.stream().sorted(Comparator.comparingDouble(Sample::h).reversed()).toList();
    double finest = sorted.get(sorted.size() - 1).value() - exact;
    double before = sorted.get(sorted.size() - 2).value() - exact;
    Status status =
        finest == 0
            ? Status.ROUND_OFF
            : Math.abs(finest) >= Math.abs(before)
                ? Status.DIVERGENT
                : finest * before < 0 ? Status.OSCILLATORY : Status.MONOTONE;
    return new ErrorOrders(
        name,
        sorted.stream()
            .map(sample -> new Sample(sample.h(), Math.abs(sample.value() - exact)))
            .toList(),
        status);
  }

  /** From the mesh before to this one; NaN on the first, and beside an error of zero. */
  public double orderAt(int level) {
    double order =
        level == 0
            ? Double.NaN
            : Math.log(errors.get(level - 1).value() / errors.get(level).value())
                / Math.log(errors.get(level - 1).h() / errors.get(level).h());
    return Double.isFinite(order) ? order : Double.NaN;
  }
}
