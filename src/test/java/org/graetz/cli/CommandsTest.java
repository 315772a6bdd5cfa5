package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graetz.io.benchmark.Catalogue;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.sweep.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
  private static final String SMALL =
      " --set flow.pe=5 --set channel.upstream=4 --set channel.heated=8 --set channel.downstream=2 ";

  @TempDir Path folder;

  @Test
  void theMainExamplePrintsItsMeanAndWritesItsFiles() {
    assertThat(Run.of("solve examples/microtube.toml --out " + folder).expect(0).out())
        .containsPattern("mean Nu = 3.09261\\d \\+/- \\de-6");
    assertThat(folder.toFile().list())
        .contains("result.json", "profiles.csv", "stations.csv", "field.vtu", "mesh.msh");
    assertThat(folder.resolve("result.json"))
        .content()
        .contains("\"flow.pe\" : 100", "\"version\"", "\"format\" : 1")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aWallTableWithFurtherColumnsNeedsItsValuesNamed() throws IOException {
    Path table = folder.resolve("wall.csv");
    String solve =
        "solve --json --method closed-form --set wall.profile=table --set wall.table="
            + table
            + SMALL;
    Files.writeString(table, "z,q\n0,1\n1,3\n");
    double expected = Run.of(solve).expect(0).number("mean_nu");
    Files.writeString(table, "run,Flux,z,remark\n7,1,0,low\n8,3,1,high\n");
    assertThat(Run.of(solve).expect(0).number("mean_nu")).isEqualTo(expected);
    Files.writeString(table, "run,k,z\n7,1,0\n8,3,1\n");
    assertThat(Run.of(solve).expect(2).err()).contains("name the one column of values");
  }

  static List<Path> examples() {
    // The ducts and the hot water have their own tests. That of two pressures takes long, and is
    // tested on shorter
    // channels.
    return Catalogue.tomlFiles(Path.of("examples")).stream()
        .filter(
            file ->
                !List.of("gas-pressures", "etched-channel", "heat-sink", "hot-water")
                    .contains(Catalogue.nameOf(file)))
        .toList();
  }

  /** Nu at a first station, and how far it may itself be off. */
  private record FirstNu(double x, double nu, double uncertainty) {
    static FirstNu bySeries(double x, double nu) {
      return new FirstNu(x, nu, 1e-9);
    }
  }

  private static final Map<String, FirstNu> FIRST_NU =
      Map.ofEntries(
          Map.entry("steel-microtube", FirstNu.bySeries(4, 5.3124947546)),
          Map.entry("annulus", FirstNu.bySeries(1, 12.385733829)),
          // From benchmarks/reference/sections.jsonl.
          Map.entry("power-law", new FirstNu(1.2, 6.0427389213, 1e-6)),
          Map.entry("electro-osmotic", new FirstNu(0.8, 12.688711619, 4e-6)),
          Map.entry("air-microtube", FirstNu.bySeries(2, 4.1257480347)),
          Map.entry("water-tube", new FirstNu(0.8, 11.9837116927, 4e-9)),
          // With isothermal outer zones, which the series needs and this station does not feel.
          Map.entry("isothermal-tube", new FirstNu(400, 4.916074695, 3.6e-05)),
          Map.entry("compressible", new FirstNu(1, 6.5741833339, 3.3e-4)),
          Map.entry("microtube", FirstNu.bySeries(1, 4.2853955461)),
          Map.entry("stepped-flux", FirstNu.bySeries(0.3, 14.3043647205)),
          Map.entry("sweep", FirstNu.bySeries(1, 4.2853955461)),
          Map.entry("temperature-step", FirstNu.bySeries(0.1, 4.5294855505)),
          Map.entry("gmsh-channel", FirstNu.bySeries(3, 4.3694325058)),
          // From benchmarks/reference/cases.jsonl.
          Map.entry("developing-flow", new FirstNu(1, 5.6141, 3e-4 * 5.6141)));

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleSolvesToItsKnownValue(Path example) {
    assertThat(FIRST_NU).as("each example needs a row").containsKey(Catalogue.nameOf(example));
    FirstNu known = FIRST_NU.get(Catalogue.nameOf(example));
    Run run = Run.of("solve --json " + example).expect(0);
    double bar = run.json("stations", 0, "nu_error") instanceof Double error ? error : 0;
    assertThat(bar).isLessThan(1e-3 * known.nu());
    assertThat(run.number("stations", 0, "x")).isCloseTo(known.x(), within(1e-12));
    assertThat(run.number("stations", 0, "nu"))
        .isCloseTo(known.nu(), within(bar + known.uncertainty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve --set flow.pee=1|2|Did you mean flow.pe?",
        "solve --set pe=1|2|Did you mean flow.pe?",
        "solve|2|flow.pe is missing",
        "solve --set flow.pe=-1|2|flow.pe = -1",
        "solve --set flow.pe=nan|2|flow.pe",
        "solve --set flow.pe=1 --set output.stations=[300]|2|x = 300",
        "solve --set flow.pe=1 --set channel.shape=tub|2|Did you mean tube?",
        "solve --set flow.pe=1 --set flow.br=1 --set channel.upstream=infinite|2|ill-posed",
        "solve --set flow.pe=1 --set flow.kn=0.05 --set flow.slip=karniadakis --set wall.kind=temperature|2|two more upstream modes",
        "solve --set flow.pe=1 --set flow.creep=coupled|2|flow.br = 0",
        "solve --set flow.pe=1 --set mesh.cells=[100000,100000]|3|GiB",
        "solve --set flow.pe=1 --set mesh.cells=[9,9] --tol 1e-5|2|mesh.cells",
        "solve nowhere.toml|2|does not exist",
        "solve --set flow.pe=1 --out pom.xml|2|--out",
        "solve --set flow.pe=1 --method closed-form --set wall.kind=temperature|2|wall.kind",
        "solve --set flow.pe=1e4 --set flow.inlet=uniform|2|2000",
        "slove|2|Did you mean",
        "converge --set flow.pe=1 --levels 2|2|--levels",
        "gci examples/grids.csv|2|--dim",
        "verify shaimy|2|Did you mean shaimi?",
        "sweep --vary flow.pe=1:2|2|from:to:count",
        "sweep --vary flow.pe=1:2:9999 --vary flow.kn=0:1:9999|3|limit"
      })
  void badInputGetsItsCodeAndItsCause(String words, int code, String cause) {
    Run run = Run.of(words).expect(code);
    assertThat(run.err()).startsWith("error: ").contains(cause).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aStretchedModelDrawsAWarning() {
    assertThat(
            Run.of("developed --json --set flow.pe=1 --set flow.kn=0.3")
                .expect(0)
                .json("warnings", 0)
                .toString())
        .contains("slip regime");
  }

  @Test
  void entropyHasItsTwoPartsAndTheBejanNumber() {
    // Developed, without slip: θ_r = (2 + 16 Br) r − (1 + 16 Br) r³, and θ_x = (4 + 32 Br)/Pe.
    Run run =
        Run.of(
                "solve --json --set flow.pe=10 --set flow.br=0.1 --set output.omega=0.5 --set output.stations=[50]")
            .expect(0);
    double thermal = 3.6 * 3.6 / 2 - 2 * 3.6 * 2.6 / 3 + 2.6 * 2.6 / 4 + 0.72 * 0.72;
    assertThat(run.number("stations", 0, "entropy_thermal")).isCloseTo(thermal, within(1e-7));
    assertThat(run.number("stations", 0, "entropy_viscous")).isCloseTo(3.2, within(1e-12));
    assertThat(run.number("stations", 0, "bejan"))
        .isCloseTo(thermal / (thermal + 3.2), within(1e-7));
  }

  @Test
  void theDigitsDoNotDependOnTheThreadsAndTheSolversAgree() {
    String words = "solve --json --set mesh.element=triangle --set mesh.cells=[200,60]" + SMALL;
    Run one = Run.of(words + "--threads 1").expect(0);
    assertThat(Run.of(words + "--threads 3").out()).isEqualTo(one.out());
    assertThat(one.number("backward_error")).isLessThan(1e-13);
    assertThat(Run.of(words + "--solver ejml").number("mean_nu"))
        .isCloseTo(one.number("mean_nu"), within(1e-11));
  }

  @Test
  void compareTellsARealGapFromDiscretisationError() {
    assertThat(Run.of("compare --json --within 1e-5" + SMALL).expect(0).json("disagrees"))
        .isEqualTo(false);
    assertThat(
            Run.of("compare --json examples/microtube.toml --data examples/nusselt.csv")
                .expect(0)
                .number("max_gap"))
        .isLessThan(2e-4);
    Run formula =
        Run.of(
                "compare --json --formula 48/11*chi --within 0.01 --set output.stations=[0.1,4] --out "
                    + folder
                    + SMALL)
            .expect(1);
    assertThat(formula.json("disagrees")).isEqualTo(true);
    assertThat(formula.number("max_gap_x")).isEqualTo(0.1);
    assertThat(folder.resolve("comparison.csv")).content().startsWith("quantity,x,fem");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("conclusion\">FAILED: not within", "The disagreement is real");
  }

  @Test
  void convergeFindsTheOrderAndSaysWhetherItCoversTheTruth() {
    Run run =
        Run.of("converge --json --levels 3 --set output.stations=[4] --out " + folder + SMALL)
            .expect(0);
    assertThat(run.number("quantities", "mean_nu", "order")).isBetween(3.0, 4.5);
    assertThat(run.json("quantities", "mean_nu", "quotable")).isEqualTo(true);
    assertThat(run.json("families", "along", "quantities", "mean_nu", "quotable")).isEqualTo(false);
    assertThat(run.json("families", "across", "quantities", "nu(x=4)", "verdict").toString())
        .contains("only splits the error");
    Run solve = Run.of("solve --json --set output.stations=[4]" + SMALL);
    assertThat(run.json("levels", 0, "used_by_solve")).isEqualTo(true);
    assertThat(run.number("levels", 0, "unknowns")).isEqualTo(solve.number("unknowns"));
    assertThat(run.number("quantities", "mean_nu", "values", 0)).isEqualTo(solve.number("mean_nu"));
    assertThat(run.number("levels", 2, "l2_order")).isCloseTo(3, within(0.2));
    assertThat(folder.toFile().list())
        .contains(
            "report.html",
            "tables.tex",
            "tables.md",
            "along-gci.csv",
            "across-gci.csv",
            "order-values.csv");
    assertThat(folder.resolve("report.html"))
        .content()
        .doesNotContain("http://", "https://")
        .contains("scripts/graetz converge", "For a methods section");
    assertThat(folder.resolve("methods.tex"))
        .content()
        .contains("3 meshes with " + (int) solve.number("unknowns") + ", ");
    assertThat(folder.resolve("both-gci.tex"))
        .content()
        .contains("$\\mathrm{Nu}(x/a=4)$")
        .doesNotContain("mean\\_nu", "quoted", "Do not");
  }

  @Test
  void convergeRefinesAnImportedMesh() {
    Run run = Run.of("converge --json --refine both examples/gmsh-channel.toml").expect(0);
    assertThat(run.number("levels", 2, "cells"))
        .isEqualTo(16 * Run.of("mesh --json meshes/short-channel.msh").number("cells"));
    assertThat(run.number("quantities", "nu(x=3)", "extrapolated"))
        .isCloseTo(4.369433, within(1e-5));
  }

  @Test
  void gciReadsCells() {
    assertThat(
            Run.of("gci --json examples/grids.csv --dim 2")
                .expect(0)
                .number("quantities", "length", "gci"))
        .isCloseTo(0.02175, within(5e-6));
  }

  @Test
  void validityFindsWhereTheClosedFormFails() {
    Run run =
        Run.of(
                "validity --json --set flow.br=0.1 --x flow.pe=20:100:2:log --y channel.heated=100,120 --error 0.0089")
            .expect(0);
    assertThat(run.number("boundary", 0, "x")).isCloseTo(50, within(0.5));
  }

  @Test
  @Tag("slow")
  void everyBuiltInBenchmarkHolds() {
    Run run = Run.of("verify --json --out " + folder).expect(0);
    Map<String, Long> counts =
        ((List<?>) run.json("checks"))
            .stream()
                .map(check -> (Map<?, ?>) check)
                .collect(
                    Collectors.groupingBy(
                        check -> check.get("benchmark") + " " + check.get("status"),
                        Collectors.counting()));
    assertThat(counts.entrySet())
        .map(Object::toString)
        .containsExactlyInAnyOrder(
            "annulus passed=35",
            "annulus misprint=5",
            "plates-entry passed=51",
            "plates-entry misprint=2",
            "sections passed=283",
            "cetin-zeinali passed=93",
            "cetin-zeinali misprint=2",
            "developing-flow passed=24",
            "developing-flow refuted=2",
            "finite-channel passed=15",
            "finite-channel refuted=2",
            "isothermal-tube passed=30",
            "isothermal-tube misprint=6",
            "microtube-creep passed=66",
            "microtube-creep misprint=4",
            "properties passed=82",
            "reference-cases passed=328",
            "shaimi passed=5",
            "compressible passed=56",
            "ducts passed=24",
            "devices passed=129",
            "rectangle-entry passed=3",
            "rectangle-entry misprint=4",
            "rectangle passed=70",
            "rectangle misprint=4",
            "van-rij passed=22");
    assertThat(run.number("passed")).isEqualTo(1316);
    assertThat(run.number("misprints")).isEqualTo(27);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("misprint", "3.063")
        .containsSubsequence("No check fails", "Gap against tolerance", "<table>", "<details>");
    assertThat(folder.resolve("checks-annulus.tex")).content().contains("Incropera \\& DeWitt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "printed = '4.364'|0",
        "printed = '4.366'|1",
        "printed = '4.634'; corrected = '4.364'|0",
        "printed = '4.634'; corrected = '4.4640'|1",
        "printed = '4.364'; corrected = '4.364'|1",
        "claim = 'q < 4'|1",
        "claim = 'q < 4'; known_false = true|0",
        "claim = 'q > 4'; known_false = true|1",
        "printed = 4.364|2"
      })
  void verifyFailsOnAWrongValue(String criterion, int code) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.toml"),
            "source = 'mine'\n[[check]]\nname = '48/11'\ncase.flow.pe = 1\nquantity = 'developed_nu'\n"
                + criterion.replace(';', '\n'));
    assertThat(Run.of("verify " + file).exit()).isEqualTo(code);
  }

  @Test
  void everyStudyOfThePapersIsAValidFile() {
    for (Path file : Catalogue.tomlFiles(Path.of("benchmarks/papers"))) {
      StudyFile study = StudyFile.read(file);
      assertThat(
              study.validity().isPresent()
                  || (!study.figures().isEmpty()
                      && CaseLoader.load(study.plan().input(0)).warnings().isEmpty()))
          .as(file.toString())
          .isTrue();
    }
    assertThat(
            Run.of(
                    "gallery --json benchmarks/papers/van-rij-05-06.toml benchmarks/papers/finite-channel-03.toml --out "
                        + folder)
                .expect(0)
                .number("figures"))
        .isEqualTo(4);
  }

  @Test
  void edgeBoundsTheSeriesTooAndWritesItsReport() {
    Run run =
        Run.of(
                "edge --json --set flow.pe=4 --set channel.upstream=4 --set channel.heated=4 --set channel.downstream=2 --out "
                    + folder)
            .expect(0);
    assertThat(run.number("points", 0, "wall"))
        .isCloseTo(
            run.number("points", 0, "series_wall"),
            within(
                run.number("points", 0, "wall_error")
                    + run.number("points", 0, "series_wall_error")));
    assertThat(folder.toFile().list()).contains("report.html", "edge.csv", "nu.svg");
    assertThat(folder.resolve("edge.tex"))
        .content()
        .containsPattern("(?m)^\\$1\\$ &.* -- \\\\\\\\$")
        .containsPattern("(?m)^\\$0.001\\$ &.*\\d\\$ \\\\\\\\$");
  }

  @Test
  void withoutFontsTheNumbersAreStillWritten() throws IOException, InterruptedException {
    Path empty = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    ProcessBuilder builder =
        Run.process(
                "developed --set flow.pe=1 --out " + folder,
                "-Duser.home=" + folder,
                "-Duser.language=de")
            .redirectErrorStream(true);
    builder.environment().put("FONTCONFIG_FILE", empty.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("Nu = 4.36363636").doesNotContain("\tat ");
    assertThat(folder.toFile().list()).contains("result.json", "profiles.csv", "profiles.data.csv");
    // Where fonts do not come from fontconfig, the figure is drawn after all.
    assertThat(output.contains("apt-get install fontconfig"))
        .isNotEqualTo(Files.exists(folder.resolve("profiles.png")));
  }
}
