package org.graetz.solver.thermal;

import java.util.List;
import org.graetz.fem.State;
import org.graetz.model.Case;

/**
 * The flux and the temperatures of one wall: what is prescribed as it is, and the rest as the
 * solution implies it.
 */
public sealed interface WallProbe permits WallValues, SolidWallValues {
  /** The temperatures are less the domain's offset; that of the outside is NaN without a solid. */
  record Value(double flux, double temperature, double outside) {}

  /** Of the case's wall with this index. */
  static WallProbe of(
      Case problem, int index, EnergyEquation equation, State state, FlowProbe flow) {
    return problem.walls().get(index).solid().isPresent()
        ? new SolidWallValues(problem, index, equation, state, flow)
        : new WallValues(problem, index, equation, state, flow);
  }

  /** At x, seen from before it or after it. */
  Value at(double x, boolean before);

  /** What the reader must know of this wall on this mesh. */
  List<String> warnings();
}
