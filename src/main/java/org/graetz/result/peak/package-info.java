/** The search for the top of a curve along the channel, which knows no solution. */
@NullMarked
package org.graetz.result.peak;

import org.jspecify.annotations.NullMarked;
