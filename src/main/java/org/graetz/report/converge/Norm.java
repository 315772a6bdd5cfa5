package org.graetz.report.converge;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.graetz.fem.ErrorNorms;
import org.graetz.report.render.Phrase;
import org.graetz.study.converge.MeshFamily;

/** A norm of the temperature field's error, as a convergence study shows it. */
record Norm(String name, Phrase symbol, ToDoubleFunction<ErrorNorms> of) {
  static final List<Norm> ALL =
      List.of(
          new Norm("L2", Phrase.of("$L²$"), ErrorNorms::l2),
          new Norm("H1", Phrase.of("$H¹$"), ErrorNorms::h1),
          new Norm("max", Phrase.of("max"), ErrorNorms::max));

  /** NaN where there is no exact solution. */
  double on(MeshFamily.Level level) {
    return level.norms().map(of::applyAsDouble).orElse(Double.NaN);
  }
}
