package org.graetz.solver.duct;

import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.Fields.THETA;
import static org.graetz.solver.Fields.U;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.State;
import org.graetz.model.Case;
import org.graetz.model.flow.ViscousHeating;
import org.graetz.model.geometry.Duct;
import org.graetz.solver.FemSettings;
import org.graetz.solver.LinearSystem;

/**
 * The developed state of a duct on one mesh. With n out of the fluid,
 *
 * <pre>
 * ∇²v = −G,   v = −2 a1 Kn v_n,   ⟨v⟩ = 1,   Po = 8G
 * (Pe/2) v θ_x = ∇²θ + θ_xx + S,   θ_w − θ = 2 b1 Kn θ_n
 * </pre>
 *
 * Under a flux wall θ_x is a constant. On a temperature wall it is zero if heat is released, and
 * otherwise θ is the {@link SlowestMode}. Where θ_w is uniform, θ counts from it.
 */
final class DuctSolution {
  final ChartedMesh charted;
  final State state;
  final double gradient;
  final double slipVelocity;

  /** The means over the heated sides, and θ_w − θ_b. */
  final double flux;

  final double wall;
  final double excess;

  /** NaN unless θ is a mode. */
  final double eigenvalue;

  /** What iterative correction could not remove, relative to the fields. */
  final double roundOff;

  final boolean isoflux;

  /** Of the wetted perimeter. */
  final double heatedShare;

  private final ViscousHeating heat;
  private final DuctForms forms;

  DuctSolution(Case problem, ChartedMesh charted, int order, FemSettings settings) {
    this.charted = charted;
    heat = problem.heating();
    forms = new DuctForms(charted, order);
    state = forms.state;
    isoflux = problem.duct().orElseThrow().perimeter() == Duct.Perimeter.ISOFLUX;
    double slip = problem.slipLaw().slipLength();
    Form driven =
        forms
            .laplacian(U, charted.section().wallFacets(), slip)
            .inCells(forms.load(U, (at, q) -> 1));
    double left = new LinearSystem(state, settings, U).solve(driven, U);
    double area = forms.overSection((at, q) -> 1);
    gradient = area / forms.overSection(DuctSolution::velocity);
    double[] velocity = state.values(U);
    Arrays.setAll(velocity, dof -> gradient * velocity[dof]);
    // The wall's shear balances the pressure, and the perimeter is twice the area.
    slipVelocity = slip * gradient / 2;

    int[] heated = charted.section().heatedFacets();
    double perimeter = forms.alongWall(heated, (at, q) -> 1);
    heatedShare = perimeter / (2 * area);
    double jump = problem.slipLaw().jumpLength();
    Supplier<Form> conduction = () -> forms.laplacian(THETA, isoflux ? new int[0] : heated, jump);
    boolean fluxWall = problem.wall().heated().fixesFlux();
    if (fluxWall || heat.scale() != 0) {
      double released = forms.overSection(this::source);
      double rise = fluxWall ? (perimeter + released) / area : 0;
      Form form =
          conduction
              .get()
              .inCells(forms.load(THETA, (at, q) -> source(at, q) - rise * velocity(at, q)));
      if (isoflux) {
        form.on(heated, forms.unitFlux(THETA));
        // The level of θ is free, and the fastest point is far from the smallest cells.
        state.fix(
            THETA,
            IntStream.range(0, velocity.length)
                .boxed()
                .max(Comparator.comparingDouble(dof -> velocity[dof]))
                .orElseThrow(),
            0);
      }
      left += new LinearSystem(state, settings, THETA).solve(form, THETA);
      flux = fluxWall ? 1 : -released / perimeter;
      eigenvalue = Double.NaN;
    } else {
      SlowestMode mode =
          new SlowestMode(
              forms,
              conduction,
              problem.flow().pe() / 2,
              jump == 0 ? new int[0] : heated,
              jump,
              settings);
      eigenvalue = -mode.rate();
      flux = -mode.heatLost() / perimeter;
      left += mode.unsettled();
    }
    wall = isoflux ? jump + forms.alongWall(heated, DuctSolution::theta) / perimeter : 0;
    excess = wall - forms.overSection((at, q) -> velocity(at, q) * theta(at, q)) / area;
    roundOff = left;
  }

  static double velocity(Integrand at, int q) {
    return at.state(U, VALUE)[q];
  }

  static double theta(Integrand at, int q) {
    return at.state(THETA, VALUE)[q];
  }

  private double source(Integrand at, int q) {
    return heat.scale() == 0
        ? 0
        : heat.of(forms.squaredGradient(U, at, q), -gradient * velocity(at, q));
  }

  double nu() {
    return 2 * flux / excess;
  }

  double po() {
    return 8 * gradient;
  }
}
