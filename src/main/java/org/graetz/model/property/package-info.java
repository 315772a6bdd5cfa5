/** How a fluid's density, viscosity, conductivity and specific heat change with its temperature. */
@NullMarked
package org.graetz.model.property;

import org.jspecify.annotations.NullMarked;
