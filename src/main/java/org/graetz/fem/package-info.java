/** Internal: elements, quadrature, spaces, assembly and fields. It knows no heat transfer. */
@NullMarked
package org.graetz.fem;

import org.jspecify.annotations.NullMarked;
