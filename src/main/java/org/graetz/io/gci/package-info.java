/** A mesh study that is given as one file for each mesh. */
@NullMarked
package org.graetz.io.gci;

import org.jspecify.annotations.NullMarked;
