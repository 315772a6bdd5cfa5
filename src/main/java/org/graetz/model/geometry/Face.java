package org.graetz.model.geometry;

/**
 * A line of constant r along the channel.
 *
 * @param normal +1 if the direction away from the fluid is that of rising r, and −1 otherwise
 */
public record Face(double r, int normal) implements WallPlace {}
