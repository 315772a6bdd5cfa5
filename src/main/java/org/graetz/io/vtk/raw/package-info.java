/** The tags, words and numbers in the bytes of a VTK file, with no mesh in them. */
@NullMarked
package org.graetz.io.vtk.raw;

import org.jspecify.annotations.NullMarked;
