/** Uncertainties of inputs and of readings, the verdict on an experiment, and fits. */
@NullMarked
package org.graetz.report.uncertainty;

import org.jspecify.annotations.NullMarked;
