package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.graetz.Cases;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.Superposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuperpositionTest {
  private static final FemSettings PLAIN = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);
  private static final String SHORT = "flow.pe=20 channel.heated=6 output.stations=[0.5,5] ";

  private static FemSolution solve(String keys, FemSettings settings) {
    return FiniteElements.solve(Cases.of(SHORT + keys), settings);
  }

  private static double[] values(Solution solution) {
    Section section = solution.section(5);
    return new double[] {section.bulk(), section.wall(), section.flux(), section.nu()};
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.br=0.07 flow.kn=0.05 flow.pe=400 flow.pressure_work=true",
        "flow.br=-3e4 flow.creep=0.2 flow.kn=0.02 output.omega=-1 flow.source=exp(-x^2)",
        "flow.br=0.3 wall.thickness=0.3 wall.conductivity=40 wall.kind=convective wall.biot=2",
        // Only the dissipation is left of θ_w − θ_b at the station.
        "flow.br=1e-20 " + Cases.STEP + "flow.pe=0.1 output.stations=[30]",
        // Here Br changes the velocity too.
        "flow.br=0.05 flow.kn=0.05 flow.creep=coupled"
      })
  void itGivesTheValuesOfAPlainSolve(String keys) {
    Solution plain = solve(keys, PLAIN);
    FemSolution superposed = solve(keys, PLAIN.superposing());
    assertThat(Superposition.suits(plain.problem(), superposed.onMesh().orElseThrow().state))
        .isEqualTo(!keys.contains("coupled"));
    for (double x : plain.problem().stations()) {
      assertThat(superposed.section(x).nu())
          .isCloseTo(plain.section(x).nu(), withinPercentage(1e-9));
      assertThat(superposed.section(x).bulk())
          .isCloseTo(plain.section(x).bulk(), withinPercentage(1e-9));
    }
  }

  @Test
  void aSecondBrNeedsNoMatrixAndGetsTheDigitsThatItWouldGetAlone() {
    List<String> log = new ArrayList<>();
    FemSettings settings = PLAIN.superposing().withLog(log::add);
    solve("flow.br=0.01", settings);
    assertThat(log).anyMatch(line -> line.contains("assembly"));
    log.clear();
    Solution second = solve("flow.br=0.02", settings);
    assertThat(log).noneMatch(line -> line.contains("assembly"));
    assertThat(values(second)).isEqualTo(values(solve("flow.br=0.02", PLAIN.superposing())));
  }

  /** These may share the meshes of the first case, but not its parts. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wall.kind=temperature wall.outer=isothermal",
        "flow.pressure_work=true",
        "flow.source=2"
      })
  void anotherCaseDoesNotTakeThem(String other) {
    FemSettings settings = PLAIN.superposing();
    solve("flow.br=0.01", settings);
    assertThat(values(solve("flow.br=0.01 " + other, settings)))
        .isEqualTo(values(solve("flow.br=0.01 " + other, PLAIN.superposing())));
  }
}
