package org.graetz.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.CrossSection;
import org.graetz.result.duct.DuctDetails;

/**
 * The fully developed state under uniform heating.
 *
 * @param nus by wall
 * @param po NaN for the user's own velocity
 * @param slipVelocity the gas velocity at the main wall over the mean, creep included
 * @param eigenvalues the leading λ < 0 of the modes R(r) e^(λx) that decay downstream, slowest
 *     first
 * @param profile across the fluid, by rising r
 * @param duct present for a duct, whose slip velocity is the mean round the wall, whose centre
 *     velocity is the largest, and which has no profile
 */
public record Developed(
    List<Quantity> nus,
    double po,
    double slipVelocity,
    double centreVelocity,
    List<Double> eigenvalues,
    List<Point> profile,
    Optional<DuctDetails> duct) {
  public static final int EIGENVALUES = 6;
  public static final int PROFILE_POINTS = 51;
  static final String NO_PO =
      "There is no Po: no pressure gradient is known to drive the given flow.velocity.";
  static final Quantity NO_OPPOSITE =
      new Quantity.Missing("This channel has no opposite wall that is solved apart.");

  /** A larger Nu is taken for the pole itself. */
  private static final double POLE = 1e9;

  /**
   * One of {@link #PROFILE_POINTS} evenly spaced points.
   *
   * @param temperature (θ_w − θ)/(θ_w − θ_b), the shape that no longer changes along the channel
   */
  public record Point(double r, double velocity, double temperature) {}

  public Developed {
    nus = List.copyOf(nus);
    eigenvalues = List.copyOf(eigenvalues);
    profile = List.copyOf(profile);
  }

  /** Samples the two profiles. A Nu that is not finite is missing. */
  public static Developed of(
      CrossSection section,
      List<Double> nus,
      double po,
      List<Double> eigenvalues,
      DoubleUnaryOperator velocity,
      DoubleUnaryOperator temperature) {
    List<Point> profile = new ArrayList<>();
    for (int i = 0; i < PROFILE_POINTS; i++) {
      double r = section.fluid().from() + section.fluid().length() * i / (PROFILE_POINTS - 1);
      profile.add(new Point(r, velocity.applyAsDouble(r), temperature.applyAsDouble(r)));
    }
    List<Quantity> known = new ArrayList<>();
    for (double nu : nus) {
      known.add(
          Quantity.ofFinite(
              Math.abs(nu) < POLE ? nu + 0.0 : Double.NaN,
              Double.NaN,
              "There is no developed "
                  + (known.isEmpty() ? "" : "opposite ")
                  + "Nu: θ_w = θ_b in this case, where Nu has a pole."));
    }
    return new Developed(
        known,
        po,
        velocity.applyAsDouble(section.faces().get(0).r()),
        velocity.applyAsDouble(section.centre()),
        eigenvalues,
        profile,
        Optional.empty());
  }

  /** Of a duct. */
  public static Developed of(
      double nu,
      double nuError,
      double po,
      double slip,
      double peak,
      List<Double> eigenvalues,
      DuctDetails details) {
    return new Developed(
        List.of(
            Quantity.ofFinite(
                Math.abs(nu) < POLE && nuError < Math.max(1, Math.abs(nu)) ? nu + 0.0 : Double.NaN,
                nuError,
                "There is no developed Nu: θ_w = θ_b in this case, where Nu has a pole.")),
        po,
        slip,
        peak,
        eigenvalues,
        List.of(),
        Optional.of(details));
  }

  private Quantity bounded(double value, ToDoubleFunction<DuctDetails> error) {
    return Quantity.ofFinite(
        value, duct.stream().mapToDouble(error).findFirst().orElse(Double.NaN), NO_PO);
  }

  Quantity boundedPo() {
    return bounded(po, DuctDetails::poError);
  }

  Quantity boundedSlip() {
    return bounded(slipVelocity, DuctDetails::slipError);
  }

  Quantity boundedCentre() {
    return bounded(centreVelocity, DuctDetails::peakError);
  }

  /** A duct's slowest one, where its state is that mode. */
  public Optional<Quantity> boundedEigenvalue() {
    return duct.flatMap(details -> eigenvalues.stream().findFirst())
        .map(value -> bounded(value, DuctDetails::eigenvalueError));
  }

  /** One warning, if any number with a bound misses a relative tolerance. */
  public List<String> misses(OptionalDouble tolerance) {
    ToleranceWarnings misses = new ToleranceWarnings(tolerance);
    misses.check("nu", "", nu());
    misses.check("opposite_nu", "", oppositeNu());
    if (duct.isPresent()) {
      misses.check("po", "", boundedPo());
      misses.check("slip_velocity", "", boundedSlip());
      misses.check("centre_velocity", "", boundedCentre());
      boundedEigenvalue().ifPresent(value -> misses.check("the eigenvalue", "", value));
    }
    return misses.sentence().stream().toList();
  }

  /** Of the main wall. */
  public Quantity nu() {
    return nus.get(0);
  }

  public Quantity oppositeNu() {
    return nus.size() > 1 ? nus.get(1) : NO_OPPOSITE;
  }

  /** For a case without heating. */
  public Developed ofFlowAlone() {
    return new Developed(
        Collections.nCopies(nus.size(), Solution.NO_HEATING),
        po,
        slipVelocity,
        centreVelocity,
        List.of(),
        profile.stream().map(at -> new Point(at.r(), at.velocity(), Double.NaN)).toList(),
        duct);
  }

  /** With a bar on the Nu of each wall, by its index. */
  public Developed withBars(IntToDoubleFunction bar) {
    List<Quantity> bounded =
        IntStream.range(0, nus.size())
            .mapToObj(
                wall ->
                    nus.get(wall) instanceof Quantity.Known nu
                        ? Quantity.ofFinite(nu.value(), bar.applyAsDouble(wall), "")
                        : nus.get(wall))
            .toList();
    return new Developed(bounded, po, slipVelocity, centreVelocity, eigenvalues, profile, duct);
  }

  /**
   * For an analytical method: twice the gap to a cruder state's Nu, plus round-off, which is
   * relative, and grows as Nu² toward a pole.
   */
  public Developed boundedBy(Developed rough, double roundOff) {
    return withBars(
        wall -> {
          double nu = nus.get(wall).valueOrNaN();
          return 2 * Math.abs(nu - rough.nus.get(wall).valueOrNaN())
              + roundOff * (Math.abs(nu) + nu * nu / 100);
        });
  }

  /** Why values are missing, and what the method has to say. Notices has the physics. */
  public List<String> warnings(Case problem) {
    List<String> warnings = new ArrayList<>();
    nus.stream().distinct().forEach(nu -> nu.whyMissing().ifPresent(warnings::add));
    duct.ifPresent(details -> warnings.addAll(details.warnings()));
    // Notices speaks of the friction of a physical case, where that matters.
    boolean ownSource =
        problem.has(Feature.USER_SOURCE)
            || (problem.hasSource() && problem.output().scales().isEmpty());
    if (problem.has(Feature.HEAT_LOSS) && problem.hasGivenHeat() && (ownSource || nus.size() > 1)) {
      warnings.add(
          "With a loss of heat beside a source or a second wall, the developed Nu may change with the bulk temperature. This is the state in which the bulk has the inlet's temperature. Use solve for a whole channel.");
    }
    if (Double.isNaN(po)) {
      warnings.add(NO_PO);
    }
    if (duct.isEmpty()
        && problem.walls().stream().anyMatch(wall -> wall.function().level().isEmpty())) {
      warnings.add(
          "The developed state is that of uniform heating; "
              + (problem.wallFunction().level().isEmpty() ? "wall" : "opposite")
              + ".profile plays no part.");
    }
    return warnings;
  }
}
