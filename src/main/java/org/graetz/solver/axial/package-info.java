/**
 * A section carried along the axis: a small basis of its nodal fields, and the exact modes of the
 * equations in that basis.
 */
@NullMarked
package org.graetz.solver.axial;

import org.jspecify.annotations.NullMarked;
