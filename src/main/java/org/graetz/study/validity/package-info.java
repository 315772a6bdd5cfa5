/** Where an approximation holds, over a map of cases. */
@NullMarked
package org.graetz.study.validity;

import org.jspecify.annotations.NullMarked;
