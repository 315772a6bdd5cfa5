package org.graetz.model;

import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Duct;

/** Refuses places outside a channel, and tells its extent in these units. */
record Places(Case problem, LengthUnit along, LengthUnit across) {
  private static final double FARTHEST = 1e10;

  static Places inHalfWidths(Case problem) {
    return new Places(problem, LengthUnit.HALF_WIDTHS, LengthUnit.HALF_WIDTHS);
  }

  void requireInside(String asker, double x) {
    Span span = problem.channel().span();
    Span allowed = new Span(Math.max(span.from(), -FARTHEST), Math.min(span.to(), FARTHEST));
    // The outlet is a rounded sum of two lengths, so the station typed for it may lie just beyond.
    if (!(x >= allowed.from() && x <= allowed.to() + 4 * Math.ulp(allowed.to()))) {
      throw outside(asker + " has x", x, "positions", allowed, along);
    }
  }

  /** In the fluid or in a solid. */
  void requireInside(String asker, Output.Point point) {
    requireInside(asker, point.x());
    if (problem.geometry() instanceof Duct duct) {
      requireInSection(asker, point, duct);
      return;
    }
    Span width = problem.radial().width();
    if (!width.contains(problem.radial().solvedR(point.r()))) {
      Span allowed =
          new Span(problem.radial().isHalfOfPlates() ? -width.to() : width.from(), width.to());
      throw outside(asker + " has r", point.r(), "r", allowed, across);
    }
  }

  private void requireInSection(String asker, Output.Point point, Duct duct) {
    if (point.across().size() != 2) {
      throw new BadInputException(
          asker
              + " has a pair [x, r], but a duct has two coordinates across it. Give [x, y, z], with y across the width and z up the height, from the centre of the channel.");
    }
    if (!duct.contains(point.y(), point.z(), Case.ON_FACE)) {
      throw new BadInputException(
          "%s has y = %s and z = %s, outside the %s. Both count from the centre of the box round the fluid, which is %s wide and %s high%s."
              .formatted(
                  asker,
                  across.text(point.y()),
                  across.text(point.z()),
                  duct.rim().hasSolid() ? "fluid and the solids" : "channel",
                  across.text(duct.outline().width(), 10),
                  across.text(duct.outline().height(), 10),
                  across.isMetric() ? "" : ", in half hydraulic diameters"));
    }
  }

  private static BadInputException outside(
      String subject, double value, String wanted, Span allowed, LengthUnit unit) {
    return new BadInputException(
        "%s = %s, outside the channel. Give %s from %s to %s%s."
            .formatted(
                subject,
                unit.text(value),
                wanted,
                unit.text(allowed.from(), 12),
                unit.text(allowed.to(), 12),
                unit.isMetric() ? "" : ", in half-widths"));
  }
}
