/** One ladder of levels and one error budget, for any discretisation. */
@NullMarked
package org.graetz.solver.estimate;

import org.jspecify.annotations.NullMarked;
