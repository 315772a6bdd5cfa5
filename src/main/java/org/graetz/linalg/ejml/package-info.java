/** A second sparse LU, to check the multifrontal one. */
@NullMarked
package org.graetz.linalg.ejml;

import org.jspecify.annotations.NullMarked;
