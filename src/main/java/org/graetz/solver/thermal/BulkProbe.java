package org.graetz.solver.thermal;

import org.graetz.fem.CutProbe;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.system.Fields;

/** Takes the velocity-weighted mean of θ over cross-sections, on one thread. */
public final class BulkProbe {
  /**
   * The mean is the sum of both. Counting from the gas at the wall keeps the digits of θ_w − θ_b.
   */
  public record Bulk(double gasAtWall, double rise) {}

  private final Sections sections;
  private final Probe theta;
  private final CutProbe thetaAcross;
  private final Sections.Local velocity;

  public BulkProbe(Sections.Local massFlux, State state, Sections sections) {
    this.sections = sections;
    theta = new Probe(state, Fields.THETA);
    thetaAcross = new CutProbe(state, Fields.THETA, sections.rule);
    velocity = massFlux;
  }

  public Bulk at(double x, boolean before) {
    int atWall = sections.mainWall().cellAt(x);
    double origin = theta.at(atWall, x, sections.mainWall().r()).value();
    double roundedAway = theta.valueAbove(origin, atWall, x, sections.mainWall().r());
    double[] sums = new double[2];
    sections.forEachCut(
        x,
        before,
        (cell, fromR, toR) -> {
          double[] rises = thetaAcross.valuesAbove(origin, cell, x, fromR, toR);
          for (int q = 0; q < rises.length; q++) {
            double r = fromR + (toR - fromR) * sections.rule.xi[q];
            double carried = (toR - fromR) * sections.weight(q, r) * velocity.at(cell, x, r);
            sums[0] += carried;
            sums[1] += carried * rises[q];
          }
        });
    return new Bulk(origin, sums[1] / sums[0] - roundedAway);
  }
}
