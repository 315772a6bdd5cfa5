package org.graetz.fem;

import org.graetz.fem.element.Basis;

/** Evaluates one field of a state at points, on one thread. The field must not change meanwhile. */
public final class Probe {
  /**
   * A curved side or round-off may put a point just outside the cell that is found for it. Further
   * than this from the middle of the reference cell, it is not located at all.
   */
  private static final double FARTHEST = 1.5;

  private final Space space;
  private final double[] values;
  private final double[] remainders;
  private final CellMap map;
  private final Basis[] bases;

  /** The cell's nodal values less {@link #base}, which is its first as rounded. */
  private final double[] rises;

  private double base;
  private Basis basis;
  private int cell = -1;
  private double value;
  private double dXi;
  private double dEta;

  public Probe(State state, int field) {
    space = state.space(field);
    values = state.values(field);
    remainders = state.remainders[field];
    map = new CellMap(space.mesh());
    bases = new Basis[] {new Basis(3, space.order()), new Basis(4, space.order())};
    basis = bases[1];
    rises = new double[basis.size()];
  }

  /** Goes to a point of this cell. Far outside it there is no value. */
  public Probe at(int inCell, double x, double r) {
    locate(inCell, x, r);
    return evaluate();
  }

  /**
   * Goes to a point of this cell, given on the reference cell. {@link #x} and {@link #r} then tell
   * where that is.
   */
  public Probe atReference(int inCell, double xi, double eta) {
    enter(inCell);
    map.at(xi, eta);
    return evaluate();
  }

  /** The place on the reference cell; NaN far outside it. */
  public double xi() {
    return map.xi;
  }

  public double eta() {
    return map.eta;
  }

  public double x() {
    return map.x;
  }

  public double r() {
    return map.r;
  }

  private Probe evaluate() {
    basis.at(map.xi, map.eta);
    double sum = 0;
    double alongXi = 0;
    double alongEta = 0;
    for (int i = 0; i < basis.value.length; i++) {
      double rise = rises[i];
      sum += basis.value[i] * rise;
      alongXi += basis.dXi[i] * rise;
      alongEta += basis.dEta[i] * rise;
    }
    value = base + sum;
    dXi = alongXi;
    dEta = alongEta;
    return this;
  }

  /** The value alone, which is quicker. */
  public double valueAt(int inCell, double x, double r) {
    return valueAbove(0, inCell, x, r);
  }

  /**
   * The value less a level, without the rounding of a value that is far larger than that
   * difference.
   */
  public double valueAbove(double level, int inCell, double x, double r) {
    locate(inCell, x, r);
    return base - level + basis.combine(map.xi, map.eta, rises);
  }

  private void locate(int inCell, double x, double r) {
    enter(inCell);
    map.invert(x, r);
    if (Math.max(Math.abs(map.xi - 0.5), Math.abs(map.eta - 0.5)) > FARTHEST) {
      map.xi = Double.NaN;
      map.eta = Double.NaN;
    }
  }

  private void enter(int inCell) {
    if (inCell != cell) {
      cell = inCell;
      map.moveTo(cell);
      basis = bases[space.mesh().kind(cell).corners() - 3];
      base = values[space.dof(cell, 0)];
      for (int i = 0; i < basis.size(); i++) {
        int dof = space.dof(cell, i);
        rises[i] = values[dof] - base + remainders[dof];
      }
    }
  }

  public double value() {
    return value;
  }

  public double dx() {
    return (dXi * map.rEta - dEta * map.rXi) / map.determinant();
  }

  public double dr() {
    return (dEta * map.xXi - dXi * map.xEta) / map.determinant();
  }

  /**
   * The value at a point of whichever cell holds it, by a search through them all; NaN outside the
   * mesh.
   */
  public double search(double x, double r) {
    for (int candidate = 0; candidate < space.mesh().cellCount(); candidate++) {
      if (space.mesh().leastX(candidate) <= x && x <= space.mesh().greatestX(candidate)) {
        enter(candidate);
        map.invert(x, r);
        double farSide =
            space.mesh().kind(candidate).corners() == 3
                ? map.xi + map.eta
                : Math.max(map.xi, map.eta);
        if (Math.min(map.xi, map.eta) >= 0 && farSide <= 1) {
          return valueAt(candidate, x, r);
        }
      }
    }
    return Double.NaN;
  }
}
