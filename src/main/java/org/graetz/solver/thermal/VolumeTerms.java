package org.graetz.solver.thermal;

import static org.graetz.fem.Operator.D_R;
import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.LAPLACIAN;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.THETA;

import java.util.Optional;
import org.graetz.fem.Integrand;
import org.graetz.fem.Integration;
import org.graetz.fem.Jet;
import org.graetz.fem.Operator;
import org.graetz.fem.Term;
import org.graetz.model.basic.Span;

/** The terms of a convection–diffusion equation for one field. */
public final class VolumeTerms {
  private VolumeTerms() {}

  /** ∫ K ∇u·∇w. */
  public record Diffusion(int field, double conductivity) implements Term {
    public Diffusion(int field) {
      this(field, 1);
    }

    @Override
    public boolean isUniformAlong() {
      return true;
    }

    @Override
    public void addTo(Integrand at) {
      double[] alongX = at.bilinear(field, D_X, field, D_X);
      double[] alongR = at.bilinear(field, D_R, field, D_R);
      for (int q = 0; q < at.count(); q++) {
        alongX[q] += conductivity;
        alongR[q] += conductivity;
      }
    }
  }

  /**
   * ∫ k [θ][w] / ℓ along a row of thin cells beside the fluid, with [θ] the difference across them,
   * and k and ℓ those of the gas.
   */
  record Contact(double jumpLength, Span fluid, FlowField flow) implements Term {
    @Override
    public boolean isUniformAlong() {
      return flow.isDeveloped();
    }

    @Override
    public void addTo(Integrand at) {
      Jet conductance = at.given(q -> at.cellLengthAlong(q, 0, 1) / jumpLength);
      at.add(
          THETA,
          D_R,
          flow.isDeveloped() ? conductance : conductance.times(flow.jumpConductance(at, ofGas(at))),
          THETA,
          D_R);
    }

    /**
     * θ is linear across such a cell, whose η starts at the gas. Its r has too few digits to tell
     * the way there.
     */
    private Jet ofGas(Integrand at) {
      return at.field(THETA, VALUE)
          .plus(
              at.field(THETA, D_R)
                  .times(
                      at.given(
                          q ->
                              Math.signum(fluid.from() + fluid.length() / 2 - at.r(q))
                                  * at.eta(q)
                                  * at.cellLengthAlong(q, 0, 1))));
    }
  }

  /** ∫ k ∇θ·∇w + (Pe/2)(ρc u·∇θ) w in the fluid. */
  record Transport(double halfPe, FlowField flow) implements Term {
    @Override
    public boolean isUniformAlong() {
      return flow.isDeveloped();
    }

    @Override
    public void addTo(Integrand at) {
      Jet conductivity = flow.conductivity(at);
      at.add(THETA, D_X, conductivity, THETA, D_X);
      at.add(THETA, D_R, conductivity, THETA, D_R);
      at.add(THETA, VALUE, flow.along(at).times(halfPe), THETA, D_X);
      flow.across(at).ifPresent(across -> at.add(THETA, VALUE, across.times(halfPe), THETA, D_R));
    }
  }

  /** ∫ f w on the right-hand side, in cells or on facets. */
  public record Load(int field, Integration.Density density) implements Term {
    @Override
    public void addTo(Integrand at) {
      double[] load = at.linear(field, VALUE);
      for (int q = 0; q < at.count(); q++) {
        load[q] += density.at(at, q);
      }
    }
  }

  /** ∫ S w on the right-hand side, with the source of a flow. */
  record Heating(FlowField flow) implements Term {
    @Override
    public boolean isUniformAlong() {
      return flow.heatsEvenly();
    }

    @Override
    public void addTo(Integrand at) {
      at.add(THETA, VALUE, flow.source(at).times(-1));
    }
  }

  /**
   * Streamline-upwind Petrov–Galerkin (Brooks and Hughes 1982): ∫ τ (a·∇w)(a·∇u − ∇²u − S) with a =
   * strength · v. The exact solution makes it vanish, if the conductivity is constant.
   */
  record Streamline(int field, double strength, FlowField flow, int order) implements Term {
    /**
     * Of the textbook τ. By measurement this still damps the grid's wiggles, and costs least where
     * they are absent.
     */
    private static final double SHARE = 0.2;

    @Override
    public boolean isUniformAlong() {
      return flow.isDeveloped() && flow.heatsEvenly();
    }

    @Override
    public void addTo(Integrand at) {
      Jet along = flow.along(at);
      Optional<Jet> across = flow.across(at);
      Jet source = flow.source(at);
      addTestedWith(at, D_X, along, across, source);
      if (across.isPresent()) {
        addTestedWith(at, D_R, along, across, source);
      }
    }

    private void addTestedWith(
        Integrand at, Operator onTest, Jet along, Optional<Jet> across, Jet source) {
      double[] alongX = at.bilinear(field, onTest, field, D_X);
      double[] laplacian = at.bilinear(field, onTest, field, LAPLACIAN);
      double[] load = at.linear(field, onTest);
      for (int q = 0; q < at.count(); q++) {
        double ax = strength * along.at(q);
        double ar = across.isPresent() ? strength * across.get().at(q) : 0;
        double speed = Math.sqrt(ax * ax + ar * ar);
        if (speed > 0) {
          double length = at.cellLengthAlong(q, ax, ar) / order;
          double tau = SHARE * Math.min(length / (2 * speed), length * length / 12 / order);
          double weight = tau * (onTest == D_X ? ax : ar);
          alongX[q] += weight * ax;
          if (across.isPresent()) {
            at.bilinear(field, onTest, field, D_R)[q] += weight * ar;
          }
          laplacian[q] -= weight;
          load[q] += weight * source.at(q);
        }
      }
    }
  }
}
