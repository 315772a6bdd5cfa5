package org.graetz.report.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.report.CaseEcho;
import org.graetz.report.Notation;
import org.graetz.report.Report;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.report.uncertainty.PropagationReport;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.duct.DuctDetails;
import org.graetz.result.notice.Notices;
import org.graetz.study.Method;
import org.graetz.study.uncertainty.Propagation;

/** The result of developed. */
public record DevelopedReport(
    LoadedCase loaded,
    String method,
    Developed state,
    OptionalDouble tolerance,
    Propagation propagation)
    implements Report {
  private static final int DIGITS_OF_PROPERTIES = 4;

  public DevelopedReport {
    loaded = loaded.forDevelopedState();
  }

  @Override
  public boolean succeeded() {
    return state.misses(tolerance).isEmpty();
  }

  @Override
  public List<String> warnings() {
    return CaseEcho.warnings(
        loaded,
        Stream.of(
                idleMeshKeys().stream().toList(),
                Notices.texts(state, loaded.definition()),
                state.warnings(loaded.definition()),
                state.misses(tolerance),
                propagation.warnings())
            .flatMap(List::stream)
            .toList());
  }

  /** A duct's case has named its idle keys already, but for the order. */
  private Optional<String> idleMeshKeys() {
    if (state.duct().isEmpty()) {
      return CaseEcho.idleMeshKeys(loaded, "the developed state needs no mesh of the channel");
    }
    return CaseEcho.idleMeshKeys(
            loaded, "the analytical method has no mesh", CaseKey.MESH_STABILISATION)
        .filter(warning -> state.duct().get().field().isEmpty());
  }

  @Override
  public void addTo(Json json) {
    CaseEcho.addTo(json.put("method", method), loaded);
    measures()
        .forEach(
            measure ->
                spread()
                    .put(json, measure, Propagation.WHOLE, measure.of(state, loaded.definition())));
    json.put("creep", state.duct().isPresent() ? 0 : loaded.definition().velocity().creep())
        .putNumbers("eigenvalues", state.eigenvalues());
    if (loaded.definition().duct().isPresent()) {

      json.putNumbers(
          "eigenvalues_error",
          state.boundedEigenvalue().stream().map(Quantity::errorOrNaN).toList());
      json.put("section", DuctFiles.json(loaded.definition().duct().get()));
    }
    json.putObjects("profile", state.profile().stream().map(DevelopedReport::json).toList());
    spread().addTo(json);
  }

  private PropagationReport spread() {
    return new PropagationReport(propagation, loaded);
  }

  private static Json json(Developed.Point at) {
    return new Json()
        .put("r", at.r())
        .put("velocity", at.velocity())
        .put("temperature", at.temperature());
  }

  private List<Measure> measures() {
    return Measure.reportedFor(loaded.definition(), Measure.Scope.DEVELOPED);
  }

  /**
   * A value without a bound is good to nine digits, and to 1e-12 where it vanishes. One with a unit
   * is no better than the fluid's properties, which its bound does not cover.
   */
  private String shown(Measure measure) {
    Quantity quantity = measure.of(state, loaded.definition());
    double value = quantity.valueOrNaN();
    if (!measure.unit().isEmpty()
        && Double.isFinite(value)
        && !(quantity.errorOrNaN() > Math.pow(10, -DIGITS_OF_PROPERTIES) * Math.abs(value))) {
      return Numbers.rounded(value, DIGITS_OF_PROPERTIES);
    }
    boolean unbounded = Double.isFinite(value) && Double.isNaN(quantity.errorOrNaN());
    return unbounded
        ? Numbers.rounded(Math.abs(value) < 1e-12 ? 0 : value, 9)
        : Digits.withError(quantity);
  }

  /** A duct has no one centre and no one slip velocity. */
  private String name(Measure measure, String usual) {
    return switch (measure) {
      case DEVELOPED_CENTRE_VELOCITY -> state.duct().isEmpty() ? usual : "largest velocity";
      case DEVELOPED_SLIP_VELOCITY -> state.duct().isEmpty() ? usual : "mean slip velocity";
      default -> usual;
    };
  }

  private String line(Measure measure) {
    return (name(measure, measure.symbol()) + " = " + shown(measure) + " " + measure.unit())
        .strip();
  }

  @Override
  public Document document() {
    String how = state.duct().map(duct -> ". " + duct.how()).orElse("");
    Document document = new Document().print(CaseEcho.text(loaded));
    document.print("Fully developed, method " + method + how).print("");
    measures().forEach(measure -> document.print(line(measure)));
    if (!state.eigenvalues().isEmpty()) {
      document.print(eigenvalueLine());
    }
    spread().print(document);
    return document.inFiles(
        files ->
            state.duct().ifPresentOrElse(duct -> addPage(files, duct), () -> addProfiles(files)));
  }

  private String eigenvalueLine() {
    return state.duct().isPresent()
        ? state
            .boundedEigenvalue()
            .map(value -> "slowest eigenvalue = " + Digits.withError(value) + perHalfWidth())
            .orElse("")
        : state.eigenvalues().stream()
            .map(lambda -> Numbers.rounded(lambda, 8))
            .collect(Collectors.joining(", ", "eigenvalues = ", perHalfWidth()));
  }

  private String perHalfWidth() {
    LengthUnit unit = LengthUnit.across(loaded.definition());
    return unit.isMetric() ? " per " + unit.text(1, 5) + "\n" : "\n";
  }

  private void addPage(Document page, DuctDetails duct) {
    Case problem = loaded.definition();
    Phrase nu =
        state.nu() instanceof Quantity.Missing missing
            ? Phrase.text(missing.reason())
            : Notation.statement(
                "The fully developed Nusselt number", Measure.DEVELOPED_NU, state.nu());
    Phrase po =
        Notation.statement(
            " The Poiseuille number, with Darcy's friction factor,",
            Measure.DEVELOPED_PO,
            Measure.DEVELOPED_PO.of(state, problem));
    Phrase conclusion =
        Phrase.text(succeeded() ? "" : "The tolerance is not met. ")
            .then(nu)
            .then(spread().sentence(Measure.DEVELOPED_NU))
            .then(po);
    page.page(CaseEcho.title(problem), conclusion, warnings())
        .paragraph(duct.how())
        .table(values());
    spread().addTo(page);
    // At a pole the temperature has no scale.
    duct.field()
        .filter(field -> state.nu() instanceof Quantity.Known)
        .ifPresent(field -> new DuctFiles(problem, field).addTo(page));
    page.provenance(loaded);
  }

  private void addProfiles(Document files) {
    files.data(
        Table.over(state.profile())
            .plain("r", Developed.Point::r)
            .plain("velocity", Developed.Point::velocity)
            .plain("temperature", Developed.Point::temperature)
            .build("profiles"));
    Stream.of(values(), eigenvalues(), profiles())
        .filter(table -> !table.rows().isEmpty())
        .forEach(files::table);
    spread().addTo(files);
    files.figure(SolutionFigures.developed(loaded.definition(), state));
  }

  private Phrase caption(String subject) {
    String by =
        method.equals(Spelling.word(Method.FEM)) ? "finite elements" : "the analytical method";
    return Notation.developedCaption(Phrase.of(subject + ", by " + by), loaded.definition());
  }

  private Table values() {
    return Table.over(measures())
        .column("quantity", measure -> Table.text(name(measure, Notation.meaning(measure))))
        .column("symbol", measure -> Table.text(Notation.of(measure)))
        .column("value", measure -> new Table.Cell(shown(measure), Double.NaN, Table.Style.NUMBER))
        .build("developed", caption("The fully developed state"));
  }

  private Table eigenvalues() {
    return Table.overIndices(state.eigenvalues().size())
        .column(Phrase.math("n"), n -> Table.plain(n + 1))
        .column(Phrase.math("λ_n"), n -> Table.number(state.eigenvalues().get(n), 8))
        .build(
            "eigenvalues",
            caption(
                "The slowest rates $λ_n$ at which the temperature develops, as $exp(λ_n x/a)$"));
  }

  private Table profiles() {
    LengthUnit across = LengthUnit.across(loaded.definition());
    return Table.over(state.profile())
        .column(
            Phrase.ofLength("r", across),
            at -> across.isMetric() ? Table.plain(across.of(at.r())) : profileCell(at.r()))
        .column(Phrase.math("u/U"), at -> profileCell(at.velocity()))
        .column(Phrase.math(SolutionFigures.SHAPE), at -> profileCell(at.temperature()))
        .build("profiles", caption("The fully developed velocity and temperature"));
  }

  /** The profiles are of order one, so fixed decimals hide the round-off at a wall. */
  private static Table.Cell profileCell(double value) {
    return Double.isFinite(value)
        ? new Table.Cell(
            BigDecimal.valueOf(value).setScale(5, RoundingMode.HALF_EVEN).toPlainString(),
            value,
            Table.Style.NUMBER)
        : Table.plain(value);
  }
}
