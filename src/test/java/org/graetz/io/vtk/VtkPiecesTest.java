package org.graetz.io.vtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graetz.io.vtk.Fixtures.FOLDER;
import static org.graetz.io.vtk.Fixtures.assertRefused;
import static org.graetz.io.vtk.Fixtures.read;
import static org.graetz.io.vtk.Fixtures.text;
import static org.graetz.io.vtk.Fixtures.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VtkPiecesTest {
  @TempDir Path folder;

  private Path series(String... entries) throws IOException {
    String sets =
        String.join("", Stream.of(entries).map(entry -> "<DataSet " + entry + "/>").toList());
    return Files.writeString(
        folder.resolve("run.pvd"),
        "<VTKFile type='Collection'><Collection>" + sets + "</Collection></VTKFile>");
  }

  private String file(String name) throws IOException {
    Files.copy(FOLDER.resolve(name), folder.resolve(name));
    return "file='" + name + "'";
  }

  @Test
  void aParallelRunCountsEachCellAndPointOnce() {
    VtkGrid grid = read("fenicsx/square.pvd");
    assertThat(grid.cells().count()).isEqualTo(18);
    assertThat(grid.pointCount()).isEqualTo(49);
    assertThat(grid.pointData()).extracting(VtkArray::name).containsExactly("T", "U");
    assertThat(values(grid.pointData(), "U")).containsExactly(grid.points(), within(1e-14));
    double[] shares = CellGeometry.of(grid).pointShares();
    double integral = 0;
    for (int point = 0; point < shares.length; point++) {
      integral += shares[point] * values(grid.pointData(), "T")[point];
    }
    assertThat(integral).as("of 2x over the square").isCloseTo(1, within(1e-14));
    assertThat(grid.notes())
        .hasSize(4)
        .startsWith(
            "The last of 2 time steps is read, at the time 2.",
            "The grid is joined from 3 pieces.");
  }

  @Test
  void aLonePieceKeepsTheGhostPointsThatItsCellsNeed() {
    VtkGrid grid = read("fenicsx/square_p1_000001.vtu");
    assertThat(Arrays.stream(CellGeometry.of(grid).sizes()).sum())
        .isCloseTo(1.0 / 3, within(1e-14));
    assertThat(grid.notes()).contains("Ghost cells are left out: 3 of 9.");
  }

  @Test
  void aProbeKeepsItsValidPointsAndTheSegmentsBetweenThem() {
    VtkGrid grid = read("probe.vtp");
    assertThat(values(grid.pointData(), "V")).containsExactly(0.25, 0.25);
    assertThat(CellGeometry.of(grid).pointShares()).containsExactly(0.25, 0.25);
    assertThat(grid.notes()).singleElement().asString().contains("invalid", "5 of 7");
  }

  @Test
  void theLatestStepIsReadWithAllItsParts() throws IOException {
    VtkGrid grid =
        read(
            series(
                "timestep='1e1' part='0' " + file("meshio-zlib.vtu"),
                "timestep='10' part='1' " + file("solids-raw.vtu"),
                "timestep='9' file='gone.vtu'"));
    assertThat(grid.cells().count()).isEqualTo(25);
    assertThat(CellGeometry.of(grid).centroids())
        .containsExactly(values(grid.cellData(), "C"), within(1e-12));
    assertThat(grid.notes()).contains("\"int8\" is left out, as it is not alike in all pieces.");
  }

  @Test
  void aPartThatIsWrittenTwiceCountsOnce() throws IOException {
    VtkGrid grid = read(series("part='0' " + file("sheets.vtu"), "part='0' " + file("lines.vtu")));
    assertThat(grid.cells().count()).isEqualTo(4);
    assertThat(grid.notes()).last().asString().contains("only the last is read: \"lines.vtu\"");
  }

  @Test
  void aFileMayHoldSeveralPieces() throws IOException {
    String twice = text("solids-ascii.vtu").replaceFirst("(?s)<Piece.*</Piece>", "$0$0");
    VtkGrid grid = read(Files.writeString(folder.resolve("two.vtu"), twice));
    assertThat(CellGeometry.of(grid).sizes())
        .hasSize(46)
        .containsExactly(values(grid.cellData(), "V"), within(1e-12));
  }

  @Test
  void aNamedFileMustBeThereAndNamedOnce() throws IOException {
    assertRefused(series("file='gone.vtu'"), "\"gone.vtu\", which is missing");
    assertRefused(series("file='.'"), "no regular file");
    assertRefused(series("file='run.pvd'"), "a second time");
    assertRefused(series(file("lines.vtu"), "file='./lines.vtu'"), "a second time");
    assertRefused(series(file("refused-lz4.vtu")), "its part", "refused-lz4.vtu\" is compressed");
    assertRefused(series(), "holds no points");
  }
}
