package org.graetz.model.flow;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.fluid.SlipModel;
import org.graetz.model.property.PropertyLaws;
import org.graetz.model.wall.WallCondition;

/**
 * The flow's dimensionless numbers, on the width 2a.
 *
 * @param creep under a local creep, its developed value
 */
public record Flow(
    double pe,
    double kn,
    double br,
    SlipModel slip,
    Creep creep,
    boolean pressureWork,
    FlowFormulas formulas,
    FlowRegime regime) {

  public Flow {
    BadInputException.requireWithin(
        1e-6, 1e10, "flow.pe", pe, "give a Péclet number from 1e-6 to 1e10.");
    BadInputException.require(
        kn >= 0 && kn <= 10, "flow.kn", kn, "give a Knudsen number from 0 to 10.");
    BadInputException.require(
        Math.abs(br) <= 1e9, "flow.br", br, "give a Brinkman number from -1e9 to 1e9.");
  }

  /**
   * As the flow of an ideal gas, whose Br follows from its other numbers and whose inlet is
   * uniform.
   */
  public Flow compressed(Compressible law, Gas gas, WallCondition heated) {
    BadInputException.require(
        kn > 0,
        "flow.kn",
        kn,
        "a compressible flow needs Kn > 0 at the outlet, since its Mach number follows from Kn and Re.");
    double brinkman =
        law.viscousHeating()
            ? IdealGas.of(this, gas, law).heating(gas) / heated.heatingPerBrinkman()
            : 0;
    BadInputException.require(
        Math.abs(brinkman) <= 1e9,
        "flow.omega",
        law.omega(),
        "with this Mach number, viscous heating would be over 1e9 times the wall's. Give a larger flow.omega, or a smaller flow.kn or flow.pe.");
    return new Flow(pe, kn, brinkman, slip, creep, law.viscousHeating(), formulas, law);
  }

  /** Developed first-order slip flow, without creep or pressure work. */
  public static Flow of(double pe, double kn, double br) {
    return new Flow(
        pe,
        kn,
        br,
        SlipModel.FIRST_ORDER,
        Creep.NONE,
        false,
        FlowFormulas.NONE,
        new FlowRegime.Developed());
  }

  public SlipLaw slipLaw(Gas gas) {
    return SlipLaw.of(slip, kn, gas);
  }

  public Flow with(Creep other) {
    return new Flow(pe, kn, br, slip, other, pressureWork, formulas, regime);
  }

  public Flow with(FlowFormulas other) {
    return new Flow(pe, kn, br, slip, creep, pressureWork, other, regime);
  }

  public Flow with(PropertyLaws laws) {
    return new Flow(
        pe,
        kn,
        br,
        slip,
        creep,
        pressureWork,
        formulas.with(laws),
        regime.expands()
            ? regime
            : FlowRegime.incompressible(regime.inlet(), regime.localCreep(), laws.vary()));
  }

  public Flow with(FlowRegime other) {
    return new Flow(pe, kn, br, slip, creep, pressureWork, formulas, other);
  }

  /** Present for the flow of an ideal gas. */
  public Optional<Compressible> compressibility() {
    return regime instanceof Compressible law ? Optional.of(law) : Optional.empty();
  }

  /** Without the user's source and inlet profile. */
  public Flow withoutSource() {
    return new Flow(
        pe,
        kn,
        br,
        slip,
        creep,
        pressureWork,
        new FlowFormulas(
            formulas.velocity(),
            Optional.empty(),
            Optional.empty(),
            formulas.laws(),
            formulas.parameters()),
        regime);
  }

  /** The same flow, releasing no heat, with this creep. */
  public Flow withoutHeating(double creepVelocity) {
    return new Flow(pe, kn, 0, slip, new Creep.Given(creepVelocity), false, formulas, regime)
        .withoutSource();
  }

  public Flow withBr(double other) {
    return new Flow(pe, kn, other, slip, creep, pressureWork, formulas, regime);
  }

  /** With Pe, Kn and Br multiplied by these factors. */
  public Flow scaled(double ofPe, double ofKn, double ofBr) {
    return new Flow(ofPe * pe, ofKn * kn, ofBr * br, slip, creep, pressureWork, formulas, regime);
  }

  /** Such as "Pe = 100, Kn = 0, Br = 0.1", to so many digits. */
  public String describe(int digits) {
    return "Pe = "
        + Numbers.rounded(pe, digits)
        + ", Kn = "
        + Numbers.rounded(kn, digits)
        + compressibility()
            .map(law -> ", Ω = " + Numbers.rounded(law.omega(), digits))
            .orElse(", Br = " + Numbers.rounded(br, digits));
  }

  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (kn != 0) {
      features.add(Feature.SLIP);
    }
    if (br != 0) {
      features.add(Feature.DISSIPATION);
    }
    formulas.velocity().ifPresent(text -> features.add(Feature.USER_VELOCITY));
    formulas.source().ifPresent(text -> features.add(Feature.USER_SOURCE));
    formulas.inletProfile().ifPresent(text -> features.add(Feature.INLET_PROFILE));
    if (formulas.laws().vary()) {
      features.add(Feature.VARYING_PROPERTIES);
    }
    features.addAll(regime.features());
    return features;
  }
}
