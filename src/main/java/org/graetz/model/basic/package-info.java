/**
 * What every part of the model uses: its two failures, the features of a case, numbers as text,
 * intervals and quadrature.
 */
@NullMarked
package org.graetz.model.basic;

import org.jspecify.annotations.NullMarked;
