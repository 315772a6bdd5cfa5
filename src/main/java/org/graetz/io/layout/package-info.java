/**
 * Turns a file into grids of cells, whichever program wrote it. Nothing here knows what a column
 * means.
 */
@NullMarked
package org.graetz.io.layout;

import org.jspecify.annotations.NullMarked;
