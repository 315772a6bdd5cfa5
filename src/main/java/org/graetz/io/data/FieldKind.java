package org.graetz.io.data;

/** What has a value at every point of the channel. */
public enum FieldKind {
  TEMPERATURE,
  VELOCITY,
  PRESSURE
}
