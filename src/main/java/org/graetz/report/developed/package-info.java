/** The report of a comparison with the fully developed state. */
@NullMarked
package org.graetz.report.developed;

import org.jspecify.annotations.NullMarked;
