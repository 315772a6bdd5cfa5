package org.graetz.study.converge;

import org.graetz.fem.ErrorNorms;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.Slicer;
import org.graetz.mesh.WallLine;
import org.graetz.model.MeshOptions;
import org.graetz.result.Solution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.meshing.Resolution;

/**
 * The series as a field that is cheap to evaluate: interpolated by elements of order 8 on a mesh
 * graded far deeper than any that it judges.
 */
final class ExactField implements ErrorNorms.Exact {
  private final Probe probe;
  private final Slicer slicer;
  private final LayeredMesh layers;

  ExactField(Solution series, MeshSolver solver) {
    layers =
        new LayeredMesh(
            series.problem(),
            solver.mesh(
                new Resolution(MeshOptions.HIGHEST_ORDER, 1, 1, 2e-3, MeshOptions.Element.QUAD),
                1,
                1));
    Mesh mesh = layers.mesh;
    State state =
        new State(
            series.problem().crossSection().axisymmetric(),
            new Space(mesh, MeshOptions.HIGHEST_ORDER));
    state.guess(0, state.space(0).interpolate(series::temperature));
    probe = new Probe(state, 0);
    slicer = new Slicer(mesh, new WallLine(mesh));
  }

  @Override
  public double[] at(double x, double r) {
    probe.at(slicer.cellAt(x, r, layers.jump.negate()), x, r);
    return new double[] {probe.value(), probe.dx(), probe.dr()};
  }
}
