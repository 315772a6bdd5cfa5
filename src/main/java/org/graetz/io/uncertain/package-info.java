/**
 * The numeric keys of a case: their values, their uncertainties, and the case with other values.
 */
@NullMarked
package org.graetz.io.uncertain;

import org.jspecify.annotations.NullMarked;
