package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.fem.element.Basis;
import org.graetz.linalg.Vectors;
import org.graetz.mesh.SectionMesh;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Outline;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;
import org.graetz.result.duct.DuctBody;
import org.graetz.solver.axial.AxialSolution;
import org.graetz.solver.axial.Cut;
import org.graetz.solver.axial.SectionBasis;
import org.graetz.solver.outline.Chart;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.section.SectionFlow;

/** Reads the fields of {@link DuctModes} at points of the section. */
final class DuctFields implements DuctBody {
  /** The heated sides are sampled so many times on each facet. */
  private static final int PARTS_OF_FACET = 6;

  /** The fields at so many x are kept, since points come plane by plane. */
  private static final int KEPT_PLANES = 4096;

  private final DuctSection solved;
  private final Case problem;
  private final ChartedMesh charted;
  private final PlaneSpace space;
  private final Space elements;
  private final SectionFlow flow;
  private final SectionBasis basis;
  private final AxialSolution along;
  private final Basis[] shapes;
  private final double jump;

  /** The mesh's z of the centre of the fluid. */
  private final double middle;

  private final Map<Double, double[]> planes = new HashMap<>();
  private final Map<Integer, double[]> nodes = new HashMap<>();
  private final Lazy<Locator> locator;

  /**
   * The sides through which heat enters the fluid, on the solid if there is one; and all other
   * walls.
   */
  private final Lazy<SideCurve> wetted;

  private final Lazy<SideCurve> otherWalls;
  private final Cut.Reader meanOnWall;

  DuctFields(ReducedSection reduced) {
    solved = reduced.section;
    problem = solved.problem;
    charted = solved.charted;
    space = solved.space;
    flow = solved.flow;
    basis = reduced.basis;
    along = reduced.along;
    elements = space.elements;
    shapes = new Basis[] {new Basis(3, elements.order()), new Basis(4, elements.order())};
    jump = problem.slipLaw().jumpLength();
    Outline outline = problem.duct().orElseThrow().outline();
    middle = outline instanceof Outline.Trapezoid ? outline.height() / 2 : 0;
    locator = new Lazy<>(() -> new Locator(charted));
    SectionMesh section = charted.section();
    boolean bare = section.solids().isEmpty();
    wetted =
        new Lazy<>(
            () ->
                new SideCurve(
                    elements,
                    bare
                        ? section.heatedFacets()
                        : section.contacts().values().stream().mapToInt(facet -> facet).toArray(),
                    basis));
    otherWalls =
        new Lazy<>(
            () ->
                new SideCurve(
                    elements,
                    bare
                        ? section.insulated().stream().mapToInt(facet -> facet).toArray()
                        : section.wallFacets(),
                    basis));
    // Every field but the constant has a mean of zero there.
    meanOnWall = new Cut.Reader(Arrays.copyOf(new double[] {1}, basis.size()));
  }

  private double[] coordinates(double x) {
    if (planes.size() > KEPT_PLANES) {
      planes.clear();
    }
    return planes.computeIfAbsent(x, at -> along.at(at).coordinates());
  }

  private final class Line implements Fibre {
    private final boolean isFluid;
    private final double[] ofFields = new double[basis.size()];
    private final double velocity;

    /** Whether it lies on a side whose condition may give its temperature. */
    private final boolean isOnRim;

    Line(Locator.Spot spot) {
      isFluid = charted.section().isFluid(spot.cell());
      double[] weights =
          shapes[charted.mesh().kind(spot.cell()).corners() - 3].at(spot.xi(), spot.eta()).value;
      double speed = 0;
      for (int local = 0; local < weights.length; local++) {
        int node = elements.dof(spot.cell(), local);
        Vectors.add(ofFields, weights[local], nodes.computeIfAbsent(node, basis::atNode));
        speed += weights[local] * flow.field[node];
      }
      ofFields[0] = 1;
      velocity = isFluid ? flow.gradient * speed : 0;
      isOnRim = ofFields.length > 1 && Math.abs(ofFields[1]) < Case.ON_FACE;
    }

    @Override
    public boolean isFluid() {
      return isFluid;
    }

    @Override
    public Reading velocity() {
      return Reading.of(velocity);
    }

    @Override
    public double temperature(double x) {
      ChannelWall wall = problem.mainWall();
      boolean onStep =
          isOnRim
              && wall.holdsOutside(wall.heated())
              && wall.function()
                  .breakAt(x)
                  .filter(
                      at ->
                          wall.steps(at)
                              && !wall.isJunction(at)
                              && (wall.isRough(at) || wall.clashesWithInlet()))
                  .isPresent();
      return onStep ? Double.NaN : Vectors.dot(ofFields, coordinates(x));
    }
  }

  @Override
  public Optional<Fibre> fibre(double y, double z) {
    return locator.get().find(y, z + middle).map(Line::new);
  }

  @Override
  public Lattice lattice(int pieces) {
    return new SectionLattice(
        charted,
        locator.get(),
        elements,
        middle,
        pieces,
        solved.velocity(),
        x -> basis.combine(coordinates(x)));
  }

  @Override
  public List<RimPoint> heatedSides() {
    List<RimPoint> points = new ArrayList<>();
    double distance = 0;
    for (List<Integer> loop : charted.section().loops()) {
      for (int facet : fromFirstHeated(loop)) {
        Chart.Image last = locator.get().imageOf(locator.get().onFacet(facet, 0));
        for (int part = 0; part <= PARTS_OF_FACET; part++) {
          Locator.Spot spot = locator.get().onFacet(facet, (double) part / PARTS_OF_FACET);
          Chart.Image image = locator.get().imageOf(spot);
          distance += Math.hypot(image.y() - last.y(), image.z() - last.z());
          last = image;
          points.add(new RimPoint(distance, image.y(), image.z() - middle, new Line(spot)));
        }
      }
    }
    if (!charted.isHalf()) {
      return points;
    }
    double half = distance;
    return Stream.concat(
            points.stream()
                .map(at -> new RimPoint(half - at.distance(), 0 - at.y(), at.z(), at.fibre())),
            points.stream()
                .map(at -> new RimPoint(half + at.distance(), at.y(), at.z(), at.fibre())))
        .sorted(Comparator.comparingDouble(RimPoint::distance))
        .toList();
  }

  /** The heated facets of a loop, from the lowest that follows one that is not. */
  private List<Integer> fromFirstHeated(List<Integer> loop) {
    Set<Integer> heated = charted.section().heated();
    int first =
        IntStream.range(0, loop.size())
            .filter(
                i ->
                    heated.contains(loop.get(i))
                        && !heated.contains(loop.get((i + loop.size() - 1) % loop.size())))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> charted.mesh().r(charted.mesh().startOf(loop.get(i)))))
            .orElse(0);
    return IntStream.range(first, first + loop.size())
        .mapToObj(i -> loop.get(i % loop.size()))
        .filter(heated::contains)
        .toList();
  }

  /** The range of θ_w. A bare wall has the gas's θ and the jump of its own flux. */
  private Span rangeOfWall(double x) {
    ChannelWall wall = problem.mainWall();
    double level = wall.function().value(x);
    WallCondition condition = wall.conditionAt(x);
    if (wall.prescribesTemperatureAt(x)) {
      return new Span(level, level);
    }
    DoubleUnaryOperator ofWall =
        gas -> wall.hasSolid() ? gas : gas + jump * condition.flux(level, gas, jump);
    if (condition.givesHeat() && space.walls().get(0).evensOut()) {
      double even = ofWall.applyAsDouble(along.at(x).value(meanOnWall));
      return new Span(even, even);
    }
    Span range = wetted.get().range(coordinates(x));
    return new Span(ofWall.applyAsDouble(range.from()), ofWall.applyAsDouble(range.to()));
  }

  @Override
  public Reading wallMax(double x) {
    boolean cools =
        problem.output().scales().filter(scales -> scales.temperatureScale() < 0).isPresent();
    return Reading.of(cools ? rangeOfWall(x).from() : rangeOfWall(x).to());
  }

  @Override
  public double farthest(double x) {
    Span wall = rangeOfWall(x);
    Span others = otherWalls.get().range(coordinates(x));
    double least = Math.min(wall.from(), others.from());
    double greatest = Math.max(wall.to(), others.to());
    return greatest >= -least ? greatest : least;
  }

  /**
   * The nodes overshoot where a hot wall meets the inlet, so they count only as far as the source
   * could take the fluid past its walls and its inlet.
   */
  @Override
  public Span rangeOfFluid(double x) {
    Span wall = rangeOfWall(x);
    // Across a gap of one hydraulic diameter, a source S raises θ by S·2²/2 at most; ⟨Φ⟩ is at most
    // G.
    double reach = 2 * Math.abs(problem.heating().scale()) * flow.gradient;
    if (reach == 0) {
      return wall;
    }
    DoubleSummaryStatistics range =
        Arrays.stream(basis.combine(coordinates(x)), 0, space.fluidNodes()).summaryStatistics();
    return new Span(
        Math.min(wall.from(), Math.max(range.getMin(), Math.min(0, wall.from()) - reach)),
        Math.max(wall.to(), Math.min(range.getMax(), Math.max(0, wall.to()) + reach)));
  }

  @Override
  public Reading poiseuille() {
    return Reading.of(solved.po());
  }

  @Override
  public Reading slipVelocity() {
    return Reading.of(solved.slipVelocity());
  }

  @Override
  public Reading peakVelocity() {
    State state = new State(false, elements);
    state.guess(0, solved.velocity());
    return Reading.of(new Summit(state, 0).height());
  }

  @Override
  public String how() {
    return "Finite elements of order %s, with %s unknowns on %s, reduced to %s fields whose modes are exact along the channel."
        .formatted(
            elements.order(),
            elements.size(),
            charted.isHalf() ? "half of the section" : "the section",
            basis.size());
  }
}
