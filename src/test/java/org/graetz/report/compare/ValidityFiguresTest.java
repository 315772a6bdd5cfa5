package org.graetz.report.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import org.graetz.report.chart.Figure;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.validity.ValidityMap;
import org.junit.jupiter.api.Test;

class ValidityFiguresTest {
  private static final List<Double> VALID = List.of(1e-3, 1e-3, 1e-3, 1e-3);
  private static final List<Double> INVALID = List.of(0.1, 0.1, 0.1, 0.1);

  /** The boundary runs from x = 2.2 to 2.8. */
  private static Figure figure(List<Double> errors, boolean validBelow) {
    return figure(
        List.of(errors, errors), crossing(2.2, 0, validBelow), crossing(2.8, 1, validBelow));
  }

  private static ValidityMap.Crossing crossing(double x, double y, boolean validBelow) {
    return new ValidityMap.Crossing(y, Quantity.of(x), validBelow);
  }

  /** On x = 1 to 4, with the rows at y = 0, 1 and so on. */
  private static Figure figure(List<List<Double>> rows, ValidityMap.Crossing... boundary) {
    ValidityMap map =
        new ValidityMap(
            new ValidityMap.Axis("flow.pe", List.of(1.0, 2.0, 3.0, 4.0), false),
            new ValidityMap.Axis("flow.kn", List.of(0.0, 1.0, 2.0).subList(0, rows.size()), false),
            0.01,
            rows,
            List.of(boundary),
            List.of());
    return new ValidityReport(map, "closed-form", Optional.of(Measure.MEAN_NU), "Tube, Br = 0", "")
        .figure("map");
  }

  private static List<Double> shaded(Figure figure) {
    return shaded(figure, 0.5);
  }

  private static List<Double> shaded(Figure figure, double y) {
    Path2D area = new Path2D.Double();
    boolean starts = true;
    assertThat(figure.curves().get(0).stroke()).isEqualTo(Figure.Stroke.AREA);
    for (Figure.Point point : figure.curves().get(0).points()) {
      if (Double.isNaN(point.x())) {
        area.closePath();
      } else if (starts) {
        area.moveTo(point.x(), point.y());
      } else {
        area.lineTo(point.x(), point.y());
      }
      starts = Double.isNaN(point.x());
    }
    return List.of(1.5, 2.45, 2.55, 3.5).stream().filter(x -> area.contains(x, y)).toList();
  }

  @Test
  void theValidSideIsShadedUpToTheBoundary() {
    assertThat(shaded(figure(List.of(1e-3, 5e-3, 0.1, 0.2), true))).containsExactly(1.5, 2.45);
    assertThat(shaded(figure(List.of(0.2, 0.1, 5e-3, 1e-3), false))).containsExactly(2.55, 3.5);
  }

  @Test
  void aCaseWithoutAnErrorIsNotShaded() {
    assertThat(shaded(figure(List.of(Double.NaN, 5e-3, 0.1, 0.2), true))).containsExactly(2.45);
  }

  @Test
  void nothingIsShadedTowardARowWithoutAValidCase() {
    Figure figure = figure(List.of(VALID, VALID, INVALID));
    assertThat(shaded(figure, 0.99)).hasSize(4);
    assertThat(shaded(figure, 1.01)).isEmpty();
    assertThat(figure.curves().get(2).points()).isEmpty();
  }

  @Test
  void aValidRowBetweenInvalidOnesIsMarkedCaseByCase() {
    Figure figure = figure(List.of(INVALID, VALID, INVALID));
    assertThat(figure.curves().get(0).points()).isEmpty();
    assertThat(figure.curves().get(2).points()).hasSize(4).allMatch(point -> point.y() == 1);
  }

  @Test
  void whereAPatchForksOnlyWhatBothRowsShareIsShaded() {
    Figure figure =
        figure(
            List.of(VALID, List.of(1e-3, 0.1, 0.1, 1e-3)),
            crossing(1.6, 1, true),
            crossing(3.4, 1, false));
    assertThat(shaded(figure, 0.01)).containsExactly(1.5, 3.5);
  }

  @Test
  void stretchesThatDoNotMeetAreNeitherShadedNorJoined() {
    Figure figure =
        figure(
            List.of(List.of(1e-3, 0.1, 0.1, 0.1), List.of(0.1, 0.1, 0.1, 1e-3)),
            crossing(1.6, 0, true),
            crossing(3.4, 1, false));
    assertThat(figure.curves().get(0).points()).isEmpty();
    assertThat(figure.curves().get(1).points())
        .extracting(Figure.Point::x)
        .containsExactly(1.6, Double.NaN, 3.4);
    assertThat(figure(List.of(1e-3, 5e-3, 0.1, 0.2), true).curves().get(1).points())
        .extracting(Figure.Point::x)
        .containsExactly(2.2, 2.8);
  }

  @Test
  void theShadingDoesNotLeanTowardABlankCase() {
    assertThat(shaded(figure(List.of(VALID, List.of(1e-3, 1e-3, Double.NaN, Double.NaN))), 0.01))
        .containsExactly(1.5);
  }

  @Test
  void validityThatReturnsBeyondABlankIsNotCalledOneSided() {
    assertThat(figure(List.of(1e-3, 0.1, Double.NaN, 1e-3), true).title())
        .contains("on a part of the map only", "Nothing is known at 2 of the 8 points");
  }

  @Test
  void theMapNamesWhatItsCasesShareInSymbols() {
    Figure figure = figure(List.of(1e-3, 5e-3, 0.1, 0.2), true);
    assertThat(figure.title()).startsWith("Tube, Br = 0").contains("Pe").doesNotContain("flow.");
    assertThat(figure.curves().get(0).label()).contains("Tube, Br = 0");
    assertThat(List.of(figure.x().label(), figure.y().label())).containsExactly("Pe", "Kn");
    assertThat(ValidityFigures.caseName(List.of("Tube: Pe = 1, Br = 0", "Tube: Pe = 2, Br = 0")))
        .isEqualTo("Tube, Br = 0");
  }
}
