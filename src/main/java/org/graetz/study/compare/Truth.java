package org.graetz.study.compare;

import java.util.HashMap;
import java.util.Map;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.Lazy;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.result.Extremes;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;

/** Graetz's side of a comparison. One thread at a time may query it. */
public final class Truth {
  private final Solution solution;
  private final Case problem;
  private final Map<Double, Station> stations = new HashMap<>();
  private final Lazy<Double> largestDeparture;

  public Truth(Solution solution) {
    this.solution = solution;
    problem = solution.problem();
    largestDeparture = new Lazy<>(() -> Extremes.of(solution).largestDeparture());
  }

  public Quantity of(Observed quantity, Place place) {
    if (quantity instanceof Observed.Temperature temperature) {
      Output.Point point = new Output.Point(place.x(), ((Place.Point) place).r());
      PointTemperature found = new PointTemperature(point, PointTemperature.at(solution, point));
      return temperature.inKelvin() ? found.kelvin(problem).orElseThrow() : found.temperature();
    }
    if (quantity instanceof Observed.Speed speed) {
      return of(new Observed.Result(speed.overMean()), place).scaled(scales().velocity(), 0);
    }
    Observed.Result result = (Observed.Result) quantity;
    return place instanceof Place.Channel
        ? result.measure().of(solution, 0)
        : result
            .measure()
            .of(stations.computeIfAbsent(place.x(), x -> Station.of(solution, x)), problem);
  }

  /** Chance may explain so many standard deviations of its value. */
  Gap judge(Observation observation, double deviations) {
    Observed quantity = observation.quantity();
    return new Gap(
        observation,
        of(quantity, observation.place()),
        quantity.isJudgedByTheRise() ? rise(quantity) : Double.NaN,
        observation.precision().reach(deviations),
        0);
  }

  /** Of a value that has no standard uncertainty. */
  public Gap judge(Observation observation) {
    return judge(observation, 0);
  }

  /** The largest departure from the inlet's temperature, in the unit of this temperature. */
  private double rise(Observed temperature) {
    return largestDeparture.get()
        * (temperature.unit().isEmpty() ? 1 : Math.abs(scales().temperatureScale()));
  }

  private PhysicalScales scales() {
    return problem.output().scales().orElseThrow();
  }
}
