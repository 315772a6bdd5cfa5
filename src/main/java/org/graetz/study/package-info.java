/** Internal: what is done with solutions: comparison, verification, convergence, edges, sweeps. */
@NullMarked
package org.graetz.study;

import org.jspecify.annotations.NullMarked;
