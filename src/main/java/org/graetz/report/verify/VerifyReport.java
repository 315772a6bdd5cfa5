package org.graetz.report.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.json.Json;
import org.graetz.model.Notice;
import org.graetz.report.Checked;
import org.graetz.report.TestCase;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.notice.Notices;
import org.graetz.study.verify.Check;
import org.graetz.study.verify.Verification;

/** The result of verify. */
public record VerifyReport(List<Verification.Outcome> outcomes, String command) implements Checked {

  private static int count(List<Verification.Outcome> some, Verification.Status status) {
    return (int) some.stream().filter(outcome -> outcome.status() == status).count();
  }

  private Map<String, List<Verification.Outcome>> byBenchmark() {
    return groupedBy(Check::benchmark, outcomes);
  }

  private static Map<String, List<Verification.Outcome>> groupedBy(
      Function<Check, String> key, List<Verification.Outcome> some) {
    return some.stream()
        .collect(
            Collectors.groupingBy(
                key.compose(Verification.Outcome::check), LinkedHashMap::new, Collectors.toList()));
  }

  /** One for each kind of notice, as a catalogue has hundreds of cases. */
  @Override
  public List<String> warnings() {
    return Stream.of(Notice.Kind.values()).flatMap(kind -> warningOf(kind).stream()).toList();
  }

  private Optional<String> warningOf(Notice.Kind kind) {
    List<String> each = new ArrayList<>();
    for (Verification.Outcome outcome : outcomes) {
      Check check = outcome.check();
      outcome.notices().stream()
          .filter(notice -> notice.kind() == kind)
          .findFirst()
          .map(notice -> "%s, \"%s\": %s".formatted(check.benchmark(), check.name(), notice.text()))
          .ifPresent(each::add);
    }
    String opening = each.size() == 1 ? "In " : "In " + each.size() + " checks, such as ";
    return each.stream().findFirst().map(opening::concat);
  }

  @Override
  public boolean succeeded() {
    return count(outcomes, Verification.Status.FAILED) == 0;
  }

  @Override
  public List<TestCase> checks() {
    return outcomes.stream()
        .map(
            outcome ->
                new TestCase(
                    outcome.check().benchmark(),
                    outcome.check().name(),
                    !hasFailed(outcome),
                    line(outcome),
                    Notices.texts(outcome.notices())))
        .toList();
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
    json.put("passed", count(outcomes, Verification.Status.PASSED))
        .put("failed", count(outcomes, Verification.Status.FAILED))
        .put("misprints", count(outcomes, Verification.Status.MISPRINT))
        .put("refuted", count(outcomes, Verification.Status.REFUTED))
        .putObjects("checks", outcomes.stream().map(VerifyReport::json).toList());
  }

  private static Json json(Verification.Outcome outcome) {
    Check check = outcome.check();
    Optional<Check.Matches> matches = matches(outcome);
    Json json =
        new Json()
            .put("benchmark", check.benchmark())
            .put("name", check.name())
            .put("status", Spelling.word(outcome.status()))
            .put("source", check.source())
            .putTexts("warnings", Notices.texts(outcome.notices()));
    matches.flatMap(Check.Matches::printed).ifPresent(it -> json.put("printed", it.value()));
    matches.flatMap(Check.Matches::corrected).ifPresent(it -> json.put("corrected", it.value()));
    if (check.analytic().isPresent()) {
      json.put("analytic", outcome.analytic())
          .put("analytic_method", Spelling.word(check.analytic().get()));
    }
    json.put("fem", outcome.fem());
    if (matches.isPresent()) {
      json.put("tolerance", allowance(outcome, Check.Matches::ofFem))
          .put("analytic_tolerance", allowance(outcome, Check.Matches::ofAnalytic));
    } else {
      json.put("claim", claim(outcome));
    }
    return json.put("note", (check.note() + " " + outcome.detail()).strip());
  }

  private Table summary() {
    var table =
        Table.over(List.copyOf(byBenchmark().entrySet()))
            .column("benchmark", entry -> Table.text(entry.getKey()));
    for (Verification.Status status : Verification.Status.values()) {
      table.plain(Spelling.word(status), entry -> count(entry.getValue(), status));
    }
    return table.build(
        "summary",
        Phrase.text(
            "The checks of Graetz against published and reference values, by source and outcome. A misprint is a printed value that is wrong, and whose correction holds; a refuted claim is one that is known not to hold."));
  }

  private static Table.Builder<Verification.Outcome> columns(List<Verification.Outcome> some) {
    return Table.over(some)
        .column("check", one -> Table.text(one.check().name()))
        .column("printed", one -> printed(matches(one).flatMap(Check.Matches::printed)))
        .column("corrected", one -> printed(matches(one).flatMap(Check.Matches::corrected)))
        .column("analytical", one -> Table.number(one.analytic(), matches(one).isPresent() ? 9 : 3))
        .column(
            "tolerance",
            one ->
                Table.number(
                    one.check().analytic().isPresent()
                        ? allowance(one, Check.Matches::ofAnalytic)
                        : Double.NaN,
                    2))
        .column("finite elements", one -> Table.number(one.fem(), matches(one).isPresent() ? 7 : 3))
        .column("FE tolerance", one -> Table.number(allowance(one, Check.Matches::ofFem), 2))
        .column(
            "status",
            one ->
                one.status() == Verification.Status.PASSED
                    ? Table.text("passed")
                    : Table.alert(Spelling.word(one.status())));
  }

  private static Table.Cell detail(Verification.Outcome outcome) {
    return Table.text((claim(outcome).isEmpty() ? "" : claim(outcome) + ". ") + outcome.detail());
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
    String printed =
        matches(outcome)
            .flatMap(Check.Matches::printed)
            .map(value -> "printed " + value.text() + ", ")
            .orElse("");
    String values =
        ": %sanalytical %s, finite elements %s"
            .formatted(
                printed,
                Digits.significant(outcome.analytic(), 7),
                Digits.significant(outcome.fem(), 7));
    return "%s: %s, %s%s%s"
        .formatted(
            Spelling.word(outcome.status()),
            outcome.check().benchmark(),
            outcome.check().name(),
            matches(outcome).isPresent() ? values : "",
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

    byBenchmark().forEach((name, some) -> addBenchmark(page, name, some));
    page.data(
        columns(outcomes)
            .column("detail", one -> hasFailed(one) ? detail(one) : Table.text(""))
            .build("checks")
            .withoutEmptyColumns());
  }

  private static void addBenchmark(Document page, String name, List<Verification.Outcome> some) {
    String source = some.get(0).check().source();
    page.heading(name).paragraph("Source: " + source);
    page.warnings(
        some.stream()
            .filter(VerifyReport::hasFailed)
            .map(outcome -> "Failed: " + outcome.check().name() + ".")
            .toList());
    groupedBy(Check::note, some)
        .forEach(
            (note, noted) ->
                page.table(
                    columns(noted)
                        .column("detail", VerifyReport::detail)
                        .build("checks", Phrase.text(note.isEmpty() ? "The checks" : note))
                        .withoutEmptyColumns(),
                    Document.Format.PAGE));
    Phrase caption =
        Phrase.text(
                "Values by formula and by finite elements (FE), with their absolute tolerances; for a claim, the least margin of its inequalities. Source: ")
            .then(Phrase.text(source.replaceFirst("\\.?$", ".")));
    page.table(
        columns(some).build("checks-" + Table.safeName(name), caption).withoutEmptyColumns(),
        Document.Format.PAPER);
  }
}
