package org.graetz.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;

/**
 * The features that a method of solution covers.
 *
 * @param method as the subject of a sentence, such as "The series"
 */
public record Support(String method, Set<Feature> features) {
  public Support {
    features = Set.copyOf(features);
  }

  public static Support of(String method, Feature... features) {
    return new Support(method, Set.of(features));
  }

  /** The same method with one more feature. */
  public Support and(Feature another) {
    Set<Feature> more = EnumSet.of(another);
    more.addAll(features);
    return new Support(method, more);
  }

  /** Why the method does not apply to a case, if it does not. */
  public Optional<String> whyNot(Case problem) {
    List<String> lacking =
        problem.features().stream()
            .filter(feature -> !features.contains(feature))
            .map(Feature::description)
            .toList();
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(method + " does not cover " + String.join(", nor ", lacking) + ".");
  }

  /** Refuses a case that the method does not cover, and ends the message with this advice. */
  public void require(Case problem, String advice) {
    Optional<String> reason = whyNot(problem);
    if (reason.isPresent()) {
      throw new BadInputException(reason.get() + " " + advice);
    }
  }
}
