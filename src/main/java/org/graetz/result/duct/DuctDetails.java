package org.graetz.result.duct;

import java.util.List;
import java.util.Optional;

/**
 * What the developed state of a duct has beyond that of a channel: a bound on the error of each
 * number, and its fields.
 *
 * @param eigenvalueError NaN where the state is not a decaying mode
 * @param heatedShare of the wetted perimeter
 * @param how the elements or the formula that gave it, as a sentence
 * @param field present for finite elements
 */
public record DuctDetails(
    double poError,
    double slipError,
    double peakError,
    double eigenvalueError,
    double heatedShare,
    String how,
    Optional<DuctField> field,
    List<String> warnings) {}
