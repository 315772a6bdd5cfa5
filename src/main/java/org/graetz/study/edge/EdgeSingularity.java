package org.graetz.study.edge;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.EdgeKind;
import org.graetz.model.wall.WallFunction;
import org.graetz.result.Solution;

/**
 * The leading singular term at a step in the wall condition: its strength as fitted to a solution,
 * and as theory has it.
 *
 * @param regular the next coefficient of the fit, which theory does not give
 */
public record EdgeSingularity(EdgeKind kind, double fitted, double theory, double regular) {

  /**
   * The size of the region in which conduction rules, or the jump length or the solid's thickness
   * if that is less.
   */
  private static double scale(Case problem) {
    double scale = problem.cornerLayer();
    ChannelWall wall = problem.mainWall();
    double resistance =
        problem.slipLaw().jumpLength()
            + Math.min(wall.heated().resistance(), wall.outer().resistance());
    if (wall.hasSolid()) {
      scale = Math.min(scale, thickness(problem));
    } else if (wall.wall().anchorsTemperature(problem.channel()) && resistance > 0) {
      scale = Math.min(scale, resistance);
    }
    return scale;
  }

  /** From where the condition acts to the fluid. In a meshed section it is read off the nodes. */
  private static double thickness(Case problem) {
    if (!(problem.geometry() instanceof Duct duct)) {
      return problem.mainWall().solid().orElseThrow().thickness();
    }
    if (!(duct.outline() instanceof Outline.Meshed meshed)) {
      return duct.substrate().orElseThrow().base();
    }
    Mesh mesh = meshed.cells().mesh();
    int[] wetted = Arrays.stream(meshed.cells().wettedFacets()).map(mesh::startOf).toArray();
    return Arrays.stream(meshed.cells().heatedFacets())
        .map(mesh::startOf)
        .boxed()
        .flatMapToDouble(
            from ->
                Arrays.stream(wetted)
                    .mapToDouble(
                        to -> Math.hypot(mesh.x(to) - mesh.x(from), mesh.r(to) - mesh.r(from))))
        .filter(distance -> distance > 0)
        .min()
        .orElseThrow();
  }

  /** The distance from the step up to which the next term is small beside the asymptote. */
  public static double range(Case problem) {
    return 0.2 * scale(problem);
  }

  /** The distances of the fit, which are well inside that range. */
  static double[] distances(Case problem) {
    double nearest = Math.min(1e-5, 1e-3 * scale(problem));
    return IntStream.range(0, 7).mapToDouble(i -> nearest * Math.pow(10, i / 4.0)).toArray();
  }

  static EdgeSingularity fit(Solution solution, WallFunction.Break step) {
    Case problem = solution.problem();
    ChannelWall wall = problem.mainWall();
    EdgeKind kind = wall.edgeKind(step);
    double x = step.x();
    double[] d = distances(problem);
    // The odd part of each quantity is free of its smooth even terms.
    DoubleUnaryOperator fluxStep =
        at -> solution.heatTransfer(x + at).flux() - solution.heatTransfer(x - at).flux();
    List<DoubleUnaryOperator> nearConstant =
        List.of(at -> 1, at -> at / d[0], at -> at / d[0] * Math.log(at / d[0]));
    List<DoubleUnaryOperator> nearLogarithm = List.of(Math::log, at -> 1, at -> at / d[0]);
    int side =
        wall.conditionAt(x + d[0]).resistance() > wall.conditionAt(x - d[0]).resistance() ? -1 : 1;
    double[] fit =
        switch (kind) {
          case FLUX_STEP ->
              leastSquares(
                  d,
                  at -> (solution.gasAtWall(x + at) - solution.gasAtWall(x - at)) / (2 * at),
                  nearLogarithm);
          case TEMPERATURE_STEP ->
              leastSquares(d, at -> 0.5 * at * fluxStep.applyAsDouble(at), nearConstant);
          case JUMP_STEP, SMOOTHED_BY_JUMP, SMOOTHED_BY_SOLID ->
              leastSquares(d, fluxStep, nearConstant);
          case JUNCTION ->
              leastSquares(
                  d,
                  at -> Math.log(Math.abs(solution.heatTransfer(x + side * at).flux())),
                  List.of(Math::log, at -> 1, at -> Math.sqrt(at / d[0])));
        };
    double theory =
        switch (kind) {
          case FLUX_STEP -> -step.jump() * wall.shareOfStep() / Math.PI;
          case TEMPERATURE_STEP -> step.jump() / Math.PI;
          case JUMP_STEP ->
              step.jump() / (problem.slipLaw().jumpLength() + wall.heated().resistance());
          case SMOOTHED_BY_JUMP, SMOOTHED_BY_SOLID -> 0;
          case JUNCTION -> wall.isSharpJunction(step) ? -0.5 : 0;
        };
    return new EdgeSingularity(kind, fit[0], theory, fit[1]);
  }

  private static double[] leastSquares(
      double[] points, DoubleUnaryOperator data, List<DoubleUnaryOperator> terms) {
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(
        Arrays.stream(points).map(data).toArray(),
        Arrays.stream(points)
            .mapToObj(at -> terms.stream().mapToDouble(term -> term.applyAsDouble(at)).toArray())
            .toArray(double[][]::new));
    return regression.estimateRegressionParameters();
  }

  /** The relative gap to theory; NaN where theory gives zero. */
  public double gap() {
    return theory == 0 ? Double.NaN : fitted / theory - 1;
  }

  /**
   * The local asymptote with the theory's strength: of the gas temperature at the wall for a flux
   * step, and else of the flux.
   */
  double asymptote(Solution solution, WallFunction.Break step, double d) {
    double nearest = distances(solution.problem())[0];
    return switch (kind) {
      case FLUX_STEP ->
          solution.gasAtWall(step.x()) + d * (theory * Math.log(Math.abs(d)) + regular);
      case TEMPERATURE_STEP -> theory / d;
      case JUMP_STEP, SMOOTHED_BY_JUMP, SMOOTHED_BY_SOLID ->
          solution.heatTransfer(step.x() + nearest).flux() - (d < 0 ? theory : 0);
      case JUNCTION ->
          solution.heatTransfer(step.x() + Math.signum(d) * nearest).flux()
              * Math.pow(Math.abs(d) / nearest, theory);
    };
  }
}
