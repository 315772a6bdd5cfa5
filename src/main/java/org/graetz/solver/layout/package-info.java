/** Where the fluid, the solids and the walls lie in a mesh of a channel. */
@NullMarked
package org.graetz.solver.layout;

import org.jspecify.annotations.NullMarked;
