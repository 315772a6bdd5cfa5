package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.graetz.io.units.Dimension;
import org.graetz.model.basic.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
  /** The key only names the value in a refusal. */
  private static final CaseKey KEY =
      CaseInput.EMPTY.set("physical.gap=1mm").values().keySet().iterator().next();

  private static CaseInput given(String text) {
    return CaseInput.EMPTY.set("physical.gap=" + text);
  }

  @ParameterizedTest
  @CsvSource({
    "LENGTH, 2 in, 0.0508",
    "LENGTH, 50 µm, 5e-5",
    "LENGTH, 0, 0",
    "TEMPERATURE, 20 °C, 293.15",
    "TEMPERATURE, -40 degF, 233.15",
    "TEMPERATURE, 77 K, 77",
    "PRESSURE, 760 Torr, 101325",
    "HEAT_FLUX, -3 W/cm², -3e4",
    "VISCOSITY, 2 mPa·s, 0.002",
    "DENSITY, 0.8 g/cm^3, 800",
    "MASS_FLOW, 3.6 g/h, 1e-6"
  })
  void readsAQuantityInSi(Dimension dimension, String text, double si) {
    assertThat(given(text).inSi(dimension, KEY)).isCloseTo(si, within(1e-11 * Math.abs(si)));
  }

  @ParameterizedTest
  @CsvSource({
    "LENGTH, 2, m",
    "LENGTH, 0 kg, m",
    "LENGTH, mm, m",
    "TEMPERATURE, 0, K",
    "PRESSURE, 1 mpa, Pa"
  })
  void refusesAMissingOrForeignUnit(Dimension dimension, String text, String first) {
    assertThatThrownBy(() -> given(text).inSi(dimension, KEY))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("The units are " + first + ", ");
  }

  @Test
  void aSizeMustBeGivenAndAboveZero() {
    assertThat(given("2 m").positive(Dimension.LENGTH, KEY)).isEqualTo(2);
    assertThatThrownBy(() -> given("0 m").positive(Dimension.LENGTH, KEY))
        .hasMessageContaining("above zero");
    assertThatThrownBy(() -> CaseInput.EMPTY.positive(Dimension.LENGTH, KEY))
        .hasMessageContaining("needs it");
  }

  @Test
  void knowsTheSizeOfItsOwnUnitsAlone() {
    assertThat(Dimension.LENGTH.sizeOf("mm")).hasValue(1e-3);
    assertThat(Dimension.LENGTH.sizeOf("Pa")).isEmpty();
  }
}
