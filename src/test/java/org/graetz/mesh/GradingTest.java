package org.graetz.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GradingTest {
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
