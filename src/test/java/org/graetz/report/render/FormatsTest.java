package org.graetz.report.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graetz.io.OutputFolder;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.chart.FigureStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    assertThat(TableFormats.markdown(TABLE)).contains("| =1+\\<b\\>\\&\\\\input{x}\\_%\\| |");
    new Publisher(OutputFolder.create(folder), FigureStyle.REPORT)
        .publish(
            new Document()
                .page("page", HOSTILE, Phrase.math(HOSTILE), List.of(HOSTILE))
                .heading(HOSTILE)
                .paragraph(HOSTILE)
                .code(HOSTILE)
                .table(TABLE),
            List.of());
    assertThat(folder.resolve("page.html")).content().doesNotContain("<b>").contains("&lt;b&gt;");
    assertThat(folder.resolve("t.tex"))
        .content()
        .contains("=1+$<$b$>$\\&$\\backslash$input$\\{$x$\\}$", "\\_\\%$|$ & $-1.5\\times 10^{-7}$")
        .doesNotContain("\\input");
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
