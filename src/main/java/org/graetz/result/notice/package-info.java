/** What the reader must know of the physics of a solution, whichever command has asked for it. */
@NullMarked
package org.graetz.result.notice;

import org.jspecify.annotations.NullMarked;
