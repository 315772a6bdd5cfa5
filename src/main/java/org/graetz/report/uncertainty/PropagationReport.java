package org.graetz.report.uncertainty;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.report.CaseEcho;
import org.graetz.report.Notation;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.Propagation;
import org.graetz.study.uncertainty.UncertainKey;

/** What the uncertain keys of a case add to the report of solve or developed. */
public record PropagationReport(Propagation found, LoadedCase loaded) {
  private static final int MOST_PRINTED = 60;

  /** Of the stations, the terminal shows these. */
  private static final Set<Measure> MAIN =
      EnumSet.of(Measure.NU, Measure.WALL, Measure.OUTSIDE, Measure.BULK);

  private Case problem() {
    return loaded.definition();
  }

  /** Puts NAME_uncertainty, if any key has one. */
  public Json put(Json json, String name, Probe.At probe) {
    return found.isEmpty() ? json : json.put(name + "_uncertainty", found.of(probe));
  }

  /** Puts the value, its error bar, and its uncertainty. */
  public void put(Json json, Measure measure, Place place, Quantity value) {
    put(json.put(measure.column(), value), measure.column(), new Probe.At(measure, place));
  }

  public void addTo(Json json) {
    if (!found.isEmpty()) {
      json.put("uncertain_inputs", BudgetTable.json(found.keys()))
          .putObjects("budget", found.results().keySet().stream().map(this::json).toList());
    }
  }

  private Propagation.Spread spread(Probe.At probe) {
    return Objects.requireNonNull(found.results().get(probe));
  }

  private Json json(Probe.At probe) {
    Json json = new Json().put("quantity", column(probe));
    if (!(probe.place() instanceof Place.Channel)) {
      CaseEcho.putLength(json, loaded, "x", probe.place().x());
    }
    for (Place.Transverse each : Place.Transverse.at(probe.place())) {
      CaseEcho.putLength(json, loaded, each.word(), each.of(probe.place()));
    }
    return BudgetTable.addTo(json, spread(probe).budget());
  }

  private String column(Probe.At probe) {
    if (probe.quantity() instanceof Observed.Temperature point) {
      return point.inKelvin() ? "temperature_kelvin" : "temperature";
    }
    return found.results().keySet().stream().anyMatch(each -> each.place() instanceof Place.Station)
            && measure(probe).equals(Optional.of(Measure.DEVELOPED_NU))
        ? Measure.DEVELOPED_NU.field()
        : probe.quantity().column();
  }

  private static Optional<Measure> measure(Probe.At probe) {
    return probe.quantity() instanceof Observed.Result result
        ? Optional.of(result.measure())
        : Optional.empty();
  }

  /** A physical case shows a temperature, a flux or a length in its unit alone. */
  private boolean isShown(Probe.At probe) {
    if (probe.quantity() instanceof Observed.Temperature point) {
      return point.inKelvin() == loaded.scales().isPresent();
    }
    Measure measure = measure(probe).orElseThrow();
    return !measure.isPosition()
        && measure
            .inSi()
            .filter(twin -> twin.unit().matches("m|K|W/m2"))
            .filter(twin -> found.results().containsKey(new Probe.At(twin, probe.place())))
            .isEmpty();
  }

  private static boolean isMain(Probe.At probe) {
    return measure(probe)
        .map(
            measure ->
                !measure.isLocal()
                    || MAIN.stream()
                        .anyMatch(
                            main ->
                                measure == main
                                    || (main != Measure.NU
                                        && main.inSi().equals(Optional.of(measure)))))
        .orElse(true);
  }

  private List<BudgetTable.Row> rows(Predicate<Probe.At> which) {
    return found.results().keySet().stream()
        .filter(which.and(this::isShown))
        .map(
            probe ->
                new BudgetTable.Row(
                    BudgetTable.name(
                        probe.quantity(),
                        measure(probe)
                            .map(each -> each.unit(problem()))
                            .orElse(probe.quantity().unit())),
                    BudgetTable.where(probe.place(), problem()),
                    spread(probe).value(),
                    spread(probe).budget()))
        .toList();
  }

  private String inputs() {
    return "The uncertain inputs are " + BudgetTable.inputs(found.keys()) + ".";
  }

  /** For a page's conclusion, behind a space; empty if that result has no uncertainty. */
  public Phrase sentence(Measure measure) {
    return Optional.ofNullable(found.results().get(new Probe.At(measure, Propagation.WHOLE)))
        .map(Propagation.Spread::budget)
        .flatMap(
            budget ->
                budget
                    .mainCause()
                    .map(
                        cause ->
                            Phrase.of(
                                    " Apart from its numerical error, the inputs give it a standard uncertainty of $u = %s$, most of it from "
                                        .formatted(Digits.significant(budget.total(), 2)))
                                .then(Phrase.text(cause + "."))))
        .orElse(Phrase.text(""));
  }

  /** Behind the results on the terminal. */
  public void print(Document document) {
    if (found.isEmpty()) {
      return;
    }
    List<BudgetTable.Row> rows = rows(PropagationReport::isMain);
    document
        .print("")
        .print(inputs())
        .print(
            "They give each result a standard uncertainty u, apart from its numerical error. Each input's share of u² follows.")
        .print(
            new BudgetTable(rows.subList(0, Math.min(MOST_PRINTED, rows.size())))
                .forPeople("uncertainty", Phrase.text("")));
    if (rows.size() > MOST_PRINTED) {
      document.print("... and " + (rows.size() - MOST_PRINTED) + " more; --out writes them all");
    }
  }

  public void addTo(Document page) {
    if (found.isEmpty()) {
      return;
    }
    Phrase caption = Notation.caption("The uncertainty that the inputs cause", problem());
    page.heading("Uncertainty from the inputs")
        .paragraph(inputs())
        .table(
            new BudgetTable(rows(PropagationReport::isMain))
                .forPeople("uncertainty", caption.then(Phrase.text(" " + inputs()))));
    List<Probe.At> all = List.copyOf(found.results().keySet());
    var table =
        Table.over(all)
            .column("quantity", probe -> Table.text(column(probe)))
            .plain("x", probe -> probe.place().x());
    Place.Transverse.in(problem())
        .forEach(each -> table.plain(each.word(), probe -> each.of(probe.place())));
    table
        .plain("value", probe -> spread(probe).value().valueOrNaN())
        .plain("error", probe -> spread(probe).value().errorOrNaN())
        .plain("uncertainty", found::of);
    for (UncertainKey key : found.keys()) {
      table.plain(
          key.name(), probe -> spread(probe).budget().parts().getOrDefault(key.name(), 0.0));
    }
    page.data(table.build("uncertainty").withoutEmptyColumns());
  }
}
