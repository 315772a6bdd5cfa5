package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.report.CaseEcho;
import org.graetz.report.Report;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.study.converge.ConvergenceStudy;
import org.graetz.study.converge.GciVerdict;
import org.graetz.study.converge.GridConvergence;
import org.graetz.study.converge.MeshFamily;

/** The result of converge. Its first family is the main one. */
public record ConvergeReport(LoadedCase loaded, ConvergenceStudy study, String command)
    implements Report {

  private MeshFamily main() {
    return study.families().get(0);
  }

  private Map<String, GridConvergence> analyses(MeshFamily family) {
    return tables().analyses(family);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(study.warnings());
    warnings.addAll(GciTables.warnings(analyses(main())));
    for (MeshFamily.Tracked tracked : main().quantities()) {
      if (!tracked.covered().orElse(true)) {
        ShownQuantity shown = new ShownQuantity(tracked, loaded.definition());
        double error = shown.unit().size(tracked.trueError().orElseThrow());
        warnings.add(
            "The GCI of %s does not cover its true error, %s. Do not quote it."
                .formatted(shown.name(), shown.unit().after(Digits.significant(error, 2))));
      }
    }
    return CaseEcho.warnings(loaded, warnings);
  }

  @Override
  public void addTo(Json json) {
    CaseEcho.addTo(json, loaded);
    addFamily(json, main());
    study.exact().ifPresent(exact -> json.put("exact", exact));
    Json others = new Json();
    for (MeshFamily family : study.families().subList(1, study.families().size())) {
      others.put(Spelling.word(family.direction()), addFamily(new Json(), family));
    }
    json.put("families", others);
  }

  private Json addFamily(Json json, MeshFamily family) {
    List<Json> levels =
        IntStream.range(0, family.levels().size()).mapToObj(i -> level(family, i)).toList();
    json.put("refine", Spelling.word(family.direction())).putObjects("levels", levels);
    Json quantities = new Json();
    for (MeshFamily.Tracked tracked : family.quantities()) {
      Json entry =
          tracked
              .analysis()
              .map(GciTables::json)
              .orElseGet(() -> new Json().put("quotable", false))
              .putNumbers("values", tracked.values())
              .put("uncertainty", tracked.toQuote().errorOrNaN())
              .put("uncertainty_from", ConvergeTables.basis(tracked));
      tracked
          .exact()
          .ifPresent(exact -> entry.put("exact", exact).put("true_error", tracked.trueError()));
      tracked.covered().ifPresent(covered -> entry.put("covered", covered));
      loaded.scales().ifPresent(scales -> entry.put("physical", inUnits(tracked, scales)));
      quantities.put(tracked.name(), entry);
    }
    return json.put("quantities", quantities);
  }

  private static Json level(MeshFamily family, int index) {
    MeshFamily.Level level = family.levels().get(index);
    Json json =
        new Json()
            .put("order", level.order())
            .put("h", level.h())
            .put("cells", level.cells())
            .put("unknowns", level.unknowns())
            .put("used_by_solve", level.usedBySolve());
    if (level.norms().isPresent()) {
      for (Norm norm : Norm.ALL) {
        String name = norm.name().toLowerCase(Locale.ROOT);
        json.put(name, norm.on(level));
        family.orderOf(norm.of(), index).ifPresent(order -> json.put(name + "_order", order));
      }
    }
    return json;
  }

  private Json inUnits(MeshFamily.Tracked tracked, PhysicalScales scales) {
    ShownQuantity shown = new ShownQuantity(tracked, loaded.definition());
    Json json =
        new Json()
            .put("finest", shown.toQuote().valueOrNaN())
            .put("uncertainty", shown.toQuote().errorOrNaN())
            .put("unit", shown.unit().symbol());
    return tracked.measure().isLocal()
        ? json.put("x_metres", tracked.x() * scales.halfWidth())
        : json;
  }

  static String name(MeshFamily family, String part) {
    return Spelling.word(family.direction()) + "-" + part;
  }

  private ConvergeTables tables() {
    return new ConvergeTables(loaded.definition());
  }

  @Override
  public Document document() {
    Document document = new Document().print(CaseEcho.text(loaded));
    if (!main().quantities().isEmpty()) {
      document.print("").print(ConvergeTables.TO_QUOTE).mainTable(tables().toQuote(main()));
    }
    document.print(tables().levels(main()));
    if (!main().quantities().isEmpty()) {
      document.print(
          analyses(main()).isEmpty()
              ? tables().values(main())
              : GciTables.table("", Phrase.text(""), analyses(main()), Phrase::name, false));
    }
    return document.inFiles(this::addPage);
  }

  private void addPage(Document page) {
    Methods methods = new Methods(loaded.definition(), study);
    page.page(
        "Mesh convergence. " + CaseEcho.title(loaded.definition()),
        methods.conclusion(),
        warnings());

    page.heading("For a methods section").quotable("methods", methods.paragraph());
    page.heading("How to read the tables")
        .paragraph(
            """
            Each level has cells half as large as the one before, or elements of a higher order. \
            The observed order, the Richardson extrapolation and the grid convergence index (GCI) \
            follow Celik et al. 2008, from the three finest levels, with safety factor 1.25. The \
            fit is the least-squares f0 + c·h^p through all levels.%s"""
                .formatted(
                    study
                        .exact()
                        .map(exact -> " True errors and norms are measured against " + exact + ".")
                        .orElse("")));
    study.families().forEach(family -> addSection(page, family));
    page.heading("The meshes");
    if (loaded.definition().duct().isPresent()) {
      page.paragraph(
          Methods.sectionMeshes(loaded.definition())
              + " None of them is the mesh of solve, which takes higher orders on fewer cells.");
    } else {
      ConvergeFigures.meshes(study.meshes(), loaded.definition()).forEach(page::figure);
    }
    new ConvergeTables(loaded.definition().dimensionless())
        .all(study.families())
        .forEach(page::data);
    page.provenance(loaded, command).collectTables();
  }

  private void addSection(Document page, MeshFamily family) {
    page.heading(
        family.direction() == MeshFamily.Direction.ORDER
            ? "Rising order on one mesh"
            : "Refinement " + ConvergeTables.way(family, loaded.definition()));
    if (!family.direction().convergesToTruth()) {
      page.paragraph(GciVerdict.ONE_DIRECTION.sentence());
    }
    tables().of(family).forEach(page::table);
    if (family.direction().convergesToTruth()) {
      GciTables.verdicts(analyses(family)).forEach(page::paragraph);
    }
    ConvergeFigures.of(family, loaded.definition()).forEach(page::figure);
  }
}
