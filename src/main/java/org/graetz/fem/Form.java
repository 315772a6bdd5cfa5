package org.graetz.fem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A weak form: its terms in the cells, and on parts of the boundary. */
public final class Form {
  /** A term on some facets. */
  static final class OnFacets {
    final int[] facets;
    final Term term;
    final Cuts cuts;

    OnFacets(int[] facets, Term term, Cuts cuts) {
      this.facets = facets;
      this.term = term;
      this.cuts = cuts;
    }
  }

  /** Where a facet's integrand is not smooth. */
  public interface Cuts {
    /** The ends in x of the smooth pieces between two positions, those two included, in order. */
    double[] between(double from, double to);
  }

  static final Cuts UNCUT = (from, to) -> new double[] {from, to};

  /** Every cell of a mesh. */
  public static final IntPredicate EVERYWHERE = cell -> true;

  /** Terms that are given the same region object are integrated in one pass. */
  private final Map<IntPredicate, List<Term>> cellTerms = new LinkedHashMap<>();

  final List<OnFacets> facetTerms = new ArrayList<>();

  public Form inCells(Term term) {
    return inCells(EVERYWHERE, term);
  }

  public Form inCells(IntPredicate region, Term term) {
    cellTerms.computeIfAbsent(region, absent -> new ArrayList<>()).add(term);
    return this;
  }

  public Form on(int[] facets, Term term) {
    return on(facets, term, UNCUT);
  }

  public Form on(int[] facets, Term term, Cuts cuts) {
    facetTerms.add(new OnFacets(facets, term, cuts));
    return this;
  }

  /**
   * Adds the terms on the cells of this range that pass the filter, batch by batch, and hands each
   * batch on.
   */
  void forCells(
      Integration integration, int from, int to, IntPredicate filter, Consumer<Contraction> then) {
    cellTerms.forEach(
        (region, terms) -> {
          for (boolean separable : new boolean[] {true, false}) {
            List<Term> part =
                terms.stream()
                    .filter(
                        term -> separable == (integration.canSeparate() && term.isUniformAlong()))
                    .toList();
            if (!part.isEmpty()) {
              integration.forCells(
                  from,
                  to,
                  region.and(filter),
                  separable,
                  batch -> {
                    part.forEach(term -> term.addTo(batch.integrand));
                    then.accept(batch);
                  });
            }
          }
        });
  }

  void forFacets(Integration integration, Consumer<Contraction> then) {
    for (OnFacets part : facetTerms) {
      integration.forFacets(
          part.facets,
          part.cuts,
          batch -> {
            part.term.addTo(batch.integrand);
            then.accept(batch);
          });
    }
  }
}
