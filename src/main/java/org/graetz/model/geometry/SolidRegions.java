package org.graetz.model.geometry;

import java.util.OptionalDouble;

/**
 * The conductivities, over the fluid's, that a case gives the solids of a meshed section.
 *
 * @param cover of the regions that are named as a cover, if that has its own
 */
public record SolidRegions(double conductivity, OptionalDouble cover) {}
