package org.graetz.io.casefile;

import java.util.OptionalDouble;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.Conventions;
import org.graetz.model.flow.Flow;
import org.graetz.model.fluid.Gas;
import org.graetz.model.wall.WallCondition;

/** Reads the keys of a compressible flow, and refuses those that it sets itself. */
final class GasKeys {
  private GasKeys() {}

  /** Ω, by either of its names. */
  static OptionalDouble omega(CaseInput input) {
    OptionalDouble ofFlow = input.number(CaseKey.FLOW_OMEGA);
    OptionalDouble ofOutput = input.number(CaseKey.OUTPUT_OMEGA);
    if (ofFlow.isPresent() && ofOutput.isPresent() && !ofFlow.equals(ofOutput)) {
      throw input.refusal(
          CaseKey.FLOW_OMEGA,
          "output.omega is another name for it, and has another value. Keep one of them.");
    }
    return ofFlow.isPresent() ? ofFlow : ofOutput;
  }

  /** The flow as it is, unless the keys make it compressible. */
  static Flow apply(CaseInput input, Flow flow, Gas gas, WallCondition heated) {
    if (!input.flag(CaseKey.FLOW_COMPRESSIBLE)) {
      input.forbid(
          CaseKey.FLOW_VISCOUS_HEATING,
          "it belongs to flow.compressible = true. Otherwise flow.br sets the viscous heating, so remove it.");
      return flow;
    }
    boolean heats =
        !input.has(CaseKey.FLOW_VISCOUS_HEATING) || input.flag(CaseKey.FLOW_VISCOUS_HEATING);
    input.forbid(
        CaseKey.FLOW_BR,
        "in a compressible flow it follows from flow.pe, flow.kn and flow.omega. Remove it; flow.viscous_heating = false switches its term off.");
    if (!flow.regime().entersUniform()) {
      input.forbid(
          CaseKey.FLOW_INLET,
          "a compressible flow always enters with a uniform mass flux. Remove it, and give channel.upstream a length in which the flow can develop.");
    }
    if (flow.pressureWork() != heats) {
      input.forbid(
          CaseKey.FLOW_PRESSURE_WORK,
          "in a compressible flow, pressure work goes with dissipation. Remove it; flow.viscous_heating switches both.");
    }
    double omega =
        omega(input)
            .orElseThrow(
                () ->
                    input.refusal(
                        CaseKey.FLOW_OMEGA,
                        "a compressible flow needs the temperature scale over the inlet's absolute temperature, such as 0.01."));
    return flow.compressed(new Compressible(omega, heats, flow.regime().localCreep()), gas, heated);
  }

  /** What must hold before Pe and Kn are converted. */
  static void requireConventions(CaseInput input, Conventions conventions) {
    if (input.flag(CaseKey.FLOW_COMPRESSIBLE)
        && conventions.fixed() != Conventions.Fixed.MEAN_VELOCITY) {
      input.forbid(
          CaseKey.FLOW_FIXED,
          "that convention is for an incompressible flow. Remove it; a physical case can give physical.inlet_pressure and physical.outlet_pressure.");
    }
  }
}
