package org.graetz.report.converge;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.fem.ErrorNorms;
import org.graetz.model.Case;
import org.graetz.model.geometry.Shape;
import org.graetz.report.Notation;
import org.graetz.report.OwnUnit;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.result.Quantity;
import org.graetz.study.converge.ConvergenceStudy;
import org.graetz.study.converge.GridConvergence;
import org.graetz.study.converge.MeshFamily;

/** A convergence study in words, which claim no more than its first family supports. */
record Methods(Case problem, ConvergenceStudy study) {

  /** What stands behind the uncertainty of a quantity. */
  private enum Support {
    GCI,
    GAP,
    BAR_OF_SOLVE,
    NONE
  }

  private MeshFamily family() {
    return study.families().get(0);
  }

  private static Support support(MeshFamily.Tracked tracked) {
    if (tracked.isQuotable()) {
      return tracked.covered().orElse(true) ? Support.GCI : Support.NONE;
    }
    if (tracked.reference().isEmpty()) {
      return Support.NONE;
    }
    return tracked.hasFinerReference() ? Support.GAP : Support.BAR_OF_SOLVE;
  }

  /** The opening of the page. */
  Phrase conclusion() {
    List<MeshFamily.Tracked> all = family().quantities();
    if (all.isEmpty()) {
      return norms().orElse(Phrase.text("No quantity has a value on every level."));
    }
    return value(all.get(0))
        .then(" Of " + all.size() + (all.size() == 1 ? " quantity, " : " quantities, "))
        .then("the uncertainty is a quotable GCI for " + with(Support.GCI, all).size())
        .then(count(", a bound from a more accurate solution for ", with(Support.GAP, all)))
        .then(count(", the solver's own error estimate for ", with(Support.BAR_OF_SOLVE, all)))
        .then(count(", and unknown for ", with(Support.NONE, all)))
        .then(".");
  }

  private static String count(String words, List<MeshFamily.Tracked> some) {
    return some.isEmpty() ? "" : words + some.size();
  }

  private static List<MeshFamily.Tracked> with(Support support, List<MeshFamily.Tracked> among) {
    return among.stream().filter(tracked -> support(tracked) == support).toList();
  }

  /** For the methods section of a paper. */
  Phrase paragraph() {
    List<MeshFamily.Tracked> all = family().quantities();
    // A manufactured solution has its own grids, sources and ends, so only the equations are the
    // case's.
    CaseDescription description = new CaseDescription(problem);

    Phrase text =
        (study.isManufactured() ? description.equations() : description.text())
            .then(problem.duct().isPresent() ? " " + sectionMeshes(problem) : "")
            .then(" " + meshes());
    if (!all.isEmpty()) {
      text =
          text.then(
                  family().direction() == MeshFamily.Direction.BOTH
                      ? " The observed order and the grid convergence index (GCI) were found from the three finest meshes after Celik et al.\u00a0(2008), with a safety factor of 1.25. "
                      : " Such a refinement gives no grid convergence index (GCI) that bounds the error. ")
              .then(value(all.get(0)))
              .then(basis(all.get(0)))
              .then(others(all.subList(1, all.size())))
              .then(lastChange(with(Support.BAR_OF_SOLVE, all)));
    }
    return text.then(norms().map(Phrase.text(" ")::then).orElse(Phrase.text("")));
  }

  static String sectionMeshes(Case problem) {
    return "The meshes cover %s, and are graded toward its walls and corners; they give the velocity too. On each, the equations were projected on a small basis of its fields, and solved exactly along the channel."
        .formatted(
            problem.shape() == Shape.MESH ? "the section" : "one half of the symmetric section");
  }

  private String meshes() {
    List<MeshFamily.Level> levels = family().levels();
    String unknowns = listed(MeshFamily.Level::unknowns) + " unknowns";
    if (family().direction() == MeshFamily.Direction.ORDER) {
      return "Elements of order %s were used on one mesh of %s cells, with %s."
          .formatted(listed(MeshFamily.Level::order), levels.get(0).cells(), unknowns);
    }
    Stream<String> ratios =
        IntStream.range(1, levels.size())
            .mapToObj(i -> Digits.significant(levels.get(i - 1).h() / levels.get(i).h(), 3));
    return "Elements of order %s were used on %s meshes with %s, refined %s by ratios of %s in mean cell size."
        .formatted(
            levels.get(0).order(),
            levels.size(),
            unknowns,
            ConvergeTables.way(family(), problem),
            listed(ratios));
  }

  private String listed(Function<MeshFamily.Level, Integer> number) {
    return listed(family().levels().stream().map(number.andThen(String::valueOf)));
  }

  private static String listed(Stream<String> items) {
    return items.collect(Collectors.joining(", ")).replaceFirst(", ([^,]+)$", " and $1");
  }

  private Phrase value(MeshFamily.Tracked tracked) {
    ShownQuantity shown = new ShownQuantity(tracked, problem);
    boolean bounded = support(tracked) != Support.NONE;
    Quantity value = bounded ? shown.toQuote() : Quantity.of(shown.toQuote().valueOrNaN());
    return Phrase.text(
            "On the finest level, the " + Notation.meaning(shown.unit().measure()) + " is ")
        .then(shown.symbol())
        .then(" ")
        .then(Phrase.math("= " + Digits.withError(value)))
        .then(shown.unit().after(""))
        .then(bounded ? "." : ", with no estimate of its error.");
  }

  private Phrase basis(MeshFamily.Tracked tracked) {
    Optional<GridConvergence> found =
        tracked.analysis().filter(any -> family().direction() == MeshFamily.Direction.BOTH);
    if (support(tracked) == Support.GCI) {
      return Phrase.of(
          " It converges monotonically at an observed order of "
              + Digits.significant(found.orElseThrow().order().orElseThrow(), 3)
              + ", and the uncertainty is its GCI"
              + (tracked.finest() == 0
                  ? ""
                  : " of "
                      + percent(tracked)
                      + (OwnUnit.of(tracked.measure(), problem).hasOrigin()
                          ? " of the rise over the inlet's temperature"
                          : ""))
              + ", widened for rounding"
              + tracked
                  .reference()
                  .map(known -> "; " + source(known) + " lies within it.")
                  .orElse("."));
    }
    return Phrase.of(
        found
                .map(analysis -> " No GCI is quoted for it, because " + objection(analysis) + ".")
                .orElse("")
            + switch (support(tracked)) {
              case GAP ->
                  " The uncertainty is the gap to %s, plus the error estimate of that solution."
                      .formatted(source(tracked.reference().orElseThrow()));
              case BAR_OF_SOLVE ->
                  " The uncertainty rests on the solver's own error estimate, which compares solutions of different order on different meshes.";
              case GCI, NONE -> "";
            });
  }

  private static String objection(GridConvergence found) {
    return switch (found.verdict()) {
      case ROUND_OFF -> "the two finest values agree to round-off";
      case DIVERGENT -> "the changes from mesh to mesh do not shrink";
      case OSCILLATORY -> "the values oscillate";
      case ONE_DIRECTION -> "only one direction was refined";
      case CLOSE_MESHES -> "a refinement ratio is below 1.3";
      case UNEXPECTED_ORDER -> "the observed order is far from the expected one";
      case UNSTEADY -> "the observed order is not steady";
      case UNCONFIRMED -> "no other solution is accurate enough to confirm it";
      // A quotable GCI comes here only if the series contradicts it.
      case CONTRADICTED, CONFIRMED, STEADY, THREE_MESHES ->
          "a more accurate solution lies outside it";
    };
  }

  private static String source(MeshFamily.Reference reference) {
    return switch (reference.source()) {
      case SERIES -> "the series solution";
      case HIGHER_ORDER -> "a solution of higher order";
      case SOLVE -> "the program's default solution";
    };
  }

  private Phrase others(List<MeshFamily.Tracked> rest) {
    Phrase text = Phrase.text("");
    for (Support support : Support.values()) {
      List<MeshFamily.Tracked> some = with(support, rest);
      if (!some.isEmpty()) {
        String share = some.size() == rest.size() ? "" : some.size() + " of ";
        text =
            text.then(" For " + share + "the " + rest.size() + " other quantities, ")
                .then(backing(support))
                .then(support == Support.NONE ? Phrase.text("") : largest(some))
                .then(".");
      }
    }
    return text;
  }

  private static String backing(Support support) {
    return switch (support) {
      case GCI -> "the GCI holds as the uncertainty";
      case GAP ->
          "no GCI is quoted, and the uncertainty comes from the gap to a more accurate solution";
      case BAR_OF_SOLVE ->
          "no GCI is quoted, and the uncertainty rests on the solver's own error estimate";
      case NONE -> "the study supports no uncertainty";
    };
  }

  /** A value of zero has no relative uncertainty, so then there is no largest. */
  private Phrase largest(List<MeshFamily.Tracked> some) {
    MeshFamily.Tracked worst =
        some.stream().max(Comparator.comparingDouble(Methods::relative)).orElseThrow();
    return Double.isFinite(relative(worst))
        ? Phrase.of("; it is at most " + percent(worst) + ", in ")
            .then(new ShownQuantity(worst, problem).symbolOfRise())
        : Phrase.text("");
  }

  /**
   * What the levels themselves show of the quantities whose uncertainty does not come from them.
   */
  private static String lastChange(List<MeshFamily.Tracked> some) {
    double largest =
        some.stream()
            .mapToDouble(
                tracked ->
                    Math.abs(
                        tracked.values().get(tracked.values().size() - 2) / tracked.finest() - 1))
            .max()
            .orElse(Double.NaN);
    return Double.isFinite(largest)
        ? " Between the two finest levels, no quantity with that estimate changes by more than $%s$ %%."
            .formatted(Digits.atLeast(100 * largest, 2))
        : "";
  }

  private static double relative(MeshFamily.Tracked tracked) {
    return tracked.toQuote().errorOrNaN() / Math.abs(tracked.finest());
  }

  private static String percent(MeshFamily.Tracked tracked) {
    return "$" + Digits.atLeast(100 * relative(tracked), 2) + "$ %";
  }

  private Optional<Phrase> norms() {
    int last = family().levels().size() - 1;
    if (family().direction() != MeshFamily.Direction.BOTH
        || family().levels().get(last).norms().isEmpty()) {
      return Optional.empty();
    }
    Function<ToDoubleFunction<ErrorNorms>, String> order =
        norm -> Digits.significant(family().orderOf(norm, last).orElse(Double.NaN), 3);
    String sentence =
        """
    Against %s, the error of the temperature field has an observed order of $%s$ \
    in the $L²$ norm and $%s$ in the $H¹$ norm between the two finest meshes.""";
    return study
        .exact()
        .map(it -> sentence.formatted(it, order.apply(ErrorNorms::l2), order.apply(ErrorNorms::h1)))
        .map(Phrase::of);
  }
}
