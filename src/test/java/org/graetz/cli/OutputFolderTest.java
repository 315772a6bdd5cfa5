package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graetz.io.Checksums;
import org.graetz.io.InputFiles;
import org.graetz.io.OutputFolder;
import org.graetz.io.RunFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A folder holds one run, and no file of the user's is ever lost. */
class OutputFolderTest {
  private static final String DEVELOPED = "developed --set flow.pe=10";
  private static final String GCI_TABLE = "h,nu\n1,4.1\n2,4.4\n4,5.6\n";
  private static final String SWEEP = "sweep --job developed --vary flow.pe=1,2";

  @TempDir Path out;
  @TempDir Path elsewhere;

  private Run run(String command) {
    return Run.of(command + " --out " + out);
  }

  private String gci() throws IOException {
    return "gci " + Files.writeString(elsewhere.resolve("meshes.csv"), GCI_TABLE);
  }

  /** Everything under the folder, with the checksums of its files. */
  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.skip(1).toList()) {
        contents.put(
            out.relativize(file).toString(),
            Files.isDirectory(file) ? "" : Checksums.of(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private String refusal(String command) throws IOException {
    Map<String, String> before = contents();
    String message = run(command).expect(2).err();
    assertThat(contents()).isEqualTo(before);
    return message;
  }

  @Test
  void theMainExampleLeavesOneRunWhateverWasThereBefore() throws IOException {
    String solve = "solve examples/microtube.toml";
    Files.writeString(out.resolve("comparison.csv"), "mine");
    run(solve).expect(0);
    Map<String, String> once = contents();
    assertThat(run(solve).expect(0).err()).isEmpty();
    assertThat(contents()).containsOnlyKeys(once.keySet());

    run(gci()).expect(0);
    assertThat(contents()).containsKey("gci.csv").doesNotContainKeys("stations.csv", "mesh.msh");
    assertThat(run(solve).expect(0).err()).isEmpty();
    assertThat(contents()).containsOnlyKeys(once.keySet());
    assertThat(out.resolve("comparison.csv")).hasContent("mine");
  }

  /** In a folder with an unlisted run, so that only its being an input protects the file. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          profiles.tex; flow.pe=10; developed FILE
          profiles.csv; z,q|0,1|1,3; solve --method closed-form --set flow.pe=10 --set wall.table=FILE
          comparison.csv; x,nu|5,4.9752|20,4.3751; compare --set flow.pe=100 --data FILE
          values.csv; h,nu|1,4.1|2,4.4|4,5.6; gci FILE
          stations.csv; flow.pe|1|2; sweep --method closed-form --cases FILE
          results.csv; flow.pe|1|2; sweep --method closed-form --cases FILE
          stations.csv; z,q|0,1|1,3; sweep --vary flow.pe=1,2 --set wall.table=FILE
          manifest.toml; flow.kn=0; sweep FILE --vary flow.pe=1,2
          """)
  void anInputIsNotWrittenOver(String name, String text, String command) throws IOException {
    Files.writeString(
        out.resolve("result.json"), "{\n  \"format\" : 1,\n  \"version\" : \"0.1.0\"}");
    Path file = Files.writeString(out.resolve(name), text.replace('|', '\n'));
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), file);
    for (Path path : List.of(link, elsewhere.resolve(elsewhere.relativize(file)))) {
      assertThat(refusal(command.replace("FILE", path.toString())))
          .contains("would write over " + name + ", which is the input \"" + path);
    }
  }

  @Test
  void anOutputThatHasBecomeAnInputIsNeitherReplacedNorRemoved() throws IOException {
    String keys = " --set flow.pe=5 --set mesh.cells=[12,3]";
    run("mesh" + keys).expect(0);
    assertThat(refusal("solve --no-estimate --set flow.pe=5 --set mesh.file=" + out + "/mesh.msh"))
        .contains("mesh.msh, which is the input");
    run("mesh " + out + "/mesh.msh").expect(0);
    assertThat(out.resolve("mesh.msh")).exists();
  }

  @Test
  void aStrangerWithOneOfOurNamesIsNotWrittenOver() throws IOException {
    Files.writeString(out.resolve("profiles.csv"), "mine");
    assertThat(refusal(DEVELOPED)).contains("profiles.csv, which is there already");
    assertThat(refusal(SWEEP)).contains("profiles.csv, which is there already");
    // As the shell leaves it for a redirection.
    Files.writeString(out.resolve("profiles.csv"), "");
    run(DEVELOPED).expect(0);
  }

  @Test
  void aFileThatTheUserHasEditedIsKept() throws IOException {
    run(DEVELOPED).expect(0);
    Files.writeString(out.resolve("profiles.csv"), "first edit");
    assertThat(run(gci()).expect(0).err()).contains("were changed since: profiles.csv.");
    assertThat(out.resolve("profiles.csv")).hasContent("first edit");
    assertThat(run(SWEEP).expect(0).err()).contains("replaced-1", "over: profiles.csv.");
    assertThat(out.resolve("gci.csv")).doesNotExist();

    assertThat(run(SWEEP).expect(0).err()).doesNotContain("replaced");
    Files.writeString(out.resolve("results.csv"), "second edit");
    Files.writeString(out.resolve("results.tex"), "third edit");
    run(SWEEP).expect(0);
    assertThat(out.resolve("replaced-1/profiles.csv")).hasContent("first edit");
    assertThat(out.resolve("replaced-2/results.csv")).hasContent("second edit");
    assertThat(out.resolve("replaced-3/results.tex")).hasContent("third edit");
  }

  @Test
  void aFolderOfTheFirstReleaseIsTakenOverWithoutLoss() throws IOException {
    run(DEVELOPED).expect(0);
    Files.delete(out.resolve(".graetz-files"));
    Files.writeString(out.resolve("profiles.csv"), "edited, for all we know");
    Files.writeString(out.resolve("stations.csv"), "of another run, or the user's");
    assertThat(run(DEVELOPED).expect(0).err()).contains("not this run's: stations.csv.");
    assertThat(out.resolve("replaced-1/profiles.csv")).hasContent("edited, for all we know");
    assertThat(out.resolve("replaced-1/developed.tex")).doesNotExist();
    assertThat(run(DEVELOPED).expect(0).err()).isEmpty();
    assertThat(out.resolve("stations.csv")).exists();
  }

  @Test
  void aSweepsFolderIsRefusedEvenWithoutItsManifest() throws IOException {
    run(SWEEP + " --shard 1/2").expect(0);
    for (String command :
        List.of(DEVELOPED, gci(), "gallery benchmarks/papers/finite-channel-03.toml")) {
      assertThat(refusal(command)).contains("holds a sweep");
    }
    Files.delete(out.resolve("manifest.toml"));
    assertThat(refusal("solve --set flow.pe=1")).contains("holds a sweep");
  }

  @Test
  void aSweepOfDuctsKeepsTheFileThatReleasedScriptsOpen() {
    run("sweep --set flow.pe=100 --set channel.shape=ellipse --vary channel.aspect=0.5,1")
        .expect(0);
    assertThat(out.resolve("results.csv")).exists();
    assertThat(out.resolve("profiles.csv")).content().hasLineCount(1);
  }

  @Test
  void aFailedRunLeavesTheLastOneWhole() throws IOException {
    try (InputFiles inputs = InputFiles.watch()) {
      RunFolder folder = new RunFolder(OutputFolder.create(out), inputs, warning -> {});
      for (String text : List.of("first", "second")) {
        assertThatThrownBy(
                () ->
                    folder.publish(
                        files -> {
                          files.write(text + ".json", text);
                          throw new IllegalStateException("no figure");
                        },
                        List.of()))
            .hasMessage("no figure");
        assertThat(contents()).containsOnlyKeys("first.json", ".graetz-files");
      }
    }
    assertThat(refusal("solve --set flow.pe=-1")).contains("flow.pe");
  }

  @Test
  void theNextRunClearsUpAfterAKillAndNeverLeavesItsFolder() throws IOException {
    Path draft = Files.createDirectory(out.resolve(".graetz-draft-999999999999-1"));
    Files.writeString(draft.resolve("result.json"), "{");
    Path outside = Files.writeString(elsewhere.resolve("mine.csv"), "mine");
    String checksum = Checksums.of("mine".getBytes(StandardCharsets.UTF_8));
    Files.writeString(
        out.resolve(".graetz-files"), checksum + "  " + out.relativize(outside) + "\n");
    run(DEVELOPED).expect(0);
    assertThat(draft).doesNotExist();
    assertThat(outside).exists();
  }
}
