package org.graetz.io.benchmark;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.graetz.io.NumberText;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.Entries;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.Value;
import org.graetz.model.basic.Numbers;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.Parameters;
import org.graetz.result.Measure;
import org.graetz.study.Method;
import org.graetz.study.verify.Check;

/** Reads the checks of one benchmark; docs/verification.md gives the format. */
final class BenchmarkFile {
  private static final String PRINTED = "printed";
  private static final String CORRECTED = "corrected";
  private static final String X = "x";

  private final Path file;
  private final Entries top;
  private final CaseInput base;

  BenchmarkFile(Path file) {
    this.file = file;
    top = Entries.read(file, "The benchmark").allowing("source", "case", "check", "reference");
    base = top.tableOrEmpty("case").onTopOf(CaseInput.EMPTY, file);
  }

  List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    for (Entries check : top.tables("check")) {
      check.allowing(
          "name",
          "note",
          "case",
          "quantity",
          "terms",
          "value",
          "analytic",
          PRINTED,
          CORRECTED,
          "tolerance",
          "relative",
          "tol",
          "columns",
          "rows",
          "claim",
          "known_false");
      List<String> columns = check.texts("columns");
      for (Value row :
          columns.isEmpty() ? List.<Value>of(new Value.Items(List.of())) : check.list("rows")) {
        if (!(row instanceof Value.Items cells) || cells.values().size() > columns.size()) {
          throw check.refusal(
              "has the row "
                  + row.toml()
                  + ". Give each row as a list, with at most one value for each column.");
        }
        checks.add(check(check, columns, cells.values()));
      }
    }
    for (Entries entry : top.tables("reference")) {
      String source = top.required("source");
      checks.addAll(new ReferenceFile(Catalogue.nameOf(file), source, entry, file, base).checks());
    }
    if (checks.isEmpty()) {
      throw top.refusal("has no checks. Add a [[check]].");
    }
    return checks;
  }

  private Check check(Entries check, List<String> columns, List<Value> cells) {
    CaseInput input = check.tableOrEmpty("case").onTopOf(base, file);
    StringBuilder name = new StringBuilder(check.required("name"));
    for (int i = 0; i < cells.size(); i++) {
      if (!List.of(PRINTED, CORRECTED).contains(columns.get(i))) {
        input =
            columns.get(i).equals(X)
                ? input
                : input.with(CaseKey.named(columns.get(i)), cells.get(i));
        name.append(", " + columns.get(i).replaceFirst(".*\\.", "") + " = " + cells.get(i).plain());
      }
    }
    Function<String, Optional<Value>> field =
        key ->
            columns.contains(key) && columns.indexOf(key) < cells.size()
                ? Optional.of(cells.get(columns.indexOf(key)))
                : check.value(key);
    Optional<Double> x =
        field
            .apply(X)
            .map(at -> check.number(at.plain(), "has x = " + at.toml() + ". Give a number."));
    List<Check.Term> terms = terms(check, input, x);
    List<String> variables = terms.stream().map(Check.Term::name).toList();
    Check.Criterion criterion =
        check.value("claim").isPresent()
            ? claim(check, variables)
            : matches(
                check,
                variables,
                terms.get(0).problem().flow().formulas().parameters(),
                field.apply(PRINTED),
                field.apply(CORRECTED));
    return new Check(
        Catalogue.nameOf(file),
        name.toString(),
        top.required("source"),
        check.text("note").orElse(""),
        terms,
        analytic(check),
        criterion);
  }

  static Optional<Method> analytic(Entries entries) {
    if (entries.text("analytic").equals(Optional.of("none"))) {
      return Optional.empty();
    }
    Method method = entries.choice("analytic", Method.SERIES);
    if (method == Method.FEM) {
      throw entries.refusal(
          "has analytic = \"fem\", which would hold the finite elements against themselves. Give a formula's method, or \"none\".");
    }
    return Optional.of(method);
  }

  /** The named terms, or the check's own quantity as the one term q. */
  private List<Check.Term> terms(Entries check, CaseInput input, Optional<Double> x) {
    OptionalDouble tol = check.number("tol");
    if (tol.isPresent() && !(tol.getAsDouble() > 0 && tol.getAsDouble() < 1)) {
      throw check.refusal(
          "has tol = "
              + Numbers.plain(tol.getAsDouble())
              + ". Give a relative tolerance between 0 and 1.");
    }
    Optional<Entries> named = check.table("terms");
    if (named.isEmpty()) {
      return List.of(term("q", input, measure(check, check.required("quantity")), x, tol));
    }
    List<Check.Term> terms = new ArrayList<>();
    for (String name : named.get().keys()) {
      Entries term = named.get().table(name).orElseThrow();
      CaseInput own = term.onTopOf(input, file, "quantity");
      String quantity = term.text("quantity").orElseGet(() -> check.required("quantity"));
      terms.add(term(name.toLowerCase(Locale.ROOT), own, measure(check, quantity), x, tol));
    }
    return terms;
  }

  private static Measure measure(Entries check, String word) {
    return Measure.require(check.place() + " quantity", word, List.of(Measure.values()));
  }

  private Check.Term term(
      String name, CaseInput input, Measure measure, Optional<Double> x, OptionalDouble tol) {
    LoadedCase loaded = CaseLoader.load(input);
    if (measure.asSolvedFor(loaded.definition()) != measure) {
      return term(name, input, measure.asSolvedFor(loaded.definition()), x, tol);
    }
    List<Double> stations =
        loaded.definition().output().stations().stream()
            .filter(station -> x.stream().allMatch(station::equals))
            .toList();
    if (measure.isLocal() && stations.size() != 1) {
      throw top.refusal(
          "takes "
              + measure.field()
              + " without one place for it. Give output.stations a single x, or name one of them in a column x.");
    }
    return new Check.Term(
        name,
        loaded.toml(),
        loaded.definition(),
        measure,
        measure.isLocal() ? stations.get(0) : 0,
        tol);
  }

  private static Check.Claim claim(Entries check, List<String> variables) {
    List<Check.Inequality> inequalities = new ArrayList<>();
    for (String text : check.texts("claim")) {
      String[] sides = text.split("[<>]", -1);
      if (sides.length != 2) {
        throw check.refusal(
            "has the claim %s. Write one < or > between two expressions."
                .formatted(NumberText.quoted(text)));
      }
      int less = text.contains("<") ? 0 : 1;
      inequalities.add(
          new Check.Inequality(
              text,
              Expression.parse("claim", sides[less], variables),
              Expression.parse("claim", sides[1 - less], variables)));
    }
    if (inequalities.isEmpty()) {
      throw check.refusal("has an empty claim. Give an inequality.");
    }
    return new Check.Claim(inequalities, check.text("known_false").orElse("").equals("true"));
  }

  private static Check.Matches matches(
      Entries check,
      List<String> variables,
      Parameters parameters,
      Optional<Value> printed,
      Optional<Value> corrected) {
    boolean stated = check.number("tolerance").isPresent() || check.number("relative").isPresent();
    if (!stated && !(printed.orElse(null) instanceof Value.Text)) {
      throw check.refusal(
          "has no tolerance. Give printed in quotes, so that its last digit counts, or give tolerance or relative.");
    }
    if (printed.isEmpty() && (corrected.isPresent() || analytic(check).isEmpty())) {
      throw check.refusal("has nothing to compare with. Give printed, or an analytic method.");
    }
    Function<Value, Check.Printed> read =
        value ->
            new Check.Printed(
                value.plain(),
                check.number(value.plain(), "has the value " + value.toml() + ". Give a number."));
    Optional<Check.Printed> shown = printed.map(read);
    var tolerance =
        new Check.Tolerance(
            stated ? check.number("tolerance").orElse(0) : lastDigit(shown.orElseThrow().text()),
            check.number("relative").orElse(0));
    return new Check.Matches(
        Expression.parse(
            "value", check.text("value").orElse(variables.get(0)), variables, parameters),
        shown,
        corrected.map(read),
        tolerance,
        tolerance,
        Optional.empty());
  }

  /** One unit of the last printed digit. */
  static double lastDigit(String number) {
    return new BigDecimal(number.replaceAll("[dD]", "e")).ulp().doubleValue();
  }
}
