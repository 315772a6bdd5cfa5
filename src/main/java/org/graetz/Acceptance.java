package org.graetz;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.io.data.CriterionText;
import org.graetz.model.basic.Numbers;

/** What a run must meet to pass, as the flags of {@code compare} say it. It is immutable. */
public final class Acceptance {
  private static final Optional<String> NONE = Optional.empty();

  private final CriterionText text;
  private final OptionalDouble order;

  private Acceptance(CriterionText text, OptionalDouble order) {
    this.text = text;
    this.order = order;
  }

  /** With no limit, so that every run passes. */
  public static Acceptance any() {
    return new Acceptance(CriterionText.NONE, OptionalDouble.empty());
  }

  /** No gap may be above this share. */
  public static Acceptance within(double share) {
    return within(Numbers.plain(share));
  }

  /** No gap may be above this limit, such as "1 %" or "0.1 K". */
  public static Acceptance within(String limit) {
    return new Acceptance(
        new CriterionText(Optional.of(limit), NONE, NONE, NONE), OptionalDouble.empty());
  }

  /** A copy whose limit applies to the root mean square. */
  public Acceptance rms() {
    return new Acceptance(
        new CriterionText(text.within(), Optional.of("rms"), text.from(), text.to()), order);
  }

  /** A copy that judges nothing before this x, in half-widths or with a unit, such as "1 mm". */
  public Acceptance from(String x) {
    return new Acceptance(
        new CriterionText(text.within(), text.norm(), Optional.of(x), text.to()), order);
  }

  /** A copy that judges nothing behind this x. */
  public Acceptance to(String x) {
    return new Acceptance(
        new CriterionText(text.within(), text.norm(), text.from(), Optional.of(x)), order);
  }

  /** A copy by which the error of a mesh study must fall at about this order. */
  public Acceptance order(double formal) {
    return new Acceptance(text, OptionalDouble.of(formal));
  }

  CriterionText text() {
    return text;
  }

  OptionalDouble expectedOrder() {
    return order;
  }
}
