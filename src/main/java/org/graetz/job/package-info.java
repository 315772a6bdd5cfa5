/** From keys and files to a report, in the same way for the commands, a batch and the Java API. */
@NullMarked
package org.graetz.job;

import org.jspecify.annotations.NullMarked;
