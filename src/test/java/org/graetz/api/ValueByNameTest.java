package org.graetz.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graetz.Estimate;
import org.graetz.GraetzCase;
import org.graetz.GraetzException;
import org.graetz.ReferenceCase;
import org.graetz.Result;
import org.graetz.SolveMethod;
import org.graetz.cli.Run;
import org.graetz.result.Measure;
import org.junit.jupiter.api.Test;

/** A value that the library gives by name is the one that the command line prints under it. */
class ValueByNameTest {
  @Test
  void aPhysicalCaseGivesItsSiValuesAndItsEntropy() {
    Path file = Path.of("examples/air-microtube.toml");
    assertThat(
            namesThatAgree(
                GraetzCase.read(file).set("output.omega", 0.01).solve(),
                Run.of("solve --json --set output.omega=0.01 " + file).expect(0).out()))
        .contains("mean_nu", "mean_h", "entrance_length", "nu", "bejan", "wall_kelvin", "x_metres");
  }

  @Test
  void aDevelopingFlowGivesItsHydrodynamics() {
    Result result =
        GraetzCase.read(Path.of("examples/developing-flow.toml"))
            .set("mesh.cells", "[24, 4]")
            .solve();
    assertThat(namesThatAgree(result, result.toJson()))
        .contains("flow_entrance_length", "pressure_drop", "po", "centre_velocity", "mass_flow");
  }

  @Test
  void aValueThatDoesNotExistIsEmptyAndAWrongQueryIsRefused() {
    Result result = GraetzCase.create().set("flow.pe", 1).solve(SolveMethod.CLOSED_FORM);
    assertThat(result.value("mean_h")).isEmpty();
    assertThat(result.value("wall_kelvin", 1)).isEmpty();
    assertThat(result.value("pressure_drop", 1)).isEmpty();
    assertThatThrownBy(() -> result.value("nu"))
        .isInstanceOf(GraetzException.class)
        .hasMessageContainingAll("\"nu\"", "mean_nu");
    assertThatThrownBy(() -> result.value("nu", 1e6)).isInstanceOf(GraetzException.class);
  }

  /** Holds every quantity of the JSON against the library, and names those that have a value. */
  private static List<String> namesThatAgree(Result result, String text) {
    Map<?, ?> json = (Map<?, ?>) ReferenceCase.parse(text);
    List<String> names = new ArrayList<>();
    for (Measure measure : Measure.in(Measure.Scope.CHANNEL)) {
      hold(measure.column(), result.value(measure.column()), json, names);
    }
    for (Object entry : (List<?>) json.get("stations")) {
      Map<?, ?> station = (Map<?, ?>) entry;
      for (Measure measure : Measure.in(Measure.Scope.STATION)) {
        String name = measure.field();
        if (station.containsKey(name)) {
          hold(name, result.value(name, (Double) station.get("x")), station, names);
        }
      }
    }
    return names;
  }

  private static void hold(
      String name, Optional<Estimate> found, Map<?, ?> json, List<String> names) {
    assertThat(found.map(Estimate::value).orElse(null)).as(name).isEqualTo(json.get(name));
    if (found.isPresent()) {
      names.add(name);
      if (json.get(name + "_error") instanceof Double error) {
        assertThat(found.get().error()).as(name).hasValue(error);
      }
    }
  }
}
