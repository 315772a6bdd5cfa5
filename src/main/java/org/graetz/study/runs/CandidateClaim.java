package org.graetz.study.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.graetz.study.ShapeParameter;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Reference;
import org.graetz.study.compare.UserFormula;
import org.graetz.study.experiment.Run;
import org.graetz.study.uncertainty.AdjustableCase;

/**
 * What a formula, a correlation or another method says of a case's developed state.
 *
 * @param notes how it was read
 */
public record CandidateClaim(Claim claim, List<String> notes, List<String> warnings) {
  /** The kinds of Nu that tend to the developed one. */
  private static final List<Measure> SETTLING =
      List.of(Measure.NU, Measure.RUNNING_MEAN_NU, Measure.LOG_MEAN_NU);

  /** The case's flow must be found already. */
  public static CandidateClaim of(
      Case problem, Candidate candidate, Measure measure, FemSettings settings) {
    if (candidate instanceof Candidate.Formula formula) {
      return ofFormula(problem, formula.text(), measure);
    }
    if (candidate instanceof Candidate.ByMethod by) {
      if (by.method() != Method.SERIES
          && (by.method() != Method.GRAETZ || problem.duct().isPresent())) {
        throw new BadInputException(
            "--against %s has no developed state of its own for this case. Give --against analytic, or a --formula."
                .formatted(by.name()));
      }
      Developed state = by.method().developed(problem, settings);
      return new CandidateClaim(
          claim(problem, measure, measure.of(state, problem)), List.of(), state.warnings(problem));
    }
    return ofLimit(problem, candidate, measure, settings);
  }

  private static CandidateClaim ofFormula(Case problem, String text, Measure measure) {
    UserFormula formula = UserFormula.typed(problem, text, measure);
    if (formula.position().isPresent()) {
      throw new BadInputException(
          "--formula uses %s, and the developed state has no position or length. Write the formula's limit far downstream, or leave out --developed."
              .formatted(formula.position().get()));
    }
    List<String> notes = new ArrayList<>();

    if (formula.reads("angle")) {
      notes.add(
          "In the formula, angle is in degrees. The functions sin, cos and tan take radians.");
    }
    Quantity value =
        Quantity.ofFinite(
            formula.at(0).valueOrNaN(), Double.NaN, "The formula has no value in this case.");
    return new CandidateClaim(claim(problem, measure, value), notes, formula.warnings());
  }

  private static CandidateClaim ofLimit(
      Case problem, Candidate candidate, Measure measure, FemSettings settings) {
    String name = "--" + candidate.name().replaceFirst("^the ", "");
    if (measure != Measure.DEVELOPED_NU) {
      throw new BadInputException(name + " gives only Nu. Give a --formula instead.");
    }
    Reference formula = candidate.of(problem, Optional.empty(), settings);
    Quantity limit = formula.at(Double.POSITIVE_INFINITY);
    // The correlations of a duct are fitted to its entrance alone.
    if (problem.duct().isPresent()
        || !SETTLING.contains(formula.measure())
        || !(Math.abs(limit.valueOrNaN()) > 0)) {
      throw new BadInputException(
          name + " does not tend to a developed Nu far downstream. Leave out --developed.");
    }
    return new CandidateClaim(
        claim(problem, measure, limit),
        List.of("The correlation is taken at its limit far downstream, where Gz = 0."),
        formula.warnings());
  }

  private static Claim claim(Case problem, Measure measure, Quantity value) {
    List<Run.Setting> settings = new ArrayList<>();
    for (ShapeParameter parameter : ShapeParameter.values()) {
      OptionalDouble number = parameter.of(problem);
      if (number.isPresent()) {
        settings.add(new Run.Setting(parameter.word(), parameter.key(), number, ""));
      }
    }
    return new Claim(
        new Run(new AdjustableCase.Fixed(problem), "", settings),
        Claim.Column.of(measure),
        Observation.of(measure, new Place.Channel(), value));
  }
}
