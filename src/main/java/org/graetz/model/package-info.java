/**
 * Internal: the validated case, the slip laws, the wall profiles, and what derives from a solution.
 */
@NullMarked
package org.graetz.model;

import org.jspecify.annotations.NullMarked;
