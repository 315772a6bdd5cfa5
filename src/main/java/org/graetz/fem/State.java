package org.graetz.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.Slicer;
import org.graetz.mesh.WallLine;

/**
 * The fields of a problem, on spaces that share a mesh: their nodal values, and which of those are
 * prescribed.
 */
public final class State {
  final List<Space> spaces;
  final double[][] values;

  /**
   * What rounding took from each value in its last step. Differences between neighbours get it
   * back, and so keep their digits where the values are 10⁵ times as large.
   */
  final double[][] remainders;

  final BitSet[] fixed;
  final int m;

  /**
   * All zero and free. About an axis every integral carries the weight r^m with m = 1; in the plane
   * m = 0.
   */
  public State(boolean axisymmetric, Space... spaces) {
    this.m = axisymmetric ? 1 : 0;
    this.spaces = List.of(spaces);
    values = new double[spaces.length][];
    remainders = new double[spaces.length][];
    fixed = new BitSet[spaces.length];
    for (int field = 0; field < spaces.length; field++) {
      values[field] = new double[spaces[field].size()];
      remainders[field] = new double[spaces[field].size()];
      fixed[field] = new BitSet();
    }
  }

  public Mesh mesh() {
    return spaces.get(0).mesh();
  }

  public Space space(int field) {
    return spaces.get(field);
  }

  /** The nodal values themselves, not a copy. */
  public double[] values(int field) {
    return values[field];
  }

  public boolean isFixed(int field, int dof) {
    return fixed[field].get(dof);
  }

  /** Prescribes one nodal value. */
  public void fix(int field, int dof, double value) {
    values[field][dof] = value;
    fixed[field].set(dof);
  }

  /** Prescribes a function of (x, r) on one side. */
  public void fix(int field, Boundary side, DoubleBinaryOperator value) {
    fix(field, mesh().facets(side), value);
  }

  /** The same on some facets. */
  public void fix(int field, int[] facets, DoubleBinaryOperator value) {
    for (int facet : facets) {
      space(field).forEachNode(facet, (dof, x, r) -> fix(field, dof, value.applyAsDouble(x, r)));
    }
  }

  /** Makes a field zero everywhere. */
  public void clear(int field) {
    Arrays.fill(values[field], 0);
    Arrays.fill(remainders[field], 0);
  }

  /** Makes a field zero at every node that no cell of this region has. */
  public void confine(int field, IntPredicate region) {
    Space space = space(field);
    BitSet inside = new BitSet();
    IntStream.range(0, mesh().cellCount())
        .filter(region)
        .forEach(
            cell ->
                IntStream.range(0, space.dofCount(cell))
                    .forEach(local -> inside.set(space.dof(cell, local))));
    inside.flip(0, space.size());
    inside.stream().forEach(dof -> fix(field, dof, 0));
  }

  /** Sets the values that are not prescribed. */
  public void guess(int field, double[] guess) {
    for (int dof = fixed[field].nextClearBit(0);
        dof < guess.length;
        dof = fixed[field].nextClearBit(dof + 1)) {
      values[field][dof] = guess[dof];
    }
  }

  /** The same from some fields of a state on another mesh of the channel, which may be shorter. */
  public void guessFrom(State other, int... fields) {
    WallLine wall = new WallLine(other.mesh());
    Slicer slicer = new Slicer(other.mesh(), wall);
    for (int field : fields) {
      Probe probe = new Probe(other, field);
      guess(
          field,
          space(field)
              .interpolate(
                  (along, r) -> {
                    double x = Math.max(wall.start(0), Math.min(wall.start(wall.count()), along));
                    return probe.valueAt(slicer.cellAt(x, r), x, r);
                  }));
    }
  }

  /** The count of nodal values in all fields. */
  public int size() {
    return spaces.stream().mapToInt(Space::size).sum();
  }

  public Integration integration(int extraOrder) {
    return new Integration(this, extraOrder);
  }

  /**
   * The residual of one field's equation, by degree of freedom, summed only over the cells that
   * touch these facets: it is complete on the facets themselves. Where a value is prescribed, it is
   * minus the flux that enters there.
   */
  public double[] residualAt(Form form, int field, int... facets) {
    Space space = space(field);
    BitSet onFacets = new BitSet();
    for (int facet : facets) {
      space.forEachNode(facet, (dof, x, r) -> onFacets.set(dof));
    }
    double[] residual = new double[space.size()];
    Integration integration = integration(0);
    integration.usesRemainders = true;
    Consumer<Contraction> scatter = batch -> scatter(batch, field, residual);
    form.forCells(
        integration,
        0,
        facets.length == 0 ? 0 : mesh().cellCount(),
        cell -> touches(space, cell, onFacets),
        scatter);
    form.forFacets(integration, scatter);
    return residual;
  }

  private static boolean touches(Space space, int cell, BitSet dofs) {
    for (int corner = space.mesh().kind(cell).corners() - 1; corner >= 0; corner--) {
      if (dofs.get(space.dof(cell, corner))) {
        return true;
      }
    }
    return false;
  }

  private void scatter(Contraction batch, int field, double[] residual) {
    Points points = batch.integrand.points;
    int size = batch.integrand.shapes[field].size;
    double[] local = new double[points.lanes * size];
    batch.addResidual(new int[] {field}, local, lane -> lane * size);
    for (int i = 0; i < local.length; i++) {
      residual[space(field).dof(points.cells[i / size], i % size)] += local[i];
    }
  }
}
