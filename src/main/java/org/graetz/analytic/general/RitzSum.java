package org.graetz.analytic.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Section;
import org.graetz.result.Singularities;
import org.graetz.result.Solution;
import org.graetz.result.WallState;

/** The series of a general section with one basis. */
final class RitzSum implements Solution {
  /** The round-off of a sum, over the sum of its terms' sizes. */
  private static final double ROUND_OFF = 1e-13;

  /**
   * Behind a solid, the modes of a nearly uniform θ leave a flux of up to this share of its largest
   * value on any wall. That is measured against tight solves by finite elements, and the coarse
   * series can share it.
   */
  private static final double FLUX_BEHIND_SOLID = 1e-8;

  /** Behind a shorter resistance, the drop across it has too few digits to give the flux. */
  private static final double LEAST_USEFUL_RESISTANCE = 1e-4;

  /** Figures and searches cover the stretch in which the slowest mode decays by this much. */
  private static final double UPSTREAM_E_FOLDS = 10;

  private static final double DOWNSTREAM_E_FOLDS = 20;

  /** A slower mode, as behind a faint loss, does not decay within any length that is followed. */
  private static final double SLOWEST = 1e-12;

  /** What each mode gives at one wall. */
  private static final class AtWall {
    final double[] gas;
    final double[] aboveBulk;
    final double[] flux;
    final double[] outside;

    AtWall(ChannelWall wall, RitzModes modes, double[] ofBulk) {
      RitzBasis basis = modes.basis;
      RitzBasis.Place wetted = basis.placeOf(wall.face().r(), true);
      double[] values = basis.values(wetted);
      gas = modes.ofModes(values);
      aboveBulk =
          modes.ofModes(
              IntStream.range(0, values.length).mapToDouble(i -> values[i] - ofBulk[i]).toArray());
      flux =
          modes.ofModes(
              Arrays.stream(basis.rises(wetted))
                  .map(
                      rise ->
                          wall.face().normal() * rise / basis.panels.get(wetted.panel()).width())
                  .toArray());
      outside = modes.ofModes(basis.values(modes.outside(wall)));
    }
  }

  private final Case problem;
  private final Lazy<MeanNusselt> integrals =
      new Lazy<>(() -> MeanNusselt.of(problem(), this::heatTransfer, true));
  private final RitzModes modes;
  private final Amplitudes amplitudes;
  private final double[] bulk;
  private final List<AtWall> walls;
  private final OptionalDouble developedNu;
  private final Map<Double, double[]> recentProfiles = new HashMap<>();

  RitzSum(
      Case problem,
      int degree,
      double coarseness,
      double leastResistance,
      OptionalDouble developedNu) {
    this.problem = problem;
    this.developedNu = developedNu;
    Span span = problem.channel().span();
    double length =
        DoubleStream.concat(
                DoubleStream.of(1, span.from(), span.to(), problem.channel().heated()),
                problem.stations().stream().mapToDouble(x -> x))
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    modes =
        new RitzModes(
            problem,
            degree,
            coarseness,
            leastResistance,
            1 / Math.sqrt(length * problem.radial().cornerLayer()));
    amplitudes = new Amplitudes(problem, modes, length);
    RitzBasis basis = modes.basis;
    double[] carried = basis.load(at -> basis.isFluid(at) ? problem.velocity().at(at.r()) : 0);
    double flow = dot(carried, basis.uniform());
    double[] ofBulk = Arrays.stream(carried).map(share -> share / flow).toArray();
    bulk = modes.ofModes(ofBulk);
    walls = problem.walls().stream().map(wall -> new AtWall(wall, modes, ofBulk)).toList();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static double roundOff(double[] a, double[] b) {
    return ROUND_OFF * IntStream.range(0, a.length).mapToDouble(k -> Math.abs(a[k] * b[k])).sum();
  }

  @Override
  public Case problem() {
    return problem;
  }

  /**
   * Whether the flux is taken from the drop across the wall's resistance. Only that one steps with
   * F.
   */
  private boolean usesResistance(ChannelWall wall, double x) {
    return wall.solid().isEmpty()
        && (modes.resistance(wall) > LEAST_USEFUL_RESISTANCE
            || wall.function().breakAt(x).isPresent());
  }

  @Override
  public Section heatTransfer(double x) {
    double[] strength = amplitudes.at(x);
    double level = amplitudes.level(x);
    List<WallState> states = new ArrayList<>();
    for (int index = 0; index < walls.size(); index++) {
      ChannelWall wall = problem.walls().get(index);
      AtWall at = walls.get(index);
      double given = wall.function().value(x);
      double gas = dot(strength, at.gas);
      double flux =
          wall.prescribesFluxAt(x)
              ? given
              : usesResistance(wall, x)
                  ? (wall.heated().temperatureBehind(given) - level - gas) / modes.resistance(wall)
                  : dot(strength, at.flux);
      double jump = problem.slipLaw().jumpLength() * flux;
      WallState state =
          WallState.of(
              problem.hydraulicDiameter(),
              wall.prescribesTemperatureAt(x) ? given : level + gas + jump,
              flux,
              dot(strength, at.aboveBulk) + jump);
      if (!wall.prescribesFluxAt(x) && Math.abs(state.excess()) < 1e-280) {
        // All the modes have underflowed; far down an endless zone only the slowest is left.
        state =
            state.withNu(
                index == 0 && problem.channel().endlessHeating() && x > 0
                    ? developedNu.orElse(Double.NaN)
                    : Double.NaN);
      }
      states.add(
          wall.solid().isEmpty()
              ? state
              : state.withOutside(
                  wall.heated().fixesTemperature() ? given : level + dot(strength, at.outside)));
    }
    return Singularities.mask(
        problem, x, new Section(level + dot(strength, bulk), states, Double.NaN));
  }

  /** Bounds on what cancellation among the modes costs each value. */
  Section roundOff(double x) {
    double[] strength = amplitudes.at(x);
    Section value = heatTransfer(x);
    double ofBulk = roundOff(strength, bulk);
    double largest =
        walls.stream().mapToDouble(at -> Math.abs(dot(strength, at.gas))).max().orElseThrow();
    List<WallState> states = new ArrayList<>();
    for (int index = 0; index < walls.size(); index++) {
      ChannelWall wall = problem.walls().get(index);
      AtWall at = walls.get(index);
      WallState state = value.walls().get(index);
      double gas = roundOff(strength, at.gas);
      double flux =
          wall.prescribesFluxAt(x)
              ? 0
              : usesResistance(wall, x)
                  ? gas / modes.resistance(wall)
                  : gas + roundOff(strength, at.flux);
      if (wall.solid().isPresent() && modes.isAnchored()) {
        flux += FLUX_BEHIND_SOLID * largest;
      }
      double excess = roundOff(strength, at.aboveBulk) + ofBulk;
      double nu =
          state.nu() == 0 || state.excess() == 0
              ? 0
              : (problem.hydraulicDiameter() * flux + Math.abs(state.nu()) * excess)
                  / Math.abs(state.excess());
      states.add(
          new WallState(
              wall.prescribesTemperatureAt(x) ? 0 : gas + ofBulk,
              flux,
              excess,
              nu,
              roundOff(strength, at.outside) + ofBulk));
    }
    return new Section(ofBulk, states, 0);
  }

  @Override
  public Section section(double x) {
    double[] strength = amplitudes.at(x);
    double[] theta = modes.shapes.operate(strength);
    double[] alongX = modes.slopes.operate(strength);
    RitzBasis basis = modes.basis;
    double entropy = 0;
    for (RitzBasis.Place at : basis.points.stream().filter(basis::isFluid).toList()) {
      double width = basis.panels.get(at.panel()).width();
      entropy +=
          at.weight()
              * width
              * (Math.pow(dot(basis.values(at), alongX), 2)
                  + Math.pow(dot(basis.rises(at), theta) / width, 2));
    }
    return Singularities.mask(
        problem, x, heatTransfer(x).withEntropy(entropy / problem.crossSection().area()));
  }

  @Override
  public double temperature(double x, double r) {
    // Callers come back to the same few x for one r after another.
    if (recentProfiles.size() > 64) {
      recentProfiles.clear();
    }
    double[] theta =
        recentProfiles.computeIfAbsent(x, at -> modes.shapes.operate(amplitudes.at(at)));
    boolean inFluid =
        problem.crossSection().fluid().contains(r) || problem.radial().layers().size() == 1;
    return amplitudes.level(x) + dot(theta, modes.basis.values(modes.basis.placeOf(r, inFluid)));
  }

  @Override
  public Span extent() {
    Channel channel = problem.channel();
    Span span = channel.span();
    Span varying = problem.source().varying();
    // Where θ − θ_w decays, Nu has settled only once the second mode has fallen behind the first.
    double rate =
        modes.isAnchored()
            ? Math.min(Math.max(SLOWEST, -modes.lambda[0]), modes.lambda[0] - modes.lambda[1])
            : -modes.lambda[1];
    return new Span(
        Double.isFinite(span.from())
            ? span.from()
            : Math.min(0, varying.from())
                - UPSTREAM_E_FOLDS / modes.lambda[modes.lambda.length - 1],
        Double.isFinite(span.to())
            ? span.to()
            : Math.max(varying.to(), channel.endlessHeating() ? 0 : channel.heated())
                + DOWNSTREAM_E_FOLDS / rate);
  }

  @Override
  public OptionalDouble developedNu() {
    return developedNu;
  }

  @Override
  public OptionalInt unknowns() {
    return OptionalInt.of(modes.lambda.length);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public MeanNusselt integrals() {
    return integrals.get();
  }

  /** ∫ K θ_x over a finite inlet. */
  double conductedToInlet() {
    RitzBasis basis = modes.basis;
    return dot(
        basis.load(at -> basis.panels.get(at.panel()).layer().conductivity()),
        modes.slopes.operate(amplitudes.at(problem.channel().span().from())));
  }
}
