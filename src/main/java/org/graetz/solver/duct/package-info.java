/** A duct by finite elements over its cross-section: its developed state, and its whole length. */
@NullMarked
package org.graetz.solver.duct;

import org.jspecify.annotations.NullMarked;
