package org.graetz.io.data;

import java.util.List;
import java.util.OptionalDouble;
import org.graetz.study.compare.Place;

/** Where in the channel the rows of a table lie, in half-widths. */
interface Placing {
  /** The columns that it has read. */
  List<Integer> columns();

  /** How it has read them, as the start of a sentence. */
  String reading();

  List<String> warnings();

  /** The name of the coordinate that runs along the channel. */
  String axis();

  /** 1 if the flow runs towards the greater values of that coordinate, or else −1. */
  default int direction() {
    return 1;
  }

  /** Whether the rows lie at several distances from the axis. */
  boolean isField();

  /** The one distance from the axis that the coordinates or a flag give the rows, if they do. */
  OptionalDouble lineRadius();

  double x(int row);

  /** Of a row of a field. */
  double r(int row);

  default Place point(int row) {
    return new Place.Point(x(row), r(row));
  }

  /** How far rounding may have moved x. */
  double xRounding(int row);
}
