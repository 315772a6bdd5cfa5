/** Internal: tables, figures and pages. */
@NullMarked
package org.graetz.report;

import org.jspecify.annotations.NullMarked;
