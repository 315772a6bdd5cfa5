package org.graetz.report.uncertainty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.report.Notation;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.experiment.Experiment;
import org.graetz.study.experiment.Reading;
import org.graetz.study.experiment.Reduction;
import org.graetz.study.statistics.ChiSquare;
import org.graetz.study.uncertainty.Budget;

/** What the uncertainties of some readings, and their Nu, add to the report of a comparison. */
public final class ExperimentReport {
  private static final int MOST_PRINTED = 40;

  private final Experiment experiment;
  private final Case problem;
  private final IdentityHashMap<Observation, Reading> byObservation;

  /** {@code problem} is the case that the captions name. */
  public ExperimentReport(Experiment experiment, Case problem) {
    this.experiment = experiment;
    this.problem = problem;
    byObservation = experiment.byObservation();
  }

  /** The outcome of the test, as a sentence. */
  public static String verdict(ChiSquare test) {
    return (test.disagrees()
            ? "The readings disagree with Graetz, by a real gap that the uncertainties do not explain: %s."
            : "The readings agree with Graetz within the uncertainties: %s.")
        .formatted(test);
  }

  public void addTo(Json json) {
    experiment
        .test()
        .ifPresent(
            test ->
                json.put("chi_square", test.value())
                    .put("degrees_of_freedom", test.degreesOfFreedom())
                    .put("p_value", test.pValue()));
    if (!experiment.inputs().isEmpty()) {
      json.put("uncertain_inputs", BudgetTable.json(experiment.inputs()));
    }
  }

  /** To the object of one point. */
  public Json addTo(Json json, Gap gap) {
    Reading reading = byObservation.get(gap.observation());
    if (reading == null) {
      return json;
    }
    if (experiment.isWeighed()) {
      json.put("reference_uncertainty", reading.residual().ofReading())
          .put("fem_uncertainty", reading.ofModel().total())
          .put("fem_budget", BudgetTable.addTo(new Json(), reading.ofModel()))
          .put("difference_uncertainty", reading.residual().total());
    }
    for (Reading.Nusselt nu : reading.nusselts()) {
      json.put(field(nu.kind()), nu.value());
      if (experiment.isWeighed()) {
        json.put(field(nu.kind()) + "_uncertainty", uncertainty(nu))
            .put(field(nu.kind()) + "_budget", BudgetTable.addTo(new Json(), nu.budget()));
      }
    }
    return reading.nusselts().isEmpty() ? json : json.put("fem_nu", reading.ownNu());
  }

  /** The name of a reduction's Nu in JSON and CSV. */
  public static String field(Reduction.Kind kind) {
    return switch (kind) {
      case USUAL -> "apparent_nu";
      case CORRECTED -> "corrected_nu";
      case LOG_MEAN -> "log_mean_nu";
    };
  }

  private double uncertainty(Reading.Nusselt nu) {
    return Double.isNaN(nu.value()) || !experiment.isWeighed() ? Double.NaN : nu.budget().total();
  }

  private List<Reading> reduced() {
    return experiment.readings().stream().filter(each -> !each.nusselts().isEmpty()).toList();
  }

  private List<Reduction.Kind> kinds() {
    return reduced().stream()
        .flatMap(each -> each.nusselts().stream())
        .map(Reading.Nusselt::kind)
        .distinct()
        .sorted()
        .toList();
  }

  private static String runName(Reading reading) {
    return reading.run().label().isEmpty()
        ? reading.run().place().replaceFirst("^ at ", "")
        : reading.run().label();
  }

  /** In the unit of the case that the captions name, which the rows of a table may differ from. */
  private double position(Reading reading) {
    return reading.gap().place() instanceof Place.Stretch
        ? Double.NaN
        : ReadingFigures.position(reading.gap().x(), reading.problem(), problem);
  }

  private Table.Builder<Reading> placed(List<Reading> readings) {
    var table =
        Table.over(readings)
            .column("run", each -> Table.text(runName(each)))
            .column(
                "quantity",
                each -> BudgetTable.name(each.gap().quantity(), each.gap().quantity().unit()))
            .column(
                LengthUnit.along(problem).heading("x"),
                Phrase.ofLength("x", LengthUnit.along(problem)),
                each -> Table.plain(position(each)));
    LengthUnit across = LengthUnit.across(problem);
    for (Place.Transverse which : Place.Transverse.in(problem)) {
      table.length(which.word(), across, each -> which.of(each.gap()));
    }
    return table.endKeys();
  }

  private Table residuals(List<Reading> readings) {
    return placed(readings)
        .column("reading", each -> Table.plain(each.gap().theirs().valueOrNaN()))
        .column(
            "u reading",
            Phrase.of("its $u$"),
            each -> BudgetTable.uncertainty(each.residual().ofReading()))
        .column(
            "Graetz",
            each ->
                each.ofModel().total() > each.residual().numerical()
                    ? BudgetTable.value(each.gap().ours(), each.ofModel().total())
                    : Table.besideBar(each.gap().ours()))
        .column("numerical error", each -> Table.bar(each.gap().ours()))
        .column(
            "u Graetz",
            Phrase.of("its $u$"),
            each ->
                BudgetTable.uncertainty(
                    each.ofModel().effects().isEmpty() ? Double.NaN : each.ofModel().total()))
        .column("residual", each -> Table.number(each.gap().difference(), 3))
        .column("residual/u", Phrase.of("residual/$u$"), each -> decimals(each.deviations()))
        .build(
            "comparison",
            caption("The readings and Graetz's values")
                .then(
                    " Each $u$ is one standard uncertainty. A residual is the reading less Graetz's value, in their unit. The last column divides it by the uncertainty that the reading, the inputs and the numerical error give it together."))
        .withoutEmptyColumns();
  }

  private static Table.Cell decimals(double number) {
    return new Table.Cell(Digits.toUncertainty(number, 0.1), number, Table.Style.NUMBER);
  }

  private Phrase caption(String subject) {
    return experiment.readings().stream().allMatch(each -> each.run().settings().isEmpty())
        ? Notation.caption(subject, problem)
        : Phrase.of(subject + ". Each run has a case of its own.");
  }

  private String onReductions() {
    return (kinds().contains(Reduction.Kind.USUAL)
            ? "The usual Nu takes the nominal flux, and a bulk temperature from the heat put in so far. The corrected Nu allows for conduction along the wall and the fluid, and for any loss. That correction rests on the model, so its agreement with Graetz is no independent check of it. "
            : "")
        .concat(
            kinds().contains(Reduction.Kind.LOG_MEAN)
                ? "The log-mean Nu is the usual one of a wall at one temperature, from the start of heating."
                : "")
        .strip();
  }

  private Table nusselts(List<Reading> readings) {
    var table = placed(readings);
    for (Reduction.Kind kind : kinds()) {
      Function<Reading, Optional<Reading.Nusselt>> nu = each -> each.nusselt(kind);
      table
          .column(
              kind.words(),
              nu.andThen(found -> found.map(this::cell).orElse(Table.plain(Double.NaN))))
          .column(
              "u " + kind.words().replace(" Nu", ""),
              Phrase.of("its $u$"),
              nu.andThen(
                  found ->
                      BudgetTable.uncertainty(found.map(this::uncertainty).orElse(Double.NaN))));
    }
    return table
        .column("Graetz", each -> Table.number(each.ownNu(), 4))
        .build("nusselt", caption("The Nusselt numbers of the readings").then(" " + onReductions()))
        .withoutEmptyColumns();
  }

  private Table.Cell cell(Reading.Nusselt nu) {
    return uncertainty(nu) > 0
        ? BudgetTable.value(Quantity.of(nu.value()), uncertainty(nu))
        : Table.number(nu.value(), 3);
  }

  private BudgetTable.Row budgetRow(
      Reading reading, Table.Cell name, Quantity value, Budget budget) {
    return new BudgetTable.Row(
        name,
        (BudgetTable.where(reading.gap().place(), reading.problem()) + reading.run().place())
            .strip(),
        value,
        budget);
  }

  /** Of Graetz's values, and then of each kind of Nu. */
  private BudgetTable budgets() {
    List<BudgetTable.Row> rows = new ArrayList<>();
    for (Reading each : experiment.readings()) {
      Observed quantity = each.gap().quantity();
      rows.add(
          budgetRow(
              each,
              BudgetTable.name(quantity, quantity.unit()),
              each.gap().ours(),
              each.ofModel()));
    }
    for (Reduction.Kind kind : kinds()) {
      for (Reading each : reduced()) {
        each.nusselt(kind)
            .filter(nu -> !Double.isNaN(nu.value()))
            .ifPresent(
                nu ->
                    rows.add(
                        budgetRow(
                            each, Table.text(kind.words()), Quantity.of(nu.value()), nu.budget())));
      }
    }
    return new BudgetTable(rows);
  }

  private Optional<String> inputs() {
    boolean vary =
        experiment.readings().stream().anyMatch(each -> !each.run().settings().isEmpty());
    return Optional.of(experiment.inputs())
        .filter(keys -> !keys.isEmpty())
        .map(
            keys ->
                "The uncertain inputs%s are %s."
                    .formatted(
                        vary ? ", with the first run's values," : "", BudgetTable.inputs(keys)));
  }

  /** The table of residuals, which takes the place of that of gaps. The worst is always in it. */
  public void printResiduals(Document document) {
    inputs().ifPresent(document::print);
    List<Reading> all = experiment.readings();
    List<Reading> first = new ArrayList<>(all.subList(0, Math.min(MOST_PRINTED, all.size())));
    Reading worst =
        Collections.max(all, Comparator.comparingDouble(each -> Math.abs(each.deviations())));
    if (all.indexOf(worst) >= MOST_PRINTED) {
      first.set(MOST_PRINTED - 1, worst);
    }
    document.print(residuals(first));
    if (all.size() > MOST_PRINTED) {
      document.print("... and " + (all.size() - MOST_PRINTED) + " more; --out writes them all");
    }
  }

  public void printNusselts(Document document) {
    List<Reading> reduced = reduced();
    if (!reduced.isEmpty() && reduced.size() <= MOST_PRINTED) {
      document.print(nusselts(reduced)).print(onReductions());
    } else if (!reduced.isEmpty()) {
      document.print("--out also writes the Nu of each reading.");
    }
  }

  /** {@code theirs} says what is drawn beside Graetz, such as "reading". */
  public void addFigures(Document page, String theirs) {
    new ReadingFigures(experiment, problem, theirs).ofReadings().forEach(page::figure);
  }

  public void addResiduals(Document page) {
    inputs().ifPresent(page::paragraph);
    page.table(residuals(experiment.readings()));
  }

  /** The Nu of the readings, who causes how much, and all of it for programs. */
  public void addDetails(Document page) {
    if (!reduced().isEmpty()) {
      page.heading("The Nu of the readings");
      new ReadingFigures(experiment, problem, "reading").ofNusselts().forEach(page::figure);
      page.table(nusselts(reduced()));
    }
    if (experiment.readings().stream().anyMatch(each -> !each.ofModel().effects().isEmpty())) {
      page.heading("Who causes how much")
          .table(
              budgets()
                  .forPeople(
                      "uncertainty",
                      caption(
                          "The uncertainty of Graetz's values"
                              + (reduced().isEmpty()
                                  ? ""
                                  : ", and of the readings' Nusselt numbers"))));
    }
    var table =
        Table.over(experiment.readings())
            .column("run", each -> Table.text(runName(each)))
            .column("quantity", each -> Table.text(each.gap().quantity().column()))
            .plain("x", each -> each.gap().x())
            .plain(
                "x_metres",
                each ->
                    each.gap().x()
                        * each.problem()
                            .output()
                            .scales()
                            .map(PhysicalScales::halfWidth)
                            .orElse(Double.NaN))
            .plain("reference", each -> each.gap().theirs().valueOrNaN())
            .plain(
                "reference_uncertainty",
                each -> experiment.isWeighed() ? each.residual().ofReading() : Double.NaN)
            .plain("fem", each -> each.gap().ours().valueOrNaN())
            .plain("fem_error", each -> each.gap().ours().errorOrNaN())
            .plain(
                "fem_uncertainty",
                each -> experiment.isWeighed() ? each.ofModel().total() : Double.NaN)
            .plain("difference", each -> each.gap().difference());
    for (Reduction.Kind kind : kinds()) {
      table
          .plain(
              field(kind),
              each -> each.nusselt(kind).map(Reading.Nusselt::value).orElse(Double.NaN))
          .plain(
              field(kind) + "_uncertainty",
              each -> each.nusselt(kind).map(this::uncertainty).orElse(Double.NaN));
    }
    page.data(table.plain("fem_nu", Reading::ownNu).build("readings").withoutEmptyColumns());
  }
}
