package org.graetz;

import java.util.Optional;

/**
 * The true values at one point. A physical case has them in K, m/s and Pa, and any other in the
 * scales of its model. The position is always in half-widths.
 *
 * @param r NaN in a duct, whose points are told by their order alone
 * @param velocity along the channel
 * @param pressure above the mean pressure of the outlet
 */
public record PointValues(
    double x,
    double r,
    Optional<Estimate> temperature,
    Optional<Estimate> velocity,
    Optional<Estimate> pressure) {}
