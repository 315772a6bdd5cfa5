package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.Measured;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitGrammarTest {
  private static void assertSize(Dimension dimension, String unit, double size) {
    assertThat(dimension.sizeOf(unit).orElse(Double.NaN))
        .as(unit)
        .isCloseTo(size, withinPercentage(1e-12));
  }

  /** The first release had this list, and passed over spaces, brackets and marks anywhere. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          LENGTH; m=1 cm=1e-2 mm=1e-3 um=1e-6 nm=1e-9 in=0.0254
          PRESSURE; Pa=1 hPa=100 kPa=1e3 MPa=1e6 bar=1e5 mbar=100 atm=101325 Torr=133.322368421 psi=6894.757293
          TEMPERATURE; K=1 degC=1 degF=0.5555555555555556
          VELOCITY; m/s=1 cm/s=1e-2 mm/s=1e-3 um/s=1e-6
          MASS_FLOW; kg/s=1 g/s=1e-3 mg/s=1e-6 ug/s=1e-9 kg/h=2.777777777777778e-4 g/h=2.777777777777778e-7 g/min=1.666666666666667e-5 mg/min=1.666666666666667e-8
          MASS_FLOW_PER_DEPTH; kg/(m*s)=1 g/(m*s)=1e-3 mg/(m*s)=1e-6 kg/s/m=1 g/s/m=1e-3
          VOLUME_FLOW; m3/s=1 L/s=1e-3 mL/s=1e-6 uL/s=1e-9 L/min=1.6666666666666667e-5 mL/min=1.6666666666666667e-8 uL/min=1.6666666666666667e-11 nL/min=1.6666666666666667e-14 L/h=2.777777777777778e-7 mL/h=2.777777777777778e-10 uL/h=2.777777777777778e-13
          VOLUME_FLOW_PER_DEPTH; m2/s=1 cm2/s=1e-4 mm2/s=1e-6
          PRESSURE_GRADIENT; Pa/m=1 kPa/m=1e3 MPa/m=1e6 bar/m=1e5 Pa/mm=1e3 kPa/mm=1e6 mbar/mm=1e5
          HEAT_FLUX; W/m2=1 kW/m2=1e3 MW/m2=1e6 W/cm2=1e4 mW/cm2=10 W/mm2=1e6
          DENSITY; kg/m3=1 g/cm3=1e3 g/L=1
          VISCOSITY; Pa*s=1 mPa*s=1e-3 uPa*s=1e-6 cP=1e-3 kg/(m*s)=1
          CONDUCTIVITY; W/(m*K)=1 mW/(m*K)=1e-3 W/m/K=1
          HEAT_TRANSFER_COEFFICIENT; W/(m2*K)=1 kW/(m2*K)=1e3 W/m2/K=1
          SPECIFIC_HEAT; J/(kg*K)=1 kJ/(kg*K)=1e3 J/kg/K=1 kJ/kg/K=1e3
          """)
  void everyReleasedSpellingKeepsItsValue(Dimension dimension, String list) {
    Random random = new Random(23);
    for (String entry : list.split(" ", -1)) {
      String unit = entry.substring(0, entry.indexOf('='));
      double size = Double.parseDouble(entry.substring(unit.length() + 1));
      assertSize(dimension, unit, size);
      assertSize(dimension, unit.replace('u', 'µ').replace("L/", "l/").replace('2', '²'), size);
      assertSize(dimension, unit.replace('u', 'μ').replace("deg", "°").replace('3', '³'), size);
      for (int trial = 0; trial < 200; trial++) {
        StringBuilder marked = new StringBuilder(unit.replaceAll("[()*]", ""));
        for (int marks = random.nextInt(4); marks > 0; marks--) {
          marked.insert(random.nextInt(marked.length() + 1), " ()*·.^".charAt(random.nextInt(7)));
        }
        assertSize(dimension, marked.toString(), size);
        assertThat(Dimension.zeroOf(marked.toString()))
            .as(marked.toString())
            .isEqualTo(unit.equals("degC") ? 273.15 : unit.equals("degF") ? 459.67 : 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          CONDUCTIVITY; 1; W/m-K, W/m/K, W/(m*K), W/mK, W/m K, w/m-k, W m^-1 K^-1, W (m K)^-1, W/m°C, W/Km
          CONDUCTIVITY; 1.730734666371391; Btu/hr-ft-F, BTU/(h ft °F)
          HEAT_TRANSFER_COEFFICIENT; 1; W/m2-K, W/(m2 K), W·m⁻²·K⁻¹, W/m2K, W/m²°C, w/m2-k, Wm-2K-1, W/M**2/K
          HEAT_FLUX; 1; W m^-2, W/m^2, w/m2, W/M2, kg s^-3, J/s/m2, watts/metre2
          HEAT_FLUX; 1e3; KW/m2, kw/m2, mW/mm2
          VISCOSITY; 1; kg/m-s, kg/ms, Pa-s, Pa s, N s/m2, kg m^-1 s^-1
          VISCOSITY; 1e-3; cP, CP, centipoise, mPa s, mPas
          SPECIFIC_HEAT; 1; J/kg-K, j/kg-k, J/KgK, J kg^-1 K^-1
          VELOCITY; 1; m s^-1, ms-1, m/sec, M/S
          VOLUME_FLOW; 1.6666666666666667e-8; mL/min, ml/min, ML/MIN, cc/min, cm3/min
          LENGTH; 1; M, metre, metres, meter, Meters
          LENGTH; 1e-3; MM, millimetres, Millimeter
          LENGTH; 1e-6; UM, microns, micrometre
          PRESSURE; 1; pascal, PA, N/m2
          PRESSURE; 1e-3; mPa
          PRESSURE; 1e6; MPa, Mpa, N/mm2
          """)
  void readsTheSpellingsInUse(Dimension dimension, double size, String spellings) {
    for (String unit : spellings.split(", ", -1)) {
      assertSize(dimension, unit, size);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          PRESSURE; mpa, MPA, psig, barg, Mbar, Pa/m
          HEAT_FLUX; MW/CM2, mw/cm2, W/mm, W/m, W/m22, W/m2/, /m2, W m2
          LENGTH; Mm, L, D, x*, Gz, m2, m0, min, deg, -, ((((((((((mm/m)9)9)9)9)9)9)9)9)9)9
          MASS_FLOW; kg/ms, kg, sccm
          VOLUME_FLOW_PER_DEPTH; mm/s
          VISCOSITY; hPa, mPa, cSt
          HEAT_TRANSFER_COEFFICIENT; W/mmK, W/m-K, W/m2
          SPECIFIC_HEAT; J/Kg, J/kg
          TEMPERATURE; mK, deg, °, kelvinish
          """)
  void refusesWhatIsAmbiguousOrMeasuresSomethingElse(Dimension dimension, String spellings) {
    for (String unit : spellings.split(", ", -1)) {
      assertThat(dimension.sizeOf(unit)).as(unit).isEmpty();
    }
    assertThat(dimension.sizeOf("")).isEmpty();
  }

  @Test
  void onlyADegreeThatStandsAloneHasAZero() {
    assertThat(List.of("°C", "degC", "deg C", "deg °C", "C", "c", "oC", "ºC", "℃", "Celsius"))
        .allSatisfy(unit -> assertThat(Dimension.zeroOf(unit)).isEqualTo(273.15));
    assertThat(List.of("K", "k", "kelvin", "°K", "W/m²°C", "cm"))
        .allSatisfy(unit -> assertThat(Dimension.zeroOf(unit)).isZero());
    assertThat(Measured.parse("100 ℃").flatMap(boiling -> boiling.in("°F")).orElseThrow().number())
        .isCloseTo(212, withinPercentage(1e-12));
  }

  private record Factor(String symbol, double size, int power) {}

  private static Factor any(Random random, int power, String symbols, double... sizes) {
    int pick = random.nextInt(sizes.length);
    return new Factor(symbols.split(" ", -1)[pick], sizes[pick], power);
  }

  @Test
  void aRandomUnitHasTheSameSizeInEveryNotation() {
    Random random = new Random(2023);
    for (int trial = 0; trial < 2000; trial++) {
      int lengths = 1 + random.nextInt(2);
      List<Factor> below = new ArrayList<>();
      below.add(any(random, lengths, "m cm mm µm in", 1, 1e-2, 1e-3, 1e-6, 0.0254));
      below.add(any(random, 1, "K °C degF", 1, 1, 1 / 1.8));
      Factor above = any(random, 1, "W mW kW MW", 1, 1e-3, 1e3, 1e6);
      if (random.nextBoolean()) {
        above = any(random, 1, "J kJ", 1, 1e3);
        below.add(any(random, 1, "s min h", 1, 60, 3600));
      }
      Collections.shuffle(below, random);
      String times = List.of(" ", "*", "·", ".", "-").get(random.nextInt(5));
      String raise = List.of("", "^", "**").get(random.nextInt(3));
      double size = above.size();
      List<String> divisors = new ArrayList<>();
      List<String> inverses = new ArrayList<>();
      for (Factor factor : below) {
        size /= Math.pow(factor.size(), factor.power());
        divisors.add(factor.symbol() + (factor.power() == 1 ? "" : raise + factor.power()));
        inverses.add(factor.symbol() + raise + -factor.power());
      }
      Dimension dimension =
          lengths == 1 ? Dimension.CONDUCTIVITY : Dimension.HEAT_TRANSFER_COEFFICIENT;
      for (String rest :
          List.of(
              "/" + String.join(times, divisors),
              "/(" + String.join(times, divisors) + ")",
              "/" + String.join("/", divisors),
              times + String.join(times, inverses),
              " (" + String.join(times, divisors) + ")" + raise + "-1")) {
        String unit = above.symbol() + rest;
        assertSize(dimension, unit, size);
        assertThat(Dimension.HEAT_FLUX.sizeOf(unit)).as(unit).isEmpty();
      }
    }
  }
}
