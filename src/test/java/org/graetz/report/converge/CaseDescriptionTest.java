package org.graetz.report.converge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.graetz.Cases;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.sweep.StudyFile;
import org.graetz.model.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseDescriptionTest {
  private static final String SINK = "substrate.base=1 substrate.fin=0.5 substrate.conductivity=9 ";

  private static String text(Case problem) {
    return new CaseDescription(problem).text().plain().replace('\u00a0', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "flow.inlet=uniform|incompressible Navier–Stokes and energy equations",
        "flow.compressible=true flow.kn=0.01 flow.omega=0.1|of an ideal gas",
        "flow.kn=0.05 flow.slip=deissler|of second order",
        "flow.creep=0.1|Thermal creep adds 0.1",
        "flow.br=0.1 flow.pressure_work=true|viscous dissipation and pressure work are included",
        "flow.velocity=1-r^n parameters.n=3|in proportion to 1-r^n with n = 3",
        "flow.source=2*v|heat source 2*v",
        "wall.thickness=0.5 wall.conductivity=20|thickness of 0.5 a and a conductivity of 20 times",
        "wall.thickness=0.5 wall.conductivity=20 wall.heating=volume|released evenly within it",
        "wall.kind=convective wall.biot=4|surroundings at θ = 1 (Bi = 4)",
        "wall.kind=temperature wall.outer=isothermal|elsewhere it is held at θ = 0",
        "wall.profile=exponential wall.n=2|exp(-2 x/L)",
        "channel.shape=plates opposite.kind=insulated|The opposite wall is insulated.",
        "channel.shape=annulus channel.ratio=0.5 wall.side=inner opposite.level=2|The outer wall takes in a heat flux of q = 2",
        "channel.ends=danckwerts|No heat is conducted out through the inlet",
        "channel.downstream=0|gradient is that of a developed flow",
        "channel.upstream=infinite|an endless zone before it"
      })
  void eachPartOfACaseIsNamedWhereItIsPresent(String keys, String words) {
    assertThat(text(Cases.of("flow.pe=7 " + keys))).contains(words);
    assertThat(text(Cases.of("flow.pe=7"))).doesNotContain(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channel.aspect=2|a rectangle, 1.5 a wide and 3 a high",
        "channel.shape=ellipse|an ellipse, 2 a wide and 2 a high",
        "channel.shape=trapezoid channel.angle=80|with a bottom of",
        "wall.perimeter=isoflux|uniform round the heated sides (H2)",
        "wall.insulated=top|insulated all along: top",
        "flow.br=0.1|gradient is that of a developed flow",
        SINK + "|a base of 1 a, fins of 0.5 a",
        SINK + "|The underside takes in a heat flux of q = 1",
        SINK + "|The tops of the channel and of the fins are insulated",
        SINK + "|means over the wetted solid",
        SINK
            + "substrate.cover=2 substrate.cover_conductivity=3|thickness of 2 a and a conductivity of 3 times"
      })
  void eachPartOfADuctIsNamedWhereItIsPresent(String keys, String words) {
    String square = "flow.pe=7 channel.shape=rectangle channel.aspect=1 ";
    assertThat(text(Cases.of(square + keys))).contains(words);
    assertThat(text(Cases.of(square))).doesNotContain(words).contains("(H1)");
  }

  @Test
  void aPhysicalCaseIsDescribedByWhatTheUserGave() {
    CaseInput strips =
        StudyFile.read(Path.of("src/test/resources/field-inputs/strips.toml"))
            .base()
            .set("physical.wall_thickness=100 um")
            .set("physical.wall_conductivity=silicon");
    assertThat(text(CaseLoader.load(strips).definition()))
        .contains(
            "water",
            "293.15 K",
            "0.5 m/s",
            "200 µm apart",
            "5 mm long",
            "200000 W/m²",
            "thickness of 100 µm",
            "148 W/(m K)",
            "(z<0.2)")
        .doesNotContain("θ");
  }
}
