package org.graetz.solver.duct;

import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;

import org.graetz.fem.State;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.model.wall.Wall;
import org.graetz.solver.section.SectionFlow;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.section.SectionState;
import org.graetz.solver.section.SectionWall;
import org.graetz.solver.system.FemSettings;

/** The developed state of a duct on one mesh. */
final class DuctSolution {
  final ChartedMesh charted;

  /** The velocity, and θ less the mean θ_w of the heated sides. */
  final State state;

  final double po;
  final double slipVelocity;

  /** The mean over the heated sides, and θ_w − θ_b. */
  final double flux;

  final double excess;

  /** NaN unless θ is a mode. */
  final double eigenvalue;

  /** What iterative correction could not remove, relative to the fields. */
  final double roundOff;

  /** See {@link SectionState#cancelled}. */
  final double cancelled;

  final boolean isoflux;

  /** Of the wetted perimeter. */
  final double heatedShare;

  DuctSolution(Case problem, ChartedMesh charted, int order, FemSettings settings) {
    this.charted = charted;
    PlaneSpace space = new PlaneSpace(problem, charted, order, settings);
    SectionFlow flow = SectionFlow.solved(problem, space);
    SectionState developed =
        SectionState.developed(new SectionMatrices(problem, Wall::heated, space, flow));
    SectionWall wall = space.walls().get(0);
    state = new State(false, space.elements, space.elements);
    state.guess(U, Vectors.times(flow.gradient, flow.field));
    state.guess(THETA, Vectors.times(-1, developed.belowWall(0)));
    po = 8 * flow.gradient;
    // The wall's shear balances the pressure, and the perimeter is twice the area.
    slipVelocity = problem.slipLaw().slipLength() * flow.gradient / 2;
    heatedShare = Vectors.sum(wall.heat().get()) / (2 * Vectors.sum(space.areas()));
    flux = developed.flux(0);
    excess = developed.excess(0);
    eigenvalue = developed.eigenvalue().orElse(Double.NaN);
    roundOff = developed.roundOff();
    cancelled = developed.cancelled(0);
    isoflux = !wall.evensOut();
  }

  double nu() {
    return 2 * flux / excess;
  }

  double po() {
    return po;
  }
}
