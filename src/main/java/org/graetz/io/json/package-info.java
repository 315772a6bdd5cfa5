/** Results as JSON. */
@NullMarked
package org.graetz.io.json;

import org.jspecify.annotations.NullMarked;
