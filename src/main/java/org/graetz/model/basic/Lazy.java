package org.graetz.model.basic;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is worked out when it is first asked for, on one thread. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private Optional<T> value = Optional.empty();

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    if (value.isEmpty()) {
      value = Optional.of(source.get());
    }
    return value.orElseThrow();
  }
}
