package org.graetz.io.frame;

import java.util.ArrayList;
import java.util.List;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.SectionPlan;
import org.graetz.model.geometry.Shape;

/**
 * A piece of a duct's section that a run may have meshed: all of it, or what symmetry leaves.
 *
 * @param area that its points lie in
 */
record Piece(String name, SectionPlan.Area area, Span ys, Span zs) {
  /** From the plainest on. */
  static List<Piece> of(Duct duct, SectionPlan plan) {
    List<Piece> pieces = new ArrayList<>();
    String fluid = duct.rim().hasSolid() ? "the fluid alone" : "the section";
    if (duct.rim().hasSolid()) {
      String whole = "the section with its solid";
      addWithHalves(pieces, "all of ", "half of ", whole, plan.whole(), plan.whole().zs());
      if (duct.substrate().isPresent()) {
        pieces.add(
            new Piece(
                whole + ", from the middle of one channel to that of the next",
                plan.whole(),
                new Span(0, plan.whole().ys().length()),
                plan.whole().zs()));
      }
    }
    Span zs = plan.fluid().zs();
    addWithHalves(pieces, "all of ", "half of ", fluid, plan.fluid(), zs);
    if (isSameUpsideDown(duct)) {
      for (Span half : halves(zs)) {
        addWithHalves(pieces, "half of ", "a quarter of ", fluid, plan.fluid(), half);
      }
    }
    return pieces;
  }

  private static void addWithHalves(
      List<Piece> pieces,
      String share,
      String halfShare,
      String what,
      SectionPlan.Area area,
      Span zs) {
    pieces.add(new Piece(share + what, area, area.ys(), zs));
    halves(area.ys()).forEach(half -> pieces.add(new Piece(halfShare + what, area, half, zs)));
  }

  private static List<Span> halves(Span span) {
    return List.of(new Span(0, span.to()), new Span(span.from(), 0));
  }

  static boolean isSameUpsideDown(Duct duct) {
    return (duct.shape() == Shape.RECTANGLE || duct.shape() == Shape.ELLIPSE)
        && !duct.rim().hasSolid()
        && duct.heats(Duct.TOP) == duct.heats(Duct.BOTTOM);
  }
}
