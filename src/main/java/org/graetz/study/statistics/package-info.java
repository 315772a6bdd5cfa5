/** Correlated residuals, the χ² test and least squares, with no heat transfer in them. */
@NullMarked
package org.graetz.study.statistics;

import org.jspecify.annotations.NullMarked;
