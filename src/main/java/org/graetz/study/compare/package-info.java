/** Finite elements held against a formula, a table or a field. */
@NullMarked
package org.graetz.study.compare;

import org.jspecify.annotations.NullMarked;
