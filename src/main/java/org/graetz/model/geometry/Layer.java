package org.graetz.model.geometry;

import java.util.OptionalInt;
import org.graetz.model.basic.Span;

/**
 * A stretch of r that one material fills.
 *
 * @param conductivity over the fluid's
 * @param wall the index of the wall whose solid it is; empty for the fluid
 */
public record Layer(Span span, double conductivity, OptionalInt wall) {
  public boolean isFluid() {
    return wall.isEmpty();
  }
}
