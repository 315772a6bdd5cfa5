/** Finds how the points of a file lie in the channel: its axis, its unit of length and its wall. */
@NullMarked
package org.graetz.io.frame;

import org.jspecify.annotations.NullMarked;
