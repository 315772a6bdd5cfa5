package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What --junit writes, as an XML parser reads it. */
class JUnitFileTest {
  private static final String COMPARE =
      "compare --set flow.pe=10 --set output.stations=[50] --formula 48/11 ";
  private static final String COUNTS =
      "concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@errors, ' ', count(//testcase), count(//failure), count(//error))";

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("reports/graetz.xml");
  }

  private Run run(String words) {
    return Run.of(words + " --junit " + file());
  }

  private String read(String query) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            query,
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file().toFile()));
  }

  @Test
  void compareIsOneCaseThatPassesOrFails() throws Exception {
    run(COMPARE + "--within 0.01").expect(0);
    assertThat(read(COUNTS)).isEqualTo("100 100");
    assertThat(read("//system-out")).startsWith("PASSED");
    Run failed = run(COMPARE + "--within 0.01 --set flow.kn=0.2 --json").expect(1);
    assertThat(read(COUNTS)).isEqualTo("110 110");
    assertThat(read("//failure/@message"))
        .isEqualTo(failed.json("verdict") + " " + failed.json("explanation"));
    assertThat(read("//testcase/system-err")).contains((String) failed.json("warnings", 0));
    try (Stream<Path> files = Files.list(file().getParent())) {
      assertThat(files).containsExactly(file());
    }
  }

  @Test
  void aComparisonWithoutALimitSaysThatItCannotFail() throws Exception {
    run(COMPARE).expect(0);
    assertThat(read("//testcase/system-err")).contains("cannot fail");
  }

  @Test
  void verifyHasACaseForEachCheckWhateverItsName() throws Exception {
    String check =
        """
        [[check]]
        name = "a <b> & \\"c\\" ]]> \\u0001 θ"
        quantity = "developed_nu"
        printed = "%s"
        """;
    Path benchmark =
        Files.writeString(
            folder.resolve("mine.toml"),
            "source = \"s\"\n[case]\nflow.pe = 100\n"
                + check.formatted("4.364")
                + check.formatted("4.5"));
    run("verify " + benchmark).expect(1);
    assertThat(read(COUNTS)).isEqualTo("210 210");
    assertThat(read("//testcase[1]/@name")).startsWith("a <b> & \"c\" ]]>").endsWith("θ");
    assertThat(read("//testcase[2]/@name")).isNotEqualTo(read("//testcase[1]/@name"));
    assertThat(read("//testcase[2]/failure/@message")).contains("printed 4.5");
  }

  @ParameterizedTest
  @CsvSource({
    "--set flow.pe=-1, 2, flow.pe",
    "--no-such-flag, 2, --no-such-flag",
    "--figure-style journal, 2, --figure-style",
    "'--set mesh.cells=[100000,10000]', 3, ''"
  })
  void aRunWithoutAVerdictLeavesNoEarlierPass(String words, int exit, String message)
      throws Exception {
    run(COMPARE + "--within 0.01").expect(0);
    Run run = run(COMPARE + words).expect(exit);
    assertThat(read(COUNTS)).isEqualTo("101 101");
    assertThat(read("//error/@message")).contains(message);
    assertThat(run.err()).contains(read("//error/@message"));
  }

  @ParameterizedTest
  @CsvSource({"--data FILE", "--data FILE --bad", "--set wall.profile=table --set wall.table=FILE"})
  void anInputIsNeverWrittenOver(String words) throws IOException {
    String text = "x,nu\n0,4\n100,4\n";
    String table = Files.writeString(folder.resolve("nu.csv"), text).toString();
    Run run =
        Run.of("compare --set flow.pe=10 --junit=" + table + " " + words.replace("FILE", table));
    assertThat(run.expect(2).err()).contains("--junit", "left as it is");
    assertThat(Path.of(table)).hasContent(text);
  }

  @Test
  void aFolderIsRefused() {
    assertThat(Run.of(COMPARE + "--junit " + folder).expect(2).err()).contains("no JUnit report");
  }
}
