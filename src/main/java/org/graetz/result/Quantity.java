package org.graetz.result;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.property.Property;
import org.graetz.model.property.PropertyLaws;
import org.graetz.result.duct.DuctBody;

/** A reported number, or the reason why there is none. */
public sealed interface Quantity {

  /**
   * A finite value.
   *
   * @param error an estimated bound on its absolute error, if there is one
   */
  record Known(double value, OptionalDouble error) implements Quantity {}

  /**
   * No value.
   *
   * @param reason a whole sentence, fit to stand as a warning
   * @param cause the same for all values that are missing for this reason, at whatever place
   * @param what is missing at a station; empty for any other value
   */
  record Missing(String reason, String cause, String what) implements Quantity {
    public Missing(String reason) {
      this(reason, reason, "");
    }

    /** Reads "There is no WHAT at x = X: WHY". */
    static Missing at(Case problem, double x, String what, String why) {
      return new Missing(
          "There is no %s at x = %s: %s".formatted(what, LengthUnit.along(problem).text(x), why),
          why,
          what);
    }
  }

  static Quantity of(double value) {
    return new Known(value, OptionalDouble.empty());
  }

  static Quantity of(double value, double error) {
    return new Known(value, OptionalDouble.of(error));
  }

  static Quantity of(DuctBody.Reading reading, String whyNot) {
    return ofFinite(reading.value(), reading.error(), whyNot);
  }

  /** The value if it is finite, with its error if that is too; otherwise the reason. */
  static Quantity ofFinite(double value, double error, String reason) {
    return ofFinite(value, error, () -> new Missing(reason));
  }

  static Quantity ofFinite(double value, double error, Supplier<Missing> otherwise) {
    if (!Double.isFinite(value)) {
      return otherwise.get();
    }
    return Double.isFinite(error) ? of(value, error) : of(value);
  }

  /** factor · this + shift. */
  default Quantity scaled(double factor, double shift) {
    return this instanceof Known
        ? ofFinite(
            factor * valueOrNaN() + shift,
            Math.abs(factor) * errorOrNaN(),
            "It is too large to represent.")
        : this;
  }

  /** The product, with its bound to first order. */
  default Quantity times(Quantity other) {
    if (this instanceof Missing || other instanceof Missing) {
      return this instanceof Missing ? this : other;
    }
    return ofFinite(
        valueOrNaN() * other.valueOrNaN(),
        Math.abs(other.valueOrNaN()) * errorOrNaN() + Math.abs(valueOrNaN()) * other.errorOrNaN(),
        "It is too large to represent.");
  }

  /** A property at this θ, with its bound to first order. One that is constant is exactly 1. */
  default Quantity through(PropertyLaws laws, Property property) {
    double theta = valueOrNaN();
    return laws.of(property)
        .map(
            law ->
                this instanceof Known
                    ? ofFinite(law.at(theta), Math.abs(law.slope(theta)) * errorOrNaN(), "")
                    : this)
        .orElse(of(1, 0));
  }

  default Optional<String> whyMissing() {
    return this instanceof Missing missing ? Optional.of(missing.reason()) : Optional.empty();
  }

  default double valueOrNaN() {
    return this instanceof Known known ? known.value() : Double.NaN;
  }

  default double errorOrNaN() {
    return this instanceof Known known ? known.error().orElse(Double.NaN) : Double.NaN;
  }

  /**
   * A value without a bound gets one: its gap to a rougher value times a margin, plus a share of
   * itself. If the rougher one is missing, nothing vouches for this one either.
   *
   * @param what the value is, as in "There is no WHAT"
   */
  default Quantity boundedBy(String what, Supplier<Quantity> rough, double margin, double floor) {
    if (!(this instanceof Known known) || known.error().isPresent()) {
      return this;
    }
    double gap = Math.abs(known.value() - rough.get().valueOrNaN());
    return Double.isNaN(gap)
        ? new Missing(
            "There is no %s: from the modes of the series it cannot be told whether one exists. Use --method fem."
                .formatted(what))
        : ofFinite(known.value(), margin * gap + floor * Math.abs(known.value()), "");
  }
}
