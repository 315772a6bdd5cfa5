/** The verdict on claims that each have a case of their own. */
@NullMarked
package org.graetz.report.runs;

import org.jspecify.annotations.NullMarked;
