package org.graetz.report.edge;

import java.util.List;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.report.CaseEcho;
import org.graetz.report.OwnUnit;
import org.graetz.report.Report;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.result.Measure;
import org.graetz.study.edge.EdgeOrders;
import org.graetz.study.edge.EdgeSingularity;
import org.graetz.study.edge.EdgeStudy;
import org.graetz.study.edge.SmoothedStep;

/** The result of edge. */
public record EdgeReport(LoadedCase loaded, EdgeStudy study, String command) implements Report {
  @Override
  public List<String> warnings() {
    return CaseEcho.warnings(loaded, study.warnings());
  }

  private Case problem() {
    return loaded.definition();
  }

  private EdgeFindings findings() {
    return new EdgeFindings(problem(), study);
  }

  @Override
  public void addTo(Json json) {
    CaseEcho.addTo(json, loaded);
    EdgeSingularity singularity = study.singularity();
    CaseEcho.putLength(json, loaded, "x", study.step().x())
        .put("step", study.step().jump())
        .put("kind", Spelling.word(singularity.kind()))
        .put("strength", singularity.fitted())
        .put("strength_theory", singularity.theory());
    if (loaded.scales().isPresent()) {
      EdgeFindings.Strength inSi = findings().strength();
      json.put("strength_si", inSi.factor() * singularity.fitted())
          .put("strength_theory_si", inSi.factor() * singularity.theory())
          .put("strength_unit", inSi.unit());
    }
    CaseEcho.putLength(json, loaded, "upstream_reach", study.reach().inChannel().valueOrNaN());
    CaseEcho.putLength(
        json, loaded, "upstream_reach_endless", study.reach().endless().valueOrNaN());
    CaseEcho.putLength(json, loaded, "closed_form_zone", study.closedFormZone().valueOrNaN());
    if (study.orders().isPresent()) {
      json.put("order_uniform", EdgeOrders.order(study.orders().get().uniform()))
          .put("order_graded", EdgeOrders.order(study.orders().get().graded()));
    }
    json.putObjects("smoothed", study.smoothed().stream().map(this::json).toList());
    json.putObjects("points", study.rows().stream().map(this::json).toList());
  }

  private Json json(SmoothedStep smooth) {
    Json json =
        CaseEcho.putLength(new Json(), loaded, "width", smooth.width()).put("gap", smooth.gap());
    return loaded.scales().isEmpty()
        ? json
        : json.put("gap_kelvin", OwnUnit.of(Measure.WALL, problem()).size(smooth.gap()));
  }

  private Json json(EdgeStudy.Row row) {
    Json point =
        CaseEcho.putLength(new Json(), loaded, "distance", row.d())
            .put("gas", row.gas())
            .put("asymptote", row.asymptote());
    for (EdgeView view : EdgeView.ALL) {
      Measure measure = view.measure();
      point.put(view.name(), measure.of(row.fem(), problem()));
      loaded
          .scales()
          .flatMap(scales -> measure.inSi())
          .ifPresent(twin -> point.put(twin.field(), twin.of(row.fem(), problem())));
      row.series()
          .ifPresent(exact -> point.put("series_" + view.name(), measure.of(exact, problem())));
      row.closedForm()
          .ifPresent(
              form ->
                  point.put("closed_form_" + view.name(), view.ofSection().applyAsDouble(form)));
    }
    return point;
  }

  @Override
  public Document document() {
    List<EdgeStudy.Row> decades =
        study.rows().stream()
            .filter(row -> Numbers.plain(Math.abs(row.d())).matches("[0.]*10*(e.*)?"))
            .toList();
    return new Document()
        .print(CaseEcho.text(loaded))
        .print("")
        .print(String.join("\n", findings().sentences()))
        .print(new EdgeTables(problem(), study).wall(decades))
        .inFiles(this::addPage);
  }

  private void addPage(Document page) {
    List<String> sentences = findings().sentences();
    EdgeFigures figures = new EdgeFigures(problem(), study);
    EdgeTables tables = new EdgeTables(problem(), study);
    EdgeTables plain = new EdgeTables(problem().dimensionless(), study);
    page.page(
        "The edge at " + findings().place() + ". " + CaseEcho.title(problem()),
        Phrase.text(String.join(" ", sentences.subList(0, 2))),
        warnings());
    sentences.stream().skip(2).forEach(page::paragraph);
    page.heading("Near the step");
    EdgeView.ALL.stream()
        .filter(view -> !view.isPrescribedIn(study) || !study.smoothed().isEmpty())
        .forEach(view -> page.figure(figures.of(view)));
    page.table(tables.wall(study.rows())).data(plain.wall(study.rows()));
    if (study.orders().isPresent()) {
      EdgeOrders orders = study.orders().get();
      page.heading("Convergence at the step").figure(figures.orders(orders));
      page.table(tables.orders(orders)).data(plain.orders(orders));
    }
    page.provenance(loaded, command).collectTables();
  }
}
