/** Finding the keys of a case from readings, and the constants of a formula from the solver. */
@NullMarked
package org.graetz.study.fit;

import org.jspecify.annotations.NullMarked;
