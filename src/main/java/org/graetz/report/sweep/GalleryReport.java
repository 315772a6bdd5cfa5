package org.graetz.report.sweep;

import java.util.ArrayList;
import java.util.List;
import org.graetz.io.json.Json;
import org.graetz.io.sweep.StudyFile;
import org.graetz.report.Report;
import org.graetz.report.chart.Figure;
import org.graetz.report.compare.ValidityReport;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;

/** The result of gallery: one page with the figures of many study files. */
public final class GalleryReport implements Report {
  private final Document page =
      new Document()
          .paragraph(
              "Markers are finite elements, and lines are formulas. Each section is rebuilt from the study file that it names, and its tables are in the folder of that name.");
  private final List<String> warnings = new ArrayList<>();
  private final List<String> studies = new ArrayList<>();

  private int figures;
  private final List<String> failing = new ArrayList<>();

  public void startSection(String name, StudyFile study) {
    studies.add(name);
    page.heading(study.title().isEmpty() ? name : study.title())
        .paragraph((study.note() + " (" + name + ".toml)").strip());
  }

  public void add(String name, SweepReport sweep) {
    if (!sweep.succeeded()) {
      failing.add(name);
    }
    note(name, sweep.warnings());
    SweepFigures.of(sweep.folder(), sweep.plan(), sweep.figures(), name).forEach(this::show);
  }

  public void add(String name, ValidityReport validity) {
    note(name, validity.warnings());
    show(validity.figure(name));
    page.paragraph(validity.conclusion())
        .table(validity.shownBoundary(name))
        .data(validity.boundary(name));
  }

  private void show(Figure figure) {
    figures++;
    page.figure(figure);
  }

  private void note(String name, List<String> found) {
    page.warnings(found);
    found.forEach(warning -> warnings.add(name + ": " + warning));
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public boolean succeeded() {
    return failing.isEmpty();
  }

  @Override
  public void addTo(Json json) {
    json.putTexts("studies", studies).put("figures", figures).put("page", "index.html");
  }

  @Override
  public Document document() {
    String conclusion =
        "%d figures from %d studies. %s%s"
            .formatted(
                figures,
                studies.size(),
                succeeded()
                    ? "No sweep has a failed case"
                    : "Some cases are NOT ok, in " + String.join(", ", failing),
                warnings.isEmpty()
                    ? ", and there are no warnings."
                    : ". Read the warnings in each study's section: "
                        + warnings.size()
                        + " in all.");
    return new Document()
        .print(figures + " figures from " + studies.size() + " studies are in index.html")
        .page("index", "Graetz gallery", Phrase.text(conclusion), List.of())
        .append(page);
  }
}
