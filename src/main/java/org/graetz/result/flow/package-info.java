/** The state of a flow that changes along the channel, at a section and at a point. */
@NullMarked
package org.graetz.result.flow;

import org.jspecify.annotations.NullMarked;
