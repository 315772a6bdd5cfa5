package org.graetz.solver.thermal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graetz.fem.CutProbe;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.model.property.Enthalpy;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.Fields;

/** Finds the temperature of the mixed flow in cross-sections, h(θ_b) = ⟨ρuh⟩, on one thread. */
public final class BulkProbe {
  /**
   * θ_b, less the domain's offset, is the sum of both. Counting from the gas at the wall keeps the
   * digits of θ_w − θ_b.
   */
  public record Bulk(double gasAtWall, double rise) {}

  /** A quadrature point: θ above the gas at the wall, and the flow that it stands for. */
  private interface Streamline {
    void accept(double rise, double carried);
  }

  private final Sections sections;
  private final Probe theta;
  private final CutProbe thetaAcross;
  private final Sections.Local massFlux;
  private final Optional<Enthalpy> enthalpy;
  private final double offset;

  public BulkProbe(Domain domain, Sections.Local massFlux, State state, Sections sections) {
    this.sections = sections;
    this.massFlux = massFlux;
    theta = new Probe(state, Fields.THETA);
    thetaAcross = new CutProbe(state, Fields.THETA, sections.rule);
    enthalpy = domain.problem.laws().enthalpy();
    offset = domain.offset;
  }

  public Bulk at(double x, boolean before) {
    int atWall = sections.mainWall().cellAt(x);
    double origin = theta.at(atWall, x, sections.mainWall().r()).value();
    double roundedAway = theta.valueAbove(origin, atWall, x, sections.mainWall().r());
    double mean =
        enthalpy.isPresent() ? mixed(enthalpy.get(), origin, x, before) : mean(origin, x, before);
    return new Bulk(origin, mean - roundedAway);
  }

  private double mean(double origin, double x, boolean before) {
    double[] sums = new double[2];
    forEachStreamline(
        origin,
        x,
        before,
        (rise, carried) -> {
          sums[0] += carried;
          sums[1] += carried * rise;
        });
    return sums[1] / sums[0];
  }

  /**
   * The enthalpy is summed from each point to the next, and turned back into θ from the nearest, so
   * that every integral of c is short.
   */
  private double mixed(Enthalpy law, double origin, double x, boolean before) {
    record Point(double rise, double enthalpy, double carried) {}
    List<Point> points = new ArrayList<>();
    forEachStreamline(
        origin,
        x,
        before,
        (rise, carried) -> {
          Point last = points.isEmpty() ? new Point(rise, 0, 0) : points.get(points.size() - 1);
          points.add(
              new Point(
                  rise,
                  last.enthalpy() + law.gain(offset + origin + last.rise(), rise - last.rise()),
                  carried));
        });
    double mean =
        points.stream().mapToDouble(at -> at.carried() * at.enthalpy()).sum()
            / points.stream().mapToDouble(Point::carried).sum();
    Point nearest =
        Collections.min(points, Comparator.comparingDouble(at -> Math.abs(at.enthalpy() - mean)));
    return nearest.rise() + law.rise(offset + origin + nearest.rise(), mean - nearest.enthalpy());
  }

  private void forEachStreamline(double origin, double x, boolean before, Streamline stream) {
    sections.forEachCut(
        x,
        before,
        (cell, fromR, toR) -> {
          double[] rises = thetaAcross.valuesAbove(origin, cell, x, fromR, toR);
          for (int q = 0; q < rises.length; q++) {
            double r = fromR + (toR - fromR) * sections.rule.xi[q];
            stream.accept(
                rises[q], (toR - fromR) * sections.weight(q, r) * massFlux.at(cell, x, r));
          }
        });
  }
}
