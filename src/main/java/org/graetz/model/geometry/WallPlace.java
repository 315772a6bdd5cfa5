package org.graetz.model.geometry;

/** Where a wall lies in a cross-section. */
public sealed interface WallPlace permits Face, Rim {}
