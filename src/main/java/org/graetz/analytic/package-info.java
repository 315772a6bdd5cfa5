/** Internal: closed forms and series. It shares no numerics with the finite elements. */
@NullMarked
package org.graetz.analytic;

import org.jspecify.annotations.NullMarked;
