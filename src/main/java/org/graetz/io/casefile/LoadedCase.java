package org.graetz.io.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.fluid.PhysicalScales;

/**
 * A checked case with what was learnt in reading it.
 *
 * @param input the keys as the user gave them
 * @param notes how conventions were converted, and how a mesh was read
 */
public record LoadedCase(
    Case definition, CaseInput input, List<String> notes, List<String> warnings) {
  /** A command that does use them takes this warning back, so none can ignore them in silence. */
  static final String IDLE_UNCERTAINTIES =
      "The keys under [uncertainty] play no part here. They count in solve, developed, sweep and fit, and where compare judges a table.";

  public static String idleParameter(String name) {
    return "parameters.%s has no effect on the solution, because no formula of the case uses it."
        .formatted(name);
  }

  public LoadedCase usingUncertainties() {
    return withoutWarnings(IDLE_UNCERTAINTIES::equals);
  }

  public LoadedCase withoutWarnings(Predicate<String> which) {
    return new LoadedCase(
        definition, input, notes, warnings.stream().filter(which.negate()).toList());
  }

  /** They start with the temperature of the properties, which only a solve may have found. */
  @Override
  public List<String> notes() {
    Stream<String> taken =
        scales().stream()
            .map(scales -> scales.fluid().laws())
            .filter(
                laws ->
                    laws.taken() != FluidLaws.Taken.INLET
                        && laws.taken() != FluidLaws.Taken.SEEKING_MEAN)
            .map(
                laws ->
                    "The properties are %s. Re and Pr are formed with the values there."
                        .formatted(
                            (laws.taken() == FluidLaws.Taken.VARIABLE ? "" : "constant, ")
                                + laws.describe(Numbers.rounded(laws.kelvin(), 7) + " K")));
    return Stream.concat(taken, notes.stream()).toList();
  }

  /** Present for a case in physical units. */
  public Optional<PhysicalScales> scales() {
    return definition().output().scales();
  }

  public LoadedCase withNotes(List<String> more) {
    return new LoadedCase(
        definition, input, Stream.concat(notes.stream(), more.stream()).toList(), warnings);
  }

  /**
   * Without the remark on the outer zones, and with a warning of a duct's keys that only a solve
   * along its length reads.
   */
  public LoadedCase forDevelopedState() {
    Stream<String> idle =
        definition.duct().flatMap(duct -> DuctKeys.warningOfIdleKeys(input)).stream();
    Predicate<String> applies =
        Predicate.not(PhysicalCase.remarkOnZones(input, definition).orElse("")::equals);
    return new LoadedCase(
        definition,
        input,
        notes.stream().filter(applies).toList(),
        Stream.concat(warnings.stream().filter(applies), idle).distinct().toList());
  }

  /** With the case as a study has completed it, such as by finding its flow. */
  public LoadedCase map(UnaryOperator<Case> change) {
    return new LoadedCase(change.apply(definition), input, notes, warnings);
  }

  /**
   * Every dimensionless key as it was resolved; empty where it plays no part. These keys alone give
   * the same case again.
   */
  public Map<CaseKey, Optional<Value>> resolved() {
    return ResolvedKeys.of(definition(), input);
  }

  /** The resolved keys as a case file. */
  public String toml() {
    return resolved().entrySet().stream()
        .filter(entry -> entry.getValue().isPresent())
        .map(entry -> entry.getKey().key() + " = " + entry.getValue().orElseThrow().toml() + "\n")
        .collect(Collectors.joining());
  }
}
