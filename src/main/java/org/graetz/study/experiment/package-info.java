/** Readings against the model, with the uncertainties of both, and the Nu that they give. */
@NullMarked
package org.graetz.study.experiment;

import org.jspecify.annotations.NullMarked;
