/**
 * Judging claims that each have a case of their own, along the channel or in its developed state.
 */
@NullMarked
package org.graetz.study.runs;

import org.jspecify.annotations.NullMarked;
