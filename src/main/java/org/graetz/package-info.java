/**
 * The public API: start at {@link org.graetz.GraetzCase}. It keeps working in every later release.
 * All other packages are internal, and may change.
 */
@NullMarked
package org.graetz;

import org.jspecify.annotations.NullMarked;
