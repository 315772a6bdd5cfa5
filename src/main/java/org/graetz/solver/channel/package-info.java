/** The solution of a whole channel on one mesh, or by one set of modes, without error bars. */
@NullMarked
package org.graetz.solver.channel;

import org.jspecify.annotations.NullMarked;
