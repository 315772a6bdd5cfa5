package org.graetz.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.graetz.result.Quantity;
import org.junit.jupiter.api.Test;

class LatexTableTest {
  /** Each cell is 1000000 + 100 row + column. */
  private static String fragment(int rows, int columns) {
    var table = Table.overIndices(rows);
    IntStream.range(0, columns).forEach(c -> table.plain("c" + c, r -> 1_000_000 + 100 * r + c));
    return LatexTable.fragment(table.build("t", Phrase.text("A caption")), "my run");
  }

  @Test
  void theWidthChoosesTheFloat() {
    assertThat(fragment(3, 4))
        .contains("\\begin{table}", "\\label{tab:my-run:t}", "\\toprule")
        .doesNotContain("table*");
    assertThat(fragment(3, 10)).containsOnlyOnce("\\begin{table*}");
  }

  @Test
  void aLongAndWideTableIsCutAndLosesNoCell() {
    String latex = fragment(80, 30);
    assertThat(latex).containsOnlyOnce("\\label").containsOnlyOnce("A caption");
    for (int cell = 0; cell < 80 * 30; cell++) {
      assertThat(latex).contains("$" + (1_000_000 + 100 * (cell / 30) + cell % 30) + "$");
    }
    for (String part : latex.split("\\\\begin\\{tabular}", -1)) {
      List<String> rows = part.lines().filter(line -> line.startsWith("$")).toList();
      assertThat(rows)
          .hasSizeLessThan(36)
          .allMatch(row -> row.matches("\\$\\d+00\\$( & \\$\\d+\\$){1,14} \\\\\\\\"));
    }
  }

  @Test
  void anAbridgedTableSaysSo() {
    assertThat(fragment(1200, 2)).contains("the first 1000 of 1200 rows", "\\clearpage");
  }

  @Test
  void symbolsAndBarsAreMathematics() {
    assertThat(Latex.of(Phrase.of("In $θ_w,opp$, 5 %")))
        .isEqualTo("In $\\theta _{\\mathrm{w,opp}}$, 5\\,\\%");
    assertThat(Latex.of(Table.withError(Quantity.of(3.09261549, 3.9e-6)).shown()))
        .isEqualTo("$3.092615\\pm 5\\times 10^{-6}$");
    assertThat(Latex.of(Phrase.math("a_b_c"))).isEqualTo("$a_{\\mathrm{b}}{}_{\\mathrm{c}}$");
  }
}
