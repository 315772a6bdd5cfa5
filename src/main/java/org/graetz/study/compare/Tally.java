package org.graetz.study.compare;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.graetz.model.basic.Span;

/** What the gaps in one quantity come to. It goes over them once, as they may be millions. */
public final class Tally {
  private final List<Gap> gaps;
  private final double[] weights;
  private final Gap worst;
  private final Gap widest;
  private final Span range;
  private final double rmsShare;
  private final double rmsDifference;
  private final double rmsBars;
  private final boolean anyReal;

  /**
   * Of gaps that all have both values.
   *
   * @param alongCurve whether they are samples of a curve by rising x. A mean is then one over its
   *     length, so that it does not depend on the samples
   */
  Tally(List<Gap> gaps, boolean alongCurve) {
    this.gaps = gaps;
    int last = gaps.size() - 1;
    weights = new double[gaps.size()];
    double total = 0;
    for (int i = 0; i <= last; i++) {
      weights[i] =
          alongCurve
              ? gaps.get(Math.min(i + 1, last)).x() - gaps.get(Math.max(i - 1, 0)).x()
              : gaps.get(i).observation().weight();
      total += weights[i];
    }
    Gap byShare = gaps.get(0);
    Gap byDifference = byShare;
    double largestShare = 0;
    double largestDifference = 0;
    double from = byShare.x();
    double to = from;
    double shares = 0;
    double differences = 0;
    double bars = 0;
    boolean real = false;
    for (int i = 0; i <= last; i++) {
      Gap gap = gaps.get(i);
      weights[i] = total > 0 ? weights[i] / total : 1.0 / gaps.size();
      double difference = Math.abs(gap.difference());
      double share = difference == 0 ? 0 : difference / gap.scale();
      double bar = gap.bars();
      if (share > largestShare) {
        largestShare = share;
        byShare = gap;
      }
      if (difference > largestDifference) {
        largestDifference = difference;
        byDifference = gap;
      }
      from = Math.min(from, gap.x());
      to = Math.max(to, gap.x());
      shares += weights[i] * share * share;
      differences += weights[i] * difference * difference;
      bars += weights[i] * bar * bar;
      real |= difference > bar;
    }
    worst = byShare;
    widest = byDifference;
    range =
        byShare.observation().place() instanceof Place.Stretch mean
            ? mean.span()
            : new Span(from, to);
    rmsShare = Math.sqrt(shares);
    rmsDifference = Math.sqrt(differences);
    rmsBars = Math.sqrt(bars);
    anyReal = real;
  }

  public Observed quantity() {
    return worst.quantity();
  }

  public List<Gap> gaps() {
    return gaps;
  }

  /** Whether its places lie on several lines along the channel. */
  public boolean spreadsAcross() {
    return gaps.stream().anyMatch(gap -> !gap.place().isInLineWith(worst.place()));
  }

  /** The gap that is the largest share. */
  public Gap worst() {
    return worst;
  }

  /** So many of the largest shares, from the largest on. */
  public List<Gap> worst(int count) {
    Comparator<Gap> bySize = Comparator.comparingDouble(gap -> Math.abs(gap.share()));
    PriorityQueue<Gap> kept = new PriorityQueue<>(bySize);
    double least = -1;
    for (Gap gap : gaps) {
      if (Math.abs(gap.share()) > least) {
        kept.add(gap);
        if (kept.size() > count) {
          least = Math.abs(kept.remove().share());
        }
      }
    }
    return kept.stream().sorted(bySize.reversed()).toList();
  }

  /** The gap that is the largest difference. */
  public Gap widest() {
    return widest;
  }

  public Span range() {
    return range;
  }

  public double rmsShare() {
    return rmsShare;
  }

  /** In the unit of the quantity. Weighted by volume, it is the L2 error over the root of that. */
  public double rmsDifference() {
    return rmsDifference;
  }

  /** How much of that difference the bars of both sides can explain. */
  public double rmsBars() {
    return rmsBars;
  }

  boolean isAnyReal() {
    return anyReal;
  }

  /** What is held against a limit, with each difference moved by so many of Graetz's own bars. */
  double measured(Criterion.Limit limit, Criterion.Norm norm, double bars) {
    boolean rms = norm == Criterion.Norm.RMS;
    if (bars == 0) {
      return limit.isShare()
          ? (rms ? rmsShare : Math.abs(worst.share()))
          : (rms ? rmsDifference : Math.abs(widest.difference()));
    }
    double sum = 0;
    double largest = 0;
    for (int i = 0; i < gaps.size(); i++) {
      Gap gap = gaps.get(i);
      double bar = gap.ours().errorOrNaN();
      double moved = Math.abs(gap.difference()) + (Double.isNaN(bar) ? 0 : bars * bar);
      double size = limit.weigh(Math.max(0, moved), gap);
      sum += weights[i] * size * size;
      largest = Math.max(largest, size);
    }
    return rms ? Math.sqrt(sum) : largest;
  }
}
