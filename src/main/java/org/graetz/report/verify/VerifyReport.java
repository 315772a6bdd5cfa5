package org.graetz.report.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.json.Json;
import org.graetz.model.Notice;
import org.graetz.report.Report;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.notice.Notices;
import org.graetz.study.verify.Check;
import org.graetz.study.verify.Verification;

/** The result of verify. */
public record VerifyReport(List<Verification.Outcome> outcomes, String command) implements Report {

  private static long count(List<Verification.Outcome> some, Verification.Status status) {
    return some.stream().filter(outcome -> outcome.status() == status).count();
  }

  private Map<String, List<Verification.Outcome>> byBenchmark() {
    return outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> outcome.check().benchmark(), LinkedHashMap::new, Collectors.toList()));
  }

  /** One for each kind of notice, as a catalogue has hundreds of cases. */
  @Override
  public List<String> warnings() {
    return Stream.of(Notice.Kind.values()).flatMap(kind -> warningOf(kind).stream()).toList();
  }

  private Optional<String> warningOf(Notice.Kind kind) {
    List<String> each =
        outcomes.stream()
            .flatMap(
                outcome ->
                    outcome.notices().stream()
                        .filter(notice -> notice.kind() == kind)
                        .limit(1)
                        .map(
                            notice ->
                                "%s, \"%s\": %s"
                                    .formatted(
                                        outcome.check().benchmark(),
                                        outcome.check().name(),
                                        notice.text())))
            .toList();
    return each.stream()
        .findFirst()
        .map(
            first ->
                (each.size() == 1 ? "In " : "In " + each.size() + " checks, such as ") + first);
  }

  @Override
  public boolean succeeded() {
    return count(outcomes, Verification.Status.FAILED) == 0;
  }

  private static Optional<Check.Matches> matches(Verification.Outcome outcome) {
    return outcome.check().criterion() instanceof Check.Matches matches
        ? Optional.of(matches)
        : Optional.empty();
  }

  private static double allowance(
      Verification.Outcome outcome, Function<Check.Matches, Check.Tolerance> which) {
    return matches(outcome)
        .map(matches -> which.apply(matches).around(matches.target(outcome.analytic())))
        .orElse(Double.NaN);
  }

  private static String claim(Verification.Outcome outcome) {
    return outcome.check().criterion() instanceof Check.Claim claim
        ? claim.inequalities().stream()
            .map(Check.Inequality::text)
            .collect(Collectors.joining("; "))
        : "";
  }

  @Override
  public void addTo(Json json) {
    json.put("passed", (double) count(outcomes, Verification.Status.PASSED))
        .put("failed", (double) count(outcomes, Verification.Status.FAILED))
        .put("misprints", (double) count(outcomes, Verification.Status.MISPRINT))
        .put("refuted", (double) count(outcomes, Verification.Status.REFUTED));
    json.putObjects(
        "checks",
        outcomes.stream()
            .map(
                outcome -> {
                  Check check = outcome.check();
                  Json entry =
                      new Json()
                          .put("benchmark", check.benchmark())
                          .put("name", check.name())
                          .put("status", Spelling.word(outcome.status()))
                          .put("source", check.source())
                          .putTexts("warnings", Notices.texts(outcome.notices()));
                  matches(outcome)
                      .flatMap(Check.Matches::printed)
                      .ifPresent(printed -> entry.put("printed", printed.value()));
                  matches(outcome)
                      .flatMap(Check.Matches::corrected)
                      .ifPresent(corrected -> entry.put("corrected", corrected.value()));
                  check
                      .analytic()
                      .ifPresent(
                          method ->
                              entry
                                  .put("analytic", outcome.analytic())
                                  .put("analytic_method", Spelling.word(method)));
                  entry.put("fem", outcome.fem());
                  return (matches(outcome).isPresent()
                          ? entry
                              .put("tolerance", allowance(outcome, Check.Matches::ofFem))
                              .put(
                                  "analytic_tolerance",
                                  allowance(outcome, Check.Matches::ofAnalytic))
                          : entry.put("claim", claim(outcome)))
                      .put("note", (check.note() + " " + outcome.detail()).strip());
                })
            .toList());
  }

  private Table summary() {
    List<Table.Column<Map.Entry<String, List<Verification.Outcome>>>> columns =
        new ArrayList<>(
            List.of(new Table.Column<>("benchmark", entry -> Table.text(entry.getKey()))));
    Stream.of(Verification.Status.values())
        .forEach(
            status ->
                columns.add(
                    new Table.Column<>(
                        Spelling.word(status),
                        entry -> Table.plain((double) count(entry.getValue(), status)))));
    return Table.of(
        "summary",
        "The checks of Graetz against published and reference values, by source and outcome. A misprint is a printed value that is wrong, and whose correction holds; a refuted claim is one that is known not to hold.",
        List.copyOf(byBenchmark().entrySet()),
        columns);
  }

  private static Table table(
      String name,
      Phrase caption,
      List<Verification.Outcome> some,
      Predicate<Verification.Outcome> hasDetail) {
    return Table.of(
            name,
            caption,
            some,
            List.<Table.Column<Verification.Outcome>>of(
                new Table.Column<>("check", outcome -> Table.text(outcome.check().name())),
                new Table.Column<>(
                    "printed",
                    outcome -> printed(matches(outcome).flatMap(Check.Matches::printed))),
                new Table.Column<>(
                    "corrected",
                    outcome -> printed(matches(outcome).flatMap(Check.Matches::corrected))),
                new Table.Column<>(
                    "analytical",
                    outcome ->
                        Table.number(outcome.analytic(), matches(outcome).isPresent() ? 9 : 3)),
                new Table.Column<>(
                    "tolerance",
                    outcome ->
                        Table.number(
                            outcome.check().analytic().isPresent()
                                ? allowance(outcome, Check.Matches::ofAnalytic)
                                : Double.NaN,
                            2)),
                new Table.Column<>(
                    "finite elements",
                    outcome -> Table.number(outcome.fem(), matches(outcome).isPresent() ? 7 : 3)),
                new Table.Column<>(
                    "FE tolerance",
                    outcome -> Table.number(allowance(outcome, Check.Matches::ofFem), 2)),
                new Table.Column<>(
                    "status",
                    outcome ->
                        outcome.status() == Verification.Status.PASSED
                            ? Table.text("passed")
                            : Table.alert(Spelling.word(outcome.status()))),
                new Table.Column<>(
                    "detail",
                    outcome ->
                        Table.text(
                            hasDetail.test(outcome)
                                ? (claim(outcome).isEmpty() ? "" : claim(outcome) + ". ")
                                    + outcome.detail()
                                : ""))))
        .withoutEmptyColumns();
  }

  private static Table.Cell printed(Optional<Check.Printed> printed) {
    return printed
        .map(value -> new Table.Cell(value.text(), value.value(), Table.Style.NUMBER))
        .orElse(Table.plain(Double.NaN));
  }

  private String totals() {
    return "%s checks: %s passed, %s failed, %s known misprints, %s claims refuted"
        .formatted(
            outcomes.size(),
            count(outcomes, Verification.Status.PASSED),
            count(outcomes, Verification.Status.FAILED),
            count(outcomes, Verification.Status.MISPRINT),
            count(outcomes, Verification.Status.REFUTED));
  }

  @Override
  public Document document() {
    Document document =
        new Document().table(summary(), Document.Format.TERMINAL, Document.Format.PAPER).print("");
    outcomes.stream()
        .filter(outcome -> outcome.status() != Verification.Status.PASSED)
        .forEach(outcome -> document.print(line(outcome)));
    return document.print(totals()).inFiles(this::addPage);
  }

  private static String line(Verification.Outcome outcome) {
    String values =
        matches(outcome)
            .map(
                matches ->
                    ": %sanalytical %s, finite elements %s"
                        .formatted(
                            matches
                                .printed()
                                .map(printed -> "printed " + printed.text() + ", ")
                                .orElse(""),
                            Digits.significant(outcome.analytic(), 7),
                            Digits.significant(outcome.fem(), 7)))
            .orElse("");
    return "%s: %s, %s%s%s"
        .formatted(
            Spelling.word(outcome.status()),
            outcome.check().benchmark(),
            outcome.check().name(),
            values,
            hasFailed(outcome) ? " " + outcome.detail() : "");
  }

  private static boolean hasFailed(Verification.Outcome outcome) {
    return outcome.status() == Verification.Status.FAILED;
  }

  private Phrase conclusion() {
    String failing =
        outcomes.stream()
            .filter(VerifyReport::hasFailed)
            .map(outcome -> outcome.check().benchmark())
            .distinct()
            .collect(Collectors.joining(", "));
    return Phrase.text(
        (succeeded() ? "No check fails. " : "Checks FAIL in " + failing + ". ") + totals() + ".");
  }

  private void addPage(Document page) {
    page.page("Graetz verification report", conclusion(), warnings());
    GapFigure.of(byBenchmark())
        .ifPresent(figure -> page.figure(figure).paragraph(GapFigure.EXPLANATION));
    page.table(summary(), Document.Format.PAGE)
        .paragraph(
            "Each value is found twice, by formula and by finite elements, and both must lie within their absolute tolerance of the printed one. A misprint is checked against its corrected value instead. For a claim, the two values are the least margin by which its inequalities hold.")
        .code(command);

    byBenchmark()
        .forEach(
            (name, some) -> {
              String source = some.get(0).check().source();
              page.heading(name).paragraph("Source: " + source);
              some.stream()
                  .filter(VerifyReport::hasFailed)
                  .forEach(
                      outcome -> page.warnings(List.of("Failed: " + outcome.check().name() + ".")));
              some.stream()
                  .collect(
                      Collectors.groupingBy(
                          outcome -> outcome.check().note(),
                          LinkedHashMap::new,
                          Collectors.toList()))
                  .forEach(
                      (note, noted) ->
                          page.table(
                              table(
                                  "checks",
                                  Phrase.text(note.isEmpty() ? "The checks" : note),
                                  noted,
                                  outcome -> true),
                              Document.Format.PAGE));
              page.table(
                  table(
                      "checks-" + Table.safeName(name),
                      Phrase.text(
                              "Values by formula and by finite elements (FE), with their absolute tolerances; for a claim, the least margin of its inequalities. Source: ")
                          .then(Phrase.text(source.replaceFirst("\\.?$", "."))),
                      some,
                      outcome -> false),
                  Document.Format.PAPER);
            });
    page.data(table("checks", Phrase.text(""), outcomes, VerifyReport::hasFailed));
  }
}
