package org.graetz.io.vtk;

import org.graetz.io.vtk.raw.Cursor;
import org.graetz.io.vtk.raw.NumberType;
import org.graetz.io.vtk.raw.Source;

/**
 * A field on the points or the cells.
 *
 * @param values one tuple after another, with any NaN or infinity that the file holds
 */
@SuppressWarnings("ArrayRecordComponent")
public record VtkArray(String name, int components, double[] values, Storage storage) {
  /** The numbers of a heading or an attribute. */
  static VtkArray parsed(Source source, String name, String text, int count) {
    Cursor cursor = Cursor.of(source, text);
    double[] values = cursor.allNumbers(name, count);
    return new VtkArray(name, 1, values, Storage.of(NumberType.FLOAT64, cursor.digits()));
  }
}
