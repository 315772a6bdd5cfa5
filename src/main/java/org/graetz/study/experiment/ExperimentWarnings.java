package org.graetz.study.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Precision;
import org.graetz.study.statistics.ChiSquare;
import org.graetz.study.uncertainty.Propagation;
import org.graetz.study.uncertainty.UncertainKey;

/** What may spoil the verdict on some readings, or the Nu that they give. */
record ExperimentWarnings(List<Reading> readings, Optional<ChiSquare> test) {
  List<String> all() {
    return Stream.concat(
            Stream.of(
                test.flatMap(any -> unstated()),
                test.flatMap(this::tooWell),
                test.flatMap(this::exactInputs),
                test.flatMap(this::outlier),
                test.flatMap(any -> bent()),
                about(
                    ExperimentWarnings::isOfInsulatedGas,
                    "The case has no heating, so its wall is insulated and its gas cools as it expands. That moves %s. A real microchannel mostly keeps its temperature; for that, give physical.wall_temperature.")),
            Stream.of(Reduction.Kind.values()).flatMap(this::ofNu))
        .flatMap(Optional::stream)
        .toList();
  }

  private Stream<Optional<String>> ofNu(Reduction.Kind kind) {
    return Stream.of(
        about(
            reading -> reading.nusselt(kind).filter(nu -> Double.isNaN(nu.value())).isPresent(),
            "There is no "
                + kind.words()
                + " from %s: the difference of temperature that it rests on is within two standard uncertainties of zero, or has no meaning there."),
        about(
            reading ->
                reading.nusselt(kind).filter(nu -> nu.value() * reading.ownNu() < 0).isPresent(),
            "The "
                + kind.words()
                + " from %s has the other sign than Graetz's, since the reading lies on the other side of the bulk temperature that this reduction takes. Do not cite it."),
        about(
            reading -> reading.nusselt(kind).filter(Reading.Nusselt::isBent).isPresent(),
            "The first order is not enough for the "
                + kind.words()
                + " from %s: its uncertainty is above 10 %%, so its true spread reaches further up than down."));
  }

  private static boolean isOfInsulatedGas(Reading reading) {
    return reading.problem().isUnheated()
        && reading.problem().regime().expands()
        && reading.gap().quantity().column().startsWith("mass_flow_");
  }

  private static String some(List<Reading> which) {
    return which.size() == 1
        ? "the reading of " + which.get(0).name()
        : "%s readings, such as that of %s".formatted(which.size(), which.get(0).name());
  }

  private Optional<String> about(Predicate<Reading> which, String sentence) {
    return Optional.of(readings.stream().filter(which).toList())
        .filter(found -> !found.isEmpty())
        .map(found -> sentence.formatted(some(found)));
  }

  private Optional<String> unstated() {
    return about(
        reading -> !reading.residual().isStated(),
        "The table gives no uncertainty for %s. The test takes such a value as good to its last digit. If it is not, add a column of uncertainties, or --uncertainty.");
  }

  /** Where the mesh or the digits set the scale, a small χ² says nothing of the readings. */
  private Optional<String> tooWell(ChiSquare found) {
    boolean byReadings =
        readings.stream()
            .map(Reading::residual)
            .anyMatch(
                each ->
                    each.gap().observation().precision() instanceof Precision.Standard
                        && each.ofReading() > each.numerical());
    return Optional.of(
            "The readings agree too well: chance gives so small a χ² less than once in a hundred. Their uncertainties may be overstated, or be an error that they all share, or the case may have been tuned to them.")
        .filter(any -> found.agreesTooWell() && byReadings);
  }

  private Optional<String> exactInputs(ChiSquare found) {
    return Optional.of(
            "The test takes every input of the case as exact. If the flow, the power or a size is not, give its key an uncertainty, as in uncertainty.KEY = \"1 %\".")
        .filter(
            any ->
                found.disagrees()
                    && readings.stream().allMatch(each -> each.run().keys().uncertain().isEmpty()));
  }

  /** Among many right readings, χ² hardly notices one that is wrong. */
  private Optional<String> outlier(ChiSquare found) {
    double reach = CompareStudy.deviationsAmong(readings.size());
    return about(
        reading -> !found.disagrees() && Math.abs(reading.deviations()) > reach,
        "The readings agree as a whole, but chance does not explain the residual of %s.");
  }

  private Optional<String> bent() {
    for (Reading reading : readings) {
      Residual residual = reading.residual();
      List<UncertainKey> keys = reading.run().keys().uncertain();
      Optional<UncertainKey> key =
          keys.isEmpty()
              ? Optional.empty()
              : residual
                  .slopes()
                  .bentBy(
                      residual.probe(),
                      keys,
                      residual.own(),
                      Propagation.noise(
                          residual.gap().ours(), residual.slopes().atCentre(residual.probe())));
      if (key.isPresent()) {
        return Optional.of(
            "The first order is not enough for %s: over the uncertainty of %s it is far from linear. So χ² and p are only a rough guide."
                .formatted(reading.name(), key.get().name()));
      }
    }
    return Optional.empty();
  }
}
