package org.graetz.io.sweep;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.Checksums;
import org.graetz.io.Csv;
import org.graetz.io.TextFiles;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.OwnWords;
import org.graetz.io.casefile.Value;
import org.graetz.io.gmsh.GmshReader;
import org.graetz.io.uncertain.UncertainCase;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Measure;
import org.graetz.study.Method;
import org.graetz.study.sweep.Sweep;
import org.graetz.study.sweep.SweepJob;

/**
 * The cases of a sweep: each row of a table, crossed with each point of a grid, on top of one base
 * case.
 */
public record SweepPlan(
    CaseInput base,
    CaseTable table,
    List<Variation> grid,
    List<Method> methods,
    SweepJob job,
    OptionalDouble tolerance)
    implements Sweep {
  public static final int MOST_CASES = 1_000_000;
  private static final int MOST_TRIED = 1000;

  public SweepPlan {
    double count = table.rows().size();
    Set<CaseKey> seen =
        table.rows().stream()
            .flatMap(row -> row.keySet().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    for (Variation variation : grid) {
      count *= variation.values().size();
      if (!seen.add(variation.key())) {
        throw new BadInputException(
            variation.key().key() + " is varied twice. Vary it in one place.");
      }
    }
    if (seen.isEmpty() && job != SweepJob.FIELD) {
      throw new BadInputException(
          "The sweep varies nothing. Add --vary key=a,b,c, or --cases FILE.");
    }
    if (count > MOST_CASES) {
      throw tooMany(count);
    }
  }

  /** Without a job it solves the channel, but finds the developed state of a bare duct. */
  public static SweepPlan of(
      CaseInput base,
      CaseTable table,
      List<Variation> grid,
      List<Method> methods,
      Optional<SweepJob> job,
      OptionalDouble tolerance) {
    SweepPlan plan =
        new SweepPlan(base, table, grid, methods, job.orElse(SweepJob.SOLVE), tolerance);
    return job.isEmpty() && plan.isOfDucts() && !plan.hasSubstrate()
        ? new SweepPlan(base, table, grid, methods, SweepJob.DEVELOPED, tolerance)
        : plan;
  }

  /** The rows of a table have no say in this, since saved sweeps rely on their default job. */
  public boolean isOfDucts() {
    CaseInput first = base;
    for (Variation variation : grid) {
      first = first.with(variation.key(), variation.values().get(0));
    }
    return CaseLoader.isDuct(first);
  }

  /** The unit of a quantity, or both where only some cases lie between plates. */
  public String unitOf(Measure measure) {
    return IntStream.range(0, table.rows().size())
        .mapToObj(row -> input(row * gridSize()).has(CaseKey.PHYSICAL_GAP))
        .map(plates -> plates ? measure.unitPerDepth() : measure.unit())
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  /** Judged by the first case that can be read. */
  public boolean hasSubstrate() {
    for (int index = 0; index < Math.min(size(), MOST_TRIED); index++) {
      try {
        return CaseLoader.load(input(index)).definition().has(Feature.SUBSTRATE);
      } catch (BadInputException refused) {
        // Its row will say why.
      }
    }
    return false;
  }

  static SolveException tooMany(double count) {
    return new SolveException(
        "The sweep has %s cases, and the limit is %s. Take fewer values."
            .formatted(Numbers.rounded(count, 7), MOST_CASES));
  }

  private int gridSize() {
    return grid.stream()
        .mapToInt(variation -> variation.values().size())
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  public Posed pose(int index) {
    UncertainCase keys = UncertainCase.of(input(index));
    LoadedCase loaded = keys.loaded();
    return new Posed(
        keys, (job == SweepJob.DEVELOPED ? loaded.forDevelopedState() : loaded).warnings());
  }

  @Override
  public String reason(int index, RuntimeException refusal) {
    return String.valueOf(new OwnWords(input(index)).restated(refusal).getMessage());
  }

  @Override
  public List<String> leadingCells(int index) {
    CaseInput input = input(index);
    List<String> cells = new ArrayList<>(List.of(String.valueOf(index + 1)));
    for (CaseKey key : variedKeys()) {
      cells.add(
          input
              .get(key)
              .or(() -> CaseLoader.defaultOf(key))
              .map(value -> value instanceof Value.Num ? value.plain() : Csv.text(value.plain()))
              .orElse(""));
    }
    return cells;
  }

  @Override
  public int size() {
    return table.rows().size() * gridSize();
  }

  @Override
  public int stepsOfBr() {
    return grid.stream()
        .filter(variation -> variation.key().equals(CaseKey.FLOW_BR))
        .mapToInt(variation -> variation.values().size())
        .findFirst()
        .orElse(1);
  }

  /** Br only loads the equations, so it runs fastest. */
  @Override
  public int inTurn(int turn) {
    int stride = 1;
    for (int i = grid.size() - 1; i >= 0; i--) {
      int count = grid.get(i).values().size();
      if (grid.get(i).key().equals(CaseKey.FLOW_BR)) {
        int within = turn % (stride * count);
        return turn - within + within % count * stride + within / count;
      }
      stride *= count;
    }
    return turn;
  }

  public List<CaseKey> variedKeys() {
    return Stream.concat(
            table.rows().stream().flatMap(row -> row.keySet().stream()).distinct().sorted(),
            grid.stream().map(Variation::key))
        .toList();
  }

  /** The case with this index. The grid's last key runs fastest. */
  public CaseInput input(int index) {
    CaseInput input = base.with(table.rows().get(index / gridSize()));
    int rest = index;
    for (int i = grid.size() - 1; i >= 0; i--) {
      List<Value> values = grid.get(i).values();
      input = input.with(grid.get(i).key(), values.get(rest % values.size()));
      rest /= values.size();
    }
    return input;
  }

  /**
   * The same for the same sweep, wherever it is run from: a file counts by its content. Saved
   * sweeps rely on this recipe.
   */
  String fingerprint() {
    List<String> parts =
        new ArrayList<>(
            List.of(
                describe(base.values()),
                methods.toString(),
                job.name(),
                Numbers.plain(tolerance.orElse(0))));
    table.rows().forEach(row -> parts.add(describe(row)));
    for (Variation variation : grid) {
      variation.values().forEach(value -> parts.add(describe(Map.of(variation.key(), value))));
    }
    return Checksums.of(String.join("\n", parts).getBytes(StandardCharsets.UTF_8));
  }

  private static String describe(Map<CaseKey, Value> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey().key() + "=" + describe(entry.getKey(), entry.getValue()))
        .sorted()
        .collect(Collectors.joining(";"));
  }

  private static String describe(CaseKey key, Value value) {
    Optional<Path> file =
        key.isPath() ? CaseInput.EMPTY.with(key, value).path(key) : Optional.empty();
    return file.filter(Files::isRegularFile)
        .map(path -> Checksums.of(TextFiles.bytes(path, key.key(), GmshReader.MOST_MEBIBYTES)))
        .orElse(TextFiles.plain(value.toml()));
  }
}
