package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graetz.Convergence;
import org.graetz.DataFile;
import org.graetz.GraetzException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** gci on one VTK file for each mesh: OpenFOAM's, and made-up ones whose means are known. */
class GciFieldsTest {
  private static final String FIELDS = "@fine.vtu @coarse.vtu @medium.vtu";
  private static final String WALLS = "@coarse-wall.vtp @medium-wall.vtp @fine-wall.vtp";

  @TempDir Path folder;

  private static Run gci(String words) {
    return Run.of("gci --json " + words.replace("@", "examples/openfoam/"));
  }

  /**
   * Unit squares with nodes at x = s². The cells hold f = x + 1/n² at their centres, and the nodes
   * hold g = 2x + 1/n and another f.
   */
  private String squares(UnaryOperator<String> edit) throws IOException {
    StringBuilder names = new StringBuilder();
    for (int n : new int[] {2, 4, 8}) {
      StringBuilder points = new StringBuilder();
      StringBuilder f = new StringBuilder();
      StringBuilder g = new StringBuilder();
      for (int j = 0; j <= n; j++) {
        for (int i = 0; i <= n; i++) {
          double x = (double) i * i / (n * n);
          points.append(x + " " + (double) j / n + " 0.0\n");
          g.append(2 * x + 1.0 / n).append('\n');
          if (i < n && j < n) {
            f.append(x + (i + 1.5) / (n * n)).append('\n');
          }
        }
      }
      String text =
          """
          # vtk DataFile Version 3.0
          square
          ASCII
          DATASET STRUCTURED_GRID
          DIMENSIONS %1$s %1$s 1
          POINTS %2$s double
          %4$sCELL_DATA %3$s
          SCALARS f double
          LOOKUP_TABLE default
          %5$sSCALARS procID double
          LOOKUP_TABLE default
          %5$sPOINT_DATA %2$s
          SCALARS f double
          LOOKUP_TABLE default
          %6$sSCALARS g double
          LOOKUP_TABLE default
          %6$s"""
              .formatted(n + 1, (n + 1) * (n + 1), n * n, points, f, g);
      names.append(Files.writeString(folder.resolve(n + ".vtk"), edit.apply(text))).append(' ');
    }
    return names.toString();
  }

  @Test
  void meansAreWeightedAndCellsComeBeforePoints() throws IOException {
    Run run = gci(squares(text -> text) + "--dim 2").expect(0);
    assertThat(run.number("quantities", "mean f", "order")).isCloseTo(2, within(1e-9));
    assertThat(run.number("quantities", "mean f", "extrapolated")).isCloseTo(0.5, within(1e-9));
    assertThat(run.number("quantities", "mean g", "order")).isCloseTo(1, within(1e-9));
    assertThat(run.number("quantities", "mean g", "extrapolated")).isCloseTo(1, within(1e-9));
    assertThat(run.err()).contains("4, 16, 64 cells", "not the mean by volume");
    assertThat(run.out()).doesNotContain("procID");
  }

  @Test
  void aFlatPatchOfASolidMeshIsNotCountedAsItsCells() throws IOException {
    assertThat(gci(squares(text -> text) + "--dim 3").expect(2).err()).contains("--ratio 2");
  }

  @Test
  void aValueThatIsNotFiniteIsRefusedUnlessItIsLeftOut() throws IOException {
    String files = squares(text -> text.replaceFirst("default\n.*", "default\nnan"));
    assertThat(gci(files + "--dim 2").expect(2).err()).contains("\"f\" that are not finite");
    gci(files + "--dim 2 --column g").expect(0);
  }

  /** Whatever its profile, the flow has the inlet's velocity as its mean by volume. */
  @Test
  void aWedgeIsWeightedByVolume() {
    Run run = gci(FIELDS + " --dim 2 --column U_x").expect(0);
    assertThat(run.number("quantities", "mean U_x", "extrapolated")).isCloseTo(0.04, within(2e-5));
    assertThat(run.err()).contains("by volume", "144, 576, 2304 cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        WALLS + " --dim 2|do not say how large their cells are",
        FIELDS + "|Add --dim",
        FIELDS + " --dim 2 --column k|has no one column \"k\"",
        FIELDS + " --size h|is no table",
        "@fine.vtu --dim 2|An order needs three meshes"
      })
  void whatCannotGiveAnOrderIsRefused(String words, String message) {
    assertThat(gci(words).expect(2).err()).contains(message);
  }

  private static List<DataFile> files(String words, UnaryOperator<DataFile> said) {
    return Stream.of(words.split(" "))
        .map(word -> said.apply(DataFile.of(Path.of("examples/openfoam", word.substring(1)))))
        .toList();
  }

  @Test
  void theLibraryReadsThemAsTheCommandDoes() {
    Convergence fields = Convergence.read(files(FIELDS, file -> file), 2);
    assertThat(fields.names()).containsExactly("mean T", "mean p");
    assertThat(fields.trend("mean T").order().orElseThrow()).isCloseTo(1.96, within(0.01));

    List<DataFile> walls = files(WALLS, file -> file.columns("T").inletTemperature("20 degC"));
    double gci =
        gci(WALLS + " --ratio 2 --column T --inlet 293.15")
            .expect(0)
            .number("quantities", "mean T", "gci");
    for (List<DataFile> sized :
        List.of(
            List.of(walls.get(0), walls.get(1).ratio(2), walls.get(2)),
            List.of(
                walls.get(0).cells(144, 2),
                walls.get(1).cells(576, 2),
                walls.get(2).cells(2304, 2)))) {
      Convergence found = Convergence.read(sized);
      assertThat(found.names()).containsExactly("mean T");
      assertThat(found.trend("mean T").gci().orElseThrow()).isCloseTo(gci, within(1e-9));
    }
    assertThatThrownBy(() -> Convergence.read(walls)).isInstanceOf(GraetzException.class);
    assertThatThrownBy(() -> Convergence.read(List.of())).isInstanceOf(GraetzException.class);
  }
}
