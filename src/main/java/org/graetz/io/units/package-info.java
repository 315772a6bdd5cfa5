/** Units of measure, and the grammar of their spellings. */
@NullMarked
package org.graetz.io.units;

import org.jspecify.annotations.NullMarked;
