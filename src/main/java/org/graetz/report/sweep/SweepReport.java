package org.graetz.report.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.json.Json;
import org.graetz.io.sweep.FigureSpec;
import org.graetz.io.sweep.SweepFolder;
import org.graetz.io.sweep.SweepPlan;
import org.graetz.report.Report;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.study.sweep.SweepJob;

/**
 * The result of sweep. Its tables are on disk already.
 *
 * @param ran the cases that this run solved
 * @param damaged the indices of the cases whose files were damaged; any run but a merge has solved
 *     them again
 * @param missingShards those that a merge found unfinished
 * @param isShard whether other runs are to finish the rest
 * @param plan absent for a merge that is given only the folder
 */
public record SweepReport(
    SweepFolder folder,
    SweepFolder.Tally tally,
    int ran,
    List<Integer> damaged,
    List<Integer> missingShards,
    boolean isShard,
    List<FigureSpec> figures,
    Optional<SweepPlan> plan)
    implements Report {
  private static final int MOST_NAMED = 10;
  private static final int MOST_PRINTED = 30;

  private int missing() {
    return folder.manifest().cases() - tally.finished();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(plan.map(known -> known.table().warnings()).orElse(List.of()));
    if (!damaged.isEmpty()) {
      Stream<String> named = damaged.stream().limit(MOST_NAMED).map(i -> String.valueOf(i + 1));
      warnings.add(
          "Damaged files under cases/ are %s: %s %s%s."
              .formatted(
                  ran > 0 ? "replaced by a new solve" : "left out",
                  damaged.size() > 1 ? "cases" : "case",
                  named.collect(Collectors.joining(", ")),
                  damaged.size() > MOST_NAMED
                      ? " and " + (damaged.size() - MOST_NAMED) + " more"
                      : ""));
    }
    warnings.addAll(tally.warnings());
    if (tally.failed() > 0) {
      warnings.add(failedRows() + " not ok; results.csv says why.");
    }
    if (tally.worthAnotherTry() > 0) {
      warnings.add(
          "A fault of the program, too little memory or a failed linear solve held back "
              + tally.worthAnotherTry()
              + " of the cases. The sweep's command solves those again when it is repeated.");
    }
    if (!missingShards.isEmpty()) {
      warnings.add(
          "%s cases are missing. Unfinished shards: %s. Run them again, and merge again."
              .formatted(
                  missing(),
                  missingShards.stream()
                      .map(shard -> shard + "/" + folder.shardCount())
                      .collect(Collectors.joining(", "))));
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
        .put("job", Spelling.word(folder.manifest().job()))
        .put("finished", tally.finished())
        .put("solved_now", ran)
        .put("failed", tally.failed())
        .putNumbers("missing_shards", missingShards.stream().map(Integer::doubleValue).toList())
        .put("results", SweepFolder.RESULTS);
  }

  private String failedRows() {
    return tally.failed() + (tally.failed() > 1 ? " rows are" : " row is");
  }

  private String outcome() {
    int done = tally.finished();
    String extent =
        missing() > 0
            ? "incomplete: %s of %s cases are finished".formatted(done, folder.manifest().cases())
            : "complete, with " + done + (done == 1 ? " case" : " cases");
    return "The sweep is "
        + extent
        + (tally.failed() == 0 ? "." : "; " + failedRows() + " NOT ok.");
  }

  @Override
  public Document document() {
    int cases = folder.manifest().cases();
    String line =
        "%d of %d cases are in %s; %d solved now, %d not ok"
            .formatted(tally.finished(), cases, SweepFolder.RESULTS, ran, tally.failed());
    Document document = new Document().print(line);
    jobOfDucts().ifPresent(document::print);
    if (!isShard && cases <= MOST_PRINTED && tally.finished() > 0) {
      new SweepTables(folder, plan).forDesigner().ifPresent(document::print);
    }
    // A shard writes no page, since the others are still changing its tables.
    return isShard
        ? document.print("When all shards are done, run sweep --merge with the same --out.")
        : document.inFiles(this::addPage);
  }

  /** The default job of a duct depends on its keys, so the reader is told which it was. */
  private Optional<String> jobOfDucts() {
    return plan.filter(known -> known.isOfDucts() && known.job() != SweepJob.FIELD)
        .map(
            known ->
                known.job() == SweepJob.DEVELOPED
                    ? "The job is developed: each duct's fully developed state. For its whole length, give --job solve."
                    : "The job is solve: each duct along its length. For its developed state, give --job developed.");
  }

  private void addPage(Document page) {
    SweepTables tables = new SweepTables(folder, plan);
    page.page("Sweep", Phrase.text(outcome()).then(tables.ranges()), warnings());
    jobOfDucts().ifPresent(page::paragraph);
    if (missing() == 0) {
      SweepFigures.of(folder, plan, figures, "sweep").forEach(page::figure);
    }
    if (tally.finished() > 0) {
      tables.all().forEach(page::table);
    }
  }
}
