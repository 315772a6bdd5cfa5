package org.graetz.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The reported values at one axial position.
 *
 * @param entropy present if the case gives Ω, or has no dissipation
 */
public record Station(
    double x,
    Quantity bulk,
    Quantity wall,
    Quantity flux,
    Quantity nu,
    Quantity entropyThermal,
    Optional<Entropy> entropy) {

  /** The viscous part of ⟨N_s⟩, the sum of both parts, and the thermal part's share of that sum. */
  public record Entropy(Quantity viscous, Quantity total, Quantity bejan) {}

  public static Station of(Solution solution, double x) {
    Section value = solution.section(x);
    double none = Double.NaN;
    Section error = solution.error(x).orElse(new Section(none, none, none, none, none, none));
    String place = " at x = " + Numbers.plain(x);
    String singular =
        solution.problem().wallFunction().breakAt(x).isPresent()
            ? place + ": it is singular at this edge of the wall condition."
            : place + ": this method cannot resolve it there.";
    Quantity thermal =
        quantity(
            value.entropyThermal(),
            error.entropyThermal(),
            "There is no thermal entropy generation" + singular);
    boolean unresolved =
        Math.abs(value.excess()) <= error.excess()
            && value.flux() != 0
            && !(error.nu() < Math.abs(value.nu()));
    String noNu =
        Double.isNaN(value.flux()) || Double.isNaN(value.wall())
            ? singular
            : place + ": θ_w − θ_b vanishes there, or is too small to resolve.";
    return new Station(
        x,
        quantity(value.bulk(), error.bulk(), "There is no bulk temperature" + singular),
        quantity(value.wall(), error.wall(), "There is no wall temperature" + singular),
        quantity(value.flux(), error.flux(), "There is no wall flux" + singular),
        quantity(unresolved ? none : value.nu(), error.nu(), "There is no Nu" + noNu),
        thermal,
        entropy(solution, x, thermal));
  }

  private static Optional<Entropy> entropy(Solution solution, double x, Quantity thermal) {
    Case problem = solution.problem();
    if (problem.output().omega().isEmpty() && problem.flow().br() != 0) {
      return Optional.empty();
    }
    double viscous =
        problem.flow().br() == 0
            ? 0
            : solution.meanViscousSource(x) / problem.output().omega().getAsDouble();
    double total = thermal.valueOrNaN() + viscous;
    double error = thermal.errorOrNaN();
    String reason =
        "There is no total entropy generation or Bejan number at x = "
            + Numbers.plain(x)
            + ": a part of it has no value, or both vanish.";
    return Optional.of(
        new Entropy(
            quantity(viscous, Double.NaN, reason),
            quantity(total, error, reason),
            quantity(
                thermal.valueOrNaN() / total,
                viscous == 0 ? 0 * error : error * viscous / (total * total),
                reason)));
  }

  private static Quantity quantity(double value, double error, String reason) {
    if (!Double.isFinite(value)) {
      return new Quantity.Missing(reason);
    }
    return Double.isFinite(error) ? Quantity.of(value, error) : Quantity.of(value);
  }

  /** Every quantity of the station. */
  public List<Quantity> quantities() {
    List<Quantity> all = new ArrayList<>(List.of(bulk, wall, flux, nu, entropyThermal));
    entropy.ifPresent(parts -> all.addAll(List.of(parts.viscous(), parts.total(), parts.bejan())));
    return all;
  }
}
