package org.graetz.io.gci;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;

/**
 * Makes the same few numbers of a line on every mesh: its mean, and its values at three places.
 *
 * @param lines from the coarsest mesh to the finest
 */
record LineSamples(List<Line> lines, List<String> warnings) {
  /** Two meshes end at the same place if they do within this share of a cell. */
  private static final double SAME_END = 0.05;

  /** Lines that share less than this of their length are not one line. */
  private static final double LEAST_SHARED = 0.5;

  /** By what each is, such as "mean" or "x = 5 mm". */
  Map<String, List<MeshFile.Result>> all() {
    Line coarsest = lines.get(0);
    Span shared =
        new Span(
            lines.stream().mapToDouble(line -> line.span().from()).max().orElseThrow(),
            lines.stream().mapToDouble(line -> line.span().to()).min().orElseThrow());
    for (Line line : lines) {
      if (!line.axis().equals(coarsest.axis())
          || shared.length() < LEAST_SHARED * line.span().length()) {
        throw new BadInputException(
            "The files are not of one line: they run %s. Give the same line of each mesh, in the same unit."
                .formatted(
                    String.join(
                        "; ", lines.stream().map(each -> stretch(each, each.span())).toList())));
      }
    }
    if (lines.stream().anyMatch(line -> liesBeside(line, coarsest))) {
      warnings.add(
          "The line does not lie at the same place in every file, as its other coordinates show. That adds to the changes from mesh to mesh, and can spoil the order.");
    }
    Map<String, List<MeshFile.Result>> samples = new LinkedHashMap<>();
    samples.put("mean", means(shared));
    Stream.of(0.25, 0.5, 0.75)
        .flatMap(share -> coarsest.pointNear(shared, share).stream())
        .forEach(
            at ->
                samples.put(coarsest.place(at), lines.stream().map(line -> line.at(at)).toList()));
    warnings.add("The values at single places are interpolated to points of the coarsest mesh.");
    return samples;
  }

  /** Over one stretch on every mesh, since ends that move would add an error of first order. */
  private List<MeshFile.Result> means(Span shared) {
    List<Line.Cells> cells = lines.stream().flatMap(line -> line.asCells().stream()).toList();
    Line finest = lines.get(lines.size() - 1);
    boolean samePoints = lines.stream().allMatch(line -> line.span().equals(finest.span()));
    if (!samePoints && cells.size() == lines.size() && endTogether(cells)) {
      Span span = cells.get(cells.size() - 1).span();
      warnings.add(
          "The rows are taken for the centres of cells, which end at the same places on every mesh. The mean is weighted by their lengths, over %s."
              .formatted(Numbers.rounded(span.length(), 4) + " along " + finest.axis()));
      return cells.stream().map(Line.Cells::mean).toList();
    }
    warnings.add(
        "The mean is by length, over the stretch that all the files cover, %s."
            .formatted(stretch(finest, shared)));
    return lines.stream().map(line -> line.meanOver(shared)).toList();
  }

  private static boolean liesBeside(Line line, Line other) {
    return IntStream.range(0, Math.min(line.offsets().size(), other.offsets().size()))
        .mapToDouble(i -> Math.abs(line.offsets().get(i) - other.offsets().get(i)))
        .anyMatch(distance -> distance > LineTable.OFF_LINE * line.span().length());
  }

  private static boolean endTogether(List<Line.Cells> cells) {
    Line.Cells finest = cells.get(cells.size() - 1);
    double slack = SAME_END * finest.endWidth();
    return cells.stream()
        .map(Line.Cells::span)
        .allMatch(
            span ->
                Math.abs(span.from() - finest.span().from()) <= slack
                    && Math.abs(span.to() - finest.span().to()) <= slack);
  }

  private static String stretch(Line line, Span span) {
    return "from " + line.place(span.from()) + " to " + line.place(span.to());
  }
}
