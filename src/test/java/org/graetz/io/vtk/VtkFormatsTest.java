package org.graetz.io.vtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graetz.io.vtk.Fixtures.FOLDER;
import static org.graetz.io.vtk.Fixtures.assertRefused;
import static org.graetz.io.vtk.Fixtures.read;
import static org.graetz.io.vtk.Fixtures.text;
import static org.graetz.io.vtk.Fixtures.values;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.graetz.io.vtk.raw.Cursor;
import org.graetz.io.vtk.raw.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VtkFormatsTest {
  @TempDir Path folder;

  static Stream<String> measured() throws IOException {
    return Fixtures.matching("(solids|surface|sheets|lines|image|plane|block|meshio).*");
  }

  static Stream<String> solids() throws IOException {
    return Fixtures.matching("solids.*");
  }

  @ParameterizedTest
  @MethodSource("measured")
  void everyCellHasItsExactSizeAndCentroid(String name) {
    assertThat(VtkFiles.isVtk(FOLDER.resolve(name))).isTrue();
    VtkGrid grid = read(name);
    CellGeometry geometry = CellGeometry.of(grid);
    double tolerance = name.endsWith("ascii.vtk") ? 1e-8 : 1e-12;
    assertThat(geometry.sizes()).containsExactly(values(grid.cellData(), "V"), within(tolerance));
    assertThat(geometry.centroids())
        .containsExactly(values(grid.cellData(), "C"), within(tolerance));
    assertThat(Arrays.stream(geometry.pointShares()).sum())
        .isCloseTo(Arrays.stream(geometry.sizes()).sum(), within(1e-12));
    assertThat(grid.byOpenFoam()).isFalse();
    assertThat(grid.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"solids-raw.vtu, 3", "sheets.vtu, 2", "plane.vtr, 2", "lines.vtu, 1"})
  void theDimensionIsTheHighestOfTheCells(String name, int dimension) {
    assertThat(CellGeometry.of(read(name)).dimension()).isEqualTo(dimension);
  }

  @ParameterizedTest
  @MethodSource("solids")
  void everyEncodingGivesTheSameNumbersOfEveryType(String name) {
    VtkGrid grid = read(name);
    assertThat(grid.points()).containsExactly(read("solids-raw.vtu").points(), within(1e-8));
    assertThat(values(grid.pointData(), "x+1 in %")[1]).isEqualTo(grid.points()[3] + 1);
    List<VtkArray> fields = grid.cellData();
    for (int bits = 8; bits <= 64; bits *= 2) {
      assertThat(values(fields, "int" + bits)).startsWith(-100, 1).endsWith(22);
      assertThat(values(fields, "uint" + bits)).startsWith(Math.pow(2, bits - 1), 1).endsWith(22);
    }
    assertThat(values(fields, "float32")).startsWith(-100, 1).endsWith(22);
    assertThat(values(fields, "bits")).startsWith(1, 0, 0, 1, 0, 0, 1, 0, 0, 1).endsWith(1, 0);
    assertThat(Arrays.toString(values(fields, "holes"))).startsWith("[NaN, Infinity, -Infinity, 0");
    assertThat(values(fields, "tensor")).hasSize(9 * 23).endsWith(9 * 23 - 1);
    assertThat(fields).hasSize(16).filteredOn(field -> field.storage().single()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"foam-ascii.vtu", "foam-binary.vtu", "foam-ascii.vtk", "foam-binary.vtk"})
  void thePolyhedraOfOpenFoamHaveTheVolumesThatItFinds(String name) {
    VtkGrid grid = read(name);
    assertThat(grid.byOpenFoam()).isTrue();
    assertThat(grid.cellData()).extracting(VtkArray::name).containsExactly("cellVolume");
    double[] sizes = CellGeometry.of(grid).sizes();
    assertThat(Arrays.stream(sizes).sum()).isCloseTo(2, within(1e-6));
    assertThat(sizes).containsExactly(values(grid.cellData(), "cellVolume"), within(1e-6));
  }

  @Test
  void polyhedraThatOpenFoamHasSplitAreNoted() {
    assertThat(read("foam-split.vtu").notes()).singleElement().asString().contains("polyhedron");
  }

  @Test
  void aCollapsedCellSharesItsSizeAmongItsDistinctNodes() throws IOException {
    String wedge =
        """
        # vtk DataFile Version 3.0

        ascii
        dataset unstructured_grid
        points 7 double
        0 0 0  1 0 0  0 1 0  0 0 12  1 0 12  0 1 12  5 5 5
        cells 2 14
        8 0 1 2 0 3 4 5 3
        4 0 1 3 4
        cell_types 2
        12 10
        """;
    CellGeometry geometry = CellGeometry.of(read(Files.writeString(folder.resolve("a"), wedge)));
    assertThat(geometry.pointShares())
        .containsExactly(new double[] {1, 1, 1, 1, 1, 1, 0}, within(1e-14));
    assertThat(geometry.centroids()).as("of the flat cell").endsWith(0.5, 0, 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solids-51-ascii.vtk", "solids-ascii.vtu", "solids-binary-zlib.vtu"})
  void aFileThatWindowsHasSavedIsTheSame(String name) throws IOException {
    String text = "\uFEFF" + text(name).replace("\n", "\r\n");
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file = Files.writeString(folder.resolve("saved"), text, charset);
      assertThat(VtkFiles.isVtk(file)).isTrue();
      assertThat(read(file).points()).isEqualTo(read(name).points());
    }
  }

  @Test
  void otherFilesAreNotVtk() throws IOException {
    Path table = Files.writeString(folder.resolve("table.vtk"), "x,T\n# <VTKFile\n");
    assertThat(List.of(table, folder, folder.resolve("missing.vtu"))).noneMatch(VtkFiles::isVtk);
    assertRefused(table, "does not start as a VTK file");
  }

  @Test
  void printedNumbersAreReadToTheLastBit() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(80) - 40);
      String format = "%." + (1 + random.nextInt(20)) + "eEgf".charAt(i % 4);
      String word = String.format(Locale.ROOT, format, value);
      assertThat(cursor(word).allNumbers("T", 1))
          .as(word)
          .containsExactly(Double.parseDouble(word));
    }
  }

  @ParameterizedTest
  @CsvSource({"0 0.0, 1", "294.25 0.000499924, 6", "-1.500e-07 3, 4", "+.5 1.25D+01 300., 3"})
  void theDigitsAreTheMostThatAnyNumberShows(String text, int digits) {
    Cursor cursor = cursor(text);
    cursor.allNumbers("T", text.split(" ", -1).length);
    assertThat(cursor.digits()).isEqualTo(digits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e", "1e+", "-", ".", "1.2.3", "1,5", "0x10", "1f", "1-2", "e5"})
  void aWordThatIsNoNumberIsRefused(String word) {
    assertThatThrownBy(() -> cursor(word).allNumbers("T", 1))
        .hasMessageContaining('"' + word + '"');
  }

  private static Cursor cursor(String text) {
    return Cursor.of(new Source("", new AtomicLong()), text);
  }

  @Test
  void theRoundingIsThatOfTheCoarserPlace() {
    assertThat(new Storage(true, 6).rounding(-294.857)).isCloseTo(5e-4, within(1e-15));
    assertThat(new Storage(true, 17).rounding(294.857)).isEqualTo(0x1p-16);
    assertThat(new Storage(false, 17).rounding(1.5)).isEqualTo(0x1p-53);
    assertThat(new Storage(false, 6).rounding(0)).isZero();
  }
}
