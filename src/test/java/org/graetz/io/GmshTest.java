package org.graetz.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graetz.Cases;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.gmsh.ChannelImport;
import org.graetz.io.gmsh.GmshReader;
import org.graetz.io.gmsh.GmshWriter;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Solution;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The files in src/test/resources/meshes are one small channel, saved by Gmsh in each format;
 * tiny.geo says how.
 */
class GmshTest {
  private static final Path FOLDER = Path.of("src/test/resources/meshes");
  private static final String CHANNEL =
      "flow.pe=10 channel.upstream=2 channel.heated=6 channel.downstream=2 mesh.order=6 ";

  static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.list(FOLDER)) {
      return all.filter(file -> file.toString().endsWith(".msh")).sorted().toList();
    }
  }

  private static Mesh imported(byte[] bytes, String keys) {
    return new ChannelImport(
            GmshReader.parse("mesh", bytes),
            Cases.of(CHANNEL + keys),
            new ArrayList<>(),
            new ArrayList<>())
        .problem()
        .mesh()
        .imported()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyFormatSolvesToTheReferenceValues(Path file) {
    LoadedCase loaded = Cases.load(CHANNEL + "mesh.file=" + file);
    Solution solution = Method.FEM.solve(loaded.definition(), FemSettings.defaults());
    assertThat(solution.meanNu().valueOrNaN()).isCloseTo(4.676414, withinPercentage(0.2));
    assertThat(solution.section(3).bulk()).isCloseTo(1.279984, withinPercentage(0.001));
    assertThat(solution.section(3).nu()).isCloseTo(4.369433, withinPercentage(0.01));
    assertThat(loaded.notes().get(0))
        .contains(
            file.toString().contains("upright") ? "along +y" : "along +x",
            file.toString().contains("upright") ? "metres" : "group names");
  }

  @Test
  void aWrittenMeshReadsBackTheSame() throws IOException {
    Case problem = Cases.of(CHANNEL + "mesh.element=triangle mesh.cells=[20,4]");
    Mesh mesh = new MeshSolver(problem, FemSettings.defaults()).caseMesh();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    GmshWriter.write(mesh, problem, bytes);
    Solution again =
        FiniteElements.solve(
            problem.with(problem.mesh().withImported(imported(bytes.toByteArray(), ""))),
            FemSettings.defaults());
    assertThat(again.meanNu().valueOrNaN())
        .isCloseTo(Cases.solve(problem).meanNu().valueOrNaN(), within(1e-10));
  }

  private static byte[] square(String lastNode, String elements) {
    return ("$MeshFormat\r\n2.2 0 8\r\n$EndMeshFormat\r\n$Nodes\r\n4\r\n10 -2 0 0\r\n20 8 0 0\r\n35 8 1 0\r\n7 "
            + lastNode
            + " 0\r\n$EndNodes\r\n$Elements\r\n"
            + elements.replace("/", "\r\n")
            + "\r\n$EndElements\r\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  @Test
  void gapsInTagsClockwiseCellsAndRepeatedCellsAreRead() {
    Mesh mesh =
        imported(square("-2 1", "3/1 2 2 1 1 10 35 20/5 2 2 1 1 10 35 7/6 2 2 2 1 10 35 7"), "");
    assertThat(mesh.cellCount()).isEqualTo(2);
    assertThat(mesh.straightArea()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({
    "-2 1, 1/9 3 0 10 35 20 7, 'element 9, at (-2, 0), is tangled'",
    "-2 1, 1/1 21 0 10 20 35, cubic triangle",
    "-2 1, 1/1 4 0 10 20 35 7, tetrahedron",
    "-2 1, 1/1 2 0 10 20 99, node 99",
    "-1 1, 1/1 3 0 10 20 35 7, 'free edge at (-1, 1)'",
    "-2 1, 2000000000/1 3 0 10 20 35 7, truncated"
  })
  void aBadMeshIsRefusedWithItsPlaceAndCause(String node, String elements, String cause) {
    assertThatThrownBy(() -> imported(square(node, elements), ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anotherChannelIsRefusedWithTheLengthsThatFit() throws IOException {
    byte[] bytes = Files.readAllBytes(FOLDER.resolve("tri3-v41.msh"));
    assertThatThrownBy(() -> imported(bytes, "channel.upstream=3 channel.heated=5"))
        .hasMessageContaining(
            "set channel.upstream = 2, channel.heated = 6 and channel.downstream = 2");
  }

  @Property(tries = 1500, seed = "31")
  void aDamagedMeshIsReadWholeOrRefusedClearly(@ForAll long seed) throws IOException {
    List<Path> files = files();
    byte[] bytes =
        Damage.of(Files.readAllBytes(files.get(Math.floorMod(seed, files.size()))), seed);
    try {
      assertThat(imported(bytes, "").straightArea()).isCloseTo(10, within(1e-6));
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("mesh");
    }
  }
}
