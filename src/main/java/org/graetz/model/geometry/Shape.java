package org.graetz.model.geometry;

/** The values of channel.shape. */
public enum Shape {
  TUBE,
  PLATES,
  ANNULUS,
  RECTANGLE,
  TRAPEZOID,
  TRIANGLE,
  ELLIPSE,
  MESH
}
