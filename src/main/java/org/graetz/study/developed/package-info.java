/** Judging a formula, a method or a table by the fully developed state. */
@NullMarked
package org.graetz.study.developed;

import org.jspecify.annotations.NullMarked;
