package org.graetz.model.geometry;

import java.util.List;
import org.graetz.model.basic.Span;

/** A round tube, of radius 1. */
public record Tube() implements Radial {
  @Override
  public Shape shape() {
    return Shape.TUBE;
  }

  @Override
  public double hydraulicDiameter() {
    return 2;
  }

  @Override
  public double flowArea() {
    return Math.PI;
  }

  @Override
  public String title() {
    return "Tube";
  }

  @Override
  public CrossSection section(boolean wholeGap) {
    return new CrossSection(true, new Span(0, 1), List.of(new Face(1, 1)));
  }
}
