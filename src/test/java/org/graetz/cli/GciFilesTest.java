package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** gci on one file for each mesh: OpenFOAM's, and made-up ones whose order and limit are known. */
class GciFilesTest {
  private static final String MESHES = "src/test/resources/solver-runs/meshes/";

  @TempDir Path folder;

  private static Run gci(String words) {
    return Run.of("gci --json " + words.replace("@", MESHES));
  }

  /** Of meshes with 10, 20 and 40 cells along a line. A semicolon ends a line. */
  private String files(IntFunction<String> text) throws IOException {
    StringBuilder names = new StringBuilder();
    for (int n : new int[] {10, 20, 40}) {
      names.append(write("n" + n + ".csv", text.apply(n)));
    }
    return names.toString();
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace(';', '\n')) + " ";
  }

  private static void assertTrend(Run run, String name, double order, double limit, double digit) {
    assertThat(run.number("quantities", name, "order")).isCloseTo(order, within(0.015));
    assertThat(run.number("quantities", name, "extrapolated")).isCloseTo(limit, within(digit));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@mesh1.dat @mesh2.dat @mesh4.dat --ratio 2|20, 40, 80 faces",
        "@mesh4.dat @mesh1.dat @mesh2.dat --ratio 2|20, 40, 80 faces",
        "@mesh1.dat @mesh2.dat @mesh4.dat --cells 150,600,2400 --dim 2|150, 600, 2400 cells",
        "@mesh4.dat @mesh2.dat @mesh1.dat --cells 2400,600,150 --dim 2|150, 600, 2400 cells"
      })
  void historiesMakeOneStudyInAnyOrder(String words, String evidence) {
    Run run = gci(words).expect(0);
    assertTrend(run, "areaAverage(T)", 2.13, 297.4375, 5e-5);
    assertThat(run.err()).contains(evidence, "Time = 100").doesNotContain("do not grow");
  }

  @Test
  void theFacesOfAWallGiveTheMeanThatOpenFoamFinds() {
    Run run =
        gci("@T_heated-mesh2.raw @T_heated-mesh4.raw @T_heated-mesh1.raw --ratio 2").expect(0);
    assertTrend(run, "T (mean)", 2.13, 297.4375, 1e-4);
    assertThat(run.number("quantities", "T (x = 0.0095)", "order")).isCloseTo(2, within(0.1));
  }

  @Test
  void aRatioThatTheCountsContradictIsWarnedOf() {
    assertThat(gci("@mesh1.dat @mesh2.dat @mesh4.dat --ratio 3").err()).contains("do not grow");
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0.01, true"})
  void aHistoryGivesItsLastTimeAndSaysIfItStillChanges(double drift, boolean warned)
      throws IOException {
    String history = "# Time\tmean(p)\tmean(U);1\t9.0\t(1 0 0);2\t%s\t(1 0 0);3\t%s\t(1 0 0)";
    Run run =
        gci(
            files(n -> history.formatted(5 + 16.0 / n / n + drift, 5 + 16.0 / n / n))
                + "--ratio 2");
    assertTrend(run.expect(0), "mean(p)", 2, 5, 1e-9);
    assertThat(run.err().contains("still changes")).isEqualTo(warned);
    assertThat(run.err()).contains("the order given", "mean(U)");
  }

  @ParameterizedTest
  @CsvSource({"--dim 2", "--size dx", "--ratio 2"})
  void rowsOfResultsMayStateTheirMeshes(String flags) throws IOException {
    String row = "cells,dx,Nu,iterations;%s,%s,%s,%s";
    Run run = gci(files(n -> row.formatted(n * n, 1.0 / n, 4 + 1.0 / n / n, n)) + flags).expect(0);
    assertTrend(run, "Nu", 2, 4, 1e-9);
    assertThat(((Map<?, ?>) run.json("quantities")).keySet()).hasSize(1);
  }

  @Test
  void namesOrderTheMeshesWhereTheFilesDoNot() throws IOException {
    String fine = write("fine.csv", "Nu,Po;4.01,64.1");
    String rest = write("medium.csv", "NU,Po;4.04,64.4") + write("coarse.csv", "Nu,f;4.16,1");
    Run run = gci(fine + rest + "--ratio 2").expect(0);
    assertTrend(run, "Nu", 2, 4, 1e-9);
    assertThat(run.err()).contains("Their names", "not every file", "only to 0.005");
    String unnamed = files(n -> "Nu;" + (4 + n * n / 1e4));
    assertThat(gci(unnamed + "--ratio 2").json("quantities", "Nu", "status"))
        .isEqualTo("divergent");
  }

  /** A profile on [0, 1], with an error of the third order. */
  private static String line(
      int n, int count, IntFunction<Double> place, DoubleUnaryOperator truth) {
    return IntStream.range(0, count)
        .mapToObj(place)
        .map(x -> x + "," + (truth.applyAsDouble(x) + Math.pow(n, -3)))
        .collect(Collectors.joining(";", "x,u;", ""));
  }

  private static double graded(double share) {
    return Math.expm1(share) / Math.expm1(1);
  }

  @Test
  void interpolationKeepsAThirdOrder() throws IOException {
    Run nodes =
        gci(files(n -> line(n, n + 1, i -> graded((double) i / n), Math::exp)) + "--ratio 2")
            .expect(0);
    assertTrend(nodes, "u (mean)", 3, Math.E - 1, 1e-7);
    Run centres =
        gci(files(n -> line(n, n, i -> (i + 0.5) / n, Math::exp)) + "--ratio 2").expect(0);
    assertTrend(centres, "u (x = 0.25)", 3, Math.exp(0.25), 1e-7);
    assertThat(nodes.err() + centres.err()).doesNotContain("do not grow", "uncertain");
  }

  @Test
  void gradedCellsAreWeightedByTheirLengths() throws IOException {
    // The mean of cells is exact for a straight profile, whatever their grading.
    String files =
        files(n -> line(n, n, i -> (graded((double) i / n) + graded((i + 1.0) / n)) / 2, x -> x));
    Run run = gci(files + "--ratio 2").expect(0);
    assertThat(run.err()).contains("centres of cells");
    assertTrend(run, "u (mean)", 3, 0.5, 1e-10);
  }

  @Test
  void aLineThatMovesIsWarnedOf() throws IOException {
    String line = "x,y,u;0,Y,1;1,Y,2;2,Y,3;3,Y,4";
    assertThat(gci(files(n -> line.replace("Y", "" + 1.0 / n)) + "--ratio 2").err())
        .contains("same place");
    assertThat(gci(files(n -> line.replace("Y", "1")) + "--ratio 2").err())
        .doesNotContain("same place");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@mesh1.dat @mesh2.dat --ratio 2|three",
        "@mesh1.dat @mesh2.dat @mesh2.dat --ratio 2|twice",
        "@mesh1.dat @mesh2.dat @mesh4.dat|--ratio 2",
        "@mesh1.dat @mesh2.dat @mesh4.dat --cells 150,600,2400|--dim",
        "@mesh1.dat @mesh2.dat @mesh4.dat --cells 150,600,2,400 --dim 2|thousands",
        "@mesh1.dat @mesh2.dat @mesh4.dat --cells 150,600,600 --dim 2|each mesh once",
        "@mesh1.dat @mesh2.dat @mesh4.dat --cells 2400,600,150 --dim 2|in the order of the files",
        "@mesh1.dat @mesh2.dat @mesh4.dat --cells 150,600,2400 --ratio 2|one of them",
        "@mesh1.dat @mesh2.dat @T_heated-mesh4.raw --ratio 2|no result in common"
      })
  void aDoubtfulStudyIsRefused(String words, String message) {
    assertThat(gci(words).expect(2).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b;1,2;3,4|has 2 rows",
        "Time,u;2,1;1,1|latest time",
        "x,u;0,1;1,2;2,3|needs 4",
        "x,u;0,1;0,5;1,2;2,3;3,4|differs from line 2",
        "x,y,u;0,0,1;1,1,2;2,0,3;3,1,4|no straight line",
        "x,u;0,1;1,2;2,3;N,4|not of one line"
      })
  void aFileThatIsNotOfOneMeshIsRefused(String text, String message) throws IOException {
    assertThat(gci(files(n -> text.replace("N", "" + n)) + "--ratio 2").expect(2).err())
        .contains(message);
  }
}
