package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rectangles and other ducts, through the commands. */
class DuctCommandsTest {
  private static final String RECTANGLE = "flow.pe=100 channel.shape=rectangle channel.aspect=0.5 ";
  private static final String L_SHAPE =
      "flow.pe=100 channel.shape=mesh mesh.file=meshes/l-section.msh ";

  @TempDir Path folder;

  static List<SectionReference> references() throws IOException {
    return SectionReference.of("duct");
  }

  @ParameterizedTest
  @MethodSource("references")
  void theReferencesAreMetWithinTheBars(SectionReference reference) {
    Run run = Run.withKeys("developed", reference.keys()).expect(0);
    reference.assertMetBy(run, 1e-8);
    assertThat(run.number("nu_error")).isLessThan(1e-6 * run.number("nu"));
  }

  @Test
  void aToleranceIsMetOrSaidToBeMissed() {
    Run met =
        Run.withKeys(
                "developed --tol 1e-10",
                "flow.pe=1 channel.shape=triangle channel.angle=60 wall.perimeter=isoflux")
            .expect(0);
    assertThat(met.number("nu")).isCloseTo(308.0 / 163, within(met.number("nu_error")));
    assertThat(met.number("nu_error")).isLessThan(2e-10);
    assertThat(
            Run.withKeys(
                    "developed --tol 1e-14", "flow.pe=1 channel.shape=ellipse channel.aspect=1")
                .expect(1)
                .err())
        .contains("does not hold for nu");
    Run linear = Run.withKeys("developed", RECTANGLE + "mesh.order=1").expect(0);
    assertThat(linear.number("po"))
        .isCloseTo(62.192224587, within(linear.number("po_error")))
        .isNotCloseTo(62.192224587, within(0.5 * linear.number("po_error")));
  }

  /**
   * A grid of 9-node cells over a map of the unit square, with the group "first" where s is 0. A
   * closed one joins t = 1 to t = 0.
   */
  private String meshOf(
      int along, int around, boolean closed, BiFunction<Double, Double, String> place)
      throws IOException {
    int rows = 2 * around + (closed ? 0 : 1);
    BiFunction<Integer, Integer, Integer> node = (i, j) -> 1 + i * rows + j % rows;
    List<String> nodes =
        IntStream.range(0, (2 * along + 1) * rows)
            .mapToObj(
                n ->
                    (n + 1)
                        + " "
                        + place.apply(
                            Math.floorDiv(n, rows) / (2.0 * along), n % rows / (2.0 * around))
                        + " 0")
            .toList();
    List<String> elements = new ArrayList<>();
    for (int j = 0; j < 2 * around; j += 2) {
      elements.add(
          "8 2 1 1 " + node.apply(0, j) + " " + node.apply(0, j + 2) + " " + node.apply(0, j + 1));
      for (int i = 0; i < 2 * along; i += 2) {
        StringBuilder cell = new StringBuilder("10 2 2 2");
        for (int[] at :
            new int[][] {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}, {1, 1}}) {
          cell.append(' ').append(node.apply(i + at[0], j + at[1]));
        }
        elements.add(cell.toString());
      }
    }
    String numbered =
        IntStream.range(0, elements.size())
            .mapToObj(i -> (i + 1) + " " + elements.get(i) + "\n")
            .collect(Collectors.joining());
    return "flow.pe=3 channel.shape=mesh mesh.file="
        + Files.writeString(
            folder.resolve("section.msh"),
            "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n1 1 \"first\"\n$EndPhysicalNames\n$Nodes\n"
                + nodes.size()
                + "\n"
                + String.join("\n", nodes)
                + "\n$EndNodes\n$Elements\n"
                + elements.size()
                + "\n"
                + numbered
                + "$EndElements\n")
        + " ";
  }

  @Test
  void aMeshInAnyUnitAndPositionIsTheShapeThatItFills() throws IOException {
    String physics = "flow.kn=0.03 wall.kind=temperature ";
    // A trapezoid of aspect 0.25 at 45 degrees, on its side, with its top at s = 0.
    Run meshed =
        Run.withKeys(
                "developed",
                meshOf(2, 4, false, (s, t) -> (7 + 1e-4 * s) + " " + 1e-4 * (s + t * (4 - 2 * s)))
                    + physics
                    + "wall.insulated=First")
            .expect(0);
    Run builtIn =
        Run.withKeys(
                "developed",
                "flow.pe=3 channel.shape=trapezoid channel.aspect=0.25 channel.angle=45 wall.insulated=top "
                    + physics)
            .expect(0);
    for (String field : List.of("nu", "po", "slip_velocity", "centre_velocity")) {
      assertThat(meshed.number(field))
          .as(field)
          .isCloseTo(
              builtIn.number(field),
              within(
                  Math.min(
                      1e-5, meshed.number(field + "_error") + builtIn.number(field + "_error"))));
    }
  }

  @Test
  void aCurvedMeshWithAHoleIsTheAnnulus() throws IOException {
    String ring =
        meshOf(
            2,
            48,
            true,
            (s, t) ->
                (1 + s) * Math.cos(2 * Math.PI * t) + " " + (1 + s) * Math.sin(2 * Math.PI * t));
    Run meshed = Run.withKeys("developed", ring + "flow.kn=0.04 wall.insulated=first").expect(0);
    Run annulus =
        Run.withKeys(
            "developed --method analytic",
            "flow.pe=3 flow.kn=0.04 flow.basis=hydraulic-diameter channel.shape=annulus channel.ratio=0.5 opposite.kind=insulated");
    assertThat(meshed.number("nu")).isCloseTo(annulus.number("nu"), withinPercentage(2e-4));
    assertThat(meshed.number("po")).isCloseTo(annulus.number("po"), withinPercentage(2e-4));
    assertThat(meshed.err()).contains("the mesh's parabolas");
  }

  /**
   * An insulated slot of 0.002 × 0.38 on a unit square holds a mode of its own. The eigenvalue is
   * from a separate solve with linear elements.
   */
  @Test
  void theSlowestModeIsFoundInANarrowPocket() {
    Run run =
        Run.withKeys(
                "developed",
                "flow.pe=0.01 channel.shape=mesh mesh.file=src/test/resources/slotted-square.msh wall.kind=temperature wall.insulated=slot")
            .expect(0);
    assertThat(run.number("eigenvalues", 0)).isCloseTo(-1.738, within(0.003));
  }

  @Test
  void whatMayMisleadDrawsAWarning() {
    String err =
        Run.withKeys(
                "developed",
                "physical.width=4um physical.height=2um physical.fluid=air physical.pressure=1bar physical.inlet_temperature=300K physical.velocity=60m/s physical.wall_temperature=310K physical.heated=1mm physical.upstream=1mm")
            .expect(0)
            .err();
    assertThat(err)
        .contains(
            "set physical.viscous_heating = false",
            "The pressure falls by 10 % within 2.5 µm",
            "no part in the developed state of a duct: physical.upstream.");
  }

  @Test
  void theBarsCoverAtACornerThatPointsInwards() {
    Run usual = Run.withKeys("developed", L_SHAPE + "flow.br=0.2").expect(0);
    Run tight = Run.withKeys("developed --tol 1e-9", L_SHAPE + "flow.br=0.2").expect(0);
    for (String field : List.of("nu", "po", "centre_velocity")) {
      assertThat(usual.number(field))
          .as(field)
          .isCloseTo(tight.number(field), within(usual.number(field + "_error")));
    }
  }

  @Test
  void aPhysicalDuctGivesHAndThePressureGradientAndItsFiles() {
    Run run = Run.of("developed --json examples/etched-channel.toml --out " + folder).expect(0);
    double bottom = 200e-6 - 2 * 60e-6 / Math.tan(Math.toRadians(54.74));
    double area = 30e-6 * (200e-6 + bottom);
    double diameter = 4 * area / (200e-6 + bottom + 2 * 60e-6 / Math.sin(Math.toRadians(54.74)));
    double speed = 0.5e-6 / 60 / area;
    assertThat(run.number("physical", "velocity")).isCloseTo(speed, withinPercentage(1e-9));
    assertThat(run.number("h"))
        .isCloseTo(
            run.number("nu") * run.number("physical", "conductivity") / diameter,
            withinPercentage(1e-9));
    assertThat(run.number("pressure_gradient"))
        .isCloseTo(
            run.number("po")
                * run.number("physical", "viscosity")
                * speed
                / (2 * diameter * diameter),
            withinPercentage(1e-9));
    assertThat(folder.toFile().list())
        .contains(
            "report.html",
            "field.vtu",
            "wall.csv",
            "velocity.svg",
            "temperature.pdf",
            "wall-flux.png",
            "developed.tex");
  }

  /** Boussinesq's flow through an ellipse is U = G a²b²/(4μ(a² + b²)). */
  @Test
  void aPressureGradientDrivesTheFlowOfItsOwnSection() {
    Run run =
        Run.withKeys(
                "developed",
                "channel.shape=ellipse physical.width=2mm physical.height=1mm physical.fluid=water physical.inlet_temperature=300K physical.pressure_gradient=100Pa/m physical.heat_flux=1W/cm2")
            .expect(0);
    assertThat(run.number("physical", "velocity"))
        .isCloseTo(
            100 * 0.2e-6 / (4 * run.number("physical", "viscosity")), withinPercentage(1e-7));
  }

  @Test
  void aSweepOfSinksDrawsTheirResistance() throws IOException {
    Path file = folder.resolve("sink.toml");
    Files.writeString(
        file, Files.readString(Path.of("examples/heat-sink.toml")).split("\\[sweep]", -1)[0]);
    Run.of(
            "sweep "
                + file
                + " --vary physical.volume_flow=90mL/min,180mL/min --out "
                + folder.resolve("out"))
        .expect(0);
    assertThat(folder.resolve("out/sweep.data.csv")).content().contains("R_th (K/W)");
    assertThat(folder.resolve("out/results.tex"))
        .content()
        .containsPattern("(?m)^.*\\{th\\}.* & .*Nu.*\\\\$");
  }

  @Test
  void aSweepOfADuctIsOfItsDevelopedState() {
    String sweep =
        "sweep --set flow.pe=100 --set channel.shape=rectangle --vary channel.aspect=0.5,1 --vary flow.kn=0,0.05 --method fem,analytic --out "
            + folder;
    Run.of(sweep).expect(0);
    assertThat(folder.resolve("results.csv"))
        .content()
        .contains("po_error")
        .containsPattern("(?m)^3,1,0,fem,ok,3\\.6079507");
    assertThat(Run.of(sweep + " --json").expect(0).number("solved_now")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flow.pe=1 channel.shape=rectangle|channel.aspect is missing",
        "flow.pe=1 channel.aspect=2|only these have it",
        "flow.pe=1 wall.insulated=top|it belongs to a rectangle",
        RECTANGLE + "channel.aspect=-1|channel.aspect = -1",
        RECTANGLE + "channel.angle=60|channel.angle = 60",
        RECTANGLE + "channel.shape=trapezoid channel.angle=30|no such trapezoid",
        "flow.pe=1 channel.shape=triangle channel.angle=90|channel.angle = 90",
        "flow.pe=1 channel.shape=triangle channel.angle=50 wall.insulated=bottom|has no side",
        RECTANGLE + "wall.insulated=[\"top\",\"bottom\",\"sides\"]|every side",
        RECTANGLE + "wall.kind=temperature wall.perimeter=isoflux|wall.perimeter",
        RECTANGLE + "flow.kn=0.05 flow.slip=deissler|Second-order slip",
        RECTANGLE + "flow.creep=0.1|creep",
        RECTANGLE + "flow.source=1|flow.source",
        RECTANGLE + "flow.velocity=1|flow.velocity",
        RECTANGLE + "wall.thickness=1 wall.conductivity=2|a solid wall",
        RECTANGLE + "opposite.kind=insulated|wall.insulated",
        RECTANGLE + "mesh.cells=[4,4]|mesh.cells",
        RECTANGLE + "mesh.file=meshes/l-section.msh|mesh.file",
        L_SHAPE + "wall.insulated=noch|Did you mean notch?",
        L_SHAPE + "wall.insulated=[\"notch\",\"outer\"]|every side"
      })
  void whatIsImpossibleOrNotSolvedIsRefusedByName(String keys, String reason) {
    assertThat(Run.withKeys("developed", keys).expect(2).err()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        L_SHAPE,
        RECTANGLE + "wall.kind=temperature",
        RECTANGLE + "channel.shape=ellipse flow.kn=0.01",
        RECTANGLE + "channel.shape=ellipse wall.perimeter=isoflux",
        "flow.pe=1 channel.shape=triangle channel.angle=60 wall.insulated=top"
      })
  void noFormulaStandsInWhereNoneExists(String keys) {
    assertThat(Run.withKeys("developed --method analytic", keys).expect(2).err())
        .contains("There is no analytical solution");
  }
}
