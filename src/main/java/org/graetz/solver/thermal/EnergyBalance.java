package org.graetz.solver.thermal;

import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.THETA;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Integration;
import org.graetz.fem.Jet;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.meshing.Domain;

/**
 * The balance of enthalpy of the whole channel. Prescribed heat comes from the case itself, so that
 * a fault in assembly shows.
 */
public final class EnergyBalance {
  private EnergyBalance() {}

  /** The sum of the terms, over the largest of them. {@code released} is the integral of S. */
  public static double imbalance(
      Domain domain, EnergyEquation equation, State state, double released) {
    Case problem = domain.problem;
    double area = problem.crossSection().area();
    Integration integration = state.integration(0);
    Function<Integrand, Jet> convected =
        at ->
            equation
                .flow
                .enthalpyFluxOverTheta(at)
                .times(equation.halfPe)
                .times(at.field(THETA, VALUE).plus(domain.offset));
    Form form = equation.addTo(new Form(), state);
    Form exchange = equation.addInflow(new Form());
    equation.walls.forEach(wall -> wall.addExchange(exchange, 0, wall.line.count()));
    double[] jumpFlux = state.residualAt(exchange, THETA);
    double[] reaction = state.residualAt(form, THETA, heldFacets(equation, state));
    LayeredMesh layers = equation.layers;
    double heating = 0;
    double cooling = 0;
    for (int dof = 0; dof < reaction.length; dof++) {
      double entering = jumpFlux[dof] - (state.isFixed(THETA, dof) ? reaction[dof] : 0);
      if (entering > 0) {
        heating += entering;
      } else {
        cooling += entering;
      }
    }
    double[] terms = {
      integration.overFacets(layers.facets(Boundary.INLET, layers.fluid), convected),
      -integration.overFacets(layers.facets(Boundary.OUTLET, layers.fluid), convected),
      problem.balance().axialConductance() * domain.outletGradient(),
      problem.walls().stream().mapToDouble(wall -> givenHeat(domain, wall, flux -> flux)).sum(),
      released,
      heating + cooling
    };
    // Heat that enters and leaves again sets the scale too, where the net terms all vanish.
    double scale =
        Math.max(heating, Math.abs(area * problem.source().meanViscous() * domain.span.length()));
    double heated = Math.min(problem.channel().heated(), domain.span.to());
    scale = Math.max(scale, area * problem.source().magnitude(heated / 2) * heated);
    for (ChannelWall wall : problem.walls()) {
      scale = Math.max(scale, givenHeat(domain, wall, Math::abs));
    }
    double sum = 0;
    for (double term : terms) {
      sum += term;
      scale = Math.max(scale, Math.abs(term));
    }
    return sum == 0 ? 0 : Math.abs(sum) / scale;
  }

  /** The heat that is conducted out through an inlet at a fixed temperature, by the weak form. */
  public static double outOfInlet(EnergyEquation equation, State state) {
    int[] inlet = state.mesh().facets(Boundary.INLET);
    double[] leaving = state.residualAt(equation.addTo(new Form(), state), THETA, inlet);
    BitSet nodes = new BitSet();
    for (int facet : inlet) {
      state.space(THETA).forEachNode(facet, (dof, x, r) -> nodes.set(dof));
    }
    return nodes.stream().mapToDouble(dof -> leaving[dof]).sum();
  }

  /** Those on which θ may be prescribed. */
  private static int[] heldFacets(EnergyEquation equation, State state) {
    IntStream.Builder facets = IntStream.builder();
    Arrays.stream(state.mesh().facets(Boundary.INLET)).forEach(facets);
    for (WallTerm wall : equation.walls) {
      IntStream.range(0, wall.line.count())
          .filter(wall::isDirichlet)
          .map(wall.line::facet)
          .forEach(facets);
    }
    return facets.build().toArray();
  }

  /**
   * The integral of a function of a wall's given flux. On a face that loses heat, that is part of
   * the exchange.
   */
  private static double givenHeat(Domain domain, ChannelWall wall, DoubleUnaryOperator ofFlux) {
    return wall.heated().fixesFlux() || wall.isHeatedWithin()
        ? domain.problem.crossSection().weight(wall.face().r())
            * wall.function()
                .integral(ofFlux, 0, Math.min(wall.channel().heated(), domain.span.to()))
        : 0;
  }
}
