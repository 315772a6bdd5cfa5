package org.graetz.mesh;

/** The sides of a channel mesh: least x, greatest x, r = 0 and r = 1. */
public enum Boundary {
  INLET,
  OUTLET,
  AXIS,
  WALL
}
