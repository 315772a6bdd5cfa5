package org.graetz.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GradingTest {
  @Property(tries = 100, seed = "12")
  void easedCellsGrowFasterButKeepTheirCaps(@ForAll long seed) {
    double size = Math.pow(10, -3 - 5 * new Random(seed).nextDouble());
    Grading.Builder wanted = new Grading.Builder(-50, 150).refineAt(100, size).cap(20, 60, 3);
    double[] plain = wanted.build().lines(1, 1);
    double[] eased = wanted.ease((x, h) -> 2 * h).build().lines(1, 1);
    assertThat(eased).isSorted().doesNotHaveDuplicates().contains(-50, 100, 150);
    int at = Arrays.binarySearch(eased, 100);
    // Cells grow fourfold, but for rounding their count, which is eight or more, upward.
    assertThat((eased[at + 3] - eased[at + 2]) / (eased[at + 2] - eased[at + 1]))
        .isBetween(Math.pow(4, 8.0 / 9), 4.1);
    assertThat(eased.length).isLessThan(plain.length - 10);
    for (int i = 1; i < eased.length; i++) {
      assertThat(Math.min(eased[i], 60) - Math.max(eased[i - 1], 20)).isLessThan(3.1);
    }
  }

  @Property(tries = 200, seed = "11")
  void linesRiseKeepTheirAnchorsAndNest(@ForAll long seed) {
    Random random = new Random(seed);
    double anchor = 100 * random.nextDouble();
    double size = Math.pow(10, -8 * random.nextDouble());
    Grading grading =
        new Grading.Builder(-50, 150)
            .refineAt(anchor, size)
            .refineAt(0, 0.01)
            .cap(20, 60, 3)
            .wishLineAt(90)
            .build();
    double[] lines = grading.lines(2, 1);
    assertThat(lines)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(-50)
        .endsWith(150)
        .contains(anchor, 0);
    int at = Arrays.binarySearch(lines, anchor);
    assertThat(lines[at + 1] - lines[at]).isLessThan(size);
    double[] halved = grading.lines(2, 2);
    assertThat(IntStream.range(0, lines.length).mapToDouble(i -> halved[2 * i]).toArray())
        .containsExactly(lines, within(1e-10));
    int cells = 1 + random.nextInt(500);
    assertThat(grading.exactly(cells, 1)).hasSize(cells + 1).isSorted().doesNotHaveDuplicates();
  }
}
