package org.graetz.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graetz.io.OutputFolder;
import org.graetz.model.BadInputException;
import org.graetz.model.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  private static final String HOSTILE = "=1+<b>&\\input{x}_%|";
  private static final Table TABLE =
      new Table(
          "t",
          HOSTILE,
          List.of(HOSTILE, "n"),
          List.of(List.of(Table.text(HOSTILE), Table.number(-1.5e-7, 2))));

  @Test
  void usersTextStaysText(@TempDir Path folder) throws IOException {
    assertThat(TableFormats.csv(TABLE)).isEqualTo("'" + HOSTILE + ",n\n'" + HOSTILE + ",-1.5e-7\n");
    assertThat(TableFormats.latex(List.of(TABLE)))
        .contains("=1+$<$b$>$\\&$\\backslash$input$\\{$x$\\}$\\_\\%$|$ & $-1.5\\times10^{-7}$")
        .doesNotContain("\\input");
    assertThat(TableFormats.markdown(TABLE)).contains("| =1+\\<b\\>\\&\\\\input{x}\\_%\\| |");
    new Publisher(OutputFolder.create(folder))
        .page(new Page(HOSTILE).paragraph(HOSTILE).code(HOSTILE).table(TABLE), "page");
    assertThat(folder.resolve("page.html")).content().doesNotContain("<b>").contains("&lt;b&gt;");
  }

  @ParameterizedTest
  @CsvSource({
    "3.0926147, 3e-6, 3.09261",
    "3.0926147, 2e-4, 3.093",
    "45337.63, 20, 4.53e4",
    "8.00003e-6, 4e-10, 8.000e-6",
    "1e-9, 3e-7, 0 (<4e-7)",
    "2.5, 1e-3, 2.500"
  })
  void onlySupportedDigitsArePrinted(double value, double error, String text) {
    assertThat(Digits.supported(Quantity.of(value, error))).isEqualTo(text);
  }

  @Test
  void aFailedWriteLeavesTheOldFile(@TempDir Path folder) {
    OutputFolder out = OutputFolder.create(folder);
    out.write("a.txt", "old");
    assertThatThrownBy(
            () ->
                out.write(
                    "a.txt",
                    stream -> {
                      stream.write(1);
                      throw new IOException("disk full");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("disk full");
    assertThat(folder.resolve("a.txt")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }
}
