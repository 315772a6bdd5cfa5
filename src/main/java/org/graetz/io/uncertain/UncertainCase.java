package org.graetz.io.uncertain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.Value;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.Measured;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.uncertainty.AdjustableCase;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.NumericKey;
import org.graetz.study.uncertainty.UncertainKey;

/** A case with the uncertainties of its keys, for a command that carries them to its results. */
public final class UncertainCase implements AdjustableCase {
  private static final Pattern PER_CENT = Pattern.compile("(.*?)\\s*%");

  /** All that a change of unit leaves exact. */
  private static final int DIGITS = 14;

  private final LoadedCase loaded;
  private final List<UncertainKey> uncertain;

  private UncertainCase(LoadedCase loaded, List<UncertainKey> uncertain) {
    this.loaded = loaded;
    this.uncertain = uncertain;
  }

  public static UncertainCase of(CaseInput input) {
    return of(input, Set.of(), 0);
  }

  /**
   * Of one run among several.
   *
   * @param own the keys uncertainty.KEY whose errors are this run's alone. All runs share the rest
   * @param run its number, from 1
   */
  public static UncertainCase of(CaseInput input, Set<CaseKey> own, int run) {
    LoadedCase loaded = CaseLoader.load(input).usingUncertainties();
    List<UncertainKey> uncertain = new ArrayList<>();
    for (Map.Entry<CaseKey, Value> entry : input.values().entrySet()) {
      Optional<CaseKey> of = entry.getKey().uncertainKey();
      if (of.isPresent()) {
        String stated =
            entry.getKey().key() + " = " + NumberText.shortened(entry.getValue().toml());
        NumericKey key = new NumericKeys(loaded).of(stated, of.get());
        double deviation =
            deviation(stated, key, TextFiles.plain(entry.getValue().plain()).strip());
        var source = new Budget.Source(key.name(), own.contains(entry.getKey()) ? run : 0);
        if (deviation > 0) {
          uncertain.add(new UncertainKey(key, Budget.of(source, deviation)));
        }
      }
    }
    return new UncertainCase(loaded, uncertain);
  }

  /** In SI. A temperature is a difference here, so 0.2 degC is 0.2 K. */
  private static double deviation(String stated, NumericKey key, String text) {
    Matcher share = PER_CENT.matcher(text);
    if (share.matches() && (key.typed().zero() != 0 || key.value() == 0)) {
      throw new BadInputException(
          "%s: a share of %s says nothing. Give the uncertainty itself, such as \"%s\"."
              .formatted(stated, key.text(6), ("0.1 " + key.siUnit()).strip()));
    }
    Optional<Double> size =
        share.matches()
            ? NumberText.parse(share.group(1)).stream()
                .mapToObj(number -> number / 100 * Math.abs(key.value()))
                .findFirst()
            : Measured.parse(text).flatMap(given -> difference(given, key));
    return size.filter(number -> number >= 0 && Double.isFinite(number))
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s: give one standard deviation, which is not negative: %s, or a share such as \"1 %%\"."
                        .formatted(
                            stated,
                            key.siUnit().isEmpty()
                                ? "a plain number"
                                : "a number with its unit, such as \"%s\""
                                    .formatted(key.textOfDifference(key.scale() / 100, 1)))));
  }

  private static Optional<Double> difference(Measured given, NumericKey key) {
    if (key.siUnit().isEmpty() || given.unit().isEmpty()) {
      return Optional.of(given.number())
          .filter(number -> number == 0 || given.unit().equals(key.siUnit()));
    }
    return Dimension.of(key.siUnit()).orElseThrow().sizeOf(given.unit()).stream()
        .mapToObj(size -> size * given.number())
        .findFirst();
  }

  /** Without the warning that its uncertainties play no part. */
  public LoadedCase loaded() {
    return loaded;
  }

  /** A parameter of the case needs no prefix. */
  public static CaseKey named(String name, CaseInput input) {
    return CaseKey.find("parameters." + name.strip())
        .filter(input::has)
        .orElseGet(() -> CaseKey.named(name));
  }

  /** The number of a key that {@code asker} has named. */
  public NumericKey numeric(String asker, CaseKey key) {
    return new NumericKeys(loaded).of(asker + " " + NumberText.quoted(key.key()), key);
  }

  @Override
  public Case stated() {
    return loaded.definition();
  }

  @Override
  public List<UncertainKey> uncertain() {
    return uncertain;
  }

  @Override
  public AdjustableCase with(List<NumericKey> values) {
    CaseInput moved =
        withValues(loaded.input(), values, DIGITS)
            .without(
                Set.of(CaseKey.PHYSICAL_STATIONS, CaseKey.OUTPUT_STATIONS, CaseKey.OUTPUT_POINTS)
                    ::contains);
    return new UncertainCase(CaseLoader.load(moved), uncertain);
  }

  /** Each in the unit that it was typed in, with so many digits. */
  public static CaseInput withValues(CaseInput input, List<NumericKey> values, int digits) {
    CaseInput moved = input;
    for (NumericKey each : values) {
      moved = moved.with(CaseKey.named(each.name()), Value.parse(each.name(), each.text(digits)));
    }
    return moved;
  }
}
