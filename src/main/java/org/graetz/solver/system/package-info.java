/** Linear systems of a mesh, and the settings and the memory that they are solved with. */
@NullMarked
package org.graetz.solver.system;

import org.jspecify.annotations.NullMarked;
