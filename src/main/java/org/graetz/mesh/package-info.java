/** Internal: cells, named boundaries and graded grids. */
@NullMarked
package org.graetz.mesh;

import org.jspecify.annotations.NullMarked;
