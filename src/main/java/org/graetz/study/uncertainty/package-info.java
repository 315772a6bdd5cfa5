/** How results change with the keys of their case, and the uncertainty that this carries. */
@NullMarked
package org.graetz.study.uncertainty;

import org.jspecify.annotations.NullMarked;
