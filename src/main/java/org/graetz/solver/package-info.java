/** Internal: the energy equation, the cross-section modes and the flow, by finite elements. */
@NullMarked
package org.graetz.solver;

import org.jspecify.annotations.NullMarked;
