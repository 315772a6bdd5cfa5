package org.graetz.study.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;

/** What the user has named to be judged, before it meets a case. */
public sealed interface Candidate {
  /** For a sentence, such as "the formula". */
  String name();

  /** In the quantity that is asked for; without one, in its own. */
  Reference of(Case problem, Optional<Measure> asked, FemSettings settings);

  /** Another reading under which the user's own formula would fit. */
  default Optional<String> hint(Solution fem, Reference reference, Comparison found) {
    return this instanceof Formula && reference instanceof UserFormula formula
        ? OtherReadings.hint(fem, formula, found)
        : Optional.empty();
  }

  /** Another method of solve. */
  record ByMethod(Method method) implements Candidate {
    @Override
    public String name() {
      return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Reference of(Case problem, Optional<Measure> asked, FemSettings settings) {
      if (problem.duct().isPresent()) {
        throw new BadInputException(
            "--against %s does not cover a duct along its length, and no other method does. Give a --formula or a --correlation; compare also takes --data, or --developed for the analytical developed state."
                .formatted(name()));
      }
      return new Reference.OfMethod(
          method.solve(problem, settings),
          asked.orElse(method == Method.ARKILIC ? Measure.PRESSURE_RATIO : Measure.NU));
    }
  }

  /** The text of --formula. */
  record Formula(String text) implements Candidate {
    @Override
    public String name() {
      return "the formula";
    }

    @Override
    public Reference of(Case problem, Optional<Measure> asked, FemSettings settings) {
      return UserFormula.typed(problem, text, asked.orElse(Measure.NU));
    }
  }

  /** The forms of one correlation. */
  record Published(List<Correlation> forms) implements Candidate {
    @Override
    public String name() {
      return "the correlation " + forms.get(0).name();
    }

    @Override
    public Reference of(Case problem, Optional<Measure> asked, FemSettings settings) {
      List<Correlation> fitting = Correlation.fitting(forms, problem);
      Correlation form =
          fitting.stream()
              .filter(each -> each.measure() == asked.orElse(each.measure()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--correlation %s gives the %s of a station in this case. Leave out --quantity."
                              .formatted(
                                  forms.get(0).name(),
                                  fitting.stream()
                                      .map(each -> each.measure().column())
                                      .distinct()
                                      .collect(Collectors.joining(" or the ")))));
      return form.formulaFor(problem);
    }
  }
}
