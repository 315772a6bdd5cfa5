/** The files of compare --data and of solve --points, as observations and places. */
@NullMarked
package org.graetz.io.data;

import org.jspecify.annotations.NullMarked;
