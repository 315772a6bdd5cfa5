package org.graetz.result.peak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.ChannelWall;

/**
 * Places along a channel that are close enough to show every hump of a temperature. They follow
 * from the case's walls and source, and not from its stations.
 */
public final class Samples {
  private static final int IN_HEATED_ZONE = 32;
  private static final int IN_OUTER_STRETCH = 6;

  /** A panel holds a polynomial of degree 12, with up to six humps and troughs worth the name. */
  private static final int IN_PANEL = 8;

  /** Toward a break, samples lie at these shares of the even spacing. */
  private static final double[] TOWARD_BREAK = {1.0 / 8, 1.0 / 64, 1.0 / 512};

  /** The heat of an inlet's profile may reach a wall, and pass, at any distance beyond this. */
  private static final double NEAREST_TO_INLET = 1e-4;

  /** A long table's kinks are slight, and its rows are samples enough. */
  private static final int MOST_GRADED_BREAKS = 50;

  /** The other side of a step is seen from this share of x beside it. */
  private static final double BESIDE = 1e-13;

  private final List<double[]> stretches = new ArrayList<>();
  private final NavigableSet<Double> breaks;

  /** Within a finite span. */
  public Samples(Case problem, Span span) {
    double length = Math.min(problem.channel().heated(), span.to());
    NavigableSet<Double> all = new TreeSet<>(List.of(span.from(), span.to()));
    NavigableSet<Double> panels = new TreeSet<>();
    for (ChannelWall wall : problem.walls()) {
      wall.function().breaks().forEach(at -> all.add(at.x()));
      Arrays.stream(wall.function().panels()).forEach(panels::add);
    }
    problem.sourceAlong().ifPresent(pieces -> all.addAll(pieces.breaks()));
    problem.sourceAlong().ifPresent(pieces -> panels.addAll(pieces.panels()));
    breaks = all.subSet(span.from(), true, span.to(), true);
    boolean graded = breaks.size() <= MOST_GRADED_BREAKS;
    double from = span.from();
    for (double to : breaks.tailSet(from, false)) {
      boolean heated = from >= 0 && to <= length;
      int count =
          heated ? (int) Math.ceil(IN_HEATED_ZONE * (to - from) / length) : IN_OUTER_STRETCH;
      NavigableSet<Double> places = new TreeSet<>();
      cut(from, to, Math.max(2, count), places);
      for (double share : graded ? TOWARD_BREAK : new double[0]) {
        places.add(from + share * (to - from) / count);
        places.add(to - share * (to - from) / count);
      }
      if (from == span.from() && problem.inletProfile().isPresent()) {
        DoubleStream.iterate((to - from) / 2, reach -> reach > NEAREST_TO_INLET, reach -> reach / 2)
            .forEach(reach -> places.add(span.from() + reach));
      }
      double start = from;
      for (double end : panels.subSet(from, false, to, false)) {
        cut(start, end, IN_PANEL, places);
        start = end;
      }
      if (start > from) {
        cut(start, to, IN_PANEL, places);
      }
      // On a step a solution gives the side after it, but at the end of heating the side before.
      double first = from == problem.channel().heated() ? from + beside(from) : from;
      double last = to == problem.channel().heated() || to == span.to() ? to : to - beside(to);
      places.addAll(List.of(first, last));
      stretches.add(
          places.stream().mapToDouble(x -> x).filter(x -> x >= first && x <= last).toArray());
      from = to;
    }
  }

  private static void cut(double from, double to, int count, NavigableSet<Double> places) {
    for (int i = 0; i < count; i++) {
      places.add(from + (to - from) * i / count);
    }
  }

  private static double beside(double x) {
    return BESIDE * Math.max(1, Math.abs(x));
  }

  /** These and more behind them, each four times as far as the last, up to {@code farthest}. */
  public Samples onTo(double farthest) {
    stretches.add(DoubleStream.iterate(breaks.last(), x -> x < 4 * farthest, x -> 4 * x).toArray());
    return this;
  }

  /** Each from one break to the next, in order, so that a temperature is smooth along it. */
  List<double[]> stretches() {
    return stretches;
  }

  public DoubleStream all() {
    return stretches.stream().flatMapToDouble(Arrays::stream);
  }

  /** The break that x stands for, or else x. */
  public double snapped(double x) {
    Double near = breaks.ceiling(x - 2 * beside(x));
    return near != null && near <= x + 2 * beside(x) ? near : x;
  }

  public boolean isBreak(double x) {
    return breaks.contains(snapped(x));
  }
}
