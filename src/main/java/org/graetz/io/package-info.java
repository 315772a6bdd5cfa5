/** Internal: the files that the program reads and writes. */
@NullMarked
package org.graetz.io;

import org.jspecify.annotations.NullMarked;
