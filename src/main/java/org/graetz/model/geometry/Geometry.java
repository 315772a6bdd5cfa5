package org.graetz.model.geometry;

import java.util.Locale;
import org.graetz.model.basic.BadInputException;

/**
 * The cross-section of a channel. Lengths are in half-widths a: the tube's radius, half the gap, or
 * half a duct's hydraulic diameter.
 */
public sealed interface Geometry permits Radial, Duct {
  Shape shape();

  double hydraulicDiameter();

  /** Of the whole fluid; between plates, for a depth of one half-width. */
  double flowArea();

  /** Whether flow rates count for each unit of depth, because the section has no sides. */
  default boolean isPerDepth() {
    return false;
  }

  /** Such as "Annulus of ratio 0.5". */
  String title();

  /** For whatever needs a section in which everything depends on r alone. */
  default BadInputException notRadial() {
    return new BadInputException(
        "This needs a tube, plates or an annulus, and is not done for channel.shape = \"%s\"."
            .formatted(shape().name().toLowerCase(Locale.ROOT)));
  }
}
