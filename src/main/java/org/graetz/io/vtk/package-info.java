/** The VTK files of users' solvers. */
@NullMarked
package org.graetz.io.vtk;

import org.jspecify.annotations.NullMarked;
