package org.graetz.solver.accuracy;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.result.Quantity;
import org.graetz.result.duct.DuctBody;
import org.graetz.result.peak.Neighbourhood;
import org.graetz.solver.channel.FemSolution;
import org.graetz.study.experiment.Reading;

/** The fields of a duct, with the bars of its {@link ErrorBudget}. */
record EstimatedBody(Levels levels) implements DuctBody {
  /**
   * The gaps at this distance across the section count too, since the levels' errors may cross at
   * the point itself.
   */
  private static final double[][] BESIDE = {
    {0, 0}, {0.031, 0.017}, {-0.019, 0.037}, {-0.043, -0.023}, {0.013, -0.053}
  };

  private static DuctBody of(FemSolution level) {
    return level.body().orElseThrow();
  }

  private DuctBody own() {
    return of(levels.reported());
  }

  /** A line as each level has it, and the lines beside it. */
  private final class Line implements Fibre {
    private final Fibre own;
    private final Lazy<List<Function<FemSolution, Fibre>>> around;

    Line(Fibre own, double y, double z) {
      this.own = own;
      around =
          new Lazy<>(
              () ->
                  Arrays.stream(BESIDE)
                      .flatMap(step -> onEachLevel(y + step[0], z + step[1]).stream())
                      .toList());
    }

    private Optional<Function<FemSolution, Fibre>> onEachLevel(double y, double z) {
      IdentityHashMap<FemSolution, Optional<Fibre>> found = new IdentityHashMap<>();
      Function<FemSolution, Optional<Fibre>> search =
          level -> found.computeIfAbsent(level, absent -> of(absent).fibre(y, z));
      boolean alike =
          Stream.concat(
                  Stream.of(levels.reported(), levels.coarse(), levels.fine()),
                  levels.rough().stream())
              .allMatch(
                  level ->
                      search
                          .apply(level)
                          .filter(fibre -> fibre.isFluid() == own.isFluid())
                          .isPresent());
      return alike ? Optional.of(search.andThen(Optional::orElseThrow)) : Optional.empty();
    }

    private double widest(ToDoubleFunction<Function<FemSolution, Fibre>> bar) {
      return around.get().stream().mapToDouble(bar).reduce(Neighbourhood::wider).orElse(Double.NaN);
    }

    @Override
    public boolean isFluid() {
      return own.isFluid();
    }

    @Override
    public Reading velocity() {
      return new Reading(
          own.velocity().value(),
          widest(line -> bar(level -> line.apply(level).velocity().value())));
    }

    @Override
    public double temperature(double x) {
      return own.temperature(x);
    }

    @Override
    public double temperatureError(double x) {
      return widest(line -> temperatureBar(x, (level, at) -> line.apply(level).temperature(at)));
    }
  }

  /** A point shares the errors of its section's means. */
  private double temperatureBar(double x, BiFunction<FemSolution, Double, Double> curve) {
    return Neighbourhood.wider(
            levels.bar(x, curve), levels.bar(x, (level, at) -> level.heatTransfer(at).excess()))
        + levels.fine().floor(x, levels.fine().heatTransfer(x)).wall()
        + levels.fine().floorAtPoint(x);
  }

  /**
   * The error of Po is the square of an energy norm, so its gap cannot vanish by chance, and no
   * other number of the flow counts as closer.
   */
  private double bar(ToDoubleFunction<FemSolution> number) {
    double gapInPo =
        Math.abs(
            of(levels.coarse()).poiseuille().value() / of(levels.fine()).poiseuille().value() - 1);
    return levels
        .bounded(
            level -> Quantity.of(number.applyAsDouble(level)),
            gapInPo * Math.abs(number.applyAsDouble(levels.reported())))
        .errorOrNaN();
  }

  private Reading bounded(Function<DuctBody, Reading> number) {
    return new Reading(number.apply(own()).value(), bar(level -> number.apply(of(level)).value()));
  }

  @Override
  public Optional<Fibre> fibre(double y, double z) {
    return own().fibre(y, z).map(fibre -> new Line(fibre, y, z));
  }

  @Override
  public Lattice lattice(int pieces) {
    return own().lattice(pieces);
  }

  @Override
  public List<RimPoint> heatedSides() {
    return own().heatedSides().stream()
        .map(
            at -> new RimPoint(at.distance(), at.y(), at.z(), new Line(at.fibre(), at.y(), at.z())))
        .toList();
  }

  @Override
  public Reading wallMax(double x) {
    return new Reading(
        own().wallMax(x).value(),
        levels.reported().problem().mainWall().prescribesTemperatureAt(x)
            ? 0
            : temperatureBar(x, (level, at) -> of(level).wallMax(at).value()));
  }

  @Override
  public double farthest(double x) {
    return own().farthest(x);
  }

  @Override
  public double farthestError(double x) {
    return temperatureBar(x, (level, at) -> Math.abs(of(level).farthest(at)));
  }

  @Override
  public Span rangeOfFluid(double x) {
    return own().rangeOfFluid(x);
  }

  @Override
  public Reading poiseuille() {
    return bounded(DuctBody::poiseuille);
  }

  @Override
  public Reading slipVelocity() {
    return bounded(DuctBody::slipVelocity);
  }

  @Override
  public Reading peakVelocity() {
    return bounded(DuctBody::peakVelocity);
  }

  @Override
  public String how() {
    return own().how();
  }
}
