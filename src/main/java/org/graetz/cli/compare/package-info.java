/** The flags that say what is judged, and by which rule. */
@NullMarked
package org.graetz.cli.compare;

import org.jspecify.annotations.NullMarked;
