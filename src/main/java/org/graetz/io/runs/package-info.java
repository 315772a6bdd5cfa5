/** Tables that have one case in each row. */
@NullMarked
package org.graetz.io.runs;

import org.jspecify.annotations.NullMarked;
