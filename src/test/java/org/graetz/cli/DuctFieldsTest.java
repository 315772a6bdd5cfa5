package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.Value;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.frame.SectionSearch;
import org.graetz.io.sweep.StudyFile;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Truth;
import org.graetz.study.compare.Values;
import org.graetz.study.diagnose.Cause;
import org.graetz.study.diagnose.Diagnosis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A heat sink that FEniCSx solved in three dimensions, in every way that its file may lie. */
class DuctFieldsTest {
  private static final Path RUNS = Path.of("src/test/resources/duct-runs");
  private static final Case SINK = sink(input -> input);
  private static final Solution SOLVED = Method.FEM.solve(SINK, FemSettings.defaults());
  private static final Values VALUES = Values.plain(SOLVED);

  /** Metres from the channel's middle to the fin's, and from the underside to the channel. */
  private static final double EDGE = 2e-4;

  @TempDir Path folder;

  private static Case sink(UnaryOperator<CaseInput> change) {
    return CaseLoader.load(change.apply(StudyFile.read(RUNS.resolve("sink.toml")).base()))
        .definition();
  }

  /** x, y, z and T of half the cell, with y = 0 in the middle of the channel and z = 0 below. */
  private static Stream<double[]> half() throws IOException {
    return Files.readAllLines(RUNS.resolve("sink-half.csv")).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
  }

  private static double[] row(double... numbers) {
    return numbers;
  }

  private ComparisonTable read(String header, Stream<double[]> rows, SectionSearch.Stance stance)
      throws IOException {
    Stream<String> lines =
        rows.map(
            row -> Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining(",")));
    Path file =
        Files.write(folder.resolve("run.csv"), Stream.concat(Stream.of(header), lines).toList());
    Optional<String> none = Optional.empty();
    var where = new ComparisonTable.Where(none, none, none, none, none, false, stance);
    return read(
        file, SINK, new ComparisonTable.Picks(none, where, ComparisonTable.Picks.NONE.what()));
  }

  private ComparisonTable read(Stream<double[]> rows) throws IOException {
    return read("x,y,z,T", rows, SectionSearch.Stance.NONE);
  }

  private static ComparisonTable read(Path file, Case problem, ComparisonTable.Picks picks) {
    return ComparisonTable.read(file, problem, picks, Criterion.EVERYWHERE, () -> VALUES);
  }

  /** Past the first section, where the run's own error is. */
  private static double largestDifference(ComparisonTable table) {
    return table.observations().stream()
        .filter(each -> each.place().x() > 1)
        .mapToDouble(
            each ->
                Math.abs(each.value().valueOrNaN() - VALUES.valueOf(each.quantity(), each.place())))
        .max()
        .orElseThrow();
  }

  private static Arguments layout(String reading, Function<double[], Stream<double[]>> toFile) {
    return Arguments.of(reading, toFile);
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        layout(
            "z is up, and the centre of the channel lies at y = 0, z = 0.0004; the points fill half",
            Stream::of),
        layout(
            "lies at y = 0.0002, z = 0.0004",
            at -> Stream.of(row(at[0], EDGE - at[1], at[2], at[3]))),
        layout(
            "along z; −x is up, and the centre of the channel lies at x = 2.6, y = 7",
            at -> Stream.of(row(3 - 1e3 * at[2], 7 + 1e3 * at[1], 1e3 * at[0], at[3]))),
        layout(
            "y is up, and the centre of the channel lies at y = 0.0004, z = 0; the points fill all",
            at -> Stream.of(row(at[0], at[2], at[1], at[3]), row(at[0], at[2], -at[1], at[3]))),
        layout(
            "from the middle of one channel to that of the next",
            at -> Stream.of(at, row(at[0], 2 * EDGE - at[1], at[2], at[3]))),
        layout(
            "half of the fluid alone",
            at -> Stream.of(at).filter(any -> at[1] < 0.501 * EDGE && at[2] > 0.999 * EDGE)));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aRightRunAgreesHoweverItLies(String reading, Function<double[], Stream<double[]>> toFile)
      throws IOException {
    ComparisonTable table = read(half().flatMap(toFile));
    assertThat(String.join(" ", table.notes())).contains(reading);
    assertThat(table.warnings()).isEmpty();
    // The sink warms by 40 K.
    assertThat(largestDifference(table)).isLessThan(0.1);
  }

  @Test
  void aWrongRunIsReadTheSameWayAndMisses() throws IOException {
    ComparisonTable table =
        read(half().map(at -> row(at[0], EDGE - at[1], -at[2], 300 + 1.1 * (at[3] - 300))));
    assertThat(String.join(" ", table.notes())).contains("−z is up", "y = 0.0002");
    assertThat(largestDifference(table)).isCloseTo(4.02, within(0.05));
  }

  @Test
  void aRunThatIsWrongInEveryReadingIsJudgedWithAWarning() throws IOException {
    ComparisonTable table =
        read(half().map(at -> row(at[0], at[1], at[2], at[3] + 30 * Math.sin(3000 * at[0]))));
    assertThat(table.warnings().toString()).contains("in none do the values match the case");
    assertThat(largestDifference(table)).isGreaterThan(25);
  }

  @Test
  void valuesWithoutAPatternAreRefusedUntilTheFlagsSay() throws IOException {
    assertThatThrownBy(() -> read(half().map(at -> row(at[0], at[1], at[2], 310))))
        .hasMessageContaining("--up=z --centre=0,0.0004");
    var stance = new SectionSearch.Stance(Optional.of("z"), Optional.of("0, 0.4 mm"));
    assertThat(
            read("x,y,z,T", half().map(at -> row(at[0], at[1], at[2], 310)), stance)
                .notes()
                .toString())
        .contains("half of the section with its solid");
  }

  @Test
  void theUndersideNeedsItsPlace() throws IOException {
    String header = "x (m),y (m),z (m),T";
    assertThat(
            read(header, half().filter(at -> at[2] == 0), SectionSearch.Stance.NONE)
                .warnings()
                .toString())
        .contains("give --centre and --up");
    var stance = new SectionSearch.Stance(Optional.empty(), Optional.of("0,4e-4"));
    assertThat(largestDifference(read(header, half().filter(at -> at[2] == 0), stance)))
        .isLessThan(0.05);
  }

  @Test
  void aMeshOfAnotherSizeIsNotStretched() {
    Path mesh = RUNS.resolve("sink-coarse.vtu");
    ComparisonTable.Picks none = ComparisonTable.Picks.NONE;
    assertThat(read(mesh, SINK, none).warnings()).isEmpty();
    Case thicker =
        sink(
            input ->
                input.with(
                    CaseKey.named("physical.base_thickness"), Value.parse("base", "205 um")));
    assertThatThrownBy(() -> read(mesh, thicker, none))
        .hasMessageContaining("with its solid 400 µm wide and 605 µm high");
  }

  /** The double series for the velocity in a rectangle, and Shah and London's Po of 62.192. */
  @Test
  void theFlowAgreesWithItsSeries() throws IOException {
    double gradient = 62.192 * 1e-3 * 1.575 / (2 * Math.pow(8e-4 / 3, 2));
    Stream<double[]> fluid = half().filter(at -> at[1] < 0.501 * EDGE && at[2] > 0.999 * EDGE);
    ComparisonTable table =
        read(
            "x,y,z,u (m/s),p (Pa)",
            fluid.map(
                at -> {
                  double sum = 0;
                  for (int n = 1; n < 100; n += 2) {
                    double k = n * Math.PI / EDGE;
                    sum +=
                        Math.sin(k * (at[1] + EDGE / 2))
                            * (1 - Math.cosh(k * (at[2] - 2 * EDGE)) / Math.cosh(k * EDGE))
                            / (n * k * k);
                  }
                  return row(
                      at[0],
                      at[1],
                      at[2],
                      4e3 * gradient * sum / Math.PI,
                      gradient * (0.01 - at[0]));
                }),
            new SectionSearch.Stance(Optional.of("z"), Optional.empty()));
    assertThat(table.observations().stream().map(Observation::quantity).distinct()).hasSize(2);
    for (Observation each : table.observations()) {
      assertThat(VALUES.valueOf(each.quantity(), each.place()))
          .isCloseTo(
              each.value().valueOrNaN(), within(each.quantity().unit().equals("Pa") ? 0.2 : 2e-3));
    }
  }

  /**
   * The Nu of the first heat-sink reference: times the wetted 1000 µm over the pitch of 400, and on
   * the width of 200 µm in place of the hydraulic diameter.
   */
  @ParameterizedTest
  @CsvSource({"2.5, FLUX_AREA", "0.75, NU_ON_OTHER_LENGTH"})
  void nuOnAnotherAreaOrLengthIsNamed(double factor, Cause cause) {
    Truth truth = new Truth(SOLVED);
    List<Gap> gaps =
        Stream.of(row(3, 13.0975749), row(27.75, 7.37668252), row(67.5, 5.77620718))
            .map(
                at ->
                    Observation.of(
                        Measure.NU, new Place.Station(at[0]), Quantity.of(factor * at[1])))
            .map(truth::judge)
            .toList();
    var comparison = new Comparison(gaps, List.of(), Criterion.NONE, LengthUnit.HALF_WIDTHS);
    var study =
        new CompareStudy(
            "the table", SOLVED, Optional.empty(), comparison, Optional.empty(), List.of());
    assertThat(Diagnosis.of(study, FemSettings.defaults()).findings())
        .extracting(Diagnosis.Finding::cause)
        .containsExactly(cause);
  }

  /** Scattered points are read through a cubic in x, and have the bars of a lattice. */
  @Test
  void manyPointsHaveTheValuesOfSingleOnes() {
    SplittableRandom random = new SplittableRandom(26);
    List<Place> places =
        Stream.<Place>generate(
                () ->
                    new Place.Point(
                        random.nextDouble(75),
                        random.nextDouble(-1.5, 1.5),
                        random.nextDouble(-3, 1.5)))
            .limit(6000)
            .toList();
    Observed theta = new Observed.Temperature(false);
    List<Quantity> all = new Truth(SOLVED).at(theta, places);
    for (int i = 0; i < places.size(); i += 10) {
      assertThat(all.get(i).valueOrNaN())
          .isCloseTo(VALUES.valueOf(theta, places.get(i)), within(1e-8));
      assertThat(all.get(i).errorOrNaN()).isBetween(0.0, 0.01);
    }
  }
}
