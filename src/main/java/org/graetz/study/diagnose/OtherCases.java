package org.graetz.study.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.FlowFormulas;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.Plates;
import org.graetz.model.geometry.Shape;
import org.graetz.model.geometry.Tube;
import org.graetz.model.property.PropertyLaws;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Values;

/** The mistakes by which a run solves another problem than the case. Each is solved in turn. */
final class OtherCases {
  /** A property that changes by less than this share moves Nu by less than 0.5 %. */
  private static final double VISIBLE_CHANGE = 0.03;

  private final Values own;
  private final Case problem;
  private final FemSettings settings;
  private final List<Suspect> suspects = new ArrayList<>();

  OtherCases(Values own, FemSettings settings) {
    this.own = own;
    this.settings = settings.rough();
    problem = Values.onQuickMesh(own.problem());
  }

  /** Those that keep the kind of flow, and so are as quick to solve as the case. */
  List<Suspect> suspects() {
    if (problem.duct().isPresent()) {
      ofHeating(problem.duct().get());
      return suspects;
    }
    if (problem.shape() == Shape.TUBE) {
      add(
          Cause.PLANAR,
          () -> inShape(new Plates()),
          "The values are those of a flat channel between plates, and the case is a tube. Make the run axisymmetric, or a wedge.");
    } else if (problem.shape() == Shape.PLATES) {
      add(
          Cause.AXISYMMETRIC,
          () -> inShape(new Tube()),
          "The values are those of a round tube, and the case is a flat channel. Make the run planar.");
    }
    ofSize(2, "twice", "The diameter may have been given as the radius.");
    ofSize(0.5, "half", "The radius may have been given as the diameter.");
    add(
        Cause.PLUG_FLOW,
        this::plugFlow,
        "The velocity is the same across the whole section. Solve for the flow, or give it its developed profile.");
    return suspects;
  }

  /** The other ways to heat the bare wall of a duct. */
  private void ofHeating(Duct duct) {
    if (duct.rim().hasSolid()) {
      return;
    }
    if (problem.wall().heated().givesHeat()) {
      boolean isoflux = duct.evensOut();
      add(
          isoflux ? Cause.ISOFLUX_PERIMETER : Cause.ISOTHERMAL_PERIMETER,
          () ->
              heated(
                  duct,
                  duct.insulated(),
                  isoflux ? Duct.Perimeter.ISOFLUX : Duct.Perimeter.ISOTHERMAL),
          isoflux
              ? "The flux is the same all round the wall (H2), as a CFD solver's flux condition makes it, and in the case the wall's temperature is (H1). Set wall.perimeter = \"isoflux\"."
              : "The wall's temperature is the same all round (H1), and in the case the flux is (H2). Set wall.perimeter = \"isothermal\".");
    }
    boolean all = !duct.insulated().isEmpty();
    if (duct.outline() instanceof Outline.Trapezoid) {
      add(
          Cause.HEATED_SIDES,
          () -> heated(duct, all ? List.of() : List.of(Duct.TOP), duct.perimeter()),
          all
              ? "All sides are heated, and the case insulates some. Remove wall.insulated, or insulate them in the run."
              : "The top is insulated, and the case heats it. Set wall.insulated = [\"top\"], or heat it in the run.");
    }
  }

  private Case heated(Duct duct, List<String> insulated, Duct.Perimeter perimeter) {
    return inShape(
        new Duct(
            duct.shape(),
            duct.outline(),
            duct.aspect(),
            duct.angle(),
            insulated,
            perimeter,
            duct.substrate()));
  }

  /** Empty if such a flow would have settled before the heating and before x = {@code first}. */
  Optional<Suspect> uniformInlet(double first) {
    // Twice the entrance length of Durst et al. (2005), in half-widths.
    double settled =
        4
            * (0.619
                + 0.0567
                    * problem.flow().pe()
                    / problem.gas().pr()
                    * problem.hydraulicDiameter()
                    / 2);
    if (problem.duct().isPresent()
        || problem.regime().entersUniform()
        || problem.channel().upstream() + Math.min(0, first) >= settled) {
      return Optional.empty();
    }
    FlowRegime uniform =
        new FlowRegime.Developing(FlowRegime.Inlet.UNIFORM, problem.regime().localCreep());
    String words =
        "The flow enters with a uniform velocity, and the case's is developed. Set flow.inlet = \"uniform\", or give the run a developed inlet.";
    return solved(() -> problem.with(problem.flow().with(uniform)))
        .map(values -> new Suspect(Cause.UNIFORM_INLET, trial(values, place -> place, words)));
  }

  /**
   * Constant properties in place of the case's laws; or the laws of a physical case that holds its
   * properties at the inlet, if they change visibly.
   */
  Optional<Suspect> otherProperties() {
    if (problem.laws().vary()) {
      return withLaws(
          PropertyLaws.CONSTANT,
          Cause.CONSTANT_PROPERTIES,
          "The values are those of the inlet's properties everywhere, and the case's vary with temperature. Give the run the same laws, or take them out of the case.");
    }
    return problem
        .output()
        .scales()
        .filter(
            scales ->
                scales.fluid().laws().taken() == FluidLaws.Taken.INLET
                    && problem.duct().isEmpty()
                    && !problem.regime().expands())
        .filter(
            scales -> {
              Span kelvin = scales.kelvin(own.rangeOfFluid());
              return scales
                      .fluid()
                      .laws()
                      .change(scales.fluid().laws().changingMost(kelvin), kelvin)
                  > VISIBLE_CHANGE;
            })
        .flatMap(
            scales ->
                withLaws(
                    scales.laws(),
                    Cause.VARIABLE_PROPERTIES,
                    "The values are those of properties that vary with temperature, and the case's are constant. Set physical.properties = \"variable\"."));
  }

  private Optional<Suspect> withLaws(PropertyLaws laws, Cause cause, String words) {
    return solved(() -> problem.with(problem.flow().with(laws)))
        .map(values -> new Suspect(cause, trial(values, place -> place, words)));
  }

  private Case inShape(Geometry other) {
    Channel channel = problem.channel();
    return problem.with(
        new Channel(
            other, channel.upstream(), channel.heated(), channel.downstream(), channel.ends()));
  }

  private Case plugFlow() {
    FlowFormulas formulas = problem.flow().formulas();
    return problem.with(
        problem.flow().with(new FlowRegime.Developed()).with(formulas.withVelocity("1")));
  }

  private void ofSize(double factor, String times, String guess) {
    if (problem.output().scales().isEmpty()) {
      add(
          Cause.DIAMETER,
          () -> problem.with(problem.flow().scaled(factor, 1, 1)),
          "The values are those of %s the case's Pe. Graetz's is on the width 2a, which is a tube's diameter."
              .formatted(times));
      return;
    }
    String words = "The run's channel is %s as wide as the case's. %s".formatted(times, guess);
    solved(() -> problem.withWidthTimes(factor))
        .ifPresent(
            values -> {
              // A narrower mesh lies inside the case's channel, and a wider one is shrunk onto it.
              for (double across :
                  DoubleStream.of(1, Math.max(1, 1 / factor)).distinct().toArray()) {
                suspects.add(
                    new Suspect(
                        Cause.DIAMETER,
                        trial(values, place -> resized(place, 1 / factor, across), words)));
              }
            });
  }

  private static Place resized(Place place, double along, double across) {
    if (place instanceof Place.Stretch mean) {
      return new Place.Stretch(new Span(along * mean.span().from(), along * mean.span().to()));
    }
    return place instanceof Place.Point
        ? new Place.Point(
            along * place.x(), across == 1 ? place.r() : Math.min(1, across * place.r()))
        : place.movedTo(along * place.x());
  }

  private void add(Cause cause, Supplier<Case> other, String words) {
    solved(other)
        .ifPresent(
            values -> suspects.add(new Suspect(cause, trial(values, place -> place, words))));
  }

  /** The same fluid flowing so many times as fast; empty if that cannot be solved. */
  Optional<Trial> faster(double factor, String words) {
    return solved(() -> problem.withFlowTimes(factor))
        .map(values -> trial(values, place -> place, words));
  }

  /** A mistake that makes no case, such as plug flow with slip, is none that a run can have. */
  private Optional<Values> solved(Supplier<Case> other) {
    try {
      return Optional.of(Values.plain(Method.FEM.solve(other.get(), settings)));
    } catch (BadInputException | SolveException impossible) {
      return Optional.empty();
    }
  }

  /** A pressure keeps the level that it was given, at the outlet. */
  private Trial trial(Values values, UnaryOperator<Place> moved, String words) {
    return new Trial(
        gaps -> {
          double[] there = Trial.read(values, gaps, moved);
          if (gaps.get(0).quantity() instanceof Observed.Pressure) {
            double[] here = Trial.read(own, gaps, place -> place);
            Arrays.setAll(there, i -> there[i] + Trial.ours(gaps.get(i)) - here[i]);
          }
          return there;
        },
        words);
  }
}
