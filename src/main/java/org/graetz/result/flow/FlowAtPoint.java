package org.graetz.result.flow;

/**
 * The flow at one point, or its error bounds. Velocities are over the mean velocity U of the
 * reference state.
 *
 * @param across toward rising r
 * @param pressure in units of μU/a, on the level of {@link FlowSection#pressure}, which is its mean
 */
public record FlowAtPoint(double along, double across, double pressure) {
  public static final FlowAtPoint NONE = new FlowAtPoint(Double.NaN, Double.NaN, Double.NaN);
}
