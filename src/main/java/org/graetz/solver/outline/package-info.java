/**
 * The meshes of a duct's section: its outline and its substrate, graded into the corners and toward
 * the walls.
 */
@NullMarked
package org.graetz.solver.outline;

import org.jspecify.annotations.NullMarked;
