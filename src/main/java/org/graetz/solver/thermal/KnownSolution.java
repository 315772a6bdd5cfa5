package org.graetz.solver.thermal;

import java.util.List;
import org.graetz.fem.ErrorNorms;
import org.graetz.mesh.Mesh;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.Fields;

/** A manufactured problem, whose exact solution measures the errors of any mesh. */
public interface KnownSolution {
  /** The count of unknowns, and the errors of each field by its index in {@link Fields}. */
  record Result(int unknowns, List<ErrorNorms> byField) {
    /** Those of θ. */
    public ErrorNorms errors() {
      return byField.get(Fields.THETA);
    }
  }

  Result solveOn(Mesh mesh, int order, FemSettings settings);
}
