package org.graetz.model.geometry;

import java.util.List;
import org.graetz.model.basic.Span;

/** Two parallel plates, at r = −1 and r = 1. */
public record Plates() implements Radial {
  @Override
  public Shape shape() {
    return Shape.PLATES;
  }

  @Override
  public double hydraulicDiameter() {
    return 4;
  }

  @Override
  public double flowArea() {
    return 2;
  }

  @Override
  public boolean isPerDepth() {
    return true;
  }

  @Override
  public String title() {
    return "Plates";
  }

  @Override
  public CrossSection section(boolean wholeGap) {
    return wholeGap
        ? new CrossSection(false, new Span(-1, 1), List.of(new Face(1, 1), new Face(-1, -1)))
        : new CrossSection(false, new Span(0, 1), List.of(new Face(1, 1)));
  }
}
