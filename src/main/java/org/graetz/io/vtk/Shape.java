package org.graetz.io.vtk;

import org.graetz.io.vtk.raw.Source;

/** The shapes of cells, whose corners come first among their nodes and in VTK's order. */
enum Shape {
  VERTICES(0, 0, ""),
  LINE(1, 2, ""),
  POLYLINE(1, 0, ""),
  TRIANGLE(2, 3, "012"),
  QUADRILATERAL(2, 4, "0123"),
  PIXEL(2, 4, "0132"),
  POLYGON(2, 0, ""),
  STRIP(2, 0, ""),
  TETRAHEDRON(3, 4, "021 013 123 203"),
  PYRAMID(3, 5, "0321 014 124 234 304"),
  WEDGE(3, 6, "021 345 0143 1254 2035"),
  HEXAHEDRON(3, 8, "0321 4567 0154 1265 2376 3047"),
  VOXEL(3, 8, "0231 4576 0154 1375 3267 2046"),
  PENTAGONAL_PRISM(3, 10, "04321 56789 0165 1276 2387 3498 4059"),
  HEXAGONAL_PRISM(3, 12, "054321 6789ab 0176 1287 2398 34a9 45ba 506b"),
  POLYHEDRON(3, 0, "");

  /** Follows each face, here and among the nodes of a polyhedron. */
  static final int END_OF_FACE = -1;

  final int dimension;

  /** Zero if there may be any number. */
  final int corners;

  /** All turn the same way, as seen from outside. */
  @SuppressWarnings("ImmutableEnumChecker")
  final int[] faces;

  Shape(int dimension, int corners, String faces) {
    this.dimension = dimension;
    this.corners = corners;
    this.faces = (faces + " ").chars().map(corner -> Character.digit(corner, 16)).toArray();
  }

  /** The shape of a type of cell, if it may have so many nodes. */
  static Shape of(int type, int nodes, Source source) {
    Shape shape =
        switch (type) {
          case 0, 1, 2 -> VERTICES;
          case 3, 21, 35, 68 -> LINE;
          case 4 -> POLYLINE;
          case 5, 22, 34, 69 -> TRIANGLE;
          case 6 -> STRIP;
          case 7 -> POLYGON;
          case 8 -> PIXEL;
          case 9, 23, 28, 30, 70 -> QUADRILATERAL;
          case 10, 24, 71 -> TETRAHEDRON;
          case 11 -> VOXEL;
          case 12, 25, 29, 33, 72 -> HEXAHEDRON;
          case 13, 26, 31, 32, 73 -> WEDGE;
          case 14, 27, 37, 74 -> PYRAMID;
          case 15 -> PENTAGONAL_PRISM;
          case 16 -> HEXAGONAL_PRISM;
          case 42 -> POLYHEDRON;
          default ->
              throw source.refusal(
                  "has a cell of type "
                      + type
                      + ", which is not read. Write linear, quadratic or Lagrange cells.");
        };
    int exactly =
        switch (type) {
          case 1 -> 1;
          case 21 -> 3;
          case 35 -> 4;
          case 22, 30 -> 6;
          case 34 -> 7;
          case 23 -> 8;
          case 28 -> 9;
          case 24 -> 10;
          case 31 -> 12;
          case 27 -> 13;
          case 26 -> 15;
          case 32 -> 18;
          case 37 -> 19;
          case 25 -> 20;
          case 33 -> 24;
          case 29 -> 27;
          default -> type < 68 ? shape.corners : 0;
        };
    if (exactly > 0 ? nodes != exactly : nodes < shape.corners) {
      throw source.damaged("a cell of type " + type + " has " + nodes + " nodes");
    }
    return shape;
  }
}
