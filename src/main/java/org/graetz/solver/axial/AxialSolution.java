package org.graetz.solver.axial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graetz.linalg.Vectors;
import org.graetz.model.Balance;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;
import org.graetz.solver.section.SectionMatrices;

/**
 * The exact solution of a section's equations in a basis, along a whole channel. The ends, and the
 * places where the wall changes its kind, fix the amplitudes of the modes. Across those θ is
 * continuous, and so is the heat Mθ′ in each field that both sides have.
 */
public final class AxialSolution {
  /** A mode has died out after so many e-folds. */
  private static final double E_FOLDS = 30;

  private static final double FARTHEST = 1e10;

  private final Channel channel;
  private final SectionBasis basis;
  private final List<Zone> zones = new ArrayList<>();

  /** The modes that have an end to start from, as pairs of a zone and a mode. */
  private record Unknown(Zone zone, int mode) {}

  private final List<Unknown> unknowns = new ArrayList<>();

  /** Each has a coefficient for every unknown, and then the term without one. It must vanish. */
  private final List<double[]> conditions = new ArrayList<>();

  /**
   * @param held how many of the basis's first fields are uniform on the heated sides
   * @param outer the same object as {@code heated}, unless the wall changes its kind
   */
  public AxialSolution(
      Balance balance,
      SectionBasis basis,
      int held,
      SectionMatrices heated,
      SectionMatrices outer) {
    channel = balance.problem().channel();
    this.basis = basis;
    List<Piece> middle = Piece.heated(balance.problem().mainWall());
    List<Piece> before =
        channel.upstream() > 0
            ? List.of(Piece.level(new Span(channel.span().from(), 0), 0))
            : List.of();
    List<Piece> after =
        channel.isHeatedToTheEnd()
            ? List.of()
            : List.of(Piece.level(new Span(channel.heated(), channel.span().to()), 0));
    ZoneModes ofHeated = new ZoneModes(basis, held, heated);
    if (outer.equals(heated)) {
      zones.add(
          new Zone(ofHeated, Stream.of(before, middle, after).flatMap(List::stream).toList()));
    } else {
      ZoneModes ofOuter = new ZoneModes(basis, held, outer);
      Stream.of(before, middle, after)
          .filter(pieces -> !pieces.isEmpty())
          .forEach(
              pieces -> zones.add(new Zone(pieces.equals(middle) ? ofHeated : ofOuter, pieces)));
    }
    for (Zone zone : zones) {
      IntStream.range(0, zone.modes.rates.length)
          .filter(zone::has)
          .forEach(mode -> unknowns.add(new Unknown(zone, mode)));
    }
    if (Double.isFinite(channel.upstream())) {
      closeInlet(zones.get(0));
    }
    for (int i = 1; i < zones.size(); i++) {
      join(zones.get(i - 1), zones.get(i));
    }
    if (Double.isFinite(channel.span().to())) {
      closeOutlet(zones.get(zones.size() - 1), balance.outletGradient(channel.span().to()));
    }
    if (!unknowns.isEmpty()) {
      startModes();
    }
  }

  /** For each coordinate: its coefficients of the unknowns, and what it is without them. */
  private double[][] rows(Zone zone, double x, double[][] ofModes, double[] without) {
    double[][] rows = new double[basis.size()][unknowns.size() + 1];
    for (int column = 0; column < unknowns.size(); column++) {
      int mode = unknowns.get(column).mode();
      double left = unknowns.get(column).zone().equals(zone) ? zone.left(mode, x) : 0;
      for (int i = 0; left != 0 && i < rows.length; i++) {
        rows[i][column] = left * ofModes[mode][i];
      }
    }
    for (int i = 0; i < rows.length; i++) {
      rows[i][unknowns.size()] = without[i];
    }
    return rows;
  }

  private double[][] temperature(Zone zone, double x) {
    return rows(zone, x, zone.modes.shapes, zone.at(x, false).coordinates());
  }

  /** Mθ′, less that of a uniform gradient. */
  private double[][] heat(Zone zone, double x, double gradient) {
    Cut cut = zone.at(x, false);
    double[] without = new double[basis.size()];
    Arrays.setAll(
        without, i -> cut.drift() * zone.modes.massOfRise[i] - gradient * basis.mass.get(i, 0));
    for (int mode = 0; mode < zone.modes.rates.length; mode++) {
      Vectors.add(without, cut.values[mode], zone.modes.heats[mode]);
    }
    return rows(zone, x, zone.modes.heats, without);
  }

  private void closeInlet(Zone zone) {
    double[][] theta = temperature(zone, zone.from);
    double[][] heat = heat(zone, zone.from, 0);
    for (int i = zone.modes.first; i < zone.modes.end; i++) {
      if (channel.fixesInlet()) {
        // Beside a side that is held at F, θ is as near to zero as the zone's fields allow.
        theta[i][unknowns.size()] +=
            zone.modes.first * zone.at(zone.from, false).level() * zone.modes.nearestToOne[i];
        conditions.add(theta[i]);
      } else {
        for (int j = 0; j < theta.length; j++) {
          Vectors.add(heat[i], -basis.convection.get(i, j), theta[j]);
        }
        conditions.add(heat[i]);
      }
    }
  }

  private void join(Zone before, Zone after) {
    ZoneModes one = before.modes;
    ZoneModes other = after.modes;
    double x = after.from;
    equate(
        temperature(before, x),
        temperature(after, x),
        Math.min(one.first, other.first),
        Math.max(one.end, other.end));
    equate(
        heat(before, x, 0),
        heat(after, x, 0),
        Math.max(one.first, other.first),
        Math.min(one.end, other.end));
  }

  private void equate(double[][] one, double[][] other, int first, int end) {
    IntStream.range(first, end).forEach(i -> conditions.add(Vectors.plus(one[i], -1, other[i])));
  }

  private void closeOutlet(Zone zone, double gradient) {
    conditions.addAll(
        Arrays.asList(heat(zone, zone.to, gradient)).subList(zone.modes.first, zone.modes.end));
  }

  private void startModes() {
    int count = unknowns.size();
    DMatrixRMaj matrix = new DMatrixRMaj(count, count);
    DMatrixRMaj load = new DMatrixRMaj(count, 1);
    for (int i = 0; i < count; i++) {
      double[] row = conditions.get(i);
      double[] scaled = Vectors.times(1 / Vectors.largest(Arrays.copyOf(row, count)), row);
      System.arraycopy(scaled, 0, matrix.data, i * count, count);
      load.data[i] = -scaled[count];
    }
    conditions.clear();
    DMatrixRMaj found = new DMatrixRMaj(count, 1);
    if (!CommonOps_DDRM.solve(matrix, load, found)
        || !Double.isFinite(Vectors.largest(found.data))) {
      throw new SolveException(
          "The ends of this duct do not fix its temperature within double precision. Lengthen it, or raise flow.pe.");
    }
    for (Zone zone : zones) {
      double[] amplitudes = new double[zone.modes.rates.length];
      IntStream.range(0, count)
          .filter(i -> unknowns.get(i).zone().equals(zone))
          .forEach(i -> amplitudes[unknowns.get(i).mode()] = found.data[i]);
      zone.start(amplitudes);
    }
  }

  /** Both ends of the heated zone belong to it. */
  public Cut at(double x) {
    boolean before = x == channel.heated();
    Zone zone =
        zones.stream()
            .filter(each -> x < each.to || (before && x == each.to))
            .findFirst()
            .orElse(zones.get(zones.size() - 1));
    return zone.at(Math.max(zone.from, Math.min(x, zone.to)), before);
  }

  /** The channel, with each endless zone cut where its slowest mode has died out. */
  public Span extent() {
    double[] upstream = zones.get(0).modes.rates;
    double[] downstream = zones.get(zones.size() - 1).modes.rates;
    double slowest = downstream[0] == 0 ? downstream[1] : downstream[0];
    return new Span(
        Double.isFinite(channel.upstream())
            ? channel.span().from()
            : Math.max(-FARTHEST, -E_FOLDS / upstream[upstream.length - 1]),
        Double.isFinite(channel.span().to())
            ? channel.span().to()
            : (channel.endlessHeating() ? 0 : channel.heated())
                + Math.min(FARTHEST, -E_FOLDS / slowest));
  }
}
