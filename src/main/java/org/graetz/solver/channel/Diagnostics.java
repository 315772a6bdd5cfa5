package org.graetz.solver.channel;

import java.util.OptionalDouble;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.flow.VelocityProfile;
import org.graetz.result.Extremes;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.Fields;

/**
 * What the finite elements report about their own work.
 *
 * @param cellPeclet the largest (Pe/2) v h / 2 of any cell, with h its length
 * @param undershoot how far θ falls below zero, over its peak; empty where cooling makes negative
 *     values right
 * @param backwardError the largest of the linear solves
 */
public record Diagnostics(
    int cells,
    int order,
    boolean stabilised,
    double cellPeclet,
    OptionalDouble undershoot,
    double backwardError) {

  static Diagnostics of(
      Domain domain, State state, LayeredMesh layers, boolean stabilised, double backwardError) {
    Case problem = domain.problem;
    Mesh mesh = layers.plain;
    VelocityProfile flow = problem.velocity();
    double cellPeclet = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double r = 0.5 * (mesh.r(mesh.node(cell, 0)) + mesh.r(mesh.node(cell, 2)));
      double here =
          !layers.fluid.test(cell)
              ? 0
              : Math.abs(flow.at(r)) * (mesh.greatestX(cell) - mesh.leastX(cell));
      cellPeclet = here > cellPeclet ? here : cellPeclet;
    }
    double least = 0;
    double peak = Double.MIN_NORMAL;
    double[] values = state.values(Fields.THETA);
    Space space = state.space(Fields.THETA);
    for (int cell = 0; cell < space.mesh().cellCount(); cell++) {
      // Beside an artificial inlet θ is not the channel's.
      if (space.mesh().greatestX(cell) > domain.undisturbed.from()) {
        for (int local = 0; local < space.dofCount(cell); local++) {
          double theta = values[space.dof(cell, local)] + domain.offset;
          least = theta < least ? theta : least;
          peak = theta > peak ? theta : peak;
        }
      }
    }
    return new Diagnostics(
        mesh.cellCount(),
        space.order(),
        stabilised,
        problem.flow().pe() / 4 * cellPeclet,
        Extremes.onlyHeats(problem) ? OptionalDouble.of(0 - least / peak) : OptionalDouble.empty(),
        backwardError);
  }
}
