package org.graetz.model;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The mean of the local Nu over the heated zone, where that exists. */
public final class MeanNusselt {
  private MeanNusselt() {}

  /** Integrates on panels that shrink geometrically toward every break. */
  public static Quantity of(Solution solution) {
    Optional<String> obstacle = Singularities.whyNoMeanNu(solution.problem());
    return obstacle.isPresent()
        ? new Quantity.Missing(obstacle.get())
        : of(solution, gradedPanels(solution.problem()), 8);
  }

  /** Integrates by Gauss quadrature on the given panels, whose ends run from 0 to L. */
  public static Quantity of(Solution solution, double[] panels, int pointsPerPanel) {
    Optional<String> obstacle = Singularities.whyNoMeanNu(solution.problem());
    if (obstacle.isPresent()) {
      return new Quantity.Missing(obstacle.get());
    }
    GaussRule rule = new GaussRule(pointsPerPanel);
    double sum = 0;
    double lastExcess = 0;
    for (int i = 1; i < panels.length; i++) {
      for (int q = 0; q < rule.size(); q++) {
        double x = rule.point(q, panels[i - 1], panels[i]);
        Section section = solution.heatTransfer(x);
        if (Double.isNaN(section.nu())) {
          return new Quantity.Missing(
              "There is no mean Nu: near x = "
                  + Numbers.rounded(x, 3)
                  + " θ_w − θ_b is too small to resolve, and Nu is 0/0.");
        }
        // An unheated stretch has Nu = 0 whatever the sign of its excess.
        double excess = section.flux() == 0 ? 0 : Math.signum(section.excess());
        if (excess * lastExcess < 0) {
          return new Quantity.Missing(
              "There is no mean Nu: θ_w = θ_b near x = "
                  + Numbers.rounded(x, 2)
                  + ", where Nu has a pole.");
        }
        lastExcess = excess;
        sum += rule.weight(q, panels[i - 1], panels[i]) * section.nu();
      }
    }
    return Quantity.of(sum / solution.problem().channel().heated());
  }

  private static double[] gradedPanels(Case problem) {
    WallFunction function = problem.wallFunction();
    TreeSet<Double> ends = new TreeSet<>();
    for (double x : function.panels()) {
      ends.add(x);
    }
    List<WallFunction.Break> breaks = function.breaks();
    // A long table's kinks are slight, and grading toward each would take minutes.
    double finest = breaks.size() > 50 ? 1e-2 : 1e-9;
    for (int i = 1; i < breaks.size(); i++) {
      double from = breaks.get(i - 1).x();
      double to = breaks.get(i).x();
      for (double reach = (to - from) / 2;
          reach > finest * Math.min(1, to - from) && reach > 1e-13 * to;
          reach /= 2) {
        ends.add(from + reach);
        ends.add(to - reach);
      }
    }
    return ends.stream().mapToDouble(x -> x).toArray();
  }
}
