package org.graetz.io.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.Value;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.Precisions;
import org.graetz.io.units.Measured;
import org.graetz.study.experiment.Run;

/** The columns of a table that are case keys, and the case that they make of each row. */
final class RowCases {
  private static final Map<String, CaseKey> SHORT_NAMES =
      Map.of(
          "aspect", CaseKey.CHANNEL_ASPECT,
          "ratio", CaseKey.CHANNEL_RATIO,
          "angle", CaseKey.CHANNEL_ANGLE,
          "shape", CaseKey.CHANNEL_SHAPE,
          "kn", CaseKey.FLOW_KN,
          "br", CaseKey.FLOW_BR,
          "pe", CaseKey.FLOW_PE,
          "re", CaseKey.FLOW_RE,
          "pr", CaseKey.GAS_PR);

  /** Textbooks list aspects as 1/4 or 1/8. */
  private static final Pattern FRACTION = Pattern.compile("(\\d{1,6}) ?/ ?([1-9]\\d{0,5})");

  private final Path file;
  private final DataTable table;
  private final CaseInput base;
  private final double coverage;
  private final Map<Integer, CaseKey> keys = new LinkedHashMap<>();

  /**
   * Paths in the table are relative to its file.
   *
   * @param keyOf the case key that the name of a column stands for, if any
   */
  RowCases(
      Path file,
      DataTable table,
      CaseInput base,
      Function<String, Optional<CaseKey>> keyOf,
      Precisions.Said said) {
    coverage = said.coverage().orElse(1);
    this.file = file;
    this.table = table;
    this.base = base;
    Set<CaseKey> seen = new HashSet<>();
    for (int column = 0; column < table.names().size(); column++) {
      Optional<CaseKey> key = keyOf.apply(table.keyOf(column));
      if (key.isEmpty() && table.keyOf(column).matches("(?:uncertainty\\.)?[a-z]+\\.[a-z_]{2,}")) {
        key = Optional.of(CaseKey.named(table.keyOf(column)));
      }
      if (key.isPresent() && !seen.add(key.get())) {
        throw table.refusal("gives " + key.get().key() + " in two columns. Remove one.");
      }
      if (key.isPresent()) {
        keys.put(column, key.get());
      }
    }
  }

  /** From the key of a column. A parameter of the case keeps its meaning. */
  static Optional<CaseKey> keyOf(String name, CaseInput base) {
    return CaseKey.find("parameters." + name)
        .filter(base::has)
        .or(() -> CaseKey.find(name))
        .or(
            () ->
                Optional.of(CaseKey.PHYSICAL_RE).filter(key -> name.equals("re") && base.has(key)))
        .or(() -> Optional.ofNullable(SHORT_NAMES.get(shortened(name))));
  }

  /**
   * The same along a channel. There a solver's export may have a local angle or Pr, and a physical
   * case derives its Re and Kn, so a short name counts only where the case could have that key.
   */
  static Optional<CaseKey> keyAlong(String name, CaseInput base) {
    boolean takesNumbers = !base.isPhysical() && !base.has(CaseKey.FLOW_COMPRESSIBLE);
    return keyOf(name, base)
        .filter(
            key ->
                name.contains(".")
                    || (base.has(key) && (takesNumbers || !name.equals("kn")))
                    || (takesNumbers && name.matches("pe|re|kn|br")));
  }

  private static String shortened(String name) {
    return name.replaceFirst("^aspect[-_ ]?ratio$", "aspect")
        .replaceFirst("^(?:radius|diameter)[-_ ]?ratio$", "ratio");
  }

  /** How many standard deviations the uncertainties of its keys are. */
  double coverage() {
    return coverage;
  }

  /** By the index of each column. */
  public Map<Integer, CaseKey> keys() {
    return keys;
  }

  /** A blank cell keeps the value of the base. */
  public CaseInput input(DataTable.Row row) {
    CaseInput input = base;
    for (Run.Setting setting : settings(row, key -> true)) {
      CaseKey key = CaseKey.named(setting.key());
      double divisor = key.uncertainKey().isPresent() ? coverage : 1;
      input =
          input.with(
              key,
              setting.number().isPresent()
                  ? Value.of(new Measured(setting.number().getAsDouble() / divisor, setting.text()))
                  : Value.parse(setting.key(), setting.text()));
    }
    return input;
  }

  /** What tells its case from the others, which its uncertainties do not. */
  public List<Run.Setting> settings(DataTable.Row row) {
    return settings(row, key -> key.uncertainKey().isEmpty());
  }

  /** The keys uncertainty.KEY to which this row gives a value. */
  Set<CaseKey> uncertainties(DataTable.Row row) {
    return settings(row, key -> key.uncertainKey().isPresent()).stream()
        .map(setting -> CaseKey.named(setting.key()))
        .collect(Collectors.toSet());
  }

  private List<Run.Setting> settings(DataTable.Row row, Predicate<CaseKey> which) {
    List<Run.Setting> settings = new ArrayList<>();
    keys.forEach(
        (column, key) -> {
          if (!row.isBlank(column) && which.test(key)) {
            settings.add(setting(row, column, key));
          }
        });
    return settings;
  }

  private Run.Setting setting(DataTable.Row row, int column, CaseKey key) {
    OptionalDouble share = row.cell(column).share();
    if (share.isPresent() && key.uncertainKey().isPresent()) {
      return new Run.Setting(
          key.key(), key.key(), OptionalDouble.of(100 * share.getAsDouble()), "%");
    }
    String name = shortened(table.keyOf(column));
    Matcher fraction = FRACTION.matcher(row.text(column));
    OptionalDouble number =
        fraction.matches()
            ? OptionalDouble.of(
                Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2)))
            : table.numberIfAny(row, column);
    String unit =
        table
            .unit(column)
            .filter(given -> !key.equals(CaseKey.CHANNEL_ANGLE) || !given.matches("(?i)°|deg.*"))
            .orElse("");
    Optional<Measured> typed =
        Measured.parse(row.text(column))
            .filter(any -> number.isEmpty() && key.uncertainKey().isPresent());
    if (typed.isPresent()) {
      return new Run.Setting(
          key.key(), key.key(), OptionalDouble.of(typed.get().number()), typed.get().unit());
    }
    return new Run.Setting(
        key.equals(SHORT_NAMES.get(name)) ? name : key.key(),
        key.key(),
        number,
        number.isPresent() ? unit : word(row, column, key));
  }

  private String word(DataTable.Row row, int column, CaseKey key) {
    return key.isPath()
        ? CaseInput.beside(file, key, new Value.Text(row.text(column))).plain()
        : row.text(column);
  }
}
