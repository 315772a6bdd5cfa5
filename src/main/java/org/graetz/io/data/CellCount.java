package org.graetz.io.data;

import java.util.OptionalInt;

/**
 * How fine the mesh of a file is.
 *
 * @param dimension in how many directions those cells lie side by side, if the file shows that
 * @param onSurface whether they are faces of the mesh, which has one direction more
 */
public record CellCount(int count, OptionalInt dimension, boolean onSurface) {}
