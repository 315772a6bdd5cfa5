package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.Parabola;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.Parameters;
import org.graetz.model.property.Property;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.study.ShapeParameter;

/**
 * The user's formula for a quantity. It may first define names of its own, as in "g = 1/xstar; 3.66
 * + g/50".
 */
public final class UserFormula implements Reference {
  private static final String VISCOSITY_RATIO = Measure.VISCOSITY_RATIO.field();
  private static final List<String> VARIABLES =
      List.of(
          "x",
          "z",
          "pe",
          "kn",
          "br",
          "chi",
          "re",
          "pr",
          "gz",
          "xstar",
          "l",
          "aspect",
          "ratio",
          "angle",
          VISCOSITY_RATIO);
  private static final Pattern DEFINITION =
      Pattern.compile("(?s)\\s*(\\p{L}[\\p{L}\\d_]*)\\s*=(?!=)(.*)");
  private static final int MOST_DEFINITIONS = 100;

  private final Case problem;
  private final String text;
  private final Measure measure;

  /** They may depend on what a solution tells the formula. */
  private final Function<UserFormula, List<String>> remarks;

  /** Each but the last gives one further variable. */
  private final List<Expression> steps;

  private final Set<String> read;

  /** At x. Where the viscosity has a law, it is not known before {@link #beside}. */
  private final DoubleUnaryOperator viscosityRatio;

  /** {@code key} names where the text came from. */
  UserFormula(
      Case problem,
      String key,
      String text,
      Measure measure,
      Function<UserFormula, List<String>> remarks) {
    this(problem, problem.flow().formulas().parameters(), key, text, measure, remarks);
  }

  private UserFormula(
      Case problem,
      Parameters parameters,
      String key,
      String text,
      Measure measure,
      Function<UserFormula, List<String>> remarks) {
    this.problem = problem;
    this.text = text;
    this.measure = measure;
    this.remarks = remarks;
    steps = new ArrayList<>();
    read = new HashSet<>();
    viscosityRatio = x -> viscosityVaries() ? Double.NaN : 1;

    // A parameter of the case keeps its meaning here.
    List<String> names =
        VARIABLES.stream()
            .map(name -> parameters.values().containsKey(name) ? "case's " + name : name)
            .collect(Collectors.toCollection(ArrayList::new));
    Set<String> hidden = new HashSet<>(parameters.values().keySet());
    String[] parts = text.replaceFirst(";\\s*$", "").split(";", -1);
    for (int i = 0; i < parts.length; i++) {
      Matcher definition = DEFINITION.matcher(parts[i]);
      if ((!definition.matches() && i + 1 < parts.length) || i > MOST_DEFINITIONS) {
        throw new BadInputException(
            "%s = \"%s\": before the formula itself, give up to %s parts of the form name = value, each with a semicolon after it."
                .formatted(key, text, MOST_DEFINITIONS));
      }
      steps.add(
          Expression.parse(
              key, definition.matches() ? definition.group(2) : parts[i], names, parameters));
      VARIABLES.stream()
          .filter(steps.get(i)::uses)
          .filter(name -> !hidden.contains(name))
          .forEach(read::add);
      if (definition.matches()) {
        names.add(definition.group(1).toLowerCase(Locale.ROOT));
        hidden.add(names.get(names.size() - 1));
      }
    }
    if (reads("chi") && !problem.has(Feature.PARABOLIC_FLOW)) {
      throw new BadInputException(
          key
              + " uses chi, which belongs to the parabola of a tube or of plates. Write it without.");
    }
    for (ShapeParameter parameter : ShapeParameter.values()) {
      if (reads(parameter.word()) && parameter.of(problem).isEmpty()) {
        throw new BadInputException(
            "%s uses %s, which belongs to %s, and channel.shape is \"%s\". Change the shape, or write it without."
                .formatted(
                    key,
                    parameter.word(),
                    parameter.shapes(),
                    problem.shape().name().toLowerCase(Locale.ROOT)));
      }
    }
  }

  private UserFormula(UserFormula parsed, DoubleUnaryOperator viscosityRatio) {
    problem = parsed.problem;
    text = parsed.text;
    measure = parsed.measure;
    remarks = parsed.remarks;
    steps = parsed.steps;
    read = parsed.read;
    this.viscosityRatio = viscosityRatio;
  }

  /** The text of --formula. */
  public static UserFormula typed(Case problem, String text, Measure measure) {
    return new UserFormula(problem, "--formula", text, measure, UserFormula::doubts);
  }

  /** The viscosity ratio is that of the wall which the quantity belongs to. */
  @Override
  public Reference beside(Solution solved) {
    if (!viscosityVaries()) {
      return this;
    }
    Values values = Values.plain(solved);
    Measure wall = measure.isOfOppositeWall() ? Measure.OPPOSITE_WALL : Measure.WALL;
    ToDoubleBiFunction<Measure, Double> viscosity =
        (temperature, x) ->
            values
                .of(new Observed.Result(temperature), new Place.Station(x))
                .through(problem.laws(), Property.VISCOSITY)
                .valueOrNaN();
    return new UserFormula(
        this, x -> viscosity.applyAsDouble(Measure.BULK, x) / viscosity.applyAsDouble(wall, x));
  }

  /** Another formula of the same case, which knows what this one does of its solution. */
  UserFormula sibling(String key, String text) {
    return new UserFormula(
        new UserFormula(problem, key, text, measure, any -> List.of()), viscosityRatio);
  }

  /** The text of --formula again, with other values for some parameters of the case. */
  public UserFormula with(Map<String, Double> values) {
    Map<String, Double> all = new HashMap<>(problem.flow().formulas().parameters().values());
    all.putAll(values);
    return new UserFormula(
        new UserFormula(problem, new Parameters(all), "--formula", text, measure, remarks),
        viscosityRatio);
  }

  private boolean viscosityVaries() {
    return problem.laws().of(Property.VISCOSITY).isPresent();
  }

  boolean correctsForViscosity() {
    return reads(VISCOSITY_RATIO);
  }

  /** Whether it uses this variable, and not a parameter or a definition of that name. */
  public boolean reads(String variable) {
    return read.contains(variable);
  }

  /** The first variable that it reads of those that speak of a place along the channel. */
  public Optional<String> position() {
    return Stream.of("x", "z", "l", "xstar", "gz").filter(this::reads).findFirst();
  }

  /** What its pe and re are on, for a sentence. */
  public String pecletLength() {
    return problem.duct().isPresent() ? "the hydraulic diameter" : "the width 2a";
  }

  /** What its author may have meant otherwise. */
  private List<String> doubts() {
    double aspect = ShapeParameter.ASPECT.of(problem).orElse(0);
    return reads("aspect") && aspect > 1
        ? List.of(
            "In the formula, aspect is the height over the width, %s. For the short side over the long one, write min(aspect, 1/aspect)."
                .formatted(Numbers.plain(aspect)))
        : List.of();
  }

  public boolean uses(String name) {
    return steps.stream().anyMatch(step -> step.uses(name));
  }

  /** With Pe and Re taken on a length that is {@code factor} times the width 2a. */
  public double value(double x, double factor) {
    Flow flow = problem.flow();
    double length = problem.channel().heated();
    double pr = problem.gas().pr();
    double chi =
        problem.duct().isEmpty() && problem.velocity() instanceof Parabola parabola
            ? parabola.chi()
            : Double.NaN;
    double[] values =
        Arrays.copyOf(
            new double[] {
              x,
              x / length,
              factor * flow.pe(),
              flow.kn(),
              flow.br(),
              chi,
              factor * flow.pe() / pr,
              pr,
              1 / problem.xStar(x),
              problem.xStar(x),
              length,
              ShapeParameter.ASPECT.of(problem).orElse(Double.NaN),
              ShapeParameter.RATIO.of(problem).orElse(Double.NaN),
              ShapeParameter.ANGLE.of(problem).orElse(Double.NaN),
              correctsForViscosity() ? viscosityRatio.applyAsDouble(x) : Double.NaN
            },
            VARIABLES.size() + steps.size());
    for (int i = 0; i < steps.size(); i++) {
      values[VARIABLES.size() + i] = steps.get(i).at(values);
    }
    return values[values.length - 1];
  }

  @Override
  public Measure measure() {
    return measure;
  }

  @Override
  public Quantity at(double x) {
    return Quantity.ofFinite(
        value(x, 1),
        Double.NaN,
        () -> new Quantity.Missing("The formula has no value at x = " + Numbers.plain(x) + "."));
  }

  @Override
  public Quantity meanNu() {
    return MeanNusselt.overHeatedZone(
        problem,
        new Lazy<>(
            () ->
                MeanNusselt.of(
                    problem, x -> new Section(0, 0, 1, 1, at(x).valueOrNaN(), 0), false)));
  }

  @Override
  public double excess(double x) {
    return 1;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(remarks.apply(this));
    if (correctsForViscosity() && !viscosityVaries()) {
      warnings.add(
          "In the formula, viscosity_ratio is 1, since this case has a constant viscosity. It varies only along a tube, plates or an annulus with physical.properties = \"variable\" or properties.viscosity.");
    }
    return warnings;
  }
}
