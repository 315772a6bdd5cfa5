package org.graetz.result.notice;

import static org.graetz.model.Notice.Kind.EXPANDING_GAS;
import static org.graetz.model.Notice.Kind.FRICTION;
import static org.graetz.model.Notice.Kind.HEAT_ACROSS;
import static org.graetz.model.Notice.Kind.THERMAL_ENTRANCE;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Rim;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;
import org.graetz.result.Developed;
import org.graetz.result.duct.DuctDetails;

/**
 * What must be said of the developed state of a physical case. That state has no temperatures of
 * its own, so they are those of a channel with the developed h all along its heated length.
 */
final class DevelopedNotices {
  /**
   * Nu is within 5 % of its developed value once the modes that disturb it have fallen by so many
   * e-folds. Tubes and plates need from 2.2 to 2.5, under either kind of wall.
   */
  private static final double ENTRANCE_E_FOLDS = 2.3;

  /** A duct's modes are not found. This x* is the rule of thumb for its entrance. */
  private static final double ENTRANCE_OF_DUCT = 0.05;

  /** An entrance of this share of the length raises the mean h by about a tenth. */
  private static final double NOTICEABLE_ENTRANCE = 0.25;

  /** Few ducts are longer than this many half-widths. */
  private static final double USUAL_LENGTH = 2000;

  private static final double SMALL_FALL_OF_PRESSURE = 0.1;

  /** One wall, through which the flux is {@code drive − conductance · θ_b}. */
  private record Exchange(double perimeter, double drive, double conductance, double film) {
    double flux(double bulk) {
      return drive - conductance * bulk;
    }
  }

  private final Developed state;
  private final Case problem;
  private final PhysicalScales scales;
  private final List<Exchange> walls;

  /** Of the fluid, in the measure of the walls' perimeters. */
  private final double area;

  /** The means of the heat that friction releases, and of the whole source. */
  private final double meanViscous;

  private final double meanSource;

  DevelopedNotices(Developed state, Case problem, PhysicalScales scales) {
    this.state = state;
    this.problem = problem;
    this.scales = scales;
    if (state.duct().isEmpty()) {
      area = problem.crossSection().area();
      meanViscous = problem.source().meanViscous();
      meanSource = problem.source().mean(problem.source().developedAt(problem.channel()).orElse(0));
      walls = IntStream.range(0, problem.walls().size()).mapToObj(this::exchange).toList();
      return;
    }
    // The work of the pressure is dissipated, but for the part that the slip spends at the wall.
    double gradient = state.po() / 8;
    double dissipation = gradient * (1 - state.slipVelocity());
    area = problem.geometry().flowArea();
    meanViscous = problem.heating().of(dissipation, 0);
    meanSource = problem.heating().of(dissipation, -gradient);
    walls = List.of(exchange(problem.duct().orElseThrow()));
  }

  /**
   * Of the solid's resistance it counts that of the base, which is the least that the heat meets.
   */
  private Exchange exchange(Duct duct) {
    ChannelWall wall = problem.mainWall();
    Rim rim = duct.rim();
    double share = rim.heated() / rim.wetted();
    double outer =
        wall.heated().resistance()
            + duct.substrate().map(solid -> solid.base() / solid.conductivity()).orElse(0.0);
    return exchange(
        0,
        wall.heated(),
        rim.wetted(),
        wall.heated().fixesFlux()
            ? share * wall.developedLevel()
            : wall.heated().temperatureBehind(wall.developedLevel()),
        outer / share);
  }

  private Exchange exchange(int index) {
    ChannelWall wall = problem.walls().get(index);
    CrossSection section = problem.crossSection();
    double areas = section.weight(wall.face().r() / wall.outside());
    double outer =
        wall.heated().resistance() * areas
            + (wall.solid().isPresent() ? wall.dropAcrossSolid(section) : 0);
    double level =
        wall.heated().losesHeat()
            ? wall.heated().temperatureBehind(areas * wall.developedLevel())
            : wall.developedLevel();
    return exchange(index, wall.heated(), section.weight(wall.face().r()), level, outer);
  }

  /** {@code outer} is the resistance between the wall's level and its wetted face. */
  private Exchange exchange(
      int index, WallCondition heated, double perimeter, double level, double outer) {
    double nu = state.nus().get(index).valueOrNaN();
    if (heated.fixesFlux()) {
      return new Exchange(
          perimeter, level, 0, Math.abs(nu) > 0 ? problem.hydraulicDiameter() / nu : 0);
    }
    // Where friction leaves this wall no Nu, that of a hot wall is of the right size.
    double film = problem.hydraulicDiameter() / (nu > 1 || (heated.losesHeat() && nu > 0) ? nu : 4);
    return new Exchange(perimeter, level / (outer + film), 1 / (outer + film), film);
  }

  List<Notice> all() {
    List<Notice> notices = new ArrayList<>();
    state
        .duct()
        .ifPresent(duct -> notices.addAll(Compressibility.of(scales, problem, meanViscous)));
    if (!problem.isUnheated()) {
      notices.addAll(temperatures());
      buoyancy().ifPresent(notices::add);
      cause().ifPresent(notices::add);
      entrance().ifPresent(notices::add);
    }
    expansion().ifPresent(notices::add);
    return notices;
  }

  private double length() {
    return scales.hasLength() ? problem.channel().heated() : 0;
  }

  private double drive() {
    return walls.stream().mapToDouble(wall -> wall.perimeter() * wall.drive()).sum();
  }

  private double conductance() {
    return walls.stream().mapToDouble(wall -> wall.perimeter() * wall.conductance()).sum();
  }

  /** Solves (Pe/2) A θ_b′ = heat − conductance · θ_b from the inlet's θ_b. */
  private double bulkAt(double x) {
    double heat = drive() + area * meanSource - conductance() * problem.inletBulk();
    double run = x / (problem.flow().pe() / 2 * area);
    return problem.inletBulk()
        + (conductance() == 0
            ? (Double.isFinite(run) ? heat * run : 0)
            : -heat / conductance() * Math.expm1(-conductance() * run));
  }

  private List<Notice> temperatures() {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    double[] excesses = excessesRoundTheWall();
    for (double bulk : new double[] {bulkAt(0), bulkAt(length())}) {
      range.accept(bulk);
      for (double excess : excesses) {
        walls.forEach(wall -> range.accept(bulk + excess * wall.film() * wall.flux(bulk)));
      }
    }
    Span theta = new Span(range.getMin(), range.getMax());
    List<Notice> found = Temperatures.within(problem, theta, theta, circumstances());
    return problem.channel().endlessHeating()
            && conductance() == 0
            && Math.abs(drive() + area * meanSource) > 1e-12 * area * Math.abs(meanViscous)
        ? Temperatures.withDrift(found, problem.inletBulk(), bulkAt(1) - bulkAt(0), scales)
        : found;
  }

  /**
   * Without a length, the channel is so long that its entrance is past, and has the inlet's bulk
   * temperature.
   */
  private Optional<Notice> buoyancy() {
    boolean finite = length() > 0 && Double.isFinite(length());
    return Buoyancy.among(
        problem,
        (finite ? Buoyancy.places(length()) : DoubleStream.of(Double.POSITIVE_INFINITY))
            .boxed()
            .flatMap(
                x -> {
                  double bulk = bulkAt(finite ? x : 0);
                  return walls.stream()
                      .map(
                          wall ->
                              new Buoyancy.Heated(
                                  x, wall.flux(bulk), bulk + wall.film() * wall.flux(bulk), bulk));
                }));
  }

  /** θ_w − θ_b over its mean. Under a uniform flux the corners of a duct are far above that. */
  private double[] excessesRoundTheWall() {
    DoubleStream local =
        state
            .duct()
            .flatMap(DuctDetails::field)
            .filter(field -> problem.wall().heated().givesHeat())
            .stream()
            .flatMap(field -> field.wall().stream())
            .mapToDouble(point -> 1 - point.wall());
    return DoubleStream.concat(DoubleStream.of(1), local.filter(Double::isFinite)).toArray();
  }

  private String circumstances() {
    if (problem.walls().stream()
        .allMatch(wall -> !wall.hasSolid() && wall.heated().fixesTemperature())) {
      return "";
    }
    boolean atStart = length() == 0 || (conductance() == 0 && Double.isInfinite(length()));
    return atStart ? " even with the bulk at the inlet's temperature" : " with the developed h";
  }

  /** What keeps up the state of a wall that the fluid would otherwise come to rest at. */
  private Optional<Notice> cause() {
    double released = area * Math.abs(meanViscous);
    if (problem.wall().heated().givesHeat()) {
      double given =
          walls.stream().mapToDouble(wall -> wall.perimeter() * Math.abs(wall.flux(0))).sum();
      return Optional.of(Friction.notice(problem, 0))
          .filter(notice -> released > Friction.NOTICEABLE * given);
    }
    if (problem.has(Feature.USER_SOURCE)) {
      return Optional.empty();
    }
    double settled = drive() / conductance();
    double across =
        walls.stream().mapToDouble(wall -> wall.perimeter() * Math.abs(wall.flux(settled))).sum();
    boolean driven = isDrivenAcross();
    if (released > Friction.NOTICEABLE * (driven ? across : 0)) {
      return Optional.of(
          Notice.of(
              FRICTION,
              "The developed state of this wall is the one that is kept up by %s, however slight, once the fluid has all but reached the wall's temperature. %s",
              Friction.cause(problem),
              Friction.cure(problem)));
    }
    return Optional.of(
            Notice.of(
                HEAT_ACROSS,
                "The opposite wall's %s sets this state, in which heat only crosses from one wall to the other. It holds once the fluid's temperature has stopped changing.",
                driven && problem.walls().get(1).heated().givesHeat() ? "flux" : "temperature"))
        .filter(notice -> driven);
  }

  private boolean isDrivenAcross() {
    if (walls.size() < 2) {
      return false;
    }
    ChannelWall opposite = problem.walls().get(1);
    return opposite.heated().losesHeat()
        || opposite.developedLevel()
            != (opposite.heated().fixesFlux() ? 0 : problem.mainWall().developedLevel());
  }

  private Optional<Notice> entrance() {
    double entrance = entranceLength();
    if (length() == 0 || entrance <= NOTICEABLE_ENTRANCE * length()) {
      return Optional.empty();
    }
    LengthUnit unit = LengthUnit.along(problem);
    return Optional.of(
        Notice.of(
            THERMAL_ENTRANCE,
            "%s heated %s lies in the thermal entrance, which is roughly %s long, so the true h differs from the developed one, and is usually higher. Use solve for it.",
            entrance >= length() ? "The whole" : "Much of the",
            unit.text(length()),
            unit.text(entrance, 2)));
  }

  private double entranceLength() {
    if (state.duct().isPresent()) {
      return ENTRANCE_OF_DUCT / problem.xStar(1);
    }
    List<Double> rates = state.eigenvalues();
    boolean decays = conductance() > 0 && (problem.hasGivenHeat() || !isDrivenAcross());
    return ENTRANCE_E_FOLDS / (decays ? rates.get(0) - rates.get(1) : -rates.get(0));
  }

  /** The fall of pressure along a channel is a notice of its case. That of a duct needs its Po. */
  private Optional<Notice> expansion() {
    double metres =
        SMALL_FALL_OF_PRESSURE
            * scales.fluid().pressure().orElse(Double.POSITIVE_INFINITY)
            / (state.po() * scales.gradientScale(problem.geometry()));
    double length = metres / scales.halfWidth();
    return state.duct().isPresent() && length < (scales.hasLength() ? length() : USUAL_LENGTH)
        ? Optional.of(
            Notice.of(
                EXPANDING_GAS,
                "The pressure falls by 10 %% within %s, so in a longer duct the gas is not nearly incompressible.",
                LengthUnit.metric(scales.halfWidth(), length).text(length, 2)))
        : Optional.empty();
  }
}
