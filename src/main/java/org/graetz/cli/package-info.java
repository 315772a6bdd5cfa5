/** Internal: the commands. */
@NullMarked
package org.graetz.cli;

import org.jspecify.annotations.NullMarked;
