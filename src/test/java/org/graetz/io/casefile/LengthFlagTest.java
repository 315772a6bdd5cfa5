package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.graetz.io.sweep.StudyFile;
import org.graetz.io.units.LengthFlag;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.junit.jupiter.api.Test;

class LengthFlagTest {
  private static final Case WATER =
      CaseLoader.load(StudyFile.read(Path.of("examples/water-tube.toml")).base()).definition();
  private static final Case PLAIN = CaseLoader.load(CaseInput.EMPTY.set("flow.pe=10")).definition();

  @Test
  void aLengthIsReadAndSaidBackInTheUnitsOfItsCase() {
    double x = LengthFlag.halfWidths("--at", "0.5 cm", WATER);
    assertThat(x).isEqualTo(20);
    assertThat(LengthUnit.along(WATER).text(x)).isEqualTo("5 mm");
    assertThat(LengthUnit.across(WATER).text(1)).isEqualTo("250 µm");
    assertThat(LengthUnit.along(PLAIN).text(LengthFlag.halfWidths("--at", "20", PLAIN)))
        .isEqualTo("20");
  }

  @Test
  void aLengthNeedsACaseWithASize() {
    assertThatThrownBy(() -> LengthFlag.halfWidths("--at", "5 mm", PLAIN))
        .hasMessageContaining("the case has no size");
    assertThatThrownBy(() -> LengthFlag.halfWidths("--at", "5 K", WATER))
        .hasMessageContaining("--at \"5 K\"");
  }
}
