package org.graetz.report.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.sweep.FigureSpec;
import org.graetz.io.sweep.SweepFolder;
import org.graetz.io.sweep.SweepPlan;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.formula.Expression;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.Isolines;
import org.graetz.report.chart.Symbols;
import org.graetz.result.Measure;
import org.graetz.study.sweep.SweepJob;

/**
 * Draws figures from the tables of a sweep. Each set of varied values is a colour, and each method
 * a kind of stroke.
 */
public final class SweepFigures {
  private static final int MOST_CURVES = 16;
  private static final int ALL_DIGITS = 17;
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
  private static final List<Figure.Stroke> FORMULA_STROKES =
      List.of(Figure.Stroke.LINE, Figure.Stroke.DASHED, Figure.Stroke.GUIDE);

  /** A key that tells curves apart, and the digits that its values need for that. */
  private record Telling(String key, int digits) {
    String label(String cell) {
      if (cell.matches("[a-z-]+") && !cell.matches("true|false|coupled")) {
        return cell;
      }
      double value = number(cell);
      String shown =
          Double.isNaN(value) ? cell : Numbers.rounded(value, digits).replaceFirst("^-", "−");
      return Symbols.of(key) + " = " + shown;
    }
  }

  private final List<String> keys;
  private final List<String> header;
  private final List<List<String>> rows;

  private final Optional<SweepPlan> plan;

  private SweepFigures(SweepFolder folder, Optional<SweepPlan> plan, boolean details) {
    this.plan = plan;
    keys = folder.manifest().keys();
    List<List<String>> table = folder.read(details);
    header = table.get(0);
    rows = table.subList(1, table.size());
  }

  /**
   * The described figures, or if there are none, Nu or a heat sink's resistance against the numeric
   * key with the most values.
   */
  public static List<Figure> of(
      SweepFolder folder, Optional<SweepPlan> plan, List<FigureSpec> specs, String prefix) {
    List<FigureSpec> wanted =
        specs.isEmpty()
            ? new SweepFigures(folder, plan, false).usual(folder.manifest().job()).stream().toList()
            : specs;
    return IntStream.range(0, wanted.size())
        .mapToObj(
            i ->
                new SweepFigures(folder, plan, wanted.get(i).details())
                    .draw(prefix + (wanted.size() > 1 ? "-" + (i + 1) : ""), wanted.get(i)))
        .toList();
  }

  private String cell(List<String> row, String column) {
    if (!header.contains(column)) {
      throw new BadInputException(
          "A figure names the column \"%s\", which the sweep lacks. It has %s."
              .formatted(column, String.join(", ", header)));
    }
    return row.get(header.indexOf(column));
  }

  /** The unit of a varied key's first value that has one; empty for plain numbers. */
  private String unitOf(String column) {
    if (!keys.contains(column)) {
      return "";
    }
    return rows.stream()
        .flatMap(row -> Measured.parse(cell(row, column)).stream())
        .map(Measured::unit)
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static double number(String cell) {
    return NumberText.parse(cell).orElse(Double.NaN);
  }

  private static double number(String cell, String unit) {
    return unit.isEmpty()
        ? number(cell)
        : Measured.parse(cell)
            .flatMap(typed -> typed.in(unit))
            .map(Measured::number)
            .orElse(Double.NaN);
  }

  private Optional<FigureSpec> usual(SweepJob job) {
    Function<String, double[]> values =
        key -> {
          String unit = unitOf(key);
          return rows.stream()
              .mapToDouble(row -> number(cell(row, key), unit))
              .filter(Double::isFinite)
              .distinct()
              .sorted()
              .toArray();
        };
    String dimensionless =
        job == SweepJob.DEVELOPED
            ? "nu"
            : job == SweepJob.SOLVE && values.apply("mean_nu").length == 0
                ? "entrance_length"
                : "mean_nu";
    String inSi =
        job == SweepJob.DEVELOPED
            ? "h"
            : Measure.named(dimensionless).flatMap(Measure::inSi).map(Measure::column).orElse("");
    String resistance = Measure.THERMAL_RESISTANCE.column();
    boolean ofSinks =
        header.contains(resistance)
            && plan.filter(SweepPlan::hasSubstrate).isPresent()
            && values.apply(resistance).length > 0;
    String y = ofSinks ? resistance : header.contains(inSi) ? inSi : dimensionless;
    return keys.stream()
        .filter(key -> !CaseKey.isRemark(key))
        .max(Comparator.comparingInt(key -> values.apply(key).length))
        .filter(key -> values.apply(key).length > 1)
        .map(
            key -> {
              double[] xs = values.apply(key);
              String x = key.replace('.', '_');
              boolean logarithmic = xs[0] > 0 && xs[xs.length - 1] >= 50 * xs[0];
              return new FigureSpec(
                  "",
                  false,
                  new FigureSpec.Axis(x, x, logarithmic, Optional.empty()),
                  new FigureSpec.Axis(y, y, false, Optional.empty()),
                  List.of(),
                  List.of());
            });
  }

  private ToDoubleFunction<List<String>> reader(FigureSpec.Axis axis) {
    Expression expression =
        Expression.parse(
            "A figure's axis",
            axis.expression(),
            header.stream().map(name -> name.replace('.', '_')).toList());
    List<String> units = header.stream().map(this::unitOf).toList();
    return row ->
        expression.at(
            IntStream.range(0, row.size())
                .mapToDouble(i -> number(row.get(i), units.get(i)))
                .toArray());
  }

  /** Without a label of its own, an axis shows its expression in symbols. */
  private Figure.Axis axis(FigureSpec.Axis axis) {
    return new Figure.Axis(
        axis.label().equals(axis.expression())
            ? inSymbols(axis.expression().strip())
            : axis.label(),
        axis.logarithmic(),
        axis.range());
  }

  private String inSymbols(String expression) {
    return NAME.matcher(expression)
        .replaceAll(found -> Matcher.quoteReplacement(symbol(found.group(), expression)));
  }

  /** Only a name that is the whole expression gets its unit. */
  private String symbol(String name, String expression) {
    String column =
        header.stream().filter(it -> it.replace('.', '_').equals(name)).findFirst().orElse(name);
    String symbol = column.matches("[xr]") ? column + "/a" : Symbols.of(column);
    if (!name.equals(expression)) {
      return symbol.contains("/") ? "(" + symbol + ")" : symbol;
    }
    String unit =
        Measure.named(column)
            .map(measure -> SweepTables.unit(plan, measure).replace("m2", "m²"))
            .orElseGet(() -> unitOf(column));
    return unit.isEmpty() ? symbol : symbol + " (" + unit + ")";
  }

  private static String methodName(String method) {
    return method.equals("fem") ? "finite elements" : method;
  }

  private boolean meets(List<String> row, FigureSpec spec) {
    return spec.only().stream().allMatch(only -> cell(row, only.column()).equals(only.value()));
  }

  /** The first key of the x expression runs along a curve; the others tell curves apart. */
  private List<Telling> telling(FigureSpec spec, List<List<String>> kept) {
    Optional<String> running =
        NAME.matcher(spec.x().expression())
            .results()
            .flatMap(
                word -> keys.stream().filter(key -> key.replace('.', '_').equals(word.group())))
            .findFirst()
            .filter(key -> !spec.details());
    List<Telling> telling = new ArrayList<>();
    for (String key : keys) {
      if (!running.equals(Optional.of(key)) && !CaseKey.isRemark(key)) {
        List<String> cells = kept.stream().map(row -> cell(row, key)).distinct().toList();
        if (cells.size() > 1) {
          telling.add(new Telling(key, digitsToTellApart(cells.stream(), 4)));
        }
      }
    }
    return telling;
  }

  /** What changes sign at a pole of the figure's y; zero where y has no poles. */
  private double denominator(FigureSpec spec, List<String> row, ToDoubleFunction<List<String>> y) {
    String expression = spec.y().expression();
    if (spec.details() && header.contains("wall") && expression.matches(".*\\bnu\\b.*")) {
      return number(cell(row, "wall")) - number(cell(row, "bulk"));
    }
    // Without the temperatures, a change of sign is the only trace of a pole.
    return expression.strip().matches("(\\w+_)?(nu|h)") ? y.applyAsDouble(row) : 0;
  }

  private Figure draw(String name, FigureSpec spec) {
    List<List<String>> kept = rows.stream().filter(row -> meets(row, spec)).toList();
    if (kept.isEmpty() && !spec.only().isEmpty()) {
      throw new BadInputException(
          "No row of the sweep has %s = %s and the figure's other conditions. Check its \"only\"."
              .formatted(spec.only().get(0).column(), spec.only().get(0).value()));
    }
    List<Telling> telling = telling(spec, kept);
    Map<String, List<List<String>>> groups =
        kept.stream()
            .collect(
                Collectors.groupingBy(
                    row -> label(row, telling), LinkedHashMap::new, Collectors.toList()));
    List<String> methods = kept.stream().map(row -> cell(row, "method")).distinct().toList();
    List<String> formulas = methods.stream().filter(method -> !method.equals("fem")).toList();
    Function<String, Figure.Stroke> strokeOf =
        method ->
            !method.equals("fem")
                ? FORMULA_STROKES.get(formulas.indexOf(method) % FORMULA_STROKES.size())
                : formulas.isEmpty() ? Figure.Stroke.LINE_AND_MARKERS : Figure.Stroke.MARKERS;
    ToDoubleFunction<List<String>> x = reader(spec.x());
    ToDoubleFunction<List<String>> y = reader(spec.y());
    List<Figure.Curve> curves = new ArrayList<>();
    List<String> labels = List.copyOf(groups.keySet());
    // Where each case is a curve of its own, as in one result against another, a line joins them.
    if (!spec.details()
        && labels.size() * methods.size() == kept.size()
        && isOneSeries(kept, telling)) {
      for (String method : methods) {
        List<List<String>> own =
            kept.stream().filter(row -> cell(row, "method").equals(method)).toList();
        curves.add(Figure.Curve.of("", own, x, y, Figure.Stroke.GUIDE, -1).named("all cases"));
      }
    }
    int stride = (labels.size() + MOST_CURVES - 1) / MOST_CURVES;
    for (int index = 0; index < labels.size(); index += stride) {
      List<List<String>> group = groups.getOrDefault(labels.get(index), List.of());
      for (String method : methods) {
        List<List<String>> own =
            group.stream().filter(row -> cell(row, "method").equals(method)).toList();
        Figure.Stroke stroke = strokeOf.apply(method);
        boolean labelled = method.equals(methods.get(0));
        if (!spec.contours().isEmpty()) {
          curves.addAll(contours(own, x, y, spec.contours(), stroke, method, labelled));
          continue;
        }
        List<List<String>> sorted = own.stream().sorted(Comparator.comparingDouble(x)).toList();
        curves.add(
            Figure.Curve.of(labelled ? labels.get(index) : "", sorted, x, y, stroke, index / stride)
                .named(labels.get(index), methodName(method))
                .brokenWhereSignChanges(i -> denominator(spec, sorted.get(i), y)));
      }
    }
    int colour = labels.size() == 1 && spec.contours().isEmpty() ? 0 : -1;
    for (String method : methods) {
      curves.add(new Figure.Curve(methodName(method), List.of(), strokeOf.apply(method), colour));
    }
    return new Figure.Lines(
        name,
        spec.title()
            + (stride > 1 ? " (one in " + stride + " of " + labels.size() + " curves)" : ""),
        axis(spec.x()),
        axis(spec.y()),
        curves);
  }

  /** Whether some key has another value in each case, which no grid of two keys has. */
  private boolean isOneSeries(List<List<String>> kept, List<Telling> telling) {
    long cases = kept.stream().map(row -> cell(row, "case")).distinct().count();
    return telling.stream()
        .anyMatch(
            one -> kept.stream().map(row -> cell(row, one.key())).distinct().count() == cases);
  }

  /** The fewest digits, from {@code least} up, with which no two of these numbers look alike. */
  static int digitsToTellApart(Stream<String> cells, int least) {
    List<Double> values =
        cells
            .distinct()
            .map(SweepFigures::number)
            .filter(Double::isFinite)
            .map(value -> value + 0.0)
            .distinct()
            .toList();
    return IntStream.range(least, ALL_DIGITS)
        .filter(
            digits ->
                values.stream().map(value -> Numbers.rounded(value, digits)).distinct().count()
                    == values.size())
        .findFirst()
        .orElse(ALL_DIGITS);
  }

  private String label(List<String> row, List<Telling> telling) {
    return telling.stream()
        .filter(one -> !cell(row, one.key()).isEmpty())
        .map(one -> one.label(cell(row, one.key())))
        .collect(Collectors.joining(", "));
  }

  /** The rows are a grid, with the second coordinate running fastest. */
  private List<Figure.Curve> contours(
      List<List<String>> own,
      ToDoubleFunction<List<String>> x,
      ToDoubleFunction<List<String>> y,
      List<Double> levels,
      Figure.Stroke stroke,
      String method,
      boolean labelled) {
    List<Double> xs = own.stream().map(x::applyAsDouble).distinct().toList();
    List<Double> ys = own.stream().map(y::applyAsDouble).distinct().toList();
    if (xs.size() * ys.size() != own.size()) {
      throw new BadInputException(
          "A figure with contours needs job = \"field\", from = \"field\", x in x, and y in r. Change its keys.");
    }
    Figure.Grid grid =
        Figure.Grid.of(xs, ys, (i, j) -> number(cell(own.get(i * ys.size() + j), "theta")));
    List<Figure.Curve> curves = new ArrayList<>();
    for (double level : levels) {
      List<List<Figure.Point>> segments = Isolines.segments(grid, level);
      List<Figure.Point> points = new ArrayList<>();
      for (int i = 0; i < segments.size(); i++) {
        if (stroke != Figure.Stroke.MARKERS) {
          points.addAll(segments.get(i));
          points.add(Figure.Point.BREAK);
        } else if (i % 4 == 0) {
          points.add(segments.get(i).get(0));
        }
      }
      String label = "θ = " + Numbers.plain(level);
      curves.add(
          new Figure.Curve(labelled ? label : "", points, stroke, curves.size())
              .named(label, methodName(method)));
    }
    return curves;
  }
}
