package org.graetz.solver.meshing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.ChannelWall;
import org.graetz.solver.section.SectionModes;

/**
 * The finite channel that is meshed. An endless zone is cut where its slowest mode has fallen to
 * e^−30, which is below round-off, and beyond the cut the solution goes on in its settled form.
 */
public final class Domain {

  private static final double E_FOLDS = 30;

  /** θ − θ_w may fall by this many e-folds before it underflows. */
  private static final double DEEPEST_DECAY = 600;

  /**
   * Until θ has come this many e-folds toward the temperature behind a resistance, it is smaller
   * than its distance from it.
   */
  private static final double OFFSET_E_FOLDS = 1;

  /**
   * Behind the settled stretch of a decaying θ − θ_w, the outlet lies this many more e-folds on.
   */
  private static final double SPARE_E_FOLDS = 3;

  /**
   * An endless heated zone is meshed until it settles, unless that takes so many times the length
   * that is asked about.
   */
  private static final double LONGEST_WAIT = 1e3;

  /**
   * Conduction may reach so far against a slow flow, in a solid above all, that cells of that
   * length make the matrix singular. From this reach on, an endless zone is cut short.
   */
  private static final double STRAINS_ROUND_OFF = 2e4;

  /** The same holds from this many times the distance between a station and a step or a kink. */
  private static final double WIDEST_SCALES = 1e8;

  /**
   * The cells of a fine mesh multiply the conductance across a layer by up to 1e8, which leaves no
   * digit of what is this many times weaker.
   */
  private static final double WEAKLY_HELD = 1e8;

  /** A zone that is cut short is not meshed up to a station that lies further upstream. */
  private static final double FARTHEST_STATION = 500;

  /**
   * The slowest disturbance of creeping flow decays as e^(−2.1x) between plates, and faster in a
   * tube.
   */
  private static final double CREEPING_DECAY_LENGTH = 0.5;

  /** With inertia it decays over about Re/30 half-widths; this errs on the long side. */
  private static final double DECAY_LENGTH_PER_REYNOLDS = 1.0 / 25;

  public final Case problem;

  /**
   * The length over which a solved velocity loses one e-fold of its gap to the developed one, at
   * most.
   */
  public final double flowDecayLength;

  public final Span span;

  /** Where the mesh's solution stands for the channel's: short of the cuts that disturb it. */
  public final Span undisturbed;

  /** Whether the solution has settled by the end of that, so that it is known beyond. */
  public final boolean settles;

  public final Zones.Rates heated;
  final Zones.Rates outer;

  /**
   * The solver's unknown is θ less this, so that θ − θ_w keeps its digits however far it decays.
   */
  public final double offset;

  /**
   * Whether θ − θ_w decays toward zero all along the heated zone, so that Nu is a ratio of
   * vanishing numbers.
   */
  public final boolean decays;

  /** What θ then tends to. */
  public final double settledTemperature;

  /**
   * Whether the endless upstream zone is cut where only its slowest mode is left. That mode carries
   * no net heat, and neither does Danckwerts's inlet, so what such an inlet disturbs dies out with
   * the fast modes that go downstream.
   */
  private final boolean cutsShort;

  /** The rate of that mode. */
  private final double slowUpstream;

  public final Zones zones;

  /** Whether endless zones are cut short wherever that shortens them much. */
  private final boolean prefersShort;

  /** How far the slowest mode has fallen at a cut. */
  private final double eFolds;

  /** The share of θ at the start of heating that is left at the inlet of an endless zone. */
  private final double leftAtInlet;

  public Domain(Case problem) {
    this(problem, new Zones(problem), false, eFoldsOf(problem));
  }

  private Domain(Case problem, Zones zones, boolean prefersShort, double eFolds) {
    this.zones = zones;
    this.eFolds = eFolds;
    this.problem = problem;
    this.prefersShort = prefersShort;
    flowDecayLength =
        problem.regime().isSolved()
            ? CREEPING_DECAY_LENGTH
                + DECAY_LENGTH_PER_REYNOLDS * problem.flow().pe() / problem.gas().pr()
            : 0;
    Channel channel = problem.channel();
    heated = zones.heated;
    outer = zones.outer;
    OptionalDouble approached = approachedTemperature();
    settledTemperature = approached.orElse(0);
    double meshed =
        channel.endlessHeating()
            ? eFolds / (heated.second() - heated.downstream())
            : channel.heated();
    boolean reached =
        problem.walls().stream().anyMatch(wall -> wall.prescribesTemperatureAt(0))
            || heated.downstream() * meshed > OFFSET_E_FOLDS;
    offset = reached ? settledTemperature : 0;
    decays =
        approached.isPresent()
            && (reached || channel.endlessHeating())
            && problem.source().vanishes()
            && problem.walls().stream()
                .allMatch(
                    wall ->
                        !wall.heated().fixesFlux()
                            || wall.function().level().equals(OptionalDouble.of(0)));
    Span varying = problem.source().varying();
    double firstStation = Collections.min(problem.stations());
    double firstHeat = Math.min(0, varying.from());
    double start = Math.min(firstHeat, Math.max(-FARTHEST_STATION, firstStation));
    double forgetsInlet = eFolds / outer.downstream();
    double reachesUpstream = eFolds / outer.upstream();
    cutsShort =
        Double.isInfinite(channel.upstream())
            && !zones.outerModes.section().isAnchored()
            && flowDecayLength == 0
            && isWorthCutting(reachesUpstream, 2 * forgetsInlet - start);
    // Nu at a station upstream is a ratio of what is left there, so the cut keeps its distance.
    double lastAsked = Math.max(Math.min(firstHeat, firstStation), firstHeat - reachesUpstream);
    double from =
        Double.isFinite(channel.upstream())
            ? 0 - channel.upstream()
            : cutsShort ? start - 2 * forgetsInlet : lastAsked - reachesUpstream;
    slowUpstream = cutsShort ? zones.outerModes.upstream(SectionModes.TO_ROUND_OFF) : 0;
    double flowSettles = eFolds * flowDecayLength;
    double settled;
    double to;
    if (channel.endlessHeating()) {
      double rate = decays ? heated.second() - heated.downstream() : heated.slowest();
      settled = varying.to() + Math.max(flowSettles, (eFolds + dissipationEFolds()) / rate);
      double asked =
          varying.to()
              + Math.max(
                  Math.max(
                      flowSettles,
                      eFolds / (heated.ofLoss() > 0 ? heated.downstream() : heated.second())),
                  2 * Collections.max(problem.stations()));
      // Behind a very weak wall the last mode outlasts every station so far that a mesh to its end
      // would lose the digits.
      settles = decays || settled < LONGEST_WAIT * asked;
      settled = settles ? settled : asked;
      to =
          settled
              + (decays
                  ? eFolds / (heated.downstream() + heated.upstream())
                      + SPARE_E_FOLDS * Math.min(settled, 1 / heated.downstream())
                  : settles ? 0 : eFolds / heated.upstream());
    } else if (Double.isFinite(channel.downstream())) {
      to = channel.heated() + channel.downstream();
      settled = to;
      settles = true;
    } else {
      // At high Pe it settles only after millions of widths, and cells that long send wiggles
      // upstream. Nothing else travels far that way.
      double untilSettled =
          Math.max(0, varying.to() - channel.heated())
              + Math.max(flowSettles, eFolds / outer.slowest());
      double asked =
          2 * Math.max(channel.heated(), Collections.max(problem.stations()) - channel.heated());
      boolean needsNoMargin = isWorthCutting(reachesUpstream, untilSettled);
      boolean outlastsFlow = outer.ofLoss() > 0 && untilSettled > flowSettles;
      settles = untilSettled <= asked || (flowSettles > 0 && !outlastsFlow) || needsNoMargin;
      settled = channel.heated() + (settles ? untilSettled : Math.max(asked, flowSettles));
      to = settled + (needsNoMargin ? 0 : reachesUpstream);
    }
    leftAtInlet =
        Double.isFinite(channel.upstream()) || cutsShort
            ? 0
            : Math.exp(outer.upstream() * (from - firstHeat));
    span = new Span(from, to);
    undisturbed = new Span(cutsShort ? from + forgetsInlet : from, settled);
  }

  /** An inlet that is hotter than the wall's own scale takes longer to be forgotten. */
  private static double eFoldsOf(Case problem) {
    return E_FOLDS + Math.log(Math.max(1, problem.inletSize()));
  }

  /** The same channel with its endless zones cut short, if that makes it shorter. */
  public Optional<Domain> shortened() {
    return Optional.of(new Domain(problem, zones, true, eFolds))
        .filter(other -> other.span.length() < span.length());
  }

  /** The same channel, cut by the same rule, at another Br. */
  public Domain withBr(double br) {
    Case other = problem.bareWithBr(br);
    return new Domain(other, new Zones(other), prefersShort, eFolds);
  }

  /**
   * For a level whose smallest cells are this share of the default's: its cuts leave out as much
   * less.
   */
  public Domain cutForDepth(double depth) {
    return Double.isFinite(problem.channel().span().length())
        ? this
        : new Domain(problem, zones, prefersShort, eFoldsOf(problem) - Math.log(depth));
  }

  public double leftAtInlet() {
    return leftAtInlet;
  }

  private boolean isWorthCutting(double whole, double cut) {
    double strains =
        problem.stations().stream()
            .mapToDouble(x -> WIDEST_SCALES * problem.distanceToBreak(x))
            .filter(length -> length > 0)
            .reduce(STRAINS_ROUND_OFF, Math::min);
    return whole > Math.max(prefersShort ? 0 : strains, 10 * cut);
  }

  /** The one uniform temperature of the walls that anchor the heated zone, if there is one. */
  private OptionalDouble approachedTemperature() {
    List<ChannelWall> anchors =
        problem.walls().stream().filter(wall -> !wall.heated().fixesFlux()).toList();
    List<OptionalDouble> levels =
        anchors.stream().map(wall -> wall.function().level()).distinct().toList();
    // The density of a gas needs θ itself as the unknown, and its expansion keeps θ from settling.
    return levels.size() == 1 && !problem.regime().expands() && !problem.has(Feature.HEAT_LOSS)
        ? levels.get(0)
        : OptionalDouble.empty();
  }

  /**
   * How far a unit disturbance must decay on a temperature wall before the dissipation shows
   * through.
   */
  double dissipationEFolds() {
    HeatSource source = problem.source();
    double strength =
        source.hasFormula()
            ? source.magnitude(source.developedAt(problem.channel()).orElse(0))
            : Math.abs(problem.flow().br());
    return zones.heatedModes.section().isAnchored() && strength > 0
        ? Math.min(DEEPEST_DECAY, Math.max(0, -Math.log(strength)))
        : 0;
  }

  /** Up to where the mesh follows a decaying θ − θ_w. */
  public double decayResolvedTo() {
    return decays ? DEEPEST_DECAY / heated.downstream() : Double.POSITIVE_INFINITY;
  }

  /** Whether θ is prescribed at the mesh's inlet; otherwise that is Danckwerts's. */
  public boolean fixesInlet() {
    return problem.channel().fixesInlet() && !cutsShort;
  }

  /** The factor by which θ less its settled value falls from the end of the mesh to an x beyond. */
  public double decayBeyond(double x) {
    if (x < undisturbed.from()) {
      return Math.exp(slowUpstream * (x - undisturbed.from()));
    }
    return decays && problem.channel().endlessHeating() && x > undisturbed.to()
        ? Math.exp(-heated.downstream() * (x - undisturbed.to()))
        : 1;
  }

  /** θ_x at the outlet: that of the developed state of the wall just before it. */
  public double outletGradient() {
    return problem.balance().outletGradient(span.to());
  }

  /**
   * Present if round-off may take the level of θ. A uniform θ is nearly a null vector: only the
   * flow, the inlet and the walls hold it, and their terms are added to those of conduction across
   * the stiffest layer, which are rounded.
   */
  public Optional<String> whyIllConditioned() {
    double across =
        problem.radial().layers().stream()
            .mapToDouble(layer -> layer.conductivity() / layer.span().length())
            .max()
            .orElseThrow();
    double holds = problem.flow().pe() / 2 * problem.crossSection().area();
    if (fixesInlet()) {
      holds += problem.balance().axialConductance() / span.length();
    }
    for (ChannelWall wall : problem.walls()) {
      holds += Math.min(problem.channel().heated(), span.to()) / wall.heated().resistance();
    }
    return Optional.of(across * span.length() / holds)
        .filter(ratio -> ratio > WEAKLY_HELD)
        .map(
            ratio ->
                """
                Heat crosses the channel's best conducting layer %s times as easily as the flow \
                and the ends carry it away, which holds the level of the temperature too weakly \
                for double precision. Try --method series; or give channel.upstream and \
                channel.downstream short lengths with channel.ends = "fixed", raise flow.pe, or \
                lower the wall's conductivity."""
                    .formatted(Numbers.rounded(ratio, 1)));
  }
}
