/** Fluxes and derivatives along a wall, recovered from a finite-element field. */
@NullMarked
package org.graetz.fem.wall;

import org.jspecify.annotations.NullMarked;
