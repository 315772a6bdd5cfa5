package org.graetz.solver.axial;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A stretch of the channel under one kind of wall condition, with the amplitudes of its modes. Each
 * mode starts from the end that it decays away from.
 */
final class Zone {
  final ZoneModes modes;
  final double from;
  final double to;

  private final List<Piece> pieces;
  private final double[] starts;

  /** By piece: the amplitude of each mode at the end of the piece that it starts from. */
  private final double[][] entering;

  /** By piece: the integral of F up to its start, in which each part has decayed as G does. */
  private final double[] gathered;

  /** Its modes start from zero. */
  Zone(ZoneModes modes, List<Piece> pieces) {
    this.modes = modes;
    this.pieces = pieces;
    starts = pieces.stream().mapToDouble(piece -> piece.from).toArray();
    from = starts[0];
    to = pieces.get(pieces.size() - 1).to;
    entering = new double[pieces.size()][modes.rates.length];
    gathered = new double[pieces.size()];
    for (int i = 1; i < gathered.length; i++) {
      gathered[i] = gathered(i - 1, starts[i]);
    }
    start(new double[modes.rates.length]);
  }

  private double gathered(int index, double x) {
    Piece piece = pieces.get(index);
    double earlier =
        gathered[index] == 0 ? 0 : gathered[index] * Math.exp(modes.rateOfRise * (x - piece.from));
    return earlier + piece.integral(x, modes.rateOfRise);
  }

  /** G. Without a loss any start serves for the source's part, so an endless zone takes x = 0. */
  private double rise(int index, double x) {
    double ofSource = modes.rateOfRise == 0 ? x : Piece.decayed(x - from, modes.rateOfRise);
    return modes.risePerLevel * gathered(index, x) + modes.riseOfSource * ofSource;
  }

  /** Whether a mode has an end to start from. */
  boolean has(int mode) {
    return Double.isFinite(modes.goesDownstream(mode) ? from : to);
  }

  /** The share of a mode that is left at x. */
  double left(int mode, double x) {
    return Math.exp(modes.rates[mode] * (x - (modes.goesDownstream(mode) ? from : to)));
  }

  /**
   * Gives each mode its amplitude at its end of the zone, and carries that through the pieces and
   * their steps.
   */
  void start(double[] amplitudes) {
    int last = pieces.size() - 1;
    int half = amplitudes.length / 2;
    System.arraycopy(amplitudes, 0, entering[0], 0, half);
    System.arraycopy(amplitudes, half, entering[last], half, half);
    for (int i = 0; i < last; i++) {
      cross(i, i + 1, 0);
      cross(last - i, last - i - 1, half);
    }
  }

  /** Takes the half of the modes from {@code first} on into the next piece on their way. */
  private void cross(int index, int next, int first) {
    Piece piece = pieces.get(index);
    double step =
        next > index ? pieces.get(next).first - piece.last : pieces.get(next).last - piece.first;
    carry(index, next > index ? piece.to : piece.from, first, entering[next]);
    for (int mode = first; mode < first + modes.rates.length / 2; mode++) {
      entering[next][mode] += modes.forcing[mode] * step;
    }
  }

  /** Writes the amplitudes at x of the half of the modes from {@code first} on. */
  private void carry(int index, double x, int first, double[] amplitudes) {
    Piece piece = pieces.get(index);
    double origin = first == 0 ? piece.from : piece.to;
    DoubleUnaryOperator forced = piece.convolution(origin, x);
    for (int mode = first; mode < first + modes.rates.length / 2; mode++) {
      double rate = modes.rates[mode];
      double free = entering[index][mode];
      amplitudes[mode] =
          (free == 0 ? 0 : free * Math.exp(rate * (x - origin)))
              + modes.forcing[mode] * forced.applyAsDouble(rate);
    }
  }

  /** On a step it is the side after it, unless {@code before}. */
  Cut at(double x, boolean before) {
    int found = Arrays.binarySearch(starts, x + 0.0);
    int index = Math.max(0, found < 0 ? -found - 2 : before ? found - 1 : found);
    double[] amplitudes = new double[modes.rates.length];
    carry(index, x, 0, amplitudes);
    carry(index, x, amplitudes.length / 2, amplitudes);
    return new Cut(modes, amplitudes, pieces.get(index).taylor(x), rise(index, x));
  }
}
