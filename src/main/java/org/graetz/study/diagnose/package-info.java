/** Why a run or a formula misses: the usual mistakes, each tried on its values. */
@NullMarked
package org.graetz.study.diagnose;

import org.jspecify.annotations.NullMarked;
