package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** A physical case is read, and refused, in the keys and units that its user gave. */
class PhysicalKeysTest {
  private static final String INPUTS = "src/test/resources/field-inputs/";

  @Test
  void readsUnitsWithHyphens() {
    assertThat(Run.of("developed --json " + INPUTS + "hyphen-units.toml").expect(0).number("nu"))
        .isCloseTo(7.8535026, within(5e-8));
  }
}
