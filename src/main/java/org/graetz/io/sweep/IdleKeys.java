package org.graetz.io.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.CaseKey;
import org.graetz.study.sweep.SweepJob;

/**
 * Finds the varied keys that change no number of a sweep. It goes by the results, so it needs no
 * list of what each job and method ignores.
 */
final class IdleKeys {
  /** Sums of the same numbers differ by less than this for each number, from round-off. */
  private static final double ROUND_OFF = 1e-13;

  /** One value of a key, and a weighted sum of all the numbers that it gave. */
  private record Sample(String value, double sum, int count) {}

  /** What is known of one key under one method. */
  private static final class Evidence {
    private final Map<List<String>, Sample> byOtherKeys = new HashMap<>();
    private boolean compared;
    private boolean matters;

    void add(List<String> otherKeys, Sample sample) {
      Sample first = matters ? null : byOtherKeys.putIfAbsent(otherKeys, sample);
      if (first != null && !first.value().equals(sample.value())) {
        compared = true;
        if (Math.abs(first.sum() - sample.sum()) > ROUND_OFF * sample.count()) {
          matters = true;
          byOtherKeys.clear();
        }
      }
    }
  }

  private final Manifest manifest;
  private final Map<String, List<Evidence>> byMethod = new LinkedHashMap<>();

  IdleKeys(Manifest manifest) {
    this.manifest = manifest;
  }

  void add(SavedCase saved) {
    int keys = manifest.keys().size();
    // Files of two versions differ in their columns, so a key that they span never counts as idle.
    SweepJob.Columns all = manifest.job().allColumns();
    for (List<String> row : saved.resultsIn(manifest, all)) {
      if (!SavedCase.reason(row).isEmpty()) {
        continue;
      }
      String method = row.get(keys + 1);
      List<String> numbers = new ArrayList<>(row.subList(keys + 3, row.size() - 2));
      saved.detailsIn(manifest, all).stream()
          .filter(detail -> detail.get(keys + 1).equals(method))
          .forEach(detail -> numbers.addAll(detail.subList(keys + 2, detail.size())));
      double sum = weightedSum(numbers);
      List<Evidence> evidence =
          byMethod.computeIfAbsent(
              method, absent -> Stream.generate(Evidence::new).limit(keys).toList());
      for (int key = 0; key < keys; key++) {
        List<String> others = new ArrayList<>(row.subList(1, keys + 1));
        String value = others.set(key, "");
        IntStream.range(0, keys)
            .filter(other -> CaseKey.isRemark(manifest.keys().get(other)))
            .forEach(other -> others.set(other, ""));
        if (!CaseKey.isRemark(manifest.keys().get(key))) {
          evidence.get(key).add(others, new Sample(value, sum, numbers.size()));
        }
      }
    }
  }

  /** The logarithm keeps large numbers from drowning the rest; random weights avoid cancelling. */
  private static double weightedSum(List<String> cells) {
    SplittableRandom weights = new SplittableRandom(1);
    double sum = 0;
    for (String cell : cells) {
      double value = cell.isEmpty() ? 0 : Double.parseDouble(cell);
      sum += weights.nextDouble(1, 2) * Math.copySign(Math.log1p(Math.abs(value)), value);
    }
    return sum;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int key = 0; key < manifest.keys().size(); key++) {
      List<String> methods = new ArrayList<>();
      for (Map.Entry<String, List<Evidence>> entry : byMethod.entrySet()) {
        Evidence evidence = entry.getValue().get(key);
        if (evidence.compared && !evidence.matters) {
          methods.add(entry.getKey());
        }
      }
      if (!methods.isEmpty()) {
        lines.add(
            "%s is varied but has no effect on the job \"%s\" by %s: the finished cases that differ only in it have the same numbers."
                .formatted(
                    manifest.keys().get(key),
                    Spelling.word(manifest.job()),
                    String.join(" or ", methods)));
      }
    }
    return lines;
  }
}
