package org.graetz.report.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.gmsh.DuctVtu;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Duct;
import org.graetz.report.CaseEcho;
import org.graetz.report.chart.Figure;
import org.graetz.report.render.Document;
import org.graetz.result.duct.DuctBody;

/** The figures and the file that show the field of a duct along its length. */
record BodyFiles(Case problem, DuctBody body, Span window) {
  private static final int MOST_SECTIONS = 6;
  private static final int USUAL_SECTIONS = 3;

  /** Sections share a scale if each spans this share of it, and so keeps several colours. */
  private static final double LEAST_SHARE_OF_SCALE = 1.0 / 3;

  /** field.vtu has a plane at one in so many of the figures' positions. */
  private static final int POSITIONS_A_PLANE = 6;

  void addTo(Document page) {
    DuctBody.Lattice lattice = body.lattice(1);
    List<Double> xs = SolutionFigures.positions(problem, window);
    page.attach("field.vtu", stream -> DuctVtu.write(lattice, planes(xs), stream));
    if (problem.isUnheated()) {
      return;
    }
    if (StationColumns.variesRoundWall(problem) && problem.mainWall().heated().givesHeat()) {
      page.figure(FigureUnits.of(heatedSides(xs), problem));
    }
    addSections(page, lattice);
  }

  private double[] planes(List<Double> xs) {
    return Stream.of(
            IntStream.range(0, xs.size()).filter(i -> i % POSITIONS_A_PLANE == 0).mapToObj(xs::get),
            Stream.of(window.from(), window.to()),
            stations().stream())
        .flatMap(each -> each)
        .mapToDouble(x -> x)
        .sorted()
        .distinct()
        .toArray();
  }

  private Figure heatedSides(List<Double> xs) {
    List<DuctBody.RimPoint> rim = body.heatedSides();
    boolean underside = problem.duct().flatMap(Duct::substrate).isPresent();
    List<Double> across = rim.stream().map(at -> underside ? at.y() : at.distance()).toList();
    // By x first, since a solution sums a whole cross-section at once.
    List<List<Double>> byX =
        xs.stream().map(x -> rim.stream().map(at -> at.fibre().temperature(x)).toList()).toList();
    return new Figure.Contours(
        underside ? "underside" : "wall-temperature",
        CaseEcho.title(problem),
        SolutionFigures.X,
        Figure.Axis.linear(underside ? "y/a, across the underside" : "s/a, along the heated sides"),
        SolutionFigures.THETA,
        Figure.Grid.of(xs, across, (i, j) -> byX.get(i).get(j)),
        List.of());
  }

  /** Those at which the section is drawn, spread from the first of the case to its last. */
  private List<Double> stations() {
    List<Double> all = problem.stations().stream().sorted().distinct().toList();
    int most = problem.output().stations().isEmpty() ? USUAL_SECTIONS : MOST_SECTIONS;
    return IntStream.range(0, most)
        .mapToObj(k -> all.get((int) Math.round(k * (all.size() - 1.0) / (most - 1))))
        .distinct()
        .toList();
  }

  private void addSections(Document page, DuctBody.Lattice lattice) {
    List<Double> xs = stations();
    List<double[]> fields = xs.stream().map(lattice::temperatures).toList();
    Span whole = range(fields.stream().flatMapToDouble(Arrays::stream));
    boolean shared =
        fields.stream()
            .allMatch(
                field ->
                    range(Arrays.stream(field)).length() >= LEAST_SHARE_OF_SCALE * whole.length());
    Figure.Axis scale =
        shared ? SolutionFigures.THETA.over(whole.from(), whole.to()) : SolutionFigures.THETA;
    page.heading("Sections");
    if (xs.size() > 1) {
      page.paragraph(
          "These are at %s stations, %s."
              .formatted(
                  xs.size() < problem.stations().size() ? xs.size() + " of the" : "the",
                  shared ? "on one scale of colours" : "each on its own scale of colours"));
    }
    List<Figure.Curve> outlines = List.of(outlines(lattice));
    LengthUnit along = LengthUnit.along(problem);
    for (int k = 0; k < xs.size(); k++) {
      // The place is in a label, since a journal's figure has no title.
      String place = (along.isMetric() ? "x = " : "x/a = ") + along.text(xs.get(k), 6);
      Figure figure =
          new Figure.Region(
              "section-" + (k + 1),
              CaseEcho.title(problem),
              Figure.Axis.linear("y/a, at " + place),
              SolutionFigures.Z,
              scale,
              samples(lattice, fields.get(k)),
              outlines);
      page.figure(FigureUnits.of(figure, problem));
    }
  }

  private static Span range(DoubleStream values) {
    DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
    return new Span(seen.getMin(), seen.getMax());
  }

  private static List<List<Figure.Sample>> samples(DuctBody.Lattice lattice, double[] field) {
    List<DuctBody.Node> nodes = lattice.nodes();
    IntFunction<Figure.Sample> sample =
        node -> new Figure.Sample(nodes.get(node).y(), nodes.get(node).z(), field[node]);
    return lattice.triangles().stream()
        .map(
            cell ->
                IntStream.of(cell.first(), cell.second(), cell.third()).mapToObj(sample).toList())
        .toList();
  }

  private static Figure.Curve outlines(DuctBody.Lattice lattice) {
    List<Figure.Point> points = new ArrayList<>();
    for (List<DuctBody.Node> line : lattice.outlines()) {
      line.forEach(node -> points.add(new Figure.Point(node.y(), node.z())));
      points.add(Figure.Point.BREAK);
    }
    return new Figure.Curve("", points, Figure.Stroke.LINE, -1).named("outline");
  }
}
