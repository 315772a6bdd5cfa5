package org.graetz.report.solve;

import static org.graetz.report.chart.Figure.Stroke.DASHED;
import static org.graetz.report.chart.Figure.Stroke.GUIDE;
import static org.graetz.report.chart.Figure.Stroke.LINE;
import static org.graetz.report.chart.Figure.Stroke.MARKERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallFunction;
import org.graetz.report.CaseEcho;
import org.graetz.report.Notation;
import org.graetz.report.chart.Figure;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.Station;

/** The figures of one solution, and the positions at which it is sampled for them. */
public final class SolutionFigures {
  public static final Figure.Axis X = Figure.Axis.linear("x/a");
  public static final Figure.Axis R = Figure.Axis.linear("r/a");
  static final Figure.Axis Y = Figure.Axis.linear("y/a");
  static final Figure.Axis Z = Figure.Axis.linear("z/a");
  static final Figure.Axis THETA = Figure.Axis.linear("θ");
  static final Figure.Axis FLUX = Figure.Axis.linear("q_w");

  /** The developed temperature, in the form that is the same at every x. */
  static final String SHAPE = "(θ_w − θ)/(θ_w − θ_b)";

  private static final List<Trace> FLUXES =
      List.of(
          new Trace(Measure.FLUX, "wall", LINE, 1),
          new Trace(Measure.OPPOSITE_FLUX, "opposite wall", LINE, 2));

  /** A solid's first row of samples lies this share of its thickness inside it, beyond the jump. */
  private static final double INSIDE_SOLID = 1e-6;

  /** A relative error that is about the width of a line. */
  private static final double RESOLVED = 0.01;

  private SolutionFigures() {}

  private static List<Trace> temperatures(Case problem) {
    String outside = problem.duct().isPresent() ? Notation.heatedSides(problem) : "outside";
    return Stream.of(
            new Trace(Measure.WALL_MAX, "wall max, θ_w,max", LINE, 4),
            new Trace(Measure.WALL, "wall, θ_w", LINE, 1),
            new Trace(Measure.OUTSIDE, outside + ", θ_ext", DASHED, 3),
            new Trace(Measure.OPPOSITE_WALL, "opposite wall, θ_w,opp", LINE, 2),
            new Trace(Measure.OPPOSITE_OUTSIDE, "opposite outside, θ_ext,opp", DASHED, 4),
            new Trace(Measure.BULK, "bulk, θ_b", DASHED, 0))
        .skip(StationColumns.variesRoundWall(problem) ? 0 : 1)
        .toList();
  }

  private static List<Figure.Curve> curves(
      Case problem, List<Station> profile, List<Trace> traces) {
    return traces.stream()
        .filter(trace -> trace.isReportedFor(problem))
        .map(trace -> trace.along(profile, problem))
        .toList();
  }

  /** Rising values of r through the fluid and the solids, with these lines in each. */
  static DoubleStream across(Case problem, Function<Span, double[]> lines) {
    return problem.radial().layers().stream()
        .flatMapToDouble(
            layer -> {
              Span span = layer.span();
              double inside = layer.isFluid() ? 0 : INSIDE_SOLID * span.length();
              return Arrays.stream(lines.apply(span))
                  .map(
                      r ->
                          !problem.crossSection().fluid().contains(r)
                              ? r
                              : r == span.from() ? r + inside : r - inside);
            });
  }

  /** The whole of a finite channel, and the part of an endless one in which something happens. */
  static Span window(Solution solution) {
    Channel channel = solution.problem().channel();
    List<Double> stations = solution.problem().stations();
    Span extent = solution.extent();
    double to =
        channel.endlessHeating()
            ? Math.max(1.1 * Collections.max(stations), 0.25 * extent.to())
            : Double.isFinite(channel.downstream())
                ? extent.to()
                : Math.min(extent.to(), 1.5 * channel.heated());
    return new Span(
        Double.isFinite(channel.upstream())
            ? Math.max(extent.from(), channel.endlessHeating() ? -to : extent.from())
            : Math.max(extent.from(), -0.3 * to),
        to);
  }

  /** Even, and denser beside the steps and kinks, which themselves are left out. */
  public static List<Double> positions(Case problem, Span span) {
    TreeSet<Double> positions = new TreeSet<>();
    for (double x : Grids.evenLines(span.from(), span.to(), 120)) {
      positions.add(Double.parseDouble(Numbers.rounded(x, 10)));
    }
    for (WallFunction.Break at : problem.wallFunction().breaks()) {
      for (int k = 0; problem.wallFunction().breaks().size() < 10 && k < 14; k++) {
        double reach =
            Double.parseDouble(Numbers.rounded(0.04 * span.length() * Math.pow(0.65, k), 2));
        positions.addAll(List.of(at.x() - reach, at.x() + reach));
      }
      positions.remove(at.x());
    }
    for (int k = 0;
        problem.regime().entersUniform() && problem.channel().upstream() > 0 && k < 10;
        k++) {
      positions.add(
          span.from()
              + Double.parseDouble(Numbers.rounded(0.01 * span.length() * Math.pow(0.6, k), 2)));
    }
    return List.copyOf(positions.subSet(span.from(), false, span.to(), true));
  }

  static List<Figure> of(Solution solution, List<Station> profile, List<Station> stations) {
    Case problem = solution.problem();
    String title = CaseEcho.title(problem);
    List<Figure> figures = new ArrayList<>();
    if (solution.hasTemperatures() && !problem.isUnheated()) {
      if (problem.duct().isEmpty()) {
        figures.add(field(solution, profile));
      }
      figures.add(
          new Figure.Lines(
              "temperatures", title, X, THETA, curves(problem, profile, temperatures(problem))));
      figures.add(nusselt(solution, profile, stations));
      nusseltOnLogAxis(solution, profile, stations).ifPresent(figures::add);
    }
    if (problem.walls().stream().anyMatch(ChannelWall::hasSolid) && !problem.isUnheated()) {
      figures.add(new Figure.Lines("fluxes", title, X, FLUX, curves(problem, profile, FLUXES)));
    }
    if (solution.hydrodynamics().isPresent()) {
      figures.addAll(new FlowFigures(problem, profile).all());
    }
    return figures;
  }

  private static Figure field(Solution solution, List<Station> profile) {
    Case problem = solution.problem();
    List<Double> xs = profile.stream().map(Station::x).toList();
    List<Double> rs = across(problem, span -> samples(problem, span)).boxed().toList();
    // By x first, since a series sums a whole cross-section at once.
    List<List<Double>> byX =
        xs.stream().map(x -> rs.stream().map(r -> solution.temperature(x, r)).toList()).toList();
    Figure.Grid grid = Figure.Grid.of(xs, rs, (i, j) -> byX.get(i).get(j));
    List<Figure.Curve> faces =
        problem.walls().stream()
            .filter(wall -> wall.solid().isPresent())
            .map(wall -> face(problem.mainWall(), wall, xs))
            .toList();
    return new Figure.Contours(
        "temperature-field", CaseEcho.title(problem), X, R, THETA, grid, faces);
  }

  /** The faces of two solids share one entry in the legend. */
  private static Figure.Curve face(ChannelWall main, ChannelWall wall, List<Double> xs) {
    String name = "where a solid meets the fluid";
    boolean labelled = wall.face().equals(main.face()) || main.solid().isEmpty();
    return Figure.Curve.of(labelled ? name : "", xs, x -> x, x -> wall.face().r(), DASHED, -1)
        .named(name, "r/a = " + Numbers.rounded(wall.face().r(), 5));
  }

  /** Even in a solid, and in the fluid denser toward each wall. */
  private static double[] samples(Case problem, Span span) {
    if (!span.equals(problem.crossSection().fluid())) {
      return Grids.evenLines(span.from(), span.to(), 10);
    }
    boolean twoWalls = problem.walls().size() > 1;
    double[] shares =
        IntStream.rangeClosed(twoWalls ? -30 : 0, 30)
            .mapToDouble(j -> Math.signum(j) * (1 - Math.pow(1 - Math.abs(j) / 30.0, 1.7)))
            .toArray();
    double centre = problem.crossSection().centre();
    return Arrays.stream(shares)
        .map(share -> share == -1 ? span.from() : share == 1 ? span.to() : centre + share)
        .toArray();
  }

  /** The entrance region, as the literature draws it. Empty where a case has no x*. */
  private static Optional<Figure> nusseltOnLogAxis(
      Solution solution, List<Station> profile, List<Station> stations) {
    Case problem = solution.problem();
    List<Station> heated =
        profile.stream()
            .filter(station -> station.x() > 0 && problem.channel().isHeated(station.x()))
            .toList();
    if (heated.isEmpty() || !(problem.xStar(1) > 0 && Double.isFinite(problem.xStar(1)))) {
      return Optional.empty();
    }
    double end = heated.get(heated.size() - 1).x();
    // Toward the start of heating a mesh resolves less and less, and the curve stops where it
    // shows.
    List<Station> samples =
        Stream.concat(
                heated.stream(),
                IntStream.rangeClosed(6, 48)
                    .mapToObj(k -> Station.of(solution, end * Math.pow(10, -k / 12.0))))
            .sorted(Comparator.comparingDouble(Station::x))
            .dropWhile(
                station ->
                    station.nu().errorOrNaN() > RESOLVED * Math.abs(station.nu().valueOrNaN()))
            .toList();
    Figure linear = nusselt(solution, samples, stations);
    List<Figure.Curve> curves =
        linear.curves().stream().map(curve -> curve.moved(problem::xStar, nu -> nu)).toList();
    boolean positive = Figure.Curve.pointsOf(curves).noneMatch(point -> point.y() <= 0);
    return Optional.of(
        new Figure.Lines(
            "nusselt-log",
            linear.title(),
            Figure.Axis.log("x*"),
            positive ? Figure.Axis.log("Nu") : linear.y(),
            curves));
  }

  private static Figure nusselt(Solution solution, List<Station> profile, List<Station> stations) {
    Case problem = solution.problem();
    Predicate<Station> isHeated = station -> problem.channel().isHeated(station.x());
    List<Station> heated = profile.stream().filter(isHeated).toList();
    IntFunction<Section> section = i -> solution.heatTransfer(heated.get(i).x());
    List<Figure.Curve> curves = new ArrayList<>();
    curves.add(
        new Trace(Measure.NU, "local Nu", LINE, 0)
            .along(heated, problem)
            .brokenWhereSignChanges(i -> section.apply(i).excess()));
    curves.add(
        new Trace(Measure.NU, "stations", MARKERS, 0)
            .along(stations.stream().filter(isHeated).toList(), problem));
    Trace apparent = new Trace(Measure.APPARENT_NU, "apparent, Nu_app", DASHED, 3);
    curves.addAll(curves(problem, heated, List.of(apparent)));
    if (problem.walls().size() > 1
        && heated.stream().anyMatch(at -> Math.abs(at.walls().get(1).nu().valueOrNaN()) > 0)) {
      curves.add(
          new Trace(Measure.OPPOSITE_NU, "opposite wall, Nu_opp", LINE, 2)
              .along(heated, problem)
              .brokenWhereSignChanges(i -> section.apply(i).walls().get(1).excess()));
    }
    // The axis is fitted to the lines alone.
    Figure.Axis axis =
        nusseltAxis(
            Figure.Curve.pointsOf(
                curves.stream().filter(curve -> curve.stroke() != MARKERS).toList()));
    OptionalDouble developed = solution.developedNu();
    if (developed.isPresent()) {
      double nu = developed.getAsDouble();
      curves.add(
          Figure.Curve.of(
              "Nu_∞ = " + Numbers.rounded(nu, 5), heated, Station::x, at -> nu, GUIDE, -1));
    }
    return new Figure.Lines("nusselt", CaseEcho.title(problem), X, axis, curves);
  }

  /** Nu may be unbounded at an edge or a pole, so its axis stops at a few times the usual value. */
  public static Figure.Axis nusseltAxis(Stream<Figure.Point> points) {
    double[] sorted =
        points.mapToDouble(Figure.Point::y).filter(Double::isFinite).sorted().toArray();
    Figure.Axis axis = Figure.Axis.linear("Nu");
    double cap = sorted.length == 0 ? 0 : 5 * Math.abs(sorted[sorted.length / 2]);
    return cap > 0 && (sorted[sorted.length - 1] > cap || sorted[0] < -cap)
        ? axis.over(Math.max(-cap, Math.min(0, sorted[0])), cap)
        : axis;
  }

  static Figure developed(Case problem, Developed state) {
    List<Developed.Point> points = state.profile();
    List<Figure.Curve> curves =
        List.of(
            Figure.Curve.of("u/U", points, Developed.Point::r, Developed.Point::velocity, LINE, 0),
            Figure.Curve.of(
                SHAPE, points, Developed.Point::r, Developed.Point::temperature, DASHED, 1));
    Figure.Axis y = Figure.Axis.linear("developed profile");
    return FigureUnits.of(
        new Figure.Lines("profiles", CaseEcho.title(problem), R, y, curves), problem);
  }

  /** In the units of the case. */
  public static Figure mesh(String name, String caption, Mesh mesh, Span window, Case problem) {
    String title = caption + ", " + mesh.cellCount() + " cells";
    return FigureUnits.of(
        new Figure.Cells(name, title, X.over(window.from(), window.to()), R, mesh), problem);
  }
}
