package org.graetz.io.table;

import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;

/** What a position in a table may be measured in. {@code scales} is present for a physical case. */
public record AxialScales(Channel channel, double pe, Optional<PhysicalScales> scales) {
  public static AxialScales of(Case problem) {
    return new AxialScales(problem.channel(), problem.flow().pe(), problem.output().scales());
  }

  /** The x at which x* = 1. */
  double graetzLength() {
    return pe * Math.pow(channel.geometry().hydraulicDiameter(), 2) / 2;
  }
}
