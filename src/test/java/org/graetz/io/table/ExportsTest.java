package org.graetz.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graetz.Cases;
import org.graetz.io.Damage;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.frame.SectionSearch;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tables as other programs write them. Each has Nu = 4.9752 at x = 5, and 4.3751 at x = 20. A slash
 * ends a line where a space stands on both sides.
 */
class ExportsTest {
  /** A radius of 1 mm, and Pe = 100. */
  private static final String PHYSICAL =
      "physical.diameter=2mm physical.heated=80mm physical.inlet_temperature=300K physical.velocity=0.01m/s physical.heat_flux=500W/m2"
          + " fluid.density=1000kg/m3 fluid.viscosity=1cP fluid.conductivity=0.8W/m/K fluid.specific_heat=4000J/kg/K";

  private static final ComparisonTable.Picks NO_PICKS = ComparisonTable.Picks.NONE;

  private static final List<String> PLAIN =
      List.of(
          "x/D,Nu / 2.5,4.9752 / 10,4.3751",
          "x*;Nu_x / 0,025;4,9752 / 0,1;4,3751",
          "Gz\tNusselt number / 40\t4.9752 / 10\t4.3751",
          "x/a [-],Nu [-] / 5,4.9752 / 20,4.3751",
          "5 4.9752 / 20 4.3751",
          "x,Nu (Pe=100) / half-widths,- / 5,4.9752 / 20,4.3751",
          "x,Nu / 3, / 5,4.9752 / 20,4.3751",
          "x y z Nu / 1 0 5 4.9752 / 0.99999 0 20 4.3751",
          "VARIABLES = x Nu / 5,0 4,9752 / 20,0 4,3751",
          "Nu local,,Nu mean, / X,Y,X,Y / 5,4.9752,5,7 / 20,4.3751,20,5",
          "(title \"Nu\") / (labels \"Position\" \"Surface Nusselt Number\") /  / ((xy/key/label \"top\") / 5\t4.9752 / ) / ((xy/key/label \"end\") / 20\t4.3751 / )",
          "\"Nu\",\"vtkValidPointMask\",\"Points:0\",\"Points:1\",\"Points:2\" / 4.9752,1,5,1,0 / 4.3751,1,20,1,0 / nan,0,320,1,0",
          "TITLE = \"run\" / VARIABLES = \"x\" / \"Nu\" / ZONE T=\"F=BLOCK\", I=2 / 5 4.9752 / 20 4.3751",
          "variables=x,Nu / ZONE T=\"wall\" /  I=2, J=1, DATAPACKING=BLOCK / 5 20 / 4.9752 / 4.3751",
          "first,,second, / X,Y,X,Y / 5,4.9752,20,4.3751",
          "% Model: tube.mph / % x     comp1.NuLocal (1) @ Pe=100 / 5    4.9752 / 20    4.3751");

  @TempDir Path folder;

  private List<Observation> read(byte[] bytes, String keys, ComparisonTable.Picks picks)
      throws IOException {
    return ComparisonTable.read(Files.write(folder.resolve("table"), bytes), Cases.of(keys), picks)
        .observations();
  }

  private static byte[] bytes(String text) {
    return text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static void assertIsTheTube(List<Observation> data) {
    assertThat(data)
        .map(
            datum ->
                datum.quantity().column()
                    + " "
                    + datum.place().x()
                    + " "
                    + datum.value().valueOrNaN())
        .containsExactly("nu 5.0 4.9752", "nu 20.0 4.3751");
  }

  static List<String> plain() {
    return PLAIN;
  }

  @ParameterizedTest
  @MethodSource("plain")
  void everyLayoutGivesTheSamePoints(String text) throws IOException {
    assertIsTheTube(read(bytes(text), "flow.pe=100", NO_PICKS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z_mm,T_wall_K / 5,300.38|WALL_KELVIN|300.38|0.005",
        "x (cm),Bulk temperature [°C] / 0.5,27.1|BULK_KELVIN|300.25|0.05",
        "x_metres,q (W/cm2) / 0.005,0.05|HEAT_FLUX|500|50",
        "X [ m ],h (kW/(m^2*K)) / 0.005,1.99|H|1990|5"
      })
  void unitsAreConvertedWithTheirPrecision(
      String text, Measure measure, double value, double precision) throws IOException {
    Observation datum = read(bytes(text), PHYSICAL, NO_PICKS).get(0);
    assertThat(datum.quantity()).isEqualTo(new Observed.Result(measure));
    assertThat(datum.place().x()).isEqualTo(5);
    assertThat(datum.value().valueOrNaN()).isCloseTo(value, within(1e-9));
    assertThat(datum.precision().reach(0)).isCloseTo(precision, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "% x   comp1.Nu (1) @ Pe=100 comp1.Nu (1) @ Pe=500 / 5   4.9752   7.5|Pick one with --column",
        "where,what / 5,4.9752|The columns are 1 \"where\", 2 \"what\"",
        "x (mm),T_wall / 5,27|without a unit",
        "x (mm),y,z,Nu / 1,1,0,5 / 2,1,5,4|varies in both",
        "case,x (mm),nu / 1,2,5 / 2,2,4|is read as one case",
        "x (mm),T_wall (psi) / 5,27|no unit of wall_kelvin",
        "VARIABLES = x Nu / ZONE I=2, J=2 / 1 2 3 4 5 6 7 8|no plain line",
        "VARIABLES = x Nu / ZONE I=3 / 1 2 3 4|does not fit"
      })
  void whatIsUnclearIsAskedAbout(String text, String question) {
    assertThatThrownBy(() -> read(bytes(text), PHYSICAL.replace("80mm", "3mm"), NO_PICKS))
        .hasMessageContaining(question);
  }

  @Test
  void flagsPickTheColumns() throws IOException {
    var picks =
        new ComparisonTable.Picks(
            Optional.empty(),
            new ComparisonTable.Where(
                Optional.of("where"),
                Optional.of("D"),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                SectionSearch.Stance.NONE),
            new ComparisonTable.What(
                List.of("3"), Optional.of(Measure.NU), Optional.empty(), Optional.empty()));
    assertIsTheTube(
        read(bytes("run,where,what / 1,2.5,4.9752 / 2,10,4.3751"), "flow.pe=100", picks));
  }

  private static byte[] workbook(String cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (List<String> part :
          List.of(
              List.of(
                  "xl/workbook.xml",
                  "<workbook xmlns:r='urn:r'><sheets><sheet name='old' state='hidden' r:id='a'/><sheet name='data' r:id='b'/></sheets></workbook>"),
              List.of(
                  "xl/_rels/workbook.xml.rels",
                  "<Relationships><Relationship Id='b' Target='worksheets/sheet2.xml'/></Relationships>"),
              List.of(
                  "xl/sharedStrings.xml",
                  "<sst><si><t>x</t></si><si><r><t>N</t></r><r><t>u</t></r></si></sst>"),
              List.of(
                  "xl/worksheets/sheet2.xml",
                  "<worksheet><sheetData>" + cells + "</sheetData></worksheet>"))) {
        zip.putNextEntry(new ZipEntry(part.get(0)));
        zip.write(part.get(1).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static final String CELLS =
      "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c></row>"
          + "<row r='3'><c r='B3'><v>5</v></c><c r='C3'><f>1+1</f><v>4.9752</v></c></row><row r='5'><c r='B5'><v>20</v></c><c><v>4.3751</v></c></row>";

  @Test
  void aWorkbookIsReadFromItsFirstVisibleSheet() throws IOException {
    assertIsTheTube(read(workbook(CELLS), "flow.pe=100", NO_PICKS));
  }

  @Test
  void filesPastTheLimitsAreRefused() {
    assertThatThrownBy(() -> read(workbook(" ".repeat(65 << 20)), "flow.pe=100", NO_PICKS))
        .hasMessageContaining("unpacks to more than");
    assertThatThrownBy(
            () -> read(bytes("x,nu\n" + "1,4\n".repeat(1_000_000)), "flow.pe=100", NO_PICKS))
        .hasMessageContaining("the limit is 50000");
  }

  @Property(tries = 3000, seed = "15")
  void aDamagedExportIsReadOrRefusedClearly(@ForAll long seed) throws IOException {
    int kind = Math.floorMod(seed, PLAIN.size() + 2);
    byte[] damaged =
        kind < PLAIN.size()
            ? Damage.of(bytes(PLAIN.get(kind)), seed)
            : kind == PLAIN.size()
                ? Damage.of(workbook(CELLS), seed)
                : workbook(new String(Damage.of(bytes(CELLS), seed), StandardCharsets.UTF_8));
    Path file = Files.write(Files.createTempFile("graetz", "table"), damaged);
    try {
      assertThat(ComparisonTable.read(file, Cases.of("flow.pe=100"), NO_PICKS).observations())
          .isNotEmpty()
          .allMatch(datum -> Double.isFinite(datum.place().x() + datum.value().valueOrNaN()));
    } catch (BadInputException e) {
      assertThat(e).hasMessageEndingWith(".");
    } finally {
      Files.delete(file);
    }
  }
}
