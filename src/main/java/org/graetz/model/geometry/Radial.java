package org.graetz.model.geometry;

/** A cross-section in which everything depends on the one coordinate r. */
public sealed interface Radial extends Geometry permits Tube, Plates, Annulus {
  /** With {@code wholeGap}, a section with a plane of symmetry is solved on both sides of it. */
  CrossSection section(boolean wholeGap);
}
