package org.graetz.io.vtk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graetz.io.vtk.Fixtures.FOLDER;
import static org.graetz.io.vtk.Fixtures.assertRefused;
import static org.graetz.io.vtk.Fixtures.read;
import static org.graetz.io.vtk.Fixtures.text;
import static org.graetz.io.vtk.Fixtures.values;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedVtkTest {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final List<String> LIES =
      List.of("0", "1", "-1", "42", "1.5", "nan", "1e999", "999999999", "2147483648", "");

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("damaged"), text, ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          meshio-ascii.vtk | POINTS 8 | POINTS 9 | number 25 of the 27 in "POINTS" is "CELLS"
          meshio-ascii.vtk | POINTS 8 | POINTS 7 | stands where a section should start
          meshio-ascii.vtk | POINTS 8 | POINTS 999999999 | has fewer than its 2999999997 numbers
          meshio-ascii.vtk | (?<=double\\s)0.0 | nan | a point has the coordinate NaN
          meshio-ascii.vtk | \\s7\\s | ` 8 ` | the index of a point is 8
          meshio-ascii.vtk | (?m)^12$ | 10 | a cell of type 10 has 8 nodes
          meshio-ascii.vtk | (?m)^12$ | 79 | a cell of type 79, which is not read
          meshio-ascii.vtk | CELLS 2 | CELLS 1 | longer than its count
          meshio-ascii.vtk | C 3 2 | C 2 3 | "C" does not have a value for each of 2 cells
          meshio-ascii.vtk | C 3 2 | V 3 2 | two different arrays "V"
          meshio-ascii.vtk | \\d\\s*\\z | `` | has no line end behind its last number
          meshio-ascii.vtk | (?s)C 3 2.* | `` | before the last array of a FIELD
          meshio-ascii.vtu | NumberOfPoints="8" | NumberOfPoints="7" | more than its 21 numbers
          meshio-zlib.vtu | NumberOfPoints="8" | NumberOfPoints="7" | 192 bytes for its 21 numbers
          meshio-zlib.vtu | NumberOfCells="2" | NumberOfCells="0" | for its 0 numbers
          meshio-zlib.vtu | ZLib | LZMA | "vtkLZMADataCompressor", which is not read
          meshio-zlib.vtu | <VTKFile | <!DOCTYPE a [<!ENTITY b "c">]><VTKFile | has a DOCTYPE
          meshio-zlib.vtu | Name="V" | Name="&b;" | not well formed
          solids-ascii.vtu | (?<=Name="faces".{0,90}\\s{1,20}8 6 )\\d+ | 0 | faces do not close
          image.vtk | DIMENSIONS 3 4 2 | DIMENSIONS 3000 4000 2000 | the limit of 1 GiB
          """)
  void aFaultIsNamed(String name, String pattern, String replacement, String words)
      throws IOException {
    assertRefused(write(text(name).replaceFirst(pattern, replacement)), words);
  }

  @Test
  void whatIsNotReadIsRefusedWithTheWayOut() throws IOException {
    assertRefused(FOLDER.resolve("refused.vtm"), "multiblock", "internal.vtu\"", "walls.vtp\"");
    assertRefused(FOLDER.resolve("refused-lz4.vtu"), "LZ4", "ZLib");
    Path hdf = write("\u0089HDF\r\n\u001a\n" + "\0".repeat(712) + "VTKHDF");
    assertThat(VtkFiles.isVtk(hdf)).isTrue();
    assertRefused(hdf, "VTKHDF", ".vtu");
  }

  @ParameterizedTest
  @CsvSource({"2000000, the limit of 1 GiB", "100, which the file does not hold"})
  void aHeaderThatPromisesGigabytesIsRefusedUnread(int packed, String words) throws IOException {
    ByteBuffer data = ByteBuffer.allocate(16 + packed).order(ByteOrder.LITTLE_ENDIAN);
    data.putInt(1).putInt(1_200_000_000).putInt(0).putInt(packed);
    String file =
        "<VTKFile type='PolyData' compressor='vtkZLibDataCompressor'><PolyData>"
            + "<Piece NumberOfPoints='400000000'><Points>"
            + "<DataArray type='Int8' NumberOfComponents='3' format='binary'>"
            + Base64.getEncoder().encodeToString(data.array())
            + "</DataArray></Points></Piece></PolyData></VTKFile>";
    assertRefused(write(file), words);
  }

  static Stream<String> fixtures() throws IOException {
    return Stream.concat(
        Fixtures.matching("(?!refused).*\\.vt."),
        Stream.of("square.pvd", "square000001.pvtu", "square_p1_000001.vtu")
            .map("fenicsx/"::concat));
  }

  /** Only a legacy file that is cut between two sections is a whole file still. */
  @ParameterizedTest
  @MethodSource("fixtures")
  void aCutFileIsRefusedOrLosesOnlyWholeSections(String name) throws IOException {
    String text = text(name).stripTrailing();
    VtkGrid whole = read(name);
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < 20; trial++) {
      int length = trial < 8 ? text.length() - 1 - trial : random.nextInt(text.length());
      VtkGrid cut;
      try {
        cut = read(write(text.substring(0, length)));
      } catch (BadInputException refused) {
        continue;
      }
      assertThat(name).endsWith(".vtk");
      assertThat(cut.points()).isEqualTo(whole.points());
      cut.cellData()
          .forEach(
              array ->
                  assertThat(array.values()).isEqualTo(values(whole.cellData(), array.name())));
      cut.pointData()
          .forEach(
              array ->
                  assertThat(array.values()).isEqualTo(values(whole.pointData(), array.name())));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aChangedFileIsRefusedOrGivesAConsistentGrid(String name) throws IOException {
    for (String piece :
        List.of("000001.pvtu", "_p0_000001.vtu", "_p1_000001.vtu", "_p2_000001.vtu")) {
      Files.copy(FOLDER.resolve("fenicsx/square" + piece), folder.resolve("square" + piece));
    }
    String text = text(name);
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < Integer.getInteger("vtk.trials", 40); trial++) {
      StringBuilder changed = new StringBuilder(text);
      int at = random.nextInt(text.length());
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      switch (trial % 4) {
        case 0 -> changed.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
        case 1 -> changed.delete(at, at + 1 + random.nextInt(80));
        default ->
            changed.replace(number.start(), number.end(), LIES.get(random.nextInt(LIES.size())));
      }
      Path file = write(changed.toString());
      try {
        assertConsistent(read(file));
      } catch (BadInputException refused) {
        assertThat(refused)
            .hasNoCause()
            .hasMessageStartingWith("--data \"" + file)
            .hasMessageEndingWith(".");
      }
    }
  }

  private static void assertConsistent(VtkGrid grid) {
    CellGeometry geometry = CellGeometry.of(grid);
    assertThat(Arrays.stream(geometry.sizes()).sum() + Arrays.stream(geometry.centroids()).sum())
        .isFinite();
    grid.pointData()
        .forEach(
            array -> assertThat(array.values()).hasSize(array.components() * grid.pointCount()));
    grid.cellData()
        .forEach(
            array -> assertThat(array.values()).hasSize(array.components() * grid.cells().count()));
  }
}
