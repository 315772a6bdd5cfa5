/** Reads the laws of a user's own fluid in SI units, from formulas and from a table. */
@NullMarked
package org.graetz.io.fluid;

import org.jspecify.annotations.NullMarked;
