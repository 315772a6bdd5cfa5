package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graetz.DataFile;
import org.graetz.DevelopedAgreement;
import org.graetz.GraetzCase;
import org.graetz.GraetzException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas and tables against the developed state. The right values are the textbooks'. */
class DevelopedCompareTest {
  private static final String INPUTS = "src/test/resources/field-inputs/";
  private static final String RECTANGLE = INPUTS + "rectangle.toml ";
  private static final String ANNULUS = INPUTS + "annulus-inner.toml ";
  private static final String TUBE = "--set flow.pe=1000 ";
  private static final String HOT_TUBE = TUBE + "--set wall.kind=temperature ";
  private static final String WATER = "examples/water-tube.toml ";
  private static final String FIT =
      "--formula 8.235*(1-2.0421*aspect-2.4765*aspect^3+1.0578*aspect^4-0.1861*aspect^5+aspect^2*";

  @TempDir Path folder;

  private static Run compare(String words) {
    return Run.of("compare --json " + words);
  }

  /** With a semicolon for the end of a line. */
  private Run table(String words, String text) throws IOException {
    return compare(
        words + " --data " + Files.writeString(folder.resolve("t.csv"), text.replace(';', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        RECTANGLE + FIT + "3.853)|1|0.384|1e-3",
        RECTANGLE + FIT + "3.0853)|0|6.1e-4|1e-5",
        ANNULUS + "--formula 3.66+1.2*ratio^(-0.8)|0|-8e-4|1e-5",
        RECTANGLE + "--quantity po --formula 62.192|0|0|1e-5",
        RECTANGLE + "--quantity po --formula 15.548|1|-0.75|1e-5",
        RECTANGLE + "--against analytic|0|0|1e-8",
        TUBE
            + "--set channel.shape=triangle --set channel.angle=60 --formula angle*28/540|0|0|1e-8",
        TUBE + "--set flow.br=0.1 --formula 48/(11+48*br)|0|0|1e-10",
        TUBE + "--set parameters.ratio=11 --formula 48/ratio|0|0|1e-10",
        TUBE + "--formula aspect=11;48/aspect|0|0|1e-10",
        HOT_TUBE + "--correlation hausen|0|8.7e-4|1e-5",
        HOT_TUBE + "--set flow.kn=0.1 --correlation hausen|1|0.38|0.1"
      })
  void aFormulaIsJudgedByTheDevelopedState(String words, int exit, double gap, double digit) {
    Run run = compare(words + " --developed --within 0.01").expect(exit);
    assertThat(run.number("worst", "gap")).isCloseTo(gap, within(digit));
    assertThat(run.json("passed")).isEqualTo(exit == 0);
  }

  @Test
  void aFormulaAlongAnAnnulusKnowsItsRatio() {
    String words = ANNULUS + "--set output.stations=[20] --formula ";
    assertThat(compare(words + "20*ratio").expect(0).number("worst", "reference")).isEqualTo(8);
  }

  @Test
  void theTableOfADuctNeedsNoFlag() {
    Path out = folder.resolve("out");
    Run run = compare(RECTANGLE + "--data " + INPUTS + "rectangle-nu.csv --out " + out).expect(0);
    assertThat(run.number("max_gap")).isLessThan(2e-4);
    assertThat(run.json("disagrees")).isEqualTo(false);
    assertThat(run.number("points", 1, "aspect")).isEqualTo(0.25);
    assertThat(run.json("notes").toString()).contains("developed state");
    assertThat(out.resolve("comparison.csv")).content().startsWith("aspect,quantity,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        RECTANGLE + "|aspect,Nu_T,Nu (H2),Nu_H1;1,2.978,3.087,3.608|0|in its place",
        RECTANGLE + "|aspect,Nu_T;1,3.608|1|in its place",
        RECTANGLE + "--set wall.perimeter=isoflux|aspect,Nu_H1,Nu_T;1,3.608,2.978|0|in its place",
        RECTANGLE + "|aspect,fRe;1/2,15.548;1,14.227|0|read as Fanning",
        RECTANGLE + "|aspect,f*Re;0.5,62.19;1,56.91|0|read as Darcy",
        RECTANGLE + "|aspect,fRe;0.5,15.548;1,56.91|1|read as Darcy",
        RECTANGLE + "|aspect,fRe (Fanning);1,56.91|1|multiplied by 4",
        RECTANGLE + "|aspect,Po;1,14.227|1|nearer to Fanning",
        RECTANGLE + "--quantity po|aspect,Nu,Po;1,9,56.91|0|Not used",
        RECTANGLE + "--quantity nu|aspect,mine;1,3.608|0|mine",
        RECTANGLE + "|aspect,Nu,j;1,3.608,2|0|does not cover",
        RECTANGLE + "|aspect,Nu;1,3.608;,4.123|0|own value is used",
        RECTANGLE + "|aspect,BC,Nu;1,H1,3.608;1,T,2.978|1|no case key",
        TUBE + "--set channel.shape=triangle|angle (deg),Nu;60,3.111|0|first row",
        TUBE + "--developed|shape,Br,Nu;tube,0.1,3.038;plates,0,8.235|0|flow.br",
        TUBE + "--developed|flow.kn,Po;0,64;0.125,32|0|flow.kn",
        TUBE + "--developed|wall.kind,Nu;flux,4.364;temperature,3.657|0|wall.kind",
        ANNULUS + "|ratio,Nu;0.5,5.738;0.25,7.371|0|developed state",
        ANNULUS + "|ratio,Nu;0.5,7.371;0.25,5.738|1|developed state"
      })
  void eachRowIsACaseAndEachNameIsHonoured(String words, String text, int exit, String said)
      throws IOException {
    assertThat(table(words + " --within 1e-3", text).expect(exit).out()).contains(said);
  }

  @Test
  void aRightColumnDoesNotDiluteTheRmsOfAWrongOne() throws IOException {
    String text = "br,Nu_H,Nu_T;0,4.364,3.730";
    Run run = table(TUBE + "--developed --norm rms --within 0.017", text).expect(1);
    assertThat(run.number("rms_gap")).isCloseTo(0.02, within(1e-4));
    table(TUBE + "--developed --norm rms --within 0.021", text).expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "br,Nu;0,4.36|false",
        "br,Nu;0,4.360|true",
        "br,Nu,Nu_error;0,4.360,0.005|false",
        "br,Nu,sigma;0,4.360,0.002|false",
        "br,Nu,sigma;0,4.360,0.001|true"
      })
  void aGapIsRealBeyondTheTablesPrecision(String text, boolean real) throws IOException {
    Run run = table(TUBE + "--developed --within 1e-5", text).expect(1);
    assertThat(run.json("disagrees")).isEqualTo(real);
    assertThat(run.out()).doesNotContain("nan", "--from");
  }

  @Test
  void aCoefficientIsReadInItsUnit() throws IOException {
    double h = Run.of("developed --json " + WATER).number("h");
    String text = "run,h (kW/m2K);1," + (h + 2) / 1000;
    table(WATER + "--developed --within 3W/m2K", text).expect(0);
    table(WATER + "--developed --within 1W/m2K", text).expect(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        RECTANGLE + "--developed --formula ratio|belongs to an annulus",
        TUBE + "--formula aspect|belongs to a rectangle",
        TUBE + "--developed --formula 4+gz|uses gz",
        TUBE + "--developed --formula 0/0|has no value in this case",
        TUBE + "--developed --formula 4 --from 1|--from and --to",
        TUBE + "--developed --formula 4 --quantity wall|--quantity \"wall\"",
        TUBE + "--developed --formula 4 --quantity h|physical case",
        TUBE + "--developed --against closed-form|--against closed-form",
        RECTANGLE + "--developed --correlation hausen|--correlation hausen",
        HOT_TUBE + "--developed --set flow.inlet=uniform --correlation sieder-tate|does not tend"
      })
  void whatCannotBeJudgedIsRefusedByName(String words, String message) {
    assertThat(compare(words).expect(2).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        RECTANGLE + "|alpha,Nu;0.5,4.123;1,3.608|differ in \"alpha\"",
        RECTANGLE + "|aspect,Nu;1,3.608;0,8.235|line 3",
        RECTANGLE + "--developed|x,Nu;1,4;2,4|has positions",
        RECTANGLE + "|aspect,channel.aspect,Nu;1,1,4|two columns",
        RECTANGLE + "|aspect,flow.knn,Nu;1,0,4|flow.kn",
        RECTANGLE + "|aspect,mine;1,4|--quantity",
        RECTANGLE + "--unit mm|aspect,Nu;1,4|are for positions",
        RECTANGLE + "--column Nu --quantity po|aspect,Nu;1,4|by its name is nu",
        RECTANGLE + "|wall.kind,Nu_T;flux,3|Give the case that wall",
        WATER + "--developed|run,Nu_T;1,3.657|Give the case that wall"
      })
  void aTableThatLeavesADoubtIsRefused(String words, String text, String message)
      throws IOException {
    assertThat(table(words, text).expect(2).err()).contains(message);
  }

  @Test
  void theLibraryGivesTheSameVerdicts() {
    GraetzCase duct = GraetzCase.read(Path.of(RECTANGLE.strip()));
    DevelopedAgreement table =
        duct.compareDevelopedWithTable(DataFile.of(Path.of(INPUTS + "rectangle-nu.csv")));
    assertThat(table.gaps()).hasSize(4);
    assertThat(table.isWithin(2e-4)).isTrue();
    assertThat(table.isWithin(2e-5)).isFalse();
    DevelopedAgreement formula = duct.compareDevelopedWithFormula("po", "128*aspect");
    assertThat(formula.toJson())
        .isEqualTo(compare(RECTANGLE + "--developed --quantity po --formula 128*aspect").out());
    assertThat(formula.toJUnit(0.01)).contains("<failure");
    assertThat(formula.toJUnit(0.05)).doesNotContain("<failure");
    assertThatThrownBy(() -> duct.compareDevelopedWithFormula("nu", "ratio"))
        .isInstanceOf(GraetzException.class);
  }
}
