package org.graetz.solver.duct;

import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;

import java.util.Arrays;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.section.SectionState;
import org.graetz.solver.section.SectionWall;

/** The developed state of a duct on one mesh. */
final class DuctSolution {
  /** Of the fluid alone. */
  final ChartedMesh charted;

  final int unknowns;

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

  /** Whether the flux, or θ_w, is the same all round the heated sides. */
  final boolean isoflux;

  final boolean isothermal;

  /** Of the wetted perimeter. */
  final double heatedShare;

  DuctSolution(DuctSection section) {
    Case problem = section.problem;
    PlaneSpace space = section.space;
    charted =
        new ChartedMesh(
            section.charted.section().fluid(), section.charted.chart(), section.charted.isHalf());
    SectionState developed = SectionState.developed(section.heated);
    SectionWall wall = space.walls().get(0);
    Space ofFluid = new Space(charted.mesh(), space.elements.order());
    state = new State(false, ofFluid, ofFluid);
    state.guess(U, Arrays.copyOf(section.velocity(), ofFluid.size()));
    state.guess(THETA, Arrays.copyOf(Vectors.times(-1, developed.belowWall(0)), ofFluid.size()));
    unknowns = space.size();
    po = section.po();
    slipVelocity = section.slipVelocity();
    heatedShare = Vectors.sum(wall.wetted().lengths()) / (2 * Vectors.sum(space.areas()));
    flux = developed.flux(0);
    excess = developed.excess(0);
    eigenvalue = developed.eigenvalue().orElse(Double.NaN);
    roundOff = developed.roundOff();
    cancelled = developed.cancelled(0);
    isoflux = problem.mainWall().prescribesFluxAt(0) && !wall.evensOut();
    isothermal = problem.mainWall().prescribesTemperatureAt(0) || wall.evensOut();
  }

  double nu() {
    return 2 * flux / excess;
  }

  double po() {
    return po;
  }
}
