/** Internal: sparse matrices, their ordering and their factorisation. */
@NullMarked
package org.graetz.linalg;

import org.jspecify.annotations.NullMarked;
