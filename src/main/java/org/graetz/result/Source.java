package org.graetz.result;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.graetz.model.Case;
import org.graetz.model.fluid.PhysicalScales;

/** Where the value and the bound of a {@link Measure} come from, and which cases report it. */
sealed interface Source {
  Measure.Scope scope();

  boolean isReportedFor(Case problem);

  /** The holder is a solution, a station or a developed state, as the scope says. */
  Quantity read(Object holder, Case problem);

  /** Whether this is that source's value in SI. */
  default boolean restates(Source other) {
    return false;
  }

  /** Read off its holder as it is. */
  record Direct<T>(
      Measure.Scope scope,
      Class<T> type,
      Predicate<Case> reported,
      BiFunction<T, Case, Quantity> value)
      implements Source {
    @Override
    public boolean isReportedFor(Case problem) {
      return reported.test(problem);
    }

    @Override
    public Quantity read(Object holder, Case problem) {
      return value.apply(type.cast(holder), problem);
    }
  }

  /** Turns a dimensionless value into SI. */
  interface Conversion {
    Quantity apply(Quantity dimensionless, PhysicalScales scales, Case problem);
  }

  /**
   * Another source's value in SI, for a physical case.
   *
   * @param converted is what the conversion takes, which differs from that source where h is no
   *     fixed multiple of Nu
   */
  record InSi(Source dimensionless, Source converted, Conversion conversion) implements Source {
    InSi(Source dimensionless, Conversion conversion) {
      this(dimensionless, dimensionless, conversion);
    }

    @Override
    public boolean restates(Source other) {
      return dimensionless == other;
    }

    @Override
    public Measure.Scope scope() {
      return dimensionless.scope();
    }

    @Override
    public boolean isReportedFor(Case problem) {
      return problem.output().scales().isPresent() && dimensionless.isReportedFor(problem);
    }

    @Override
    public Quantity read(Object holder, Case problem) {
      return problem
          .output()
          .scales()
          .map(scales -> conversion.apply(converted.read(holder, problem), scales, problem))
          .orElse(new Quantity.Missing("A value in SI units needs a physical case."));
    }
  }

  /** One source for a compressible gas, and another for any other flow. */
  record ByFlow(Source ofGas, Source otherwise) implements Source {
    private Source of(Case problem) {
      return problem.regime().expands() ? ofGas : otherwise;
    }

    @Override
    public boolean restates(Source other) {
      return ofGas.restates(other);
    }

    @Override
    public Measure.Scope scope() {
      return ofGas.scope();
    }

    @Override
    public boolean isReportedFor(Case problem) {
      return of(problem).isReportedFor(problem);
    }

    @Override
    public Quantity read(Object holder, Case problem) {
      return of(problem).read(holder, problem);
    }
  }
}
