package org.graetz.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graetz.io.Damage;
import org.graetz.io.TextFiles;
import org.graetz.model.basic.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  @TempDir Path folder;

  private static DataTable parse(String text) {
    return TableReader.parse(
        "t", text.lines().toList(), keys -> keys.size() > 1 && keys.contains("x"), "x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,nu\n0.001,4.5\n2,-3\n",
        "X;NU\r\n0,001;4,5\r\n\r\n;\r\n2;-3\r\n",
        "My x results\n\nx\tNu\n1.0D-3\t4.5\n2\t-3",
        "% Model: a.mph\n% Nodes: 2\n% x       Nu (1)\n1e-3     4.5\n2     -3\n",
        "sep=,\n\"x\",\"nu\"\n\"0,001\",\"4,5\"\n# skipped\n2,-3\n",
        ",x,nu,\n0,.001,+4.5,\n1,2.,-3,\n",
        "x nu\nx nu\n0.001 4.5\n2 -3\n"
      })
  void everySpellingGivesTheSameNumbers(String text) {
    DataTable table = parse(text);
    assertThat(table.numbers(table.column("x").orElseThrow())).containsExactly(0.001, 2);
    assertThat(table.numbers(table.column("nu").orElseThrow())).containsExactly(4.5, -3);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameNames(String charset, boolean mark) throws IOException {
    Path file =
        Files.write(
            folder.resolve("t.csv"),
            ((mark ? "\uFEFF" : "") + "x,débit µ\n1,2\n").getBytes(Charset.forName(charset)));
    assertThat(
            TableReader.read(file, "t", Optional.empty(), keys -> keys.contains("x"), "x").names())
        .containsExactly("x", "débit µ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,nu/1,2/3,4,5|line 3",
        "x\tnu/1,234\t2|thousands",
        "x;nu/1,5;2.5|decimal point",
        "x,nu/1,NaN|line 2",
        "1,2/3,4|no header",
        "x,nu|no rows"
      })
  void whatIsAmbiguousIsRefusedWithItsPlace(String text, String cause) {
    assertThatThrownBy(
            () -> {
              DataTable table = parse(text.replace('/', '\n'));
              IntStream.range(0, 2).forEach(table::numbers);
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFilePastTheLimitIsRefused() throws IOException {
    Path file =
        Files.write(folder.resolve("big.csv"), new byte[(TableReader.MOST_MEBIBYTES << 20) + 1]);
    assertThatThrownBy(() -> TableReader.read(file, "t", Optional.empty(), keys -> true, "x"))
        .hasMessageContaining("16 MiB");
  }

  @Property(tries = 1000, seed = "21")
  void aDamagedTableIsReadOrRefusedClearly(@ForAll long seed) {
    byte[] bytes =
        Damage.of(
            "% title\n\"x\";nu (1)\n0,5;4,5\n1;\"3\"\n2;1D2\n".getBytes(StandardCharsets.UTF_8),
            seed);
    try {
      assertThat(parse(TextFiles.decode(bytes)).numbers(0)).isNotEmpty();
    } catch (BadInputException e) {
      assertThat(e.getMessage()).endsWith(".");
    }
  }
}
