package org.graetz.study.uncertainty;

import java.util.List;
import org.graetz.model.Case;

/** A case that can be stated anew with other numbers for its keys. */
public interface AdjustableCase {
  /** As it is read, before any flow is found from its pressures. */
  Case stated();

  /** Those of its keys whose uncertainty is above zero. */
  List<UncertainKey> uncertain();

  /**
   * With these values, and without stations and points, which may no longer lie in the channel. A
   * value outside the range of its key is refused.
   */
  AdjustableCase with(List<NumericKey> values);

  /** A case that has no keys to change. */
  record Fixed(Case stated) implements AdjustableCase {
    @Override
    public List<UncertainKey> uncertain() {
      return List.of();
    }

    @Override
    public AdjustableCase with(List<NumericKey> values) {
      throw new IllegalStateException("This case has no keys");
    }
  }
}
