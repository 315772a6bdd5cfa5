package org.graetz.report.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.gmsh.GmshWriter;
import org.graetz.io.gmsh.VtuWriter;
import org.graetz.io.json.Json;
import org.graetz.mesh.Grids;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.report.CaseEcho;
import org.graetz.report.Notation;
import org.graetz.report.Report;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.report.uncertainty.PropagationReport;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.solver.channel.Diagnostics;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.study.FieldPoints;
import org.graetz.study.Method;
import org.graetz.study.SolvedCase;
import org.graetz.study.compare.Place.Transverse;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.Propagation;

/** The result of solve. */
public final class SolveReport implements Report {
  private static final Set<Measure> PEAK =
      EnumSet.of(
          Measure.PEAK_TEMPERATURE, Measure.PEAK_KELVIN, Measure.PEAK_X, Measure.PEAK_X_METRES);

  private final LoadedCase loaded;
  private final SolvedCase solved;
  private final Method method;
  private final Solution solution;
  private final Summary summary;
  private final Optional<Diagnostics> diagnostics;
  private final StationColumns columns;
  private final SolveTables tables;
  private final PropagationReport spread;

  public SolveReport(LoadedCase loaded, SolvedCase solved, Propagation propagation) {
    spread = new PropagationReport(propagation, loaded);
    this.loaded = loaded;
    this.solved = solved;
    method = solved.method();
    solution = solved.solution();
    summary = solved.summary();
    diagnostics = solved.diagnostics();
    columns = new StationColumns(solution.problem());
    tables = new SolveTables(solved);
  }

  public LoadedCase loaded() {
    return loaded;
  }

  public SolvedCase solved() {
    return solved;
  }

  public Propagation propagation() {
    return spread.found();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(solved.warnings());
    if (solution.body().isPresent()) {
      CaseEcho.idleMeshKeys(
              loaded,
              "a duct's elements have no such choice",
              CaseKey.MESH_FILE,
              CaseKey.MESH_ORDER)
          .ifPresent(warnings::add);
    } else if (diagnostics.isEmpty()) {
      CaseEcho.idleMeshKeys(
              loaded,
              (method.usesElements() ? "the modal route" : Notation.of(method)) + " has no mesh")
          .ifPresent(warnings::add);
    } else if (loaded.definition().mesh().imported().isPresent()) {
      CaseEcho.idleMeshKeys(
              loaded,
              "mesh.file gives the cells",
              CaseKey.MESH_FILE,
              CaseKey.MESH_CELLS,
              CaseKey.MESH_ORDER,
              CaseKey.MESH_STABILISATION)
          .ifPresent(warnings::add);
    }
    if (!method.usesElements()) {
      warnings.add(
          "There is no energy imbalance, which only the finite elements measure"
              + (solution.unknowns().isPresent()
                  ? "."
                  : ", and this approximation has no unknowns and no error estimates."));
    }
    warnings.addAll(spread.found().warnings());
    return CaseEcho.warnings(loaded, warnings);
  }

  @Override
  public boolean succeeded() {
    return solved.metTolerance();
  }

  @Override
  public void addTo(Json json) {
    json.put("method", Spelling.word(method));
    CaseEcho.addTo(json, loaded, diagnostics.map(Diagnostics::order));
    json.put(
        "unknowns", solution.unknowns().isPresent() ? solution.unknowns().getAsInt() : Double.NaN);
    summary
        .ofChannel()
        .forEach((measure, value) -> spread.put(json, measure, Propagation.WHOLE, value));
    json.put("developed_nu", solution.developedNu());
    spread.put(json, "developed_nu", new Probe.At(Measure.DEVELOPED_NU, Propagation.WHOLE));
    json.put("energy_imbalance", solution.energyImbalance());
    solved
        .limits()
        .ifPresent(
            limits ->
                json.put("mean_nu_0", limits.conduction().valueOrNaN())
                    .put("mean_nu_infinity", limits.developed().valueOrNaN()));
    diagnostics.ifPresent(
        found ->
            json.put("cells", found.cells())
                .put("stabilisation", found.stabilised() ? "supg" : "none")
                .put("cell_peclet", found.cellPeclet())
                .put("undershoot", found.undershoot())
                .put("backward_error", found.backwardError()));
    solution.problem().duct().ifPresent(duct -> json.put("section", DuctFiles.json(duct)));
    json.putObjects(
        "stations", summary.stations().stream().map(at -> columns.json(at, spread)).toList());
    if (!summary.points().isEmpty()) {
      json.putObjects("points", summary.points().stream().map(this::json).toList());
    }
    spread.addTo(json);
  }

  private Json json(PointTemperature at) {
    Json json = putPlace(new Json(), at, "", 1).put("temperature", at.temperature());
    spread.put(json, "temperature", Propagation.probe(at, false));
    at.kelvin(solution.problem())
        .ifPresent(
            kelvin ->
                spread.put(
                    json.put("temperature_kelvin", kelvin),
                    "temperature_kelvin",
                    Propagation.probe(at, true)));
    loaded.scales().ifPresent(scales -> putPlace(json, at, "_metres", scales.halfWidth()));
    return json;
  }

  private Json putPlace(Json json, PointTemperature at, String unit, double factor) {
    json.put("x" + unit, factor * at.point().x());
    for (Transverse each : Transverse.in(solution.problem())) {
      json.put(each.word() + unit, factor * SolveTables.coordinate(each, at));
    }
    return json;
  }

  private Table points() {
    Function<PointTemperature, Quantity> kelvin =
        at -> at.kelvin(solution.problem()).orElse(new Quantity.Missing("The case has no units."));
    var table = Table.over(summary.points()).plain("x", at -> at.point().x());
    for (Transverse each : Transverse.in(solution.problem())) {
      table.plain(each.word(), at -> SolveTables.coordinate(each, at));
    }
    return table
        .column("temperature", at -> Table.besideBar(at.temperature()))
        .column("temperature_error", at -> Table.bar(at.temperature()))
        .column("temperature_kelvin", kelvin.andThen(Table::besideBar))
        .column("temperature_kelvin_error", kelvin.andThen(Table::bar))
        .build("points")
        .withoutEmptyColumns();
  }

  @Override
  public Document document() {
    Document document = new Document().print(CaseEcho.text(loaded)).print(methodLine()).print("");
    for (ChannelValue value : ChannelValue.of(summary.ofChannel(), solution.problem())) {
      boolean isMean =
          value.measure() == Measure.MEAN_NU && value.quantity() instanceof Quantity.Known;
      document.print(value.line() + (isMean ? gapsInMean() : ""));
    }
    solved
        .limits()
        .ifPresent(
            limits -> {
              document.print("low-Pe limit Nu0 = " + Digits.supported(limits.conduction()));
              document.print("developed limit Nu_inf = " + Digits.supported(limits.developed()));
            });
    solution
        .developedNu()
        .ifPresent(nu -> document.print("developed Nu = " + Digits.significant(nu, 6)));
    solution
        .energyImbalance()
        .ifPresent(value -> document.print("energy imbalance = " + Digits.bound(value)));
    if (!tables.inRange().isEmpty()) {
      document.print(columns.brief(tables.inRange()));
      Optional.of(Notation.means(solution.problem()).strip())
          .filter(text -> !text.isEmpty())
          .ifPresent(document::print);
    }
    if (tables.inRange().size() < summary.stations().size()) {
      document.print(
          (tables.inRange().isEmpty() ? "\n" : "")
              + tables.leftOut().strip()
              + " --json has them all.");
    }
    if (!summary.points().isEmpty()) {
      document.print(tables.briefPoints());
    }
    spread.print(document);
    return document.inFiles(this::addPage);
  }

  private Phrase conclusion() {
    Quantity mean = summary.meanNu();

    Phrase ofGas = Phrase.text("");
    for (Measure measure :
        List.of(
            Measure.INLET_PRESSURE_RATIO, Measure.MASS_FLOW_RATE, Measure.MASS_FLOW_PER_DEPTH)) {
      if (summary.ofChannel().get(measure) instanceof Quantity.Known known) {
        ofGas = ofGas.then(Notation.statement(" The " + Notation.meaning(measure), measure, known));
      }
    }
    Phrase finding =
        mean instanceof Quantity.Missing missing
            ? Phrase.text(missing.reason())
            : Phrase.of(
                    "By "
                        + Notation.of(method)
                        + ", the mean Nusselt number of the heated zone is ")
                .then(Notation.equation(Measure.MEAN_NU, mean))
                .then(gapsInMean())
                .then(Double.isNaN(mean.errorOrNaN()) ? ", with no error bar." : ".")
                .then(
                    tables.coversChannel()
                        ? ""
                        : " The zone reaches far outside the range of this asymptote.")
                .then(
                    method == Method.FEM || method == Method.SERIES
                        ? ""
                        : " This method is an approximation; compare measures how far off it is.");
    return Phrase.text(succeeded() ? "" : "The tolerance is not met. ")
        .then(finding)
        .then(spread.sentence(Measure.MEAN_NU))
        .then(peak())
        .then(forDesigner())
        .then(ofGas);
  }

  private String gapsInMean() {
    return solution.problem().mainWall().heatedShare() < 1
        ? " (with Nu = 0 where the wall takes no heat)"
        : "";
  }

  private Phrase peak() {
    List<Phrase> found = known(PEAK).stream().map(ChannelValue::equation).toList();
    return found.isEmpty()
        ? Phrase.text("")
        : Phrase.text("  The peak temperature of the walls is  ")
            .then(Phrase.join(" at ", found))
            .then(".");
  }

  private Phrase forDesigner() {
    return Phrase.join(
        "",
        known(EnumSet.of(Measure.THERMAL_RESISTANCE, Measure.PUMPING_POWER)).stream()
            .map(
                value ->
                    Phrase.text(" The " + value.measure().symbol() + " is ")
                        .then(value.equation())
                        .then("."))
            .toList());
  }

  private List<ChannelValue> known(Set<Measure> among) {
    return tables.known().stream().filter(value -> among.contains(value.measure())).toList();
  }

  private String methodLine() {
    if (solution.body().isPresent()) {
      return solution.body().get().how().replaceFirst("\\.$", "");
    }
    int unknowns = solution.unknowns().orElse(0);
    if (diagnostics.isEmpty()) {
      return method == Method.FEM
          ? "Finite elements across, with " + unknowns + " unknowns, and exact modes along"
          : "Method "
              + Spelling.word(method)
              + (unknowns > 0 ? ", " + unknowns + " modes and their remainder" : "");
    }
    Diagnostics found = diagnostics.get();
    double undershoot = found.undershoot().orElse(0);
    return "Finite elements of order %s%s, %s unknowns, cell Peclet up to %s%s"
        .formatted(
            found.order(),
            found.stabilised() ? " with SUPG" : "",
            unknowns,
            Numbers.rounded(found.cellPeclet(), 2),
            undershoot > 1e-12 ? ", undershoot " + Digits.bound(undershoot) : "");
  }

  private Table sections() {
    double[] rs =
        SolutionFigures.across(
                solution.problem(), span -> Grids.evenLines(span.from(), span.to(), 50))
            .toArray();
    List<List<Table.Cell>> rows =
        summary.stations().stream()
            .limit(100)
            .flatMap(at -> Arrays.stream(rs).mapToObj(r -> FieldPoints.at(solution, at.x(), r)))
            .map(row -> row.stream().map(Table::plain).toList())
            .toList();
    return new Table("sections", "", FieldPoints.ALL_COLUMNS, rows).withoutEmptyColumns();
  }

  private void addPage(Document page) {
    Span window = SolutionFigures.window(solution);
    List<Station> profile =
        SolutionFigures.positions(solution.problem(), window).stream()
            .map(x -> Station.of(solution, x))
            .toList();
    page.data(columns.full("stations", summary.stations(), spread.found()));
    page.data(columns.full("profiles", profile, Propagation.NONE));
    if (!summary.points().isEmpty()) {
      page.data(points());
    }
    if (solution.body().isEmpty()) {
      page.data(sections());
    }
    page.page(CaseEcho.title(solution.problem()), conclusion(), warnings())
        .paragraph(methodLine() + "." + tables.leftOut());
    tables.all().forEach(page::table);
    spread.addTo(page);
    page.heading("Figures");
    SolutionFigures.of(solution, profile, summary.stations())
        .forEach(figure -> page.figure(FigureUnits.of(figure, solution.problem())));
    solution.body().ifPresent(body -> new BodyFiles(solution.problem(), body, window).addTo(page));
    if (solved.onMesh().isPresent()) {
      MeshSolution fem = solved.onMesh().get();
      page.attach("field.vtu", stream -> VtuWriter.write(fem, stream));
      page.attach("mesh.msh", stream -> GmshWriter.write(fem.mesh(), solution.problem(), stream));
      page.figure(SolutionFigures.mesh("mesh", "The mesh", fem.mesh(), window, solution.problem()));
    }
    page.provenance(loaded);
  }
}
