package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graetz.GraetzCase;
import org.graetz.Result;
import org.graetz.SolveMethod;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One random table, saved in every layout, gets one verdict. Its values are the series', rounded,
 * and in every other table one of them is cut down to a round number with zeros behind it.
 */
class SameVerdictTest {
  /** At this Pr a uniform inlet would have settled, so no diagnosis solves a developing flow. */
  private static final String CASE =
      "--set flow.pe=100 --set gas.pr=70 --set channel.upstream=5 --set channel.heated=20 --set channel.downstream=0";

  private static final Result TRUTH =
      GraetzCase.create()
          .set("flow.pe", 100)
          .set("channel.upstream", 5)
          .set("channel.heated", 20)
          .set("channel.downstream", 0)
          .solve(SolveMethod.SERIES);
  private static final List<String> REMARKS =
      List.of(
          "",
          "",
          "ok",
          "run 2 of 3 on 4 cores",
          "the \"good\" one",
          "fine, 8000 cells",
          "50 %",
          "x");

  /** {@code nu} is null for a row that has no value. */
  private record Row(BigDecimal x, BigDecimal nu, String remark, boolean blankLineBefore) {
    String shown() {
      return nu == null ? "" : nu.toPlainString();
    }

    /** As %g prints it. */
    String exported() {
      return nu.stripTrailingZeros().toPlainString();
    }
  }

  static List<Integer> seeds() {
    return IntStream.range(0, 12).boxed().toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyLayoutGivesTheSameVerdict(int seed, @TempDir Path folder) throws IOException {
    boolean spoilt = seed % 2 == 1;
    Random random = new Random(23_000 + seed);
    int decimals = 2 + random.nextInt(2);
    List<Row> rows = table(random, decimals, spoilt);
    long values = rows.stream().filter(row -> row.nu != null).count();
    List<Double> gaps = new ArrayList<>();
    for (Map.Entry<String, byte[]> layout : layouts(rows, decimals).entrySet()) {
      Path file = Files.write(folder.resolve(layout.getKey()), layout.getValue());
      Run run = Run.of("compare --json --within 0.01 " + CASE + " --data " + file);
      assertThat(run.exit()).as("%s: %s", layout.getKey(), run.err()).isEqualTo(spoilt ? 1 : 0);
      assertThat(run.json("disagrees")).as(layout.getKey()).isEqualTo(spoilt);
      assertThat((List<?>) run.json("points")).as(layout.getKey()).hasSize((int) values);
      gaps.add(run.number("max_gap"));
    }
    assertThat(gaps).allSatisfy(gap -> assertThat(gap).isCloseTo(gaps.get(0), within(1e-12)));
  }

  private static List<Row> table(Random random, int decimals, boolean spoilt) {
    int count = 4 + random.nextInt(4);
    int cut = spoilt ? random.nextInt(2) : -1;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // From x = 3 to 4, Nu is more than 3 % from a whole number.
      BigDecimal x =
          BigDecimal.valueOf(
              i < 2 ? 30 + 5 * i + random.nextInt(5) : 20 * i + random.nextInt(20), 1);
      BigDecimal nu = BigDecimal.valueOf(TRUTH.nu(x.doubleValue()).orElseThrow().value());
      rows.add(
          new Row(
              x,
              i > 2 && random.nextInt(4) == 0
                  ? null
                  : (i == cut ? nu.setScale(0, RoundingMode.HALF_UP) : nu)
                      .setScale(decimals, RoundingMode.HALF_UP),
              REMARKS.get(random.nextInt(REMARKS.size())),
              random.nextInt(4) == 0));
    }
    return rows;
  }

  private static String lines(List<Row> rows, Function<Row, String> line) {
    return rows.stream()
        .map(row -> (row.blankLineBefore ? "\n" : "") + line.apply(row) + "\n")
        .collect(Collectors.joining());
  }

  private static String quoted(String remark) {
    return remark.matches(".*[\",].*") ? "\"" + remark.replace("\"", "\"\"") + "\"" : remark;
  }

  private static Map<String, byte[]> layouts(List<Row> rows, int decimals) throws IOException {
    List<Row> filled = rows.stream().filter(row -> row.nu != null).toList();
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(
        "comma.csv",
        "Run 7\n\nnote,x,Nu\n"
            + lines(rows, row -> quoted(row.remark) + "," + row.x + "," + row.shown()));
    texts.put(
        "german.csv",
        "x;Nu;note\r\n"
            + lines(
                rows,
                row -> (row.x + ";" + row.shown()).replace('.', ',') + ";" + quoted(row.remark)));
    texts.put(
        "spaces.txt",
        "# x Nu note\n" + lines(filled, row -> row.x + "  " + row.shown() + " " + row.remark));
    texts.put(
        "page.md",
        "# Results\n\n| $x$ | $Nu$ | note |\n|--:|--:|---|\n"
            + lines(rows, row -> "| " + row.x + " | " + row.shown() + " | " + row.remark + " |")
            + "\nThat is all.\n");
    texts.put(
        "tecplot.dat",
        "VARIABLES = \"x\" \"Nu\"\nZONE T=\"wall\", I="
            + filled.size()
            + "\n"
            + lines(filled, row -> row.x + " " + row.exported() + "\n# " + row.remark));
    texts.put(
        "fluent.xy",
        "(title \"Nu\")\n(labels \"Position\" \"Nu\")\n\n((xy/key/label \"wall\")\n"
            + lines(
                filled, row -> row.x.stripTrailingZeros().toPlainString() + "\t" + row.exported())
            + ")\n");
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
    files.put("book.xlsx", workbook(rows, decimals));
    return files;
  }

  /** With each number stored to 17 digits, and the format that shows its decimals. */
  private static byte[] workbook(List<Row> rows, int decimals) throws IOException {
    Function<String, String> text = words -> "<c t='inlineStr'><is><t>" + words + "</t></is></c>";
    Function<BigDecimal, String> stored =
        number ->
            number == null
                ? ""
                : String.format(Locale.ROOT, "<v>%.17g</v>", new BigDecimal(number.doubleValue()));
    String cells =
        rows.stream()
            .map(
                row ->
                    "%s<row><c>%s</c><c s='1'>%s</c>%s</row>"
                        .formatted(
                            row.blankLineBefore ? "<row/>" : "",
                            stored.apply(row.x),
                            stored.apply(row.nu),
                            text.apply(row.remark)))
            .collect(Collectors.joining());
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='urn:r'><sheets><sheet name='data' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='165' formatCode='0.%s'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='165'/></cellXfs></styleSheet>"
                .formatted("0".repeat(decimals)),
            "xl/worksheets/sheet1.xml",
            "<worksheet><sheetData><row>%s%s%s</row>%s</sheetData></worksheet>"
                .formatted(text.apply("x"), text.apply("Nu"), text.apply("note"), cells));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
