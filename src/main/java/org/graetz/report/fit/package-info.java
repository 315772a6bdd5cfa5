/** The report of a fit, and the case file that it writes. */
@NullMarked
package org.graetz.report.fit;

import org.jspecify.annotations.NullMarked;
