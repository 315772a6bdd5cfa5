package org.graetz.model.fluid;

/**
 * The coefficients of the wall laws at r = 1.
 *
 * <pre>
 * v       = −2 a1 Kn v_r + 4 a2 Kn² v_rr + u_c
 * θ − θ_w = −2 b1 Kn θ_r + 4 b2 Kn² (θ_rr + t θ_xx)
 * </pre>
 */
public record SlipLaw(double kn, double a1, double a2, double b1, double b2, double t) {

  public static SlipLaw of(SlipModel slip, double kn, Gas gas) {
    double gamma = gas.gamma();
    double a1 = gas.a1().orElse((2 - gas.sigmaV()) / gas.sigmaV());
    double b1 =
        gas.b1().orElse((2 - gas.sigmaT()) / gas.sigmaT() * 2 * gamma / (gamma + 1) / gas.pr());
    SlipLaw model =
        switch (slip) {
          case FIRST_ORDER -> new SlipLaw(kn, a1, 0, b1, 0, 0);
          case KARNIADAKIS -> new SlipLaw(kn, a1, a1 / 2, b1, b1 / 2, 0);
          case DEISSLER ->
              new SlipLaw(
                  kn, a1, -9.0 / 8, b1, -9.0 / 128 * (177 * gamma - 145) / (gamma + 1), 0.5);
        };
    return new SlipLaw(kn, a1, gas.a2().orElse(model.a2), b1, gas.b2().orElse(model.b2), model.t);
  }

  /** Where the mean free path is so many times the case's. */
  public SlipLaw rarefied(double freePath) {
    return new SlipLaw(kn * freePath, a1, a2, b1, b2, t);
  }

  /**
   * The Navier slip length 2 a1 Kn − 4 a2 Kn², which is exact for developed flow in every model.
   */
  public double slipLength() {
    return 2 * a1 * kn - 4 * a2 * kn * kn;
  }

  /** The first-order jump length 2 b1 Kn. */
  public double jumpLength() {
    return 2 * b1 * kn;
  }

  /** The coefficient ε = 4 b2 Kn² of the second-order jump. */
  public double secondOrderJump() {
    return 4 * b2 * kn * kn;
  }

  /** The length ℓ = 2 b1 Kn + mε that multiplies θ_r once the energy equation has replaced θ_rr. */
  public double ventcelLength(int m) {
    return jumpLength() + m * secondOrderJump();
  }

  /** Whether the gas at the wall differs in temperature from the wall. */
  public boolean hasJump() {
    return jumpLength() != 0 || secondOrderJump() != 0;
  }
}
