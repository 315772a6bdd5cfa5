package org.graetz.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graetz.io.FigureSpec;
import org.graetz.io.Json;
import org.graetz.io.SweepFolder;

/**
 * The result of sweep. Its tables are on disk already.
 *
 * @param ran the cases that this run solved
 * @param missingShards those that a merge found unfinished
 * @param isShard whether other runs are to finish the rest
 */
public record SweepReport(
    SweepFolder folder,
    SweepFolder.Tally tally,
    int ran,
    List<Integer> missingShards,
    boolean isShard,
    List<FigureSpec> figures)
    implements Report {

  private int missing() {
    return folder.manifest().cases() - tally.finished();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (tally.failed() > 0) {
      warnings.add(
          tally.failed()
              + " rows are not ok; results.csv gives each reason. The first is "
              + tally.firstReason());
    }
    if (!missingShards.isEmpty()) {
      warnings.add(
          missing()
              + " cases are missing. Unfinished shards: "
              + missingShards.stream()
                  .map(shard -> shard + "/" + folder.shardCount())
                  .collect(Collectors.joining(", "))
              + ". Run them again, and merge again.");
    }
    return warnings;
  }

  @Override
  public boolean succeeded() {
    return tally.failed() == 0 && missingShards.isEmpty();
  }

  @Override
  public void addTo(Json json) {
    json.put("cases", folder.manifest().cases())
        .put("finished", tally.finished())
        .put("solved_now", ran)
        .put("failed", tally.failed())
        .putNumbers("missing_shards", missingShards.stream().map(Integer::doubleValue).toList())
        .put("results", SweepFolder.RESULTS);
  }

  @Override
  public String text() {
    return tally.finished()
        + " of "
        + folder.manifest().cases()
        + " cases are in "
        + SweepFolder.RESULTS
        + "; "
        + ran
        + " solved now, "
        + tally.failed()
        + " not ok\n"
        + (isShard ? "When all shards are done, run sweep --merge with the same --out.\n" : "");
  }

  @Override
  public void publish(Publisher publisher) {
    if (!isShard && missing() == 0) {
      SweepFigures.of(folder, figures, "sweep").forEach(publisher::figure);
    }
  }
}
